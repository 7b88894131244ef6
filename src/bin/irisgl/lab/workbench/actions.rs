//! What the keys and buttons do.

use irisgl::glam::DVec3;
use irisgl::spline::{Basis, Continuity, Patch};
use irisgl::surface::patches::Model;

use super::super::bench::{Bench, Said};
use super::super::camera::Camera;
use super::super::stage::Look;
use super::bases::{KINDS, Kind, bases_of, rebased, tension};
use super::export::{Language, Program};
use super::handles::translated;
use super::seam::{CONTINUITIES, meaning, sequel};
use super::{MAX_PATCHES, Workbench};

const MOST_CURVES: usize = 65;
const MOST_PRECISION: i32 = 100;
/// The cells of the whole model, which bounds the curves of each patch.
const MOST_CELLS: usize = 250_000;
/// Keeping the shape with a tension near 0 throws the outer points ever further.
const FARTHEST_POINT: f64 = 1e6;
const SINGULAR: &str =
    "At tension 0 a Cardinal basis ignores two points, so it cannot take that shape.";

/// A direction is 0 for u and 1 for v. A pair of steps has one for each.
#[derive(Clone, Copy)]
pub enum Action {
    Look(Look),
    ToggleNet,
    ToggleProbe,
    Basis(usize, Kind),
    NextBasis(usize),
    ToggleKeepShape,
    Tension([i32; 2]),
    Curves([i32; 2]),
    Precision([i32; 2]),
    Probe(usize, f64),
    NudgeProbe(usize, f64),
    NextPatch,
    Join,
    Continuity(Continuity),
    Step(isize),
    Play,
    Tick,
    AllTriangles,
    Undo,
    Redo,
    Save,
    Export(Language),
}

impl Workbench {
    pub(super) fn perform(&mut self, action: Action, camera: &mut Camera) -> Said {
        match action {
            Action::Look(look) => {
                (self.style.look, self.step, self.is_playing) = (look, None, false);
                return Ok(about(look).into());
            }
            Action::ToggleNet => self.shows_net ^= true,
            Action::ToggleProbe => self.shows_probe ^= true,
            Action::Basis(direction, kind) => return self.choose_basis(direction, kind, camera),
            Action::NextBasis(direction) => {
                let kind = Kind::of(bases_of(self.patch())[direction]).unwrap_or(Kind::Bezier);
                return self.choose_basis(direction, KINDS[(kind as usize + 1) % 4], camera);
            }
            Action::ToggleKeepShape => {
                self.keeps_shape ^= true;
                let [kept, changed] =
                    if self.keeps_shape { ["shape", "points"] } else { ["points", "shape"] };
                return Ok(format!("A new basis will keep the {kept} and change the {changed}."));
            }
            Action::Tension(steps) => return self.change_tension(steps),
            Action::Curves(steps) => return self.change_curves(steps),
            Action::Precision(steps) => return self.change_precision(steps),
            Action::Probe(direction, to) => return self.move_probe(direction, to),
            Action::NudgeProbe(direction, by) => {
                return self.move_probe(direction, self.probe[direction] + by);
            }
            Action::NextPatch => self.current = (self.current + 1) % self.patches.now().len(),
            Action::Join => return self.join(camera),
            Action::Continuity(wanted) => return self.set_continuity(wanted),
            Action::Step(by) => {
                self.is_playing = false;
                return self.step_by(by);
            }
            Action::Play => {
                self.is_playing ^= true;
                return self.step_by(self.is_playing.into());
            }
            Action::Tick => {
                self.is_playing = self.step.is_some_and(|step| step + 2 < self.triangle_count());
                return self.step_by(1);
            }
            Action::AllTriangles => (self.step, self.is_playing) = (None, false),
            Action::Undo => return self.patches.undo(),
            Action::Redo => return self.patches.redo(),
            Action::Save => return self.save(),
            Action::Export(language) => return self.export(language, camera),
        }
        Ok(self.greeting())
    }

    fn choose_basis(&mut self, direction: usize, kind: Kind, camera: &Camera) -> Said {
        let mut bases = [None; 2];
        bases[direction] = Some(kind.basis());
        self.rebase(bases)?;
        let (name, along) = (kind.name(), ["u", "v"][direction]);
        let is_in_view = |&point: &DVec3| {
            camera.project(point).is_some_and(|pixel| camera.area.contains(pixel.truncate()))
        };
        Ok(match self.keeps_shape {
            false => format!("{name} along {along}: {}.", kind.character()),
            true if self.landmarks().iter().all(is_in_view) => {
                format!("The same shape, with {name} points along {along}.")
            }
            true => {
                format!("The same shape, with {name} points along {along}. Press f to see all.")
            }
        })
    }

    fn change_tension(&mut self, steps: [i32; 2]) -> Said {
        let bases = [0, 1].map(|direction| {
            let old =
                tension(bases_of(self.patch())[direction]).filter(|_| steps[direction] != 0)?;
            let tenths = (old * 10.).round() + f64::from(steps[direction]);
            Some(Basis::cardinal(tenths.clamp(0., 20.) / 10.))
        });
        if bases == [None; 2] {
            return Err("Only a Cardinal basis has a tension. Choose one first.".into());
        }
        self.rebase(bases)?;
        Ok("The tangent at a point is the tension times the step between its two neighbours."
            .into())
    }

