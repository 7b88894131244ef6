//! The window: its layout, its events, and the camera's controls.

use irisgl::figure::Axis;
use irisgl::glam::DVec2;
use irisgl::*;

use super::bench::{Bench, Said};
use super::camera::Camera;
use super::controls::{ARROWS, Controls, Slide, Target};
use super::pen::{self, Area, DIM, KEY, PANEL, TEXT, WARNING};
use super::stage;

const FIRST_SIZE: (i32, i32) = (1240, 760);
const LEAST_SIZE: (i32, i32) = (1024, 720);
const PANEL_WIDTH: i32 = 404;
const BAR_HEIGHT: i32 = 34;
const FOOT_HEIGHT: i32 = 46;
const ZOOM_STEP: f32 = 1.15;
const SECONDS_PER_TICK: f64 = 0.08;

const ARROW_KEYS: [Device; 4] = [LEFTARROWKEY, RIGHTARROWKEY, DOWNARROWKEY, UPARROWKEY];
const SHIFT_KEYS: [Device; 2] = [LEFTSHIFTKEY, RIGHTSHIFTKEY];
const MOUSE: [Device; 7] = [MOUSEX, MOUSEY, LEFTMOUSE, MIDDLEMOUSE, RIGHTMOUSE, WHEELUP, WHEELDOWN];

#[derive(Clone, Copy)]
enum Drag<A> {
    /// A press on the backdrop, which is a click unless it moves.
    Undecided,
    Orbit,
    Pan,
    /// The bench holds something, since the pointer was here.
    Held(DVec2),
    Slider(Area, Slide<A>),
}

struct Shell<B: Bench> {
    bench: B,
    camera: Camera,
    controls: Controls<B::Action>,
    said: Said,
    /// The mouse on the screen, and where in the window it was last followed to.
    mouse: DVec2,
    pointer: DVec2,
    drag: Option<Drag<B::Action>>,
    is_shifted: bool,
    is_stale: bool,
    is_warned_of_quitting: bool,
    is_over: bool,
}

/// Opens the window, and returns when the user quits.
pub fn run<B: Bench>(bench: B, title: &str, up: Axis) {
    open_window(title);
    let mut shell = Shell {
        camera: Camera::new(&bench.landmarks(), up, layout()[0]),
        controls: Controls::new(DVec2::NEG_ONE),
        said: Ok(bench.greeting()),
        bench,
        mouse: DVec2::new(getvaluator(MOUSEX).into(), getvaluator(MOUSEY).into()),
        pointer: DVec2::NEG_ONE,
        drag: None,
        is_shifted: false,
        is_stale: true,
        is_warned_of_quitting: false,
        is_over: false,
    };
    while !shell.is_over {
        if std::mem::take(&mut shell.is_stale) {
            shell.draw();
        }
        shell.wait();
    }
    gexit();
}

fn open_window(title: &str) {
    let screen = (getgdesc(GD_XPMAX), getgdesc(GD_YPMAX));
    prefsize(FIRST_SIZE.0.min(screen.0), FIRST_SIZE.1.min(screen.1));
    winopen(&format!("irisgl lab: {title}"));
    minsize(LEAST_SIZE.0, LEAST_SIZE.1);
    winconstraints();
    stage::set_up();
    pntsmooth(SMP_ON);
    let devices = MOUSE.into_iter().chain(ARROW_KEYS).chain(SHIFT_KEYS);
    devices.chain([KEYBD, REDRAW, WINQUIT]).for_each(qdevice);
}

/// The picture, the bar above it, the panel beside it and the foot below.
fn layout() -> [Area; 4] {
    let (width, height) = getsize();
    let foot = Area { left: 0, bottom: 0, width, height: FOOT_HEIGHT };
    let bar = Area { bottom: height - BAR_HEIGHT, height: BAR_HEIGHT, ..foot };
    let (width, height) = ((width - PANEL_WIDTH).max(1), (bar.bottom - FOOT_HEIGHT).max(1));
    let picture = Area { left: 0, bottom: FOOT_HEIGHT, width, height };
    [picture, bar, Area { left: width, width: PANEL_WIDTH, ..picture }, foot]
}

impl<B: Bench> Shell<B> {
    fn draw(&mut self) {
        let [picture, bar, panel, foot] = layout();
        self.camera.area = picture;
        picture.enter();
        self.camera.view.begin();
        self.bench.draw(&self.camera);

        Area { height: bar.bottom + bar.height, ..foot }.enter_flat();
        [bar, panel, foot].into_iter().for_each(|area| area.fill(PANEL));
        self.controls = Controls::new(self.pointer);
        self.controls.start(bar, 6);
        self.bench.lay_out_bar(&mut self.controls);
        self.controls.start(panel, -5);
        self.bench.lay_out_panel(&mut self.controls);
        foot.fill(PANEL);
        self.draw_foot(foot);
        swapbuffers();
    }

    fn draw_foot(&mut self, foot: Area) {
        let (color, message) = match &self.said {
            Ok(message) => (TEXT, message),
            Err(message) => (WARNING, message),
        };
        pen::text([12, 29], color, message);
        self.controls.start(foot, 22);
        let help = [
            ("drag", "orbit "),
            ("right drag", "pan "),
            ("wheel + -", "zoom "),
            ("f", "frame everything "),
            ("q", "quit"),
        ];
        for (input, purpose) in help {
            self.controls.label(KEY, input);
            self.controls.label(DIM, purpose);
        }
    }

