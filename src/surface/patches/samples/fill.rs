//! Fills holes smoothly, as a soap film would. Relaxation alone needs as many sweeps as a hole has
//! samples, so each level starts from the answer at half the size.

use glam::DVec3;

const SWEEPS: usize = 24;
/// Going past the neighbours' mean converges several times faster than going to it.
const OVERSHOOT: f64 = 1.5;

/// Replaces every NaN coordinate. Each axis must have at least one number.
pub fn fill(points: &mut [DVec3], size: [usize; 2]) {
    for axis in 0..3 {
        if points.iter().any(|point| point[axis].is_nan()) {
            let mut values: Vec<_> = points.iter().map(|point| point[axis]).collect();
            fill_values(&mut values, size);
            points.iter_mut().zip(values).for_each(|(point, value)| point[axis] = value);
        }
    }
}

fn fill_values(values: &mut [f64], [rows, columns]: [usize; 2]) {
    let holes: Vec<_> = (0..values.len()).filter(|&index| values[index].is_nan()).collect();
    if holes.is_empty() || values.len() == 1 {
        return;
    }
    let at = |values: &[f64], (i, j): (usize, usize)| {
        if i < rows && j < columns { values[i * columns + j] } else { f64::NAN }
    };
    let half @ [_, half_columns] = [rows, columns].map(|count| count.div_ceil(2));
    let block = |index: usize| {
        let (i, j) = (index / half_columns * 2, index % half_columns * 2);
        mean([(i, j), (i, j + 1), (i + 1, j), (i + 1, j + 1)].map(|place| at(values, place)))
    };
    let mut coarse: Vec<_> = (0..half[0] * half[1]).map(block).collect();
    fill_values(&mut coarse, half);
    for &hole in &holes {
        values[hole] = coarse[hole / columns / 2 * half_columns + hole % columns / 2];
    }
    for _ in 0..SWEEPS {
        for &hole in &holes {
            let (i, j) = (hole / columns, hole % columns);
            let around = [(i.wrapping_sub(1), j), (i + 1, j), (i, j.wrapping_sub(1)), (i, j + 1)];
            values[hole] +=
                OVERSHOOT * (mean(around.map(|place| at(values, place))) - values[hole]);
        }
    }
}

/// The mean of those that are numbers, or NaN.
fn mean(values: [f64; 4]) -> f64 {
    let numbers = values.into_iter().filter(|value| !value.is_nan());
    numbers.clone().sum::<f64>() / numbers.count() as f64
}
