//! The drawing calls. Each works out which pixels its primitive can touch, and adds it to the batch.

use super::batch::{Cleared, Shape};
use super::corner::{Corner, centres, extent, nearest};
use super::plane::DEPTH;
use super::scan::{Fill, HALVES, Track, point_square, splits, whole_width};
use super::schedule::BATCH_COST;
use super::triangles::{LONGEST_RUN, Measure};
use super::wide::MOST_LANES;
use super::{Framebuffer, Rect, Vertex};

/// Pixels to be written as they are.
#[derive(Clone, Copy, Debug)]
pub struct Image<'a> {
    pub left: i32,
    pub bottom: i32,
    pub width: usize,
    /// Rows from the bottom.
    pub pixels: &'a [u32],
    /// The depth that every pixel has for the depth test.
    pub depth: i32,
}

/// Rough times in nanoseconds, from which a batch's cost is added up.
mod cost {
    pub const STATE: usize = 40;
    pub const CORNER: usize = 10;
    pub const SMOOTH: usize = 2_000;
    /// How many pixels of a primitive's box are drawn in a nanosecond.
    pub const PLAIN_RATE: usize = 8;
    pub const CLEAR_RATE: usize = 16;
}

impl Framebuffer {
    pub fn point(&mut self, at: &Vertex) {
        let state = &self.stages.state;
        let corner = Corner::new(at, state);
        let square = point_square(corner, state.point_size);
        let (margin, cost) =
            if state.smooth.points { (1, cost::SMOOTH) } else { (0, cost::CORNER) };
        if let Some(area) = self.visible(square.grown(margin)) {
            let first = self.add_corners([corner], [at]);
            self.add(Shape::Point, first, area, cost + self.fill_cost(area.pixels()));
        }
    }

    /// Starts the line stipple afresh. Otherwise it runs on from one line to the next.
    pub fn restart_stipple(&mut self) {
        self.stroke.phase = 0;
    }

    /// `joined` says that the previous line ended at `from`, whose pixel is then not drawn again.
    /// `closing` says the same of `to`, where the first line of a loop began.
    pub fn line(&mut self, from: &Vertex, to: &Vertex, joined: bool, closing: bool) {
        let state = &self.stages.state;
        let ends = [Corner::new(from, state), Corner::new(to, state)];
        let line = self.stroke.join(ends, joined, closing, state);
        if line.bridges[0] {
            self.add_bridge(ends[0], from, line.track.steep);
        }
        self.add_track(line.track, ends, [from, to]);
        if line.bridges[1] {
            self.add_bridge(ends[1], to, line.track.steep);
        }
    }

    #[inline(never)]
    fn add_bridge(&mut self, corner: Corner, vertex: &Vertex, steep: bool) {
        self.add_track(Track::dot(corner, steep), [corner; 2], [vertex; 2]);
    }

    #[inline(always)]
    fn add_track(&mut self, track: Track, ends: [Corner; 2], vertices: [&Vertex; 2]) {
        let state = &self.stages.state;
        let segment = self.stroke.advance(track, state);
        let (smooth, width) = (state.smooth.lines, whole_width(state.line.width));
        let margin = width / 2 + i32::from(smooth);
        if (track.count() > 0 || smooth)
            && let Some(area) = self.visible(holding(&ends).grown(margin))
        {
            let shape = Shape::Line(self.batch.segments.len() as u32);
            self.batch.segments.push(segment);
            let first = self.add_corners(ends, vertices);
            let cost = (area.columns() + area.rows()) * width as usize;
            self.add(shape, first, area, cost + usize::from(smooth) * cost::SMOOTH);
        }
    }

    /// A point-sampled triangle of either winding.
    #[inline(always)]
    pub fn triangle(&mut self, a: &Vertex, b: &Vertex, c: &Vertex) {
        let state = &self.stages.state;
        if state.smooth.polygons {
            return self.polygon(&[*a, *b, *c], Fill::Sampled);
        }
        let corners = [Corner::new(a, state), Corner::new(b, state), Corner::new(c, state)];
        self.add_triangle(corners, [a, b, c]);
    }

    #[inline(always)]
    fn add_triangle(&mut self, corners: [Corner; 3], vertices: [&Vertex; 3]) {
        self.add_corners(corners, vertices);
        self.front_revision += u64::from(self.stages.state.target.front);
        self.run += 1;
        if self.run == LONGEST_RUN {
            self.add_run();
        }
    }

