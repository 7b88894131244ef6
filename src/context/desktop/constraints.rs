//! What a program asks of a window's size and place.

use crate::context::{Outcome, require};
use crate::display::{Area, SizeRules};

/// The longest side of a window.
pub const MAX_SIDE: i32 = 4096;
/// How far from the screen's origin a window may be.
const MAX_OFFSET: u32 = 32_767;

pub const NO_RULES: SizeRules = SizeRules {
    least: (1, 1),
    most: (MAX_SIDE, MAX_SIDE),
    aspect: None,
    step: (1, 1),
    fudge: (0, 0),
};

#[derive(Clone, Copy)]
pub struct Constraints {
    pub size: Option<(i32, i32)>,
    pub origin: Option<(i32, i32)>,
    pub rules: SizeRules,
    pub has_border: bool,
    pub is_shown: bool,
    pub is_background: bool,
}

impl Default for Constraints {
    fn default() -> Self {
        Self {
            size: None,
            origin: None,
            rules: NO_RULES,
            has_border: true,
            is_shown: true,
            is_background: false,
        }
    }
}

impl Constraints {
    pub fn set_area(&mut self, area: Area) -> Outcome {
        Self::check_area(area)?;
        (self.origin, self.size) = (Some(area.origin()), Some(area.size()));
        Ok(())
    }

    pub fn set_aspect(&mut self, x: i32, y: i32) -> Outcome {
        require!(x > 0 && y > 0, "{x}:{y} is no aspect ratio"; "give two numbers above zero");
        self.rules.aspect = Some((x, y));
        Ok(())
    }

    pub fn set_most(&mut self, width: i32, height: i32) -> Outcome {
        // Programs say "no limit" with a huge number.
        self.rules.most = Self::checked_size(width.min(MAX_SIDE), height.min(MAX_SIDE))?;
        Ok(())
    }

    pub fn checked_size(width: i32, height: i32) -> Outcome<(i32, i32)> {
        require!([width, height].iter().all(|side| (1..=MAX_SIDE).contains(side)),
            "a window cannot be {width} by {height}"; "keep each side from 1 to 4096");
        Ok((width, height))
    }

    /// For sizes that may be zero.
    pub fn checked_margin(x: i32, y: i32) -> Outcome<(i32, i32)> {
        require!([x, y].iter().all(|side| (0..=MAX_SIDE).contains(side)),
            "{x} by {y} is out of range"; "keep each side from 0 to 4096");
        Ok((x, y))
    }

    pub fn check_area(area: Area) -> Outcome {
        let (x, y) = area.origin();
        require!(x.unsigned_abs().max(y.unsigned_abs()) <= MAX_OFFSET,
            "a window cannot be at ({x}, {y})"; "keep it within 32767 pixels of the origin");
        Self::checked_size(area.width, area.height).map(drop)
    }

    /// A size that was asked for is the only one allowed.
    pub fn rules_in_force(&self) -> SizeRules {
        self.size.map_or(self.rules, SizeRules::fixed)
    }
}

/// The allowed size that comes nearest to `wanted`, without passing it where that can be helped.
pub fn nearest_size(rules: SizeRules, wanted: (i32, i32)) -> (i32, i32) {
    let inner = |(x, y): (i32, i32)| [x - rules.fudge.0, y - rules.fudge.1];
    let (least, most, wanted) = (inner(rules.least), inner(rules.most), inner(wanted));
    let mut size = [0, 1].map(|axis| wanted[axis].min(most[axis]).max(least[axis]));
    if let Some((x, y)) = rules.aspect {
        let aspect = [x, y].map(f64::from);
        let scales = |size: [i32; 2]| [0, 1].map(|axis| f64::from(size[axis]) / aspect[axis]);
        let ([fits_x, fits_y], [needs_x, needs_y]) = (scales(size), scales(least));
        let scale = fits_x.min(fits_y).max(needs_x).max(needs_y);
        size = aspect.map(|share| (share * scale).round().min(MAX_SIDE.into()) as i32);
    }
    let side = |axis: usize, step: i32, fudge: i32| {
        let stepped = size[axis] / step * step;
        (fudge + if stepped < least[axis] { stepped + step } else { stepped }).clamp(1, MAX_SIDE)
    };
    (side(0, rules.step.0, rules.fudge.0), side(1, rules.step.1, rules.fudge.1))
}
