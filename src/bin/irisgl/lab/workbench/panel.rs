//! The buttons and keys.

use super::super::controls::Controls;
use super::super::pen::{DIM, KEY, TEXT};
use super::super::stage::LOOKS;
use super::Workbench;
use super::actions::Action;
use super::bases::{KINDS, Kind, bases_of, tension};
use super::export::Language;
use super::probe::DIRECTION_COLORS;
use super::seam::{CONTINUITIES, meaning};

/// Where the settings for u and for v stand.
const COLUMNS: [i32; 2] = [160, 282];

impl Workbench {
    pub(super) fn lay_out_looks(&self, controls: &mut Controls<Action>) {
        let names = ["Net", "patch", "npatch", "Flat", "Smooth", "Normals"];
        for ((key, name), look) in ('1'..).zip(names).zip(LOOKS) {
            let is_chosen = self.step.is_none() && self.style.look == look;
            controls.keyed(key, name, is_chosen, Action::Look(look));
        }
        controls.space();
        controls.keyed('n', "Points", self.shows_net, Action::ToggleNet);
        controls.keyed('b', "Probe", self.shows_probe, Action::ToggleProbe);
        controls.space();
        controls.keyed('z', "Undo", false, Action::Undo);
        controls.keyed('y', "Redo", false, Action::Redo);
        controls.space();
        controls.keyed('s', "Save", false, Action::Save);
        controls.keyed('e', "Export C", false, Action::Export(Language::C));
        controls.keyed('r', "Rust", false, Action::Export(Language::Rust));
    }

    pub(super) fn lay_out_bases(&self, controls: &mut Controls<Action>) {
        let bases = bases_of(self.patch());
        controls.heading("Bases");
        controls.tab(COLUMNS[0]);
        controls.keyed('k', "Keep the shape", self.keeps_shape, Action::ToggleKeepShape);
        controls.end_row();
        for (direction, key) in ['u', 'v'].into_iter().enumerate() {
            controls.keys(&key.to_string(), "", &[(key, Action::NextBasis(direction))]);
            controls.tab(23);
            for kind in KINDS {
                let is_chosen = Kind::of(bases[direction]) == Some(kind);
                controls.button(kind.name(), is_chosen, Action::Basis(direction, kind));
            }
            controls.end_row();
        }
        let tensions = bases.map(|basis| tension(basis).map(|tension| format!("{tension:.1}")));
        let counts = |counts: [i32; 2]| counts.map(|count| Some(count.to_string()));
        steppers(controls, 't', "tension", tensions, Action::Tension);
        steppers(controls, 'c', "curves", counts(self.style.curves), Action::Curves);
        steppers(controls, 'p', "precision", counts(self.style.precision), Action::Precision);
    }

    pub(super) fn lay_out_seam(&self, controls: &mut Controls<Action>) {
        controls.heading("Seam");
        let Some(seam) = self.seam() else {
            controls.keyed('j', "Join another patch", false, Action::Join);
            return controls.end_row();
        };
        let found = seam.continuity(self.patches.now());
        controls.keys("j", "", &[('j', Action::Join)]);
        for continuity in CONTINUITIES {
            let label = format!("{continuity:^4}");
            controls.button(&label, continuity == found, Action::Continuity(continuity));
        }
        controls.end_row();
        controls.line(KEY, meaning(found));
    }

    pub(super) fn lay_out_triangles(&self, controls: &mut Controls<Action>) {
        let count = self.triangle_count();
        match self.step {
            Some(step) => controls.heading(&format!("Triangle {} of {count}", step + 1)),
            None => controls.heading(&format!("{count} triangles for an intercept")),
        }
        controls.end_row();
        controls.keyed(',', "Back", false, Action::Step(-1));
        controls.keyed('.', "Next", false, Action::Step(1));
        controls.keyed(' ', "Play", self.is_playing, Action::Play);
        controls.keyed('a', "All", self.step.is_none(), Action::AllTriangles);
    }
}

/// A row with a number for u and one for v. The key lowers both, and its capital raises them.
fn steppers(
    controls: &mut Controls<Action>,
    key: char,
    name: &str,
    values: [Option<String>; 2],
    action: fn([i32; 2]) -> Action,
) {
    let capital = key.to_ascii_uppercase();
    let bindings = [(key, action([-1; 2])), (capital, action([1; 2]))];
    controls.keys(&format!("{key} {capital}"), name, &bindings);
    for (direction, value) in values.into_iter().enumerate() {
        let step = |by| action([0, 1].map(|way| if way == direction { by } else { 0 }));
        controls.tab(COLUMNS[direction] - 14);
        controls.label(
            if value.is_some() { DIRECTION_COLORS[direction] } else { DIM },
            ["u", "v"][direction],
        );
        controls.tab(COLUMNS[direction]);
        let Some(value) = value else {
            controls.label(DIM, "   none");
            continue;
        };
        controls.button("-", false, step(-1));
        controls.label(TEXT, &format!("{value:>4}"));
        controls.tab(COLUMNS[direction] + 70);
        controls.button("+", false, step(1));
    }
    controls.end_row();
}
