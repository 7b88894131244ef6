//! A list of patches. Neighbours in one control net share their points, which keeps a terrain of a
//! million B-spline patches at a million points.

use std::array::from_fn;

use glam::DVec3;

use crate::spline::{Basis, Patch};
use crate::surface::mesh::bounds;

/// A surface made of bicubic patches.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Model {
    nets: Vec<Net>,
    /// For each net, the number of patches in it and in those before it.
    ends: Vec<usize>,
}

/// A grid of control points with a patch on every window of 4 × 4 that its bases step to.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Net {
    pub bases: [Basis; 2],
    /// The number of points along u and along v.
    pub size: [usize; 2],
    /// Row by row, with v running fastest.
    pub points: Vec<DVec3>,
}

/// How many points further on the next patch of a net starts.
pub(super) fn stride(basis: Basis) -> usize {
    match basis {
        Basis::BEZIER => 3,
        Basis::BSPLINE => 1,
        _ if basis == Basis::cardinal(basis.rows[0][3]) => 1,
        _ => 4,
    }
}

impl Net {
    fn patch_counts(&self) -> [usize; 2] {
        from_fn(|axis| (self.size[axis] - 4) / stride(self.bases[axis]) + 1)
    }

    fn patch(&self, index: usize) -> Patch {
        let [u_basis, v_basis] = self.bases;
        let columns = self.patch_counts()[1];
        let (row, column) = (index / columns * stride(u_basis), index % columns * stride(v_basis));
        let points = from_fn(|i| from_fn(|j| self.points[(row + i) * self.size[1] + column + j]));
        Patch { u_basis, v_basis, points }
    }
}

impl Model {
    /// A model of these patches.
    pub fn from_patches(patches: impl IntoIterator<Item = Patch>) -> Self {
        let net = |patch: Patch| Net {
            bases: [patch.u_basis, patch.v_basis],
            size: [4, 4],
            points: patch.points.as_flattened().to_vec(),
        };
        Self::from_nets(patches.into_iter().map(net).collect())
    }

    pub(super) fn from_nets(nets: Vec<Net>) -> Self {
        let running_total = |total: &mut usize, net: &Net| {
            *total += net.patch_counts().iter().product::<usize>();
            Some(*total)
        };
        Self { ends: nets.iter().scan(0, running_total).collect(), nets }
    }

    pub(super) fn nets(&self) -> &[Net] {
        &self.nets
    }

    /// The number of patches.
    pub fn len(&self) -> usize {
        self.ends.last().copied().unwrap_or(0)
    }

    /// Whether there are no patches.
    pub fn is_empty(&self) -> bool {
        self.nets.is_empty()
    }

    /// The patch at `index`.
    ///
    /// # Panics
    ///
    /// If `index` is not below [`len`](Self::len).
    pub fn patch(&self, index: usize) -> Patch {
        let net = self.ends.partition_point(|&end| end <= index);
        self.nets[net].patch(index - self.ends[..net].last().unwrap_or(&0))
    }

    /// Every patch, in order.
    pub fn patches(&self) -> impl ExactSizeIterator<Item = Patch> + Clone {
        (0..self.len()).map(|index| self.patch(index))
    }

    /// The least and greatest corner of a box that holds the surface: that of its Bézier control
    /// points. Both are zero for an empty model.
    pub fn bounds(&self) -> [DVec3; 2] {
        let hull = self.patches().flat_map(|patch| patch.to_bezier().points).flatten();
        bounds(hull).unwrap_or_default()
    }
}
