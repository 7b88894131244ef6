//! The model, as a program that draws it the way the lab does.
//!
//! The Rust program holds the lab's own drawing code. `stage.c` is its translation, and a test
//! compares the pictures of all three.

use std::fmt::Debug;

use irisgl::spline::{Basis, Patch};

use super::super::stage::{Style, View};
use super::bases::{Kind, bases_of, tension};

#[derive(Clone, Copy)]
pub enum Language {
    C,
    Rust,
}

pub struct Program<'a> {
    pub patches: &'a [Patch],
    pub style: Style,
    pub view: View,
    pub size: [i32; 2],
}

impl Program<'_> {
    pub fn text(&self, language: Language) -> String {
        let (template, data) = match language {
            Language::C => (include_str!("stage.c").to_owned(), self.c_data()),
            Language::Rust => {
                let stage = include_str!("../../stage.rs");
                (format!("{}\n{stage}", include_str!("main.rs.in")), self.rust_data())
            }
        };
        template.replace("/* THE MODEL */\n", &data)
    }

    fn rust_data(&self) -> String {
        let Self { style: Style { look, curves, precision }, size, .. } = self;
        let View { centre, upright, radius, distance, azimuth, incidence } = self.view;
        let patch = |patch: &Patch| {
            let [u_basis, v_basis] = bases_of(patch).map(rust_basis);
            let matrices = patch.geometry().map(|matrix| format!("        {matrix:?},\n")).concat();
            format!("    ({u_basis}, {v_basis}, [\n{matrices}    ]),\n")
        };
        let patches: String = self.patches.iter().map(patch).collect();
        format!(
            "const SIZE: [i32; 2] = {size:?};\n\
             const STYLE: Style = Style {{ look: Look::{look:?}, curves: {curves:?}, precision: {precision:?} }};\n\
             const VIEW: View = View {{\n    \
                 centre: {centre:?},\n    \
                 upright: {upright:?},\n    \
                 radius: {radius:?},\n    \
                 distance: {distance:?},\n    \
                 azimuth: {azimuth},\n    \
                 incidence: {incidence},\n\
             }};\n\n\
             /// The bases along u and along v, then the x, y and z of the control points.\n\
             #[rustfmt::skip]\n\
             const PATCHES: &[(Basis, Basis, [Matrix; 3])] = &[\n{patches}];\n"
        )
    }

    fn c_data(&self) -> String {
        let Self { style: Style { look, curves, precision }, size: [width, height], .. } = self;
        let View { centre, upright, radius, distance, azimuth, incidence } = self.view;
        let mut bases: Vec<Basis> = Vec::new();
        let mut patch = |patch: &Patch| {
            let [u, v] = bases_of(patch).map(|basis| {
                bases.iter().position(|&known| known == basis).unwrap_or_else(|| {
                    bases.push(basis);
                    bases.len() - 1
                })
            });
            let matrices = patch.geometry().map(|matrix| format!("        {},\n", braced(matrix)));
            format!("    {{{{&bases[{u}], &bases[{v}]}}, {{\n{}    }}}},\n", matrices.concat())
        };
        let patches: String = self.patches.iter().map(&mut patch).collect();
        let basis = |&basis: &Basis| {
            let is_hermite = u8::from(basis == Basis::HERMITE);
            format!("    {{{}, {is_hermite}}},\n", braced(basis.to_matrix()))
        };
        let bases: String = bases.iter().map(basis).collect();
        let look = format!("{look:?}").to_uppercase();
        let (curves, precision) = (braced(curves), braced(precision));
        let (centre, upright) = (braced(centre), braced(upright));
        format!(
            "static int width = {width}, height = {height};\n\
             static int look = LOOK_{look};\n\
             static int curves[2] = {curves}, precision[2] = {precision};\n\n\
             static Coord centre[3] = {centre};\n\
             static Matrix upright = {upright};\n\
             static Coord radius = {radius:?}, distance = {distance:?};\n\
             static Angle azimuth = {azimuth}, incidence = {incidence};\n\n\
             static struct basis bases[] = {{\n{bases}}};\n\n\
             static struct surface surfaces[] = {{\n{patches}}};\n"
        )
    }
}

fn rust_basis(basis: Basis) -> String {
    match (tension(basis), Kind::of(basis)) {
        (Some(tension), _) => format!("Basis::cardinal({tension:?})"),
        (_, Some(Kind::Bspline)) => "Basis::BSPLINE".into(),
        (_, Some(Kind::Hermite)) => "Basis::HERMITE".into(),
        _ => "Basis::BEZIER".into(),
    }
}

/// An array as C writes it.
fn braced(array: impl Debug) -> String {
    format!("{array:?}").replace('[', "{").replace(']', "}")
}
