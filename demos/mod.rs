//! Programs to learn from. Each uses the public API alone.

mod algebraic;
mod benchmark;
mod fog;
mod intercepts;
mod lit;
mod nurbs;
mod object;
mod overlay;
mod teapot;
mod thesis;
mod wireframes;

use irisgl::{ESCKEY, WINQUIT, qdevice, qread, qtest};

pub struct Demo {
    pub name: &'static str,
    pub about: &'static str,
    pub run: fn(),
}

pub const DEMOS: &[Demo] = &[
    Demo {
        name: "teapot",
        about: "Newell's teapot, solid and lit, by npatch and an intercept",
        run: teapot::run,
    },
    Demo {
        name: "wireframes",
        about: "patch beside npatch, while the precision changes",
        run: wireframes::run,
    },
    Demo {
        name: "object",
        about: "an intercept that collects triangles in an object",
        run: object::run,
    },
    Demo { name: "intercepts", about: "four intercepts in turn", run: intercepts::run },
    Demo {
        name: "lit",
        about: "a lit patch that changes shape; the middle button holds it",
        run: lit::run,
    },
    Demo {
        name: "benchmark",
        about: "the thesis's race between patch and npatch",
        run: benchmark::run,
    },
    Demo {
        name: "nurbs",
        about: "a trimmed NURBS vase under two lights, with a pop-up menu",
        run: nurbs::run,
    },
    Demo { name: "fog", about: "textures, mipmaps, fog and transparency", run: fog::run },
    Demo {
        name: "overlay",
        about: "picking, with a highlight in the overlay planes",
        run: overlay::run,
    },
    Demo {
        name: "joint",
        about: "an implicit quartic between three cylinders, while one weight is pulled",
        run: algebraic::joint::run,
    },
    Demo {
        name: "blend",
        about: "four blends of a cylinder and a cone",
        run: algebraic::blend::run,
    },
];

/// Asks for the events that end a demo. Call it once the window is open.
fn listen_for_quit() {
    qdevice(ESCKEY);
    qdevice(WINQUIT);
}

/// Empties the queue, and says whether Escape was pressed or the window closed.
fn wants_to_quit() -> bool {
    while qtest() != 0 {
        if matches!(qread().0, ESCKEY | WINQUIT) {
            return true;
        }
    }
    false
}

fn wait_for_quit() {
    while !matches!(qread().0, ESCKEY | WINQUIT) {}
}
