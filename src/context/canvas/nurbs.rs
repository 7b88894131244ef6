//! Collecting NURBS curves and surfaces, and drawing them to a tolerance in pixels.

use glam::{DVec2, DVec4, Vec4};

use super::Canvas;
use crate::constants::iris4d::*;
use crate::constants::types::Triangle;
use crate::context::control_points::Role;
use crate::context::{Outcome, fault, require};
use crate::geometry::{Corner, Joint};
use crate::spline::nurbs::steps::{divide, short_steps};
use crate::spline::nurbs::tensor::{Spline, Weighted};
use crate::spline::nurbs::triangulate::{Grid, Tessellation};

const MAX_TRIM_POINTS: usize = 16_384;
/// Steps for each degree of a trimming curve, between two knots.
const TRIM_STEPS: usize = 8;

pub struct Nurbs {
    /// By the numbers of `N_PIXEL_TOLERANCE` to `N_ERRORCHECKING`, less one.
    properties: [f32; 4],
    open: Option<Open>,
}

impl Default for Nurbs {
    fn default() -> Self {
        Self { properties: [50., 0., N_FILL, 0.], open: None }
    }
}

/// What has come since `bgncurve` or `bgnsurface`.
#[derive(Default)]
struct Open {
    is_surface: bool,
    position: Option<Spline>,
    color: Option<Spline>,
    texture: Option<Spline>,
    loops: Vec<Vec<DVec2>>,
    is_trimming: bool,
}

/// A surface that is ready to be drawn, or handed to an intercept.
pub struct Surface {
    parts: Open,
    position: Spline,
    mesh: Tessellation,
}

impl Surface {
    pub fn triangles(&self) -> impl Iterator<Item = Triangle> {
        let points: Vec<[f32; 3]> = self
            .mesh
            .points
            .iter()
            .map(|&at| self.position.value(at).truncate().as_vec3().into())
            .collect();
        self.mesh.triangles.iter().map(move |triangle| triangle.map(|corner| points[corner]))
    }
}

impl Nurbs {
    fn slot(property: i32) -> Outcome<usize> {
        require!((N_PIXEL_TOLERANCE..=N_ERRORCHECKING).contains(&property),
            "{property} is no property"; "pass N_PIXEL_TOLERANCE, N_CULLING, N_DISPLAY or N_ERRORCHECKING");
        Ok(property as usize - 1)
    }

    pub fn property(&self, property: i32) -> Outcome<f32> {
        Ok(self.properties[Self::slot(property)?])
    }

    pub fn set_property(&mut self, property: i32, value: f32) -> Outcome {
        require!(property != N_PIXEL_TOLERANCE || value > 0., "the tolerance {value} is not positive"; "pass a length in pixels");
        require!(property != N_DISPLAY || [N_FILL, N_OUTLINE_POLY, N_OUTLINE_PATCH].contains(&value),
            "{value} is no way to display"; "pass N_FILL, N_OUTLINE_POLY or N_OUTLINE_PATCH");
        self.properties[Self::slot(property)?] = value;
        Ok(())
    }

    pub fn begin(&mut self, is_surface: bool) {
        self.open = Some(Open { is_surface, ..Open::default() });
    }

    fn open(&mut self, is_surface: bool) -> Outcome<&mut Open> {
        let open = self.open.as_mut().filter(|open| open.is_surface == is_surface);
        open.ok_or_else(|| fault!("nothing of its kind has been begun"; if is_surface { "call bgnsurface first" } else { "call bgncurve first" }))
    }

    fn close(&mut self, is_surface: bool) -> Outcome<(Spline, Open)> {
        let mut parts = std::mem::take(self.open(is_surface)?);
        self.open = None;
        let position = parts.position.take().ok_or_else(
            || fault!("no shape was given"; "give control points of type N_V3D or N_V3DR"),
        )?;
        Ok((position, parts))
    }

    pub fn add(&mut self, is_surface: bool, role: Role, spline: Spline) -> Outcome {
        if role == Role::Parameters {
            require!(!is_surface, "a surface cannot trim"; "give control points of type N_V3D or N_V3DR");
            let along = &spline.directions[0];
            let steps =
                if along.knots().degree() == 1 { 1 } else { TRIM_STEPS * along.knots().degree() };
            let point = |&t: &f64| spline.value(DVec2::new(t, 0.)).truncate().truncate();
            return self.extend_loop(divide(along, |_, _| steps).iter().map(point));
        }
        let open = self.open(is_surface)?;
        match role {
            Role::Color => open.color = Some(spline),
            Role::Texture => open.texture = Some(spline),
            _ => open.position = Some(spline),
        }
        Ok(())
    }

    pub fn add_polyline(&mut self, role: Role, points: &[Weighted]) -> Outcome {
        require!(role == Role::Parameters, "a trimming line has two coordinates"; "pass N_ST");
        self.extend_loop(
            points.iter().map(|point| point.value.truncate().truncate() / point.weight),
        )
    }

