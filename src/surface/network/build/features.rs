//! Choosing the edges that show a model's shape.

use glam::DVec3;
use rustc_hash::FxHashMap;

use super::{Edge, EdgeChoice, Options, edge, positions, radians};
use crate::surface::mesh::{Edges, Polygons, Side, area_vector};
use crate::surface::network::fit::turn;

/// A crease that fades is followed until it is this share of the sharp angle.
const FAINTEST_CREASE: f64 = 0.25;
/// The fold of an edge with one face, or with more than two.
const RIM: f64 = f64::INFINITY;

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
        EdgeChoice::Sharp => {
            sharp_edges(&all, &faces.folds(&edges, mesh.welding_distance()), points, options)
        }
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

/// The faces over welded vertices, less those that welding collapsed.
struct Faces<'a> {
    points: &'a [DVec3],
    corners: Vec<u32>,
    starts: Vec<usize>,
}

impl<'a> Faces<'a> {
    fn new(mesh: &Polygons, points: &'a [DVec3], numbers: &[u32]) -> Self {
        let mut faces = Self { points, corners: Vec::new(), starts: vec![0] };
        let mut outline = Vec::new();
        for face in mesh.faces() {
            outline.clear();
            outline.extend(face.iter().map(|&vertex| numbers[vertex as usize]));
            outline.dedup();
            if outline.first() == outline.last() {
                outline.pop();
            }
            if outline.len() >= 3 {
                faces.corners.extend(&outline);
                faces.starts.push(faces.corners.len());
            }
        }
        faces
    }

    fn iter(&self) -> impl Iterator<Item = &[u32]> {
        self.starts.windows(2).map(|pair| &self.corners[pair[0]..pair[1]])
    }

    /// For each edge, the angle by which the surface turns there. Faces no wider than `rounding`
    /// have no direction of their own.
    fn folds(&self, edges: &Edges, rounding: f64) -> Vec<f64> {
        let mut outline = Vec::new();
        let mut facets: Vec<Facet> = Vec::with_capacity(self.starts.len());
        for face in self.iter() {
            outline.clear();
            outline.extend(positions(face, self.points));
            facets.push(Facet::new(face, &outline, rounding));
        }
        // A sliver is a seam: it lies in the face across its longest side.
        for sides in edges.iter() {
            let &[one, other] = sides else { continue };
            for (sliver, host) in [(one, other), (other, one)] {
                if facets[sliver.face as usize].seam == Some(sliver.ends) {
                    facets[sliver.face as usize].normal = facing(&facets, host, sliver);
                }
            }
        }
        edges.iter().map(|sides| fold(&facets, sides)).collect()
    }
}

struct Facet {
    normal: DVec3,
    /// The same for faces over the same vertices, as in a mesh that is made two-sided.
    signature: u64,
    /// The longest side of a face with no area.
    seam: Option<Edge>,
}

impl Facet {
    fn new(face: &[u32], outline: &[DVec3], rounding: f64) -> Self {
        let next = |corner: usize| (corner + 1) % face.len();
        let lengths = (0..face.len()).map(|i| (outline[i].distance_squared(outline[next(i)]), i));
        let (square, longest) =
            lengths.fold((0., 0), |most, side| if side > most { side } else { most });
        let normal = area_vector(outline);
        let is_sliver = normal.length_squared() <= square * rounding * rounding;
        let scramble = |&vertex: &u32| {
            let spread = (u64::from(vertex) + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            (spread ^ spread >> 29).wrapping_mul(spread | 1)
        };
        Self {
            normal: if is_sliver { DVec3::ZERO } else { normal.normalize_or_zero() },
            signature: face.iter().map(scramble).fold(0, u64::wrapping_add),
            seam: is_sliver.then(|| edge(face[longest], face[next(longest)])),
        }
    }
}

/// The normal of the face of `side`, were it wound to agree with its neighbour.
fn facing(facets: &[Facet], side: Side, neighbour: Side) -> DVec3 {
    facets[side.face as usize].normal * if side.ascends == neighbour.ascends { -1. } else { 1. }
}

fn fold(facets: &[Facet], sides: &[Side]) -> f64 {
    let signature = |side: &Side| facets[side.face as usize].signature;
    let first = sides[0];
    let second = match sides {
        [_, second] => Some(second),
        _ => sides.iter().find(|side| signature(side) != signature(&first)),
    };
    let Some(second) = second else { return RIM };
    if sides.iter().any(|side| ![signature(&first), signature(second)].contains(&signature(side))) {
        return RIM;
    }
    let normals = [facets[first.face as usize].normal, facing(facets, *second, first)];
    if normals.contains(&DVec3::ZERO) { 0. } else { turn(normals[0], normals[1]) }
}

/// The edges that fold by more than the sharp angle, and those that carry a crease on from where
/// it would otherwise stop in the open.
fn sharp_edges(all: &[Edge], folds: &[f64], points: &[DVec3], options: &Options) -> Vec<Edge> {
    let (angle, corner) = (radians(options.sharp_degrees), radians(options.corner_degrees));
    let folded = || all.iter().copied().zip(folds.iter().copied());
    let mut sharp: Vec<Edge> = folded().filter(|&(_, fold)| fold > angle).map(|(e, _)| e).collect();
    let mut valence = vec![0_u32; points.len()];
    sharp.as_flattened().iter().for_each(|&vertex| valence[vertex as usize] += 1);
    let mut faint: FxHashMap<u32, Vec<(f64, u32)>> = FxHashMap::default();
    for ([a, b], fold) in
        folded().filter(|&(_, fold)| fold <= angle && fold > angle * FAINTEST_CREASE)
    {
        faint.entry(a).or_default().push((fold, b));
        faint.entry(b).or_default().push((fold, a));
    }
    let way = |from: u32, to: u32| points[to as usize] - points[from as usize];
    for [a, b] in sharp.clone() {
        for (mut from, mut tip) in [(a, b), (b, a)] {
            while valence[tip as usize] == 1 {
                let onward = faint.get(&tip).into_iter().flatten().filter(|&&(_, next)| {
                    next != from && turn(way(from, tip), way(tip, next)) < corner
                });
                let Some(&(_, next)) = onward.max_by(|one, other| one.0.total_cmp(&other.0)) else {
                    break;
                };
                sharp.push(edge(tip, next));
                [tip, next].into_iter().for_each(|vertex| valence[vertex as usize] += 1);
                (from, tip) = (tip, next);
            }
        }
    }
    sharp
}
