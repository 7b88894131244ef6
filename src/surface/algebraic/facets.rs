//! Splitting, clipping and joining polygons.
//!
//! What happens to an edge depends on its two ends alone, so the polygons on either side of it
//! agree to the last bit, and joining them needs no tolerance.

use glam::DVec3;
use rustc_hash::FxHashMap;

use super::Error;
use crate::surface::Mesh;

/// The most triangles that splitting one surface may make.
const MAX_TRIANGLES: usize = 3_000_000;

/// A position and the normal there.
pub(super) type Corner = (DVec3, DVec3);

impl Mesh {
    /// Each triangle in the form that `ntriangles` hands to the intercept of `npatch`.
    pub fn single_precision(&self) -> impl Iterator<Item = [[f32; 3]; 3]> {
        self.corners().map(|corners| corners.map(|corner| corner.as_vec3().to_array()))
    }
}

/// The triangles of a mesh that has normals.
pub(super) fn facets(mesh: &Mesh) -> impl Iterator<Item = [Corner; 3]> {
    mesh.corners().zip(&mesh.normals).map(|(at, normals)| [0, 1, 2].map(|n| (at[n], normals[n])))
}

/// The point at which an edge must be split, and the edge's length.
type Split<V> = Option<(V, f64)>;

/// Splits triangles until `split` accepts all their edges, and hands each to `emit`.
pub(super) fn subdivide<V: Copy>(
    triangles: impl IntoIterator<Item = [V; 3]>,
    split: impl Fn(V, V) -> Split<V>,
    mut emit: impl FnMut([V; 3]),
) -> Result<(), Error> {
    let (mut waiting, mut made) = (Vec::new(), 0);
    for [a, b, c] in triangles {
        waiting.push([(a, split(a, b)), (b, split(b, c)), (c, split(c, a))]);
        while let Some(mut sides) = waiting.pop() {
            let length = |side: usize| sides[side].1.map_or(0., |(_, length)| length);
            let longest = (0..3).max_by(|&i, &j| length(i).total_cmp(&length(j))).unwrap_or(0);
            sides.rotate_left(longest);
            let [(a, ab), (b, bc), (c, ca)] = sides;
            let Some((middle, _)) = ab else {
                emit([a, b, c]);
                continue;
            };
            made += 1;
            if made > MAX_TRIANGLES {
                let cause = format!(
                    "the mesh needs more than {MAX_TRIANGLES} triangles; use a larger tolerance"
                );
                return Err(Error::Limit(cause));
            }
            let across = split(middle, c);
            waiting.push([(middle, split(middle, b)), (b, bc), (c, across)]);
            waiting.push([(a, split(a, middle)), (middle, across), (c, ca)]);
        }
    }
    Ok(())
}

/// The part of a convex polygon where `height`, taken as linear along each edge, is not negative.
pub(super) fn clip(polygon: &[Corner], height: impl Fn(DVec3) -> f64) -> Vec<Corner> {
    let mut kept = Vec::new();
    for (number, &from) in polygon.iter().enumerate() {
        let mut ends =
            [from, polygon[(number + 1) % polygon.len()]].map(|end| (end, height(end.0)));
        if ends[0].1 >= 0. {
            kept.push(from);
        }
        ends.sort_by(|a, b| b.1.total_cmp(&a.1));
        let [(inside, above), (outside, below)] = ends;
        if above > 0. && below < 0. {
            let share = above / (above - below);
            let between = |from: DVec3, to: DVec3| from + (to - from) * share;
            kept.push((between(inside.0, outside.0), between(inside.1, outside.1)));
        }
    }
    kept
}

/// The bits of a point, with the two zeros made one.
pub(super) fn point_key(point: DVec3) -> [u64; 3] {
    (point + 0.).to_array().map(f64::to_bits)
}

/// Makes a mesh of convex polygons, joined where their corners are the very same point.
#[derive(Default)]
pub(super) struct MeshBuilder {
    mesh: Mesh,
    numbers: FxHashMap<[u64; 3], u32>,
    /// The first normal seen at each position.
    normals: Vec<DVec3>,
    corners: Vec<(u32, DVec3)>,
}

impl MeshBuilder {
    /// Adds a polygon of positions and normals.
    pub fn add(&mut self, polygon: impl IntoIterator<Item = Corner>) {
        let mut corners = std::mem::take(&mut self.corners);
        corners.clear();
        corners.extend(polygon.into_iter().map(|(position, normal)| self.corner(position, normal)));
        let span = |a: usize, b: usize| {
            let [a, b] = [a, b].map(|n| self.mesh.positions[corners[n].0 as usize]);
            a.distance_squared(b)
        };
        if corners.len() == 4 && span(1, 3) < span(0, 2) {
            corners.rotate_left(1);
        }
        for last in 2..corners.len() {
            self.triangle([corners[0], corners[last - 1], corners[last]]);
        }
        self.corners = corners;
    }

    pub fn finish(self) -> Mesh {
        self.mesh
    }

    fn corner(&mut self, position: DVec3, normal: DVec3) -> (u32, DVec3) {
        let number = *self.numbers.entry(point_key(position)).or_insert_with(|| {
            self.mesh.positions.push(position + 0.);
            self.normals.push(normal.normalize_or_zero());
            self.normals.len() as u32 - 1
        });
        // Cells round a normal differently; only a true crease should keep two.
        let first = self.normals[number as usize];
        (
            number,
            if first.distance_squared(normal) < 1e-10 { first } else { normal.normalize_or_zero() },
        )
    }

    fn triangle(&mut self, corners: [(u32, DVec3); 3]) {
        let numbers = corners.map(|(number, _)| number);
        if (0..3).any(|n| numbers[n] == numbers[(n + 1) % 3]) {
            return;
        }
        let face_normal = || {
            let [a, b, c] = numbers.map(|number| self.mesh.positions[number as usize]);
            (b - a).cross(c - a).normalize_or(DVec3::Z)
        };
        let normals =
            corners.map(|(_, normal)| if normal == DVec3::ZERO { face_normal() } else { normal });
        self.mesh.normals.push(normals);
        self.mesh.triangles.push(numbers);
    }
}
