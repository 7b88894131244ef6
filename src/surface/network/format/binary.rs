//! The bodies of binary networks and deltas.
//!
//! Each point is stored as its difference from a guess. A network has only one binary form, which
//! is what lets a delta give back the new file byte for byte.

use std::path::Path;

use super::bits::{Reader, Scale, Writer};
use super::envelope::{self, Kind};
use crate::files::{self, FileError};
use crate::surface::network::grid::{Grid, GridCurve, check_point_count};
use crate::surface::network::{Delta, Network};

/// What writer and reader both remember from the curves so far.
#[derive(Default)]
struct History {
    last_start: [i64; 3],
    /// For each axis of a curve's first point, and of its others.
    point_scales: [[Scale; 3]; 2],
    width_scale: Scale,
}

impl History {
    /// The guess at the point that follows `earlier` in its curve, and the scales of its error.
    fn guess(&mut self, earlier: &[[i64; 3]]) -> ([i64; 3], &mut [Scale; 3]) {
        let guess = match *earlier {
            [] => self.last_start,
            [start] => start,
            // A damaged file may overflow here. The curve is then refused for its size.
            [.., a, b] => {
                std::array::from_fn(|axis| b[axis].saturating_mul(2).saturating_sub(a[axis]))
            }
        };
        (guess, &mut self.point_scales[earlier.len().min(1)])
    }
}

impl Network {
    /// The content of a binary `.curves` file.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut out = Writer::default();
        write_network(&mut out, self);
        envelope::seal(Kind::Network, &out.finish())
    }
}

fn write_network(out: &mut Writer, network: &Network) {
    out.signed(network.decimals().into());
    out.count(network.curves.iter().map(|curve| curve.points.len() as u64).sum());
    let mut history = History::default();
    for curve in &network.curves {
        out.count(curve.degree as u64 - 1);
        out.count(curve.span_count() as u64 - 1);
        if curve.span_count() > 1 {
            out.bits(u64::from(!curve.widths.is_empty()), 1);
        }
        for &width in &curve.widths {
            out.scaled(width, &mut history.width_scale);
        }
        for (place, point) in curve.points.iter().enumerate() {
            let (guess, scales) = history.guess(&curve.points[..place]);
            (0..3).for_each(|axis| out.scaled(point[axis] - guess[axis], &mut scales[axis]));
        }
        history.last_start = curve.points[0];
    }
}

pub(super) fn parse(bytes: &[u8]) -> Result<Network, String> {
    read_body(Kind::Network, bytes, read_network)
}

fn read_body<T>(
    kind: Kind,
    bytes: &[u8],
    read: fn(&mut Reader) -> Result<T, String>,
) -> Result<T, String> {
    let mut input = Reader::new(envelope::open(kind, bytes)?);
    let content = read(&mut input).and_then(|content| Ok(input.finish().map(|()| content)?));
    content.map_err(|cause| format!("is not valid: {cause}"))
}

fn read_network(input: &mut Reader) -> Result<Network, String> {
    let grid = Grid::new(input.signed()?)?;
    let mut points_left = input.count()?;
    check_point_count(points_left)?;
    let mut history = History::default();
    let mut curves: Vec<GridCurve> = Vec::new();
    while points_left > 0 {
        let (degree, spans) = (input.count()? + 1, input.count()? + 1);
        points_left = points_left.checked_sub(degree + spans).ok_or("it has too many points")?;
        let curve = read_curve(input, degree as usize, spans as usize, &mut history)?;
        if curves.last().is_some_and(|last| *last >= curve) {
            return Err("its curves are out of order".into());
        }
        curves.push(curve);
    }
    Ok(Network { grid, curves })
}

fn read_curve(
    input: &mut Reader,
    degree: usize,
    spans: usize,
    history: &mut History,
) -> Result<GridCurve, String> {
    let uneven = spans > 1 && input.bits(1)? == 1;
    let widths =
        (0..if uneven { spans } else { 0 }).map(|_| input.scaled(&mut history.width_scale));
    let widths = widths.collect::<Result<_, _>>()?;
    let mut points = Vec::with_capacity(degree + spans);
    for _ in 0..degree + spans {
        let (mut point, scales) = history.guess(&points);
        for (steps, scale) in point.iter_mut().zip(scales) {
            *steps = steps.saturating_add(input.scaled(scale)?);
        }
        points.push(point);
    }
    history.last_start = points[0];
    let curve = GridCurve::new(degree, points, widths)?;
    match uneven && curve.widths.is_empty() {
        true => Err("even knots are marked as uneven".into()),
        false => Ok(curve),
    }
}

impl Delta {
    /// The content of a delta file.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut out = Writer::default();
        out.bits(self.base_fingerprint.into(), 32);
        out.bits(self.result_fingerprint.into(), 32);
        out.count(self.removed.len() as u64);
        let mut next = 0;
        for &place in &self.removed {
            out.count(place - next);
            next = place + 1;
        }
        write_network(&mut out, &self.added);
        envelope::seal(Kind::Delta, &out.finish())
    }

    /// Reads a delta file.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, FileError> {
        Self::parse(&files::read_bytes(&path)?).map_err(|error| error.in_file(path))
    }

    /// Reads the content of a delta file.
    pub fn parse(bytes: &[u8]) -> Result<Self, FileError> {
        if !bytes.starts_with(envelope::FAMILY) {
            return Err(FileError::new("is not a delta; `irisgl curves delta` makes one"));
        }
        read_body(Kind::Delta, bytes, read_delta).map_err(FileError::new)
    }
}

fn read_delta(input: &mut Reader) -> Result<Delta, String> {
    let (base_fingerprint, result_fingerprint) = (input.bits(32)? as u32, input.bits(32)? as u32);
    let mut removed = Vec::new();
    let mut next = 0;
    for _ in 0..input.count()? {
        next += input.count()? + 1;
        check_point_count(next)?;
        removed.push(next - 1);
    }
    Ok(Delta { base_fingerprint, result_fingerprint, removed, added: read_network(input)? })
}
