//! The quartic that joins three cylinders: pull one weight, and the rest follow.

use irisgl::figure::{self, Options, PALETTE};
use irisgl::files::FileError;
use irisgl::glam::{DVec2, DVec3};
use irisgl::surface::Mesh;
use irisgl::surface::algebraic::{self, Joint, Weight};
use irisgl::*;

use super::bench::{Bench, Said};
use super::camera::Camera;
use super::controls::{ARROWS, Controls, Target};
use super::history::History;
use super::output::Output;
use super::pen::{self, Area, BUTTON, CHOSEN, DIM, GOOD, TEXT, WHITE_INK};
use super::stage::{NET_COLOR, draw_line};
use super::viewer::draw_mesh;
use crate::names::counted;

const TOLERANCE: f64 = 0.01;
const TOLERANCE_WHILE_DRAGGING: f64 = 0.04;
const CHANGE_PER_PIXEL: f64 = 0.005;
const CHANGE_PER_KEY: f64 = 0.05;

#[derive(Clone, Copy)]
pub enum Action {
    Select(usize),
    /// Selects the weight so many further on.
    Pass(isize),
    Pull(f64),
    ToggleLattice,
    Undo,
    Redo,
    Save,
}

pub struct JointBench {
    joint: History<Joint>,
    cylinders: Mesh,
    mesh: Mesh,
    pieces: usize,
    weights: Vec<Weight>,
    selected: usize,
    hovered: Option<usize>,
    is_dragging: bool,
    shows_lattice: bool,
    output: Output,
}

impl JointBench {
    pub fn new(output: Output) -> Result<Self, FileError> {
        let mut bench = Self {
            joint: History::new(Joint::new()),
            cylinders: Joint::cylinders(TOLERANCE).map_err(FileError::new)?,
            mesh: Mesh::default(),
            pieces: 0,
            weights: Vec::new(),
            selected: 0,
            hovered: None,
            is_dragging: false,
            shows_lattice: true,
            output,
        };
        bench.contour().map_err(FileError::new)?;
        Ok(bench)
    }

    fn contour(&mut self) -> Result<(), algebraic::Error> {
        let tolerance = if self.is_dragging { TOLERANCE_WHILE_DRAGGING } else { TOLERANCE };
        self.weights = self.joint.now().shape().weights();
        self.mesh = self.joint.now().mesh(tolerance)?;
        self.pieces = self.mesh.topology().components;
        Ok(())
    }

    fn pulled(&self, joint: &Joint, change: f64) -> Result<Joint, algebraic::Error> {
        let mut joint = joint.clone();
        joint.shape_mut().pull(self.selected, change)?;
        Ok(joint)
    }

    fn advice(&self) -> String {
        let weight = self.weights[self.selected];
        format!("Drag {weight} down to swell the surface towards it, or up to shrink it away.")
    }

    fn draw_lattice(&self, camera: &Camera) {
        let corners = self.joint.now().shape().corners();
        pen::through_surface(NET_COLOR, 1.25, || {
            for (first, &from) in corners.iter().enumerate() {
                corners[..first].iter().for_each(|&to| draw_line([from, to]));
            }
        });
        camera.area.enter_flat();
        let place = |weight: &Weight| camera.project(weight.position).map(DVec3::truncate);
        self.weights.iter().filter_map(place).for_each(|at| pen::knob(at, 4.5, NET_COLOR));
        for number in [Some(self.selected), self.hovered].into_iter().flatten() {
            let weight = self.weights[number];
            let Some(at) = place(&weight) else { continue };
            if number == self.selected {
                pen::knob(at, 7., WHITE_INK);
            }
            pen::tag(at, WHITE_INK, &format!("{weight} = {}", pen::number(weight.value)));
        }
    }

    /// A cell of the table: the weight, and a bar to the left or right of the middle.
    fn lay_out_weight(
        &self,
        number: usize,
        largest: f64,
        row: Area,
        controls: &mut Controls<Action>,
    ) {
        let weight = self.weights[number];
        if number == self.selected {
            row.fill(CHOSEN);
        }
        let label = format!("{weight} {:>6}", pen::number(weight.value));
        pen::text([row.left + 6, row.bottom + 5], TEXT, &label);
        let (middle, length) = (row.left + 148, (weight.value / largest * 36.).round() as i32);
        Area { left: middle, width: 1, ..row }.fill(BUTTON);
        let (left, bottom) = (middle + length.min(0), row.bottom + 5);
        let color = if length < 0 { GOOD } else { NET_COLOR };
        Area { left, bottom, width: length.abs().max(1), height: 9 }.fill(color);
        controls.target(row, Target::Button(Action::Select(number)));
    }
}

impl Bench for JointBench {
    type Action = Action;

    fn greeting(&self) -> String {
        self.advice()
    }

