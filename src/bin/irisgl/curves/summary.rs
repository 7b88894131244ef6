//! The figures that `irisgl curves` prints.

use std::io::Write;
use std::path::Path;

use crate::names::counted;
use irisgl::surface::mesh::Polygons;
use irisgl::surface::network::{Delta, EdgeChoice, Network, Options, Report, VertexOrder};

/// Rows of a label and its figures.
#[derive(Default)]
pub struct Summary(Vec<(&'static str, String)>);

impl Summary {
    pub fn mesh(
        &mut self,
        path: &Path,
        mesh: &Polygons,
        size: usize,
        report: &Report,
        options: &Options,
    ) {
        let (faces, vertices) = (counted(mesh.faces().len(), "face"), report.vertices);
        self.0.push((
            "mesh",
            format!("{}: {size} bytes, {vertices} vertices, {faces}", path.display()),
        ));
        let which = match (options.edges, report.choice) {
            _ if mesh.faces().len() == 0 => "polylines",
            (EdgeChoice::Sharp, EdgeChoice::Sharp) => "sharp or boundary",
            (EdgeChoice::Sharp, _) => "all, as none is sharp",
            _ => "all",
        };
        self.0.push(("edges", format!("{} of {} ({which})", report.kept_edges, report.edges)));
        if options.order != VertexOrder::Connectivity || options.skip_threshold.is_some() {
            let (stray, missing) = (report.stray_edges, report.missing_edges);
            self.0.push(("mistakes", format!("{stray} stray, {missing} missing")));
        }
    }

    pub fn network(&mut self, path: &Path, network: &Network, size: usize) {
        let (mut lines, mut splines, mut points) = (0, 0, 0);
        for curve in network.curves() {
            points += curve.points().len();
            match curve.degree() {
                1 => lines += curve.points().len() - 1,
                _ => splines += 1,
            }
        }
        let [lines, splines] = [counted(lines, "line"), counted(splines, "B-spline")];
        let (path, version) = (path.display(), network.fingerprint());
        self.0.push(("network", format!("{path}: {size} bytes, version {version:08x}")));
        self.0.push(("curves", format!("{lines}, {splines}, {points} control points")));
    }

    pub fn comparison(&mut self, mesh_size: usize, size: usize, report: &Report) {
        let (error, polylines) = (report.largest_error, report.polyline_bytes);
        let share = three_digits(100. * error / report.diagonal);
        self.0.extend([
            ("saving", saving(size, mesh_size)),
            ("largest error", format!("{} ({share}% of the diagonal)", three_digits(error))),
            (
                "as polylines",
                format!("{polylines} bytes (saving {})", saving(polylines, mesh_size)),
            ),
        ]);
    }

    pub fn delta(&mut self, path: &Path, delta: &Delta, size: usize, new: &Network) {
        let (added, removed, whole) =
            (delta.added_count(), delta.removed_count(), new.to_bytes().len());
        let unchanged = new.curves().len() - added;
        self.0.extend([
            ("delta", format!("{}: {size} bytes, against {whole} for the whole", path.display())),
            ("curves", format!("{added} added, {removed} removed, {unchanged} unchanged")),
        ]);
    }

    pub fn print(&self) {
        for (label, figures) in &self.0 {
            // The file is written by now, so a closed pipe is no failure.
            let _ = writeln!(std::io::stdout(), "{label:14} {figures}");
        }
    }
}

/// Rounded down, so that it never claims 100%.
fn saving(size: usize, original: usize) -> String {
    format!("{:.2}%", (1e4 * (1. - size as f64 / original as f64)).floor() / 100.)
}

fn three_digits(number: f64) -> String {
    let short = format!("{number:.2e}");
    match short.parse::<f64>() {
        Ok(rounded) if rounded == 0. || (1e-6..1e9).contains(&rounded) => rounded.to_string(),
        _ => short,
    }
}
