/* The calls that came with the IRIS 4D.
 * Made by IRISGL_REGENERATE=1 cargo test --test c generated */
#ifndef IRISGL_CALLS_4D_H
#define IRISGL_CALLS_4D_H


/* These take arrays of long as well as of int. */

#endif
