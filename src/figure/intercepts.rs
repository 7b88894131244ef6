//! Ready-made intercepts that fill and light the triangles of `npatch`.
//!
//! `npatch` winds its triangles alternately, so a cross product alone points now in, now out.
//! These take the side that the eye sees, which also lights the inside of a spout.

use std::sync::atomic::{AtomicUsize, Ordering};

use glam::{DVec3, Vec3};

use crate::Colorindex;
use crate::spline::Patch;

type Triangle = [[f32; 3]; 3];

/// How brightness becomes colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Paint {
    /// In RGB mode, the surface's red, green and blue. Highlights are white.
    Rgb([u8; 3]),
    /// In colour-map mode, the darkest and the brightest entry of a ramp.
    Ramp(Colorindex, Colorindex),
}

/// A distant light and an eye, both in the coordinates of the patch.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Light {
    /// Points towards the light.
    pub direction: DVec3,
    /// Where the eye is.
    pub eye: DVec3,
    /// The brightness, from 0 to 1, of what the light does not reach.
    pub ambient: f64,
    /// How brightness becomes colour.
    pub paint: Paint,
}

/// The strength of a highlight beside full diffuse light.
const HIGHLIGHT: f64 = 0.5;

/// An intercept that gives each triangle one shade, by the cosine of its angle to the light.
///
/// ```
/// use irisgl::figure::{Light, Paint, lambert};
/// use irisgl::glam::dvec3;
///
/// let light = Light {
///     direction: dvec3(1., 2., 3.),
///     eye: dvec3(0., -10., 5.),
///     ambient: 0.2,
///     paint: Paint::Ramp(8, 263),
/// };
/// irisgl::offscreen(|| {
///     irisgl::ginit();
///     irisgl::Set_User_Routine_for_npatch(lambert(light));
///     irisgl::User_Routine(true);
/// });
/// ```
pub fn lambert(light: Light) -> impl Fn(&Triangle) + Send + Sync + 'static {
    move |triangle| light.fill_flat(triangle, None)
}

/// Like [`lambert`], with Phong's highlight. A `shininess` of 5 is dull, and 100 is polished.
pub fn phong(light: Light, shininess: f64) -> impl Fn(&Triangle) + Send + Sync + 'static {
    move |triangle| light.fill_flat(triangle, Some(shininess))
}

/// Like [`phong`], but lit at each corner by the true normal of `patch`, so that no facets show.
///
/// An intercept is given only corners. This one finds their (u, v) by counting, so it must get the
/// triangles of that patch alone, drawn after `npatchcurves(curves[0], curves[1])`.
pub fn smooth_phong(
    light: Light,
    shininess: f64,
    patch: Patch,
    curves: [i32; 2],
) -> impl Fn(&Triangle) + Send + Sync + 'static {
    let [rows, columns] = curves.map(|count| if count < 2 { 2 } else { count as usize - 1 });
    let count = AtomicUsize::new(0);
    move |triangle| {
        let number = count.fetch_add(1, Ordering::Relaxed);
        let (row, column) = (number / 2 / columns % rows, number / 2 % columns);
        let steps = [[(0, 0), (0, 1), (1, 0)], [(0, 1), (1, 0), (1, 1)]][number % 2];
        let (front, _) = light.front(triangle);
        let normals = steps.map(|(down, right)| {
            let (u, v) =
                ((row + down) as f64 / rows as f64, (column + right) as f64 / columns as f64);
            patch.normal(u, v).unwrap_or(front)
        });
        let side = normals.iter().sum::<DVec3>().dot(front).signum();
        light.fill(triangle, |corner| {
            light.shade(
                normals[corner] * side,
                Vec3::from(triangle[corner]).into(),
                Some(shininess),
            )
        });
    }
}

/// Lambert's diffuse and Phong's specular term, for unit vectors.
pub(super) fn reflection(
    normal: DVec3,
    to_light: DVec3,
    to_eye: DVec3,
    shininess: f64,
) -> [f64; 2] {
    let diffuse = normal.dot(to_light).max(0.);
    let alignment = (-to_light).reflect(normal).dot(to_eye);
    [diffuse, if diffuse > 0. && alignment > 0. { libm::pow(alignment, shininess) } else { 0. }]
}

impl Light {
    /// A triangle's normal on the eye's side, and its centre.
    fn front(&self, triangle: &Triangle) -> (DVec3, DVec3) {
        let [a, b, c] = triangle.map(|corner| Vec3::from(corner).as_dvec3());
        let normal = (b - a).cross(c - a).normalize_or_zero();
        (normal * normal.dot(self.eye - a).signum(), (a + b + c) / 3.)
    }

    /// The brightness of the paint and of the highlight.
    fn shade(&self, normal: DVec3, point: DVec3, shininess: Option<f64>) -> [f64; 2] {
        let [to_light, to_eye] = [self.direction, self.eye - point].map(DVec3::normalize_or_zero);
        let [diffuse, specular] = reflection(normal, to_light, to_eye, shininess.unwrap_or(0.));
        let highlight = if shininess.is_some() { HIGHLIGHT * specular } else { 0. };
        [self.ambient + (1. - self.ambient) * diffuse, highlight]
    }

    fn fill_flat(&self, triangle: &Triangle, shininess: Option<f64>) {
        let (normal, centre) = self.front(triangle);
        let shade = self.shade(normal, centre, shininess);
        self.fill(triangle, |_| shade);
    }

    fn fill(&self, triangle: &Triangle, shade: impl Fn(usize) -> [f64; 2]) {
        let shades = [0, 1, 2].map(shade);
        match self.paint {
            Paint::Ramp(darkest, brightest) => {
                let (darkest, brightest) = (f64::from(darkest), f64::from(brightest));
                let entry = |[matt, gloss]: [f64; 2]| {
                    (darkest + (brightest - darkest) * (matt + gloss).clamp(0., 1.)).round()
                        as Colorindex
                };
                crate::splf(triangle, &shades.map(entry));
            }
            Paint::Rgb(color) => {
                crate::bgnpolygon();
                for (corner, [matt, gloss]) in triangle.iter().zip(shades) {
                    crate::c3f(
                        &color.map(|part| (f64::from(part) / 255. * matt + gloss).min(1.) as f32),
                    );
                    crate::v3f(corner);
                }
                crate::endpolygon();
            }
        }
    }
}
