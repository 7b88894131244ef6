//! A rational B-spline of two parameters, with values of up to four coordinates.

use glam::{DVec2, DVec3, DVec4};

use super::{Knots, MAX_ORDER};

/// A control point, already multiplied by its weight.
#[derive(Clone, Copy, Debug, Default)]
pub struct Weighted {
    pub value: DVec4,
    pub weight: f64,
}

/// The knots and degree along one parameter.
#[derive(Clone, Debug)]
pub struct Direction {
    knots: Vec<f64>,
    degree: usize,
}

impl Direction {
    /// `None` unless the order is allowed and the knots are valid for it.
    pub fn new(knots: &[f64], order: usize) -> Option<Self> {
        let degree = order.checked_sub(1).filter(|_| order <= MAX_ORDER)?;
        Knots::new(knots, degree).map(|_| Self { knots: knots.to_vec(), degree })
    }

    /// A direction along which nothing varies, which makes a surface a curve.
    pub fn constant() -> Self {
        Self { knots: vec![0., 1.], degree: 0 }
    }

    pub fn knots(&self) -> Knots<'_> {
        Knots::already_checked(&self.knots, self.degree)
    }
}

#[derive(Clone, Debug)]
pub struct Spline {
    pub directions: [Direction; 2],
    /// With the second parameter's index changing fastest.
    pub points: Vec<Weighted>,
}

impl Spline {
    /// A partial derivative of the weighted values and of the weight.
    fn derivative(&self, at: DVec2, orders: [usize; 2]) -> Weighted {
        let [(rows, u_weights), (columns, v_weights)] = [0, 1].map(|axis| {
            let (knots, mut weights) = (self.directions[axis].knots(), [0.; MAX_ORDER]);
            let span = knots.span(at[axis]);
            knots.basis_derivative(span, at[axis], orders[axis], &mut weights);
            (knots.controls(span), weights)
        });
        let row_length = self.directions[1].knots().control_count();
        let mut sum = Weighted::default();
        for (row, u_weight) in rows.zip(u_weights) {
            for (column, v_weight) in columns.clone().zip(v_weights) {
                let point = &self.points[row * row_length + column];
                sum.value += point.value * (u_weight * v_weight);
                sum.weight += point.weight * (u_weight * v_weight);
            }
        }
        sum
    }

    pub fn value(&self, at: DVec2) -> DVec4 {
        let Weighted { value, weight } = self.derivative(at, [0, 0]);
        value / weight
    }

    /// The least and greatest parameters.
    pub fn domain(&self) -> [DVec2; 2] {
        let [u, v] = self.directions.each_ref().map(|direction| direction.knots().domain());
        [DVec2::new(u[0], v[0]), DVec2::new(u[1], v[1])]
    }

    /// The unit normal, ∂/∂u × ∂/∂v. At a pole, where that vanishes, it is taken from just inside.
    pub fn normal(&self, at: DVec2) -> DVec3 {
        let [least, most] = self.domain();
        let crossed = |at: DVec2| {
            let point = self.derivative(at, [0, 0]);
            let [du, dv] = [[1, 0], [0, 1]].map(|orders| {
                let slope = self.derivative(at, orders);
                (slope.value * point.weight - point.value * slope.weight).truncate()
            });
            let (du, dv) = (du * (most.x - least.x), dv * (most.y - least.y));
            let normal = du.cross(dv);
            (normal.length() > 1e-9 * (du.length_squared() + dv.length_squared()))
                .then(|| normal.normalize())
        };
        crossed(at).or_else(|| crossed(at.lerp(least.midpoint(most), 1e-5))).unwrap_or(DVec3::Z)
    }
}
