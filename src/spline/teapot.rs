//! Martin Newell's teapot (University of Utah, 1975), kept as the outlines that its 306 control
//! points repeat.

use std::array::from_fn;

use glam::{DVec3, dvec3};

use super::Patch;

/// A circle about the z axis: its radius, how far its control points lie to the side, its height.
type Ring = [f64; 3];
/// A tube's section, mirrored in y = 0: x and z of one edge, of the other, and its half width.
type Section = [f64; 5];

#[rustfmt::skip]
const RIM_AND_BODY: [Ring; 10] = [
    [1.4, 0.784, 2.4], [1.3375, 0.749, 2.53125], [1.4375, 0.805, 2.53125], [1.5, 0.84, 2.4],
    [1.75, 0.98, 1.875], [2., 1.12, 1.35], [2., 1.12, 0.9],
    [2., 1.12, 0.45], [1.5, 0.84, 0.225], [1.5, 0.84, 0.15],
];
#[rustfmt::skip]
const LID: [Ring; 7] = [
    [0., 0., 3.15], [0.8, 0.45, 3.15], [0., 0., 2.85], [0.2, 0.112, 2.7],
    [0.4, 0.224, 2.55], [1.3, 0.728, 2.55], [1.3, 0.728, 2.4],
];
const BOTTOM: [Ring; 4] = [[1.5, 0.84, 0.15], [1.5, 0.84, 0.075], [1.425, 0.798, 0.], [0., 0., 0.]];
#[rustfmt::skip]
const HANDLE: [Section; 7] = [
    [-1.6, 2.025, -1.5, 2.25, 0.3], [-2.3, 2.025, -2.5, 2.25, 0.3], [-2.7, 2.025, -3., 2.25, 0.3],
    [-2.7, 1.8, -3., 1.8, 0.3], [-2.7, 1.575, -3., 1.35, 0.3], [-2.5, 1.125, -2.65, 0.9375, 0.3],
    [-2., 0.9, -1.9, 0.6, 0.3],
];
#[rustfmt::skip]
const SPOUT: [Section; 7] = [
    [1.7, 1.425, 1.7, 0.6, 0.66], [2.6, 1.425, 3.1, 0.825, 0.66], [2.3, 2.1, 2.4, 2.025, 0.25],
    [2.7, 2.4, 3.3, 2.4, 0.25], [2.8, 2.475, 3.525, 2.49375, 0.25], [2.9, 2.475, 3.45, 2.5125, 0.15],
    [2.8, 2.4, 3.2, 2.4, 0.15],
];

/// Martin Newell's teapot, as 32 Bézier patches whose normals point outwards.
///
/// It stands on z = 0 and is 3.15 high, with its handle at x = −3 and its spout at x = 3.43. The
/// patches come in the order rim and body (12), handle (4), spout (4), lid (8), bottom (4).
///
/// ```
/// let teapot = irisgl::spline::teapot();
/// let [x, y, z] = teapot[0].geometry(); // for `patch(&x, &y, &z)`
/// assert_eq!((teapot.len(), x[0][0], y[0][0], z[0][0]), (32, 1.4, 0., 2.4));
/// ```
pub fn teapot() -> Vec<Patch> {
    let mut patches = sweep(&RIM_AND_BODY, 4, quarter_circle);
    patches.extend(sweep(&HANDLE, 2, half_tube));
    patches.extend(sweep(&SPOUT, 2, half_tube));
    patches.extend(sweep(&LID, 4, quarter_circle));
    patches.extend(sweep(&BOTTOM, 4, quarter_circle));
    patches
}

/// Patches with u around the outline, in `sides` arcs, and v along it.
fn sweep<T: Copy>(outline: &[T], sides: usize, arc: fn(T, usize) -> [DVec3; 4]) -> Vec<Patch> {
    let patch = |span: &[T], side| Patch::bezier(from_fn(|j| arc(span[j], side))).transposed();
    let spans = outline.windows(4).step_by(3);
    spans.flat_map(|span| (0..sides).map(move |side| patch(span, side))).collect()
}

fn quarter_circle([radius, side, z]: Ring, quarter: usize) -> [DVec3; 4] {
    [(radius, 0.), (radius, -side), (side, -radius), (0., -radius)].map(|start| {
        let (x, y) = (0..quarter).fold(start, |(x, y), _| (y, -x));
        // Adding zero turns −0 into 0.
        dvec3(x + 0., y + 0., z)
    })
}

fn half_tube([x0, z0, x1, z1, width]: Section, half: usize) -> [DVec3; 4] {
    let arc = |x0, z0, x1, z1, y| {
        [dvec3(x0, 0., z0), dvec3(x0, y, z0), dvec3(x1, y, z1), dvec3(x1, 0., z1)]
    };
    if half == 0 { arc(x0, z0, x1, z1, -width) } else { arc(x1, z1, x0, z0, width) }
}
