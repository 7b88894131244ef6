//! A network as OBJ polylines, for programs that know no B-splines.

use std::io::{self, Write};

use glam::DVec3;
use rustc_hash::FxHashMap;

use super::{BSpline, Network};

/// How far a polyline may be from its curve, as a share of the network's diagonal.
const FLATNESS: f64 = 1e-4;

impl Network {
    /// Writes an `l` statement for each curve, within 0.01% of the diagonal of it. Curves that
    /// meet at their ends share a vertex.
    pub fn write_obj(&self, out: &mut dyn Write) -> io::Result<()> {
        let flatness = self.bounds().map_or(0., |[least, most]| least.distance(most) * FLATNESS);
        let places = (2. - libm::log10(flatness)).clamp(0., 40.) as usize;
        let places = places.max(self.decimals().max(0) as usize);
        writeln!(out, "# irisgl: {} curves", self.curves.len())?;
        let mut ends = FxHashMap::default();
        let mut written = 0_usize;
        for curve in self.curves() {
            let points = flatten(&curve, flatness);
            let mut statement = String::from("l");
            for (place, point) in points.iter().enumerate() {
                let number = match place == 0 || place == points.len() - 1 {
                    true => *ends.entry(point.to_array().map(f64::to_bits)).or_insert(written + 1),
                    false => written + 1,
                };
                if number > written {
                    writeln!(
                        out,
                        "v {:.places$} {:.places$} {:.places$}",
                        point.x, point.y, point.z
                    )?;
                    written = number;
                }
                statement += &format!(" {number}");
            }
            writeln!(out, "{statement}")?;
        }
        Ok(())
    }
}

fn flatten(curve: &BSpline, flatness: f64) -> Vec<DVec3> {
    if curve.degree() == 1 {
        return curve.points().to_vec();
    }
    let mut points = vec![curve.points()[0]];
    for cubic in curve.beziers() {
        // A chord over a parameter step h is within h²/8 of the largest second derivative.
        let bend = cubic.derivative(0., 2).length().max(cubic.derivative(1., 2).length());
        let steps = (bend / 8. / flatness).sqrt().ceil().clamp(1., 1000.) as u32;
        points.extend((1..steps).map(|step| cubic.point(f64::from(step) / f64::from(steps))));
        points.push(cubic.points[3]);
    }
    points
}
