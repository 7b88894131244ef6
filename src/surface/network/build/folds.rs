//! How sharply a surface folds at each edge.
//!
//! Exported meshes have faces wound the wrong way, faces given twice and faces with no area. None
//! of them may pass for a crease, or hide one.

use glam::DVec3;

use super::{Edge, edge, positions};
use crate::surface::mesh::{Edges, Polygons, Side, area_vector};
use crate::surface::network::fit::turn;

/// The fold of an edge with one face, or with more than two.
const RIM: f64 = f64::INFINITY;

/// The faces over welded vertices, less those that welding collapsed.
pub struct Faces<'a> {
    points: &'a [DVec3],
    corners: Vec<u32>,
    starts: Vec<usize>,
}

impl<'a> Faces<'a> {
    pub fn new(mesh: &Polygons, points: &'a [DVec3], numbers: &[u32]) -> Self {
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

    pub fn iter(&self) -> impl Iterator<Item = &[u32]> {
        self.starts.windows(2).map(|pair| &self.corners[pair[0]..pair[1]])
    }

    /// For each edge, the angle by which the surface turns there. Faces no wider than `rounding`
    /// have no direction of their own.
    pub fn folds(&self, edges: &Edges, rounding: f64) -> Vec<f64> {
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
