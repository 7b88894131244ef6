//! Joins the leaves' polygons into one mesh, or their segments into polylines.

use std::collections::BTreeMap;

use glam::DVec3;

use super::refine::{Path, Step, Tree, descend};
use super::{Contour, Contouring};
use crate::surface::algebraic::facets::{MeshBuilder, point_key};

pub(super) fn gather(job: &Contouring, trees: Vec<Tree>) -> Contour {
    let (mut builder, mut segments, mut doubtful) =
        (MeshBuilder::default(), Vec::new(), Vec::new());
    for (tree, piece) in trees.into_iter().zip(&job.pieces) {
        let doubts = tree.leaves.iter().filter(|leaf| leaf.is_doubtful);
        let doubts: Vec<_> = doubts.map(|leaf| leaf.path).collect();
        descend(piece.outline(), Path::TOP, &doubts, &job.layout, &mut |step| {
            if let Step::Arrived(cell) = step {
                doubtful.push(cell.midpoint(cell.longest_edge(&job.layout)));
            }
        });
        for leaf in tree.leaves {
            match *leaf.polygon {
                [from, to] => segments.push([from.position, to.position]),
                _ => builder.add(leaf.polygon.iter().map(|at| (at.position, at.normal.as_dvec3()))),
            }
        }
    }
    Contour { mesh: builder.finish(), curves: chain(&segments), border: border(job), doubtful }
}

fn border(job: &Contouring) -> Vec<[DVec3; 2]> {
    let mut unpaired = BTreeMap::new();
    for triangle in job.roots.iter().filter(|_| job.layout.corners == 3) {
        for ends in job.layout.edges().iter().map(|edge| edge.map(|end| triangle.corners[end])) {
            let [a, b] = ends.map(point_key);
            if unpaired.remove(&[b, a]).or_else(|| unpaired.remove(&[a, b])).is_none() {
                unpaired.insert([a, b], ends);
            }
        }
    }
    unpaired.into_values().collect()
}

/// Follows segments from end to start: open curves first, so that none is entered half way.
fn chain(segments: &[[DVec3; 2]]) -> Vec<Vec<DVec3>> {
    let mut leaving = BTreeMap::<_, Vec<DVec3>>::new();
    let mut surplus = BTreeMap::<_, i32>::new();
    for &[from, to] in segments {
        leaving.entry(point_key(from)).or_default().push(to);
        *surplus.entry(point_key(from)).or_default() += 1;
        *surplus.entry(point_key(to)).or_default() -= 1;
    }
    let starts = segments.iter().map(|&[from, _]| from);
    let open_starts = starts.clone().filter(|&from| surplus[&point_key(from)] > 0);
    let mut follow = |start| -> Vec<DVec3> {
        std::iter::successors(Some(start), |&at| leaving.get_mut(&point_key(at))?.pop()).collect()
    };
    open_starts.chain(starts).map(&mut follow).filter(|curve| curve.len() > 1).collect()
}
