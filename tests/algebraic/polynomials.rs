//! Reading and printing polynomials.

use irisgl::surface::algebraic::{Fraction, Polynomial};
use proptest::prelude::*;

use crate::{number, polynomial, seeded};

#[test]
fn polynomials_are_read_as_people_type_them() {
    for (typed, meant) in [
        ("x^2 + y**2 + z² = 1", "x^2 + y^2 + z^2 - 1"),
        ("2xy - 3 x z", "2*x*y - 3*x*z"),
        ("1/2x + y/3 - .25", "1/2*x + 1/3*y - 1/4"),
        ("x^2y", "x^2*y"),
        ("-x^2", "-x^2"),
        ("2^3^2 x", "512*x"),
        ("(x+1)(x-1)", "x^2 - 1"),
        ("[2(X − Y)]^2 == {z}", "4*x^2 - 8*x*y + 4*y^2 - z"),
        ("1.5e2x + 1E-2 × y·z", "1/100*y*z + 150*x"),
        ("x - -y * -2", "x - 2*y"),
        ("x¹⁰ + 3.", "x^10 + 3"),
        ("\tx^(1+1)/(4 - 2)\n", "1/2*x^2"),
        ("x = x", "0"),
        ("x^0", "1"),
    ] {
        assert_eq!(polynomial(typed).to_string(), meant, "{typed}");
    }
}

#[test]
fn a_syntax_error_names_its_column_and_cause() {
    let deep = "(".repeat(5000);
    let long = "(x+y+z+1)^20 + ".repeat(2000) + "1";
    for (typed, column, cause) in [
        ("", 1, "missing at the end"),
        ("x^2 + * y", 7, "missing before `*`"),
        ("x² + sin(y)", 6, "`sin` is unknown"),
        ("x2 + y", 2, "x^2 is a power"),
        ("2(x + 1", 2, "never closed"),
        ("x + 1)", 6, "never opened"),
        ("(x + 1]", 7, "`)` is missing"),
        ("x = y = z", 7, "one too many"),
        ("y = 1/x", 7, "multiply both sides"),
        ("x/(1-1)", 3, "zero"),
        ("x^-1", 3, "whole number"),
        ("x^0.5", 3, "whole number"),
        ("x^y", 3, "whole number"),
        ("0,5x", 2, "decimals"),
        ("x < 1", 3, "`<`"),
        ("x^21", 3, "limit of 20"),
        ("9^9^9", 3, "whole number"),
        ("(9^999)^999", 9, "8192 bits"),
        ("1e99999999999", 1, "1000 digits"),
        (&deep, 101, "nested"),
    ] {
        let error = typed.parse::<Polynomial>().unwrap_err();
        assert_eq!(error.column, column, "{error}");
        assert!(error.cause.contains(cause), "{error}");
    }
    assert!(long.parse::<Polynomial>().unwrap_err().cause.contains("too long"));
}

#[test]
fn the_mark_stands_under_the_fault() {
    let error = "x² + * y".parse::<Polynomial>().unwrap_err().to_string();
    assert_eq!(error, "column 6: a number or variable is missing before `*`\n  x² + * y\n       ^");
    let error = format!("{}?", "x + ".repeat(100)).parse::<Polynomial>().unwrap_err().to_string();
    let lines: Vec<_> = error.lines().collect();
    assert_eq!(lines[1].find('?'), lines[2].find('^'));
}

#[test]
fn values_and_derivatives_are_exact() {
    let cubic = polynomial("x^2 y/3 - 5z^3 + 1/7");
    assert_eq!(cubic.value(&["3", "1/2", "-1"].map(number)), number("93/14"));
    assert_eq!(cubic.gradient(), ["2xy/3", "x^2/3", "-15z^2"].map(polynomial));
}

#[test]
fn fractions_add_over_a_common_denominator() {
    let sum: Fraction = "1/s + u/(2v)".parse().unwrap();
    assert_eq!((sum.numerator, sum.denominator), (polynomial("2y + x^2"), polynomial("2xy")));
}

pub fn any_polynomial(most_power: u32) -> impl Strategy<Value = Polynomial> {
    let term = ([0..=most_power, 0..=most_power, 0..=most_power], -20..20, 1..8);
    prop::collection::vec(term, 0..8).prop_map(|terms| {
        let exact = |(powers, top, bottom)| (powers, number(&format!("{top}/{bottom}")));
        Polynomial::from_terms(terms.into_iter().map(exact))
    })
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn what_is_printed_reads_back(original in any_polynomial(6)) {
        prop_assert_eq!(polynomial(&original.to_string()), original);
    }

    #[test]
    fn any_text_is_read_or_refused_at_a_column_in_it(text in "[-+*/^=()xyze0-9.² ]{0,24}") {
        if let Err(error) = text.parse::<Polynomial>() {
            prop_assert!((1..=text.chars().count() + 1).contains(&error.column));
        }
    }
}
