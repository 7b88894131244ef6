//! What becomes of assembled primitives: clip, cull, choose colours, then draw or probe.

use glam::Vec4;

use super::clip::{self, PolygonClipper, UserPlanes};
use super::corner::{Corner, FIRST_USER_PLANE, NOT_FINITE, dot, outcode};
use super::depth_effects::{DepthCue, Fog};
use super::probe::Probe;
use super::viewport::Viewport;
use crate::constants::iris2400::{FB_LINE, FB_POINT, FB_POLYGON};
use crate::raster::{Fill, Framebuffer, Vertex};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PolygonMode {
    Fill,
    Points,
    Lines,
    Hollow,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shading {
    /// The whole primitive has the colour of its last vertex.
    Flat,
    Gouraud,
}

/// How a line meets the others of its path, so that shared pixels are drawn once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Joint {
    /// It starts the path, and with it the line style.
    First,
    Next,
    /// It ends where the path began.
    Closing,
}

pub struct Pipeline {
    pub viewport: Viewport,
    pub user_planes: UserPlanes,
    pub depth_cue: Option<DepthCue>,
    pub fog: Option<Fog>,
    pub cull_front: bool,
    pub cull_back: bool,
    pub two_sided: bool,
    pub polygon_mode: PolygonMode,
    pub probe: Option<Probe>,
    clipper: PolygonClipper,
    clipped: Vec<Corner>,
    vertices: Vec<Vertex>,
}

impl Pipeline {
    pub fn new(viewport: Viewport) -> Self {
        Self {
            viewport,
            user_planes: [None; 6],
            depth_cue: None,
            fog: None,
            cull_front: false,
            cull_back: false,
            two_sided: false,
            polygon_mode: PolygonMode::Fill,
            probe: None,
            clipper: PolygonClipper::default(),
            clipped: Vec::new(),
            vertices: Vec::new(),
        }
    }

    /// A corner of one colour, placed against the viewing volume and the viewport.
    #[inline(always)]
    pub fn place(&self, clip: Vec4, color: Vec4) -> Corner {
        let screen = Vertex { position: self.viewport.project(clip), color, ..Vertex::default() };
        Corner { screen, clip, eye: Vec4::ZERO, back_color: color, outside: outcode(clip) }
    }

    /// Whether corners need their eye coordinates and [`Self::finish`].
    pub fn has_effects(&self) -> bool {
        self.depth_cue.is_some()
            || self.fog.is_some()
            || self.user_planes.iter().any(Option::is_some)
    }

    /// Applies the user's planes, depth cueing and fog to a placed corner.
    pub fn finish(&self, corner: &mut Corner) {
        for (index, plane) in self.user_planes.iter().enumerate() {
            if plane.is_some_and(|plane| dot(plane, corner.eye) < 0.) {
                corner.outside |= 1 << (FIRST_USER_PLANE + index);
            }
        }
        if let Some(cue) = &self.depth_cue {
            corner.screen.color = cue.color_at(corner.screen.position.z);
            corner.back_color = corner.screen.color;
        }
        if let Some(fog) = self.fog {
            corner.screen.fog = fog.amount_at(corner.eye);
        }
    }

    /// Places a corner that clipping made. It fails only at the eye itself, or after an overflow.
    fn place_clipped(&self, mut corner: Corner) -> Option<Corner> {
        corner.screen.position = self.viewport.project(corner.clip);
        self.finish(&mut corner);
        let Vertex { position, color, .. } = corner.screen;
        (position.is_finite()
            && position.w > 0.
            && color.is_finite()
            && corner.back_color.is_finite())
        .then_some(corner)
    }

    /// The corner as a point or the end of a line.
    #[inline]
    pub fn snapped(&self, vertex: &Vertex) -> Vertex {
        Vertex { position: self.viewport.pull_inside(vertex.position), ..*vertex }
    }

    pub fn point(&mut self, corner: &Corner, framebuffer: &mut Framebuffer) {
        if corner.outside != 0 {
            return;
        }
        let vertex = self.snapped(&corner.screen);
        match &mut self.probe {
            Some(probe) => probe.receive(FB_POINT, &[vertex], 0),
            None => framebuffer.point(&vertex),
        }
    }

    #[inline]
    pub fn line(
        &mut self,
        ends: [&Corner; 2],
        joint: Joint,
        shading: Shading,
        framebuffer: &mut Framebuffer,
    ) {
        let [from, to] = ends;
        if joint == Joint::First {
            framebuffer.restart_stipple();
        }
        let outside = from.outside | to.outside;
        let mut vertices = if outside == 0 {
            [self.snapped(&from.screen), self.snapped(&to.screen)]
        } else {
            let Some(vertices) = self.clip_line(from, to) else { return };
            vertices
        };
        if shading == Shading::Flat && self.depth_cue.is_none() {
            (vertices[0].color, vertices[1].color) = (to.screen.color, to.screen.color);
        }
        let joined = joint != Joint::First && from.outside == 0;
        let closing = joint == Joint::Closing && to.outside == 0;
        match &mut self.probe {
            Some(probe) => probe.receive(FB_LINE, &vertices, outside),
            None => framebuffer.line(&vertices[0], &vertices[1], joined, closing),
        }
    }

