//! Clipping in homogeneous space, in double precision so that far-off ends do not bend a line.

use glam::{DVec4, Vec4};

use super::corner::{Corner, FIRST_USER_PLANE};

/// The user's planes in eye coordinates, where switched on.
pub type UserPlanes = [Option<Vec4>; 6];

/// The attributes of a corner that vary linearly along an edge before the perspective division.
#[derive(Clone, Copy)]
pub struct Precise {
    clip: DVec4,
    eye: DVec4,
    color: DVec4,
    back_color: DVec4,
    texture: DVec4,
}

impl Precise {
    pub fn of(corner: &Corner) -> Self {
        let [s, t] = corner.screen.texture;
        Self {
            clip: corner.clip.as_dvec4(),
            eye: corner.eye.as_dvec4(),
            color: corner.screen.color.as_dvec4(),
            back_color: corner.back_color.as_dvec4(),
            texture: Vec4::new(s, t, 0., 0.).as_dvec4(),
        }
    }

    /// A corner that is yet to be projected.
    pub fn to_corner(self) -> Corner {
        let mut corner = Corner {
            clip: self.clip.as_vec4(),
            eye: self.eye.as_vec4(),
            back_color: self.back_color.as_vec4(),
            ..Corner::default()
        };
        corner.screen.color = self.color.as_vec4();
        corner.screen.texture = [self.texture.x as f32, self.texture.y as f32];
        corner
    }

    /// Positive on the side of the plane that is kept.
    fn distance(&self, plane: usize, user_planes: &UserPlanes) -> f64 {
        match plane.checked_sub(FIRST_USER_PLANE) {
            Some(index) => user_planes[index].map_or(0., |plane| plane.as_dvec4().dot(self.eye)),
            None => self.clip.w - side(plane) * self.clip[plane / 2],
        }
    }

    /// Always worked out from the kept end, so that polygons which share an edge agree on it.
    fn crossing(kept: (&Self, f64), cut: (&Self, f64), plane: usize) -> Self {
        let span = kept.1 - cut.1;
        let (toward_cut, toward_kept) = (kept.1 / span, -cut.1 / span);
        let mix = |field: fn(&Self) -> DVec4| {
            let (kept, cut) = (field(kept.0), field(cut.0));
            // Stepping from the nearer end keeps precision when the other is very far away.
            if toward_cut <= 0.5 {
                kept + (cut - kept) * toward_cut
            } else {
                cut + (kept - cut) * toward_kept
            }
        };
        let mut clip = mix(|end| end.clip);
        if plane < FIRST_USER_PLANE {
            clip[plane / 2] = side(plane) * clip.w;
        }
        Self {
            clip,
            eye: mix(|end| end.eye),
            color: mix(|end| end.color),
            back_color: mix(|end| end.back_color),
            texture: mix(|end| end.texture),
        }
    }
}

fn side(plane: usize) -> f64 {
    if plane.is_multiple_of(2) { -1. } else { 1. }
}

fn planes_in(outside: u32) -> impl Iterator<Item = usize> {
    (0..2 * FIRST_USER_PLANE).filter(move |plane| outside >> plane & 1 == 1)
}

/// The part of a line that no plane cuts off, if there is one.
pub fn line(from: &Corner, to: &Corner, user_planes: &UserPlanes) -> Option<[Corner; 2]> {
    let mut ends = [Precise::of(from), Precise::of(to)];
    for plane in planes_in(from.outside | to.outside) {
        let [a, b] = ends.each_ref().map(|end| (end, end.distance(plane, user_planes)));
        match (a.1 >= 0., b.1 >= 0.) {
            (true, true) => {}
            (true, false) => ends[1] = Precise::crossing(a, b, plane),
            (false, true) => ends[0] = Precise::crossing(b, a, plane),
            (false, false) => return None,
        }
    }
    Some(ends.map(Precise::to_corner))
}

/// Working space for [`PolygonClipper::clip`], kept to save allocating.
#[derive(Default)]
pub struct PolygonClipper {
    corners: Vec<Precise>,
    kept: Vec<Precise>,
}

impl PolygonClipper {
    /// Sutherland and Hodgman's method, over the planes named in `outside`.
    pub fn clip(
        &mut self,
        corners: &[Corner],
        outside: u32,
        user_planes: &UserPlanes,
    ) -> &[Precise] {
        self.corners.clear();
        self.corners.extend(corners.iter().map(Precise::of));
        for plane in planes_in(outside) {
            let Some(last) = self.corners.last() else { break };
            self.kept.clear();
            let mut previous = (last, last.distance(plane, user_planes));
            for corner in &self.corners {
                let current = (corner, corner.distance(plane, user_planes));
                match (previous.1 >= 0., current.1 >= 0.) {
                    (true, true) => self.kept.push(*corner),
                    (true, false) => self.kept.push(Precise::crossing(previous, current, plane)),
                    (false, true) => {
                        self.kept.extend([Precise::crossing(current, previous, plane), *corner])
                    }
                    (false, false) => {}
                }
                previous = current;
            }
            std::mem::swap(&mut self.corners, &mut self.kept);
        }
        &self.corners
    }
}
