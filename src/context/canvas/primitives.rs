//! Assembling the vertices between a `bgn` call and its `end`.

use glam::Vec4;

use super::{Canvas, MAX_POLYGON_CORNERS};
use crate::context::{Outcome, fault, require};
use crate::geometry::{Corner, Joint};
use crate::raster::Fill;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Primitive {
    Points,
    Line,
    ClosedLine,
    Polygon,
    TriangleMesh,
    QuadStrip,
}

impl Primitive {
    /// The name of its calls, after `bgn` or `end`.
    fn name(self) -> &'static str {
        match self {
            Self::Points => "point",
            Self::Line => "line",
            Self::ClosedLine => "closedline",
            Self::Polygon => "polygon",
            Self::TriangleMesh => "tmesh",
            Self::QuadStrip => "qstrip",
        }
    }
}

#[derive(Default)]
pub(super) struct Assembly {
    open: Option<Primitive>,
    count: usize,
    /// Lines: the first and the latest vertex. Meshes: the two that are kept. Strips: the last
    /// pair, and the first of the next.
    held: [Corner; 3],
    /// Which of a mesh's two kept vertices the next one replaces.
    replaced: usize,
    /// Whether the line that ends at the latest vertex began at a finite one.
    runs_on: bool,
    polygon: Vec<Corner>,
}

impl Canvas {
    /// Programs often leave out an `end` call, and the hardware did not mind: a `bgn` call ends
    /// whatever is open.
    pub fn begin(&mut self, primitive: Primitive) {
        self.close_primitive();
        let assembly = &mut self.scratch.assembly;
        (assembly.open, assembly.count, assembly.replaced) = (Some(primitive), 0, 0);
        assembly.polygon.clear();
    }

    /// Any `end` call ends what is open, for programs that close `bgnclosedline` with `endline`.
    pub fn end(&mut self, primitive: Primitive) -> Outcome {
        require!(self.scratch.assembly.open.is_some(),
            "there was no bgn{} before it", primitive.name(); "pair each end call with a bgn call");
        self.close_primitive();
        Ok(())
    }

    fn close_primitive(&mut self) {
        self.prepare();
        let (assembly, shading) = (&mut self.scratch.assembly, self.attributes.shading);
        match assembly.open.take() {
            Some(Primitive::ClosedLine) if assembly.count > 2 => {
                let [first, latest, _] = &assembly.held;
                self.pipeline.line([latest, first], Joint::Closing, shading, &mut self.framebuffer);
            }
            Some(Primitive::Polygon) if assembly.polygon.len() > 2 => {
                self.pipeline.polygon(
                    &assembly.polygon,
                    Fill::Sampled,
                    shading,
                    &mut self.framebuffer,
                );
            }
            _ => {}
        }
    }

    pub fn swap_mesh_vertices(&mut self) -> Outcome {
        let assembly = &mut self.scratch.assembly;
        require!(assembly.open == Some(Primitive::TriangleMesh), "no mesh is open"; "call bgntmesh first");
        if assembly.count >= 2 {
            assembly.replaced ^= 1;
        }
        Ok(())
    }

    #[inline]
    pub fn vertex(&mut self, point: Vec4) -> Outcome {
        let Some(primitive) = self.scratch.assembly.open else {
            return Err(
                fault!("the vertex belongs to no primitive"; "put it between a bgn call and its end call"),
            );
        };
        let corner = self.corner(point);
        let Assembly { count, held, replaced, runs_on, polygon, .. } = &mut self.scratch.assembly;
        let (pipeline, framebuffer, shading) =
            (&mut self.pipeline, &mut self.framebuffer, self.attributes.shading);
        match primitive {
            Primitive::TriangleMesh => {
                if *count >= 2 {
                    pipeline.triangle([&held[0], &held[1], &corner], shading, framebuffer);
                }
                held[*replaced] = corner;
                *replaced ^= 1;
            }
            Primitive::Polygon => {
                require!(*count < MAX_POLYGON_CORNERS,
                    "the polygon already has {MAX_POLYGON_CORNERS} vertices"; "split it into smaller ones");
                polygon.push(corner);
            }
            Primitive::Points => pipeline.point(&corner, framebuffer),
            Primitive::Line | Primitive::ClosedLine if *count == 0 => {
                (held[0], held[1], *runs_on) = (corner, corner, false)
            }
            Primitive::Line | Primitive::ClosedLine => {
                let joint = if *runs_on { Joint::Next } else { Joint::First };
                pipeline.line([&held[1], &corner], joint, shading, framebuffer);
                (*runs_on, held[1]) = (held[1].is_finite(), corner);
            }
            Primitive::QuadStrip if *count < 3 => held[*count] = corner,
            Primitive::QuadStrip if count.is_multiple_of(2) => held[2] = corner,
            Primitive::QuadStrip => {
                // Starting at the third corner puts the newest last, where flat shading looks, and
                // makes the diagonal that of the same vertices drawn as a mesh.
                pipeline.polygon(
                    &[held[2], held[0], held[1], corner],
                    Fill::Sampled,
                    shading,
                    framebuffer,
                );
                (held[0], held[1]) = (held[2], corner);
            }
        }
        *count += 1;
        Ok(())
    }
}
