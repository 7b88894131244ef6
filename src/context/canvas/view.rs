//! Matrices, viewports and screen masks.

use glam::{DVec3, Mat4, Vec4};

use super::Canvas;
use crate::context::{Outcome, fault, require};
use crate::geometry::matrices::{Matrices, MatrixMode};
use crate::geometry::probe::{Hits, Probe};
use crate::geometry::{Viewport, transforms};
use crate::raster::Rect;

const MAX_MATRIX_DEPTH: usize = 1024;
const MAX_VIEWPORT_DEPTH: usize = 256;

/// What `pushviewport` saves.
pub(super) struct Saved {
    viewport: Viewport,
    screen_mask: Rect,
}

/// What an object that is run only for its transformation must not change.
pub struct Bookmark {
    view: Saved,
    matrices: Matrices,
    attributes: super::Attributes,
    probe: Option<Probe>,
}

pub(super) fn whole_window(width: usize, height: usize) -> Rect {
    Rect { left: 0, right: width as i32 - 1, bottom: 0, top: height as i32 - 1 }
}

impl Canvas {
    pub fn push_matrix(&mut self) -> Outcome {
        require!(self.matrices.current().below.len() + 1 < MAX_MATRIX_DEPTH,
            "the matrix stack is full, at {MAX_MATRIX_DEPTH}"; "match each pushmatrix with a popmatrix");
        self.matrices.change(|stack| stack.below.push(stack.top));
        Ok(())
    }

    pub fn pop_matrix(&mut self) -> Outcome {
        require!(!self.matrices.current().below.is_empty(),
            "there is only one matrix on the stack"; "call pushmatrix first");
        self.matrices.change(|stack| stack.top = stack.below.pop().unwrap_or(stack.top));
        Ok(())
    }

    pub fn load_matrix(&mut self, matrix: Mat4) {
        self.matrices.change(|stack| stack.top = matrix);
    }

    pub fn multiply_matrix(&mut self, matrix: Mat4) {
        self.matrices.premultiply(matrix);
    }

    /// Applies a matrix that was built from a call's arguments.
    pub fn transform(&mut self, matrix: Mat4) -> Outcome {
        require!(matrix.is_finite(), "an argument is NaN or infinite"; "pass finite numbers");
        self.matrices.premultiply(matrix);
        Ok(())
    }

    pub fn project(&mut self, matrix: Mat4) -> Outcome {
        require!(matrix.is_finite(),
            "the viewing volume is empty or not finite"; "give it a width, a height and a depth that are not zero");
        self.matrices.set_projection(match &self.pipeline.probe {
            Some(Probe::Hits(Hits { magnifier: Some(magnifier), .. })) => *magnifier * matrix,
            _ => matrix,
        });
        Ok(())
    }

    pub fn set_matrix_mode(&mut self, mode: MatrixMode) {
        self.matrices.set_mode(mode);
        self.is_stale = true;
    }

    pub fn viewport(&self) -> &Viewport {
        &self.pipeline.viewport
    }

    /// Sets the screen mask too. Sides given in the wrong order mirror the picture.
    pub fn set_viewport(&mut self, area: Rect) {
        let screen_mask = Rect {
            left: area.left.min(area.right),
            right: area.left.max(area.right),
            bottom: area.bottom.min(area.top),
            top: area.bottom.max(area.top),
        };
        self.restore_view(Saved {
            viewport: Viewport::new(area, self.viewport().depths()),
            screen_mask,
        });
    }

    pub fn set_depth_range(&mut self, near: i32, far: i32) {
        let depths = (self.model.nearest_depth(near), self.model.nearest_depth(far));
        self.restore_view(Saved {
            viewport: Viewport::new(self.viewport().area(), depths),
            ..self.saved_view()
        });
    }

    fn saved_view(&self) -> Saved {
        Saved { viewport: self.pipeline.viewport, screen_mask: self.settings.screen_mask }
    }

    fn restore_view(&mut self, view: Saved) {
        self.pipeline.viewport = view.viewport;
        self.settings_mut().screen_mask = view.screen_mask;
        let position = &mut self.scratch.pen.corner;
        position.screen.position = view.viewport.project(position.clip);
    }

