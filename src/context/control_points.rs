//! The control points of NURBS calls, as programs lay them out in memory.

use glam::DVec4;

use super::{Outcome, fault, require};
use crate::constants::iris4d::*;
use crate::spline::nurbs::MAX_ORDER;
use crate::spline::nurbs::tensor::{Direction, Spline, Weighted};

const MAX_CONTROL_POINTS: usize = 65_536;
/// Along one direction of a surface.
const MAX_SURFACE_KNOTS: usize = 1024;
const MAX_STRIDE_BYTES: i32 = 1 << 24;

/// What a curve or surface gives at each parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// A point among a surface's parameters, for trimming.
    Parameters,
    Position,
    Texture,
    Color,
}

/// Where a grid of control points lies in an array of doubles.
#[derive(Clone, Copy, Debug)]
pub struct Layout {
    pub role: Role,
    coordinates: usize,
    is_rational: bool,
    counts: [usize; 2],
    strides: [usize; 2],
}

impl Layout {
    /// `kind` is one of the `N_` types, and the strides are in bytes.
    pub fn new(kind: i32, counts: [usize; 2], strides: [i32; 2]) -> Outcome<Self> {
        let (role, coordinates) = match kind {
            N_P2D | N_P2DR => (Role::Parameters, 2),
            N_V3D | N_V3DR => (Role::Position, 3),
            N_T2D | N_T2DR => (Role::Texture, 2),
            N_C4D | N_C4DR => (Role::Color, 4),
            _ => {
                return Err(
                    fault!("{kind} is no type of control point"; "pass N_V3D, N_V3DR, N_P2D or one of their kin"),
                );
            }
        };
        require!(strides.iter().all(|stride| (0..=MAX_STRIDE_BYTES).contains(stride) && stride % 8 == 0),
            "a stride is not a whole number of doubles, up to {MAX_STRIDE_BYTES} bytes"; "pass the bytes from one control point to the next");
        require!((1..=MAX_CONTROL_POINTS).contains(&counts[0].saturating_mul(counts[1])),
            "the number of control points is not within 1 to {MAX_CONTROL_POINTS}"; "there are as many as knots less the order");
        let is_rational = matches!(kind, N_P2DR | N_V3DR | N_T2DR | N_C4DR);
        Ok(Self {
            role,
            coordinates,
            is_rational,
            counts,
            strides: strides.map(|bytes| bytes as usize / 8),
        })
    }

    /// The layout of a curve or surface with so many knots, of such orders.
    pub fn for_knots(
        kind: i32,
        knots: [usize; 2],
        orders: [i32; 2],
        strides: [i32; 2],
    ) -> Outcome<Self> {
        Self::new(
            kind,
            [0, 1].map(|axis| knots[axis].saturating_sub(orders[axis] as usize)),
            strides,
        )
    }

    /// How many doubles the points reach over.
    pub fn doubles(&self) -> usize {
        self.start(self.counts[0] - 1, self.counts[1] - 1)
            + self.coordinates
            + usize::from(self.is_rational)
    }

    fn start(&self, row: usize, column: usize) -> usize {
        row * self.strides[0] + column * self.strides[1]
    }

    pub fn points(&self, data: &[f64]) -> Outcome<Vec<Weighted>> {
        require!(data.len() >= self.doubles(),
            "the control points need {} numbers, but there are {}", self.doubles(), data.len(); "check the knots, orders and strides");
        let point = |index: usize| {
            let numbers = &data[self.start(index / self.counts[1], index % self.counts[1])..];
            let value = DVec4::from_array(std::array::from_fn(|lane| {
                if lane < self.coordinates { numbers[lane] } else { 0. }
            }));
            let weight = if self.is_rational { numbers[self.coordinates] } else { 1. };
            require!(value.is_finite() && weight.is_finite(), "control point {index} is NaN or infinite"; "pass finite numbers");
            Ok(Weighted { value, weight })
        };
        (0..self.counts[0] * self.counts[1]).map(point).collect()
    }
}

fn direction(knots: &[f64], order: i32) -> Outcome<Direction> {
    require!((2..=MAX_ORDER as i32).contains(&order), "the order {order} is not within 2 to {MAX_ORDER}"; "pass the degree plus 1");
    Direction::new(knots, order as usize).ok_or_else(|| {
        fault!("the knots are not valid"; "give at least twice the order of finite knots that never decrease and are not all equal")
    })
}

pub fn curve(
    knots: &[f64],
    stride: i32,
    data: &[f64],
    order: i32,
    kind: i32,
) -> Outcome<(Role, Spline)> {
    let directions = [direction(knots, order)?, Direction::constant()];
    let layout = Layout::for_knots(kind, [knots.len(), 2], [order, 1], [stride, 0])?;
    Ok((layout.role, Spline { directions, points: layout.points(data)? }))
}

pub fn surface(
    knots: [&[f64]; 2],
    strides: [i32; 2],
    data: &[f64],
    orders: [i32; 2],
    kind: i32,
) -> Outcome<(Role, Spline)> {
    require!(knots.iter().all(|knots| knots.len() <= MAX_SURFACE_KNOTS),
        "a direction has more than {MAX_SURFACE_KNOTS} knots"; "split the surface");
    let directions = [direction(knots[0], orders[0])?, direction(knots[1], orders[1])?];
    let layout = Layout::for_knots(kind, knots.map(<[f64]>::len), orders, strides)?;
    Ok((layout.role, Spline { directions, points: layout.points(data)? }))
}
