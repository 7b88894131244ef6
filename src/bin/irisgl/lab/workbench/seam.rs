//! The border between two patches: finding it, and making it as smooth as asked and no smoother.

use std::array::from_fn;

use irisgl::glam::DVec3;
use irisgl::spline::{Continuity, Curve, Patch};

pub const CONTINUITIES: [Continuity; 5] =
    [Continuity::Gap, Continuity::C0, Continuity::G1, Continuity::C1, Continuity::C2];

/// Where one patch ends and another starts.
#[derive(Clone, Copy)]
pub struct Seam {
    pub patches: [usize; 2],
    /// 0 if u runs across it, 1 if v does.
    pub direction: usize,
}

impl Seam {
    /// The seam of a patch that is nearest to `probe`. Two lone patches have one even with a gap.
    pub fn nearest(patches: &[Patch], current: usize, probe: [f64; 2]) -> Option<Self> {
        let mut borders = [(0, 1.), (0, 0.), (1, 1.), (1, 0.)];
        let distance = |&(direction, end): &(usize, f64)| (probe[direction] - end).abs();
        borders.sort_by(|a, b| distance(a).total_cmp(&distance(b)));
        let others = (0..patches.len()).filter(|&other| other != current);
        let mut candidates = borders.into_iter().flat_map(|(direction, end)| {
            others.clone().map(move |other| Self {
                patches: if end == 1. { [current, other] } else { [other, current] },
                direction,
            })
        });
        let lone_pair = (patches.len() == 2).then_some(Self { patches: [0, 1], direction: 0 });
        candidates.find(|seam| seam.is_closed(patches)).or(lone_pair)
    }

    pub fn continuity(self, patches: &[Patch]) -> Continuity {
        let [first, second] = self.sides(patches);
        first.continuity(&second)
    }

    /// The border of each patch.
    pub fn borders(self, patches: &[Patch]) -> [Curve; 2] {
        let [first, second] = self.sides(patches);
        [first.curve_along_v(1.), second.curve_along_v(0.)]
    }

    /// The second patch, changed to meet the first just so. `None` if its bases cannot.
    pub fn rejoined(self, patches: &[Patch], wanted: Continuity) -> Option<Patch> {
        let [first, second] = self.sides(patches);
        let mut joined = first.join(&second, wanted);
        if first.continuity(&joined) > wanted {
            roughen(&mut joined, wanted);
        }
        Some(self.across_u(joined.in_bases(second.u_basis, second.v_basis)?))
    }

    fn is_closed(self, patches: &[Patch]) -> bool {
        let [first, second] = self.borders(patches).map(|border| border.point(0.5));
        let size = first.distance(patches[self.patches[0]].point(0.5, 0.5));
        first.distance(second) <= 1e-3 * size && self.continuity(patches) > Continuity::Gap
    }

    fn sides(self, patches: &[Patch]) -> [Patch; 2] {
        self.patches.map(|number| self.across_u(patches[number]))
    }

    /// Turns a patch so that u runs across the seam, or back again.
    fn across_u(self, patch: Patch) -> Patch {
        if self.direction == 0 { patch } else { patch.transposed() }
    }
}

/// Moves the first row of a Bézier patch that `wanted` leaves free, so that it is no smoother.
fn roughen(patch: &mut Patch, wanted: Continuity) {
    let [along, _] = patch.tangents(0., 0.5);
    let aside = patch.normal(0., 0.5).or(along.any_orthogonal_vector().try_normalize());
    let lift = aside.unwrap_or(DVec3::Z) * along.length() / 4.;
    let [border, near, far, _] = &mut patch.points;
    for j in 0..4 {
        match wanted {
            Continuity::Gap => border[j] += along / 8.,
            Continuity::C0 => near[j] += lift * 1.5,
            Continuity::G1 => near[j] = border[j].lerp(near[j], 1.7),
            Continuity::C1 | Continuity::C2 => far[j] += lift,
        }
    }
}

/// A patch to go on from the border u = 1: this one, turned about that border.
pub fn sequel(patch: &Patch) -> Option<Patch> {
    let rows = patch.to_bezier().points;
    let turned = Patch::bezier(from_fn(|i| from_fn(|j| rows[3][j] * 2. - rows[3 - i][j])));
    turned.in_bases(patch.u_basis, patch.v_basis)
}

pub fn meaning(continuity: Continuity) -> &'static str {
    match continuity {
        Continuity::Gap => "The two borders are different curves.",
        Continuity::C0 => "The borders meet, but in a crease.",
        Continuity::G1 => "No crease, but the speed jumps.",
        Continuity::C1 => "Same tangents, but the curvature jumps.",
        Continuity::C2 => "Same tangents and same curvature.",
    }
}
