//! Which edges are kept, and how they are chained and cut.

use irisgl::glam::{DVec3, dvec3};
use irisgl::surface::network::{EdgeChoice, VertexOrder};

use crate::measure::{chords, furthest, kinds, middles};
use crate::shapes::{Shape, cube, cylinder, ellipsoid, on_circle, prism, sheet};

#[test]
fn a_cube_is_twelve_lines_however_it_is_exported() {
    let expected = cube().network();
    assert_eq!(kinds(&expected), (12, 0));
    assert_eq!(furthest(&middles(&cube().edges()), &chords(&expected, 1)), 0.);

    let triangles = cube().triangulated();
    let mut miswound = triangles.clone();
    miswound.faces.iter_mut().step_by(3).for_each(|face| face.reverse());
    let mut two_sided = triangles.clone();
    two_sided.faces.extend(triangles.faces.iter().map(|face| vec![face[2], face[1], face[0]]));
    let mut soup = Shape::default();
    for face in triangles.faces.iter().rev() {
        soup.faces.push((0..3).map(|corner| soup.points.len() + corner).collect());
        soup.points.extend(face.iter().map(|&vertex| triangles.points[vertex]));
    }
    let mut with_sliver = cube();
    with_sliver.points.push(dvec3(0.5, 0., 0.));
    with_sliver.faces[0].insert(1, 8);
    with_sliver.faces.extend([vec![0, 1, 8], vec![2, 2, 5]]);
    for variant in [triangles, miswound, two_sided, soup, with_sliver] {
        assert_eq!(variant.network().to_text(), expected.to_text());
    }
}

#[test]
fn all_edges_of_quads_include_no_diagonals() {
    let all = |shape: Shape| kinds(&shape.build(|options| options.edges = EdgeChoice::All).0);
    assert_eq!(all(cube()), (12, 0));
    assert_eq!(all(cube().triangulated()), (18, 0));
    assert_eq!(all(sheet(9, 4, |u, v| dvec3(u, v, 0.))), (10 + 5, 0));
}

#[test]
fn a_cylinder_is_two_closed_curves_and_a_sheet_is_its_rim() {
    for sides in [12, 16, 100] {
        for shape in [cylinder(sides), cylinder(sides).triangulated()] {
            let network = shape.network();
            assert_eq!(kinds(&network), (0, 2), "{sides} sides");
            assert!(network.curves().all(|curve| curve.points().first() == curve.points().last()));
        }
    }
    assert_eq!(kinds(&cylinder(8).network()), (24, 0));
    assert_eq!(kinds(&sheet(20, 20, |u, v| dvec3(u, v, u * u)).network()), (2, 2));
}

#[test]
fn a_shallow_crease_is_kept_and_followed_as_it_fades() {
    let roof = |slope: fn(f64) -> f64| {
        let shape = sheet(10, 20, |u, v| dvec3(u, v, -(u - 0.5).abs() * slope(v))).triangulated();
        shape.build(|_| {}).1.kept_edges - 60
    };
    assert_eq!(roof(|_| 0.18), 20, "a ridge of 20°");
    assert_eq!(roof(|_| 0.09), 0, "a ridge of 10°");
    assert_eq!(roof(|v| 0.5 - 0.43 * v), 20, "a ridge from 53° down to 8°");
}

#[test]
fn straight_runs_between_fillets_are_lines_that_meet_them() {
    let centres = [dvec3(9., 4., 0.), dvec3(0., 4., 0.), DVec3::ZERO, dvec3(9., 0., 0.)];
    let fillet = |i: usize| (0..=6).map(move |j| centres[i] + on_circle((i * 6 + j) as f64 / 24.));
    let plain: Vec<DVec3> = (0..4).flat_map(fillet).collect();
    let divide = |i: usize| {
        let (from, to, parts) = (plain[i], plain[(i + 1) % 28], if i % 7 == 6 { 20 } else { 1 });
        (0..parts).map(move |part| from.lerp(to, f64::from(part) / f64::from(parts)))
    };
    let divided: Vec<DVec3> = (0..28).flat_map(divide).collect();
    for (outline, tolerance) in
        [&plain, &divided].into_iter().flat_map(|o| [(o, None), (o, Some(0.01))])
    {
        let network = prism(outline).build(|options| options.tolerance = tolerance).0;
        assert_eq!(kinds(&network), (8, 8));
        let ends = network.curves().flat_map(|c| [c.points()[0], *c.points().last().unwrap()]);
        let ends: Vec<DVec3> = ends.collect();
        assert!(ends.iter().all(|end| ends.iter().filter(|&other| other == end).count() == 2));
    }
}

#[test]
fn a_slight_kink_between_corners_is_not_rounded_off() {
    let gable = [[0., 0.], [4., 0.], [4., 1.], [2., 1.4], [0., 1.]].map(|[x, y]| dvec3(x, y, 0.));
    let face = Shape { points: gable.to_vec(), faces: vec![(0..5).collect()], lines: vec![] };
    assert_eq!(kinds(&face.network()), (5, 0));
}

#[test]
fn the_ellipsoid_beats_the_papers_saving_with_no_line_stray_or_missing() {
    assert_eq!(kinds(&ellipsoid().network()), (0, 21 + 17));
    for (shape, edges) in [(ellipsoid(), 735), (ellipsoid().triangulated(), 1071)] {
        let (network, report) = shape.build(|_| {});
        assert_eq!(
            (report.choice, report.vertices, report.kept_edges),
            (EdgeChoice::All, 359, edges)
        );
        assert!((network.to_bytes().len() as f64) < 0.35 * shape.obj().len() as f64);
        // The longest edges are about 0.9 long and 0.04 inside the true surface.
        let drawn = chords(&network, 6);
        assert!(furthest(&middles(&shape.edges()), &drawn) < 0.06);
        assert!(furthest(&middles(&drawn), &shape.edges()) < 0.06);
    }
}

#[test]
fn the_papers_orderings_make_the_mistakes_that_it_reports() {
    // Three rows of four vertices, 1 apart: 17 edges, and jumps of √10 between the rows.
    let grid = sheet(3, 2, |u, v| dvec3(3. * u, 2. * v, 0.));
    let mistakes = |shape: &Shape, order, skip_threshold| {
        let (_, report) = shape.build(|options| {
            (options.edges, options.order, options.skip_threshold) =
                (EdgeChoice::All, order, skip_threshold);
        });
        (report.stray_edges, report.missing_edges)
    };
    assert_eq!(mistakes(&grid, VertexOrder::Connectivity, None), (0, 0));
    assert_eq!(mistakes(&grid, VertexOrder::Hierarchical, None), (2, 8));
    assert_eq!(mistakes(&grid, VertexOrder::Hierarchical, Some(2.)), (0, 8));
    assert_eq!(mistakes(&grid, VertexOrder::IndexFace, None), (2, 8));
    assert_eq!(mistakes(&grid.clone().triangulated(), VertexOrder::Looped, None), (0, 6));

    let with_threshold = |threshold| {
        let choose = |options: &mut irisgl::surface::network::Options| {
            (options.order, options.line_threshold) = (VertexOrder::Hierarchical, threshold);
        };
        kinds(&grid.build(choose).0)
    };
    assert_eq!([None, Some(0.5), Some(5.)].map(with_threshold), [(2, 3), (11, 0), (0, 1)]);
}