    /// Takes every event that has come, so that a slow picture never falls behind the mouse.
    fn wait(&mut self) {
        if let Some(action) = self.bench.tick().filter(|_| qtest() == 0) {
            sleep(SECONDS_PER_TICK);
            return self.act(action);
        }
        self.take(qread());
        while !self.is_over && qtest() != 0 {
            self.take(qread());
        }
        self.follow_mouse();
    }

    fn take(&mut self, (device, value): (Device, i16)) {
        match device {
            MOUSEX => return self.mouse.x = value.into(),
            MOUSEY => return self.mouse.y = value.into(),
            _ => self.follow_mouse(),
        }
        let is_down = value != 0;
        match device {
            LEFTSHIFTKEY | RIGHTSHIFTKEY => return self.is_shifted = is_down,
            KEYBD => self.key(char::from(value as u8)),
            WINQUIT => self.key('q'),
            REDRAW => {}
            LEFTMOUSE | MIDDLEMOUSE | RIGHTMOUSE if !is_down => self.release(),
            _ if !is_down => return,
            LEFTMOUSE => self.press(),
            MIDDLEMOUSE | RIGHTMOUSE => self.drag = self.drag.or(Some(Drag::Pan)),
            WHEELUP => self.key('+'),
            WHEELDOWN => self.key('-'),
            _ => match ARROW_KEYS.iter().position(|&key| key == device) {
                Some(arrow) => self.key(ARROWS[arrow]),
                None => return,
            },
        }
        self.is_stale = true;
    }

    fn key(&mut self, key: char) {
        const ESCAPE: char = '\x1b';
        const CONTROL_C: char = '\x03';
        // A key in mid-drag could take away what is held.
        self.let_go();
        match key {
            'q' | ESCAPE | CONTROL_C => self.quit(),
            '+' | '=' => self.camera.zoom(ZOOM_STEP),
            '-' => self.camera.zoom(1. / ZOOM_STEP),
            'f' => self.camera.frame(&self.bench.landmarks()),
            // With Ctrl, a letter does what it does alone: hands know Ctrl-Z and Ctrl-S.
            '\x13' | '\x19' | '\x1a' => self.key(char::from(key as u8 | 0x60)),
            _ => self.controls.action_of(key).into_iter().for_each(|action| self.act(action)),
        }
    }

    fn quit(&mut self) {
        self.is_over = self.bench.is_saved() || self.is_warned_of_quitting;
        self.is_warned_of_quitting = true;
        self.said = Err("Your changes are not saved. Press s to save, or q again to quit.".into());
    }

    fn act(&mut self, action: B::Action) {
        self.said = self.bench.act(action, &mut self.camera);
        self.bench.hover(self.pointer, &self.camera);
        (self.is_stale, self.is_warned_of_quitting) = (true, false);
    }

    fn press(&mut self) {
        self.let_go();
        self.bench.hover(self.pointer, &self.camera);
        match self.controls.target_at(self.pointer) {
            Some((_, Target::Button(action))) => self.act(action),
            Some((_, Target::Slider(area, slide))) => {
                self.drag = Some(Drag::Slider(area, slide));
                self.slide(area, slide);
            }
            None if !self.camera.area.contains(self.pointer) => {}
            None => match self.bench.grab(self.is_shifted) {
                Some(message) => {
                    (self.drag, self.said) = (Some(Drag::Held(self.pointer)), Ok(message));
                    self.is_warned_of_quitting = false;
                }
                None => self.drag = Some(Drag::Undecided),
            },
        }
    }

    fn slide(&mut self, area: Area, slide: Slide<B::Action>) {
        self.act(slide(area.share(self.pointer).x.clamp(0., 1.)));
    }

    fn release(&mut self) {
        if matches!(self.drag, Some(Drag::Undecided)) {
            self.bench.click(self.pointer, &self.camera);
        }
        self.let_go();
    }

    fn let_go(&mut self) {
        if let Some(Drag::Held(_)) = self.drag.take() {
            let outcome = self.bench.release();
            self.report(outcome);
        }
    }

    fn report(&mut self, outcome: Result<(), String>) {
        if let Err(cause) = outcome {
            self.said = Err(cause);
        }
    }

    fn follow_mouse(&mut self) {
        const CLICK_SLACK: f64 = 3.;
        let (left, bottom) = getorigin();
        let (from, to) = (self.pointer, self.mouse - DVec2::new(left.into(), bottom.into()));
        if matches!(self.drag, Some(Drag::Undecided)) && from.distance(to) > CLICK_SLACK {
            self.drag = Some(Drag::Orbit);
        }
        if from == to || matches!(self.drag, Some(Drag::Undecided)) {
            return;
        }
        self.pointer = to;
        let button = |place| self.controls.target_at(place).map(|(area, _)| area);
        self.is_stale |= self.drag.is_some() || button(from) != button(to);
        match self.drag {
            Some(Drag::Orbit) => self.camera.orbit(to - from),
            Some(Drag::Pan) => self.camera.pan(to - from),
            Some(Drag::Held(start)) => {
                let outcome = self.bench.drag(start, to, &self.camera);
                self.report(outcome);
            }
            Some(Drag::Slider(area, slide)) => self.slide(area, slide),
            Some(Drag::Undecided) | None => self.is_stale |= self.bench.hover(to, &self.camera),
        }
    }
}
