//! The matrices of the projection, viewing and modelling calls.
//!
//! IRIS GL has row vectors and glam has column vectors, so an IRIS row is a glam column, and
//! `p·A·B` there is `B * A * p` here. Entries are worked out in double precision and rounded once.

use glam::Mat4;

#[derive(Clone, Copy, Debug)]
pub enum Axis {
    X,
    Y,
    Z,
}

/// The sine and cosine of an angle in degrees, exact at right angles.
pub fn sin_cos(degrees: f64) -> (f64, f64) {
    let within_turn = libm::fmod(degrees, 360.);
    let quadrant = libm::round(within_turn / 90.);
    let (sin, cos) = libm::sincos((within_turn - quadrant * 90.).to_radians());
    match (quadrant as i32).rem_euclid(4) {
        0 => (sin, cos),
        1 => (cos, 0. - sin),
        2 => (0. - sin, -cos),
        _ => (-cos, sin),
    }
}

/// Degrees from tenths of a degree.
pub fn degrees(tenths: impl Into<f64>) -> f64 {
    tenths.into() / 10.
}

fn from_rows(rows: [[f64; 4]; 4]) -> Mat4 {
    Mat4::from_cols_array_2d(&rows.map(|row| row.map(|entry| entry as f32)))
}

pub fn rotation(axis: Axis, degrees: f64) -> Mat4 {
    turn(axis, sin_cos(degrees))
}

fn turn(axis: Axis, (sin, cos): (f64, f64)) -> Mat4 {
    let [x, y, z] = match axis {
        Axis::X => [[1., 0., 0., 0.], [0., cos, sin, 0.], [0., -sin, cos, 0.]],
        Axis::Y => [[cos, 0., -sin, 0.], [0., 1., 0., 0.], [sin, 0., cos, 0.]],
        Axis::Z => [[cos, sin, 0., 0.], [-sin, cos, 0., 0.], [0., 0., 1., 0.]],
    };
    from_rows([x, y, z, [0., 0., 0., 1.]])
}

/// The bounds are left, right, bottom, top, near and far.
pub fn orthographic(bounds: [f32; 6]) -> Mat4 {
    let [left, right, bottom, top, near, far] = bounds.map(f64::from);
    let (width, height, depth) = (right - left, top - bottom, far - near);
    from_rows([
        [2. / width, 0., 0., 0.],
        [0., 2. / height, 0., 0.],
        [0., 0., -2. / depth, 0.],
        [-(right + left) / width, -(top + bottom) / height, -(far + near) / depth, 1.],
    ])
}

/// The bounds are as for [`orthographic`], with the first four on the near plane.
pub fn frustum(bounds: [f32; 6]) -> Mat4 {
    let [left, right, bottom, top, near, far] = bounds.map(f64::from);
    let (width, height) = (right - left, top - bottom);
    let shear = [(right + left) / width, (top + bottom) / height];
    converging([2. * near / width, 2. * near / height], shear, near, far)
}

pub fn perspective(field_degrees: f64, aspect: f32, near: f32, far: f32) -> Mat4 {
    let (sin, cos) = sin_cos(field_degrees / 2.);
    converging([cos / sin / f64::from(aspect), cos / sin], [0.; 2], near.into(), far.into())
}

fn converging(scale: [f64; 2], shear: [f64; 2], near: f64, far: f64) -> Mat4 {
    from_rows([
        [scale[0], 0., 0., 0.],
        [0., scale[1], 0., 0.],
        [shear[0], shear[1], -(far + near) / (far - near), -1.],
        [0., 0., -2. * far * near / (far - near), 0.],
    ])
}

/// The angles are azimuth, incidence and twist, in degrees.
pub fn polar_view(distance: f32, [azimuth, incidence, twist]: [f64; 3]) -> Mat4 {
    Mat4::from_translation([0., 0., -distance].into())
        * rotation(Axis::Z, -twist)
        * rotation(Axis::X, -incidence)
        * rotation(Axis::Z, -azimuth)
}

/// With no twist, the y axis points up on the screen.
pub fn look_at(eye: [f32; 3], target: [f32; 3], twist_degrees: f64) -> Mat4 {
    let [x, y, z] = std::array::from_fn(|axis| f64::from(target[axis]) - f64::from(eye[axis]));
    let level = (x * x + z * z).sqrt();
    let distance = (x * x + y * y + z * z).sqrt();
    let heading = if level == 0. { (0., 1.) } else { (x / level, -z / level) };
    let pitch = if distance == 0. { (0., 1.) } else { (-y / distance, level / distance) };
    rotation(Axis::Z, -twist_degrees)
        * turn(Axis::X, pitch)
        * turn(Axis::Y, heading)
        * Mat4::from_translation(eye.map(|coordinate| -coordinate).into())
}
