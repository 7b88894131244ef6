#include_next <stdlib.h>
#undef RAND_MAX
#define RAND_MAX 32767
