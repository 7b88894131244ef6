//! Which borders of a model's patches run together.
//!
//! Borders are numbered four to a patch. Each lies on a *host* border, perhaps itself: the first
//! of several equal ones, or the long one at a T-junction. Vertices are exchanged as parameters
//! of the host.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::cell::Cell;
use super::weld::Welder;
use crate::spline::{Curve, Patch};
use crate::surface::patches::Model;

/// Two parameters on a border that are closer than this stand for one vertex.
pub const SAME_PARAMETER: f64 = 1e-7;
/// No real model has more different borders at one corner. The cap keeps the search linear.
const MAX_CANDIDATES: usize = 32;
/// For each side, anticlockwise: the axis it runs along, and the other parameter's value.
const SIDES: [(usize, f64); 4] = [(0, 0.), (1, 1.), (0, 1.), (1, 0.)];

/// The stretch of its host that a border covers, backwards if it runs the other way.
#[derive(Clone, Copy)]
struct Stretch {
    host: u32,
    range: [f64; 2],
}

pub struct Seams(Vec<Stretch>);

/// The vertices on shared borders, as (host, parameter), sorted.
pub struct Marks(Vec<(u32, f64)>);

struct Search<'a> {
    model: &'a Model,
    welder: Welder,
    /// The numbers of the two corners of each border.
    ends: Vec<[u32; 2]>,
    stretches: Vec<Stretch>,
}

fn side_curve(patch: &Patch, side: usize) -> Curve {
    match SIDES[side] {
        (0, v) => patch.curve_along_u(v),
        (_, u) => patch.curve_along_v(u),
    }
}

impl Seams {
    pub fn find(model: &Model, mut welder: Welder) -> Self {
        let corners = |patch: Patch| {
            let [a, b, c, d] =
                Cell([[0., 1.]; 2]).corners().map(|[u, v]| welder.weld(patch.point(u, v)));
            [[a, b], [b, c], [d, c], [a, d]]
        };
        let ends: Vec<_> = model.patches().flat_map(corners).collect();
        let alone = (0..ends.len() as u32).map(|host| Stretch { host, range: [0., 1.] });
        let mut search = Search { model, welder, ends, stretches: alone.collect() };
        let unmatched = search.match_equal_borders();
        search.match_t_junctions(&unmatched);
        Self(search.stretches)
    }

    /// Pairs of patches that share a border, and whether they wind opposite ways.
    pub fn neighbours(&self) -> impl Iterator<Item = (usize, usize, bool)> {
        self.0.iter().enumerate().map(|(border, stretch)| {
            let host = stretch.host as usize;
            let same_way = (border % 4 < 2) == (host % 4 < 2);
            (border / 4, host / 4, same_way == (stretch.range[0] < stretch.range[1]))
        })
    }

    pub fn marks(&self, cells: &[Vec<Cell>]) -> Marks {
        let mut marks = Vec::new();
        for (border, &Stretch { host, range: [start, end] }) in self.0.iter().enumerate() {
            let (axis, level) = SIDES[border % 4];
            let touching =
                cells[border / 4].iter().filter(|cell| cell.0[1 - axis].contains(&level));
            let on_host = touching.flat_map(|cell| cell.0[axis]).map(|t| start + (end - start) * t);
            marks.extend(on_host.filter(|&t| is_inside(t)).map(|t| (host, t)));
        }
        marks.par_sort_unstable_by_key(|&(host, t)| (host, t.to_bits()));
        marks.dedup_by(|next, kept| next.0 == kept.0 && next.1 - kept.1 <= SAME_PARAMETER);
        Marks(marks)
    }

    /// The (u, v) of every vertex that any patch has on the borders of this one.
    pub fn border_vertices(&self, patch: usize, marks: &Marks) -> impl Iterator<Item = [f64; 2]> {
        SIDES.into_iter().enumerate().flat_map(move |(side, (axis, level))| {
            let Stretch { host, range: [start, end] } = self.0[4 * patch + side];
            let [from, to] = [start.min(end) + SAME_PARAMETER, start.max(end) - SAME_PARAMETER]
                .map(|t| marks.0.partition_point(|&mark| mark < (host, t)));
            let along =
                marks.0[from..to.max(from)].iter().map(move |m| (m.1 - start) / (end - start));
            along.map(move |t| if axis == 0 { [t, level] } else { [level, t] })
        })
    }
}

