//! Constants of the drawing calls that came with the 4D.

constants! {
    /// A model for `shademodel`.
    i32 { FLAT = 0, GOURAUD = 1 }
    /// A mode for `mmode`.
    i32 { MSINGLE = 0, MPROJECTION = 1, MVIEWING = 2, MTEXTURE = 3 }
    /// Planes for `drawmode`.
    i32 { NORMALDRAW = 0x10, PUPDRAW = 0x20, OVERDRAW = 0x40, UNDERDRAW = 0x80, CURSORDRAW = 0x100 }
    /// A colour of the pop-up planes.
    u16 { PUP_CLEAR = 0, PUP_COLOR = 1, PUP_BLACK = 2, PUP_WHITE = 3 }
    /// A setting for `glcompat`.
    i32 { GLC_OLDPOLYGON = 0, GLC_ZRANGEMAP = 1, GLC_MQUEUERATE = 2, GLC_SOFTATTACH = 3, GLC_MANAGEBG = 4, GLC_SLOWMAPCOLORS = 5, GLC_INPUTCHANGEBUG = 6, GLC_NOBORDERBUG = 7, GLC_SET_VSYNC = 8 }
    /// A value for `GLC_MQUEUERATE`.
    i32 { GLC_COMPATRATE = -1 }
    /// A mode for `polymode`.
    i32 { PYM_FILL = 1, PYM_POINT = 2, PYM_LINE = 3, PYM_HOLLOW = 4, PYM_LINE_FAST = 5 }
    /// A mode for `clipplane`.
    i32 { CP_OFF = 0, CP_ON = 1, CP_DEFINE = 2 }
    /// A mode for `scrbox`.
    i32 { SB_RESET = 0, SB_TRACK = 1, SB_HOLD = 2 }
    /// A mode for `scrsubdivide`.
    i32 { SS_OFF = 0, SS_DEPTH = 1 }
    /// A mode for `dither`.
    i32 { DT_OFF = 0, DT_ON = 1 }

    /// A comparison for `zfunction`.
    i32 { ZF_NEVER = 0, ZF_LESS = 1, ZF_EQUAL = 2, ZF_LEQUAL = 3, ZF_GREATER = 4, ZF_NOTEQUAL = 5, ZF_GEQUAL = 6, ZF_ALWAYS = 7 }
    /// A source for `zsource`.
    i32 { ZSRC_DEPTH = 0, ZSRC_COLOR = 1 }
    /// A comparison for `afunction`.
    i32 { AF_NEVER = 0, AF_LESS = 1, AF_EQUAL = 2, AF_LEQUAL = 3, AF_GREATER = 4, AF_NOTEQUAL = 5, AF_GEQUAL = 6, AF_ALWAYS = 7 }
    /// A comparison for `stencil`.
    i32 { SF_NEVER = 0, SF_LESS = 1, SF_EQUAL = 2, SF_LEQUAL = 3, SF_GREATER = 4, SF_NOTEQUAL = 5, SF_GEQUAL = 6, SF_ALWAYS = 7 }
    /// An action for `stencil`.
    i32 { ST_KEEP = 0, ST_ZERO = 1, ST_REPLACE = 2, ST_INCR = 3, ST_DECR = 4, ST_INVERT = 5 }
    /// A factor for `blendfunction`.
    i32 {
        BF_ZERO = 0, BF_ONE = 1, BF_DC = 2, BF_SC = 2, BF_MDC = 3, BF_MSC = 3, BF_SA = 4, BF_MSA = 5,
        BF_DA = 6, BF_MDA = 7, BF_MIN_SA_MDA = 8, BF_CC = 9, BF_MCC = 10, BF_CA = 11, BF_MCA = 12,
    }
    /// An operation for `logicop`.
    i32 {
        LO_ZERO = 0, LO_AND = 1, LO_ANDR = 2, LO_SRC = 3, LO_ANDI = 4, LO_DST = 5, LO_XOR = 6, LO_OR = 7,
        LO_NOR = 8, LO_XNOR = 9, LO_NDST = 10, LO_ORR = 11, LO_NSRC = 12, LO_ORI = 13, LO_NAND = 14, LO_ONE = 15,
    }
    /// A mode for `pntsmooth`.
    i32 { SMP_OFF = 0, SMP_ON = 1, SMP_SMOOTHER = 2 }
    /// A mode for `linesmooth`.
    i32 { SML_OFF = 0, SML_ON = 1, SML_SMOOTHER = 2, SML_END_CORRECT = 4 }
    /// A mode for `polysmooth`.
    i32 { PYSM_OFF = 0, PYSM_ON = 1, PYSM_SHRINK = 2 }
    /// An operation for `acbuf`.
    i32 { AC_CLEAR = 0, AC_ACCUMULATE = 1, AC_CLEAR_ACCUMULATE = 2, AC_RETURN = 3, AC_MULT = 4, AC_ADD = 5 }

    /// What `lmdef` defines.
    i32 { DEFMATERIAL = 0, DEFLIGHT = 100, DEFLMODEL = 200 }
    /// What ends a list of properties.
    f32 { LMNULL = 0., TX_NULL = 0., TV_NULL = 0. }
    /// A property for `lmdef`.
    f32 {
        EMISSION = 1., AMBIENT = 2., DIFFUSE = 3., SPECULAR = 4., SHININESS = 5., COLORINDEXES = 6., ALPHA = 7.,
        LCOLOR = 101., POSITION = 102., SPOTDIRECTION = 103., SPOTLIGHT = 104.,
        LOCALVIEWER = 201., ATTENUATION = 202., ATTENUATION2 = 203., TWOSIDE = 204.,
    }
    /// A target for `lmbind`.
    i32 {
        MATERIAL = 1000, BACKMATERIAL = 1001, LMODEL = 1200,
        LIGHT0 = 1100, LIGHT1 = 1101, LIGHT2 = 1102, LIGHT3 = 1103, LIGHT4 = 1104, LIGHT5 = 1105, LIGHT6 = 1106, LIGHT7 = 1107,
    }
    /// How many lights can be bound at once.
    i32 { MAXLIGHTS = 8 }
    /// A mode for `lmcolor`.
    i32 { LMC_COLOR = 0, LMC_EMISSION = 1, LMC_AMBIENT = 2, LMC_DIFFUSE = 3, LMC_SPECULAR = 4, LMC_AD = 5, LMC_NULL = 6 }
    /// A mode for `nmode`.
    i32 { NAUTO = 0, NNORMALIZE = 1 }
    /// A mode for `fogvertex`.
    i32 { FG_OFF = 0, FG_ON = 1, FG_DEFINE = 2, FG_VTX_EXP = 2, FG_VTX_LIN = 3, FG_PIX_EXP = 4, FG_PIX_LIN = 5, FG_VTX_EXP2 = 6, FG_PIX_EXP2 = 7 }

    /// A source for `readsource`.
    i32 { SRC_AUTO = 0, SRC_FRONT = 1, SRC_BACK = 2, SRC_ZBUFFER = 3, SRC_PUP = 4, SRC_OVER = 5, SRC_UNDER = 6, SRC_FRAMEGRABBER = 7 }
    /// A setting for `pixmode`.
    i32 { PM_SHIFT = 0, PM_EXPAND = 1, PM_C0 = 2, PM_C1 = 3, PM_ADD24 = 4, PM_SIZE = 5, PM_OFFSET = 6, PM_STRIDE = 7, PM_TTOB = 8, PM_RTOL = 9, PM_ZDATA = 10 }
    /// How wide the characters of a string for `lcharstr` are.
    i32 { STR_B = 0, STR_2B = 1, STR_3B = 2, STR_4B = 3, STR_16 = 4, STR_32 = 5 }

    /// A property for `texdef2d`.
    f32 { TX_MINFILTER = 256., TX_MAGFILTER = 512., TX_WRAP = 768., TX_WRAP_S = 784., TX_WRAP_T = 800., TX_TILE = 1024. }
    /// A texture filter.
    f32 {
        TX_POINT = 272., TX_BILINEAR = 544., TX_MIPMAP = 288., TX_MIPMAP_POINT = 289.,
        TX_MIPMAP_LINEAR = 290., TX_MIPMAP_BILINEAR = 291., TX_MIPMAP_TRILINEAR = 292.,
    }
    /// What a texture does outside the range from 0 to 1.
    f32 { TX_REPEAT = 769., TX_CLAMP = 770. }
    /// A property for `tevdef`.
    f32 { TV_MODULATE = 257., TV_BLEND = 258., TV_DECAL = 259., TV_ALPHA = 260., TV_COLOR = 512. }
    /// The target of `texbind` or `tevbind`.
    i32 { TX_TEXTURE_0 = 0, TV_ENV0 = 0 }
    /// A coordinate for `texgen`.
    i32 { TX_S = 0, TX_T = 1 }
    /// A mode for `texgen`.
    i32 { TG_OFF = 0, TG_ON = 1, TG_CONTOUR = 2, TG_LINEAR = 3, TG_SPHEREMAP = 4 }

    /// A type of NURBS control point. Those that end in `R` or `W` are times a weight, which comes last.
    i32 {
        N_P2D = 0x8, N_P2DR = 0xd, N_V3D = 0x4c, N_V3DR = 0x51, N_T2D = 0xc8, N_T2DR = 0xcd, N_C4D = 0xd0, N_C4DR = 0xd5,
        N_ST = 0x8, N_STW = 0xd, N_XYZ = 0x4c, N_XYZW = 0x51, N_TEX = 0xc8, N_TEXW = 0xcd, N_RGBA = 0xd0, N_RGBAW = 0xd5,
    }
    /// A property for `setnurbsproperty`.
    i32 { N_PIXEL_TOLERANCE = 1, N_CULLING = 2, N_DISPLAY = 3, N_ERRORCHECKING = 4 }
    /// A value for `N_DISPLAY`.
    f32 { N_FILL = 1., N_SHADED = 1., N_OUTLINE_POLY = 2., N_OUTLINE_PATCH = 5. }

    /// A question for `getgdesc`.
    i32 {
        GD_XPMAX = 0, GD_YPMAX = 1, GD_XMMAX = 2, GD_YMMAX = 3, GD_ZMIN = 4, GD_ZMAX = 5,
        GD_BITS_NORM_SNG_RED = 6, GD_BITS_NORM_SNG_GREEN = 7, GD_BITS_NORM_SNG_BLUE = 8,
        GD_BITS_NORM_DBL_RED = 9, GD_BITS_NORM_DBL_GREEN = 10, GD_BITS_NORM_DBL_BLUE = 11,
        GD_BITS_NORM_SNG_CMODE = 12, GD_BITS_NORM_DBL_CMODE = 13, GD_BITS_NORM_SNG_MMAP = 14, GD_BITS_NORM_DBL_MMAP = 15,
        GD_BITS_NORM_ZBUFFER = 16, GD_BITS_OVER_SNG_CMODE = 17, GD_BITS_UNDR_SNG_CMODE = 18, GD_BITS_PUP_SNG_CMODE = 19,
        GD_BITS_NORM_SNG_ALPHA = 21, GD_BITS_NORM_DBL_ALPHA = 22, GD_BITS_CURSOR = 23, GD_OVERUNDER_SHARED = 24,
        GD_BLEND = 25, GD_CIFRACT = 26, GD_CROSSHAIR_CINDEX = 27, GD_DITHER = 28,
        GD_LINESMOOTH_CMODE = 30, GD_LINESMOOTH_RGB = 31, GD_LOGICOP = 33, GD_NSCRNS = 35, GD_NURBS_ORDER = 36,
        GD_NBLINKS = 37, GD_NVERTEX_POLY = 39, GD_PATSIZE_64 = 40, GD_PNTSMOOTH_CMODE = 41, GD_PNTSMOOTH_RGB = 42,
        GD_PUP_TO_OVERUNDER = 43, GD_READSOURCE = 44, GD_READSOURCE_ZBUFFER = 48, GD_STEREO = 50,
        GD_SUBPIXEL_LINE = 51, GD_SUBPIXEL_PNT = 52, GD_SUBPIXEL_POLY = 53, GD_TRIMCURVE_ORDER = 54, GD_WSYS = 55,
        GD_ZDRAW_GEOM = 57, GD_ZDRAW_PIXELS = 58, GD_SCRNTYPE = 61, GD_TEXTPORT = 62, GD_NMMAPS = 63,
        GD_FRAMEGRABBER = 64, GD_TIMERHZ = 66, GD_DBBOX = 67, GD_AFUNCTION = 68, GD_ALPHA_OVERUNDER = 69,
        GD_BITS_ACBUF = 70, GD_BITS_ACBUF_HW = 71, GD_BITS_STENCIL = 72, GD_CLIPPLANES = 73, GD_FOGVERTEX = 74,
        GD_LIGHTING_TWOSIDE = 76, GD_POLYMODE = 77, GD_POLYSMOOTH = 78, GD_SCRBOX = 79, GD_TEXTURE = 80,
        GD_FOGPIXEL = 81, GD_TEXTURE_PERSP = 82, GD_MUXPIPES = 83, GD_MULTISAMPLE = 84, GD_TEXTURE_3D = 85,
    }
    /// An answer of `getgdesc`.
    i32 { GD_NOLIMIT = -2, GD_WSYS_NONE = 0, GD_WSYS_4S = 1, GD_SCRNTYPE_WM = 0, GD_SCRNTYPE_NOWM = 1 }
    /// A question for `getgconfig`.
    i32 {
        GC_BITS_CMODE = 0, GC_BITS_RED = 1, GC_BITS_GREEN = 2, GC_BITS_BLUE = 3, GC_BITS_ALPHA = 4,
        GC_BITS_ZBUFFER = 5, GC_ZMIN = 6, GC_ZMAX = 7, GC_BITS_STENCIL = 8, GC_BITS_ACBUF = 9,
        GC_MS_SAMPLES = 10, GC_STEREO = 15, GC_DOUBLE = 16,
    }
}
