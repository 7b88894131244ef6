//! The commands of a script.

use std::collections::HashSet;

use super::super::{Event, Origin};
use super::gestures::Hand;
use super::words::{Parsed, Words, button_named, quoted, to_time};
use super::{Action, Item, Step, VERSION, When};
use crate::constants::devices::{LEFTARROWKEY, LEFTMOUSE, RIGHTARROWKEY, WHEELDOWN, WHEELUP};
use crate::constants::types::Device;
use crate::files::FileError;

/// Some hours of a mouse that never rests.
const MAX_STEPS: usize = 4_000_000;
const MAX_FRAMES: f64 = 5_000_000.0;
const MAX_NAME_BYTES: usize = 100;
const COMMANDS: &str = "move, click, drag, wheel, press, release, key, type, menu, hover, resize, \
                        place, close, quit, window, wait, at, pace, snapshot, button, char and valuator";

pub fn steps(text: &str) -> Result<Vec<Step>, FileError> {
    let mut reader = Reader { hand: Hand::new(), has_version: false, snapshots: HashSet::new() };
    for (index, line) in text.lines().enumerate() {
        reader.hand.line = index + 1;
        reader.read_line(line).map_err(|cause| FileError::at_line(index + 1, cause))?;
    }
    if !reader.has_version {
        return Err(FileError::new(format!("is empty; a script starts with `version {VERSION}`")));
    }
    Ok(reader.hand.steps)
}

struct Reader {
    hand: Hand,
    has_version: bool,
    snapshots: HashSet<String>,
}

impl Reader {
    fn read_line(&mut self, line: &str) -> Parsed {
        let mut words = Words::split(line)?;
        if words.is_empty() {
            return Ok(());
        }
        let command = words.keyword("the command")?;
        if std::mem::replace(&mut self.has_version, true) {
            self.command(&command, &mut words)?;
        } else {
            check_version(&command, &mut words)?;
        }
        if self.hand.steps.len() > MAX_STEPS {
            return Err(format!("the script has more than the limit of {MAX_STEPS} steps"));
        }
        words.end()
    }

    fn command(&mut self, command: &str, words: &mut Words) -> Parsed {
        let hand = &mut self.hand;
        match command {
            "move" => hand.point(words.point()?),
            "click" => {
                let button = mouse_button(words)?;
                if !words.is_empty() {
                    hand.point(words.point()?);
                }
                hand.strike(&[button]);
            }
            "drag" => hand.drag(mouse_button(words)?, words.point()?, words.point()?),
            "wheel" => {
                let notches = words.number("the number of notches", -100..=100)?;
                let wheel = if notches > 0 { WHEELUP } else { WHEELDOWN };
                (0..notches.abs()).for_each(|_| hand.strike(&[wheel]));
            }
            "press" => hand.press(words.button()?),
            "release" => hand.release(words.button()?),
            "key" => hand.strike(&chord(words)?),
            "type" => typed(words)?.into_iter().for_each(|byte| hand.type_character(byte)),
            "hover" => hand.hover(menu_path(words)?),
            "menu" => {
                hand.hover(menu_path(words)?);
                hand.act(Action::Choose);
            }
            "window" if words.skip("screen") => hand.origin = Origin::Screen,
            "window" => hand.origin = Origin::Window(words.number("the window", 1..=32_767)?),
            "wait" => hand.wait(wait(words)?),
            "at" => hand.wait(When::At(words.time()?)),
            "pace" => hand.pace = words.time()?,
            "snapshot" => hand.act(Action::Snapshot(snapshot_name(words, &mut self.snapshots)?)),
            _ => hand.input(event(command, words, hand.origin)?),
        }
        Ok(())
    }
}

/// The commands that are one event each.
fn event(command: &str, words: &mut Words, origin: Origin) -> Parsed<Event> {
    Ok(match command {
        "resize" => {
            let width = words.number("the width", 1..=32_767)?;
            Event::Resize(origin, (width, words.number("the height", 1..=32_767)?))
        }
        "place" => Event::Place(origin, words.point()?),
        "close" => Event::Close(origin),
        "quit" => Event::Quit,
        "button" => Event::Button(words.button()?, words.number("the state", 0..=1)? == 1),
        "char" => Event::Character(words.number("the code", 0..=255)? as u8),
        "valuator" => Event::Valuator(words.valuator()?, words.coordinate("the value")?),
        "version" => return Err("the version stands once, on the first line".into()),
        _ => return Err(format!("{} is no command; there are {COMMANDS}", quoted(command))),
    })
}

fn check_version(command: &str, words: &mut Words) -> Parsed {
    if command != "version" {
        return Err(format!("a script starts with `version {VERSION}`"));
    }
    match words.number("the version", 1..=i32::MAX)? as u32 {
        ..=VERSION => Ok(()),
        newer => Err(format!("version {newer} needs a newer irisgl; this one reads {VERSION}")),
    }
}

/// Points come in pairs of words, so an odd word out is the button.
fn mouse_button(words: &mut Words) -> Parsed<Device> {
    if words.len().is_multiple_of(2) {
        return Ok(LEFTMOUSE);
    }
    let name = words.word("the button")?.text;
    match name.parse::<i32>() {
        Ok(_) => Err("a point needs both x and y".into()),
        Err(_) => button_named(&name),
    }
}

/// `a`, or `ctrl+shift+a`. Among keys, `left` and `right` are arrows.
fn chord(words: &mut Words) -> Parsed<Vec<Device>> {
    let chord = words.keyword("the key")?;
    let key = |name| match name {
        "left" => Ok(LEFTARROWKEY),
        "right" => Ok(RIGHTARROWKEY),
        _ => button_named(name),
    };
    chord.split('+').map(key).collect()
}

fn typed(words: &mut Words) -> Parsed<Vec<u8>> {
    let latin1 = |character: char| {
        u8::try_from(character).map_err(|_| format!("{character:?} is not on an IRIS keyboard"))
    };
    words.word("the text")?.text.chars().map(latin1).collect()
}

fn menu_path(words: &mut Words) -> Parsed<Vec<Item>> {
    let mut path = Vec::new();
    while path.is_empty() || !words.is_empty() {
        let word = words.word("the item")?;
        let number = word.text.parse().ok().filter(|_| !word.is_quoted);
        path.push(number.map_or(Item::Label(word.text), Item::Number));
    }
    Ok(path)
}

fn wait(words: &mut Words) -> Parsed<When> {
    let (amount, unit) = words.amount()?;
    match unit.as_str() {
        "frame" | "frames" if amount.fract() == 0.0 && amount <= MAX_FRAMES => {
            Ok(When::AfterFrames(amount as u64))
        }
        "frame" | "frames" => Err(format!("frames are counted whole, up to {MAX_FRAMES}")),
        _ => to_time(amount, &unit).map(When::After),
    }
}

/// The name becomes a file's, so it must be safe and distinct on every file system.
fn snapshot_name(words: &mut Words, taken: &mut HashSet<String>) -> Parsed<String> {
    let name = words.keyword("the snapshot's name")?;
    let is_plain = name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte));
    if !is_plain || !(1..=MAX_NAME_BYTES).contains(&name.len()) {
        return Err(format!(
            "{} cannot name a snapshot; use up to {MAX_NAME_BYTES} letters, digits, - and _",
            quoted(&name)
        ));
    }
    if name.strip_prefix("frame-").is_some_and(|number| number.parse::<u64>().is_ok()) {
        return Err(format!("{name:?} is the name of a frame; choose another"));
    }
    if !taken.insert(name.clone()) {
        return Err(format!("there is a snapshot named {name:?} already; choose another name"));
    }
    Ok(name)
}