    fn extend_loop(&mut self, points: impl ExactSizeIterator<Item = DVec2>) -> Outcome {
        let open = self.open(true)?;
        require!(open.loops.iter().map(Vec::len).sum::<usize>() + points.len() <= MAX_TRIM_POINTS,
            "the trimming loops have more than {MAX_TRIM_POINTS} points"; "split the surface");
        let points: Vec<DVec2> = points.collect();
        require!(points.iter().all(|point| point.is_finite()), "the curve passes through infinity"; "use positive weights");
        let corners = open.loops.last_mut().filter(|_| open.is_trimming);
        corners
            .ok_or_else(|| fault!("no trimming loop has been begun"; "call bgntrim first"))?
            .extend(points);
        Ok(())
    }

    pub fn set_trimming(&mut self, is_on: bool) -> Outcome {
        let open = self.open(true)?;
        require!(open.is_trimming != is_on, "bgntrim and endtrim do not pair up"; "end each loop before the next begins");
        open.is_trimming = is_on;
        open.loops.retain(|corners| !corners.is_empty());
        open.loops.extend(is_on.then(Vec::new));
        Ok(())
    }
}

impl Canvas {
    /// Parameters along one axis, in steps of at most `share` of the tolerance.
    fn nurbs_steps(&self, position: &Spline, axis: usize, share: f64) -> Vec<f64> {
        // Far outside the viewport, lengths no longer matter.
        const GUARD_BAND: f32 = 3.;
        let project = |point: DVec4| {
            let clip = *self.matrices.whole() * point.as_vec4().with_w(1.);
            let near_view =
                (clip / clip.w).max(Vec4::splat(-GUARD_BAND)).min(Vec4::splat(GUARD_BAND));
            (clip.is_finite() && clip.w > 0.).then(|| {
                self.viewport().project_unclipped(near_view).truncate().truncate().as_dvec2()
            })
        };
        short_steps(position, axis, f64::from(self.scratch.nurbs.properties[0]) * share, &project)
    }

    /// The corners at some parameters. The current colour and normal are left as they were.
    fn nurbs_corners(
        &mut self,
        position: &Spline,
        parts: &Open,
        parameters: &[DVec2],
    ) -> Vec<Corner> {
        self.prepare();
        let saved = (self.attributes.ink.color, self.scratch.current.clone());
        let needs_normals =
            parts.is_surface && (self.lights.scene().is_some() || self.has_vertex_effects);
        let corner = |&at: &DVec2| {
            if needs_normals {
                self.set_normal(position.normal(at).as_vec3());
            }
            if let Some(color) = parts.color.as_ref().filter(|_| self.draws_rgb()) {
                self.take_rgb(color.value(at).as_vec4() * 255.);
            }
            if let Some(texture) = &parts.texture {
                self.scratch.current.texture =
                    texture.value(at).as_vec4().truncate().truncate().into();
            }
            self.corner(position.value(at).as_vec4().with_w(1.))
        };
        let corners = parameters.iter().map(corner).collect();
        (self.attributes.ink.color, self.scratch.current) = saved;
        corners
    }

    pub fn end_nurbs_curve(&mut self) -> Outcome {
        let (position, parts) = self.scratch.nurbs.close(false)?;
        let parameters: Vec<DVec2> =
            self.nurbs_steps(&position, 0, 1.).iter().map(|&t| DVec2::new(t, 0.)).collect();
        for (index, ends) in
            self.nurbs_corners(&position, &parts, &parameters).windows(2).enumerate()
        {
            let joint = if index == 0 { Joint::First } else { Joint::Next };
            self.pipeline.line(
                [&ends[0], &ends[1]],
                joint,
                self.attributes.shading,
                &mut self.framebuffer,
            );
        }
        Ok(())
    }

    pub fn end_nurbs_surface(&mut self) -> Outcome<Surface> {
        let (position, mut parts) = self.scratch.nurbs.close(true)?;
        parts.loops.retain(|corners| corners.len() > 2);
        // A diagonal spans a step each way, and beside a trimming loop an edge may reach farther.
        let share = if parts.loops.is_empty() { 1. / 2. } else { 1. / 3. };
        let grid = Grid([0, 1].map(|axis| self.nurbs_steps(&position, axis, share)));
        let mesh =
            if parts.loops.is_empty() { Some(grid.whole()) } else { grid.trimmed(&parts.loops) };
        let mesh = mesh.ok_or_else(|| fault!("the trimming loops cross"; "keep each loop clear of itself and of the others"))?;
        Ok(Surface { parts, position, mesh })
    }

    pub fn draw_nurbs_surface(&mut self, Surface { parts, position, mesh }: &Surface) -> Outcome {
        let corners = self.nurbs_corners(position, parts, &mesh.points);
        let triangles = mesh.triangles.iter().map(|triangle| triangle.map(|index| corners[index]));
        match self.scratch.nurbs.property(N_DISPLAY)? {
            N_OUTLINE_POLY => triangles.for_each(|triangle| self.outline(&triangle, Joint::Next)),
            N_OUTLINE_PATCH => {
                for ends in mesh.border().iter().map(|edge| edge.map(|index| &corners[index])) {
                    self.pipeline.line(
                        ends,
                        Joint::First,
                        self.attributes.shading,
                        &mut self.framebuffer,
                    );
                }
            }
            _ => triangles.for_each(|triangle| {
                self.pipeline.triangle(
                    triangle.each_ref(),
                    self.attributes.shading,
                    &mut self.framebuffer,
                )
            }),
        }
        Ok(())
    }
}
