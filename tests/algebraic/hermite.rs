//! Hermite families and shape control: Examples 4.1 to 4.4 of Bajaj, Chen and Evans.

use irisgl::surface::algebraic::{
    Bounds, Contact, Error, Family, Fraction, Joint, Polynomial, Shape, Work,
};

use crate::bernstein::EXAMPLE_FAMILY;
use crate::{TETRAHEDRON, cut, number, polynomial};

fn family(degree: u32, contacts: &[Contact]) -> Family {
    Family::new(degree, contacts, &mut Work::default()).unwrap()
}

fn fractions(texts: [&str; 3]) -> Box<[Fraction; 3]> {
    Box::new(texts.map(|text| text.parse().unwrap()))
}

fn point(position: [&str; 3], normal: Option<[&str; 3]>) -> Contact {
    Contact::Point(
        Box::new(position.map(number)),
        normal.map(|normal| Box::new(normal.map(number))),
    )
}

fn line_family() -> Family {
    family(2, &[Contact::Curve(fractions(["1 - t", "t", "0"]), Some(fractions(["0", "0", "1"])))])
}

/// The instance of Example 4.2: r1 = -4, r2 = 8, r3 = -1, r4 = 0, r5 = 1.
fn example_shape() -> Shape {
    Shape::new(line_family(), polynomial("-4(x + y - 1)^2 + 8z - z^2 + yz"), TETRAHEDRON).unwrap()
}

fn values(shape: &Shape) -> Vec<f64> {
    shape.weights().iter().map(|weight| weight.value).collect()
}

#[test]
fn example_4_1_is_a_family_of_five_parameters() {
    let found = line_family();
    assert_eq!(found.basis().len(), 5);
    for member in EXAMPLE_FAMILY.map(polynomial) {
        assert!(found.basis().contains(&member), "{member} is not in {found:?}");
    }
}

#[test]
fn example_4_2_has_the_printed_instance_and_invariants() {
    let shape = example_shape();
    assert_eq!(values(&shape), [-4., 4., 8., 4., 14., -4., 4., 12., -4., -4.]);
    let names: Vec<_> = shape.weights().iter().map(ToString::to_string).collect();
    let describe = |row: &Vec<_>| {
        let terms = names.iter().zip(row).filter(|(_, factor)| **factor != number("0"));
        terms.map(|(name, factor)| format!("{factor} {name}")).collect::<Vec<_>>().join(", ")
    };
    let invariants: Vec<_> =
        shape.invariants(&mut Work::default()).unwrap().iter().map(describe).collect();
    let printed = [
        "1 w000, 1 w010",
        "-1 w000, 1 w020",
        "1 w000, 1 w100",
        "-1 w000, 1 w110",
        "-1 w000, 1 w200",
    ];
    assert_eq!(invariants, printed);
}

#[test]
fn example_4_3_has_dimensions_0_0_2_and_9() {
    assert_eq!(
        [2, 3, 4, 5].map(|degree| family(degree, &Joint::contacts()).basis().len()),
        [0, 0, 2, 9]
    );
}

#[test]
fn example_4_3_is_the_same_from_rational_circles() {
    let (cosine, sine) = ("(1 - t^2)/(1 + t^2)", "2t/(1 + t^2)");
    let circles = [0, 1, 2].map(|turns| {
        let (mut position, mut normal) = ([cosine, sine, "2"], [cosine, sine, "0"]);
        position.rotate_left(turns);
        normal.rotate_left(turns);
        Contact::Curve(fractions(position), Some(fractions(normal)))
    });
    assert_eq!(family(4, &circles), family(4, &Joint::contacts()));
}

