//! Antialiased points, lines and polygons, with their coverage from tiny-skia.
//!
//! tiny-skia takes only four samples each way, so shapes are drawn enlarged and then averaged. Its
//! scan conversion is in fixed point, and so the same everywhere, but it depends a little on where
//! a shape is cut. The cuts here are therefore on a grid of their own, whatever the bands are.

use glam::DVec2;
use tiny_skia::{FillRule, Mask, PathBuilder, Transform};

use super::line::Segment;
use super::track::Stretch;
use super::{Outline, WIDEST};
use crate::raster::Rect;
use crate::raster::corner::{Corner, ONE};
use crate::raster::pipeline::{Brush, Canvas};
use crate::raster::shading::Ramp;

/// How many rows of coverage are worked out at a time.
pub const STRIP: i32 = 16;

/// How much of each pixel in a rectangle a shape covers.
pub struct Coverage {
    area: Rect,
    /// How many of the mask's pixels make one of ours, in x and y.
    scale: [usize; 2],
    mask: Mask,
}

impl Coverage {
    /// `None` if the shape has no area.
    fn new(corners: impl Iterator<Item = DVec2>, area: Rect, scale: [usize; 2]) -> Option<Self> {
        let origin = DVec2::new(area.left.into(), area.bottom.into()) - 0.5;
        let mut path = PathBuilder::new();
        for corner in corners {
            let at = ((corner - origin) * DVec2::new(scale[0] as f64, scale[1] as f64)).as_vec2();
            if path.is_empty() { path.move_to(at.x, at.y) } else { path.line_to(at.x, at.y) }
        }
        path.close();
        let mut mask =
            Mask::new((area.columns() * scale[0]) as u32, (area.rows() * scale[1]) as u32)?;
        mask.fill_path(&path.finish()?, FillRule::EvenOdd, true, Transform::identity());
        Some(Self { area, scale, mask })
    }

    /// Out of 255.
    pub fn at(&self, x: i32, y: i32) -> u8 {
        let ([across, up], width) = (self.scale, self.mask.width() as usize);
        let first =
            (y - self.area.bottom) as usize * up * width + (x - self.area.left) as usize * across;
        let samples = (0..up).flat_map(|row| &self.mask.data()[first + row * width..][..across]);
        let sum: usize = samples.map(|&sample| usize::from(sample)).sum();
        ((sum + across * up / 2) / (across * up)) as u8
    }
}

fn position(corner: Corner) -> DVec2 {
    DVec2::new(corner.x.into(), corner.y.into()) / f64::from(ONE)
}

/// The pixels that a box touches.
fn touched(low: DVec2, high: DVec2) -> Rect {
    let pixel = |at: f64| libm::floor(at + 0.5) as i32;
    Rect { left: pixel(low.x), right: pixel(high.x), bottom: pixel(low.y), top: pixel(high.y) }
}

/// The parts of `whole` that lie in the strips which `visible` reaches.
fn strips(whole: Rect, visible: Rect) -> impl Iterator<Item = Rect> {
    let (bottom, top) = (whole.bottom.max(visible.bottom), whole.top.min(visible.top));
    (bottom.div_euclid(STRIP)..=top.div_euclid(STRIP))
        .map(move |strip| {
            whole.within(Rect { bottom: strip * STRIP, top: (strip + 1) * STRIP - 1, ..whole })
        })
        .filter(move |strip| !strip.within(visible).is_void())
}

fn plot(canvas: &mut Canvas<'_>, at: (i32, i32), ramp: &Ramp, position: i32, coverage: u8) {
    if coverage > 0 {
        canvas.plot(at, ramp, position, Brush { coverage: Some(coverage), ..Brush::STROKE });
    }
}

/// A disc as wide as the point size.
pub fn draw_point(canvas: &mut Canvas<'_>, at: Corner, ramp: &Ramp) {
    let radius = f64::from(canvas.stages.state.point_size.min(WIDEST)) / 2.0;
    let (centre, sides) = (position(at), 16 + 2 * radius as usize / 4 * 4);
    let turn = std::f64::consts::TAU / sides as f64;
    let rotation = DVec2::new(libm::cos(turn), libm::sin(turn));
    // The polygon has the disc's area.
    let spoke = DVec2::X * radius * libm::sqrt(turn / rotation.y);
    let rim = std::iter::successors(Some(spoke), |&spoke| Some(rotation.rotate(spoke))).take(sides);
    let scale = if radius <= 8.0 { 4 } else { 2 };
    for strip in strips(touched(centre - radius, centre + radius), canvas.clip) {
        let corners = rim.clone().map(|spoke| centre + spoke);
        let Some(coverage) = Coverage::new(corners, strip, [scale; 2]) else { continue };
        let area = strip.within(canvas.clip);
        for y in area.bottom..=area.top {
            for x in area.left..=area.right {
                plot(canvas, (x, y), ramp, 0, coverage.at(x, y));
            }
        }
    }
}

/// A rectangle as wide as the line, from one end to the other. It is worked out with the major
/// axis as y, so that each strip is a short piece of the line.
pub fn draw_line(canvas: &mut Canvas<'_>, outline: Outline<'_>, segment: &Segment) {
    let (style, track) = (canvas.stages.state.line, &segment.track);
    let upright = |corner: usize| {
        let at = position(outline.corners[corner]);
        if track.steep { at } else { DVec2::new(at.y, at.x) }
    };
    let (low, high) =
        if track.reversed { (upright(1), upright(0)) } else { (upright(0), upright(1)) };
    let Some(direction) = (high - low).try_normalize() else { return };
    let half = f64::from(style.width.min(WIDEST)) / 2.0;
    let aside = direction.perp() * half;
    let corners = [low - aside, high - aside, high + aside, low + aside];
    let whole = touched(low.min(high) - aside.abs(), low.max(high) + aside.abs());
    let clip = canvas.clip.transposed_if(!track.steep);
    let stretch = Stretch::new(outline, [0, 1], track, canvas.stages.palette);
    // Where the line's middle is on a row, and how far to each side it reaches in that row.
    let middle = |y: i32| low.x + (f64::from(y) - low.y) * direction.x / direction.y;
    let reach = half / direction.y + 0.5;
    let columns = |rows: Rect| {
        let (a, b) = (middle(rows.bottom), middle(rows.top));
        let band = touched(DVec2::splat(a.min(b) - reach), DVec2::splat(a.max(b) + reach));
        rows.within(Rect { left: band.left, right: band.right, ..rows })
    };
    for strip in strips(whole, clip).map(columns).filter(|strip| !strip.within(clip).is_void()) {
        let Some(coverage) = Coverage::new(corners.into_iter(), strip, [8, 1]) else { continue };
        let area = strip.within(clip);
        for major in (area.bottom..=area.top).filter(|&major| segment.shows(major, &style)) {
            let (row, position) =
                (columns(Rect { bottom: major, top: major, ..area }), stretch.position(major));
            for minor in row.left..=row.right {
                plot(
                    canvas,
                    track.place(major, minor),
                    &stretch.ramp,
                    position,
                    coverage.at(minor, major),
                );
            }
        }
    }
}

/// Gives a polygon's coverage within `area`, a strip at a time.
pub fn for_each_polygon_strip(
    outline: Outline<'_>,
    area: Rect,
    mut draw: impl FnMut(Rect, &Coverage),
) {
    for strip in strips(area, area) {
        let corners = outline.corners.iter().copied().map(position);
        if let Some(coverage) = Coverage::new(corners, strip, [2, 2]) {
            draw(strip, &coverage);
        }
    }
}
