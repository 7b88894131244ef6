//! Gröbner bases, against SymPy's answers, which fixtures/remake.py makes.

use irisgl::surface::algebraic::{Error, Ideal, Polynomial, TermOrder, Work};

use crate::{fixture, polynomial};

fn list(text: &str) -> Vec<Polynomial> {
    text.split(',').map(polynomial).collect()
}

#[test]
fn random_ideals_have_sympys_bases_and_remainders() {
    let text = std::fs::read_to_string(fixture("ideals.txt")).unwrap();
    let cases: Vec<_> = text.lines().filter(|line| !line.starts_with('#')).collect();
    assert_eq!(cases.len(), 120);
    for case in cases {
        let [order, generators, basis, probe, remainder] =
            case.split(" | ").collect::<Vec<_>>()[..]
        else {
            panic!("{case}")
        };
        let order = match order {
            "lex" => TermOrder::Lex,
            "grlex" => TermOrder::Grlex,
            _ => TermOrder::Grevlex,
        };
        let (generators, probe, work) = (list(generators), polynomial(probe), &mut Work::default());
        let ideal = Ideal::new(&generators, order, work).unwrap();
        assert_eq!(ideal.basis(), list(basis), "{case}");
        assert_eq!(ideal.remainder(&probe, work).unwrap(), polynomial(remainder), "{case}");
        let multiple = &(&probe * &generators[0]) - &generators[1];
        assert!(ideal.contains(&multiple, work).unwrap(), "{case}");
    }
}

#[test]
fn the_zero_ideal_holds_only_zero() {
    let work = &mut Work::default();
    let ideal = Ideal::new(&list("0"), TermOrder::Lex, work).unwrap();
    assert_eq!(ideal.basis(), []);
    assert!(ideal.contains(&polynomial("0"), work).unwrap());
    assert!(!ideal.contains(&polynomial("x"), work).unwrap());
}

#[test]
fn past_the_limit_on_work_it_stops_and_says_so() {
    let hard = list("(x+2y+3z+1)^7 - x^3, (3x-y+z-2)^7 + y^2z, (x+5y-7z+3)^7 - xz");
    let error = Ideal::new(&hard, TermOrder::Lex, &mut Work::new(5_000_000)).unwrap_err();
    assert!(matches!(&error, Error::Limit(cause) if cause.contains("limit of 5000000 operations")));
}
