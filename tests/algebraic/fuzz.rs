//! Damaged equations, files of weights and shards are read or refused, and what is read can be
//! contoured. `IRISGL_FUZZ_ROUNDS` raises the number of cases.

use irisgl::surface::algebraic::{Bounds, Contouring, Fraction, Polynomial, Spline};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::rounds::fuzz_rounds;
use crate::{TORUS, fixture, seeded};

const SNIPPETS: &[&str] = &[
    "",
    "0",
    "-",
    "^",
    "^9",
    "(",
    ")",
    "/",
    "=",
    "x",
    "t",
    ".",
    "e",
    "1e300",
    "1e-300",
    "²",
    "\n",
    " ",
    "#",
    "\0",
    "é",
    "99999999999999999999",
    "degree 20",
    "corner 0 0 0\n",
    "weight 0 0 0 1\n",
];

/// Replaces short stretches of `text` with snippets.
fn damaged(text: String) -> impl Strategy<Value = String> {
    let edits = prop::collection::vec((any::<Index>(), 0..4usize, select(SNIPPETS)), 1..4);
    edits.prop_map(move |edits| {
        let mut characters: Vec<_> = text.chars().collect();
        for (place, length, snippet) in edits {
            let start = place.index(characters.len() + 1);
            characters.splice(start..characters.len().min(start + length), snippet.chars());
        }
        characters.into_iter().collect()
    })
}

fn fixture_text(name: &str) -> String {
    std::fs::read_to_string(fixture(name)).unwrap()
}

proptest! {
    #![proptest_config(seeded(fuzz_rounds(200)))]

    #[test]
    fn equations(text in prop_oneof![damaged(TORUS.into()), damaged("2t/(1 + s^2) - 0.5e1".into())]) {
        let columns = 1..=text.chars().count() + 1;
        if let Err(error) = text.parse::<Fraction>() {
            prop_assert!(columns.contains(&error.column) && error.to_string().ends_with('^'));
        }
        match text.parse::<Polynomial>() {
            Ok(polynomial) if polynomial.degree() <= 6 => {
                let square = Bounds { max: Bounds::cube(4.).max.with_z(0.), min: Bounds::cube(4.).min.with_z(0.) };
                if let Ok(contour) = Spline::in_box(&polynomial, square).and_then(|it| it.contour(0.1)) {
                    prop_assert!(contour.curves.iter().flatten().all(|at| at.abs().max_element() <= 4.));
                }
            }
            Ok(_) => {}
            Err(error) => prop_assert!(columns.contains(&error.column)),
        }
    }

    #[test]
    fn files_of_weights(
        text in prop_oneof![damaged(fixture_text("v1-curve.bb")), damaged(fixture_text("v1-surface.bb"))]
    ) {
        match text.parse::<Spline>() {
            Ok(spline) => {
                prop_assert_eq!(&spline.to_string().parse::<Spline>().unwrap(), &spline);
                if let Ok(contour) = spline.contour(spline.bounds().diagonal()) {
                    prop_assert!(contour.mesh.positions.iter().all(|point| point.is_finite()));
                }
            }
            Err(error) => prop_assert!(error.line.is_none_or(|line| line <= text.lines().count() + 1)),
        }
    }

    /// The checksum is mended, so that the damage reaches the reader.
    #[test]
    fn shards(place in prop_oneof![24..120usize, 0..1usize << 20], value: u8) {
        let mut bytes = std::fs::read(fixture("v1-1-of-2.shard")).unwrap();
        let content = bytes.len() - 4;
        bytes[place % content] = value;
        let checksum = crc32fast::hash(&bytes[..content]);
        bytes[content..].copy_from_slice(&checksum.to_le_bytes());
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, bytes).unwrap();
        match Contouring::merge(&[file.path(), &fixture("v1-2-of-2.shard")]) {
            Ok(contour) => {
                prop_assert!(contour.mesh.positions.iter().all(|point| point.is_finite()));
                prop_assert!(contour.mesh.normals.as_flattened().iter().all(|normal| normal.is_finite()));
            }
            Err(error) => prop_assert!(error.path.is_some() || error.cause.contains("missing"), "{error}"),
        }
    }
}
