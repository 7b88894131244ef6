//! Damaged files are refused or read, and what is read keeps every promise.
//!
//! `IRISGL_FUZZ_ROUNDS` raises the number of rounds for each kind of file.

use irisgl::surface::mesh::{Polygons, is_mesh};
use irisgl::surface::network::{
    Delta, EdgeChoice, Network, Options, Parameterization, VertexOrder,
};

use crate::format::{DELTA, OLD, OLD_TEXT, fixture, resealed};
use crate::mesh_files::{binary_cube, text_cube};
use crate::rounds::fuzz_rounds;
use crate::shapes::{cylinder, noise, on_circle, sampled};
use crate::vrml::scene;

const WORDS: &str = "0 1 -1 2 3 1e30 -1e30 1e-30 1e-320 1e14 4294967296 9223372036854775807 nan \
    -9223372036854775808 0.0000001 \\\n \n / # \" [ ] { } é USE DEF A end knots point f l g solid";

struct Dice<Noise>(Noise);

impl<Noise: FnMut() -> f64> Dice<Noise> {
    fn below(&mut self, count: usize) -> usize {
        (self.0() * count as f64) as usize
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    fn damage(&mut self, bytes: &mut Vec<u8>) {
        let start = self.below(bytes.len());
        let stretch = start..bytes.len().min(start + 1 + self.below(40));
        let word = start..start + bytes[start..].iter().take_while(|&&byte| byte > b' ').count();
        let (replaced, new) = match self.below(6) {
            0 => (stretch, vec![]),
            1 => (self.below(bytes.len()).min(start)..start, bytes[stretch].to_vec()),
            2 => (start..start, bytes[stretch].to_vec()),
            3 => (start..stretch.end.min(start + 1), vec![self.below(256) as u8]),
            _ => (word, self.pick(&WORDS.split(' ').collect::<Vec<_>>()).into()),
        };
        bytes.splice(replaced, new);
    }

    fn options(&mut self) -> Options {
        use {Parameterization::*, VertexOrder::*};
        let mut options = Options::default();
        options.tolerance = self.pick(&[None, None, Some(1e-4), Some(0.02), Some(1e28)]);
        options.edges = self.pick(&[EdgeChoice::Sharp, EdgeChoice::All]);
        options.corner_degrees = self.pick(&[0., 40., 40., 180.]);
        options.parameterization = self.pick(&[Universal, ChordLength, Centripetal]);
        options.order = self.pick(&[Connectivity, Connectivity, Hierarchical, IndexFace, Looped]);
        options
    }
}

/// `check` tells whether the file was accepted.
fn fuzz(sample: &[u8], check: impl Fn(&[u8], &Options) -> bool + std::panic::RefUnwindSafe) {
    let rounds = fuzz_rounds(1000) as usize;
    let mut dice = Dice(noise(8));
    let mut accepted = 0;
    for _ in 0..rounds {
        let (mut bytes, options) = (sample.to_vec(), dice.options());
        (0..=dice.below(3)).for_each(|_| dice.damage(&mut bytes));
        match std::panic::catch_unwind(|| check(&bytes, &options)) {
            Ok(was_accepted) => accepted += usize::from(was_accepted),
            Err(_) => panic!("{options:?} on b\"{}\"", bytes.escape_ascii()),
        }
    }
    assert!(0 < accepted && accepted < rounds, "{accepted} of {rounds} were accepted");
}

fn check_mesh(bytes: &[u8], options: &Options) -> bool {
    let Ok(polygons) = Polygons::parse(bytes) else { return false };
    assert!(is_mesh(bytes));
    if let Ok(mesh) = polygons.to_mesh() {
        assert!(mesh.area().is_finite() && mesh.topology().vertices == mesh.positions.len());
        assert!(mesh.creased_normals(30.).as_flattened().iter().all(|way| way.is_normalized()));
    }
    if let Ok((network, report)) = Network::build(&polygons, options, &|_, _| {}) {
        let step = 10_f64.powi(-network.decimals());
        assert!(report.largest_error <= options.tolerance.unwrap_or(11. * step), "{report:?}");
        if options.order == VertexOrder::Connectivity {
            assert_eq!((report.stray_edges, report.missing_edges), (0, 0));
        }
        check_network(&network);
    }
    true
}

fn check_network(network: &Network) {
    assert_eq!(&Network::parse(&network.to_bytes()).unwrap(), network);
    assert_eq!(&Network::parse(network.to_text().as_bytes()).unwrap(), network);
    assert!(network.bounds().is_none_or(|[least, most]| (least + most).is_finite()));
    network.write_obj(&mut std::io::sink()).unwrap();
}

#[test]
fn obj() {
    let faces = cylinder(12).obj() + "vn 0 0 1\ng lid\nf -1//1 -2/1/1 \\\n 3//1\n";
    fuzz(faces.as_bytes(), check_mesh);
    fuzz(sampled(30, |t| on_circle(t) * (1. + t)).obj().as_bytes(), check_mesh);
}

#[test]
fn stl() {
    fuzz(text_cube().as_bytes(), check_mesh);
    fuzz(&binary_cube(), check_mesh);
}

#[test]
fn vrml() {
    let body = "PROTO P [ ] { } DEF A @ Switch { whichChoice 0 choice [ Transform {
        scale 1 2 3 rotation 0 1 0 1 center 1 0 0 children [ USE A LOD { level USE A } ] } ] }";
    fuzz(scene(body).as_bytes(), check_mesh);
}

#[test]
fn networks() {
    let check = |bytes: &[u8]| Network::parse(bytes).inspect(check_network).is_ok();
    fuzz(OLD_TEXT.as_bytes(), |bytes, _| check(bytes));
    fuzz(OLD, |bytes, _| check(&resealed(bytes.to_vec())));
}

#[test]
fn deltas() {
    fuzz(DELTA, |bytes, _| {
        let bytes = resealed(bytes.to_vec());
        let Ok(delta) = Delta::parse(&bytes) else { return false };
        assert_eq!(delta.to_bytes(), bytes);
        if let Ok(result) = delta.apply(&fixture()) {
            assert_eq!(result.to_bytes(), crate::format::NEW);
        }
        true
    });
}
