/* The constants of the IRIS 4D.
 * Made by IRISGL_REGENERATE=1 cargo test --test c generated */
#ifndef IRISGL_CONSTANTS_4D_H
#define IRISGL_CONSTANTS_4D_H

/* A model for shademodel. */
#define FLAT 0
#define GOURAUD 1

/* A mode for mmode. */
#define MSINGLE 0
#define MPROJECTION 1
#define MVIEWING 2
#define MTEXTURE 3

/* Planes for drawmode. */
#define NORMALDRAW 16
#define PUPDRAW 32
#define OVERDRAW 64
#define UNDERDRAW 128
#define CURSORDRAW 256

/* A colour of the pop-up planes. */
#define PUP_CLEAR 0
#define PUP_COLOR 1
#define PUP_BLACK 2
#define PUP_WHITE 3

/* A setting for glcompat. */
#define GLC_OLDPOLYGON 0
#define GLC_ZRANGEMAP 1
#define GLC_MQUEUERATE 2
#define GLC_SOFTATTACH 3
#define GLC_MANAGEBG 4
#define GLC_SLOWMAPCOLORS 5
#define GLC_INPUTCHANGEBUG 6
#define GLC_NOBORDERBUG 7
#define GLC_SET_VSYNC 8

/* A value for GLC_MQUEUERATE. */
#define GLC_COMPATRATE (-1)

/* A mode for polymode. */
#define PYM_FILL 1
#define PYM_POINT 2
#define PYM_LINE 3
#define PYM_HOLLOW 4
#define PYM_LINE_FAST 5

/* A mode for clipplane. */
#define CP_OFF 0
#define CP_ON 1
#define CP_DEFINE 2

/* A mode for scrbox. */
#define SB_RESET 0
#define SB_TRACK 1
#define SB_HOLD 2

/* A mode for scrsubdivide. */
#define SS_OFF 0
#define SS_DEPTH 1

/* A mode for dither. */
#define DT_OFF 0
#define DT_ON 1

/* A comparison for zfunction. */
#define ZF_NEVER 0
#define ZF_LESS 1
#define ZF_EQUAL 2
#define ZF_LEQUAL 3
#define ZF_GREATER 4
#define ZF_NOTEQUAL 5
#define ZF_GEQUAL 6
#define ZF_ALWAYS 7

/* A source for zsource. */
#define ZSRC_DEPTH 0
#define ZSRC_COLOR 1

/* A comparison for afunction. */
#define AF_NEVER 0
#define AF_LESS 1
#define AF_EQUAL 2
#define AF_LEQUAL 3
#define AF_GREATER 4
#define AF_NOTEQUAL 5
#define AF_GEQUAL 6
#define AF_ALWAYS 7

/* A comparison for stencil. */
#define SF_NEVER 0
#define SF_LESS 1
#define SF_EQUAL 2
#define SF_LEQUAL 3
#define SF_GREATER 4
#define SF_NOTEQUAL 5
#define SF_GEQUAL 6
#define SF_ALWAYS 7

/* An action for stencil. */
#define ST_KEEP 0
#define ST_ZERO 1
#define ST_REPLACE 2
#define ST_INCR 3
#define ST_DECR 4
#define ST_INVERT 5

/* A factor for blendfunction. */
#define BF_ZERO 0
#define BF_ONE 1
#define BF_DC 2
#define BF_SC 2
#define BF_MDC 3
#define BF_MSC 3
#define BF_SA 4
#define BF_MSA 5
#define BF_DA 6
#define BF_MDA 7
#define BF_MIN_SA_MDA 8
#define BF_CC 9
#define BF_MCC 10
#define BF_CA 11
#define BF_MCA 12

/* An operation for logicop. */
#define LO_ZERO 0
#define LO_AND 1
#define LO_ANDR 2
#define LO_SRC 3
#define LO_ANDI 4
#define LO_DST 5
#define LO_XOR 6
#define LO_OR 7
#define LO_NOR 8
#define LO_XNOR 9
#define LO_NDST 10
#define LO_ORR 11
#define LO_NSRC 12
#define LO_ORI 13
#define LO_NAND 14
#define LO_ONE 15

/* A mode for pntsmooth. */
#define SMP_OFF 0
#define SMP_ON 1
#define SMP_SMOOTHER 2

/* A mode for linesmooth. */
#define SML_OFF 0
#define SML_ON 1
#define SML_SMOOTHER 2
#define SML_END_CORRECT 4

/* A mode for polysmooth. */
#define PYSM_OFF 0
#define PYSM_ON 1
#define PYSM_SHRINK 2

