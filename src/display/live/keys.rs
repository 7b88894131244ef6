//! The host's keys as IRIS devices and characters.

use std::cell::RefCell;
use std::rc::Rc;

use minifb::{InputCallback, Key};

use super::super::Event;
use super::super::keyboard::{character_of, key_for};
use crate::constants::devices::*;
use crate::constants::types::Device;

const OTHER_KEYS: &[(&[Key], &[Device])] = {
    use Key::*;
    &[
        (&[Up, Down, Left, Right], &[UPARROWKEY, DOWNARROWKEY, LEFTARROWKEY, RIGHTARROWKEY]),
        (&[Apostrophe, Backquote, Backslash], &[QUOTEKEY, ACCENTGRAVEKEY, BACKSLASHKEY]),
        (&[Comma, Equal, Minus, Period], &[COMMAKEY, EQUALKEY, MINUSKEY, PERIODKEY]),
        (&[LeftBracket, RightBracket, Slash], &[LEFTBRACKETKEY, RIGHTBRACKETKEY, VIRGULEKEY]),
        (&[Semicolon, Space, Tab, Enter], &[SEMICOLONKEY, SPACEKEY, TABKEY, RETKEY]),
        (&[Backspace, Delete, Escape, Insert], &[BACKSPACEKEY, DELKEY, ESCKEY, INSERTKEY]),
        (&[Home, End, PageUp, PageDown], &[HOMEKEY, ENDKEY, PAGEUPKEY, PAGEDOWNKEY]),
        (&[Pause, NumLock, CapsLock], &[PAUSEKEY, NUMLOCKKEY, CAPSLOCKKEY]),
        (&[ScrollLock, LeftShift, RightShift], &[SCROLLLOCKKEY, LEFTSHIFTKEY, RIGHTSHIFTKEY]),
        (&[LeftCtrl, RightCtrl], &[LEFTCTRLKEY, RIGHTCTRLKEY]),
        (&[LeftAlt, RightAlt, NumPadEnter], &[LEFTALTKEY, RIGHTALTKEY, PADENTER]),
        (&[NumPad0, NumPad1, NumPad2, NumPad3, NumPad4], &[PAD0, PAD1, PAD2, PAD3, PAD4]),
        (&[NumPad5, NumPad6, NumPad7, NumPad8, NumPad9], &[PAD5, PAD6, PAD7, PAD8, PAD9]),
        (&[NumPadDot, NumPadSlash, NumPadAsterisk], &[PADPERIOD, PADVIRGULEKEY, PADASTERKEY]),
        (&[NumPadMinus, NumPadPlus], &[PADMINUS, PADPLUSKEY]),
    ]
};

fn device_for(key: Key) -> Option<Device> {
    // minifb numbers the digits and then the letters from zero, as base 36 does.
    if let Some(character) = char::from_digit(key as u32, 36) {
        return key_for(character as u8).map(|(device, _)| device);
    }
    if (Key::F1..=Key::F12).contains(&key) {
        return Some(F1KEY + (key as Device - Key::F1 as Device));
    }
    let mut pairs = OTHER_KEYS.iter().flat_map(|(keys, devices)| keys.iter().zip(*devices));
    pairs.find(|pair| *pair.0 == key).map(|pair| *pair.1)
}

#[derive(Default)]
pub struct Keys {
    pub events: Vec<Event>,
    held: Vec<Device>,
}

impl Keys {
    pub fn release_all(&mut self) {
        self.events.extend(self.held.drain(..).map(|key| Event::Button(key, false)));
    }
}

/// minifb calls this for every stroke, where its other calls tell only how keys stand.
///
/// Printing characters come from the host, which knows the keyboard's layout. Control characters
/// are made here, because only some hosts send them.
pub struct Listener(pub Rc<RefCell<Keys>>);

impl InputCallback for Listener {
    fn add_char(&mut self, code: u32) {
        let printing = u8::try_from(code).ok().filter(|code| !code.is_ascii_control());
        self.0.borrow_mut().events.extend(printing.map(Event::Character));
    }

    fn set_key_state(&mut self, key: Key, is_down: bool) {
        let Some(key) = device_for(key) else { return };
        let keys = &mut *self.0.borrow_mut();
        keys.held.retain(|&held| held != key);
        keys.events.push(Event::Button(key, is_down));
        if is_down {
            let control = character_of(key, &keys.held).filter(u8::is_ascii_control);
            keys.events.extend(control.map(Event::Character));
            keys.held.push(key);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_keep_their_meaning() {
        let keys = [Key::Key0, Key::Z, Key::F1, Key::F12, Key::NumPadPlus, Key::F13];
        let devices =
            [Some(ZEROKEY), Some(ZKEY), Some(F1KEY), Some(F12KEY), Some(PADPLUSKEY), None];
        assert_eq!(keys.map(device_for), devices);
        assert!(OTHER_KEYS.iter().all(|(keys, devices)| keys.len() == devices.len()));
    }
}
