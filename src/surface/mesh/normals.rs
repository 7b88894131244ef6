//! Normals for a mesh that came without them.

use glam::DVec3;

use super::Mesh;
use super::edges::Edges;
use super::topology::Partition;

impl Mesh {
    /// Corner normals, as for [`Mesh::normals`], that are smooth across an edge unless its two
    /// triangles turn by more than `crease_degrees`.
    ///
    /// A triangle counts by its angle at the corner, so how a face was cut up makes no difference.
    pub fn creased_normals(&self, crease_degrees: f64) -> Vec<[DVec3; 3]> {
        let flat: Vec<DVec3> =
            self.corners().map(|[a, b, c]| (b - a).cross(c - a).normalize_or_zero()).collect();
        let mut fans = self.smooth_fans(&flat, libm::cos(crease_degrees.to_radians()));
        let mut sums = vec![DVec3::ZERO; flat.len() * 3];
        for (face, points) in self.corners().enumerate() {
            for corner in 0..3 {
                let [one, other] = [1, 2].map(|step| points[(corner + step) % 3] - points[corner]);
                let angle = libm::atan2(one.cross(other).length(), one.dot(other));
                sums[fans.leader(face * 3 + corner)] += flat[face] * angle;
            }
        }
        let mut normal = |face: usize, corner: usize| {
            sums[fans.leader(face * 3 + corner)].normalize_or(flat[face].normalize_or(DVec3::Z))
        };
        (0..flat.len()).map(|face| [0, 1, 2].map(|corner| normal(face, corner))).collect()
    }

    /// Groups the corners, numbered three to a triangle, that meet with no crease between them.
    fn smooth_fans(&self, flat: &[DVec3], least_cosine: f64) -> Partition {
        let mut fans = Partition::new(flat.len() * 3);
        for sides in Edges::of(&self.triangles).iter() {
            let [one, other] = sides else { continue };
            let faces = [one.face as usize, other.face as usize];
            if flat[faces[0]].dot(flat[faces[1]]) < least_cosine {
                continue;
            }
            for vertex in one.ends {
                let [here, there] = faces.map(|face| {
                    face * 3 + self.triangles[face].iter().take_while(|&&v| v != vertex).count()
                });
                fans.join(here, there);
            }
        }
        fans
    }
}