    #[inline(never)]
    fn clip_line(&self, from: &Corner, to: &Corner) -> Option<[Vertex; 2]> {
        if from.outside & to.outside != 0 || (from.outside | to.outside) & NOT_FINITE != 0 {
            return None;
        }
        let [from, to] = clip::line(from, to, &self.user_planes)?;
        Some([
            self.snapped(&self.place_clipped(from)?.screen),
            self.snapped(&self.place_clipped(to)?.screen),
        ])
    }

    /// A point-sampled triangle. Meshes are made of these, so the common case is kept short.
    #[inline(always)]
    pub fn triangle(
        &mut self,
        [a, b, c]: [&Corner; 3],
        shading: Shading,
        framebuffer: &mut Framebuffer,
    ) {
        let is_plain = a.outside | b.outside | c.outside == 0
            && shading == Shading::Gouraud
            && self.polygon_mode == PolygonMode::Fill
            && !self.two_sided
            && self.probe.is_none();
        if !is_plain {
            return self.polygon(&[*a, *b, *c], Fill::Sampled, shading, framebuffer);
        }
        if !self.culls(|| twice_area(a, b, c)) {
            framebuffer.triangle(&a.screen, &b.screen, &c.screen);
        }
    }

    #[inline(always)]
    fn culls(&self, area: impl Fn() -> f32) -> bool {
        (self.cull_back && area() < 0.) || (self.cull_front && area() >= 0.)
    }

    pub fn polygon(
        &mut self,
        corners: &[Corner],
        fill: Fill,
        shading: Shading,
        framebuffer: &mut Framebuffer,
    ) {
        let Some(last) = corners.last() else { return };
        let (any, all) = corners
            .iter()
            .fold((0, !0), |(any, all), corner| (any | corner.outside, all & corner.outside));
        if all != 0 || any & NOT_FINITE != 0 {
            return;
        }
        let flat = (shading == Shading::Flat && self.depth_cue.is_none()).then_some(last);
        if any == 0 {
            return self.visible_polygon(corners, flat, fill, 0, framebuffer);
        }
        let (mut clipper, mut clipped) =
            (std::mem::take(&mut self.clipper), std::mem::take(&mut self.clipped));
        clipped.clear();
        let inside = clipper.clip(corners, any, &self.user_planes);
        clipped.extend(inside.iter().filter_map(|corner| self.place_clipped(corner.to_corner())));
        if !clipped.is_empty() {
            self.visible_polygon(&clipped, flat, fill, any, framebuffer);
        }
        (self.clipper, self.clipped) = (clipper, clipped);
    }

    /// `flat` is the corner whose colour all take, and `cut_by` the planes that clipped the polygon.
    fn visible_polygon(
        &mut self,
        corners: &[Corner],
        flat: Option<&Corner>,
        fill: Fill,
        cut_by: u32,
        framebuffer: &mut Framebuffer,
    ) {
        let area = || {
            corners[1..]
                .windows(2)
                .map(|edge| twice_area(&corners[0], &edge[0], &edge[1]))
                .sum::<f32>()
        };
        if self.culls(area) {
            return;
        }
        let from_behind = self.two_sided && area() < 0.;
        let has_border = fill == Fill::Outlined
            || matches!(self.polygon_mode, PolygonMode::Points | PolygonMode::Lines);
        let viewport = &self.viewport;
        self.vertices.clear();
        self.vertices.extend(corners.iter().map(|corner| {
            let (painter, position) = (flat.unwrap_or(corner), corner.screen.position);
            Vertex {
                position: if has_border { viewport.pull_inside(position) } else { position },
                color: if from_behind { painter.back_color } else { painter.screen.color },
                ..corner.screen
            }
        }));
        if let Some(probe) = &mut self.probe {
            return probe.receive(FB_POLYGON, &self.vertices, cut_by);
        }
        match (self.polygon_mode, &self.vertices[..]) {
            (PolygonMode::Fill, [a, b, c]) if fill == Fill::Sampled => {
                framebuffer.triangle(a, b, c)
            }
            (PolygonMode::Fill, vertices) => framebuffer.polygon(vertices, fill),
            (PolygonMode::Hollow, vertices) => framebuffer.polygon(vertices, Fill::Hollow),
            (PolygonMode::Points, vertices) => {
                vertices.iter().for_each(|vertex| framebuffer.point(vertex))
            }
            (PolygonMode::Lines, vertices) => {
                framebuffer.restart_stipple();
                for (index, from) in vertices.iter().enumerate() {
                    let next = (index + 1) % vertices.len();
                    framebuffer.line(from, &vertices[next], index > 0, index > 0 && next == 0);
                }
            }
        }
    }
}

/// Positive when the corners run anticlockwise on the screen.
#[inline]
fn twice_area(a: &Corner, b: &Corner, c: &Corner) -> f32 {
    let (u, v) = (b.screen.position - a.screen.position, c.screen.position - a.screen.position);
    u.x * v.y - u.y * v.x
}
