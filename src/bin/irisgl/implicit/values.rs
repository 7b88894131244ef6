//! Boxes, corners and lists of expressions, as `implicit` and `blend` take them.

use std::str::FromStr;

use irisgl::glam::DVec3;
use irisgl::surface::algebraic::{Bounds, Rational, SyntaxError, parse_number};
use num_traits::ToPrimitive;

/// Reads one expression. A fault is reported as `WHAT, column N: …`.
pub fn expression<T: FromStr<Err = SyntaxError>>(what: &str, text: &str) -> Result<T, String> {
    text.parse().map_err(|error| format!("{what}, {error}"))
}

pub fn exact_number(text: &str) -> Result<Rational, String> {
    parse_number(text).map_err(|error| format!("`{:.40}`: {}", text.trim(), error.cause))
}

pub fn number(text: &str) -> Result<f64, String> {
    Ok(exact_number(text)?.to_f64().unwrap_or(f64::NAN))
}

fn numbers(text: &str) -> Result<Vec<f64>, String> {
    text.split(',').map(number).collect()
}

/// A box, or a rectangle in the plane z = 0.
pub fn bounds(text: &str) -> Result<Bounds, String> {
    let [x0, x1, y0, y1, z0, z1] = match numbers(text)?[..] {
        [x0, x1, y0, y1] => [x0, x1, y0, y1, 0., 0.],
        [x0, x1, y0, y1, z0, z1] => [x0, x1, y0, y1, z0, z1],
        _ => return Err("give X0,X1,Y0,Y1,Z0,Z1, or X0,X1,Y0,Y1 for a rectangle".into()),
    };
    Ok(Bounds { min: DVec3::new(x0, y0, z0), max: DVec3::new(x1, y1, z1) })
}

pub fn ranges(text: &str) -> Result<[[f64; 2]; 2], String> {
    match numbers(text)?[..] {
        [s0, s1, t0, t1] => Ok([[s0, s1], [t0, t1]]),
        _ => Err("give S0,S1,T0,T1".into()),
    }
}

/// The corners of a triangle in the plane, or of a tetrahedron.
pub fn corners<const N: usize>(text: &str) -> Result<[DVec3; N], String> {
    let misfit = || format!("give {N} corners of {} coordinates, with `;` between them", N - 1);
    let corner = |text| match (&numbers(text)?[..], N) {
        (&[x, y], 3) => Ok(DVec3::new(x, y, 0.)),
        (&[x, y, z], 4) => Ok(DVec3::new(x, y, z)),
        _ => Err(misfit()),
    };
    let corners: Vec<_> = text.split(';').map(corner).collect::<Result<_, _>>()?;
    corners.try_into().map_err(|_| misfit())
}
