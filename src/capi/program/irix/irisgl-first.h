/* Comes before every file that irisgl compiles. */
#define IRISGL_TRANSLATED 1
#define sgi 1
#define __sgi 1
#undef __LONG_MAX__
#define __LONG_MAX__ 2147483647
#define alloca __builtin_alloca

/* Old programs declare errno themselves, which no longer links. */
#include <errno.h>

/* Which options the compiler knows. */
#ifdef __clang__
#pragma irisgl clang
#else
#pragma irisgl gcc
#if __GNUC__ >= 14
#pragma irisgl gcc14
#endif
#endif
#if __clang_major__ >= 16 || (!defined __clang__ && __GNUC__ >= 12)
#pragma irisgl zeroes-variables
#endif
