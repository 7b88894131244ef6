//! The four kinds of basis that the lab offers.

use irisgl::spline::{Basis, Patch};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Bezier,
    Bspline,
    Cardinal,
    Hermite,
}

pub const KINDS: [Kind; 4] = [Kind::Bezier, Kind::Bspline, Kind::Cardinal, Kind::Hermite];

impl Kind {
    pub fn of(basis: Basis) -> Option<Self> {
        let named = KINDS.into_iter().find(|kind| kind.basis() == basis);
        named.or(tension(basis).map(|_| Self::Cardinal))
    }

    pub fn basis(self) -> Basis {
        [Basis::BEZIER, Basis::BSPLINE, Basis::cardinal(0.5), Basis::HERMITE][self as usize]
    }

    pub fn name(self) -> &'static str {
        ["Bézier", "B-spline", "Cardinal", "Hermite"][self as usize]
    }

    pub fn character(self) -> &'static str {
        match self {
            Self::Bezier => "it runs from point 0 to point 3, and is pulled towards 1 and 2",
            Self::Bspline => "it stays near the middle of its points, and passes through none",
            Self::Cardinal => "it runs from point 1 to point 2, while 0 and 3 steer",
            Self::Hermite => {
                "0 and 1 are its ends, and 2 and 3 its tangents, drawn a third as long"
            }
        }
    }
}

/// The tension of a Cardinal basis.
pub fn tension(basis: Basis) -> Option<f64> {
    Some(basis.rows[0][3]).filter(|&tension| basis == Basis::cardinal(tension))
}

/// The bases along u and along v.
pub fn bases_of(patch: &Patch) -> [Basis; 2] {
    [patch.u_basis, patch.v_basis]
}

/// The patch with another basis in one direction, and either its points or its shape as they were.
pub fn rebased(patch: &Patch, direction: usize, basis: Basis, keeps_shape: bool) -> Option<Patch> {
    let mut bases = bases_of(patch);
    bases[direction] = basis;
    let [u_basis, v_basis] = bases;
    match keeps_shape {
        true => patch.in_bases(u_basis, v_basis),
        false => Some(Patch { u_basis, v_basis, ..*patch }),
    }
}
