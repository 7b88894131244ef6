//! The C headers. The lists of calls and constants are made from the tables that Rust uses, and
//! the rest is written by hand in `include/`. The command carries both kinds inside it.

use std::fmt::Write;

use super::abi::Export;
use super::table::{Since, rows};
use crate::constants::{Group, desktop, devices, iris4d, iris2400};

macro_rules! written_by_hand {
    ($($name:literal),*) => {
        &[$(($name, include_str!(concat!("../../include/", $name)))),*]
    };
}

const WRITTEN_BY_HAND: &[(&str, &str)] = written_by_hand![
    "device.h",
    "get.h",
    "gl.h",
    "gl/device.h",
    "gl/get.h",
    "gl/gl.h",
    "irisgl/long.h",
    "irisgl/machine.h",
    "irisgl/types.h"
];

/// Every header, by its path under `include/`.
pub(super) fn all() -> Vec<(&'static str, String)> {
    let written = WRITTEN_BY_HAND.iter().map(|&(name, text)| (name, text.to_owned()));
    written.chain(generated()).collect()
}

pub(super) fn generated() -> Vec<(&'static str, String)> {
    let rows = rows();
    let calls_of = |machines: &[Since]| {
        calls(rows.iter().filter(|row| machines.contains(&row.since)).filter_map(|row| row.export))
    };
    let (early, late) = (calls_of(&[Since::Iris2400, Since::Thesis]), calls_of(&[Since::Iris4d]));
    let shared = constants(iris2400::TABLE) + &constants(desktop::TABLE);
    [
        ("irisgl/calls-2400.h", "The calls of the IRIS 2400 and of the thesis", early),
        ("irisgl/calls-4d.h", "The calls that came with the IRIS 4D", late),
        ("irisgl/calls-aix.h", "The calls that IBM's GL3.2 added", calls_of(&[Since::Aix])),
        ("irisgl/constants.h", "The constants of both machines", shared),
        ("irisgl/constants-4d.h", "The constants of the IRIS 4D", constants(iris4d::TABLE)),
        ("irisgl/devices.h", "The numbers of the devices", constants(devices::TABLE)),
    ]
    .map(|(name, about, body)| (name, header(name, about, &body)))
    .into()
}

fn header(name: &str, about: &str, body: &str) -> String {
    let guard = name.to_ascii_uppercase().replace(['/', '-', '.'], "_");
    format!(
        "/* {about}.\n * Made by IRISGL_REGENERATE=1 cargo test --test c generated */\n\
         #ifndef {guard}\n#define {guard}\n{body}\n#endif\n"
    )
}

fn constants(groups: &[Group]) -> String {
    let mut text = String::new();
    for group in groups {
        let _ = writeln!(text, "\n/*{} */", group.about.replace('`', ""));
        for &(name, value) in group.values {
            let _ = writeln!(text, "#define {name} {}", literal(value));
        }
    }
    text
}

/// A constant as C writes it. Masks are in hexadecimal, which makes them `unsigned` and not `long`.
pub(super) fn literal(value: f64) -> String {
    match value {
        ..0. => format!("({value})"),
        65535.0.. if value.fract() == 0. => format!("{:#x}", value as u64),
        _ => value.to_string(),
    }
}

fn calls(exports: impl Iterator<Item = Export> + Clone) -> String {
    let prototypes: String = exports.clone().map(|export| export.prototype() + ";\n").collect();
    let macros: String = exports.filter_map(long_macro).collect();
    format!("\n{prototypes}\n/* These take arrays of long as well as of int. */\n{macros}")
}

/// The macro that lets a call take `long` where its prototype has `int`.
fn long_macro(export: Export) -> Option<String> {
    let (mut plain, mut marked) = (Vec::new(), Vec::new());
    for (letter, (_, kind)) in ('a'..).zip(export.parameters) {
        plain.push(letter.to_string());
        marked.push(match kind.is_address() && kind.holds_words() {
            true => format!("IRISGL_INTS({letter})"),
            false => letter.to_string(),
        });
    }
    let name = export.name();
    (plain != marked)
        .then(|| format!("#define {name}({}) {name}({})\n", plain.join(", "), marked.join(", ")))
}
