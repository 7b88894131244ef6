//! The model, with its control points, the probe, the seam and the triangle in hand.

use std::sync::mpsc;

use irisgl::glam::{DVec2, DVec3, Vec3};
use irisgl::spline::Curve;
use irisgl::{BF_ONE, BF_ZERO, Triangle, blendfunction, poly, zbuffer};

use super::super::camera::Camera;
use super::super::pen::{self, DIM, KEY, TEXT, WARNING, WHITE_INK};
use super::super::stage::{BACKDROP, Look, NET_COLOR, Style, draw_line, draw_net, fill_flat};
use super::Workbench;
use super::handles::Handle;
use super::pointing::Spot;
use super::probe::DIRECTION_COLORS;

impl Workbench {
    pub(super) fn draw_picture(&self, camera: &Camera) {
        let patches = self.patches.now();
        let in_hand = self.step.map(|step| self.draw_up_to(step, camera));
        if in_hand.is_none() {
            self.style.draw(patches, camera.view.radius);
        }
        let net = || patches[self.netted()].iter().for_each(draw_net);
        pen::through_surface(NET_COLOR, 1.25, net);
        let seam = self.seam().filter(|_| self.shows_net);
        if let Some(seam) = seam {
            pen::on_surface(KEY, 2., || seam.borders(patches).iter().for_each(draw_curve));
        }
        if self.is_probe_on_show() {
            let ([u, v], patch) = (self.probe, self.patch());
            let curves = [patch.curve_along_u(v), patch.curve_along_v(u)];
            for (curve, color) in curves.iter().zip(DIRECTION_COLORS) {
                pen::through_surface(color, 1.25, || draw_curve(curve));
            }
        }

        camera.area.enter_flat();
        if self.is_probe_on_show() {
            self.draw_weights(camera);
            self.draw_probe(camera);
        }
        self.netted().flat_map(Handle::all_of).for_each(|handle| self.draw_arrow(handle, camera));
        self.netted().flat_map(Handle::all_of).for_each(|handle| self.draw_knob(handle, camera));
        if let Some(Spot::Handle(handle)) = self.hovered {
            self.describe_handle(handle, camera);
        }
        if let Some((step, triangle)) = self.step.zip(in_hand) {
            self.describe_triangle(step, triangle, camera);
        }
    }

    /// Fills the current patch's triangles as far as number `step`, and gives that one.
    fn draw_up_to(&self, step: usize, camera: &Camera) -> Triangle {
        let (catch, caught) = mpsc::channel();
        self.style.draw_triangles(self.patch(), move |&triangle| {
            catch.send(triangle).unwrap_or_default();
        });
        let triangles: Vec<_> = caught.try_iter().collect();
        let mut others = self.patches.now().clone();
        others.remove(self.current);
        Style { look: Look::Patch, curves: [2; 2], ..self.style }.draw(&others, camera.view.radius);
        zbuffer(true);
        blendfunction(BF_ONE, BF_ZERO);
        let (done, to_come) = triangles.split_at(step + 1);
        done.iter().for_each(fill_flat);
        pen::on_surface(BACKDROP, 1., || done.iter().for_each(|triangle| poly(triangle)));
        let faint = pen::mix(BACKDROP, DIM, 0.4);
        pen::on_surface(faint, 1., || to_come.iter().for_each(|triangle| poly(triangle)));
        triangles[step]
    }

    fn describe_triangle(&self, step: usize, triangle: Triangle, camera: &Camera) {
        let corners = triangle.map(|corner| Vec3::from(corner).as_dvec3());
        let pixels = corners.map(|corner| camera.project(corner).map(DVec3::truncate));
        if let [Some(a), Some(b), Some(c)] = pixels {
            pen::line([a, b, c, a], KEY, 2.5);
            for (name, corner) in ["0", "1", "2"].into_iter().zip([a, b, c]) {
                let outwards = (corner - (a + b + c) / 3.).normalize_or_zero() * 14.;
                pen::tag(corner + outwards - DVec2::new(13., 10.), WHITE_INK, name);
            }
        }
        let columns = self.style.curves[1] as usize - 1;
        let (row, cell, half) =
            (step / 2 / columns, step / 2 % columns, ["first", "second"][step % 2]);
        caption(camera, 0, KEY, &format!("The {half} triangle of row {row}, cell {cell}"));
        for (number, corner) in (0..).zip(corners) {
            let name = format!("corner {number}");
            caption(camera, number + 1, TEXT, &pen::vector(&name, corner + self.origin));
        }
    }

