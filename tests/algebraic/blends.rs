//! Blends: the cone and cylinder of Leach's report, and its theorem.

use irisgl::surface::algebraic::{
    Blend, CATALOGUE, Complexity, Error, Gap, Ideal, Polynomial, TermOrder, Work,
};

use crate::{cut, number, polynomial};

const CYLINDER: &str = "y^2 + z^2 = 1";

fn from_cylinder_to(surface: &str) -> Blend {
    Blend { first: cut(CYLINDER, "x"), second: cut(surface, "x - 2") }
}

fn cone(m: &str, a: &str) -> Blend {
    from_cylinder_to(&format!("y^2 + z^2 = (({m})(x - ({a})))^2"))
}

fn gap(blend: &Blend) -> Gap {
    Gap::find(blend, None).unwrap()
}

fn turned(radius: &str) -> Polynomial {
    polynomial(&format!("y^2 + z^2 - ({radius})^2"))
}

/// Whether it is tangent along both curves, and whether it spans the gap.
fn verdict(gap: &Gap, blend: &Polynomial) -> (bool, bool) {
    let bridge = gap.bridge(blend, gap.bounds().diagonal() / 500.).unwrap();
    (gap.is_tangent(blend, &mut Work::default()).unwrap(), bridge.spans)
}

#[test]
fn the_cone_and_cylinder_have_the_checked_figures() {
    let (blend, half) = (cone("1/2", "-3"), number("1/2"));
    let gap = gap(&blend);
    for (made, figures, expected) in [
        // In r², it is (r² - 1)(r² - (x + 3)²/4) = (x(x - 2))²: one root is inside the cylinder and
        // one outside the cone for every x, so neither sheet crosses from one to the other.
        (blend.hoffmann_hopcroft(&half), (4, 14, [3, 3, 3], [8, 5, 5]), (true, false)),
        (blend.warren(&half), (4, 11, [3, 3, 3], [8, 3, 3]), (true, true)),
        (blend.as_misprinted().warren(&half), (4, 11, [3, 3, 3], [8, 3, 3]), (false, false)),
        (gap.revolution(), (6, 8, [5, 1, 1], [5, 1, 1]), (true, true)),
    ] {
        let made = made.unwrap();
        let Complexity { degree, terms, gradient_degrees, gradient_terms, .. } =
            Complexity::of(&made);
        assert_eq!((degree, terms, gradient_degrees, gradient_terms), figures, "{made}");
        assert_eq!(verdict(&gap, &made), expected, "{made}");
    }
}

#[test]
fn the_shape_is_a_convex_combination() {
    let blend = from_cylinder_to("y^2 + z^2 = 4");
    let (f, g, h, k) = ("(y^2 + z^2 - 1)", "(y^2 + z^2 - 4)", "x", "(x - 2)");
    let warren = |shape| blend.warren(&number(shape));
    assert_eq!(warren("1/2").unwrap(), polynomial(&format!("{f}{k}^2 + {g}{h}^2")));
    assert_eq!(warren("1/4").unwrap(), polynomial(&format!("3/2{f}{k}^2 + 1/2{g}{h}^2")));
    let expected = polynomial(&format!("1/5{f}{g} - 9/5({h}{k})^2"));
    assert_eq!(blend.hoffmann_hopcroft(&number("0.9")).unwrap(), expected);
    assert!(["0", "1", "-2"].into_iter().all(|shape| warren(shape).is_err()));
}

#[test]
fn the_cubic_has_the_corrected_coefficients() {
    assert_eq!(gap(&cone("1/2", "-3")).revolution().unwrap(), turned("-x^3/4 + 7x^2/8 + 1"));
    let wider = from_cylinder_to("y^2 + z^2 = 4");
    assert_eq!(gap(&wider).revolution().unwrap(), turned("-x^3/4 + 3x^2/4 + 1"));
    assert_eq!(gap(&from_cylinder_to(CYLINDER)).revolution().unwrap(), turned("1"));
    for (m, a) in [("1", "-1"), ("2/3", "1/7"), ("3", "-5/2"), ("1/2", "-1")] {
        let (cubic, square) =
            (format!("(1 + {m}*({a}) - {m})/4"), format!("(4*{m} - 3 - 3*{m}*({a}))/4"));
        assert_eq!(
            gap(&cone(m, a)).revolution().unwrap(),
            turned(&format!("{cubic} x^3 + {square} x^2 + 1"))
        );
    }
}

#[test]
fn the_reports_theorem_holds_only_for_its_misprinted_ideal() {
    for blend in [cone("1/2", "-3"), cone("1", "-1"), from_cylinder_to("y^2 + z^2 = 4")] {
        let revolution = gap(&blend).revolution().unwrap();
        let is_member = |blend: &Blend| {
            let work = &mut Work::default();
            let ideal = Ideal::new(&blend.warren_generators(), TermOrder::Grevlex, work).unwrap();
            ideal.contains(&revolution, work).unwrap()
        };
        assert!(is_member(&blend) && !is_member(&blend.as_misprinted()));
    }
}

