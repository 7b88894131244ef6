//! Projection, viewing and modelling transformations, and the matrix stack.

use glam::{Mat4, Vec3};

use super::choice::choose;
use crate::constants::iris4d::*;
use crate::constants::types::{Angle, Coord, Matrix};
use crate::context::{Outcome, fault, require};
use crate::geometry::matrices::MatrixMode;
use crate::geometry::transforms::{self, Axis, degrees};

fn rotation(axis: char, degrees: f64) -> Outcome<Mat4> {
    let axis = match axis.to_ascii_lowercase() {
        'x' => Axis::X,
        'y' => Axis::Y,
        'z' => Axis::Z,
        _ => return Err(fault!("{axis:?} is no axis"; "pass 'x', 'y' or 'z'")),
    };
    Ok(transforms::rotation(axis, degrees))
}

calls! {
    /// Saves a copy of the current matrix.
    [Iris2400] fn pushmatrix() = record |gl| gl.canvas()?.push_matrix()?;
    /// Goes back to the matrix that [`pushmatrix`] saved.
    [Iris2400] fn popmatrix() = record |gl| gl.canvas()?.pop_matrix()?;
    /// Replaces the current matrix. Any 4×4 matrix is kept exactly as given.
    [Iris2400] fn loadmatrix(matrix: &Matrix) = record |gl| gl.canvas()?.load_matrix(Mat4::from_cols_array_2d(matrix));
    /// Replaces the current matrix `C` by `matrix · C`, so that `matrix` acts on points first.
    [Iris2400] fn multmatrix(matrix: &Matrix) = record |gl| gl.canvas()?.multiply_matrix(Mat4::from_cols_array_2d(matrix));
    /// The current matrix.
    [Iris2400, adapted] fn getmatrix() -> Matrix = now |gl| gl.canvas()?.matrices().current().top.to_cols_array_2d();
    /// Chooses the matrix that the matrix calls act on.
    ///
    /// At first there is one, `MSINGLE`. Lighting, fog and clipping planes need the projection kept
    /// apart from the rest, which `MVIEWING`, `MPROJECTION` and `MTEXTURE` do.
    [Iris4d] fn mmode(mode: i32) = record |gl| gl.canvas()?.set_matrix_mode(choose!(mode,
        MSINGLE => MatrixMode::Single, MPROJECTION => MatrixMode::Projection,
        MVIEWING => MatrixMode::Viewing, MTEXTURE => MatrixMode::Texture)?);
    /// The mode set by [`mmode`].
    [Iris4d] fn getmmode() -> i32 = now |gl| match gl.canvas()?.matrices().mode() {
        MatrixMode::Single => MSINGLE,
        MatrixMode::Projection => MPROJECTION,
        MatrixMode::Viewing => MVIEWING,
        MatrixMode::Texture => MTEXTURE,
    };

    /// Shows a box, without perspective. `near` and `far` are distances down the negative z axis.
    /// Like every projection, it replaces the current matrix.
    [Iris2400] fn ortho(left: Coord, right: Coord, bottom: Coord, top: Coord, near: Coord, far: Coord)
        = record |gl| gl.canvas()?.project(transforms::orthographic([left, right, bottom, top, near, far]))?;
    /// Shows a rectangle of the plane z = 0.
    [Iris2400] fn ortho2(left: Coord, right: Coord, bottom: Coord, top: Coord)
        = record |gl| gl.canvas()?.project(transforms::orthographic([left, right, bottom, top, -1., 1.]))?;
    /// Looks from the origin down the negative z axis. `field` is the angle from the bottom of the
    /// view to its top, and `aspect` its width over its height.
    [Iris2400] fn perspective(field: Angle, aspect: f32, near: Coord, far: Coord) = record |gl| {
        require!(field != 0, "the field of view is zero"; "pass it in tenths of a degree");
        gl.canvas()?.project(transforms::perspective(degrees(field), aspect, near, far))?;
    };
    /// Looks from the origin through a rectangle on the near plane.
    [Iris2400] fn window(left: Coord, right: Coord, bottom: Coord, top: Coord, near: Coord, far: Coord)
        = record |gl| gl.canvas()?.project(transforms::frustum([left, right, bottom, top, near, far]))?;

    /// Puts the eye at (`vx`, `vy`, `vz`), facing (`px`, `py`, `pz`), with y up unless twisted.
    [Iris2400] fn lookat(vx: Coord, vy: Coord, vz: Coord, px: Coord, py: Coord, pz: Coord, twist: Angle)
        = record |gl| gl.canvas()?.transform(transforms::look_at([vx, vy, vz], [px, py, pz], degrees(twist)))?;
    /// Puts the eye at a distance from the origin, facing it. `azimuth` goes round the z axis, and
    /// `incidence` down from it.
    [Iris2400] fn polarview(distance: Coord, azimuth: Angle, incidence: Angle, twist: Angle)
        = record |gl| gl.canvas()?.transform(transforms::polar_view(distance, [azimuth, incidence, twist].map(degrees)))?;

    /// Moves what is drawn next.
    ///
    /// The transformation given last acts first:
    ///
    /// ```
    /// # use irisgl::*;
    /// # offscreen(|| {
    /// ginit();
    /// translate(100., 50., 0.);
    /// rotate(900, 'z');
    /// color(WHITE);
    /// pnt2(20., 0.);
    /// assert_eq!(capture().at(100, 70), Some([255; 3]));
    /// # });
    /// ```
    [Iris2400] fn translate(x: Coord, y: Coord, z: Coord)
        = record |gl| gl.canvas()?.transform(Mat4::from_translation(Vec3::new(x, y, z)))?;
    /// Stretches what is drawn next. A negative factor mirrors it.
    [Iris2400] fn scale(x: f32, y: f32, z: f32)
        = record |gl| gl.canvas()?.transform(Mat4::from_diagonal(Vec3::new(x, y, z).extend(1.)))?;
    /// Turns what is drawn next about `'x'`, `'y'` or `'z'`, by tenths of a degree and the
    /// right-hand rule.
    [Iris2400] fn rotate(angle: Angle, axis: char) = record |gl| gl.canvas()?.transform(rotation(axis, degrees(angle))?)?;
    /// Like [`rotate`], in whole degrees with a fraction.
    [Iris2400] fn rot(degrees: f32, axis: char) = record |gl| gl.canvas()?.transform(rotation(axis, degrees.into())?)?;
    /// The sine and cosine of an angle in tenths of a degree.
    [Iris4d, adapted] fn gl_sincos(angle: i32) -> (f32, f32) = unlocked |_| {
        let (sin, cos) = transforms::sin_cos(degrees(angle));
        (sin as f32, cos as f32)
    };
}
