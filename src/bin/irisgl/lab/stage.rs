// The view, the lights and the six ways to draw a patch, as `irisgl lab` has them.

use irisgl::glam::{DVec3, Vec3};
use irisgl::spline::{Basis, Patch};
use irisgl::*;

// Colours are 0xBBGGRR, as `cpack` takes them.
pub const BACKDROP: u32 = 0x281e18;
pub const NET_COLOR: u32 = 0x42a0f5;
const WIRE_COLOR: u32 = 0xf5c88c;
const NORMAL_COLOR: u32 = 0x96ebfa;

/// The angle from the bottom of the picture to its top.
pub const FIELD: Angle = 240;

/// Where the eye is: `polarview`'s arguments, round `centre`.
#[derive(Clone, Copy, Debug)]
pub struct View {
    pub centre: [Coord; 3],
    /// Turns the model so that z is up.
    pub upright: Matrix,
    /// The size of the model.
    pub radius: Coord,
    pub distance: Coord,
    pub azimuth: Angle,
    pub incidence: Angle,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Look {
    Net,
    Patch,
    Npatch,
    Flat,
    Smooth,
    Normals,
}

pub const LOOKS: [Look; 6] =
    [Look::Net, Look::Patch, Look::Npatch, Look::Flat, Look::Smooth, Look::Normals];

/// How patches are drawn. The pairs are for u and for v.
#[derive(Clone, Copy, Debug)]
pub struct Style {
    pub look: Look,
    pub curves: [i32; 2],
    pub precision: [i32; 2],
}

/// Makes the open window ready: its modes, a material and two lights that move with the eye.
pub fn set_up() {
    RGBmode();
    doublebuffer();
    gconfig();
    subpixel(true);
    linesmooth(SML_ON);
    mmode(MVIEWING);
    let diffuse = [DIFFUSE, 0.33, 0.56, 0.84, AMBIENT, 0.33, 0.56, 0.84];
    lmdef(DEFMATERIAL, 1, &diffuse);
    lmdef(DEFMATERIAL, 1, &[SPECULAR, 0.3, 0.3, 0.3, SHININESS, 40.]);
    lmdef(DEFLIGHT, 1, &[POSITION, -0.55, 0.6, 0.58, 0., LCOLOR, 0.8, 0.8, 0.8]);
    lmdef(DEFLIGHT, 2, &[POSITION, 0.8, -0.2, 0.56, 0., LCOLOR, 0.22, 0.22, 0.22]);
    lmdef(DEFLMODEL, 1, &[AMBIENT, 0.25, 0.25, 0.25, TWOSIDE, 1.]);
    lmbind(MATERIAL, 1);
    lmbind(LIGHT0, 1);
    lmbind(LIGHT1, 2);
    lmbind(LMODEL, 1);
}

impl View {
    /// Clears the viewport, and looks into it from here.
    pub fn begin(&self) {
        let (left, right, bottom, top) = getviewport();
        let aspect = f32::from(right - left + 1) / f32::from(top - bottom + 1);
        czclear(BACKDROP, getgdesc(GD_ZMAX));
        perspective(FIELD, aspect, self.distance / 20., self.distance + 20. * self.radius);
        loadmatrix(&glam::Mat4::IDENTITY.to_cols_array_2d());
        polarview(self.distance, self.azimuth, self.incidence, 0);
        multmatrix(&self.upright);
        translate(-self.centre[0], -self.centre[1], -self.centre[2]);
    }
}

impl Style {
    /// Draws every patch. `radius` is the model's size.
    pub fn draw(&self, patches: &[Patch], radius: Coord) {
        let is_solid = matches!(self.look, Look::Flat | Look::Smooth | Look::Normals);
        zbuffer(is_solid);
        if is_solid {
            blendfunction(BF_ONE, BF_ZERO);
        } else {
            use_lines(if self.look == Look::Net { NET_COLOR } else { WIRE_COLOR }, 1.);
        }
        for patch in patches {
            match self.look {
                Look::Net => draw_net(patch),
                Look::Patch => self.draw_wire(patch),
                Look::Npatch => self.draw_triangles(patch, poly_outline),
                Look::Flat => self.draw_triangles(patch, fill_flat),
                Look::Smooth | Look::Normals => self.draw_smooth(patch),
            }
        }
        if self.look == Look::Normals {
            use_lines(NORMAL_COLOR, 1.);
            patches.iter().for_each(|patch| self.draw_normals(patch, f64::from(radius) / 12.));
        }
    }

