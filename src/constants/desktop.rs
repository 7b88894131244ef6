//! Constants of the window, cursor, menu and monitor calls.

constants! {
    /// A shape for `curstype`.
    i32 { C16X1 = 0, C16X2 = 1, C32X1 = 2, C32X2 = 3, CCROSS = 4 }
}
