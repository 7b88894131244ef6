//! Choosing a GIF frame's 256 colours.
//!
//! The group of colours that its mean stands for worst is cut in two, again and again. So up to 256
//! colours stay exact, and so does a background, which outweighs the rest of its group.

use std::collections::HashMap;

type Rgb = [u8; 3];

const MOST_COLORS: usize = 256;

struct Group {
    /// Each with its number of pixels.
    colors: Vec<(Rgb, u64)>,
    weight: u64,
    sums: [u64; 3],
    /// The largest squared error of a channel, and that channel.
    worst: (u128, usize),
}

impl Group {
    fn new(colors: Vec<(Rgb, u64)>) -> Self {
        let total = |channel: usize, power: u32| -> u64 {
            colors.iter().map(|(color, count)| u64::from(color[channel]).pow(power) * count).sum()
        };
        let (weight, sums) = (total(0, 0), [0, 1, 2].map(|channel| total(channel, 1)));
        let errors = [0, 1, 2].map(|channel| {
            let [weight, sum, squares] = [weight, sums[channel], total(channel, 2)].map(u128::from);
            ((weight * squares - sum * sum).div_ceil(weight), channel)
        });
        Self { worst: errors.into_iter().max().unwrap_or_default(), colors, weight, sums }
    }

    fn halves(self) -> [Self; 2] {
        let channel = self.worst.1;
        let is_low = |it: &(Rgb, u64)| u64::from(it.0[channel]) * self.weight <= self.sums[channel];
        let (low, high) = self.colors.into_iter().partition(is_low);
        [low, high].map(Self::new)
    }

    fn mean(&self) -> Rgb {
        self.sums.map(|sum| ((sum + self.weight / 2) / self.weight) as u8)
    }
}

/// A palette for some pixels, of which there must be one at least, and each pixel's place in it.
pub fn quantize(pixels: &[Rgb]) -> (Vec<Rgb>, Vec<u8>) {
    let runs = || pixels.chunk_by(|a, b| a == b).map(|run| (run[0], run.len()));
    let mut counts = HashMap::new();
    runs().for_each(|(color, length)| *counts.entry(color).or_insert(0) += length as u64);
    // Only sums are taken over a group, so the order of its colours does not matter.
    let mut groups = vec![Group::new(counts.into_iter().collect())];
    while groups.len() < MOST_COLORS {
        let uneven = (0..groups.len()).filter(|&place| groups[place].worst.0 > 0);
        let Some(worst) = uneven.max_by_key(|&place| groups[place].worst) else { break };
        let halves = groups.swap_remove(worst).halves();
        groups.extend(halves);
    }
    let places: HashMap<Rgb, u8> = (groups.iter().zip(0..=u8::MAX))
        .flat_map(|(group, place)| group.colors.iter().map(move |it| (it.0, place)))
        .collect();
    let indices = runs().flat_map(|(color, length)| std::iter::repeat_n(places[&color], length));
    (groups.iter().map(Group::mean).collect(), indices.collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn through_palette(pixels: &[Rgb]) -> Vec<Rgb> {
        let (palette, indices) = quantize(pixels);
        indices.into_iter().map(|index| palette[usize::from(index)]).collect()
    }

    #[test]
    fn up_to_256_colours_stay_exact() {
        let pixels: Vec<Rgb> = (0..=255).map(|level| [level / 16, 7, level % 16]).collect();
        assert_eq!(through_palette(&pixels), pixels);
    }

    #[test]
    fn more_come_close_and_a_background_stays_exact() {
        let mut pixels = vec![[21, 30, 40]; 10_000];
        pixels.extend((0..64).flat_map(|red| (0..64).map(move |green| [red, green, 40])));
        let shown = through_palette(&pixels);
        assert_eq!(shown[0], [21, 30, 40]);
        let errors = shown.as_flattened().iter().zip(pixels.as_flattened());
        assert!(errors.map(|(shown, &wanted)| shown.abs_diff(wanted)).max() <= Some(5));
    }
}
