//! What the mouse does to control points and to the probe.

use irisgl::glam::{DMat2, DVec2, DVec3};

use super::super::camera::Camera;
use super::Workbench;
use super::handles::Handle;

/// Something that the pointer can be over.
#[derive(Clone, Copy, PartialEq)]
pub enum Spot {
    Handle(Handle),
    Probe,
}

/// What is being dragged.
pub enum Grip {
    Handles { held: Handle, twins: Vec<Handle>, has_moved: bool },
    Probe,
}

impl Workbench {
    pub(super) fn spot_at(&self, pointer: DVec2, camera: &Camera) -> Option<Spot> {
        let patches = self.patches.now();
        let [u, v] = self.probe;
        let probe = self.is_probe_on_show().then(|| (Spot::Probe, self.patch().point(u, v)));
        // Of points in one place, the first is picked, so the current patch comes first.
        let mut netted: Vec<_> = self.netted().collect();
        netted.sort_by_key(|&number| number != self.current);
        let handles = netted.into_iter().flat_map(Handle::all_of);
        let handles = handles.map(|handle| (Spot::Handle(handle), handle.place(patches)));
        camera.pick(pointer, handles.chain(probe)).filter(|_| camera.area.contains(pointer))
    }

    pub(super) fn is_probe_on_show(&self) -> bool {
        self.shows_probe && self.step.is_none()
    }

    /// `is_alone` leaves the other patches that share a control point where they are.
    pub(super) fn take_hold(&mut self, spot: Spot, is_alone: bool) -> String {
        let Spot::Handle(held) = spot else {
            self.grip = Some(Grip::Probe);
            return super::probe::ABOUT.into();
        };
        let patches = self.patches.now();
        let among = if is_alone { held.patch..held.patch + 1 } else { 0..patches.len() };
        let twins = held.twins(patches, among, self.twin_reach());
        let is_shared = twins.iter().any(|twin| twin.patch != held.patch);
        let name = held.name();
        self.grip = Some(Grip::Handles { held, twins, has_moved: false });
        match is_shared {
            true => {
                format!("{name} moves in every patch that shares it. With Shift it moves alone.")
            }
            false => format!("{name} moves parallel to the screen. Orbit to move it another way."),
        }
    }

    pub(super) fn move_held(&mut self, from: DVec2, to: DVec2, camera: &Camera) {
        let Some(Grip::Handles { held, twins, has_moved }) = &mut self.grip else {
            return self.probe_at(to, camera);
        };
        let mut patches =
            if *has_moved { self.patches.before() } else { self.patches.now() }.clone();
        let by = camera.displacement(held.place(&patches), to - from);
        twins.iter().for_each(|twin| twin.shift(&mut patches, by));
        match std::mem::replace(has_moved, true) {
            true => self.patches.amend(patches),
            false => self.patches.change(patches),
        }
    }

    /// Moves the probe to the nearest surface under the pointer, or else to a curve beside it.
    pub(super) fn probe_at(&mut self, pointer: DVec2, camera: &Camera) {
        let on_border = || {
            let (patches, v) = (self.patches.now().iter().enumerate(), self.probe[1]);
            let samples = patches.flat_map(|(number, patch)| {
                let border = patch.curve_along_u(v);
                let steps = (0..=100).map(|step| f64::from(step) / 100.);
                steps.map(move |u| ((number, DVec2::new(u, v)), border.point(u)))
            });
            camera.pick(pointer, samples)
        };
        if let Some((number, place)) = self.surface_at(pointer, camera).or_else(on_border) {
            self.current = number;
            self.probe = ((place * 100.).round() / 100.).to_array();
        }
    }

    /// The patch and the (u, v) that the eye meets first at a pixel.
    fn surface_at(&self, pointer: DVec2, camera: &Camera) -> Option<(usize, DVec2)> {
        let project = camera.projector();
        let steps = (20_000 / self.patches.now().len()).isqrt().clamp(2, 24);
        let mut nearest: Option<(f64, usize, DVec2)> = None;
        for (number, patch) in self.patches.now().iter().enumerate() {
            for cell in 0..steps * steps {
                let corner = DVec2::new((cell / steps) as f64, (cell % steps) as f64);
                for first in [DVec2::ZERO, DVec2::ONE] {
                    let places = [first, DVec2::X, DVec2::Y].map(|to| (corner + to) / steps as f64);
                    let pixels = places.map(|place| project(patch.point(place.x, place.y)));
                    let [Some(a), Some(b), Some(c)] = pixels else { continue };
                    let Some(shares) = shares_within([a, b, c], pointer) else { continue };
                    let depth = shares.dot(DVec3::new(a.z, b.z, c.z));
                    if nearest.is_none_or(|(least, ..)| depth < least) {
                        let place = (0..3).map(|k| places[k] * shares[k]).sum();
                        nearest = Some((depth, number, place));
                    }
                }
            }
        }
        nearest.map(|(_, number, place)| (number, place))
    }
}

/// The barycentric coordinates of a pixel, if it is inside the triangle.
fn shares_within(triangle: [DVec3; 3], pixel: DVec2) -> Option<DVec3> {
    let [a, b, c] = triangle.map(DVec3::truncate);
    let sides = Some(DMat2::from_cols(b - a, c - a)).filter(|it| it.determinant().abs() > 1e-6)?;
    let along = sides.inverse() * (pixel - a);
    Some(DVec3::new(1. - along.x - along.y, along.x, along.y)).filter(|it| it.min_element() >= 0.)
}
