//! Drawing from the graphics position: `move` and `draw`, and `pmv` to `pclos`.

use glam::Vec4;

use super::{Canvas, MAX_POLYGON_CORNERS};
use crate::context::{Model, Outcome, require};
use crate::geometry::{Corner, Joint, Shading};

pub(super) struct Pen {
    /// Where relative moves start.
    pub object: Vec4,
    /// The position as it was transformed then: the matrix may change between a move and a draw.
    pub corner: Corner,
    /// Whether a line has just been drawn to the position.
    pub is_down: bool,
    polygon: Vec<Corner>,
    shades: Vec<u16>,
}

impl Default for Pen {
    fn default() -> Self {
        let corner = Corner { clip: Vec4::W, outside: !0, ..Corner::default() };
        Self { object: Vec4::W, corner, is_down: false, polygon: Vec::new(), shades: Vec::new() }
    }
}

impl Canvas {
    /// The graphics position in clip coordinates.
    pub fn graphics_position(&self) -> Vec4 {
        self.scratch.pen.corner.clip
    }

    /// The point at an offset from the graphics position.
    pub fn relative(&self, offset: Vec4) -> Vec4 {
        self.scratch.pen.object + offset.with_w(0.)
    }

    pub fn move_to(&mut self, point: Vec4) {
        let corner = self.corner(point);
        self.put_pen(point, corner, false);
    }

    pub(super) fn put_pen(&mut self, object: Vec4, corner: Corner, is_down: bool) {
        let pen = &mut self.scratch.pen;
        (pen.object, pen.corner, pen.is_down) = (object, corner, is_down);
    }

    pub fn draw_to(&mut self, point: Vec4) {
        let corner = self.corner(point);
        let pen = &self.scratch.pen;
        let carries_on = pen.is_down
            && !self.attributes.restart_line_style
            && pen.corner.screen.color == corner.screen.color;
        self.draw_to_corner(point, corner, if carries_on { Joint::Next } else { Joint::First });
    }

    /// The line has the current colour all along, whatever the colour was at the move.
    pub(super) fn draw_to_corner(&mut self, object: Vec4, corner: Corner, joint: Joint) {
        let shading = if self.is_lit() { self.attributes.shading } else { Shading::Flat };
        let from = &self.scratch.pen.corner;
        self.pipeline.line([from, &corner], joint, shading, &mut self.framebuffer);
        self.put_pen(object, corner, from.is_finite());
    }

    pub fn point(&mut self, point: Vec4) {
        self.move_to(point);
        self.pipeline.point(&self.scratch.pen.corner, &mut self.framebuffer);
    }

    pub fn start_polygon(&mut self, point: Vec4) {
        self.scratch.pen.polygon.clear();
        self.scratch.pen.shades.clear();
        self.add_polygon_corner(point);
    }

    pub fn extend_polygon(&mut self, point: Vec4) -> Outcome {
        let count = self.scratch.pen.polygon.len();
        require!(count > 0, "no polygon has been started"; "call pmv first");
        require!(count < MAX_POLYGON_CORNERS,
            "the polygon already has {MAX_POLYGON_CORNERS} vertices"; "split it into smaller ones");
        self.add_polygon_corner(point);
        Ok(())
    }

    fn add_polygon_corner(&mut self, point: Vec4) {
        self.move_to(point);
        let pen = &mut self.scratch.pen;
        pen.polygon.push(pen.corner);
        pen.shades.push(self.attributes.shade);
    }

    /// Fills the polygon: by its corners' shades if `shaded`, else as the machine's `pclos` does.
    pub fn close_polygon(&mut self, shaded: bool) -> Outcome {
        require!(!self.scratch.pen.polygon.is_empty(), "no polygon has been started"; "call pmv first");
        self.prepare();
        let mut corners = std::mem::take(&mut self.scratch.pen.polygon);
        if self.pipeline.depth_cue.is_none() && !self.is_lit() && !self.draws_rgb() {
            for (corner, &shade) in corners.iter_mut().zip(&self.scratch.pen.shades) {
                if shaded {
                    corner.screen.color = self.index_color(shade.into());
                } else if self.model == Model::Iris2400 {
                    corner.screen.color = self.attributes.ink.color;
                }
            }
        }
        self.fill_old_style(
            &corners,
            if shaded { Shading::Gouraud } else { self.attributes.shading },
        );
        corners.clear();
        self.scratch.pen.polygon = corners;
        Ok(())
    }
}
