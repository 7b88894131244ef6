//! Bernstein form, and its file.

use irisgl::glam::DVec3;
use irisgl::surface::algebraic::{Bounds, Polynomial, Rational, Simplex, Spline};
use proptest::prelude::*;

use crate::polynomials::any_polynomial;
use crate::{TETRAHEDRON, fixture, number, polynomial, seeded};

/// The multipliers of r1 to r5 in the family of Example 4.1.
pub const EXAMPLE_FAMILY: [&str; 5] = ["x^2 + 2xy - 2x + y^2 - 2y + 1", "z", "z^2", "xz", "yz"];

#[test]
fn example_4_1_has_all_ten_weights_as_printed() {
    // The multipliers of r1 to r5 in each weight.
    let printed = [
        ([0, 0, 0], [1, 0, 0, 0, 0]),
        ([0, 0, 1], [1, 1, 0, 0, 0]),
        ([0, 0, 2], [1, 2, 4, 0, 0]),
        ([0, 1, 0], [-1, 0, 0, 0, 0]),
        ([0, 1, 1], [-1, 1, 0, 0, 2]),
        ([0, 2, 0], [1, 0, 0, 0, 0]),
        ([1, 0, 0], [-1, 0, 0, 0, 0]),
        ([1, 0, 1], [-1, 1, 0, 2, 0]),
        ([1, 1, 0], [1, 0, 0, 0, 0]),
        ([2, 0, 0], [1, 0, 0, 0, 0]),
    ];
    for (r, member) in EXAMPLE_FAMILY.into_iter().enumerate() {
        let simplex = Simplex::from_power(&polynomial(member), 2, &TETRAHEDRON).unwrap();
        let found: Vec<_> = simplex.indices().zip(simplex.weights().to_vec()).collect();
        assert_eq!(
            found,
            printed.map(|(index, row)| (index, Rational::from_integer(row[r].into())))
        );
    }
}

/// The defining sum, at the barycentric coordinates (1, 2, 3, 4)/10.
fn bernstein_sum(simplex: &Simplex) -> Rational {
    let factorial = |n: u32| Rational::from_integer((1..=u64::from(n)).product::<u64>().into());
    let term = |([i, j, k], weight): ([u32; 3], &Rational)| {
        let steps = [simplex.degree() - i - j - k, i, j, k];
        let shares = ["0.1", "0.2", "0.3", "0.4"].map(number);
        let factors = shares.iter().zip(steps).map(|(share, n)| share.pow(n as i32) / factorial(n));
        weight * factorial(simplex.degree()) * factors.product::<Rational>()
    };
    simplex.indices().zip(simplex.weights()).map(term).sum()
}

fn any_tetrahedron() -> impl Strategy<Value = [DVec3; 4]> {
    let corner = || [-40..40, -40..40, -40..40].prop_map(|at| DVec3::from(at.map(f64::from)) / 8.);
    [corner(), corner(), corner(), corner()]
        .prop_filter("flat", |[a, b, c, d]| (b - a).dot((c - a).cross(d - a)) != 0.)
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn conversions_keep_the_polynomial(
        original in any_polynomial(2), first in any_tetrahedron(), second in any_tetrahedron()
    ) {
        let moved = Simplex::from_power(&original, 6, &first).unwrap().over(&second).unwrap();
        let tenfold = second[0] + 2. * second[1] + 3. * second[2] + 4. * second[3];
        let point = tenfold.to_array().map(|tenfold| number(&format!("{tenfold}/10")));
        prop_assert_eq!(bernstein_sum(&moved), original.value(&point));
        prop_assert_eq!(moved.to_power(), original);
    }
}

#[test]
fn a_triangle_off_the_origin_converts_both_ways() {
    let cubic = polynomial("y^2 = x^3 - x/3");
    let corners = [DVec3::new(1., 2., 0.), DVec3::new(-3., 0.5, 0.), DVec3::new(2., -1., 0.)];
    let simplex = Simplex::from_power(&cubic, 3, &corners).unwrap();
    assert_eq!(simplex.weights()[0], number("10/3"));
    assert_eq!(simplex.to_power(), cubic);
}

