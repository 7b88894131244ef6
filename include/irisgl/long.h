/* Old programs pass arrays of long where the calls take 32-bit integers. IRISGL_INTS(array) leaves
 * an array of int alone, and marks the address of an array of long so that the library converts. */
#ifndef IRISGL_LONG_H
#define IRISGL_LONG_H

#define IRISGL_MARKED(array) ((unsigned long)(array) | 1UL << 62)

#if !defined __LP64__
#define IRISGL_INTS(array) (array)

#elif defined __cplusplus
extern "C++" {
struct irisgl_ints {
    unsigned long address;
    irisgl_ints(const void *array) : address((unsigned long)array) {}
    irisgl_ints(const long *array) : address(IRISGL_MARKED(array)) {}
    irisgl_ints(const unsigned long *array) : address(IRISGL_MARKED(array)) {}
    template <unsigned long N> irisgl_ints(long (*array)[N]) : address(IRISGL_MARKED(array)) {}
    template <unsigned long N> irisgl_ints(const long (*array)[N]) : address(IRISGL_MARKED(array)) {}
    template <class T> operator T *() const { return (T *)address; }
};
}
#define IRISGL_INTS(array) irisgl_ints(array)

#else
/* Arrays of any bound, and of arrays, are compatible with these. */
#define IRISGL_EITHER(type, result) type *: result, type (*)[]: result
#define IRISGL_INTS(array) (__extension__ _Generic((array), \
    IRISGL_EITHER(long, (void *)IRISGL_MARKED(array)), \
    IRISGL_EITHER(const long, (void *)IRISGL_MARKED(array)), \
    IRISGL_EITHER(unsigned long, (void *)IRISGL_MARKED(array)), \
    IRISGL_EITHER(const unsigned long, (void *)IRISGL_MARKED(array)), \
    default: (void *)(array)))
#endif

#endif