    /// Must come before anything but a triangle is added.
    #[inline(always)]
    pub(super) fn end_run(&mut self) {
        if self.run > 0 {
            self.add_run();
        }
    }

    #[inline(never)]
    fn add_run(&mut self) {
        let (count, batch) = (std::mem::take(&mut self.run), &mut self.batch);
        let (first, rows) = (batch.corners.len() - 3 * count, batch.words.len());
        let mut result = (Rect::NOTHING, 0);
        self.queue.engine.instructions.run(Measure {
            triangles: batch.corners[first..].as_chunks().0,
            clip: self.clip,
            rows: &mut batch.words,
            result: &mut result,
        });
        let (area, pixels) = result;
        if area.is_void() {
            batch.corners.truncate(first);
            batch.words.truncate(rows);
            batch.cost -= 3 * count * cost::CORNER;
        } else {
            let shape = Shape::Triangles { count: count as u8, rows: rows as u32 };
            self.add(shape, first, area, self.fill_cost(pixels));
        }
    }

    /// A polygon of either winding: convex, concave or self-crossing (by the even-odd rule).
    pub fn polygon(&mut self, corners: &[Vertex], fill: Fill) {
        let smooth = self.stages.state.smooth.polygons;
        match corners {
            [] => return,
            _ if fill != Fill::Sampled || smooth => {}
            [a, b, c] => return self.triangle(a, b, c),
            [a, b, c, d] if self.add_halves([a, b, c, d]) => return,
            _ => {}
        }
        self.end_run();
        let (state, first) = (&self.stages.state, self.batch.corners.len());
        self.batch.corners.extend(corners.iter().map(|vertex| Corner::new(vertex, state)));
        let added = &self.batch.corners[first..];
        let bounds =
            if smooth || fill == Fill::Outlined { holding(added) } else { centres(extent(added)) };
        let Some(area) = self.visible(bounds) else { return self.batch.corners.truncate(first) };
        if self.stages.mapped {
            self.add_mappings(first, corners.iter().map(Vertex::mapping));
        }
        let cost =
            cost::CORNER * (corners.len() + area.rows()) + usize::from(smooth) * cost::SMOOTH;
        let shape = Shape::Polygon { corners: corners.len() as u32, fill };
        self.add(shape, first, area, cost + self.fill_cost(area.pixels()));
    }

    /// Adds a quadrilateral as two triangles, if it can be drawn so.
    fn add_halves(&mut self, vertices: [&Vertex; 4]) -> bool {
        let corners = vertices.map(|vertex| Corner::new(vertex, &self.stages.state));
        let halved = splits(&corners, self.stages.palette);
        if halved {
            for half in HALVES {
                self.add_triangle(half.map(|i| corners[i]), half.map(|i| vertices[i]));
            }
        }
        halved
    }

    /// Draws the set bits of a glyph in the colour and depth of `style`, whose x and y are unused.
    /// Rows run from the bottom, each in whole words with the highest bit leftmost. Pattern and
    /// texture do not apply.
    pub fn bitmap(&mut self, left: i32, bottom: i32, width: usize, rows: &[u16], style: &Vertex) {
        let words = width.div_ceil(16);
        let height = rows.len().checked_div(words).unwrap_or(0);
        let Some(area) = self.visible(Rect::sized(left, bottom, width, height)) else { return };
        let shape = Shape::Glyph(self.batch.words.len() as u32);
        for y in area.bottom..=area.top {
            let row = &rows[(y - bottom) as usize * words..];
            let columns = (area.left - left) as usize..=(area.right - left) as usize;
            self.batch.words.extend(columns.map(|x| u32::from(row[x / 16] >> (15 - x % 16) & 1)));
        }
        let first = self.add_corners([Corner::new(style, &self.stages.state)], [style]);
        self.add(shape, first, area, area.pixels());
    }

