//! Whole figures: polygons from arrays, rectangles, circles and arcs.

use glam::Vec4;
use once_cell::sync::Lazy;

use super::Canvas;
use crate::context::{Outcome, require};
use crate::geometry::transforms::{degrees, sin_cos};
use crate::geometry::{Corner, Joint, Shading};
use crate::raster::Fill;

pub const MAX_POLYGON_CORNERS: usize = 65_536;
const CIRCLE_SIDES: usize = 80;
const FULL_TURN: i32 = 3600;

static UNIT_CIRCLE: Lazy<[(f64, f64); CIRCLE_SIDES]> =
    Lazy::new(|| std::array::from_fn(|step| sin_cos(360. * step as f64 / CIRCLE_SIDES as f64)));

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Outline,
    Filled,
}

fn on_circle([x, y, radius]: [f32; 3], (sin, cos): (f64, f64)) -> Vec4 {
    Vec4::new(x + radius * cos as f32, y + radius * sin as f32, 0., 1.)
}

impl Canvas {
    pub(super) fn fill_old_style(&mut self, corners: &[Corner], shading: Shading) {
        match corners {
            [a, b, c] if !self.settings.outline_old_fills => {
                self.pipeline.triangle([a, b, c], shading, &mut self.framebuffer)
            }
            _ => {
                let fill =
                    if self.settings.outline_old_fills { Fill::Outlined } else { Fill::Sampled };
                self.pipeline.polygon(corners, fill, shading, &mut self.framebuffer);
            }
        }
    }

    /// Transforms `points`, hands them to `draw`, and leaves the graphics position at the first.
    #[inline]
    fn figure(
        &mut self,
        mut points: impl Iterator<Item = Vec4>,
        draw: impl FnOnce(&mut Self, &mut [Corner]),
    ) {
        let Some(first) = points.next() else { return };
        let mut corners = std::mem::take(&mut self.scratch.corners);
        corners.clear();
        corners.push(self.corner(first));
        points.for_each(|point| corners.push(self.corner(point)));
        draw(self, &mut corners);
        self.put_pen(first, corners[0], false);
        self.scratch.corners = corners;
    }

    /// `between` is how each side meets the one before.
    pub(super) fn outline(&mut self, corners: &[Corner], between: Joint) {
        let shading = self.attributes.shading;
        for (index, from) in corners.iter().enumerate() {
            let (to, joint) = match (corners.get(index + 1), between) {
                (next, _) if index == 0 => (next.unwrap_or(from), Joint::First),
                (Some(next), _) => (next, between),
                (None, Joint::First) => (&corners[0], Joint::First),
                (None, _) => (&corners[0], Joint::Closing),
            };
            self.pipeline.line([from, to], joint, shading, &mut self.framebuffer);
        }
    }

    fn closed_figure(&mut self, points: impl Iterator<Item = Vec4>, style: Style, between: Joint) {
        self.figure(points, |canvas, corners| match style {
            Style::Outline => canvas.outline(corners, between),
            Style::Filled => canvas.fill_old_style(corners, canvas.attributes.shading),
        });
    }

    fn joint_at_corners(&self) -> Joint {
        let restarts = self.attributes.restart_line_style && self.attributes.line.stipple != !0;
        if restarts { Joint::First } else { Joint::Next }
    }

    #[inline]
    pub fn polygon(
        &mut self,
        points: impl ExactSizeIterator<Item = Vec4>,
        style: Style,
    ) -> Outcome {
        require_corner_count(points.len())?;
        self.closed_figure(points, style, self.joint_at_corners());
        Ok(())
    }

    pub fn shaded_polygon(
        &mut self,
        points: impl ExactSizeIterator<Item = Vec4>,
        shades: &[u16],
    ) -> Outcome {
        self.require_indices()?;
        require_corner_count(points.len())?;
        require!(shades.len() >= points.len(),
            "{} vertices have only {} shades", points.len(), shades.len(); "give one shade for each vertex");
        self.figure(points, |canvas, corners| {
            for (corner, &shade) in corners.iter_mut().zip(shades) {
                corner.screen.color = canvas.index_color(shade.into());
            }
            canvas.fill_old_style(corners, Shading::Gouraud);
        });
        Ok(())
    }

    pub fn rectangle(&mut self, [x1, y1, x2, y2]: [f32; 4], style: Style) {
        let points = [(x1, y1), (x2, y1), (x2, y2), (x1, y2)].map(|(x, y)| Vec4::new(x, y, 0., 1.));
        self.closed_figure(points.into_iter(), style, self.joint_at_corners());
    }

    /// A rectangle with its sides along the screen's, between two transformed corners.
    pub fn screen_box(&mut self, [x1, y1, x2, y2]: [f32; 4], style: Style) {
        self.prepare();
        let [from, to] = [(x1, y1), (x2, y2)].map(|(x, y)| {
            let clip = *self.matrices.whole() * Vec4::new(x, y, 0., 1.);
            clip / clip.w
        });
        let corners = [(from.x, from.y), (to.x, from.y), (to.x, to.y), (from.x, to.y)]
            .map(|(x, y)| self.pipeline.place(Vec4::new(x, y, 0., 1.), self.attributes.ink.color));
        match style {
            Style::Outline => self.outline(&corners, Joint::Next),
            Style::Filled => {
                let culling = (
                    std::mem::take(&mut self.pipeline.cull_front),
                    std::mem::take(&mut self.pipeline.cull_back),
                );
                self.fill_old_style(&corners, Shading::Flat);
                (self.pipeline.cull_front, self.pipeline.cull_back) = culling;
            }
        }
    }

    /// `circle` is the centre's x and y, and the radius.
    pub fn circle(&mut self, circle: [f32; 3], style: Style) {
        self.closed_figure(
            UNIT_CIRCLE.iter().map(|&turn| on_circle(circle, turn)),
            style,
            Joint::Next,
        );
    }

    /// Runs anticlockwise between two angles in tenths of a degree.
    pub fn arc(&mut self, circle: [f32; 3], start: i16, end: i16, style: Style) {
        let sweep = match (i32::from(end) - i32::from(start)).rem_euclid(FULL_TURN) {
            0 if start != end => FULL_TURN,
            sweep => sweep,
        };
        let sides = (sweep as usize * CIRCLE_SIDES).div_ceil(FULL_TURN as usize).max(1);
        let points = (0..=sides).map(|step| {
            on_circle(circle, sin_cos(degrees(start) + degrees(sweep) * step as f64 / sides as f64))
        });
        match style {
            Style::Outline => self.path(points),
            Style::Filled => {
                let centre = Vec4::new(circle[0], circle[1], 0., 1.);
                self.closed_figure(std::iter::once(centre).chain(points), style, Joint::Next);
            }
        }
    }

    /// An open line through `points`, along which the line style runs on.
    pub(super) fn path(&mut self, mut points: impl Iterator<Item = Vec4>) {
        let Some(first) = points.next() else { return };
        self.move_to(first);
        let mut joint = Joint::First;
        for point in points {
            let corner = self.corner(point);
            self.draw_to_corner(point, corner, std::mem::replace(&mut joint, Joint::Next));
        }
    }
}

fn require_corner_count(count: usize) -> Outcome {
    require!(count <= MAX_POLYGON_CORNERS,
        "{count} vertices are more than the limit of {MAX_POLYGON_CORNERS}"; "split the polygon into smaller ones");
    Ok(())
}
