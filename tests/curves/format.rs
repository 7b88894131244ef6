//! The stored forms. The fixtures are version 1 for ever: they are never to be written again.

use irisgl::surface::mesh::Polygons;
use irisgl::surface::network::{Delta, Form, Network, Parameterization, is_network};

use crate::measure::{chords, furthest};
use crate::shapes::{ellipsoid, noise};

pub const OLD: &[u8] = include_bytes!("fixtures/v1-old.curves");
pub const NEW: &[u8] = include_bytes!("fixtures/v1-new.curves");
pub const DELTA: &[u8] = include_bytes!("fixtures/v1.delta");
pub const OLD_TEXT: &str = include_str!("fixtures/v1-old.txt");
pub const NEW_TEXT: &str = include_str!("fixtures/v1-new.txt");

pub fn fixture() -> Network {
    Network::parse(OLD).unwrap()
}

fn refusal(bytes: impl AsRef<[u8]>) -> String {
    Network::parse(bytes.as_ref()).unwrap_err().to_string()
}

/// Mends the length and the checksum, so that a change reaches the code behind them.
pub fn resealed(mut bytes: Vec<u8>) -> Vec<u8> {
    let Some(length) = bytes.len().checked_sub(13) else { return bytes };
    bytes[5..9].copy_from_slice(&(length as u32).to_le_bytes());
    let (content, checksum) = bytes.split_last_chunk_mut().unwrap();
    *checksum = crc32fast::hash(content).to_le_bytes();
    bytes
}

#[test]
fn version_1_is_still_read_and_written() {
    for (binary, text) in [(OLD, OLD_TEXT), (NEW, NEW_TEXT)] {
        assert_eq!(Network::parse(binary).unwrap().to_text(), text);
        assert_eq!(Network::parse(text.as_bytes()).unwrap().to_bytes(), binary);
        assert_eq!(
            [Form::of(binary), Form::of(text.as_bytes())],
            [Some(Form::Binary), Some(Form::Text)]
        );
    }
    assert_eq!(Delta::parse(DELTA).unwrap().apply(&fixture()).unwrap().to_bytes(), NEW);
    assert!(!is_network(b"v 0 0 0\n"));
}

#[test]
fn both_forms_hold_a_network_exactly_at_any_scale() {
    for (scale, decimals) in [(1., 5), (1., 12), (1e12, -7), (1e25, -20)] {
        let mut shape = ellipsoid();
        shape.points.iter_mut().for_each(|point| *point *= scale);
        let (network, _) = shape.build(|options| {
            (options.decimals, options.parameterization) =
                (Some(decimals), Parameterization::ChordLength);
        });
        assert_eq!(Network::parse(&network.to_bytes()).unwrap(), network);
        assert_eq!(Network::parse(network.to_text().as_bytes()).unwrap(), network);
    }
}

#[test]
fn any_damage_to_a_binary_file_is_refused() {
    for length in 3..OLD.len() {
        assert!(refusal(&OLD[..length]).starts_with("is cut short"));
    }
    for bit in 0..OLD.len() * 8 {
        let mut bytes = OLD.to_vec();
        bytes[bit / 8] ^= 1 << (bit % 8);
        assert!(bit < 72 || refusal(&bytes).contains("checksum"));
        assert!(Network::parse(&bytes).is_err());
    }
    assert!(refusal([OLD, b"\n"].concat()).starts_with("is damaged"));
    assert!(refusal([&OLD[..4], &[2], &OLD[5..]].concat()).starts_with("is version 2"));
    assert!(refusal(DELTA).starts_with("is a delta"));
    assert!(Delta::parse(OLD).unwrap_err().cause.starts_with("is a whole network"));
}

#[test]
fn a_body_that_is_accepted_is_the_only_spelling_of_its_network() {
    let mut random = noise(7);
    let mut accepted = 0;
    for _ in 0..20_000 {
        let mut bytes = OLD.to_vec();
        bytes[9 + (random() * (OLD.len() - 13) as f64) as usize] = (random() * 256.) as u8;
        let bytes = resealed(bytes);
        if let Ok(network) = Network::parse(&bytes) {
            assert_eq!(network.to_bytes(), bytes);
            assert!(network.bounds().is_some_and(|[least, most]| (least + most).is_finite()));
            accepted += 1;
        }
    }
    assert!(accepted > 100);
}

#[test]
fn too_many_points_are_refused_from_the_count_alone() {
    // No decimals, and 2²³ − 1 points.
    let bytes = resealed(b"\x89IGC\x01\x06\0\0\0\x80\0\0\x80\0\0....".to_vec());
    assert!(refusal(bytes).contains("more than 8000000 control points"));
}

#[test]
fn the_text_form_can_be_edited() {
    let moved =
        OLD_TEXT.replace("line -1.5 0 0  0 0 0\n", "").replace("end", "line -15e-1 0 0 0 0 0\nend");
    let edited =
        format!("\u{feff}# mine\n\n{moved}").replace(' ', "\t ").replace('\n', " # so\r\n");
    assert_eq!(Network::parse(edited.as_bytes()).unwrap(), fixture());
}

#[test]
fn a_bad_text_form_is_refused_with_its_line() {
    for (from, to, expected) in [
        ("curves 1", "curves 2", "line 1: is version 2"),
        ("decimals 2", "decimals 99", "line 2: decimals must be from -30 to 30"),
        ("-1.5", "-1.505", "line 3: \"-1.505\" has too many digits"),
        ("-1.5", "1e13", "line 3: a coordinate has more than 14 digits"),
        ("-1.5", "", "line 3: a line needs 6 numbers"),
        ("line", "lime", "line 3: \"lime\" is not line, spline or end"),
        ("spline 2", "spline 4", "line 9: the degree must be 1, 2 or 3"),
        ("  point 0.5 -1 0\n", "", "line 10: 2 points and 6 knots"),
        ("2 7", "7 2", "line 14: the inner knots must rise"),
        ("10 10\n", "10 11\n", "line 15: the first and last knots must come 4 times"),
        ("end\n", "", "line 21: is cut short"),
        ("end\n", "end\nend", "line 23: nothing may follow"),
    ] {
        let found = refusal(OLD_TEXT.replace(from, to));
        assert!(found.starts_with(expected), "{found}");
    }
}

#[test]
fn obj_polylines_follow_the_curves_and_share_their_ends() {
    let mut bytes = Vec::new();
    fixture().write_obj(&mut bytes).unwrap();
    let points = Polygons::parse(&bytes).unwrap().positions().to_vec();
    let text = String::from_utf8(bytes).unwrap();
    let vertex = |word: &str| points[word.parse::<usize>().unwrap() - 1];
    let lines = text.lines().filter_map(|line| line.strip_prefix("l "));
    let lines: Vec<Vec<_>> = lines.map(|line| line.split(' ').map(vertex).collect()).collect();
    let segments: Vec<_> = lines.iter().flat_map(|l| l.windows(2)).map(|p| [p[0], p[1]]).collect();
    assert!(furthest(chords(&fixture(), 100).as_flattened(), &segments) < 5e-4);
    assert_eq!((lines.len(), points.len()), (4, segments.len()), "one loop, so V = E");
}