fn is_inside(t: f64) -> bool {
    t > SAME_PARAMETER && t < 1. - SAME_PARAMETER
}

impl Search<'_> {
    fn curve(&self, border: u32) -> Curve {
        side_curve(&self.model.patch(border as usize / 4), border as usize % 4)
    }

    /// Whether `guest` is this stretch of `host`. Cubics that agree at four points are equal.
    fn covers(&self, host: &Curve, [start, end]: [f64; 2], guest: &Curve) -> bool {
        let agree =
            |t: f64| self.welder.same(host.point(start + (end - start) * t), guest.point(t));
        [0.25, 0.75, 0., 1.].into_iter().all(agree)
    }

    /// Returns the borders that have no equal.
    fn match_equal_borders(&mut self) -> Vec<u32> {
        let corners = |ends: [u32; 2]| (ends[0].min(ends[1]), ends[0].max(ends[1]));
        let mut order: Vec<_> = self.ends.iter().map(|&ends| corners(ends)).zip(0_u32..).collect();
        order.par_sort_unstable();
        let mut unmatched = Vec::new();
        let mut hosts: Vec<(u32, Curve, bool)> = Vec::new();
        for group in order.chunk_by(|a, b| a.0 == b.0) {
            for &(_, border) in group {
                let curve = self.curve(border);
                if self.covers(&curve, [0., 0.], &curve) {
                    continue; // collapsed to a point
                }
                let host = hosts.iter_mut().rev().take(MAX_CANDIDATES).find_map(|host| {
                    let mut ways = [[0., 1.], [1., 0.]].into_iter();
                    let range = ways.find(|&range| self.covers(&host.1, range, &curve))?;
                    host.2 = true;
                    Some(Stretch { host: host.0, range })
                });
                match host {
                    Some(stretch) => self.stretches[border as usize] = stretch,
                    None => hosts.push((border, curve, false)),
                }
            }
            unmatched.extend(hosts.drain(..).filter(|host| !host.2).map(|host| host.0));
        }
        unmatched
    }

    /// Walks along each unmatched border from both ends, over the shorter ones that follow it.
    fn match_t_junctions(&mut self, unmatched: &[u32]) {
        let mut at_corner: FxHashMap<u32, Vec<u32>> = FxHashMap::default();
        for &border in unmatched {
            for corner in self.ends[border as usize] {
                at_corner.entry(corner).or_default().push(border);
            }
        }
        let mut taken = vec![false; self.ends.len()];
        for &host in unmatched {
            if self.stretches[host as usize].host != host {
                continue;
            }
            let curve = self.curve(host);
            for (end, heading) in [(0, 1.), (1, -1.)] {
                let (mut corner, mut t) = (self.ends[host as usize][end], end as f64);
                while let Some((guest, range)) = at_corner[&corner]
                    .iter()
                    .take(MAX_CANDIDATES)
                    .filter(|&&guest| guest / 4 != host / 4 && !taken[guest as usize])
                    .find_map(|&guest| {
                        Some((guest, self.follow(&curve, t, heading, guest, corner)?))
                    })
                {
                    self.stretches[guest as usize] = Stretch { host, range };
                    (taken[guest as usize], taken[host as usize]) = (true, true);
                    let far = usize::from(self.ends[guest as usize][0] == corner);
                    (corner, t) = (self.ends[guest as usize][far], range[far]);
                }
            }
        }
    }

    /// The stretch of `host` that `guest` covers, if it leaves `corner`, at `t`, along it.
    fn follow(
        &self,
        host: &Curve,
        t: f64,
        heading: f64,
        guest: u32,
        corner: u32,
    ) -> Option<[f64; 2]> {
        let near = f64::from(self.ends[guest as usize][0] != corner);
        let curve = self.curve(guest);
        // A stretch of a cubic is as much slower as it is shorter.
        let guess =
            t + heading * curve.derivative(near, 1).length() / host.derivative(t, 1).length();
        let tangent = host.derivative(guess, 1);
        let correction =
            (curve.point(1. - near) - host.point(guess)).dot(tangent) / tangent.length_squared();
        let far = if correction.is_finite() { guess + correction } else { guess };
        let range = if near == 0. { [t, far] } else { [far, t] };
        let on_host = (-SAME_PARAMETER..=1. + SAME_PARAMETER).contains(&far);
        (on_host && (far - t) * heading > SAME_PARAMETER && self.covers(host, range, &curve))
            .then_some(range)
    }
}
