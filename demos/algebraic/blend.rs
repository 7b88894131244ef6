//! A cylinder and a cone, and four tries at joining them.

use std::error::Error;

use irisgl::glam::dvec3;
use irisgl::surface::algebraic::{Blend, Cut, Gap, parse_number};
use irisgl::*;

use super::{COPPER, STEEL};

const TOLERANCE: f64 = 0.006;

pub fn run() {
    super::open_window("A cylinder blended with a cone");
    animate().expect("the blends are within every limit");
    gexit();
}

fn animate() -> Result<(), Box<dyn Error>> {
    let blend = Blend {
        first: Cut { surface: "y^2 + z^2 = 1".parse()?, cutter: "x".parse()? },
        second: Cut { surface: "y^2 + z^2 = (x + 3)^2/4".parse()?, cutter: "x - 2".parse()? },
    };
    let gap = Gap::find(&blend, None)?;
    let [cylinder, cone] = gap.surfaces(TOLERANCE)?;
    let mut panels = Vec::new();
    for (name, surface) in [
        ("Hoffmann-Hopcroft", blend.hoffmann_hopcroft(&parse_number("1/2")?)?),
        ("Warren", blend.warren(&parse_number("1/2")?)?),
        ("Warren, shape 0.1", blend.warren(&parse_number("0.1")?)?),
        ("Revolution", gap.revolution()?),
    ] {
        let bridge = gap.bridge(&surface, TOLERANCE)?;
        let flaw = if bridge.spans { "" } else { ": tangent, but in two sheets" };
        panels.push((format!("{name}{flaw}"), bridge.mesh));
    }

    for phase in (0..3600).step_by(15).cycle() {
        let eye = dvec3(-3. + 5. * f64::from(gl_sincos(phase).0), -17., 4.);
        super::begin_frame();
        for (place, (name, bridge)) in (0..).zip(&panels) {
            let (left, bottom) = (place % 2 * 450, 350 - place / 2 * 350);
            viewport(left, left + 449, bottom, bottom + 349);
            let meshes = [(&cylinder, STEEL), (&cone, STEEL), (bridge, COPPER)];
            super::draw(eye, dvec3(1., 0., 0.), &meshes);
            super::caption(name);
        }
        swapbuffers();
        if super::wants_to_quit() {
            break;
        }
    }
    Ok(())
}
