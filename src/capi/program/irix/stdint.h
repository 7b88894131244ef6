/* The suffix L now means 32 bits. */
#include_next <stdint.h>
#undef __INT64_C
#undef __UINT64_C
#undef INT64_C
#undef UINT64_C
#define __INT64_C(number) number##LL
#define __UINT64_C(number) number##ULL
#define INT64_C(number) number##LL
#define UINT64_C(number) number##ULL