    /// A disc round each control point, whose area is its weight at the probe.
    fn draw_weights(&self, camera: &Camera) {
        let (patches, reach) = (self.patches.now(), self.twin_reach());
        let weights = self.patch().weights(self.probe[0], self.probe[1]);
        for handle in Handle::all_of(self.current).filter(|_| self.shows_net) {
            let twins = handle.twins(patches, self.current..self.current + 1, reach);
            let weight: f64 = twins.iter().map(|twin| weights[twin.index[0]][twin.index[1]]).sum();
            let pixel = camera.project(handle.place(patches));
            if let Some(pixel) = pixel.filter(|_| twins.first() == Some(&handle)) {
                let color = if weight < 0. { WARNING } else { NET_COLOR };
                pen::disc(pixel.truncate(), (weight.abs() * 1900. + 25.).sqrt(), color, 0.35);
            }
        }
    }

    fn draw_probe(&self, camera: &Camera) {
        let ([u, v], patch) = (self.probe, self.patch());
        let point = patch.point(u, v);
        for (direction, tangent) in patch.tangents(u, v).into_iter().enumerate() {
            let color = DIRECTION_COLORS[direction];
            if let Some(tip) = pen::arrow(camera, [point, point + tangent / 3.], 0., color) {
                pen::tag(tip - 4., color, ["u", "v"][direction]);
            }
        }
        if let Some(pixel) = camera.project(point) {
            let radius = if self.hovered == Some(Spot::Probe) { 7.5 } else { 6. };
            pen::knob(pixel.truncate(), radius, WHITE_INK);
        }
    }

    /// Draws a Hermite tangent from the point that it belongs to.
    fn draw_arrow(&self, handle: Handle, camera: &Camera) {
        let patches = self.patches.now();
        let index = match (handle.is_tangent(patches), handle.index) {
            ([true, false], [i, j]) => [i - 2, j],
            ([false, true], [i, j]) => [i, j - 2],
            _ => return,
        };
        let ends = [Handle { index, ..handle }, handle].map(|end| end.place(patches));
        pen::arrow(camera, ends, 4., NET_COLOR);
    }

    fn draw_knob(&self, handle: Handle, camera: &Camera) {
        let patches = self.patches.now();
        let is_place = handle.is_tangent(patches) == [false; 2];
        if let Some(pixel) = camera.project(handle.place(patches)) {
            pen::knob(pixel.truncate(), if is_place { 5. } else { 3. }, NET_COLOR);
        }
    }

    fn describe_handle(&self, handle: Handle, camera: &Camera) {
        let (patches, [i, j]) = (self.patches.now(), handle.index);
        if let Some(pixel) = camera.project(handle.place(patches)) {
            pen::knob(pixel.truncate(), 7., KEY);
            pen::tag(pixel.truncate() + 2., KEY, &handle.name());
        }
        let origin =
            if handle.is_tangent(patches) == [false; 2] { self.origin } else { DVec3::ZERO };
        let value = pen::vector(&handle.name(), patches[handle.patch].points[i][j] + origin);
        pen::text([12, camera.area.bottom + 12], KEY, &value);
    }
}

fn draw_curve(curve: &Curve) {
    draw_line((0..=48).map(|step| curve.point(f64::from(step) / 48.)));
}

/// A row of text in the picture's top left corner.
fn caption(camera: &Camera, row: i32, color: u32, text: &str) {
    let corner = camera.area.at(DVec2::Y);
    pen::tag(corner + DVec2::new(3., -30. - 18. * f64::from(row)), color, text);
}