#[test]
fn example_4_3_reaches_the_origin_and_falls_into_three() {
    let mut joint = Joint::new();
    let topology = |joint: &Joint| {
        let topology = joint.mesh(0.03).unwrap().topology();
        (topology.components, topology.euler_characteristic())
    };
    assert_eq!(values(joint.shape())[0], -0.35);
    assert_eq!(topology(&joint), (1, -1), "a sphere with three holes");

    joint.shape_mut().pull(0, 0.35).unwrap();
    assert!(values(joint.shape())[0].abs() < 1e-9);
    joint.shape_mut().pull(0, 0.6).unwrap();
    assert_eq!(topology(&joint), (3, 3), "three caps");
    for contact in Joint::contacts() {
        let Contact::Tangent(end) = contact else { panic!() };
        assert!(end.is_touched_by(joint.shape().polynomial(), &mut Work::default()).unwrap());
    }
}

#[test]
fn example_4_4_moves_only_the_pulled_weight() {
    let mut shape = example_shape();
    shape.pull(2, -15.).unwrap();
    assert_eq!(values(&shape), [-4., 4., -7., 4., 14., -4., 4., 12., -4., -4.]);
}

#[test]
fn tied_weights_follow_and_free_ones_stay() {
    let mut shape = example_shape();
    shape.pull(0, 1.).unwrap();
    assert_eq!(values(&shape), [-3., 4., 8., 3., 14., -3., 3., 12., -3., -3.]);
}

#[test]
fn a_change_is_shared_out_with_the_least_norm() {
    // A plane through the tetrahedron's centre has weights that add up to zero.
    let planes = family(1, &[point(["1/2"; 3], None)]);
    let mut shape = Shape::new(planes, polynomial("x - y"), TETRAHEDRON).unwrap();
    shape.pull(0, 3.).unwrap();
    assert_eq!(values(&shape), [3., -1., -3., 1.]);
}

#[test]
fn impossible_requests_are_refused() {
    let mut shape =
        Shape::new(family(1, &[point(["0"; 3], None)]), polynomial("x"), TETRAHEDRON).unwrap();
    assert!(shape.pull(0, 1.).unwrap_err().to_string().contains("hold w000 at zero"));
    assert!(shape.pull(1, f64::NAN).is_err() && shape.pull(4, 1.).is_err());
    assert_eq!(shape.polynomial(), &polynomial("x"));
    assert!(Shape::new(line_family(), polynomial("x"), TETRAHEDRON).is_err());
    let none = Shape::new(family(3, &Joint::contacts()), Polynomial::default(), TETRAHEDRON);
    assert!(matches!(none, Err(Error::NoSolution(cause)) if cause.contains("raise the degree")));
}

#[test]
fn contacts_take_the_expected_number_of_dimensions() {
    let dimensions = |contact| family(2, &[contact]).basis().len();
    assert_eq!(dimensions(point(["1", "2", "3"], None)), 9);
    assert_eq!(dimensions(point(["1", "2", "3"], Some(["1", "0", "1/2"]))), 7);
    assert_eq!(dimensions(Contact::Curve(fractions(["t", "t^2", "t^3"]), None)), 3);
    assert_eq!(dimensions(Contact::Curve(fractions(["t", "1/t", "0"]), None)), 5);
    assert_eq!(dimensions(Contact::Through(cut("x^2 + y^2 = 1", "z"))), 5);
}

#[test]
fn least_squares_finds_a_target_that_is_in_the_family() {
    let quadrics = family(2, &[point(["1", "0", "0"], Some(["1", "0", "0"]))]);
    let sphere = polynomial("x^2 + y^2 + z^2 = 1").mesh(Bounds::cube(1.3), 0.01).unwrap();
    let miss = &quadrics.nearest(&sphere).unwrap() - &polynomial("(x^2 + y^2 + z^2 - 1)/2");
    assert!(miss.terms().all(|(_, size)| &size * &size < number("1e-8")), "{miss}");
}

#[test]
fn the_joint_starts_at_the_least_squares_member() {
    // By NumPy, from 20,000 random points of the sphere: the members are A + c(x² + y² + z² - 5)²,
    // where A has x³y but no x⁴, and the best has c = 1.064.
    let start = Joint::new().shape().polynomial().clone();
    let ratio = start.coefficient([4, 0, 0]) / start.coefficient([3, 1, 0]);
    assert!(number("1.05") < ratio && ratio < number("1.08"), "{ratio}");
}