    pub fn push_viewport(&mut self) -> Outcome {
        require!(self.scratch.viewport_stack.len() < MAX_VIEWPORT_DEPTH,
            "the viewport stack is full, at {MAX_VIEWPORT_DEPTH}"; "match each pushviewport with a popviewport");
        let view = self.saved_view();
        self.scratch.viewport_stack.push(view);
        Ok(())
    }

    pub fn pop_viewport(&mut self) -> Outcome {
        let view = self.scratch.viewport_stack.pop();
        self.restore_view(
            view.ok_or_else(|| fault!("the viewport stack is empty"; "call pushviewport first"))?,
        );
        Ok(())
    }

    /// Makes the viewport the whole window.
    pub fn reshape_viewport(&mut self) {
        let (width, height) = self.framebuffer.size();
        self.set_viewport(whole_window(width, height));
    }

    /// Makes the viewport the whole window, and the matrix one unit to a pixel.
    pub fn use_pixel_coordinates(&mut self) {
        self.reshape_viewport();
        let (width, height) = self.framebuffer.size();
        let (right, top) = (width.max(1) as f32 - 0.5, height.max(1) as f32 - 0.5);
        if self.matrices.mode() == MatrixMode::Viewing {
            self.load_matrix(Mat4::IDENTITY);
        }
        self.matrices.set_projection(transforms::orthographic([-0.5, right, -0.5, top, -1., 1.]));
    }

    /// Whether a box in the plane z = 0 shows, and spans `least` pixels along x or along y.
    pub fn is_worth_drawing(&self, least: [i16; 2], [x1, y1, x2, y2]: [f32; 4]) -> bool {
        let corners = [(x1, y1), (x2, y1), (x2, y2), (x1, y2)].map(|(x, y)| {
            self.pipeline.place(*self.matrices.whole() * Vec4::new(x, y, 0., 1.), Vec4::ZERO)
        });
        if corners.iter().fold(!0, |all, corner| all & corner.outside) != 0 {
            return false;
        }
        if corners.iter().any(|corner| corner.clip.w <= 0.) {
            return true;
        }
        let [a, b, c, d] = corners.map(|corner| self.viewport().project_unclipped(corner.clip));
        let size = a.max(b).max(c).max(d) - a.min(b).min(c).min(d);
        size.x >= f32::from(least[0]) || size.y >= f32::from(least[1])
    }

    /// Stops drawing from reaching the screen, until [`Self::return_to`].
    pub fn bookmark(&mut self) -> Bookmark {
        Bookmark {
            view: self.saved_view(),
            matrices: self.matrices.clone(),
            attributes: self.attributes.clone(),
            probe: self.pipeline.probe.replace(Probe::Hits(Hits::default())),
        }
    }

    pub fn return_to(&mut self, bookmark: Bookmark) {
        (self.matrices, self.attributes) = (bookmark.matrices, bookmark.attributes);
        self.pipeline.probe = bookmark.probe;
        self.restore_view(bookmark.view);
    }

    /// The points on the near and far planes that show at a pixel.
    pub fn line_of_sight(&self, x: i16, y: i16) -> Outcome<[[f32; 3]; 2]> {
        let inverse = self.matrices.whole().as_dmat4().inverse();
        let [x, y] = self.viewport().unproject(x.into(), y.into()).map(f64::from);
        let ends = [-1., 1.].map(|z| inverse.project_point3(DVec3::new(x, y, z)).as_vec3());
        require!(ends.iter().all(|end| end.is_finite()),
            "the object's transformation cannot be undone"; "give it a projection and no scale of zero");
        Ok(ends.map(Into::into))
    }

    pub fn track_touched_pixels(&mut self, is_on: bool) {
        self.touched_pixels();
        self.framebuffer.track_bounds(is_on);
    }

    pub fn forget_touched_pixels(&mut self) {
        self.track_touched_pixels(false);
        self.scratch.touched = None;
    }

    /// A rectangle that holds every pixel drawn while tracking was on.
    pub fn touched_pixels(&mut self) -> Option<Rect> {
        let both = self.scratch.touched.into_iter().chain(self.framebuffer.take_bounds());
        self.scratch.touched = both.reduce(|a, b| Rect {
            left: a.left.min(b.left),
            right: a.right.max(b.right),
            bottom: a.bottom.min(b.bottom),
            top: a.top.max(b.top),
        });
        self.scratch.touched
    }
}
