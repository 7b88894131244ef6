//! Drawing in the window's pixels, from its lower left corner.

use irisgl::glam::{DVec2, DVec3, Mat4};
use irisgl::*;

use super::camera::Camera;
use super::stage::{BACKDROP, draw_line, use_lines};

// Colours are 0xBBGGRR, as `cpack` takes them.
pub const PANEL: u32 = 0x382b24;
pub const BUTTON: u32 = 0x524137;
pub const HOVER: u32 = 0x6e594b;
pub const CHOSEN: u32 = 0xb8742f;
pub const TEXT: u32 = 0xf2eae4;
pub const DIM: u32 = 0xb09f92;
pub const KEY: u32 = 0x6ed6f5;
pub const WARNING: u32 = 0x8087ff;
pub const GOOD: u32 = 0x96e67d;
pub const WHITE_INK: u32 = 0xffffff;

/// The width of a character.
pub const PITCH: i32 = 9;

/// A rectangle of whole pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub left: i32,
    pub bottom: i32,
    pub width: i32,
    pub height: i32,
}

impl Area {
    pub fn size(self) -> DVec2 {
        DVec2::new(self.width.into(), self.height.into())
    }

    /// The place at these shares of the width and the height.
    pub fn at(self, share: DVec2) -> DVec2 {
        DVec2::new(self.left.into(), self.bottom.into()) - 0.5 + share * self.size()
    }

    /// The opposite of [`Self::at`].
    pub fn share(self, place: DVec2) -> DVec2 {
        (place - self.at(DVec2::ZERO)) / self.size()
    }

    pub fn contains(self, place: DVec2) -> bool {
        self.share(place).to_array().iter().all(|share| (0. ..1.).contains(share))
    }

    pub fn fill(self, color: u32) {
        let [left, right, bottom, top] = self.sides().map(i32::from);
        blendfunction(BF_ONE, BF_ZERO);
        cpack(color);
        sboxfi(left, bottom, right, top);
    }

    /// A line just outside the area.
    pub fn outline(self, color: u32) {
        let Self { left, bottom, width, height } = self;
        for side in [bottom - 1, bottom + height] {
            Self { left: left - 1, bottom: side, width: width + 2, height: 1 }.fill(color);
        }
        for side in [left - 1, left + width] {
            Self { left: side, width: 1, ..self }.fill(color);
        }
    }

    /// Keeps what follows within this area, and makes it the viewport.
    pub fn enter(self) {
        let [left, right, bottom, top] = self.sides();
        viewport(left, right, bottom, top);
    }

    /// Like [`Self::enter`], to draw in pixels.
    pub fn enter_flat(self) {
        let [low, high] = [DVec2::ZERO, DVec2::ONE].map(|share| self.at(share).as_vec2());
        self.enter();
        zbuffer(false);
        ortho2(low.x, high.x, low.y, high.y);
        loadmatrix(&Mat4::IDENTITY.to_cols_array_2d());
    }

    fn sides(self) -> [Screencoord; 4] {
        let Self { left, bottom, width, height } = self;
        [left, left + width - 1, bottom, bottom + height - 1].map(|side| side as Screencoord)
    }
}

/// The colour that is `share` of the way from one to another.
pub fn mix(from: u32, to: u32, share: f64) -> u32 {
    let [from, to] = [from, to].map(|color| color.to_le_bytes().map(f64::from));
    u32::from_le_bytes(std::array::from_fn(|i| (from[i] + (to[i] - from[i]) * share) as u8))
}

pub fn width_of(text: &str) -> i32 {
    text.chars().count() as i32 * PITCH
}

/// Writes from a place on the baseline.
pub fn text([x, y]: [i32; 2], color: u32, text: &str) {
    blendfunction(BF_ONE, BF_ZERO);
    cpack(color);
    cmov2i(x, y);
    charstr(text);
}

/// Writes beside a place in the picture, with a dark rim so that it shows on anything.
pub fn tag(beside: DVec2, color: u32, label: &str) {
    let [x, y] = (beside + DVec2::new(9., 6.)).round().to_array().map(|at| at as i32);
    for rim in [[x - 1, y], [x + 1, y], [x, y - 1], [x, y + 1]] {
        text(rim, BACKDROP, label);
    }
    text([x, y], color, label);
}

pub fn disc(at: DVec2, radius: f64, color: u32, opacity: f32) {
    use_lines(color, opacity);
    pntsizef(2. * radius as f32);
    bgnpoint();
    v2d(&at.to_array());
    endpoint();
}

/// A disc with a dark rim: something to take hold of.
pub fn knob(at: DVec2, radius: f64, color: u32) {
    disc(at, radius + 1.5, BACKDROP, 1.);
    disc(at, radius, color, 1.);
}

pub fn line(points: impl IntoIterator<Item = DVec2>, color: u32, width: f32) {
    use_lines(color, 1.);
    linewidthf(width);
    draw_line(points.into_iter().map(|point| point.extend(0.)));
}

/// An arrow between two points of the model, and where its tip came. It stops `short` of the tip.
pub fn arrow(camera: &Camera, ends: [DVec3; 2], short: f64, color: u32) -> Option<DVec2> {
    let [from, to] = [camera.project(ends[0])?, camera.project(ends[1])?].map(DVec3::truncate);
    let heading = (to - from).try_normalize().filter(|_| from.distance(to) > short + 4.)?;
    let (tip, head) = (to - heading * short, (from.distance(to) / 2.).min(12.));
    line([from, tip - heading * head / 2.], color, 2.5);
    let corners = [tip, tip - heading * head + heading.perp() * head * 0.38];
    let corners = [corners[0], corners[1], corners[1] - heading.perp() * head * 0.76];
    polysmooth(PYSM_ON);
    bgnpolygon();
    corners.iter().for_each(|corner| v2d(&corner.to_array()));
    endpolygon();
    polysmooth(PYSM_OFF);
    Some(to)
}

/// Draws lines in the model's space where the surface does not hide them.
pub fn on_surface(color: u32, width: f32, draw: impl Fn()) {
    let (near, far) = (getgdesc(GD_ZMIN), getgdesc(GD_ZMAX));
    // Lines that lie on the surface are lifted clear of its triangles.
    lsetdepth(near, far - far / 3000);
    zwritemask(0);
    zbuffer(true);
    use_lines(color, 1.);
    linewidthf(width);
    draw();
    zwritemask(u32::MAX);
    lsetdepth(near, far);
}

/// Like [`on_surface`], and faintly where it does hide them.
pub fn through_surface(color: u32, width: f32, draw: impl Fn()) {
    zbuffer(false);
    use_lines(color, 0.28);
    linewidthf(width);
    draw();
    on_surface(color, width, draw);
}

/// A number in at most eight characters.
pub fn number(value: f64) -> String {
    match value.abs() {
        ..0.0005 => "0.000".into(),
        ..999. => format!("{value:.3}"),
        ..9_999_999. => format!("{value:.0}"),
        _ => format!("{value:.1e}"),
    }
}

/// A name and three coordinates, in columns.
pub fn vector(name: &str, value: DVec3) -> String {
    let [x, y, z] = value.to_array().map(number);
    format!("{name:<9}{x:>10}{y:>10}{z:>10}")
}
