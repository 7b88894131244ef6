//! Buttons and keys. Drawing one is what makes it work, so no key is missing from the screen.

use irisgl::glam::DVec2;

use super::pen::{self, Area, BUTTON, CHOSEN, DIM, HOVER, KEY, PITCH, TEXT};

/// The arrow keys, which type nothing, as characters.
pub const ARROWS: [char; 4] = ['←', '→', '↓', '↑'];

const BUTTON_HEIGHT: i32 = 22;
const PADDING: i32 = 6;
const GAP: i32 = 3;

/// Makes an action from a place between 0, at the left, and 1.
pub type Slide<A> = fn(f64) -> A;

/// What a place in the window does when it is pressed.
#[derive(Clone, Copy)]
pub enum Target<A> {
    Button(A),
    Slider(Area, Slide<A>),
}

/// The controls of one frame, laid out in rows from the top.
pub struct Controls<A> {
    keys: Vec<(char, A)>,
    targets: Vec<(Area, Target<A>)>,
    pointer: DVec2,
    /// Where rows start, and how wide they are.
    left: i32,
    width: i32,
    /// The top left corner of what comes next.
    x: i32,
    y: i32,
}

impl<A: Copy> Controls<A> {
    pub fn new(pointer: DVec2) -> Self {
        let (keys, targets) = (Vec::new(), Vec::new());
        Self { keys, targets, pointer, left: 0, width: 0, x: 0, y: 0 }
    }

    pub fn action_of(&self, key: char) -> Option<A> {
        self.keys.iter().find(|(bound, _)| *bound == key).map(|&(_, action)| action)
    }

    pub fn target_at(&self, place: DVec2) -> Option<(Area, Target<A>)> {
        self.targets.iter().find(|(area, _)| area.contains(place)).copied()
    }

    /// Goes on from the top of this area.
    pub fn start(&mut self, area: Area, margin: i32) {
        (self.left, self.width) = (area.left + 12, area.width - 24);
        (self.x, self.y) = (self.left, area.bottom + area.height - margin);
    }

    /// Ends a row of buttons.
    pub fn end_row(&mut self) {
        self.block(BUTTON_HEIGHT + GAP);
    }

    /// Takes a row of this height, for the caller to draw in.
    pub fn block(&mut self, height: i32) -> Area {
        (self.x, self.y) = (self.left, self.y - height);
        Area { left: self.left, bottom: self.y, width: self.width, height }
    }

    /// Goes on at this many pixels into the row.
    pub fn tab(&mut self, to: i32) {
        self.x = self.left + to;
    }

    pub fn space(&mut self) {
        self.x += 2 * PITCH;
    }

    /// Starts a section with a rule and a title. The row goes on after the title.
    pub fn heading(&mut self, title: &str) {
        let above = self.block(8);
        Area { bottom: above.bottom + 3, height: 1, ..above }.fill(BUTTON);
        self.label(TEXT, title);
    }

    pub fn label(&mut self, color: u32, text: &str) {
        pen::text([self.x, self.y - 15], color, text);
        self.x += pen::width_of(text) + PITCH;
    }

    /// Writes whole rows, broken between words.
    pub fn paragraph(&mut self, color: u32, text: &str) {
        let mut rows = vec![String::new()];
        for word in text.split(' ') {
            match rows.last_mut() {
                Some(row) if pen::width_of(row) + pen::width_of(word) <= self.width => {
                    *row += word;
                    row.push(' ');
                }
                _ => rows.push(format!("{word} ")),
            }
        }
        rows.iter().for_each(|row| self.line(color, row));
    }

    /// Writes a whole row.
    pub fn line(&mut self, color: u32, text: &str) {
        let row = self.block(17);
        pen::text([row.left, row.bottom + 3], color, text);
    }

    /// Shows keys as `shown`, with what they are for.
    pub fn keys(&mut self, shown: &str, purpose: &str, bindings: &[(char, A)]) {
        self.keys.extend(bindings);
        self.label(KEY, shown);
        self.label(DIM, purpose);
    }

    pub fn button(&mut self, label: &str, is_chosen: bool, action: A) {
        self.face("", label, is_chosen, action);
    }

    /// A button that shows its key.
    pub fn keyed(&mut self, key: char, label: &str, is_chosen: bool, action: A) {
        self.keys.push((key, action));
        let name = match key {
            ' ' => "space ".into(),
            '\t' => "tab ".into(),
            _ => format!("{key} "),
        };
        self.face(&name, label, is_chosen, action);
    }

    /// Makes an area that the caller has drawn do something.
    pub fn target(&mut self, area: Area, target: Target<A>) {
        self.targets.push((area, target));
    }

    fn face(&mut self, key: &str, label: &str, is_chosen: bool, action: A) {
        let width = pen::width_of(key) + pen::width_of(label) + 2 * PADDING;
        let bottom = self.y - BUTTON_HEIGHT;
        let area = Area { left: self.x, bottom, width, height: BUTTON_HEIGHT };
        let idle = if area.contains(self.pointer) { HOVER } else { BUTTON };
        area.fill(if is_chosen { CHOSEN } else { idle });
        let (start, baseline) = (area.left + PADDING, bottom + 7);
        pen::text([start, baseline], KEY, key);
        pen::text([start + pen::width_of(key), baseline], TEXT, label);
        self.target(area, Target::Button(action));
        self.x += width + GAP;
    }
}
