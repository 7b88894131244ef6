//! Turning one chain of points into lines and B-splines.
//!
//! Everything here is measured in grid steps. A curve is judged after it has been rounded to the
//! grid, so what is promised holds for what is stored.

mod approximate;
mod band;
mod chain;
mod cuts;
mod interpolate;
mod least_squares;
mod target;
mod track;

use super::grid::GridCurve;
use chain::Chain;

pub use chain::turn;
pub use cuts::CutRules;
pub use interpolate::Parameterization;

/// Curves, and how far the furthest of their vertices is from them.
#[derive(Default)]
pub struct Fitted {
    pub curves: Vec<GridCurve>,
    pub error: f64,
}

impl Fitted {
    fn add(&mut self, curve: GridCurve, error: f64) {
        self.curves.push(curve);
        self.error = self.error.max(error);
    }

    /// Adds straight lines from each of the vertices `kept` to the next.
    fn add_polyline(&mut self, chain: &Chain, kept: &[usize]) {
        let errors = kept.windows(2).map(|pair| chain.rounded_line_error(pair[0], pair[1]));
        let curve = GridCurve::polyline(kept.iter().map(|&vertex| chain.points[vertex]));
        self.add(curve, errors.fold(0., f64::max));
    }

    pub fn merge(mut self, other: Self) -> Self {
        self.curves.extend(other.curves);
        self.error = self.error.max(other.error);
        self
    }
}

/// How chains are fitted.
pub struct Fitter {
    pub rules: CutRules,
    pub parameterization: Parameterization,
}

impl Fitter {
    /// Fits two or more points, of which no two neighbours are the same.
    pub fn fit(&self, mut points: Vec<glam::DVec3>, out: &mut Fitted) {
        for stretch in self.rules.cut(&mut points) {
            let chain = Chain::new(&points[stretch.vertices]);
            match self.rules.tolerance {
                _ if stretch.straight => out.add_polyline(&chain, &[0, chain.last()]),
                Some(tolerance) => approximate::fit(&chain, tolerance, out),
                None => interpolate::fit(&chain, self.parameterization, self.rules.corner, out),
            }
        }
    }
}