    fn landmarks(&self) -> Vec<DVec3> {
        [&self.mesh.positions[..], &self.cylinders.positions].concat()
    }

    fn draw(&self, camera: &Camera) {
        const STEEL: [f32; 8] = [DIFFUSE, 0.62, 0.65, 0.7, AMBIENT, 0.62, 0.65, 0.7];
        draw_mesh(&self.mesh);
        lmdef(DEFMATERIAL, 2, &STEEL);
        lmbind(MATERIAL, 2);
        draw_mesh(&self.cylinders);
        lmbind(MATERIAL, 1);
        if self.shows_lattice {
            self.draw_lattice(camera);
        }
    }

    fn lay_out_bar(&self, controls: &mut Controls<Action>) {
        controls.keyed('n', "Weights", self.shows_lattice, Action::ToggleLattice);
        controls.space();
        controls.keyed('z', "Undo", false, Action::Undo);
        controls.keyed('y', "Redo", false, Action::Redo);
        controls.keyed('s', "Save mesh", false, Action::Save);
    }

    fn lay_out_panel(&self, controls: &mut Controls<Action>) {
        controls.heading("A quartic between three cylinders");
        controls.end_row();
        controls.paragraph(
            DIM,
            "Pull one weight. The rest follow by as little as they can, so that the surface stays \
             tangent to all three.",
        );
        controls.block(6);
        controls.heading("Weights");
        let [left, right, down, up] = ARROWS;
        let pulls = [(down, Action::Pull(-CHANGE_PER_KEY)), (up, Action::Pull(CHANGE_PER_KEY))];
        controls.keys("up down", "pull", &pulls);
        controls.keys(
            "left right",
            "choose",
            &[(left, Action::Pass(-1)), (right, Action::Pass(1))],
        );
        controls.end_row();
        let largest = self.weights.iter().map(|weight| weight.value.abs()).fold(1., f64::max);
        let rows = self.weights.len().div_ceil(2);
        for first in 0..rows {
            let row = controls.block(19);
            let width = row.width / 2;
            for (column, number) in (0..).zip((first..self.weights.len()).step_by(rows)) {
                self.lay_out_weight(
                    number,
                    largest,
                    Area { left: row.left + column * width, width, ..row },
                    controls,
                );
            }
        }
        controls.block(6);
        let triangles = self.mesh.triangles.len();
        controls.heading(&format!("{}, {triangles} triangles", counted(self.pieces, "piece")));
    }

    fn act(&mut self, action: Action, _: &mut Camera) -> Said {
        let changed = match action {
            Action::Select(number) => {
                self.selected = number;
                return Ok(self.advice());
            }
            Action::Pass(steps) => {
                let count = self.weights.len() as isize;
                self.selected = (self.selected as isize + steps).rem_euclid(count) as usize;
                return Ok(self.advice());
            }
            Action::ToggleLattice => {
                self.shows_lattice ^= true;
                return Ok(self.advice());
            }
            Action::Save => {
                let meshes = [(&self.mesh, PALETTE[0]), (&self.cylinders, PALETTE[0])];
                let save = |path: &_| figure::save_meshes(&meshes, &Options::default(), path);
                let name = self.output.write(None, save)?;
                return Ok(format!("Saved the joint and its cylinders as {name}."));
            }
            Action::Pull(change) => {
                let joint = self.pulled(self.joint.now(), change);
                self.joint.change(joint.map_err(|error| error.to_string())?);
                self.advice()
            }
            Action::Undo => self.joint.undo()?,
            Action::Redo => self.joint.redo()?,
        };
        self.contour().map(|()| changed).map_err(|error| error.to_string())
    }

    fn hover(&mut self, pointer: DVec2, camera: &Camera) -> bool {
        let places = self.weights.iter().map(|weight| weight.position).enumerate();
        let hovered = camera.pick(pointer, places).filter(|_| self.shows_lattice);
        std::mem::replace(&mut self.hovered, hovered) != hovered
    }

    fn grab(&mut self, _: bool) -> Option<String> {
        self.selected = self.hovered?;
        Some(self.advice())
    }

    fn drag(&mut self, from: DVec2, to: DVec2, _: &Camera) -> Result<(), String> {
        // Pulling once from where the drag began keeps the exact fractions short.
        let start = if self.is_dragging { self.joint.before() } else { self.joint.now() };
        let joint = self.pulled(start, (to.y - from.y) * CHANGE_PER_PIXEL);
        let joint = joint.map_err(|error| error.to_string())?;
        match std::mem::replace(&mut self.is_dragging, true) {
            true => self.joint.amend(joint),
            false => self.joint.change(joint),
        }
        self.contour().map_err(|error| error.to_string())
    }

    fn release(&mut self) -> Result<(), String> {
        self.is_dragging = false;
        self.contour().map_err(|error| error.to_string())
    }
}
