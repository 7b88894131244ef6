//! Files of samples, as spreadsheets, GIS programs and paint programs save them.

use image::ImageEncoder;
use irisgl::glam::{DVec3, dvec3};
use irisgl::surface::patches::{Layout, SampleOptions, Samples};

pub const SPELLINGS: [&str; 11] = [
    "1.5,-2\n3,4000.25\n",
    "\u{feff}1.5, -2,\r\n\r\n3, 4000.25,\r\n,,\r\n",
    "sep=;\n1,5;-2\n3;4.000,25\n",
    "1,5\t\u{2212}2\n3\t4 000,25\n",
    "  1.5   -2\n# a remark\n  3 4.00025e3",
    "Survey, 2024\n,,\nrow,A,B\nnorth,\"1.5\",\"-2\"\nsouth,\"3\",\"4,000.25\"\n",
    "y\\x,0,1\n1,1.5,-2\n0,3,4000.25\n",
    ",0,1\n0,3,4000.25\n1,1.5,-2\n",
    "1,1,-2\n0,0,3\n1,0,4000.25\n0,1,1.5\n",
    "id;Height (m);Y;X\nA;-2;1;1\nB;3;0;0\nC;4000,25;0;1\nD;1,5;1;0\n",
    "NCOLS 2\nnrows 2\nxllcorner -0.5\nyllcenter 0\ncellsize 1\n1.5 -2 3\n4000.25\n",
];

fn read(text: impl AsRef<[u8]>) -> Samples {
    Samples::parse(text.as_ref(), &SampleOptions::default()).unwrap()
}

fn points(samples: &Samples) -> Vec<DVec3> {
    let [rows, columns] = samples.size();
    (0..rows * columns).map(|index| samples.point(index / columns, index % columns)).collect()
}

pub fn png(pixels: &[u8], color: image::ExtendedColorType) -> Vec<u8> {
    let mut bytes = Vec::new();
    image::codecs::png::PngEncoder::new(&mut bytes).write_image(pixels, 2, 2, color).unwrap();
    bytes
}

#[test]
fn every_spelling_of_a_grid_reads_the_same() {
    let expected = [(0., 0., 3.), (0., 1., 1.5), (1., 0., 4000.25), (1., 1., -2.)].map(DVec3::from);
    for text in SPELLINGS {
        assert_eq!(points(&read(text)), expected, "{text}");
    }
}

#[test]
fn a_png_keeps_its_levels_and_its_holes() {
    use image::ExtendedColorType::{L8, L16, La8, Rgb8};
    assert_eq!(read(png(&[1, 2, 3, 255], L8)).point(1, 0), dvec3(1., 0., 255.));
    let deep = [1_u16, 40_001, 3, 4].map(u16::to_ne_bytes);
    assert_eq!(read(png(deep.as_flattened(), L16)).point(1, 1), dvec3(1., 1., 40_001.));
    assert_eq!(read(png(&[1, 255, 2, 0, 3, 255, 4, 255], La8)).missing(), 1);
    let coloured = png(&[0, 0, 0, 9, 0, 0, 0, 0, 0, 0, 0, 0], Rgb8);
    let complaint =
        |bytes: &[u8]| Samples::parse(bytes, &SampleOptions::default()).unwrap_err().cause;
    assert!(complaint(&coloured).contains("column 1, row 0 is coloured"));
    assert!(complaint(&coloured[..50]).contains("damaged PNG"));
}

#[test]
fn missing_samples_are_counted_however_they_are_marked() {
    assert_eq!(read("1,NA,1,1\n#N/A,1,,1\n1,nan,1,1\n").missing(), 4);
    assert_eq!(read("x,y,z\n0,0,1\n0,1,1\n1,0,1\n").first_missing(), Some(DVec3::ONE));
    assert_eq!(
        read("ncols 2\nnrows 2\ncellsize 5\nNODATA_value -1\n-1 2 2 2").point(0, 1),
        dvec3(0., 5., 2.)
    );
    let options = SampleOptions { no_data: Some(-99.), z_scale: 2., ..SampleOptions::default() };
    assert_eq!(Samples::parse(b"1,1\n1,-99\n", &options).unwrap().point(1, 0).z, 2.);
}

#[test]
fn rows_of_points_are_found_or_can_be_given() {
    let rings = "1 0 0\n0 1 0\n-1 0 0\n1 0 5\n0 1 5\n-1 0 5\n";
    assert_eq!(read(rings).size(), [2, 3]);
    let scattered = "0 0 1\n1 0.1 2\n\n0.2 1 3\n1.3 1.1 4\n\n0.4 2 5\n1.5 2.1 6\n";
    assert_eq!(read(scattered).size(), [3, 2]);
    let unbroken = scattered.replace("\n\n", "\n");
    let with = |layout| {
        Samples::parse(unbroken.as_bytes(), &SampleOptions { layout, ..SampleOptions::default() })
    };
    assert!(with(Layout::Detect).unwrap_err().cause.contains("--points-per-row"));
    assert_eq!(with(Layout::PointsPerRow(3)).unwrap().size(), [2, 3]);
    assert_eq!(with(Layout::Heights).unwrap().size(), [3, 6]);
}

#[test]
fn faults_are_named() {
    for (text, expected) in [
        ("1,2\n3,4x\n", "line 2: \"4x\" in column 2 is not a number"),
        ("1,2x\n3,4\n5,6\n", "line 1: \"2x\" in column 2 is not a number"),
        ("1,2\n3,inf\n", "line 2: \"inf\" in column 2 is not a number"),
        ("1,2,3,4\n1,2,3,4\n1,2\n", "line 3: this row has 2 values, but line 1 has 4"),
        ("1;2\n3;1,234\n", "line 2: \"1,234\" in column 2 could have a decimal comma"),
        (
            "x,y,z\n0,0,1\n0,1,1\n1,0,1\n1,1,1\n0,0,2\n",
            "line 6: x = 0, y = 0 already has the height 1",
        ),
        ("1,2,3,4\n", "a surface needs at least 2 × 2"),
        ("NA,NA\nNA,NA\n", "every sample is missing"),
        ("words\n", "holds no samples"),
        ("ncols 2\nnrows 2\ncellsize 1\n1 2 3\n", "line 4: the file is cut short"),
        ("ncols 2\nnrows 2\ncellsize 1\n1 2 3 4\n5\n", "line 5: there are more"),
        ("ncols 4098\nnrows 4097\ncellsize 1\n", "4098 × 4097 samples are over the limit"),
        ("ncols 2\nnrows 2\n1 2 3 4\n", "the header needs `cellsize`"),
    ] {
        let complaint =
            Samples::parse(text.as_bytes(), &SampleOptions::default()).unwrap_err().to_string();
        assert!(complaint.starts_with(expected), "{text}: {complaint}");
    }
}

#[test]
fn no_row_or_column_of_numbers_is_taken_for_words() {
    let failed = read("#DIV/0!,2,7,1\n3,4,1,#VALUE!\n");
    assert_eq!((failed.size(), failed.missing()), ([4, 2], 2));
    for text in ["1,2,(3)\n4,5,(6)\n", "1,2,3-\n4,5,6-\n", "\u{ff11},2\n3,4\n"] {
        let error = Samples::parse(text.as_bytes(), &SampleOptions::default()).unwrap_err();
        assert!(error.line == Some(1) && error.cause.ends_with("is not a number"), "{error}");
    }
}
