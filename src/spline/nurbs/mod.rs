//! Non-uniform rational B-spline curves and surfaces.