    /// Writes pixels through every stage from the alpha test on.
    pub fn image(&mut self, image: Image<'_>) {
        let height = image.pixels.len().checked_div(image.width).unwrap_or(0);
        let whole = Rect::sized(image.left, image.bottom, image.width, height);
        let Some(area) = self.visible(whole) else { return };
        // A row at a time, so that no batch grows as large as the image.
        for y in area.bottom..=area.top {
            let start =
                (y - whole.bottom) as usize * image.width + (area.left - whole.left) as usize;
            let shape = Shape::Image(self.batch.words.len() as u32);
            self.batch.words.extend([image.depth as u32; MOST_LANES]);
            self.batch.words.extend(&image.pixels[start..][..area.columns()]);
            self.add(
                shape,
                0,
                Rect { bottom: y, top: y, ..area },
                cost::CORNER + area.columns() / 2,
            );
        }
    }

    /// Fills the scissor of the target buffers, through the write mask and the pattern only.
    pub fn clear_color(&mut self, value: u32) {
        if let Some(area) = self.visible(self.clip) {
            self.add(Shape::Clear(Cleared::Color, value), 0, area, self.clear_cost(area));
        }
    }

    /// Fills the scissor, through the depth write mask.
    pub fn clear_depth(&mut self, value: i32) {
        if let Some(area) = self.visible(self.clip) {
            self.note_changed(DEPTH, area);
            self.add_unseen(
                Shape::Clear(Cleared::Depth, value as u32),
                0,
                area,
                self.clear_cost(area),
            );
        }
    }

    /// Fills the scissor, through the stencil write mask.
    pub fn clear_stencil(&mut self, value: u8) {
        if let Some(area) = self.visible(self.clip) {
            self.add_unseen(
                Shape::Clear(Cleared::Stencil, value.into()),
                0,
                area,
                self.clear_cost(area),
            );
        }
    }

    /// The part of a primitive's box that can be drawn in. It makes the batch ready for the primitive.
    #[inline(always)]
    fn visible(&mut self, bounds: Rect) -> Option<Rect> {
        self.end_run();
        Some(bounds.within(self.clip)).filter(|area| !area.is_void())
    }

    #[inline(always)]
    fn fill_cost(&self, pixels: usize) -> usize {
        if self.stages.plain { pixels / cost::PLAIN_RATE } else { pixels }
    }

    /// A plain clear of whole bands touches no pixel.
    fn clear_cost(&self, area: Rect) -> usize {
        let is_free = self.stages.plain && (area.columns(), area.rows()) == self.size();
        cost::CORNER + if is_free { area.rows() } else { area.pixels() / cost::CLEAR_RATE }
    }

    /// Gives the number of the first.
    #[inline(always)]
    fn add_corners<const N: usize>(
        &mut self,
        corners: [Corner; N],
        vertices: [&Vertex; N],
    ) -> usize {
        let first = self.batch.corners.len();
        self.batch.corners.extend_from_slice(&corners);
        self.batch.cost += N * cost::CORNER;
        if self.stages.mapped {
            self.add_mappings(first, vertices.map(Vertex::mapping));
        }
        first
    }

    #[inline(never)]
    fn add_mappings(&mut self, first: usize, mappings: impl IntoIterator<Item = glam::Vec4>) {
        self.batch.mappings.resize(first, glam::Vec4::ZERO);
        self.batch.mappings.extend(mappings);
    }

    /// Adds a primitive that draws into the target buffers.
    #[inline(always)]
    fn add(&mut self, shape: Shape, first_corner: usize, area: Rect, cost: usize) {
        self.drawn = self.drawn.hull(area);
        self.front_revision += u64::from(self.stages.state.target.front);
        self.add_unseen(shape, first_corner, area, cost);
    }

    #[inline(always)]
    fn add_unseen(&mut self, shape: Shape, first_corner: usize, area: Rect, cost: usize) {
        if !self.stages_recorded {
            self.record_stages();
        }
        self.batch.push(shape, first_corner, area);
        self.batch.cost += cost;
        if self.batch.cost >= BATCH_COST {
            self.queue.publish(&mut self.batch);
            self.stages_recorded = false;
        }
    }

    #[cold]
    fn record_stages(&mut self) {
        self.batch.states.push(self.stages.clone());
        self.batch.cost += cost::STATE;
        self.stages_recorded = true;
    }
}

/// The box round the pixels that hold some corners.
#[inline(always)]
fn holding(corners: &[Corner]) -> Rect {
    let Rect { left, right, bottom, top } = extent(corners);
    Rect { left: nearest(left), right: nearest(right), bottom: nearest(bottom), top: nearest(top) }
}
