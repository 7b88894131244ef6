//! Implicit patches, Hermite families and blends, against values worked out independently.

#![cfg(feature = "cli")]

mod bernstein;
mod blends;
mod command;
mod contours;
mod fuzz;
mod groebner;
mod hermite;
mod parametric;
mod polynomials;
#[path = "../shared/rounds.rs"]
mod rounds;
mod shards;
#[path = "../shared/tools.rs"]
mod tools;

use std::path::PathBuf;

use irisgl::glam::DVec3;
use irisgl::surface::algebraic::{Cut, Polynomial, Rational, parse_number};

/// The tetrahedron of Bajaj, Chen and Evans's Example 4.1: P000, Pn00, P0n0, P00n.
const TETRAHEDRON: [DVec3; 4] =
    [DVec3::ZERO, DVec3::new(2., 0., 0.), DVec3::new(0., 2., 0.), DVec3::new(0., 0., 2.)];

/// Radii 2 and 1.
const TORUS: &str = "(x^2 + y^2 + z^2 + 3)^2 = 16(x^2 + y^2)";

fn polynomial(text: &str) -> Polynomial {
    text.parse().unwrap_or_else(|error| panic!("{error}"))
}

fn number(text: &str) -> Rational {
    parse_number(text).unwrap()
}

fn cut(surface: &str, cutter: &str) -> Cut {
    Cut { surface: polynomial(surface), cutter: polynomial(cutter) }
}

fn fixture(name: &str) -> PathBuf {
    [env!("CARGO_MANIFEST_DIR"), "tests/algebraic/fixtures", name].iter().collect()
}

/// The same cases on every run.
fn seeded(cases: u32) -> proptest::test_runner::Config {
    proptest::test_runner::Config {
        cases,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1993),
        failure_persistence: None,
        ..Default::default()
    }
}
