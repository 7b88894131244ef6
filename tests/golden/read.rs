//! Picture files. ImageMagick wrote the fixtures, from the pattern in [`pattern`].

use irisgl::Picture;
use irisgl::golden::{decode_picture, read_picture};

use crate::support::in_project;

pub const COLOR_FIXTURES: [&str; 7] = [
    "plain.rgb",
    "encoded.rgb",
    "deep.rgb",
    "alpha.rgb",
    "alpha.png",
    "deep-interlaced.png",
    "deep.ppm",
];

/// Wide enough that both kinds of run overflow their seven bits.
fn pattern() -> Vec<[u8; 3]> {
    let row = |y: u8| (0..140u8).map(move |x| [x.min(135), 40 * y, if x < 131 { 200 } else { x }]);
    (0..3).flat_map(row).collect()
}

pub fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(in_project("tests/golden/fixtures/pictures").join(name)).unwrap()
}

/// A file of 16-bit words: the start of a header, and what follows the header.
fn sgi(header: &[u16], body: &[u16], word: fn(u16) -> [u8; 2]) -> Vec<u8> {
    let mut words = header.to_vec();
    words.resize(256, 0);
    words.iter().chain(body).copied().flat_map(word).collect()
}

fn refusal(bytes: &[u8]) -> String {
    decode_picture(bytes).unwrap_err().cause
}

#[test]
fn every_format_gives_the_same_pixels() {
    let expected = Picture::from_pixels(140, 3, pattern()).unwrap();
    for name in COLOR_FIXTURES {
        assert_eq!(decode_picture(&fixture(name)).unwrap(), expected, "{name}");
    }
}

#[test]
fn a_bw_file_is_grey() {
    let expected: Vec<_> = pattern().iter().map(|[red, ..]| [*red; 3]).collect();
    assert_eq!(decode_picture(&fixture("red.bw")).unwrap().pixels(), expected);
}

#[test]
fn a_ppm_may_be_text_with_comments_and_another_maximum() {
    let text = "P3\r\n# two\r\n2 1\r\n15\r\n15 0 0\r\n0 5 15\r\n";
    let marked = format!("\u{feff}{text}");
    let utf16: Vec<_> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for file in [text.as_bytes(), marked.as_bytes(), &utf16] {
        assert_eq!(decode_picture(file).unwrap().pixels(), [[255, 0, 0], [0, 85, 255]]);
    }
}

#[test]
fn deep_runs_read_the_same_in_either_byte_order() {
    let header = [474, 0x0102, 2, 3, 1, 1];
    let runs = [2, 0xffff, 0x81, 0x8080, 0];
    let big = sgi(&header, &[&[0, 520, 0, 10][..], &runs].concat(), u16::to_be_bytes);
    let little = sgi(&header, &[&[520, 0, 10, 0][..], &runs].concat(), u16::to_le_bytes);
    for file in [big, little] {
        assert_eq!(decode_picture(&file).unwrap().pixels(), [[255; 3], [255; 3], [128; 3]]);
    }
}

#[test]
fn two_bytes_may_hold_fewer_bits() {
    for white in [255, 1023, 4095, 65535] {
        let header = [474, 0x0002, 2, 3, 1, 1, 0, 0, 0, white];
        let file = sgi(&header, &[white, white / 3, 0], u16::to_be_bytes);
        assert_eq!(decode_picture(&file).unwrap().pixels(), [[255; 3], [85; 3], [0; 3]]);
    }
}

#[test]
fn bad_files_are_refused_with_the_cause() {
    let sgi = |header: &[u16], body: &[u16]| sgi(header, body, u16::to_be_bytes);
    let mut indexed = fixture("plain.rgb");
    indexed[107] = 2;
    for (bytes, cause) in [
        (&b""[..], "is empty"),
        (b"GIF89a", "is not a PNG, PPM or SGI picture"),
        (b"version https://git-lfs.github.com/spec/v1\n", "git lfs pull"),
        (b"P6 0 7 255\n", "PPM"),
        (b"P6 8193 4096 255\n", "8193×4096 is over the limit"),
        (&sgi(&[474, 0x0101, 3, 65535, 65535, 3], &[]), "over the limit"),
        (&sgi(&[474, 0x0001, 3, 0, 5, 3], &[]), "no pixels"),
        (&sgi(&[474, 0x0003, 3, 1, 1, 3], &[]), "header is damaged"),
        (&sgi(&[474, 0x0101, 2, 3, 1, 1], &[0, 520, 0, 2, 0x0401]), "do not add up"),
        (&sgi(&[474, 0x0101, 2, 3, 1, 1], &[0, 520, 0, 3, 0x0201, 0]), "do not add up"),
        (&indexed, "colour indices"),
    ] {
        assert!(refusal(bytes).contains(cause), "{} should say {cause}", refusal(bytes));
    }
    assert!(read_picture("absent.png").unwrap_err().to_string().starts_with("absent.png: "));
}

#[test]
fn a_file_cut_short_is_never_taken_for_a_picture() {
    for name in COLOR_FIXTURES.into_iter().filter(|name| *name != "alpha.rgb") {
        let whole = fixture(name);
        for length in 0..whole.len() - 24 {
            assert!(decode_picture(&whole[..length]).is_err(), "{name} cut to {length}");
        }
    }
}
