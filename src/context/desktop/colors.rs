//! The colour maps, and what time does to them.
//!
//! Blinking and cycling are functions of the retrace count, and change no entry. So a real window
//! can show them while its program sleeps, and a headless run gets the same colours.

use crate::context::canvas::DrawMode;
use crate::context::{Outcome, require};
use crate::raster::Layer;

pub type Rgb = [u8; 3];

pub const ENTRIES: usize = 4096;
const SMALL_MAP: usize = 256;
const SMALL_MAPS: usize = ENTRIES / SMALL_MAP;
const MAX_BLINKS: usize = 256;

/// Entries 8 to 15 under IRIX.
const PASTELS: [Rgb; 8] = [
    [85, 85, 85],
    [198, 113, 113],
    [113, 198, 113],
    [142, 142, 56],
    [113, 113, 198],
    [142, 56, 142],
    [56, 142, 142],
    [170, 170, 170],
];

#[derive(Clone, Copy)]
struct Blink {
    entry: usize,
    color: Rgb,
    rate: u64,
    since: u64,
}

impl Blink {
    fn is_on(&self, retrace: u64) -> bool {
        retrace.saturating_sub(self.since) / self.rate % 2 == 1
    }
}

pub struct ColorMaps {
    /// For the normal planes, then by [`Layer`], then for the cursor.
    maps: [Vec<Rgb>; 5],
    gamma: Option<Box<[Rgb; 256]>>,
    is_split: bool,
    /// What `gconfig` will make of `is_split`.
    pub wants_split: bool,
    /// The small map that was selected, and the retrace at which it was.
    selected: (usize, u64),
    /// For each small map, how long it shows and which one follows.
    cycle: [Option<(u64, usize)>; SMALL_MAPS],
    blinks: Vec<Blink>,
    revision: u64,
}

/// The colours on show at one moment, gamma and all.
pub struct Palette {
    maps: [Vec<Rgb>; 5],
    pub gamma: Option<Box<[Rgb; 256]>>,
}

impl Palette {
    /// The length is a power of two.
    pub fn map(&self, mode: DrawMode) -> &[Rgb] {
        &self.maps[place_of(mode)]
    }

    pub fn replace_normal(&mut self, colors: &[Rgb]) {
        self.maps[0].iter_mut().zip(colors).for_each(|(entry, &color)| *entry = color);
    }
}

impl ColorMaps {
    pub fn new() -> Self {
        let first = |entries: usize| (0..entries).map(first_color).collect();
        let red_black_white = || vec![[0; 3], [255, 0, 0], [0; 3], [255; 3]];
        let cursor = vec![[0; 3], [255, 0, 0], [255; 3], [255, 0, 0]];
        Self {
            maps: [first(ENTRIES), first(SMALL_MAP), first(SMALL_MAP), red_black_white(), cursor],
            gamma: None,
            is_split: false,
            wants_split: false,
            selected: (0, 0),
            cycle: [None; SMALL_MAPS],
            blinks: Vec::new(),
            revision: 0,
        }
    }

    /// One map, with its first eight colours, and nothing blinking.
    pub fn reset(&mut self) {
        let mut maps = std::mem::take(&mut self.maps);
        (0..8).for_each(|index| maps[0][index] = first_color(index));
        *self = Self { maps, gamma: self.gamma.take(), revision: self.revision + 1, ..Self::new() };
    }

    pub fn configure(&mut self) {
        self.revision += u64::from(self.is_split != self.wants_split);
        self.is_split = self.wants_split;
    }

    pub fn is_split(&self) -> bool {
        self.is_split
    }

    pub fn get(&self, mode: DrawMode, index: u16, retrace: u64) -> Outcome<Rgb> {
        Ok(self.maps[place_of(mode)][self.entry(mode, index, retrace)?])
    }

    pub fn set(&mut self, mode: DrawMode, index: u16, color: Rgb, retrace: u64) -> Outcome {
        let entry = self.entry(mode, index, retrace)?;
        let old = std::mem::replace(&mut self.maps[place_of(mode)][entry], color);
        self.revision += u64::from(old != color);
        Ok(())
    }

    fn entry(&self, mode: DrawMode, index: u16, retrace: u64) -> Outcome<usize> {
        let (start, length) = match place_of(mode) {
            0 if self.is_split => (self.small_map(retrace) * SMALL_MAP, SMALL_MAP),
            place => (0, self.maps[place].len()),
        };
        require!(usize::from(index) < length,
            "entry {index} is outside this colour map of {length}"; "use a lower index");
        Ok(start + usize::from(index))
    }