/* An operation for acbuf. */
#define AC_CLEAR 0
#define AC_ACCUMULATE 1
#define AC_CLEAR_ACCUMULATE 2
#define AC_RETURN 3
#define AC_MULT 4
#define AC_ADD 5

/* What lmdef defines. */
#define DEFMATERIAL 0
#define DEFLIGHT 100
#define DEFLMODEL 200

/* What ends a list of properties. */
#define LMNULL 0
#define TX_NULL 0
#define TV_NULL 0

/* A property for lmdef. */
#define EMISSION 1
#define AMBIENT 2
#define DIFFUSE 3
#define SPECULAR 4
#define SHININESS 5
#define COLORINDEXES 6
#define ALPHA 7
#define LCOLOR 101
#define POSITION 102
#define SPOTDIRECTION 103
#define SPOTLIGHT 104
#define LOCALVIEWER 201
#define ATTENUATION 202
#define ATTENUATION2 203
#define TWOSIDE 204

/* A target for lmbind. */
#define MATERIAL 1000
#define BACKMATERIAL 1001
#define LMODEL 1200
#define LIGHT0 1100
#define LIGHT1 1101
#define LIGHT2 1102
#define LIGHT3 1103
#define LIGHT4 1104
#define LIGHT5 1105
#define LIGHT6 1106
#define LIGHT7 1107

/* How many lights can be bound at once. */
#define MAXLIGHTS 8

/* A mode for lmcolor. */
#define LMC_COLOR 0
#define LMC_EMISSION 1
#define LMC_AMBIENT 2
#define LMC_DIFFUSE 3
#define LMC_SPECULAR 4
#define LMC_AD 5
#define LMC_NULL 6

/* A mode for nmode. */
#define NAUTO 0
#define NNORMALIZE 1

/* A mode for fogvertex. */
#define FG_OFF 0
#define FG_ON 1
#define FG_DEFINE 2
#define FG_VTX_EXP 2
#define FG_VTX_LIN 3
#define FG_PIX_EXP 4
#define FG_PIX_LIN 5
#define FG_VTX_EXP2 6
#define FG_PIX_EXP2 7

/* A source for readsource. */
#define SRC_AUTO 0
#define SRC_FRONT 1
#define SRC_BACK 2
#define SRC_ZBUFFER 3
#define SRC_PUP 4
#define SRC_OVER 5
#define SRC_UNDER 6
#define SRC_FRAMEGRABBER 7

/* A setting for pixmode. */
#define PM_SHIFT 0
#define PM_EXPAND 1
#define PM_C0 2
#define PM_C1 3
#define PM_ADD24 4
#define PM_SIZE 5
#define PM_OFFSET 6
#define PM_STRIDE 7
#define PM_TTOB 8
#define PM_RTOL 9
#define PM_ZDATA 10

/* How wide the characters of a string for lcharstr are. */
#define STR_B 0
#define STR_2B 1
#define STR_3B 2
#define STR_4B 3
#define STR_16 4
#define STR_32 5

/* A property for texdef2d. */
#define TX_MINFILTER 256
#define TX_MAGFILTER 512
#define TX_WRAP 768
#define TX_WRAP_S 784
#define TX_WRAP_T 800
#define TX_TILE 1024

/* A texture filter. */
#define TX_POINT 272
#define TX_BILINEAR 544
#define TX_MIPMAP 288
#define TX_MIPMAP_POINT 289
#define TX_MIPMAP_LINEAR 290
#define TX_MIPMAP_BILINEAR 291
#define TX_MIPMAP_TRILINEAR 292

/* What a texture does outside the range from 0 to 1. */
#define TX_REPEAT 769
#define TX_CLAMP 770

/* A property for tevdef. */
#define TV_MODULATE 257
#define TV_BLEND 258
#define TV_DECAL 259
#define TV_ALPHA 260
#define TV_COLOR 512

/* The target of texbind or tevbind. */
#define TX_TEXTURE_0 0
#define TV_ENV0 0

/* A coordinate for texgen. */
#define TX_S 0
#define TX_T 1

/* A mode for texgen. */
#define TG_OFF 0
#define TG_ON 1
#define TG_CONTOUR 2
#define TG_LINEAR 3
#define TG_SPHEREMAP 4

/* A type of NURBS control point. Those that end in R or W are times a weight, which comes last. */
#define N_P2D 8
#define N_P2DR 13
#define N_V3D 76
#define N_V3DR 81
#define N_T2D 200
#define N_T2DR 205
#define N_C4D 208
#define N_C4DR 213
#define N_ST 8
#define N_STW 13
#define N_XYZ 76
#define N_XYZW 81
#define N_TEX 200
#define N_TEXW 205
#define N_RGBA 208
#define N_RGBAW 213

