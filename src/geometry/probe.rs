//! What receives primitives in place of the screen: picking, selecting and feedback.

use glam::{Mat4, Vec4};

use super::corner::VOLUME_SIDES;
use crate::constants::iris2400::{FB_PASSTHROUGH, FB_XFPT};
use crate::raster::Vertex;

pub enum Probe {
    Hits(Hits),
    Feedback(Feedback),
}

/// Lists of the names under which something was drawn inside the viewing volume.
#[derive(Default)]
pub struct Hits {
    /// When picking, the matrix that makes the picking region fill the volume.
    pub magnifier: Option<Mat4>,
    pub capacity: usize,
    /// Each list is its length, then its names.
    pub lists: Vec<i16>,
    pub count: i32,
    pub overflowed: bool,
    /// Whether something has been hit since the names last changed.
    pub pending: bool,
    /// The sides of the volume that what was hit reached beyond.
    pub sides: u32,
}

impl Hits {
    /// Stores `names` if something has been hit under them.
    pub fn close_list(&mut self, names: &[i16]) {
        if !std::mem::take(&mut self.pending) {
            return;
        }
        self.overflowed |= self.lists.len() + 1 + names.len() > self.capacity;
        if !self.overflowed {
            self.lists.push(names.len() as i16);
            self.lists.extend(names);
            self.count += 1;
        }
    }
}

/// Primitives in screen coordinates, in the 16-bit layout of the 4D/GT.
pub struct Feedback {
    pub words: Vec<i16>,
    pub capacity: usize,
    /// Where the window is on the screen.
    pub origin: (i32, i32),
}

/// The GT's hardware numbered the screen's rows from here.
const FIRST_ROW: i32 = 1024;
const WORDS_PER_VERTEX: usize = 8;

impl Feedback {
    fn append(&mut self, words: impl IntoIterator<Item = i16>) {
        let room = self.capacity - self.words.len();
        self.words.extend(words.into_iter().take(room));
    }

    pub fn pass_through(&mut self, token: i16) {
        self.append([FB_PASSTHROUGH, WORDS_PER_VERTEX as i16, token, 0, 0, 0, 0, 0, 0, 0]);
    }

    /// Four floats, each as the two words that hold it in memory.
    pub fn transformed_point(&mut self, clip: Vec4) {
        let words = clip.to_array().map(f32::to_ne_bytes).map(|[a, b, c, d]| [[a, b], [c, d]]);
        self.append([FB_XFPT]);
        self.append(words.into_iter().flatten().map(i16::from_ne_bytes));
    }

    fn primitive(&mut self, kind: i16, vertices: &[Vertex]) {
        self.append([kind, (vertices.len() * WORDS_PER_VERTEX) as i16]);
        for vertex in vertices {
            let nearest = |lanes: Vec4| lanes.to_array().map(|lane| (lane + 0.5).floor() as i32);
            let ([x, y, z, _], [r, g, b, a]) = (nearest(vertex.position), nearest(vertex.color));
            let (x, y) = (x + self.origin.0, y + self.origin.1 + FIRST_ROW);
            self.append([x, y, z >> 16, z, r, g, b, a].map(|word| word as i16));
        }
    }
}

impl Probe {
    /// Takes a primitive that is at least partly inside. `outside` has the planes that cut it.
    #[cold]
    pub fn receive(&mut self, kind: i16, vertices: &[Vertex], outside: u32) {
        match self {
            Self::Hits(hits) => {
                hits.pending = true;
                hits.sides |= outside & VOLUME_SIDES;
            }
            Self::Feedback(feedback) => feedback.primitive(kind, vertices),
        }
    }
}
