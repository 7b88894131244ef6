//! Knot vectors and the B-spline basis functions over them.
//!
//! The functions are built up a degree at a time inside the caller's slice, so any degree works
//! and nothing is allocated.

use std::ops::RangeInclusive;

/// A knot vector and the degree of the basis functions over it.
///
/// ```
/// use irisgl::spline::nurbs::Knots;
///
/// let knots = Knots::new(&[0., 0., 0., 1., 2., 2., 2.], 2).unwrap();
/// let span = knots.span(1.);
/// let mut weights = [0.; 3];
/// knots.basis(span, 1., &mut weights);
/// assert_eq!(knots.controls(span), 1..=3);
/// assert_eq!(weights, [0.5, 0.5, 0.]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Knots<'a> {
    values: &'a [f64],
    degree: usize,
}

impl<'a> Knots<'a> {
    /// `None` unless the values are finite, never decrease, and leave a domain of some length.
    /// There are `degree + 1` more of them than there are control points.
    pub fn new(values: &'a [f64], degree: usize) -> Option<Self> {
        let knots = Self { values, degree };
        let valid = values.len() / 2 > degree
            && values.iter().all(|value| value.is_finite())
            && values.is_sorted()
            && values[degree] < values[knots.control_count()];
        valid.then_some(knots)
    }

    /// For values that [`new`](Self::new) has accepted before.
    pub(super) fn already_checked(values: &'a [f64], degree: usize) -> Self {
        Self { values, degree }
    }

    /// The knots themselves.
    pub fn values(&self) -> &'a [f64] {
        self.values
    }

    /// The degree of the basis functions, one less than their order.
    pub fn degree(&self) -> usize {
        self.degree
    }

    /// How many basis functions there are, and so how many control points a curve needs.
    pub fn control_count(&self) -> usize {
        self.values.len() - self.degree - 1
    }

    /// The first and last parameters of a curve.
    pub fn domain(&self) -> [f64; 2] {
        [self.values[self.degree], self.values[self.control_count()]]
    }

    /// Each `i` for which the stretch from knot `i` to knot `i + 1` is in the domain and not empty.
    pub fn spans(&self) -> impl Iterator<Item = usize> + use<'a> {
        let values = self.values;
        (self.degree..self.control_count()).filter(move |&i| values[i] < values[i + 1])
    }

    /// The one of [`spans`](Self::spans) that holds `t`, or the nearest if none does. A knot
    /// belongs to the span that it starts.
    pub fn span(&self, t: f64) -> usize {
        let [start, end] = self.domain();
        let t = t.max(start);
        self.values.partition_point(|&knot| knot <= t && knot < end) - 1
    }

    /// The control points that have a say within `span`.
    pub fn controls(&self, span: usize) -> RangeInclusive<usize> {
        span - self.degree..=span
    }

    /// Puts the weights at `t` of the [`controls`](Self::controls) of `span` into the first
    /// `degree + 1` places of `weights`.
    ///
    /// # Panics
    /// If `weights` is too short, or `span` lies outside the domain.
    pub fn basis(&self, span: usize, t: f64, weights: &mut [f64]) {
        self.basis_derivative(span, t, 0, weights);
    }

    /// Like [`basis`](Self::basis), for the `order`-th derivatives of the weights.
    pub fn basis_derivative(&self, span: usize, t: f64, order: usize, weights: &mut [f64]) {
        let weights = &mut weights[..=self.degree];
        let Some(plain_steps) = self.degree.checked_sub(order) else {
            return weights.fill(0.);
        };
        weights[0] = 1.;
        for degree in 1..=self.degree {
            // Each function of the degree below is shared between two neighbours of this degree.
            let mut carried = 0.;
            for (i, weight) in weights[..degree].iter_mut().enumerate() {
                let (start, end) = (self.values[span + i + 1 - degree], self.values[span + i + 1]);
                let share = *weight / (end - start);
                let (falling, rising) = match degree <= plain_steps {
                    true => (end - t, t - start),
                    false => (-(degree as f64), degree as f64),
                };
                *weight = carried + share * falling;
                carried = share * rising;
            }
            weights[degree] = carried;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Cox and de Boor's recursion, as the textbooks define it.
    fn by_definition(knots: &[f64], i: usize, degree: usize, t: f64) -> f64 {
        if degree == 0 {
            return f64::from(knots[i] <= t && t < knots[i + 1]);
        }
        let ramp = |from: f64, to: f64| if from == to { 0. } else { (t - from) / (to - from) };
        ramp(knots[i], knots[i + degree]) * by_definition(knots, i, degree - 1, t)
            + ramp(knots[i + degree + 1], knots[i + 1]) * by_definition(knots, i + 1, degree - 1, t)
    }

    #[test]
    fn weights_and_slopes_match_the_definition_at_every_degree() {
        let values = [-3., -2., -2., 0., 0., 0.5, 1., 2.5, 2.5, 3., 4., 7., 7., 7., 8., 9.];
        for degree in 0..=6 {
            let knots = Knots::new(&values, degree).unwrap();
            for t in [1.01, 1.7, 2.6, 2.99] {
                let span = knots.span(t);
                let [mut weights, mut slopes, mut bends] = [[0.; 7]; 3];
                knots.basis(span, t, &mut weights);
                knots.basis_derivative(span, t, 1, &mut slopes);
                knots.basis_derivative(span, t, 2, &mut bends);
                for (place, i) in knots.controls(span).enumerate() {
                    let [before, at, after] =
                        [t - 1e-4, t, t + 1e-4].map(|t| by_definition(&values, i, degree, t));
                    assert!((weights[place] - at).abs() < 1e-14);
                    assert!((slopes[place] - (after - before) / 2e-4).abs() < 1e-6);
                    assert!((bends[place] - (after - 2. * at + before) / 1e-8).abs() < 1e-5);
                }
            }
        }
    }

    #[test]
    fn every_parameter_gets_a_span_that_is_not_empty() {
        let knots = Knots::new(&[0., 0., 0., 1., 1., 2., 2., 2.], 1).unwrap();
        assert_eq!(knots.spans().collect::<Vec<_>>(), [2, 4]);
        assert_eq!([-1., 0., 1., 2., 3., f64::NAN].map(|t| knots.span(t)), [2, 2, 4, 4, 4, 2]);
    }

    #[test]
    fn unusable_knots_are_refused() {
        for values in [&[0., 0., 1.][..], &[0., 2., 1., 3.], &[0., 1., 1., 2.], &[f64::NAN; 4]] {
            assert_eq!(Knots::new(values, 1), None);
        }
    }
}
