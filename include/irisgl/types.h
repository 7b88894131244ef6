/* The types of IRIS GL. What was long on the IRIS is int here: both had 32 bits. */
#ifndef IRISGL_TYPES_H
#define IRISGL_TYPES_H

#ifndef NULL
#ifdef __cplusplus
#include <stddef.h>
#else
#define NULL ((void *)0)
#endif
#endif
#ifndef TRUE
#define TRUE 1
#endif
#ifndef FALSE
#define FALSE 0
#endif

typedef float Coord;
typedef int Icoord;
typedef short Scoord;
typedef short Screencoord;
typedef short Angle;
typedef float Matrix[4][4];

typedef unsigned char Byte;
typedef unsigned char RGBvalue;
typedef unsigned short Colorindex;
typedef unsigned short Device;
typedef unsigned short Linestyle;
typedef unsigned short Pattern16[16];
typedef unsigned short Pattern32[64];
typedef unsigned short Pattern64[256];
typedef int Tag;
typedef int Offset;

/* X11 has other types of these names. */
#ifndef X_H
typedef unsigned short Cursor[16];
#endif
#ifndef _XtIntrinsic_h
typedef int Boolean;
typedef int Object;
typedef char *String;
#endif

/* A parameter that takes a function of any type. */
#ifdef __cplusplus
extern "C++" {
struct irisgl_function {
    void (*address)();
    template <class Function> irisgl_function(Function *function) : address((void (*)())function) {}
};
}
#define IRISGL_FUNCTION(name) irisgl_function name
#else
#define IRISGL_FUNCTION(name) void *name
#endif

/* A character for defrasterfont. */
typedef struct {
    unsigned short offset;
    Byte w, h;
    signed char xoff, yoff;
    short width;
} Fontchar;

/* A character for deflfont. */
typedef struct {
    unsigned int value, offset;
    short w, h, xoff, yoff, xmove, ymove;
} Lfontchar;

/* The names in IBM's edition. */
typedef char Char8;
typedef signed char Int8;
typedef short Int16;
typedef int Int32;
typedef unsigned char Uint8;
typedef unsigned short Uint16;
typedef unsigned int Uint32;
typedef float Float32;
typedef double Float64;

#endif