    /// Gives every patch the bases that are named.
    fn rebase(&mut self, bases: [Option<Basis>; 2]) -> Result<(), String> {
        let mut patches = self.patches.now().clone();
        for (direction, basis) in bases.into_iter().enumerate() {
            let Some(basis) = basis else { continue };
            for patch in &mut patches {
                *patch = rebased(patch, direction, basis, self.keeps_shape).ok_or(SINGULAR)?;
            }
        }
        self.change(patches)
    }

    fn change(&mut self, patches: Vec<Patch>) -> Result<(), String> {
        let mut points = patches.iter().flat_map(|patch| patch.points.as_flattened());
        if points.any(|point| point.length() > FARTHEST_POINT * self.size) {
            return Err("That would throw points a million times the model's size away.".into());
        }
        if patches != *self.patches.now() {
            self.patches.change(patches);
        }
        Ok(())
    }

    fn change_curves(&mut self, steps: [i32; 2]) -> Said {
        let most = MOST_CURVES.min((MOST_CELLS / self.patches.now().len()).isqrt() + 1) as i32;
        let [u, v] = [0, 1].map(|way| (self.style.curves[way] + steps[way]).clamp(2, most));
        self.style.curves = [u, v];
        let triangles = self.triangle_count();
        Ok(format!("{u} curves of constant u and {v} of constant v make {triangles} triangles."))
    }

    fn change_precision(&mut self, steps: [i32; 2]) -> Said {
        // The precision is rounded up to a multiple of the intervals, so a smaller step would
        // often change nothing.
        let Self { style, .. } = self;
        style.precision = [0, 1].map(|way| {
            let intervals = style.curves[way] - 1;
            let multiple = (style.precision[way] + intervals - 1) / intervals + steps[way];
            multiple.clamp(1, (MOST_PRECISION / intervals).max(1)) * intervals
        });
        let [u, v] = style.precision;
        Ok(match style.look {
            Look::Patch => {
                format!("patch draws a curve along u with {u} lines, and along v with {v}.")
            }
            _ => "Only patch has a precision: a triangle's sides are straight. Press 2 to see it."
                .into(),
        })
    }

    fn move_probe(&mut self, direction: usize, to: f64) -> Said {
        self.probe[direction] = (to.clamp(0., 1.) * 100.).round() / 100.;
        self.shows_probe = true;
        Ok(super::probe::ABOUT.into())
    }

    /// Adds a patch if there is no seam, and otherwise goes on to the next kind of seam.
    fn join(&mut self, camera: &mut Camera) -> Said {
        if let Some(seam) = self.seam() {
            let now = seam.continuity(self.patches.now());
            return self.set_continuity(CONTINUITIES[(now as usize + 1) % CONTINUITIES.len()]);
        }
        if self.patches.now().len() == MAX_PATCHES {
            return Err(format!("The lab has room for {MAX_PATCHES} patches."));
        }
        let added = sequel(self.patch()).ok_or(SINGULAR)?;
        self.change([self.patches.now().as_slice(), &[added]].concat())?;
        camera.frame(&self.landmarks());
        Ok("Drag the points near the seam and watch it change. With Shift, shared points part."
            .into())
    }

    fn set_continuity(&mut self, wanted: Continuity) -> Said {
        let seam = self.seam().ok_or("There is no seam. Press j to join a patch.")?;
        let mut patches = self.patches.now().clone();
        patches[seam.patches[1]] = seam.rejoined(&patches, wanted).ok_or(SINGULAR)?;
        let made = seam.continuity(&patches);
        self.change(patches)?;
        Ok(format!("{made}: {} Only patch {} was moved.", meaning(made), seam.patches[1] + 1))
    }

    fn step_by(&mut self, by: isize) -> Said {
        let from = self.step.map_or(if by < 0 { 0 } else { -1 }, |step| step as isize);
        self.step = Some((from + by).rem_euclid(self.triangle_count() as isize) as usize);
        Ok("Cells come row by row. Each gives two triangles, which wind opposite ways.".into())
    }

    fn save(&mut self) -> Said {
        let patches = self.patches.now().iter().map(|&patch| translated(patch, self.origin));
        let model = Model::from_patches(patches);
        let name = self.output.write(None, |path| model.save(path))?;
        self.patches.mark_saved();
        Ok(format!("Saved as {name}."))
    }

    fn export(&mut self, language: Language, camera: &Camera) -> Said {
        let size = [camera.area.width, camera.area.height];
        let program =
            Program { patches: self.patches.now(), style: self.style, view: camera.view, size };
        let write = |path: &_| irisgl::files::write_whole(path, program.text(language).as_bytes());
        Ok(match language {
            Language::C => format!("Try: irisgl run {}", self.output.write(Some("c"), write)?),
            Language::Rust => {
                let name = self.output.write(Some("rs"), write)?;
                format!("Wrote {name}: make it the src/main.rs of a project that uses irisgl.")
            }
        })
    }
}

fn about(look: Look) -> &'static str {
    match look {
        Look::Net => "The control net alone: 16 points for each patch.",
        Look::Patch => "patch draws curves of constant u and of constant v.",
        Look::Npatch => "npatch cuts each cell into two triangles, and outlines them.",
        Look::Flat => "An intercept fills each triangle in one shade.",
        Look::Smooth => "The same triangles, lit at each corner by the surface's own normal.",
        Look::Normals => "A normal is the cross product of the tangents along u and along v.",
    }
}
