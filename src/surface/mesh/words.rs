//! Numbers in text files, and complaints that quote a file safely.

use glam::DVec3;

/// Beyond this a coordinate does not fit single precision once it is scaled for drawing.
const MAX_COORDINATE: f64 = 1e30;

/// A word of the user's file as a message shows it: short, and with no control characters.
pub fn quoted(word: &str) -> String {
    let shown: String = word.chars().take(40).collect();
    let more = if shown.len() < word.len() { "…" } else { "" };
    format!("\"{}{more}\"", shown.escape_debug())
}

/// A finite number. No format that comes here separates by commas, so a comma is the decimal
/// mark that an exporter took from its locale.
pub fn number(word: &str) -> Result<f64, String> {
    let value = word.parse().or_else(|_| word.replacen(',', ".", 1).parse::<f64>());
    value
        .ok()
        .filter(|value| value.is_finite())
        .ok_or_else(|| format!("{} is not a finite number", quoted(word)))
}

/// The next three words as x, y and z.
pub fn point<'a>(words: &mut impl Iterator<Item = &'a str>) -> Result<DVec3, String> {
    let mut next = || number(words.next().ok_or("three numbers are needed here: x, y and z")?);
    within_range(DVec3::new(next()?, next()?, next()?))
}

/// The point itself, unless it is too far out to work with.
pub fn within_range(point: DVec3) -> Result<DVec3, String> {
    match point.abs().cmple(DVec3::splat(MAX_COORDINATE)).all() {
        true => Ok(point),
        false => Err(format!("a coordinate is not a number within ±{MAX_COORDINATE:e}")),
    }
}