    pub fn set_gamma(&mut self, ramps: [&[i16; 256]; 3]) {
        let level = |level: usize| ramps.map(|ramp| ramp[level].clamp(0, 255) as u8);
        self.gamma = Some(Box::new(std::array::from_fn(level)));
        self.revision += 1;
    }

    /// The small map on show, or 0 if there is one large one.
    pub fn small_map(&self, retrace: u64) -> usize {
        if !self.is_split {
            return 0;
        }
        let (mut map, since) = self.selected;
        let mut left = retrace.saturating_sub(since);
        let mut left_at = [None; SMALL_MAPS];
        while let Some((duration, next)) = self.cycle[map] {
            // Back at a map seen before: whole laps can be skipped.
            if let Some(earlier) = left_at[map].replace(left) {
                left %= earlier - left;
                left_at = [None; SMALL_MAPS];
            }
            let Some(rest) = left.checked_sub(duration) else { break };
            (map, left) = (next, rest);
        }
        map
    }

    pub fn select(&mut self, map: i32, retrace: u64) -> Outcome {
        let map = checked_map(map)?;
        if self.is_split {
            self.selected = (map, retrace);
        }
        Ok(())
    }

    pub fn set_cycle(&mut self, duration: i32, map: i32, next: i32, retrace: u64) -> Outcome {
        require!(duration >= 0, "a map cannot last {duration} retraces"; "give 0 or more");
        let (map, next) = (checked_map(map)?, checked_map(next)?);
        self.selected = (self.small_map(retrace), retrace);
        self.cycle[map] = (duration > 0).then_some((duration as u64, next));
        Ok(())
    }

    pub fn set_blink(&mut self, rate: i32, index: u16, color: Rgb, retrace: u64) -> Outcome {
        require!(rate >= -1, "{rate} is no rate"; "give retraces, 0 to stop, or -1 to stop all");
        if rate == -1 {
            self.blinks.clear();
        } else {
            let entry = self.entry(DrawMode::Planes(Layer::Normal), index, retrace)?;
            self.blinks.retain(|blink| blink.entry != entry);
            if rate > 0 {
                require!(self.blinks.len() < MAX_BLINKS,
                    "{MAX_BLINKS} colours blink already"; "stop some with a rate of 0");
                self.blinks.push(Blink { entry, color, rate: rate as u64, since: retrace });
            }
        }
        self.revision += 1;
        Ok(())
    }

    /// Changes whenever [`Self::palette`] may have.
    pub fn stamp(&self, retrace: u64) -> [u64; 3] {
        let flips =
            self.blinks.iter().map(|blink| retrace.saturating_sub(blink.since) / blink.rate);
        [self.revision, self.small_map(retrace) as u64, flips.sum()]
    }

    pub fn palette(&self, retrace: u64) -> Palette {
        let mut maps = self.maps.clone();
        for blink in self.blinks.iter().filter(|blink| blink.is_on(retrace)) {
            maps[0][blink.entry] = blink.color;
        }
        if self.is_split {
            maps[0] = maps[0][self.small_map(retrace) * SMALL_MAP..][..SMALL_MAP].to_vec();
        }
        if let Some(gamma) = &self.gamma {
            maps.iter_mut().flatten().for_each(|color| *color = corrected(gamma, *color));
        }
        Palette { maps, gamma: self.gamma.clone() }
    }
}

pub fn corrected(gamma: &[Rgb; 256], color: Rgb) -> Rgb {
    [0, 1, 2].map(|channel| gamma[usize::from(color[channel])][channel])
}

fn place_of(mode: DrawMode) -> usize {
    match mode {
        DrawMode::Planes(layer) => layer as usize,
        DrawMode::Cursor => 4,
    }
}

fn checked_map(map: i32) -> Outcome<usize> {
    require!((0..SMALL_MAPS as i32).contains(&map), "there is no map {map}"; "use 0 to 15");
    Ok(map as usize)
}

/// The map as IRIX's `makemap` left it: after the pastels a grey ramp, then a 5×8×5 colour cube.
fn first_color(index: usize) -> Rgb {
    let level = |step: usize, steps: usize| (step * 255 / steps) as u8;
    match index {
        0..8 => [1, 2, 4].map(|bit| if index & bit == 0 { 0 } else { 255 }),
        8..16 => PASTELS[index - 8],
        32..56 => [level(index - 31, 25); 3],
        56..256 => {
            let cell = index - 56;
            [level(cell / 8 % 5, 4), level(cell % 8, 7), level(cell / 40, 4)]
        }
        _ => [0; 3],
    }
}
