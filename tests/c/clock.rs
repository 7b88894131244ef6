//! Headless, C's clocks are the virtual one.

use crate::project::{assert_checks_pass, run};

#[test]
fn sleeping_moves_every_clock_and_takes_no_time() {
    assert_checks_pass(&["clock.c"]);
}

#[test]
fn a_program_that_seeds_from_the_time_and_its_process_repeats() {
    let source = r#"main() { srand(time(0) + getpid()); printf("%d %d", rand(), rand()); }"#;
    assert_eq!(run(source).quiet_output(), run(source).quiet_output());
}
