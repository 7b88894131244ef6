//! Saves a surface or plane curve, and says what it is.

use std::collections::HashMap;
use std::io::{self, Write};
use std::path::PathBuf;

use irisgl::figure::{self, Options, PALETTE};
use irisgl::files::{FileError, write_whole, write_whole_with};
use irisgl::glam::DVec3;
use irisgl::surface::Mesh;
use irisgl::surface::algebraic::{Bounds, Contour, Contouring, Spline};

use super::{Failure, values};
use crate::names::{counted, has_extension};
use crate::progress::Progress;
use crate::render::FigureArguments;

const GREY: [u8; 3] = PALETTE[7];

#[derive(clap::Args)]
pub struct Accuracy {
    /// How far the mesh may be from the surface [default: 1/1000 of the box's diagonal]
    #[arg(long, value_name = "T", value_parser = values::number, allow_hyphen_values = true)]
    tolerance: Option<f64>,
}

impl Accuracy {
    pub fn within(&self, bounds: Bounds) -> f64 {
        self.tolerance.unwrap_or(bounds.diagonal() / 1000.)
    }

    /// A plane curve costs little, and its corners show, so by default it is made finer.
    pub fn contouring(&self, spline: &Spline) -> Result<Contouring, Failure> {
        let is_finer = spline.is_plane_curve() && self.tolerance.is_none();
        let tolerance = self.within(spline.bounds()) / if is_finer { 10. } else { 1. };
        Ok(Contouring::new(spline, tolerance)?)
    }
}

#[derive(clap::Args)]
pub struct Output {
    /// The file to write: .png, .svg, .obj or .stl [default: only describe the result]
    #[arg(short = 'o', long = "output", value_name = "FILE")]
    pub path: Option<PathBuf>,
    #[command(flatten)]
    pub figure: FigureArguments,
}

impl Output {
    /// Refuses a name that cannot be written, before any work is done.
    pub fn check(&self) -> Result<(), FileError> {
        self.path.as_deref().map_or(Ok(()), figure::check_output)
    }

    /// Saves the weights if the name ends in `.bb`, and else the contour.
    pub fn save_spline(&self, spline: &Spline, accuracy: &Accuracy) -> Result<(), Failure> {
        if let Some(path) = self.path.as_ref().filter(|path| has_extension(path, "bb")) {
            write_whole(path, spline.to_string().as_bytes())?;
            let [one, many] = match spline.is_plane_curve() {
                true => ["triangle", "triangles"],
                false => ["tetrahedron", "tetrahedra"],
            };
            let count = spline.simplices().len();
            self.report(&format!("{count} {}", if count == 1 { one } else { many }));
            return Ok(());
        }
        self.check()?;
        let progress = Progress::new();
        let contour = accuracy.contouring(spline)?.run(|done| progress.show("contouring", done))?;
        drop(progress);
        self.save_contour(&contour)
    }

    pub fn save_contour(&self, contour: &Contour) -> Result<(), Failure> {
        let place = contour.doubtful.first().map(|&point| {
            let axes = if contour.border.is_empty() { 3 } else { 2 };
            let digits = point.to_array().map(|x| format!("{:.3}", (x * 1e3).round() / 1e3 + 0.));
            format!("({})", digits[..axes].join(", "))
        });
        if !contour.curves.is_empty() {
            self.save_curves(contour)?;
        } else if !contour.mesh.triangles.is_empty() {
            self.save_mesh(&contour.mesh, place.is_none())?;
        } else {
            let mend = place.map_or("try another --box".into(), |place| {
                format!("it only touches zero near {place}")
            });
            return Err(format!("the polynomial does not change sign in the domain; {mend}").into());
        }
        if let Some(place) = place {
            eprintln!(
                "irisgl: the shape is unproved near {place}, and in {} in all: \
                 there is a singular point, or detail finer than the tolerance",
                counted(contour.doubtful.len(), "cell")
            );
        }
        Ok(())
    }

    /// The genus is given only if the topology `is_proved`.
    pub fn save_mesh(&self, mesh: &Mesh, is_proved: bool) -> Result<(), FileError> {
        if let Some(path) = &self.path {
            figure::save_meshes(&[(mesh, self.figure.color())], &self.figure.options(), path)?;
        }
        let topology = mesh.topology();
        let genus = topology.components as i64 - topology.euler_characteristic() / 2;
        let kind = match (topology.is_closed(), is_proved) {
            (true, true) => format!("closed, genus {genus}"),
            (true, false) => "closed".into(),
            (false, _) => "open".into(),
        };
        let (triangles, parts) = (topology.triangles, topology.components);
        self.report(&format!(
            "{}, {}, {kind}",
            counted(triangles, "triangle"),
            counted(parts, "part")
        ));
        Ok(())
    }

    fn save_curves(&self, Contour { curves, border, .. }: &Contour) -> Result<(), FileError> {
        match &self.path {
            Some(path) if has_extension(path, "stl") => {
                let cause = "an STL file cannot hold curves; write .svg, .png or .obj";
                return Err(FileError::new(cause).in_file(path));
            }
            Some(path) if has_extension(path, "obj") => {
                write_whole_with(path, |out| write_polylines(curves, out))?;
            }
            Some(path) => {
                let from_above =
                    Options { azimuth: 0., elevation: 90., up: None, ..self.figure.options() };
                let border: Vec<_> = border.iter().map(|ends| ends.to_vec()).collect();
                let groups = [(&border[..], GREY), (&curves[..], self.figure.color())];
                figure::save_polylines(&groups, &from_above, path)?;
            }
            None => {}
        }
        let closed = curves.iter().filter(|curve| curve.first() == curve.last()).count();
        self.report(&format!("{}, {closed} closed", counted(curves.len(), "curve")));
        Ok(())
    }

    pub fn report(&self, summary: &str) {
        match &self.path {
            Some(path) => println!("{}: {summary}", path.display()),
            None => println!("{summary} (add -o FILE to save it)"),
        }
    }
}

/// OBJ, in which a loop ends on the number of its first vertex.
fn write_polylines(curves: &[Vec<DVec3>], out: &mut dyn Write) -> io::Result<()> {
    let mut numbers = HashMap::new();
    for curve in curves {
        let mut statement = String::from("l");
        for point in curve.iter().map(|&point| point + 0.) {
            let next = numbers.len() + 1;
            let number = *numbers.entry(point.to_array().map(f64::to_bits)).or_insert(next);
            if number == next {
                writeln!(out, "v {} {} 0", point.x, point.y)?;
            }
            statement += &format!(" {number}");
        }
        writeln!(out, "{statement}")?;
    }
    Ok(())
}