    fn draw_wire(&self, surface: &Patch) {
        let [x, y, z] = surface.geometry();
        defbasis(1, &surface.u_basis.to_matrix());
        defbasis(2, &surface.v_basis.to_matrix());
        patchbasis(1, 2);
        patchcurves(self.curves[0], self.curves[1]);
        patchprecision(self.precision[0], self.precision[1]);
        patch(&x, &y, &z);
    }

    /// Hands the patch's triangles to `intercept`.
    pub fn draw_triangles(
        &self,
        patch: &Patch,
        intercept: impl Fn(&Triangle) + Send + Sync + 'static,
    ) {
        let [x, y, z] = patch.geometry();
        ndefbasis(1, &patch.u_basis.to_matrix());
        ndefbasis(2, &patch.v_basis.to_matrix());
        npatchbasis(1, 2);
        npatchcurves(self.curves[0], self.curves[1]);
        Set_User_Routine_for_npatch(intercept);
        User_Routine(true);
        npatch(&x, &y, &z);
    }

    /// The point and the normal where curve `i` of constant u crosses curve `j` of constant v.
    fn crossing(&self, patch: &Patch, i: i32, j: i32) -> (DVec3, DVec3) {
        let u = f64::from(i) / f64::from(self.curves[0] - 1);
        let v = f64::from(j) / f64::from(self.curves[1] - 1);
        (patch.point(u, v), patch.normal(u, v).unwrap_or_default())
    }

    fn draw_smooth(&self, patch: &Patch) {
        for i in 1..self.curves[0] {
            bgntmesh();
            for j in 0..self.curves[1] {
                for (point, normal) in [i - 1, i].map(|i| self.crossing(patch, i, j)) {
                    n3f(&normal.as_vec3().to_array());
                    v3d(&point.to_array());
                }
            }
            endtmesh();
        }
    }

    fn draw_normals(&self, patch: &Patch, length: f64) {
        for i in 0..self.curves[0] {
            for j in 0..self.curves[1] {
                let (point, normal) = self.crossing(patch, i, j);
                draw_line([point, point + normal * length]);
            }
        }
    }
}

/// The intercept that `npatch` starts with.
fn poly_outline(triangle: &Triangle) {
    poly(triangle);
}

/// An intercept that lights a triangle by its own plane. Both sides are lit, so it does not matter
/// that `npatch` winds every other one backwards.
pub fn fill_flat(triangle: &Triangle) {
    let [a, b, c] = triangle.map(|corner| Vec3::from(corner).as_dvec3());
    bgnpolygon();
    n3f(&(b - a).cross(c - a).normalize_or_zero().as_vec3().to_array());
    triangle.iter().for_each(v3f);
    endpolygon();
}

/// Makes what follows smooth lines of this colour.
pub fn use_lines(color: u32, opacity: f32) {
    blendfunction(BF_SA, BF_MSA);
    cpack(color | ((opacity * 255.) as u32) << 24);
    linewidthf(1.25);
}

pub fn draw_line(points: impl IntoIterator<Item = DVec3>) {
    bgnline();
    points.into_iter().for_each(|point| v3d(&point.to_array()));
    endline();
}

/// Where control points are shown. A Hermite tangent is no place, so it is shown from its end of
/// the curve, at a third of its length.
pub fn places(patch: &Patch) -> [[DVec3; 4]; 4] {
    let along_v = |mut patch: Patch| {
        if patch.v_basis == Basis::HERMITE {
            patch.points = patch.points.map(|[a, b, c, d]| [a, b, a + c / 3., b + d / 3.]);
        }
        patch.transposed()
    };
    along_v(along_v(*patch)).points
}

pub fn draw_net(patch: &Patch) {
    for patch in [*patch, patch.transposed()] {
        for [a, b, c, d] in places(&patch) {
            if patch.v_basis == Basis::HERMITE {
                draw_line([a, c]);
                draw_line([b, d]);
            } else {
                draw_line([a, b, c, d]);
            }
        }
    }
}
