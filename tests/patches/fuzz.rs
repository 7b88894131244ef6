//! Damaged files are read or refused, and what is read can be used. `IRISGL_FUZZ_ROUNDS` sets how
//! many are tried.

use irisgl::surface::patches::{Detail, Model, SampleOptions, Samples};

use crate::rounds::fuzz_rounds;
use crate::support::pick;
use crate::{model_files, sample_files};

const PIECES: [&str; 22] = [
    "",
    "-",
    "0",
    "\n",
    "1e18",
    "e-300",
    ",",
    ";",
    "\"",
    "é",
    "9",
    "65536",
    ".",
    " ",
    "\t",
    "nan",
    "#",
    "basis cardinal 0\n",
    "basis hermite\n",
    "net 4 1\n",
    "x,y,z\n",
    "dx 1e-320\n",
];

fn damaged(original: &[u8], seed: usize) -> Vec<u8> {
    let mut bytes = original.to_vec();
    for seed in (0..=seed % 3).map(|edit| (seed * 3 + edit) * 3) {
        let start = pick(seed, bytes.len() + 1);
        let end = bytes.len().min(start + pick(seed + 1, 3));
        bytes.splice(start..end, PIECES[pick(seed + 2, PIECES.len())].bytes());
    }
    bytes
}

#[test]
fn damaged_models_never_panic() {
    let mut originals = model_files::forms().to_vec();
    originals.push(include_str!("fixtures/version1.patches").into());
    let mut read = 0;
    for (seed, original) in originals.iter().cycle().take(fuzz_rounds(2000) as usize).enumerate() {
        if let Ok(model) =
            Model::parse(&String::from_utf8_lossy(&damaged(original.as_bytes(), seed)))
        {
            let [low, high] = model.bounds();
            let details = [Detail::Uniform(2), Detail::Tolerance(low.distance(high) / 50.)];
            if let Ok(mesh) = model.tessellate(details[seed / 4 % 2]) {
                assert!(
                    mesh.normals.as_flattened().iter().all(|normal| normal.is_normalized()),
                    "{seed}"
                );
                read += 1;
            }
        }
    }
    assert!(read > 100);
}

#[test]
fn damaged_samples_never_panic() {
    let mut originals = sample_files::SPELLINGS.map(|text| text.as_bytes().to_vec()).to_vec();
    originals.push(b"1,2,3,4,5\n2,,4,5,9\n3,4,0,6,7\n1,1,1,1,1\n".to_vec());
    originals.push(sample_files::png(&[1, 2, 3, 4], image::ExtendedColorType::L8));
    let mut read = 0;
    for (seed, original) in originals.iter().cycle().take(fuzz_rounds(4000) as usize).enumerate() {
        if let Ok(samples) = Samples::parse(&damaged(original, seed), &SampleOptions::default()) {
            let fits = [samples.interpolate(|_| {}), samples.approximate(0.1, |_| {}).unwrap()];
            let is_sound = |model: &Model| model.bounds().iter().all(|corner| corner.is_finite());
            assert!(
                fits.iter().all(|fit| fit.rms_error.is_finite() && is_sound(&fit.model)),
                "{seed}"
            );
            read += 1;
        }
    }
    assert!(read > 100);
}