#[test]
fn a_ball_round_a_cylinder_on_a_plane_sweeps_a_torus_of_degree_4() {
    let gap =
        gap(&Blend { first: cut("x^2 + y^2 = 1", "z = 1"), second: cut("z", "x^2 + y^2 = 4") });
    let torus = gap.rolling_ball().unwrap();
    assert_eq!(torus, polynomial("(x^2 + y^2 + (z - 1)^2 + 3)^2 = 16(x^2 + y^2)"));
    assert_eq!((torus.degree(), verdict(&gap, &torus)), (4, (true, true)));
    // Pappus: a quarter circle whose centroid is 2 - 2/π from the axis.
    let (pi, area) = (std::f64::consts::PI, gap.bridge(&torus, 0.01).unwrap().mesh.area());
    assert!((area / (pi * pi * (2. - 2. / pi)) - 1.).abs() < 0.01, "{area}");
    assert!(matches!(gap.revolution(), Err(Error::NoSolution(_))));
}

#[test]
fn it_says_when_no_ball_fits() {
    // The normals meet at (0, 6.5), which is 5.5 from (0, 1) and √20 from (2, 2.5).
    let error = gap(&cone("1/2", "-3")).rolling_ball().unwrap_err().to_string();
    assert_eq!(
        error,
        "no ball fits: the normals meet 5.5000 from the first curve but 4.4721 from the second"
    );
    let error = gap(&from_cylinder_to("y^2 + z^2 = 4")).rolling_ball().unwrap_err().to_string();
    assert!(error.contains("parallel"));
}

#[test]
fn a_ball_on_the_axis_is_its_own_sweep() {
    let blend = Blend {
        first: cut("y^2 + z^2 = 25", "x"),
        second: cut("y^2 + z^2 = (25 - 3x)^2/16", "x = 3"),
    };
    assert_eq!(gap(&blend).rolling_ball().unwrap(), polynomial("x^2 + y^2 + z^2 = 25"));
}

#[test]
fn the_common_axis_may_lie_anywhere() {
    let moved =
        ["(2x + y + 2z)/3 - 5", "(x + 2y - 2z)/3 + 1", "(2x - 2y - z)/3 - 1/2"].map(polynomial);
    let mut blend = cone("1/2", "-3");
    for cut in [&mut blend.first, &mut blend.second] {
        (cut.surface, cut.cutter) = (cut.surface.substitute(&moved), cut.cutter.substitute(&moved));
    }
    assert_eq!(gap(&blend).revolution().unwrap(), turned("-x^3/4 + 7x^2/8 + 1").substitute(&moved));
    let askew = from_cylinder_to("(y - 1)^2 + z^2 = 4");
    assert!(gap(&askew).revolution().unwrap_err().to_string().contains("no common axis"));
}

#[test]
fn an_irrational_circle_is_met_to_within_rounding() {
    let gap = gap(&from_cylinder_to("(x - 3)^2 + y^2 + z^2 = 4"));
    assert_eq!(verdict(&gap, &gap.revolution().unwrap()), (true, true));
    assert!(!verdict(&gap, &turned("1 + x^2/4")).0);
}

#[test]
fn a_blend_with_no_real_points_in_the_middle_does_not_span() {
    // The second surface has no real points for x from 1/2 to 3/2.
    let blend = from_cylinder_to("y^2 + z^2 = 4(x - 1)^2 - 1");
    let gap = gap(&blend);
    assert_eq!(verdict(&gap, &blend.warren(&number("0.9")).unwrap()), (true, false));
    assert_eq!(verdict(&gap, &blend.warren(&number("0.1")).unwrap()), (true, true));
}

#[test]
fn a_blend_that_is_singular_along_a_curve_is_not_tangent() {
    let blend = from_cylinder_to(CYLINDER);
    let crossed = blend.hoffmann_hopcroft(&number("1/2")).unwrap();
    assert!(!gap(&blend).is_tangent(&crossed, &mut Work::default()).unwrap());
}

#[test]
fn a_cutter_that_misses_is_reported() {
    let error = Gap::find(&from_cylinder_to("x^2 + y^2 + z^2 = 1"), None).err().unwrap();
    assert!(error.to_string().contains("the second surface"));
}

#[test]
fn every_surface_of_the_catalogue_blends_with_its_neighbour() {
    for (number_in_list, pair) in CATALOGUE.windows(2).enumerate() {
        let blend = pair[0].paired_with(&pair[1], number_in_list % 2 == 0);
        let (gap, half) = (gap(&blend), number("1/2"));
        for made in [blend.warren(&half), blend.hoffmann_hopcroft(&half)] {
            assert!(gap.is_tangent(&made.unwrap(), &mut Work::default()).unwrap(), "{pair:?}");
        }
    }
}