#[test]
fn flat_and_misfitting_simplices_are_refused() {
    let refusal = |degree, corners: &[DVec3]| {
        Simplex::from_power(&polynomial("xy"), degree, corners).unwrap_err().to_string()
    };
    assert!(
        refusal(2, &[DVec3::ZERO, DVec3::X, DVec3::Y, DVec3::X + DVec3::Y]).contains("one plane")
    );
    assert!(refusal(2, &[DVec3::ZERO, DVec3::X, DVec3::Z]).contains("z = 0"));
    assert!(refusal(2, &[DVec3::NAN, DVec3::X, DVec3::Y, DVec3::Z]).contains("coordinates"));
    assert!(refusal(1, &TETRAHEDRON).contains("cannot hold"));
    assert!(refusal(21, &TETRAHEDRON).contains("1 to 20"));
}

#[test]
fn version_1_files_are_read() {
    let surface = Spline::read(fixture("v1-surface.bb")).unwrap();
    let pieces: Vec<Polynomial> = surface.simplices().iter().map(Simplex::to_power).collect();
    assert_eq!(pieces, ["x^2 + y^2 + z^2 - 1", "x^2 + y^2 - 1 + z^3/2"].map(polynomial));
    let curve = Spline::read(fixture("v1-curve.bb")).unwrap();
    assert_eq!(curve.simplices()[0].to_power(), polynomial("x^2 + y^2 - 1"));
}

#[test]
fn pieces_of_different_degrees_are_sewn() {
    let topology =
        Spline::read(fixture("v1-surface.bb")).unwrap().contour(0.002).unwrap().mesh.topology();
    assert_eq!((topology.components, topology.euler_characteristic()), (1, 1));
    assert!(topology.is_consistently_wound());
}

#[test]
fn what_is_written_reads_back() {
    let bounds = Bounds { min: DVec3::new(-0.1, -1., 1e-7), max: DVec3::new(1. / 3., 0.7, 2.) };
    let spline = Spline::in_box(&polynomial("x^3/7 - yz + 0.1"), bounds).unwrap();
    assert_eq!(spline.to_string().parse::<Spline>().unwrap(), spline);
}

#[test]
fn a_bad_file_is_refused_at_its_line() {
    let good = "irisgl-implicit 1\ntriangle degree 1\ncorner 0 0\ncorner 1 0\ncorner 0 1\n\
                weight 0 0 -1\nweight 0 1 1\nweight 1 0 1\n";
    for (old, new, line, cause) in [
        ("implicit 1", "implicit 2", 1, "version 2"),
        ("irisgl-implicit 1\n", "", 1, "starts with"),
        ("degree 1", "degree 99", 2, "1 to 20"),
        ("corner 1 0", "corner 1", 4, "2 coordinates"),
        ("corner 1 0", "corner 0 2", 2, "one line"),
        ("corner 1 0", "corner 1e999 0", 2, "coordinates"),
        ("corner 1 0\n", "", 2, "2 of its 3 corners"),
        ("weight 0 1 1", "weight 0 0 1", 7, "twice"),
        ("weight 0 1 1", "weight 1 1 1", 7, "at most 1"),
        ("weight 0 1 1", "weight 0 1 0,5", 7, "decimals"),
        ("weight 0 1 1", "weight 0 1 nan", 7, "a number is needed"),
        ("weight 0 1 1", "wieght 0 1 1", 7, "expected"),
        ("weight 0 1 1\n", "", 2, "lacks `weight 0 1`"),
    ] {
        let error = good.replace(old, new).parse::<Spline>().unwrap_err();
        assert_eq!(error.line, Some(line), "{error}");
        assert!(error.cause.contains(cause), "{error}");
    }
}
