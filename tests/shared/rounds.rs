//! How long a fuzz test runs.

/// `IRISGL_FUZZ_ROUNDS`, or else the usual number.
pub fn fuzz_rounds(usual: u32) -> u32 {
    std::env::var("IRISGL_FUZZ_ROUNDS").map_or(usual, |rounds| rounds.parse().unwrap())
}
