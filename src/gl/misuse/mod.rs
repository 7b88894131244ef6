//! Random sequences of every call, with random arguments: nothing may panic, hang or be left
//! broken. The calls come from their declarations, so a new one is tried as soon as it exists.
//!
//! `IRISGL_FUZZ_ROUNDS` sets the number of sequences.

mod arguments;
mod phrases;

use std::panic::catch_unwind;

use arguments::{Argument, Dice};

use crate::*;

type Step = fn(&mut Dice);

const STEPS_IN_A_SEQUENCE: usize = 400;

/// One call with random arguments. The calls that take code or write files are given safe ones.
macro_rules! step {
    (Set_User_Routine_for_npatch $parameters:tt) => { phrases::set_intercept };
    (callfunc $parameters:tt) => { phrases::call_function };
    (capture_to_file $parameters:tt) => { phrases::capture_to_scratch_file };
    (rcapture $parameters:tt) => { phrases::capture_to_scratch_file };
    ($name:ident($($argument:ident: $type:ty),*)) => {
        |_dice| {
            $(let mut $argument = <$type as Argument>::roll(_dice);)*
            let _ = crate::$name($(<$type as Argument>::lend(&mut $argument)),*);
        }
    };
}

fn every_call() -> Vec<Step> {
    let mut steps: Vec<Step> = Vec::new();
    macro_rules! add {
        ($($since:ident $support:tt $adapted:tt $name:ident $parameters:tt $result:tt;)*) => {
            $(steps.push(step!($name $parameters));)*
        };
    }
    super::each_chapter!(add);
    steps
}

fn run_sequence(seed: u64, calls: &[Step]) {
    let dice = &mut Dice::new(seed);
    let run = Offscreen::new().model(dice.pick(&[Model::Iris2400, Model::Iris4d])).run(|| {
        for step in 0..STEPS_IN_A_SEQUENCE {
            // Most calls get no further than their first check without a window.
            if winget() <= 0 && (step > 0 || dice.chance(9, 10)) {
                phrases::open_window(dice);
            }
            let choices = if dice.chance(2, 3) { calls } else { phrases::ALL };
            dice.pick(choices)(dice);
        }
        assert_still_draws();
    });
    run.expect("there is no script that could fail");
}

fn assert_still_draws() {
    closeobj();
    // The first may take constraints that were left waiting.
    for _ in 0..2 {
        prefposition(0, 7, 0, 7);
        winopen("afterwards");
    }
    last_error();
    color(3);
    pnt2i(2, 1);
    let mut row = [9; 4];
    rectread(0, 1, 3, 1, &mut row);
    assert_eq!((last_error(), row), (None, [0, 0, 3, 0]));
}

#[test]
fn no_sequence_of_calls_panics_or_breaks_the_library() {
    let rounds = std::env::var("IRISGL_FUZZ_ROUNDS").map_or(100, |count| count.parse().unwrap());
    let calls = every_call();
    assert!(calls.len() > 400);
    let failed: Vec<u64> =
        (0..rounds).filter(|&seed| catch_unwind(|| run_sequence(seed, &calls)).is_err()).collect();
    assert_eq!(failed, [], "these seeds fail");
}
