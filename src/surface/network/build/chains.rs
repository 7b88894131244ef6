//! Joining edges end to end, so that each is in exactly one chain.

use glam::DVec3;

use super::Edge;

/// Where more edges than this meet, as at the pole of a sphere, chains end.
const MAX_CROSSING_EDGES: usize = 16;

/// The chains, as vertices. A closed one repeats its first.
///
/// Chains end where three or more edges meet, unless there is a `crossing` angle: then the
/// straightest pairs that turn by less run on through.
pub fn link(edges: &[Edge], points: &[DVec3], crossing: Option<f64>) -> Vec<Vec<u32>> {
    // An "end" is a place in this list: `end ^ 1` is the other end of the same edge.
    let vertices = edges.as_flattened();
    let partners = pair_ends(vertices, points, crossing);
    let mut taken = vec![false; edges.len()];
    let open_ends = (0..vertices.len()).filter(|&end| partners[end].is_none());
    let follow = |first: usize| {
        let mut chain = Vec::new();
        let mut next = Some(first);
        while let Some(end) = next.filter(|&end| !std::mem::replace(&mut taken[end / 2], true)) {
            chain.extend(chain.is_empty().then_some(vertices[end]));
            chain.push(vertices[end ^ 1]);
            next = partners[end ^ 1].map(|partner| partner as usize);
        }
        (!chain.is_empty()).then_some(chain)
    };
    // What the open chains leave is loops, each met first at its lowest vertex.
    open_ends.chain((0..vertices.len()).step_by(2)).filter_map(follow).collect()
}

/// For each end, the end of another edge that carries its chain on.
fn pair_ends(vertices: &[u32], points: &[DVec3], crossing: Option<f64>) -> Vec<Option<u32>> {
    let mut ends: Vec<(u32, u32)> = vertices.iter().copied().zip(0..).collect();
    ends.sort_unstable();
    let point = |end: u32| points[vertices[end as usize] as usize];
    let mut partners = vec![None; vertices.len()];
    let (mut ways, mut pairs) = (Vec::new(), Vec::new());
    let straight_enough = crossing.map(|angle| -libm::cos(angle));
    for meeting in ends.chunk_by(|one, other| one.0 == other.0) {
        pairs.clear();
        if let [(_, one), (_, other)] = *meeting {
            pairs.push((0., one, other));
        } else if let Some(most) = straight_enough.filter(|_| meeting.len() <= MAX_CROSSING_EDGES) {
            ways.clear();
            ways.extend(
                meeting.iter().map(|&(_, end)| (end, (point(end ^ 1) - point(end)).normalize())),
            );
            for (place, &(one, way)) in ways.iter().enumerate() {
                let cosines =
                    ways[..place].iter().map(|&(other, back)| (way.dot(back), one, other));
                pairs.extend(cosines.filter(|pair| pair.0 <= most));
            }
            pairs.sort_by(|one, other| one.0.total_cmp(&other.0));
        }
        for &(_, one, other) in &pairs {
            if partners[one as usize].is_none() && partners[other as usize].is_none() {
                (partners[one as usize], partners[other as usize]) = (Some(other), Some(one));
            }
        }
    }
    partners
}
