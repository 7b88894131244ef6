//! Small programs, and ways to run them.

use irisgl::*;

pub type Rgb = [u8; 3];

/// Entries 0 to 7 of the colour map.
pub fn rgb(index: Colorindex) -> Rgb {
    [1, 2, 4].map(|bit| if index & bit == 0 { 0 } else { 255 })
}

/// A window of 200×150 whose corner is at (100, 50).
pub fn open() -> i32 {
    open_at(100, 50, 200, 150)
}

pub fn open_at(x: i32, y: i32, width: i32, height: i32) -> i32 {
    prefposition(x, x + width - 1, y, y + height - 1);
    winopen("test")
}

/// [`open`], with only these devices queued and the queue empty.
pub fn open_queueing(devices: &[Device]) {
    open();
    [REDRAW, INPUTCHANGE].into_iter().for_each(unqdevice);
    devices.iter().copied().for_each(qdevice);
    qreset();
}

pub fn fill(index: Colorindex) {
    color(index);
    clear();
}

/// What the picture on show has at a place.
pub fn shown(x: u32, y: u32) -> Rgb {
    capture().at(x, y).unwrap()
}

/// Empties the queue.
pub fn events() -> Vec<(Device, i16)> {
    std::iter::from_fn(|| (qtest() != 0).then(qread)).collect()
}

/// Lets every step of a script happen. A sleep takes in only one.
pub fn settle() {
    (0..400).for_each(|_| sleep(0.05));
}

pub fn scripted(commands: &str) -> Offscreen {
    Offscreen::new().script(&format!("version 1\n{commands}")).unwrap()
}

/// Runs a program that must reach its end, with no bad call left unnoticed.
#[track_caller]
pub fn play(commands: &str, program: impl FnOnce()) -> Frames {
    let mut ending = None;
    let frames = scripted(commands).run(|| {
        program();
        ending = Some(last_error());
    });
    let frames = frames.unwrap();
    assert_eq!(ending.expect("the program was cut short"), None);
    frames
}

#[track_caller]
pub fn assert_refused(part: &str) {
    let error = last_error().expect("the call was not refused").to_string();
    assert!(error.contains(part), "no {part:?} in {error:?}");
}

/// The lower left pixel of each frame.
pub fn corners(frames: &[Picture]) -> Vec<Rgb> {
    frames.iter().map(|frame| frame.at(0, 0).unwrap()).collect()
}

pub fn size_of(picture: &Picture) -> (u32, u32) {
    (picture.width(), picture.height())
}
