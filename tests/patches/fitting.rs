//! Fitted surfaces, measured afresh from the files that they are saved in.

use irisgl::glam::{DVec3, dvec3};
use irisgl::surface::patches::{Detail, Model, Samples};

use crate::support::{assert_near, fails, noise, open_edges, succeeds};

/// A plain with one rough peak.
fn terrain(i: usize, j: usize) -> DVec3 {
    let (x, y) = (i as f64, j as f64);
    let peak = libm::exp(-((x - 20.) * (x - 20.) + (y - 15.) * (y - 15.)) / 40.);
    dvec3(x, y, 0.05 * x + peak * (20. + noise(i * 1000 + j)))
}

/// The heights at a place, of every patch that covers it.
fn heights_at(model: &Model, place: DVec3) -> impl Iterator<Item = f64> {
    model.patches().filter_map(move |patch| {
        let (first, last) = (patch.point(0., 0.), patch.point(1., 1.));
        let [u, v, _] = ((place - first) / (last - first)).to_array();
        [u, v].iter().all(|t| (-1e-6..1. + 1e-6).contains(t)).then(|| patch.point(u, v).z)
    })
}

#[test]
fn interpolation_gives_back_a_polynomial_of_the_degree_that_the_grid_allows() {
    for [rows, columns] in [[2, 2], [3, 4], [5, 2], [6, 9]] {
        let power = |t: f64, count: usize| {
            (1..count.min(4)).fold(1., |product, k| product * (t - k as f64 / 3.))
        };
        let surface = |x: f64, y: f64| dvec3(x, y, power(x, rows) * power(y, columns) + x);
        let samples =
            Samples::from_fn([rows, columns], |i, j| surface(i as f64, j as f64)).unwrap();
        let fit = samples.interpolate(|_| {});
        assert_eq!(fit.model.len(), (rows - 1) * (columns - 1));
        assert!(fit.largest_error < 1e-9);
        for point in fit.model.patches().map(|patch| patch.point(0.3, 0.6)) {
            assert_near(point, surface(point.x, point.y), 1e-8);
        }
    }
}

#[test]
fn an_adaptive_fit_is_as_good_as_it_says_and_leaves_no_gaps() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("terrain.patches");
    for (size @ [rows, columns], tolerance) in [([75, 58], 0.1), ([41, 33], 1e-4), ([40, 3], 0.01)]
    {
        let fit = Samples::from_fn(size, terrain).unwrap().approximate(tolerance, |_| {}).unwrap();
        fit.model.save(&path).unwrap();
        let model = Model::read(&path).unwrap();
        let (mut largest, mut squares) = (0_f64, 0.);
        for sample in (0..rows * columns).map(|index| terrain(index / columns, index % columns)) {
            let error =
                heights_at(&model, sample).map(|z| (z - sample.z).abs()).reduce(f64::max).unwrap();
            (largest, squares) = (largest.max(error), squares + error * error);
        }
        assert!(fit.largest_error <= tolerance && (largest - fit.largest_error).abs() < 1e-6);
        assert!(((squares / (rows * columns) as f64).sqrt() - fit.rms_error).abs() < 1e-6);
        for detail in [Detail::Uniform(3), Detail::Tolerance(0.05)] {
            let mesh = model.tessellate(detail).unwrap();
            assert!(mesh.normals.as_flattened().iter().all(|normal| normal.z > 0.));
            let on_rim =
                |at: f64, count: usize| at.abs() < 1e-6 || (at - (count - 1) as f64).abs() < 1e-6;
            for middle in open_edges(&mesh).into_iter().map(|[a, b]| a.midpoint(b)) {
                assert!(on_rim(middle.x, rows) || on_rim(middle.y, columns), "a gap at {middle}");
            }
        }
    }
}

#[test]
fn patches_go_where_the_terrain_needs_them() {
    let model =
        Samples::from_fn([129, 129], terrain).unwrap().approximate(0.1, |_| {}).unwrap().model;
    let near_peak =
        model.patches().filter(|patch| patch.point(0.5, 0.5).truncate().max_element() < 40.);
    assert!(near_peak.count() * 10 > model.len() * 9);
    assert!(model.len() < 128 * 128 / 25);
}

#[test]
fn a_surface_that_is_no_height_field_is_fitted_in_space() {
    let ring = |i: usize, j: usize| {
        let (sine, cosine) = libm::sincos(i as f64 / 10.);
        dvec3(cosine, sine, 0.) * (2. + libm::sin(j as f64 / 8.)) + DVec3::Z * j as f64 / 10.
    };
    let fit = Samples::from_fn([60, 50], ring).unwrap().approximate(0.01, |_| {}).unwrap();
    assert!(fit.model.len() < 59 * 49 / 25);
    assert_near(fit.model.patch(0).point(0., 0.), ring(0, 0), 0.01);
}

#[test]
fn a_hole_in_a_plane_is_filled_with_the_plane() {
    let plane = |i: usize, j: usize| dvec3(i as f64, j as f64, i as f64 - 0.5 * j as f64);
    let in_hole = |i, j| (10..30).contains(&i) && (12..25).contains(&j);
    let point = |i, j| if in_hole(i, j) { plane(i, j).with_z(f64::NAN) } else { plane(i, j) };
    let samples = Samples::from_fn([40, 40], point).unwrap();
    assert_eq!(samples.missing(), 260);
    assert_near(samples.point(15, 20), plane(15, 20), 0.05);
}

#[test]
fn the_command_reports_its_fit() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    std::fs::write(folder.join("slope.csv"), "0,1,2,3,4\n0,1,,3,4\n0,1,2,3,4\n").unwrap();
    let report = succeeds(folder, "fit slope.csv --tolerance 0.01 --spacing 10 -o slope.bpt");
    for expected in [
        "5 x 3 heights",
        "missing samples: 1,",
        "x = 20, y = 10",
        "largest error",
        "RMS error",
        "reduction: 87.5%",
    ] {
        assert!(report.contains(expected), "{report}");
    }
    let model = Model::read(folder.join("slope.bpt")).unwrap();
    assert_near(model.patch(0).point(0.5, 1.), dvec3(20., 20., 2.), 1e-9);
    assert!(fails(folder, "fit slope.csv --tolerance 0 -o new.bpt").contains("above 0"));
    assert!(fails(folder, "fit slope.csv -o new.png").contains("irisgl render"));
    assert!(fails(folder, "fit slope.csv -o slope.csv").contains("is the input too"));
}