/* A property for setnurbsproperty. */
#define N_PIXEL_TOLERANCE 1
#define N_CULLING 2
#define N_DISPLAY 3
#define N_ERRORCHECKING 4

/* A value for N_DISPLAY. */
#define N_FILL 1
#define N_SHADED 1
#define N_OUTLINE_POLY 2
#define N_OUTLINE_PATCH 5

/* A question for getgdesc. */
#define GD_XPMAX 0
#define GD_YPMAX 1
#define GD_XMMAX 2
#define GD_YMMAX 3
#define GD_ZMIN 4
#define GD_ZMAX 5
#define GD_BITS_NORM_SNG_RED 6
#define GD_BITS_NORM_SNG_GREEN 7
#define GD_BITS_NORM_SNG_BLUE 8
#define GD_BITS_NORM_DBL_RED 9
#define GD_BITS_NORM_DBL_GREEN 10
#define GD_BITS_NORM_DBL_BLUE 11
#define GD_BITS_NORM_SNG_CMODE 12
#define GD_BITS_NORM_DBL_CMODE 13
#define GD_BITS_NORM_SNG_MMAP 14
#define GD_BITS_NORM_DBL_MMAP 15
#define GD_BITS_NORM_ZBUFFER 16
#define GD_BITS_OVER_SNG_CMODE 17
#define GD_BITS_UNDR_SNG_CMODE 18
#define GD_BITS_PUP_SNG_CMODE 19
#define GD_BITS_NORM_SNG_ALPHA 21
#define GD_BITS_NORM_DBL_ALPHA 22
#define GD_BITS_CURSOR 23
#define GD_OVERUNDER_SHARED 24
#define GD_BLEND 25
#define GD_CIFRACT 26
#define GD_CROSSHAIR_CINDEX 27
#define GD_DITHER 28
#define GD_LINESMOOTH_CMODE 30
#define GD_LINESMOOTH_RGB 31
#define GD_LOGICOP 33
#define GD_NSCRNS 35
#define GD_NURBS_ORDER 36
#define GD_NBLINKS 37
#define GD_NVERTEX_POLY 39
#define GD_PATSIZE_64 40
#define GD_PNTSMOOTH_CMODE 41
#define GD_PNTSMOOTH_RGB 42
#define GD_PUP_TO_OVERUNDER 43
#define GD_READSOURCE 44
#define GD_READSOURCE_ZBUFFER 48
#define GD_STEREO 50
#define GD_SUBPIXEL_LINE 51
#define GD_SUBPIXEL_PNT 52
#define GD_SUBPIXEL_POLY 53
#define GD_TRIMCURVE_ORDER 54
#define GD_WSYS 55
#define GD_ZDRAW_GEOM 57
#define GD_ZDRAW_PIXELS 58
#define GD_SCRNTYPE 61
#define GD_TEXTPORT 62
#define GD_NMMAPS 63
#define GD_FRAMEGRABBER 64
#define GD_TIMERHZ 66
#define GD_DBBOX 67
#define GD_AFUNCTION 68
#define GD_ALPHA_OVERUNDER 69
#define GD_BITS_ACBUF 70
#define GD_BITS_ACBUF_HW 71
#define GD_BITS_STENCIL 72
#define GD_CLIPPLANES 73
#define GD_FOGVERTEX 74
#define GD_LIGHTING_TWOSIDE 76
#define GD_POLYMODE 77
#define GD_POLYSMOOTH 78
#define GD_SCRBOX 79
#define GD_TEXTURE 80
#define GD_FOGPIXEL 81
#define GD_TEXTURE_PERSP 82
#define GD_MUXPIPES 83
#define GD_MULTISAMPLE 84
#define GD_TEXTURE_3D 85

/* An answer of getgdesc. */
#define GD_NOLIMIT (-2)
#define GD_WSYS_NONE 0
#define GD_WSYS_4S 1
#define GD_SCRNTYPE_WM 0
#define GD_SCRNTYPE_NOWM 1

/* A question for getgconfig. */
#define GC_BITS_CMODE 0
#define GC_BITS_RED 1
#define GC_BITS_GREEN 2
#define GC_BITS_BLUE 3
#define GC_BITS_ALPHA 4
#define GC_BITS_ZBUFFER 5
#define GC_ZMIN 6
#define GC_ZMAX 7
#define GC_BITS_STENCIL 8
#define GC_BITS_ACBUF 9
#define GC_MS_SAMPLES 10
#define GC_STEREO 15
#define GC_DOUBLE 16

#endif
