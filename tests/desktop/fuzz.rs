//! Damaged scripts and menu texts. `IRISGL_FUZZ_ROUNDS` makes these run for longer.

use irisgl::*;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use crate::rounds::fuzz_rounds;
use crate::scripts::{VERSION_1, listener};
use crate::support::*;

const SCRIPT_PIECES: &[&str] = &[
    "",
    " ",
    "\n",
    "\r",
    "\"",
    "\\",
    "#",
    "+",
    "-",
    ".",
    "0",
    "9",
    "32767",
    "-32768",
    "1e308",
    "nan",
    "inf",
    "é",
    "€",
    "\u{feff}",
    "\0",
    "ms",
    " frames",
    " screen",
    " right ",
    "\nclose",
    "\nmenu 1",
    "\nhover 1 2",
    "\nplace 32767 -32768",
    "\nresize 1 1",
    "\nkey escape",
    "\nclick right",
];
const MENU_PIECES: &[&str] = &[
    "|",
    "|",
    "%",
    "%t",
    "%f",
    "%F",
    "%n",
    "%m",
    "%l",
    "%x",
    "%%",
    "-",
    "7",
    "99999999999",
    " ",
    "item",
    "é",
    "€",
    "\n",
    "\0",
    "a label that is a good deal longer than most are",
];

fn config() -> ProptestConfig {
    let rounds = fuzz_rounds(200);
    let rng_seed = RngSeed::Fixed(1986);
    ProptestConfig { cases: rounds, rng_seed, failure_persistence: None, ..Default::default() }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_damaged_script_plays_or_names_a_line(
        edits in prop::collection::vec((any::<Index>(), 0..4_usize, select(SCRIPT_PIECES), any::<bool>()), 1..5),
    ) {
        let mut text: Vec<char> = VERSION_1.chars().collect();
        for (place, cut, piece, at_line_end) in edits {
            let mut start = place.index(text.len());
            if at_line_end {
                start += text[start..].iter().take_while(|&&it| it != '\n').count();
            }
            let end = if at_line_end { start } else { text.len().min(start + cut) };
            text.splice(start..end, piece.chars());
        }
        let text = String::from_iter(text);
        let run = Offscreen::new().frames(8).script(&text).and_then(|it| it.run(|| listener(drop)));
        if let Err(error) = run {
            let is_of_whole_file = ["is not text", "UTF-16"].iter().any(|it| error.cause.contains(it));
            prop_assert!(error.line.is_some() || is_of_whole_file, "{error}");
        }
    }

    #[test]
    fn any_menu_text_is_refused_or_can_be_shown_and_dismissed(
        pieces in prop::collection::vec(select(MENU_PIECES), 0..24),
        (x, y) in (-200..400, -200..400),
    ) {
        let text = pieces.concat();
        play(&format!("move {x} {y}\nmove {y} {x}\nkey escape"), || {
            open();
            let menu = newpup();
            let needed = text.match_indices('%').filter_map(|(at, _)| match text.as_bytes().get(at + 1)? {
                b'm' => Some(MenuArgument::Menu(menu)),
                b'f' | b'F' | b'n' => Some(MenuArgument::function(|value| value)),
                _ => None,
            });
            addtopup(menu, &text, &needed.collect::<Vec<_>>());
            if let Some(error) = last_error() {
                assert!(error.cause.contains("lacks the right argument"), "{error}");
            }
            assert_eq!((dopup(menu), capture()), (-1, Picture::filled(200, 150, [0; 3])));
        });
    }
}
