/* The calls that IBM's GL3.2 added.
 * Made by IRISGL_REGENERATE=1 cargo test --test c generated */
#ifndef IRISGL_CALLS_AIX_H
#define IRISGL_CALLS_AIX_H

void getmcolors(int first, int last, short *red, short *green, short *blue);
void lgetdepth(int *near_depth, int *far_depth);
void mapcolors(int first, int last, const short *red, const short *green, const short *blue);

/* These take arrays of long as well as of int. */
#define lgetdepth(a, b) lgetdepth(IRISGL_INTS(a), IRISGL_INTS(b))

#endif
