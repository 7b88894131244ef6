use std::collections::BTreeSet;
use std::ops::RangeInclusive;
use std::sync::{Arc, Mutex};

use irisgl::*;

pub const SIZE: i16 = 64;

pub type Pixels = BTreeSet<(i16, i16)>;

/// Runs a test on a private machine, and fails if it leaves an error unclaimed.
pub fn machine<T>(test: impl FnOnce() -> T) -> T {
    offscreen(|| {
        let result = test();
        assert_eq!(last_error(), None);
        result
    })
}

/// On an IRIS 2400's screen, drawing in white.
pub fn on_2400<T>(test: impl FnOnce() -> T) -> T {
    machine(|| {
        ginit();
        color(WHITE);
        test()
    })
}

/// In a small 4D window, drawing in white.
pub fn indexed<T>(test: impl FnOnce() -> T) -> T {
    machine(|| {
        prefposition(0, i32::from(SIZE) - 1, 0, i32::from(SIZE) - 1);
        winopen("test");
        color(WHITE);
        test()
    })
}

pub fn rgb<T>(test: impl FnOnce() -> T) -> T {
    indexed(|| {
        RGBmode();
        gconfig();
        cpack(0xffff_ffff);
        test()
    })
}

pub fn pixel(x: i16, y: i16) -> u32 {
    let mut value = [0];
    lrectread(x, y, x, y, &mut value);
    value[0]
}

pub fn depth(x: i16, y: i16) -> i32 {
    readsource(SRC_ZBUFFER);
    let value = pixel(x, y);
    readsource(SRC_AUTO);
    value as i32
}

pub fn rgba(x: i16, y: i16) -> [u8; 4] {
    pixel(x, y).to_le_bytes()
}

/// Every pixel of the window that is not 0.
pub fn drawn() -> Pixels {
    let (width, height) = getsize();
    let mut values = vec![0; (width * height) as usize];
    lrectread(0, 0, width as i16 - 1, height as i16 - 1, &mut values);
    (0..)
        .zip(values)
        .filter(|&(_, value)| value != 0)
        .map(|(at, _): (i32, u32)| ((at % width) as i16, (at / width) as i16))
        .collect()
}

pub fn block(xs: RangeInclusive<i16>, ys: RangeInclusive<i16>) -> Pixels {
    xs.flat_map(|x| ys.clone().map(move |y| (x, y))).collect()
}

/// A row of pixels from x = 0, as `#` and `.`.
pub fn row(y: i16, length: i16) -> String {
    (0..length).map(|x| if pixel(x, y) == 0 { '.' } else { '#' }).collect()
}

pub fn polygon(corners: &[[f32; 3]]) {
    bgnpolygon();
    corners.iter().for_each(v3f);
    endpolygon();
}

pub fn square(low: f32, high: f32, z: f32) {
    polygon(&[[low, low, z], [high, low, z], [high, high, z], [low, high, z]]);
}

#[track_caller]
pub fn assert_near<const N: usize>(found: [impl Into<f64>; N], expected: [f64; N], tolerance: f64) {
    let found = found.map(Into::into);
    assert!(
        found.iter().zip(expected).all(|(a, b)| (a - b).abs() <= tolerance),
        "{found:?} is not {expected:?}"
    );
}

#[track_caller]
pub fn assert_refused(call: &str, cause: &str) {
    let error = last_error().expect("the call was accepted");
    assert!(error.call == call && error.cause.contains(cause), "{error}");
}

/// The items that drawing feeds back: each one's kind, and its vertices' x, y, depth and first colour.
pub fn fed_back(draw: impl FnOnce()) -> Vec<(i16, Vec<[i32; 4]>)> {
    let mut buffer = vec![0; 1 << 18];
    feedback(&buffer);
    draw();
    let count = endfeedback(&mut buffer) as usize;
    let (mut items, mut rest) = (Vec::new(), &buffer[..count]);
    while let [kind, length, tail @ ..] = rest {
        let (words, next) = tail.split_at(*length as usize);
        let vertex = |v: &[i16]| {
            [
                v[0].into(),
                i32::from(v[1]) - 1024,
                i32::from(v[2]) << 16 | i32::from(v[3] as u16),
                v[4].into(),
            ]
        };
        items.push((*kind, words.chunks(8).map(vertex).collect()));
        rest = next;
    }
    items
}

/// The triangles that drawing hands to the intercept.
pub fn intercepted(draw: impl FnOnce()) -> Vec<Triangle> {
    let triangles = Arc::new(Mutex::new(Vec::new()));
    let kept = Arc::clone(&triangles);
    Set_User_Routine_for_npatch(move |triangle| kept.lock().unwrap().push(*triangle));
    User_Routine(true);
    draw();
    User_Routine(false);
    std::mem::take(&mut triangles.lock().unwrap())
}

/// The thesis's control net.
pub const NET: [Matrix; 3] = [
    [
        [0., 100., 200., 300.],
        [0., 100., 200., 300.],
        [1000., 900., 800., 700.],
        [1000., 900., 800., 700.],
    ],
    [
        [400., 500., 600., 700.],
        [0., 200., 400., 600.],
        [0., 200., 400., 600.],
        [400., 500., 600., 700.],
    ],
    [[0., 200., 400., 800.]; 4],
];
