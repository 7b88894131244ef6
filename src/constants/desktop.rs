//! Constants of the window, cursor, menu and monitor calls.

constants! {
    /// A shape for `curstype`.
    i32 { C16X1 = 0, C16X2 = 1, C32X1 = 2, C32X2 = 3, CCROSS = 4 }
    /// A look for `setpup`.
    u32 { PUP_NONE = 0, PUP_GREY = 1, PUP_BOX = 2, PUP_CHECK = 4 }
    /// An answer of `getcmmode`.
    i32 { CMAPMULTI = 0, CMAPONE = 1 }
    /// A hint for `readdisplay`.
    u32 {
        RD_FREEZE = 1, RD_ALPHAONE = 2, RD_IGNORE_UNDERLAY = 4, RD_IGNORE_OVERLAY = 8,
        RD_IGNORE_PUP = 16, RD_OFFSCREEN = 32,
    }
    /// The screen that has the input focus, for `scrnselect`.
    i32 { INFOCUSSCRN = -2 }
    /// A kind of connection for `dglopen`.
    i32 { DGLSINK = 0, DGLLOCAL = 1, DGLTSOCKET = 2, DGL4DDN = 3 }
    /// A monitor for `setmonitor`.
    i32 {
        HZ30 = 0, HZ60 = 1, NTSC = 2, HZ50 = 3, HDTV = 3, VGA = 4, IRIS3K = 5, PR60 = 6, PAL = 9,
        HZ30_SG = 11, A343 = 14, STR_RECT = 15, HZ72 = 23,
    }
}
