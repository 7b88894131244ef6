//! The IRIS keyboard: which key types which character.

use crate::constants::devices::*;
use crate::constants::types::Device;

/// Rows of keys, with what they type alone and with Shift.
const ROWS: &[(&[Device], &[u8], &[u8])] = &[
    (&[ACCENTGRAVEKEY, ONEKEY, TWOKEY, THREEKEY, FOURKEY, FIVEKEY], b"`12345", b"~!@#$%"),
    (&[SIXKEY, SEVENKEY, EIGHTKEY, NINEKEY, ZEROKEY, MINUSKEY, EQUALKEY], b"67890-=", b"^&*()_+"),
    (&[QKEY, WKEY, EKEY, RKEY, TKEY, YKEY, UKEY, IKEY, OKEY, PKEY], b"qwertyuiop", b"QWERTYUIOP"),
    (&[AKEY, SKEY, DKEY, FKEY, GKEY, HKEY, JKEY, KKEY, LKEY], b"asdfghjkl", b"ASDFGHJKL"),
    (&[ZKEY, XKEY, CKEY, VKEY, BKEY, NKEY, MKEY], b"zxcvbnm", b"ZXCVBNM"),
    (&[LEFTBRACKETKEY, RIGHTBRACKETKEY, BACKSLASHKEY, SEMICOLONKEY], b"[]\\;", b"{}|:"),
    (&[QUOTEKEY, COMMAKEY, PERIODKEY, VIRGULEKEY, SPACEKEY], b"',./ ", b"\"<>? "),
    (&[ESCKEY, TABKEY, RETKEY, LINEFEEDKEY], b"\x1b\t\r\n", b"\x1b\t\r\n"),
    (&[BACKSPACEKEY, DELKEY, PADENTER], b"\x08\x7f\r", b"\x08\x7f\r"),
    (&[PAD0, PAD1, PAD2, PAD3, PAD4, PAD5, PAD6, PAD7, PAD8, PAD9], b"0123456789", b"0123456789"),
    (&[PADPERIOD, PADCOMMA, PADMINUS, PADPLUSKEY, PADASTERKEY], b".,-+*", b".,-+*"),
    (&[PADVIRGULEKEY], b"/", b"/"),
];

const SHIFTS: [Device; 2] = [LEFTSHIFTKEY, RIGHTSHIFTKEY];
const CONTROLS: [Device; 2] = [LEFTCTRLKEY, RIGHTCTRLKEY];

pub fn is_modifier(key: Device) -> bool {
    [SHIFTS, CONTROLS, [LEFTALTKEY, RIGHTALTKEY]].as_flattened().contains(&key)
}

/// The key that types a character, and whether it needs Shift.
pub fn key_for(character: u8) -> Option<(Device, bool)> {
    keys().find_map(|(key, plain, shifted)| {
        [plain, shifted].contains(&character).then_some((key, character != plain))
    })
}

/// What a key types while the keys in `held` are down.
pub fn character_of(key: Device, held: &[Device]) -> Option<u8> {
    let is_held = |modifiers: [Device; 2]| modifiers.iter().any(|key| held.contains(key));
    let (_, plain, shifted) = keys().find(|entry| entry.0 == key)?;
    let character = if is_held(SHIFTS) { shifted } else { plain };
    let is_control = is_held(CONTROLS) && (b'@'..=b'~').contains(&character);
    Some(if is_control { character & 0x1f } else { character })
}

fn keys() -> impl Iterator<Item = (Device, u8, u8)> {
    ROWS.iter().flat_map(|&(keys, plain, shifted)| {
        keys.iter().enumerate().map(move |(place, &key)| (key, plain[place], shifted[place]))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_printable_character_has_a_key_that_types_it() {
        for character in b' '..=b'~' {
            let (key, shifted) = key_for(character).unwrap();
            let held: &[Device] = if shifted { &[RIGHTSHIFTKEY] } else { &[] };
            assert_eq!(character_of(key, held), Some(character));
        }
        assert_eq!(character_of(CKEY, &[LEFTCTRLKEY]), Some(3));
        assert_eq!(character_of(F1KEY, &[]), None);
    }
}
