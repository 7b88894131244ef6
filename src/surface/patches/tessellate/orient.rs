//! Winds a mesh consistently. Files give no promise that neighbouring patches face the same way,
//! and Newell's all face inwards.

use glam::DVec3;

use crate::surface::Mesh;

/// Patches joined into parts: each knows an earlier one, and whether it is wound against it.
struct Parts(Vec<(usize, bool)>);

impl Parts {
    /// The first patch of this one's part, and whether they are wound opposite ways.
    fn first(&mut self, mut patch: usize) -> (usize, bool) {
        let mut opposed = false;
        while self.0[patch].0 != patch {
            let (parent, to_parent) = self.0[patch];
            let (grandparent, further) = self.0[parent];
            self.0[patch] = (grandparent, to_parent != further);
            opposed ^= to_parent != further;
            patch = grandparent;
        }
        (patch, opposed)
    }

    fn join(&mut self, a: usize, b: usize, opposed: bool) {
        let ((a, a_opposed), (b, b_opposed)) = (self.first(a), self.first(b));
        if a != b {
            self.0[a.max(b)] = (a.min(b), opposed ^ a_opposed ^ b_opposed);
        }
    }
}

/// `ends` has the end of each patch's triangles, and `neighbours` says which pairs are opposed.
pub fn orient(
    mesh: &mut Mesh,
    ends: &[usize],
    neighbours: impl Iterator<Item = (usize, usize, bool)>,
) {
    let mut parts = Parts((0..ends.len()).map(|patch| (patch, false)).collect());
    neighbours.for_each(|(a, b, opposed)| parts.join(a, b, opposed));
    let triangles_of = |patch: usize| ends[..patch].last().copied().unwrap_or(0)..ends[patch];
    let mut by_part = Vec::with_capacity(ends.len());
    for patch in 0..ends.len() {
        let (first, opposed) = parts.first(patch);
        if opposed {
            triangles_of(patch).for_each(|triangle| turn_over(mesh, triangle));
        }
        by_part.push((first, patch));
    }
    by_part.sort_unstable();
    for part in by_part.chunk_by(|a, b| a.0 == b.0) {
        let triangles = part.iter().flat_map(|&(_, patch)| triangles_of(patch));
        let corners =
            |triangle: usize| mesh.triangles[triangle].map(|v| mesh.positions[v as usize]);
        if faces_inwards(triangles.clone().map(corners)) {
            triangles.for_each(|triangle| turn_over(mesh, triangle));
        }
    }
}

fn turn_over(mesh: &mut Mesh, triangle: usize) {
    mesh.triangles[triangle].swap(1, 2);
    let [a, b, c] = mesh.normals[triangle];
    mesh.normals[triangle] = [-a, -c, -b];
}

/// A sheet that is a graph over a coordinate plane, like terrain, has no inside.
fn faces_inwards(triangles: impl Iterator<Item = [DVec3; 3]> + Clone) -> bool {
    let faces = triangles.map(|[a, b, c]| ((a + b + c) / 3., (b - a).cross(c - a)));
    let (mut moment, mut area) = (DVec3::ZERO, 0.);
    let (mut least, mut most) = (DVec3::INFINITY, DVec3::NEG_INFINITY);
    for (centre, normal) in faces.clone() {
        moment += centre * normal.length();
        area += normal.length();
        (least, most) = (least.min(normal), most.max(normal));
    }
    let is_graph = (least.cmpgt(DVec3::ZERO) | most.cmplt(DVec3::ZERO)).any();
    !is_graph
        && faces.map(|(centre, normal)| (centre - moment / area).dot(normal)).sum::<f64>() < 0.
}
