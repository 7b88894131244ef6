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
    let straight_enough = crossing.map(|angle| -libm::cos(angle));
    for meeting in ends.chunk_by(|one, other| one.0 == other.0) {
        let pairs = match (meeting.len(), straight_enough) {
            (2, _) => vec![[0, 1]],
            (3..=MAX_CROSSING_EDGES, Some(most)) => {
                let ways =
                    meeting.iter().map(|&(_, end)| (point(end ^ 1) - point(end)).normalize());
                straightest_pairs(&ways.collect::<Vec<_>>(), most)
            }
            _ => continue,
        };
        for [one, other] in pairs.into_iter().map(|pair| pair.map(|place| meeting[place].1)) {
            (partners[one as usize], partners[other as usize]) = (Some(other), Some(one));
        }
    }
    partners
}

/// Pairs the directions out of a vertex that are most nearly opposite, with a cosine up to `most`.
fn straightest_pairs(ways: &[DVec3], most: f64) -> Vec<[usize; 2]> {
    let cosine = |[one, other]: [usize; 2]| ways[one].dot(ways[other]);
    let mut pairs: Vec<[usize; 2]> = Vec::with_capacity(ways.len() / 2);
    let mut free: Vec<usize> = (0..ways.len()).collect();
    loop {
        let choices = (0..free.len()).flat_map(|i| (0..i).map(move |j| [j, i]));
        let choices = choices.map(|pair| (cosine(pair.map(|place| free[place])), pair));
        let Some((_, [j, i])) = choices.min_by(|one, other| one.0.total_cmp(&other.0)) else {
            break;
        };
        pairs.push([free.remove(i), free.remove(j)]);
    }
    // Where two lines that bend alike cross, the straightest way leads from one into the other.
    for (i, j) in (0..pairs.len()).flat_map(|i| (0..i).map(move |j| (i, j))) {
        let ([a, b], [c, d]) = (pairs[i], pairs[j]);
        for swapped in [[[a, c], [b, d]], [[a, d], [b, c]]] {
            let [one, other] = swapped.map(cosine);
            if one.max(other) <= most && one + other < cosine(pairs[i]) + cosine(pairs[j]) {
                [pairs[i], pairs[j]] = swapped;
            }
        }
    }
    pairs.retain(|&pair| cosine(pair) <= most);
    pairs
}
