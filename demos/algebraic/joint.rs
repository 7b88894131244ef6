//! The quartic that joins three cylinders. One Bernstein weight is pulled to and fro; the others
//! follow, so that the surface stays tangent to the cylinders even as it falls apart.

use irisgl::glam::dvec3;
use irisgl::surface::algebraic::{Error, Joint};
use irisgl::*;

use super::{COPPER, STEEL};

const TOLERANCE: f64 = 0.008;

pub fn run() {
    super::open_window("Three cylinders and their joint");
    animate().expect("the joint is within every limit");
    gexit();
}

fn animate() -> Result<(), Error> {
    let (start, cylinders) = (Joint::new(), Joint::cylinders(TOLERANCE / 4.)?);
    for phase in (0..3600).step_by(30).cycle() {
        let mut joint = start.clone();
        joint.shape_mut().pull(0, 0.9 * f64::from(gl_sincos(phase).0))?;
        let mesh = joint.mesh(TOLERANCE)?;
        super::begin_frame();
        let meshes = [(&cylinders, STEEL), (&mesh, COPPER)];
        super::draw(dvec3(6., -10.5, 6.), dvec3(0.8, 0.8, 0.8), &meshes);
        super::caption(&format!("w000 = {:5.2}", joint.shape().weights()[0].value));
        swapbuffers();
        if super::wants_to_quit() {
            break;
        }
    }
    Ok(())
}
