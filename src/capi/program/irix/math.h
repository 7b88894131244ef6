#include_next <math.h>
#ifndef MAXFLOAT
#define MAXFLOAT 3.40282347e+38F
#endif
#ifndef HUGE
#define HUGE MAXFLOAT
#endif
