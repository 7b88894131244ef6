//! The arithmetic of the probe: from each basis matrix to its blending functions, from those to
//! the 16 weights, and from those to the point.

use irisgl::glam::DVec2;
use irisgl::spline::Basis;

use super::super::controls::{ARROWS, Controls, Slide, Target};
use super::super::pen::{self, Area, BUTTON, DIM, KEY, TEXT, WARNING, WHITE_INK};
use super::super::stage::{BACKDROP, NET_COLOR};
use super::Workbench;
use super::actions::Action;
use super::bases::bases_of;
use super::pointing::Spot;

pub const ABOUT: &str =
    "The probe is the sum of the 16 points times their weights. A disc's area shows its weight.";
/// For u and for v.
pub const DIRECTION_COLORS: [u32; 2] = [0xaa82ff, 0x96e67d];
/// For the four columns of a matrix, and the blending functions that they are.
const FUNCTION_COLORS: [u32; 4] = [0xf5c86e, 0x78e1f0, 0xffa0c8, 0xc8e68c];
const NUDGE: f64 = 0.05;
const COLUMN_WIDTH: i32 = 184;
const ROW_HEIGHT: i32 = 16;

impl Workbench {
    pub(super) fn lay_out_probe(&self, controls: &mut Controls<Action>) {
        let [left, right, down, up] = ARROWS;
        let nudges = [(left, 0, -NUDGE), (right, 0, NUDGE), (down, 1, -NUDGE), (up, 1, NUDGE)];
        controls.heading("Probe");
        controls.keys(
            "arrows",
            "move it",
            &nudges.map(|(key, way, by)| (key, Action::NudgeProbe(way, by))),
        );
        if let count @ 2.. = self.patches.now().len() {
            let label = format!("{}/{count}", self.current + 1);
            controls.keyed('\t', &label, false, Action::NextPatch);
        }
        controls.end_row();
        let [matrices, plots] = [4 * ROW_HEIGHT + 2, 92].map(|height| controls.block(height));
        let slides: [Slide<Action>; 2] = [|u| Action::Probe(0, u), |v| Action::Probe(1, v)];
        for (direction, basis) in bases_of(self.patch()).into_iter().enumerate() {
            let left = matrices.left + direction as i32 * (matrices.width - COLUMN_WIDTH);
            let plot = Area { left, width: COLUMN_WIDTH, ..plots };
            draw_matrix(Area { left, ..matrices }, basis);
            self.draw_plot(plot, direction, basis);
            controls.target(plot, Target::Slider(plot, slides[direction]));
        }
        controls.block(4);
        self.draw_table(controls.block(5 * (ROW_HEIGHT + 2)));
        controls.block(2);
        let ([u, v], patch) = (self.probe, self.patch());
        let [along_u, along_v] = patch.tangents(u, v);
        controls.line(WHITE_INK, &pen::vector("point", patch.point(u, v) + self.origin));
        controls.line(DIRECTION_COLORS[0], &pen::vector("tangent u", along_u));
        controls.line(DIRECTION_COLORS[1], &pen::vector("tangent v", along_v));
    }

    fn draw_plot(&self, area: Area, direction: usize, basis: Basis) {
        const STEPS: i32 = 46;
        let samples = || (0..=STEPS).map(|step| f64::from(step) / f64::from(STEPS));
        let least = samples().flat_map(|t| basis.weights(t)).fold(0., f64::min) - 0.06;
        let most = samples().flat_map(|t| basis.weights(t)).fold(1., f64::max) + 0.24;
        let at = |t: f64, weight: f64| area.at(DVec2::new(t, (weight - least) / (most - least)));
        area.fill(BACKDROP);
        for level in [0., 1.] {
            Area { bottom: at(0., level).y.round() as i32, height: 1, ..area }.fill(BUTTON);
        }
        let (t, color) = (self.probe[direction], DIRECTION_COLORS[direction]);
        pen::line([at(t, least), at(t, 1.)], color, 1.25);
        for (function, color) in FUNCTION_COLORS.into_iter().enumerate() {
            pen::line(samples().map(|t| at(t, basis.weights(t)[function])), color, 1.5);
            pen::disc(at(t, basis.weights(t)[function]), 3., color, 1.);
        }
        let label = format!("{} = {t:.2}", ["u", "v"][direction]);
        let left = area.left + (area.width - pen::width_of(&label)) / 2;
        pen::text([left, area.bottom + area.height - 12], color, &label);
    }

    /// A multiplication table: u's four weights down the side, and v's along the top.
    fn draw_table(&self, area: Area) {
        let (width, height) = (area.width / 5, area.height / 5);
        let cell = |row: usize, column: usize| Area {
            left: area.left + column as i32 * width + 1,
            bottom: area.bottom + (4 - row as i32) * height + 1,
            width: width - 1,
            height: height - 1,
        };
        let write = |cell: Area, color, text: &str| {
            let left = cell.left + cell.width - 10 - pen::width_of(text);
            pen::text([left, cell.bottom + 4], color, text);
        };
        let [along_u, along_v] =
            [0, 1].map(|way| bases_of(self.patch())[way].weights(self.probe[way]));
        write(cell(0, 0), DIM, "weights");
        for (k, color) in FUNCTION_COLORS.into_iter().enumerate() {
            write(cell(k + 1, 0), color, &pen::number(along_u[k]));
            write(cell(0, k + 1), color, &pen::number(along_v[k]));
        }
        for (i, j) in (0..16).map(|number| (number / 4, number % 4)) {
            let (weight, cell) = (along_u[i] * along_v[j], cell(i + 1, j + 1));
            let heat = if weight < 0. { WARNING } else { NET_COLOR };
            cell.fill(pen::mix(BACKDROP, heat, 0.75 * weight.abs().sqrt().min(0.8)));
            write(cell, TEXT, &pen::number(weight));
        }
        match self.hovered {
            Some(Spot::Handle(handle)) if handle.patch == self.current => {
                cell(handle.index[0] + 1, handle.index[1] + 1).outline(KEY);
            }
            _ => {}
        }
    }
}

/// Each column holds the coefficients of the blending function of its colour.
fn draw_matrix(area: Area, basis: Basis) {
    let spelling = |entry: f64| match basis == Basis::BSPLINE && entry != 0. {
        true => format!("{:.0}/6", entry * 6.),
        false => ((entry * 10.).round() / 10. + 0.).to_string(),
    };
    for (row, entries) in (0..).zip(basis.rows) {
        for ((column, entry), color) in (1..).zip(entries).zip(FUNCTION_COLORS) {
            let text = spelling(entry);
            let left = area.left + column * 44 - pen::width_of(&text);
            pen::text([left, area.bottom + (3 - row) * ROW_HEIGHT + 7], color, &text);
        }
    }
    for (side, serif) in [(0, 0), (COLUMN_WIDTH - 1, COLUMN_WIDTH - 4)] {
        let (bottom, height) = (area.bottom + 4, 4 * ROW_HEIGHT);
        Area { left: area.left + side, bottom, width: 1, height }.fill(DIM);
        for bottom in [bottom, bottom + height - 1] {
            Area { left: area.left + serif, bottom, width: 4, height: 1 }.fill(DIM);
        }
    }
}
