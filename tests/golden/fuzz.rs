//! Damaged pictures and suites are read or refused, and never crash. `IRISGL_FUZZ_ROUNDS` sets the
//! number of rounds.

use std::cell::Cell;

use irisgl::golden::decode_picture;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{RngSeed, TestRunner};

use crate::read::{COLOR_FIXTURES, fixture};
use crate::rounds::fuzz_rounds;
use crate::suite_file::VERSION_1;
use crate::support::{Folder, in_project};

const WORDS: &str = "0 1 -1 255 256 65535 65536 4294967296 99999999999999999999 0x7f 1.5 nan TRUE \
    False 1986-12-01 \n \r \t # \" ' ''' \"\"\" \\ \\u0000 [ ] [[ ]] { } = , . é İ \u{feff} \
    [[CASE]] [defaults] P1 P2 P3 P4 P5 P7";

/// Damages a sample in a few places, and has `is_read` say whether it still passes.
fn fuzz(samples: Vec<Vec<u8>>, usual_rounds: u32, is_read: impl Fn(&[u8]) -> bool) {
    let cases = fuzz_rounds(usual_rounds);
    let words: Vec<Vec<u8>> = WORDS.split(' ').map(Into::into).collect();
    let patch = prop_oneof![select(words), prop::collection::vec(any::<u8>(), 0..3)];
    // Headers and tables of offsets are at the start, so damage is more likely there.
    let reach = select(&[24, 600, usize::MAX][..]);
    let damage = (reach, any::<Index>(), prop::option::of(0..12usize), patch);
    let read = Cell::new(0);
    let (rng_seed, failure_persistence) = (RngSeed::Fixed(1), None);
    let config = ProptestConfig { cases, rng_seed, failure_persistence, ..Default::default() };
    let files = (select(samples), prop::collection::vec(damage, 1..4));
    let outcome = TestRunner::new(config).run(&files, |(mut bytes, damage)| {
        for (reach, place, cut, patch) in damage {
            let start = place.index(reach.min(bytes.len() + 1));
            let end = bytes.len().min(start + cut.unwrap_or(patch.len()));
            bytes.splice(start..end, patch);
        }
        read.set(read.get() + u32::from(is_read(&bytes)));
        Ok(())
    });
    outcome.unwrap();
    assert!((1..cases).contains(&read.get()), "{} of {cases} were read", read.get());
}

#[test]
fn pictures() {
    let small: [&[u8]; 5] = [
        b"P1 3 2 1 0 1 0 1 0\n",
        b"P3\n# text\n2 1\n15\n15 0 0\n0 5 15\n",
        b"P4 9 2\n\x12\x80\x34\x00",
        b"P5 2 2 1000\n\x00\x01\x02\x03\x03\xe8\x00\x00",
        b"P7\nWIDTH 1\nHEIGHT 1\nDEPTH 4\nMAXVAL 255\nTUPLTYPE RGB_ALPHA\nENDHDR\nabcd",
    ];
    let samples = COLOR_FIXTURES.into_iter().chain(["red.bw"]).map(fixture);
    fuzz(samples.chain(small.map(Vec::from)).collect(), 2000, |bytes| {
        decode_picture(bytes).inspect(|picture| assert!(!picture.pixels().is_empty())).is_ok()
    });
}

#[test]
fn suites() {
    let folder = Folder::new();
    let commented = std::fs::read_to_string(in_project(VERSION_1)).unwrap();
    let bare = commented.split_inclusive('\n').filter(|line| !line.starts_with('#'));
    fuzz(vec![bare.collect::<String>().into(), commented.into()], 200, |bytes| {
        folder.write("fuzzed.toml", bytes);
        let output = folder.command("golden list -s fuzzed.toml").output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        let is_refused =
            output.status.code() == Some(2) && message.starts_with("irisgl: fuzzed.toml:");
        assert!(output.status.success() || is_refused, "{}: {message}", output.status);
        !is_refused
    });
}
