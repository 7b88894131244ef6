//! Choosing the edges that show a model's shape.
//!
//! No one angle parts creases from facets: a coarse ellipsoid folds by 25° where a machined part
//! has a crease of 20°. So a shallow fold counts only if the surface beside it is much smoother.

use glam::DVec3;
use rustc_hash::FxHashMap;

use super::folds::Faces;
use super::{Edge, EdgeChoice, Options, edge, radians};
use crate::surface::mesh::{Edges, Polygons, Side};
use crate::surface::network::fit::turn;

/// A fold of this share of the sharp angle is a crease if it stands out.
const SHALLOWEST_CREASE: f64 = 0.5;
/// A fold stands out if it is this many times those beside it.
const STANDS_OUT: f64 = 2.;
/// A crease that fades is followed until it is this share of the sharp angle.
const FAINTEST_CREASE: f64 = 1. / 6.;
/// How many sides of one face are looked at.
const MAX_SIDES: usize = 16;

/// Both lists are sorted.
pub struct Chosen {
    pub all: Vec<Edge>,
    pub kept: Vec<Edge>,
    pub choice: EdgeChoice,
}

/// `numbers` tells which of `points` each vertex of the file is.
pub fn choose(mesh: &Polygons, points: &[DVec3], numbers: &[u32], options: &Options) -> Chosen {
    let faces = Faces::new(mesh, points, numbers);
    let edges = Edges::of(faces.iter());
    let all: Vec<Edge> = edges.iter().map(|sides| sides[0].ends).collect();
    let sharp = match options.edges {
        EdgeChoice::Sharp => Creases {
            sides: edges.iter().collect(),
            folds: faces.folds(&edges, mesh.welding_distance()),
            points,
            sharp: radians(options.sharp_degrees),
            corner: radians(options.corner_degrees),
        }
        .find(),
        EdgeChoice::All => Vec::new(),
    };
    let choice = if sharp.is_empty() && !all.is_empty() { EdgeChoice::All } else { options.edges };
    let with_polylines = |mut edges: Vec<Edge>| {
        let steps = mesh.segments().iter().map(|ends| ends.map(|vertex| numbers[vertex as usize]));
        edges.extend(steps.filter(|[from, to]| from != to).map(|[from, to]| edge(from, to)));
        edges.sort_unstable();
        edges.dedup();
        edges
    };
    let kept = with_polylines(if sharp.is_empty() { all.clone() } else { sharp });
    Chosen { all: with_polylines(all), kept, choice }
}

/// Edges are known by their place in `sides` and `folds`.
struct Creases<'a> {
    sides: Vec<&'a [Side]>,
    folds: Vec<f64>,
    points: &'a [DVec3],
    sharp: f64,
    corner: f64,
}

impl Creases<'_> {
    fn find(&self) -> Vec<Edge> {
        let mut creases: Vec<Edge> =
            self.folding(self.sharp, f64::INFINITY).map(|e| self.ends(e)).collect();
        creases.extend(self.shallow_creases());
        self.follow_fading(&mut creases);
        creases
    }

    fn ends(&self, edge: usize) -> Edge {
        self.sides[edge][0].ends
    }

    fn folding(&self, above: f64, most: f64) -> impl Iterator<Item = usize> {
        (0..self.folds.len())
            .filter(move |&edge| self.folds[edge] > above && self.folds[edge] <= most)
    }

    /// Whether a line from `from` to `tip` goes on to `next` without a corner.
    fn runs_on(&self, [from, tip, next]: [u32; 3]) -> bool {
        let [from, tip, next] = [from, tip, next].map(|vertex| self.points[vertex as usize]);
        turn(tip - from, next - tip) < self.corner
    }

    fn shallow_creases(&self) -> Vec<Edge> {
        let shallow: Vec<usize> =
            self.folding(self.sharp * SHALLOWEST_CREASE, self.sharp).collect();
        if shallow.is_empty() {
            return Vec::new();
        }
        let faces = |edge: usize| self.sides[edge].iter().take(MAX_SIDES).map(|side| side.face);
        let smooth = self.folding(-1., self.sharp);
        let mut by_face: Vec<(u32, usize)> =
            smooth.flat_map(|edge| faces(edge).map(move |face| (face, edge))).collect();
        by_face.sort_unstable();
        let edges_of = |face: u32| {
            let from = &by_face[by_face.partition_point(|entry| entry.0 < face)..];
            from.iter()
                .take(MAX_SIDES)
                .take_while(move |entry| entry.0 == face)
                .map(|entry| entry.1)
        };
        let beside = |edge: usize| faces(edge).flat_map(edges_of);
        // Two steps, since the first may only cross the diagonal of a quad.
        let stands_out = |&edge: &usize| {
            let mut near = beside(edge).flat_map(beside);
            near.all(|other| {
                self.folds[other] * STANDS_OUT < self.folds[edge] || self.in_line(edge, other)
            })
        };
        shallow.into_iter().filter(stands_out).map(|edge| self.ends(edge)).collect()
    }

    fn in_line(&self, edge: usize, other: usize) -> bool {
        let ([a, b], [c, d]) = (self.ends(edge), self.ends(other));
        let meetings = [[a, b, c, d], [a, b, d, c], [b, a, c, d], [b, a, d, c]];
        edge == other
            || meetings
                .iter()
                .any(|&[from, tip, same, next]| tip == same && self.runs_on([from, tip, next]))
    }

    /// Carries each crease on from where it would otherwise stop in the open.
    fn follow_fading(&self, creases: &mut Vec<Edge>) {
        let mut valence = vec![0_u32; self.points.len()];
        creases.as_flattened().iter().for_each(|&vertex| valence[vertex as usize] += 1);
        let mut faint: FxHashMap<u32, Vec<(f64, u32)>> = FxHashMap::default();
        for edge in self.folding(self.sharp * FAINTEST_CREASE, self.sharp) {
            let [a, b] = self.ends(edge);
            faint.entry(a).or_default().push((self.folds[edge], b));
            faint.entry(b).or_default().push((self.folds[edge], a));
        }
        for (mut from, mut tip) in creases.clone().into_iter().flat_map(|[a, b]| [(a, b), (b, a)]) {
            while valence[tip as usize] == 1 {
                let onward = faint.get(&tip).into_iter().flatten();
                let onward =
                    onward.filter(|&&(_, next)| next != from && self.runs_on([from, tip, next]));
                let Some(&(_, next)) = onward.max_by(|one, other| one.0.total_cmp(&other.0)) else {
                    break;
                };
                creases.push(edge(tip, next));
                [tip, next].into_iter().for_each(|vertex| valence[vertex as usize] += 1);
                (from, tip) = (tip, next);
            }
        }
    }
}
