//! Control points as things to take hold of.

use irisgl::glam::DVec3;
use irisgl::spline::{Basis, Patch};

use super::super::stage::places;
use super::bases::bases_of;

/// `G[i][j]` of one patch.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Handle {
    pub patch: usize,
    pub index: [usize; 2],
}

impl Handle {
    pub fn all_of(patch: usize) -> impl Iterator<Item = Self> {
        (0..16).map(move |number| Self { patch, index: [number / 4, number % 4] })
    }

    pub fn name(self) -> String {
        format!("G[{}][{}]", self.index[0], self.index[1])
    }

    pub fn place(self, patches: &[Patch]) -> DVec3 {
        places(&patches[self.patch])[self.index[0]][self.index[1]]
    }

    /// Whether it is a Hermite tangent along u, and along v. A twist is both.
    pub fn is_tangent(self, patches: &[Patch]) -> [bool; 2] {
        let bases = bases_of(&patches[self.patch]);
        [0, 1].map(|direction| bases[direction] == Basis::HERMITE && self.index[direction] >= 2)
    }

    /// It and the handles of its kind in the same place, which move with it so that patches that
    /// meet stay together.
    pub fn twins(self, patches: &[Patch], among: std::ops::Range<usize>, reach: f64) -> Vec<Self> {
        let (place, kind) = (self.place(patches), self.is_tangent(patches));
        let is_twin = |other: &Self| {
            other.is_tangent(patches) == kind && other.place(patches).distance(place) <= reach
        };
        among.flat_map(Self::all_of).filter(is_twin).collect()
    }

    /// Moves its place. The tangents that are drawn from it come along.
    pub fn shift(self, patches: &mut [Patch], by: DVec3) {
        let scale = self.is_tangent(patches).map(|is_tangent| if is_tangent { 3. } else { 1. });
        patches[self.patch].points[self.index[0]][self.index[1]] += by * scale[0] * scale[1];
    }
}

/// The same shape somewhere else. Tangents are no places, so they stay as they are.
pub fn translated(patch: Patch, by: DVec3) -> Patch {
    let mut moved = [patch];
    for handle in Handle::all_of(0).filter(|handle| handle.is_tangent(&[patch]) == [false; 2]) {
        handle.shift(&mut moved, by);
    }
    moved[0]
}
