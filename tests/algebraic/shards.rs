//! The same contour from any number of threads or shards.

use std::path::{Path, PathBuf};

use irisgl::glam::DVec3;
use irisgl::surface::algebraic::{Bounds, Contouring, Spline};

use crate::{TORUS, fixture, polynomial};

fn job(equation: &str, bounds: Bounds, tolerance: f64) -> Contouring {
    Contouring::new(&Spline::in_box(&polynomial(equation), bounds).unwrap(), tolerance).unwrap()
}

fn save_shards(job: &Contouring, count: usize, folder: &Path) -> Vec<PathBuf> {
    let save = |number| {
        let path = folder.join(format!("{number}-of-{count}"));
        std::fs::write(&path, job.shard(number, count, |_| {}).unwrap()).unwrap();
        path
    };
    (1..=count).rev().map(save).collect()
}

#[test]
fn threads_do_not_change_the_result() {
    let on_threads = |count| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(count).build().unwrap();
        pool.install(|| job(TORUS, Bounds::cube(3.3), 0.05).run(|_| {}).unwrap())
    };
    let alone = on_threads(1);
    assert!(alone.mesh.triangles.len() > 1000);
    assert!(on_threads(2) == alone && on_threads(7) == alone);
}

#[test]
fn merged_shards_are_the_whole_contour() {
    let folder = tempfile::tempdir().unwrap();
    let square = Bounds { min: DVec3::new(-2., -2., 0.), max: DVec3::new(2., 2.1, 0.) };
    for job in [
        job(TORUS, Bounds::cube(3.3), 0.05),
        job("x^2 + y^2 = (z - 0.1)^2", Bounds::cube(1.), 0.02),
        job("y^2 = x^3 + x^2", square, 0.001),
    ] {
        let whole = job.run(|_| {}).unwrap();
        for count in [1, 3, 50] {
            assert!(Contouring::merge(&save_shards(&job, count, folder.path())).unwrap() == whole);
        }
    }
}

#[test]
fn version_1_shards_are_merged() {
    let merged =
        Contouring::merge(&["v1-1-of-2.shard", "v1-2-of-2.shard"].map(fixture)).unwrap().mesh;
    let topology = merged.topology();
    assert!(topology.is_closed() && topology.euler_characteristic() == 2);
    assert!(merged.positions.iter().all(|point| (point.length() - 1.).abs() < 0.01));
}

#[test]
fn shards_that_do_not_belong_together_are_refused() {
    let (folder, elsewhere) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let [c, b, a] = &save_shards(&job(TORUS, Bounds::cube(4.), 1.), 3, folder.path())[..] else {
        panic!()
    };
    let finer = save_shards(&job(TORUS, Bounds::cube(4.), 0.9), 3, elsewhere.path());
    let refusal = |paths: &[&PathBuf]| Contouring::merge(paths).unwrap_err().to_string();
    assert!(refusal(&[a, c]).contains("shard 2/3 is missing"));
    assert!(refusal(&[a, b, c, b]).contains("is shard 2/3 again"));
    assert!(refusal(&[a, b, &finer[0]]).contains("differs from"));
    assert!(refusal(&[&fixture("v1-curve.bb")]).contains("is not a shard"));

    let whole = std::fs::read(c).unwrap();
    for (place, cause) in [(22, "version"), (whole.len() / 2, "damaged")] {
        let mut changed = whole.clone();
        changed[place] ^= 2;
        std::fs::write(c, changed).unwrap();
        assert!(refusal(&[a, b, c]).contains(cause));
    }
    std::fs::write(c, &whole[..whole.len() - 9]).unwrap();
    assert!(refusal(&[a, b, c]).contains("3-of-3: is cut short"));
}
