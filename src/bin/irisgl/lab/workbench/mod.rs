//! The bench for patches.

mod actions;
mod bases;
mod export;
mod handles;
mod panel;
mod picture;
mod pointing;
mod probe;
mod seam;

use std::array::from_fn;

use irisgl::files::FileError;
use irisgl::glam::{DVec2, DVec3, dvec3};
use irisgl::spline::Patch;
use irisgl::surface::patches::Model;

use super::bench::{Bench, Said};
use super::camera::Camera;
use super::controls::Controls;
use super::history::History;
use super::output::Output;
use super::stage::{Look, Style, places};
use actions::Action;
use bases::{Kind, bases_of};
use handles::translated;
use pointing::{Grip, Spot};
use seam::Seam;

const MAX_PATCHES: usize = 4096;
/// A model of more patches shows the control points of the current one only.
const FEW_PATCHES: usize = 4;

pub struct Workbench {
    /// About `origin`, so that `f32` loses nothing of a model that is far away.
    patches: History<Vec<Patch>>,
    origin: DVec3,
    /// The model's size when it was opened.
    size: f64,
    style: Style,
    keeps_shape: bool,
    shows_net: bool,
    shows_probe: bool,
    /// The patch that the probe is on and the panel describes.
    current: usize,
    probe: [f64; 2],
    /// The last of the current patch's triangles that is drawn, while they are stepped through.
    step: Option<usize>,
    is_playing: bool,
    hovered: Option<Spot>,
    grip: Option<Grip>,
    output: Output,
}

/// A hill.
pub fn first_model() -> Model {
    const HEIGHTS: [[f64; 4]; 4] =
        [[0., 1., 1., 0.], [0.5, 2.5, 2.5, 1.], [0.5, 2.5, 2.5, 1.], [0., 1., 1., 0.]];
    let point = |i: usize, j: usize| dvec3(2. * i as f64 - 3., 2. * j as f64 - 3., HEIGHTS[i][j]);
    Model::from_patches([Patch::bezier(from_fn(|i| from_fn(|j| point(i, j))))])
}

impl Workbench {
    pub fn new(model: &Model, output: Output) -> Result<Self, FileError> {
        if model.len() > MAX_PATCHES {
            return Err(FileError::new(format!(
                "its {} patches are over the lab's limit of {MAX_PATCHES}: use `irisgl render`, \
                 or `irisgl fit --tolerance` to get fewer",
                model.len()
            )));
        }
        let [low, high] = model.bounds();
        let (centre, size) = (low.midpoint(high), low.distance(high));
        let origin = if centre.length() > 100. * size { centre } else { DVec3::ZERO };
        let offered = |patch: Patch| match bases_of(&patch).map(Kind::of) {
            [Some(_), Some(_)] => patch,
            _ => patch.to_bezier(),
        };
        let patches = model.patches().map(|patch| translated(offered(patch), -origin)).collect();
        let has_area = model.patches().any(|patch| patch.normal(0.5, 0.5).is_some());
        let curves = (20_000 / model.len()).isqrt().clamp(2, 12) as i32 + 1;
        let look = if has_area { Look::Smooth } else { Look::Patch };
        Ok(Self {
            patches: History::new(patches),
            origin,
            size,
            style: Style { look, curves: [curves; 2], precision: [3 * (curves - 1); 2] },
            keeps_shape: false,
            shows_net: true,
            shows_probe: true,
            current: 0,
            probe: [0.35, 0.3],
            step: None,
            is_playing: false,
            hovered: None,
            grip: None,
            output,
        })
    }

    fn patch(&self) -> &Patch {
        &self.patches.now()[self.current]
    }

    fn seam(&self) -> Option<Seam> {
        Seam::nearest(self.patches.now(), self.current, self.probe)
    }

    /// The patches whose control points are on show.
    fn netted(&self) -> std::ops::Range<usize> {
        match self.patches.now().len() {
            _ if !self.shows_net => 0..0,
            count @ ..=FEW_PATCHES => 0..count,
            _ => self.current..self.current + 1,
        }
    }

    /// Control points this near each other count as one.
    fn twin_reach(&self) -> f64 {
        1e-7 * self.size
    }

    fn triangle_count(&self) -> usize {
        2 * self.style.curves.map(|curves| curves as usize - 1).iter().product::<usize>()
    }
}

impl Bench for Workbench {
    type Action = Action;

    fn greeting(&self) -> String {
        "Drag an orange control point, or the white probe. Click the surface to move the probe there."
            .into()
    }

    fn landmarks(&self) -> Vec<DVec3> {
        let nets = self.patches.now().iter().flat_map(|patch| {
            let hull = patch.to_bezier().points;
            [hull, if self.shows_net { places(patch) } else { hull }]
        });
        nets.flatten().flatten().collect()
    }

    fn draw(&self, camera: &Camera) {
        self.draw_picture(camera);
    }

    fn lay_out_bar(&self, controls: &mut Controls<Action>) {
        self.lay_out_looks(controls);
    }

    fn lay_out_panel(&self, controls: &mut Controls<Action>) {
        self.lay_out_bases(controls);
        self.lay_out_probe(controls);
        self.lay_out_seam(controls);
        self.lay_out_triangles(controls);
    }

    fn act(&mut self, action: Action, camera: &mut Camera) -> Said {
        let said = self.perform(action, camera);
        // Undoing takes patches away, and fewer curves make fewer triangles.
        self.current = self.current.min(self.patches.now().len() - 1);
        self.step = self.step.map(|step| step.min(self.triangle_count() - 1));
        said
    }

    fn hover(&mut self, pointer: DVec2, camera: &Camera) -> bool {
        let hovered = self.spot_at(pointer, camera);
        std::mem::replace(&mut self.hovered, hovered) != hovered
    }

    fn grab(&mut self, is_shifted: bool) -> Option<String> {
        self.hovered.map(|spot| self.take_hold(spot, is_shifted))
    }

    fn drag(&mut self, from: DVec2, to: DVec2, camera: &Camera) -> Result<(), String> {
        self.move_held(from, to, camera);
        Ok(())
    }

    fn release(&mut self) -> Result<(), String> {
        self.grip = None;
        Ok(())
    }

    fn click(&mut self, pointer: DVec2, camera: &Camera) {
        self.probe_at(pointer, camera);
    }

    fn tick(&self) -> Option<Action> {
        self.is_playing.then_some(Action::Tick)
    }

    fn is_saved(&self) -> bool {
        self.patches.is_saved()
    }
}
