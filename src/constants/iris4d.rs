//! Constants of the drawing calls that came with the 4D.

constants! {
    /// A model for `shademodel`.
    i32 { FLAT = 0, GOURAUD = 1 }
}
