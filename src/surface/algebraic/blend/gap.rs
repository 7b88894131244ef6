//! The space between two cut surfaces, and whether a blend really crosses it.
//!
//! Tangency along both curves does not make a blend: it may touch each curve with a different sheet,
//! or have no real points in between. So the mesh is clipped to the gap and followed across.

use glam::DVec3;

use super::{Blend, Cut};
use crate::surface::Mesh;
use crate::surface::algebraic::facets::{Corner, MeshBuilder, clip, facets, subdivide};
use crate::surface::algebraic::polynomial::Rounded;
use crate::surface::algebraic::{Bounds, Error, MAX_DEGREE, Polynomial};

/// Half the sides of the cubes round the origin in which curves are looked for.
const REACHES: [f64; 10] = [0.0625, 0.25, 1., 4., 16., 64., 256., 1024., 4096., 16384.];

/// Newton's method starts from this many points along each side of the box.
const STARTS: usize = 8;

/// The two curves of a [`Blend`], found in space, and the region between their cutters.
pub struct Gap {
    pub(super) blend: Blend,
    pub(super) ends: [End; 2],
    bounds: Bounds,
}

pub(super) struct End {
    pub surface: Rounded,
    /// Positive on the side of the gap.
    cutter: Rounded,
    /// Some points of the curve.
    pub curve: Vec<DVec3>,
}

/// A blend's part in the gap.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Bridge {
    /// Whether one connected real sheet reaches from the first curve to the second.
    pub spans: bool,
    /// The sheets that do, or all of the surface in the gap if none does.
    pub mesh: Mesh,
}

impl Gap {
    /// Finds the curves inside `bounds`, or if none is given, finds a box that shows them well.
    pub fn find(blend: &Blend, bounds: Option<Bounds>) -> Result<Self, Error> {
        check_degree(blend)?;
        let mut ends = blend.cuts().map(End::new);
        let bounds = bounds.unwrap_or_else(|| frame(&ends));
        if bounds.dimensions()? < 3 {
            return Err(Error::invalid("a blend needs a box with some depth in z"));
        }
        for (end, which) in ends.iter_mut().zip(["first", "second"]) {
            end.curve = end.trace(bounds);
            if end.curve.is_empty() {
                let cause = format!(
                    "no curve was found where the {which} surface crosses its cutter; move the cutter, or give a box that holds the curve"
                );
                return Err(Error::NoSolution(cause));
            }
        }
        for (this, cut) in blend.cuts().into_iter().enumerate() {
            let sides =
                ends[1 - this].curve.iter().map(|&point| ends[this].cutter.value(point).signum());
            if sides.sum::<f64>() < 0. {
                ends[this].cutter = Rounded::new(&-&cut.cutter);
            }
        }
        Ok(Self { blend: blend.clone(), ends, bounds })
    }

    /// The box that everything is clipped to.
    pub fn bounds(&self) -> Bounds {
        self.bounds
    }

    /// The two surfaces, each without its part on the gap's side of its cutter.
    pub fn surfaces(&self, tolerance: f64) -> Result<[Mesh; 2], Error> {
        let [first, second] = [0, 1].map(|end| {
            let mesh = self.blend.cuts()[end].surface.mesh(self.bounds, tolerance)?;
            trim(&mesh, &self.ends[end].cutter, -1., tolerance)
        });
        Ok([first?, second?])
    }

    /// The part of `blend` between the cutters. Sheets closer than `tolerance` may count as one.
    pub fn bridge(&self, blend: &Polynomial, tolerance: f64) -> Result<Bridge, Error> {
        let mut mesh = blend.mesh(self.bounds, tolerance)?;
        for end in &self.ends {
            mesh = trim(&mesh, &end.cutter, 1., tolerance)?;
        }
        let [from_first, from_second] = self.ends.each_ref().map(|end| {
            let is_on = |surface: &Rounded, point| surface.distance(point) <= 1.5 * tolerance;
            reachable(&mesh, |point| is_on(&end.cutter, point) && is_on(&end.surface, point))
        });
        let mut across = MeshBuilder::default();
        for (triangle, &[corner, ..]) in facets(&mesh).zip(&mesh.triangles) {
            if from_first[corner as usize] && from_second[corner as usize] {
                across.add(triangle);
            }
        }
        let across = across.finish();
        let spans = !across.triangles.is_empty();
        Ok(Bridge { spans, mesh: if spans { across } else { mesh } })
    }
}

