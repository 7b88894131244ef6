//! Constants of the drawing calls that both machines have.

use super::types::{Colorindex, Tag};

constants! {
    /// One of the first eight entries of the colour map.
    Colorindex { BLACK = 0, RED = 1, GREEN = 2, YELLOW = 3, BLUE = 4, MAGENTA = 5, CYAN = 6, WHITE = 7 }
    /// A tag that every object has.
    Tag { STARTTAG = -2, ENDTAG = -3 }
    /// A size for `defpattern`.
    i32 { PATTERN_16 = 16, PATTERN_32 = 32, PATTERN_64 = 64 }
    /// The number of words in a pattern.
    i32 { PATTERN_16_SIZE = 16, PATTERN_32_SIZE = 64, PATTERN_64_SIZE = 256 }
    /// A depth that programs may count on. The stacks here are deeper.
    i32 { ATTRIBSTACKDEPTH = 10, VPSTACKDEPTH = 8, MATRIXSTACKDEPTH = 32, NAMESTACKDEPTH = 1025 }
    /// An answer of `getbuffer`.
    i32 { NOBUFFER = 0, BCKBUFFER = 1, FRNTBUFFER = 2, BOTHBUFFERS = 3, DRAWZBUFFER = 4 }
    /// An answer of `getdisplaymode`.
    i32 { DMRGB = 0, DMSINGLE = 1, DMDOUBLE = 2, DMRGBDOUBLE = 5 }
    /// What starts an item in a feedback buffer.
    i16 { FB_POINT = 1, FB_LINE = 2, FB_POLYGON = 3, FB_CMOV = 4, FB_PASSTHROUGH = 5, FB_XFPT = 0x38 }
    /// A bit of `gethitcode`.
    i32 { LEFTPLANE = 1, RIGHTPLANE = 2, BOTTOMPLANE = 4, TOPPLANE = 8, NEARPLANE = 16, FARPLANE = 32 }
}
