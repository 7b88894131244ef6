/* The constants of the IRIS 4D.
 * Made by IRISGL_REGENERATE=1 cargo test --test c generated */
#ifndef IRISGL_CONSTANTS_4D_H
#define IRISGL_CONSTANTS_4D_H

/* A model for shademodel. */
#define FLAT 0
#define GOURAUD 1

#endif
