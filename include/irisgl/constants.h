/* The constants of both machines.
 * Made by IRISGL_REGENERATE=1 cargo test --test c generated */
#ifndef IRISGL_CONSTANTS_H
#define IRISGL_CONSTANTS_H

/* One of the first eight entries of the colour map. */
#define BLACK 0
#define RED 1
#define GREEN 2
#define YELLOW 3
#define BLUE 4
#define MAGENTA 5
#define CYAN 6
#define WHITE 7

/* A tag that every object has. */
#define STARTTAG (-2)
#define ENDTAG (-3)

/* A size for defpattern. */
#define PATTERN_16 16
#define PATTERN_32 32
#define PATTERN_64 64

/* The number of words in a pattern. */
#define PATTERN_16_SIZE 16
#define PATTERN_32_SIZE 64
#define PATTERN_64_SIZE 256

/* A depth that programs may count on. The stacks here are deeper. */
#define ATTRIBSTACKDEPTH 10
#define VPSTACKDEPTH 8
#define MATRIXSTACKDEPTH 32
#define NAMESTACKDEPTH 1025

/* An answer of getbuffer. */
#define NOBUFFER 0
#define BCKBUFFER 1
#define FRNTBUFFER 2
#define BOTHBUFFERS 3
#define DRAWZBUFFER 4

/* An answer of getdisplaymode. */
#define DMRGB 0
#define DMSINGLE 1
#define DMDOUBLE 2
#define DMRGBDOUBLE 5

/* What starts an item in a feedback buffer. */
#define FB_POINT 1
#define FB_LINE 2
#define FB_POLYGON 3
#define FB_CMOV 4
#define FB_PASSTHROUGH 5
#define FB_XFPT 56

/* A bit of gethitcode. */
#define LEFTPLANE 1
#define RIGHTPLANE 2
#define BOTTOMPLANE 4
#define TOPPLANE 8
#define NEARPLANE 16
#define FARPLANE 32

/* A shape for curstype. */
#define C16X1 0
#define C16X2 1
#define C32X1 2
#define C32X2 3
#define CCROSS 4

/* A look for setpup. */
#define PUP_NONE 0
#define PUP_GREY 1
#define PUP_BOX 2
#define PUP_CHECK 4

/* An answer of getcmmode. */
#define CMAPMULTI 0
#define CMAPONE 1

/* A hint for readdisplay. */
#define RD_FREEZE 1
#define RD_ALPHAONE 2
#define RD_IGNORE_UNDERLAY 4
#define RD_IGNORE_OVERLAY 8
#define RD_IGNORE_PUP 16
#define RD_OFFSCREEN 32

/* The screen that has the input focus, for scrnselect. */
#define INFOCUSSCRN (-2)

/* A kind of connection for dglopen. */
#define DGLSINK 0
#define DGLLOCAL 1
#define DGLTSOCKET 2
#define DGL4DDN 3

/* A monitor for setmonitor. */
#define HZ30 0
#define HZ60 1
#define NTSC 2
#define HZ50 3
#define HDTV 3
#define VGA 4
#define IRIS3K 5
#define PR60 6
#define PAL 9
#define HZ30_SG 11
#define A343 14
#define STR_RECT 15
#define HZ72 23

#endif