impl End {
    fn new(cut: &Cut) -> Self {
        Self {
            surface: Rounded::new(&cut.surface),
            cutter: Rounded::new(&cut.cutter),
            curve: Vec::new(),
        }
    }

    fn trace(&self, bounds: Bounds) -> Vec<DVec3> {
        let start = |number: usize| {
            let steps =
                [1, STARTS, STARTS * STARTS].map(|stride| (number / stride % STARTS) as f64);
            bounds.min + (bounds.max - bounds.min) * (DVec3::from(steps) + 0.5) / STARTS as f64
        };
        let points =
            (0..STARTS.pow(3)).filter_map(|number| self.settle(start(number), bounds.diagonal()));
        points.filter(|&point| point == point.clamp(bounds.min, bounds.max)).collect()
    }

    /// Newton's shortest steps to a point where the two surfaces cross at an angle.
    fn settle(&self, mut point: DVec3, size: f64) -> Option<DVec3> {
        for _ in 0..50 {
            let (a, b) = (self.surface.gradient(point), self.cutter.gradient(point));
            let along = a.cross(b);
            let miss = b * self.surface.value(point) - a * self.cutter.value(point);
            let step = miss.cross(along) / along.length_squared();
            point -= step;
            if step.length() < 1e-11 * size {
                return (a.normalize().cross(b.normalize()).length() > 1e-6).then_some(point);
            }
        }
        None
    }
}

fn check_degree(blend: &Blend) -> Result<(), Error> {
    let factor = |cut: &Cut| cut.surface.degree().max(2 * cut.cutter.degree());
    match factor(&blend.first) + factor(&blend.second) {
        ..=MAX_DEGREE => Ok(()),
        degree => Err(Error::Limit(format!(
            "these surfaces have blends of degree {degree}, past the limit of {MAX_DEGREE}"
        ))),
    }
}

/// A box round both curves with room to spare. Endless curves are shown near the origin.
fn frame(ends: &[End; 2]) -> Bounds {
    let seen = REACHES.into_iter().filter_map(|reach| {
        let curves = ends.each_ref().map(|end| end.trace(Bounds::cube(reach)));
        let extent = Bounds::around(curves.concat())
            .filter(|_| curves.iter().all(|curve| !curve.is_empty()))?;
        Some((extent, extent.min.abs().max(extent.max.abs()).max_element() < 0.75 * reach))
    });
    let seen: Vec<_> = seen.take(4).collect();
    let Some((extent, _)) = seen.iter().find(|(_, is_whole)| *is_whole).or(seen.first()) else {
        return Bounds::cube(REACHES[REACHES.len() - 1]);
    };
    let room = 0.35 * (extent.max - extent.min).max_element();
    Bounds { min: extent.min - room, max: extent.max + room }
}

/// Keeps the part of `mesh` where `cutter` has the sign of `side`. Edges near a curved cutter are
/// first split until it is as good as straight along them.
fn trim(mesh: &Mesh, cutter: &Rounded, side: f64, tolerance: f64) -> Result<Mesh, Error> {
    let split = |a: Corner, b: Corner| {
        let (middle, length) = ((a.0 + b.0) * 0.5, a.0.distance(b.0));
        let bend = cutter.value(middle) - (cutter.value(a.0) + cutter.value(b.0)) * 0.5;
        let is_bent = bend.abs() > 0.25 * tolerance * cutter.gradient(middle).length();
        let is_near = cutter.value(middle).abs()
            < length * cutter.gradient(middle).length() + 4. * bend.abs();
        (length > tolerance && is_bent && is_near).then_some(((middle, (a.1 + b.1) * 0.5), length))
    };
    let mut kept = MeshBuilder::default();
    subdivide(facets(mesh), split, |triangle| {
        kept.add(clip(&triangle, |at| side * cutter.value(at)))
    })?;
    Ok(kept.finish())
}

/// Which vertices can be reached along edges from one that `is_start`.
fn reachable(mesh: &Mesh, is_start: impl Fn(DVec3) -> bool) -> Vec<bool> {
    let mut neighbours = vec![Vec::new(); mesh.positions.len()];
    for &[a, b, c] in &mesh.triangles {
        for (from, to) in [(a, b), (b, c), (c, a)] {
            neighbours[from as usize].push(to as usize);
        }
    }
    let mut reached = vec![false; mesh.positions.len()];
    let mut waiting: Vec<_> =
        (0..reached.len()).filter(|&at| is_start(mesh.positions[at])).collect();
    while let Some(vertex) = waiting.pop() {
        reached[vertex] = true;
        waiting.append(&mut neighbours[vertex]);
    }
    reached
}
