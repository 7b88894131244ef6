//! Kalivarapu and Winer's three vertex orderings and their thresholds, kept for comparison.
//!
//! Their "fillers", which close the gaps between lines and curves, are not needed: here
//! neighbours share a vertex.

use glam::DVec3;
use rayon::slice::ParallelSliceMut;
use rustc_hash::FxHashSet;

use super::features::Chosen;
use super::{Edge, VertexOrder, edge};
use crate::surface::mesh::Polygons;

/// The chains of one of the paper's orderings; `None` for ours.
pub fn chains(mesh: &Polygons, numbers: &[u32], order: VertexOrder) -> Option<Vec<Vec<u32>>> {
    let distinct = |vertices: &[u32]| -> Vec<u32> {
        let mut seen = FxHashSet::default();
        vertices
            .iter()
            .map(|&vertex| numbers[vertex as usize])
            .filter(|&v| seen.insert(v))
            .collect()
    };
    let ascending = |group: &[u32]| {
        let mut vertices = group.to_vec();
        vertices.sort_unstable();
        distinct(&vertices)
    };
    let rim = |fan: &[&[u32]]| {
        let mut vertices = distinct(&fan.concat());
        vertices.push(vertices[0]);
        vertices
    };
    let mut chains = match order {
        VertexOrder::Connectivity => return None,
        VertexOrder::Hierarchical => vec![numbers.to_vec()],
        VertexOrder::IndexFace => mesh.groups().map(ascending).collect(),
        VertexOrder::Looped => {
            let hub = |face: &[u32]| numbers[face[0] as usize];
            let faces: Vec<&[u32]> = mesh.faces().collect();
            faces.chunk_by(|one, other| hub(one) == hub(other)).map(rim).collect()
        }
    };
    chains.iter_mut().for_each(Vec::dedup);
    chains.retain(|chain| chain.len() > 1);
    Some(chains)
}

fn steps(chains: &[Vec<u32>]) -> impl Iterator<Item = Edge> {
    chains.iter().flat_map(|chain| chain.windows(2)).map(|pair| edge(pair[0], pair[1]))
}

fn length([from, to]: Edge, points: &[DVec3]) -> f64 {
    points[from as usize].distance(points[to as usize])
}

pub fn median_step(chains: &[Vec<u32>], points: &[DVec3]) -> f64 {
    let mut lengths: Vec<f64> = steps(chains).map(|step| length(step, points)).collect();
    lengths.sort_unstable_by(f64::total_cmp);
    lengths.get(lengths.len() / 2).copied().unwrap_or(0.)
}

pub fn without_long_steps(chains: &[Vec<u32>], points: &[DVec3], threshold: f64) -> Vec<Vec<u32>> {
    let is_short = |&from: &u32, &to: &u32| length([from, to], points) <= threshold;
    let parts = chains.iter().flat_map(|chain| chain.chunk_by(is_short));
    parts.filter(|part| part.len() > 1).map(<[u32]>::to_vec).collect()
}

/// How many steps of `chains` are no edge of the mesh, and how many chosen edges are no step.
pub fn mistakes(chains: &[Vec<u32>], edges: &Chosen) -> (usize, usize) {
    let mut drawn: Vec<Edge> = steps(chains).collect();
    drawn.par_sort_unstable();
    drawn.dedup();
    (count_absent(&drawn, &edges.all), count_absent(&edges.kept, &drawn))
}

/// Both lists are sorted.
fn count_absent(wanted: &[Edge], among: &[Edge]) -> usize {
    let mut among = among.iter().peekable();
    let is_absent = |edge: &&Edge| {
        while among.next_if(|other| other < edge).is_some() {}
        among.peek() != Some(edge)
    };
    wanted.iter().filter(is_absent).count()
}
