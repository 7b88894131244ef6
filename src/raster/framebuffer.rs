//! One window's buffers: their size and state, and reading them back.

use super::band::used_planes;
use super::batch::Batch;
use super::layout::ROWS;
use super::pipeline::Stages;
use super::plane::{self, DEPTH, PLANES, Plane};
use super::schedule::{Engine, Pool, Queue};
use super::stroke::Stroke;
use super::wide::Instructions;
use super::{Layer, Rect, State};

/// No side of a framebuffer is longer than this.
const LONGEST_SIDE: usize = 32_767;

/// Something to read pixels from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Buffer {
    Front(Layer),
    Back(Layer),
    /// Signed depths, as their bits.
    Depth,
}

/// A plane's pixels gathered from the bands into one piece.
#[derive(Clone)]
struct Gathered {
    pixels: Vec<u32>,
    /// The plane has been drawn in.
    used: bool,
    /// Where `pixels` is out of date.
    stale: Rect,
}

impl Gathered {
    const UNUSED: Self = Self { pixels: Vec::new(), used: false, stale: Rect::NOTHING };
}

/// Colour, depth and stencil planes. Drawing may be put off; every read finishes it first.
/// Planes take memory only once used. Colours start at zero, and depths at the farthest value.
pub struct Framebuffer {
    area: Rect,
    farthest_depth: i32,
    pub(super) queue: Queue,
    pub(super) batch: Batch,
    pub(super) stages: Stages,
    /// The batch ends with `stages`.
    pub(super) stages_recorded: bool,
    /// The scissor, within the framebuffer.
    pub(super) clip: Rect,
    pub(super) stroke: Stroke,
    /// How many triangles at the end of the batch's corners belong to no primitive yet.
    pub(super) run: usize,
    /// Holds what has been drawn in the current state and not yet accounted for.
    pub(super) drawn: Rect,
    /// For each layer, whether its front buffer is the second of its planes.
    swapped: [bool; 4],
    gathered: [Gathered; PLANES],
    pub(super) front_revision: u64,
    tracked: Option<Rect>,
}

impl Framebuffer {
    pub fn new(width: usize, height: usize, farthest_depth: i32, state: State) -> Self {
        let engine = Engine { pool: Pool::shared(), instructions: Instructions::Best };
        Self::with_engine(width, height, farthest_depth, state, engine)
    }

    pub(super) fn with_engine(
        width: usize,
        height: usize,
        farthest_depth: i32,
        state: State,
        engine: Engine,
    ) -> Self {
        let area = whole_area(width, height);
        Self {
            area,
            farthest_depth,
            queue: Queue::new(area, farthest_depth, engine),
            batch: Batch::default(),
            clip: state.scissor.within(area),
            stages: Stages::new(state, false),
            stages_recorded: false,
            stroke: Stroke::default(),
            run: 0,
            drawn: Rect::NOTHING,
            swapped: [false; 4],
            gathered: [Gathered::UNUSED; PLANES],
            front_revision: 0,
            tracked: None,
        }
    }

    /// Width and height.
    pub fn size(&self) -> (usize, usize) {
        (self.area.columns(), self.area.rows())
    }

    /// Changes the size. Pixels keep their coordinates.
    pub fn resize(&mut self, width: usize, height: usize) {
        if whole_area(width, height) == self.area {
            return;
        }
        self.flush();
        self.area = whole_area(width, height);
        let queue = Queue::new(self.area, self.farthest_depth, self.queue.engine);
        for number in 0..queue.band_count().min(self.queue.band_count()) {
            let (mut band, old) = (queue.band(number), self.queue.band(number));
            let layout = band.layout;
            for (plane, old_plane) in band.planes.iter_mut().zip(&old.planes) {
                plane.copy_from(layout, old_plane, old.layout);
            }
        }
        self.queue = queue;
        self.gathered.iter_mut().for_each(|gathered| gathered.pixels = Vec::new());
        self.front_revision += 1;
        self.adopt(self.stages.state.clone());
    }

    /// Sets the state for what is drawn from now on.
    pub fn set_state(&mut self, state: State) {
        if state == self.stages.state {
            return;
        }
        // A batch keeps its textures alive, which must not let memory grow without bound.
        if let Some(texturing) = &state.texturing
            && state.texturing != self.stages.state.texturing
        {
            self.batch.cost += texturing.texture.texels.len() / 32;
        }
        self.adopt(state);
    }

    fn adopt(&mut self, state: State) {
        self.account();
        self.clip = state.scissor.within(self.area);
        let swapped = self.swapped[state.target.layer as usize];
        self.stages = Stages::new(state, swapped);
        self.stages_recorded = false;
    }

    /// Notes where the current state's planes have been drawn in.
    fn account(&mut self) {
        self.end_run();
        let drawn = std::mem::replace(&mut self.drawn, Rect::NOTHING);
        if drawn.is_void() {
            return;
        }
        for number in used_planes(&self.stages).into_iter().flatten() {
            self.note_changed(number, drawn);
        }
        self.tracked = self.tracked.map(|tracked| tracked.hull(drawn));
    }

    pub(super) fn note_changed(&mut self, plane: usize, area: Rect) {
        let gathered = &mut self.gathered[plane];
        (gathered.used, gathered.stale) = (true, gathered.stale.hull(area));
    }

    /// Exchanges a layer's front and back buffers.
    pub fn swap(&mut self, layer: Layer) {
        self.swapped[layer as usize] ^= true;
        self.front_revision += 1;
        self.adopt(self.stages.state.clone());
    }

    /// Zeroes both buffers of a layer.
    pub fn discard(&mut self, layer: Layer) {
        self.flush();
        for plane in plane::first_of(layer)..plane::first_of(layer) + 2 {
            for band in 0..self.queue.band_count() {
                self.queue.band(band).planes[plane] = Plane::default();
            }
            self.gathered[plane] = Gathered::UNUSED;
        }
        self.front_revision += 1;
    }

    /// Draws everything that was put off.
    pub fn flush(&mut self) {
        self.account();
        self.queue.finish(&mut self.batch);
        self.stages_recorded = false;
    }

    fn plane_of(&self, buffer: Buffer) -> usize {
        let side = |layer: Layer, back| {
            plane::first_of(layer) + usize::from(self.swapped[layer as usize] != back)
        };
        match buffer {
            Buffer::Front(layer) => side(layer, false),
            Buffer::Back(layer) => side(layer, true),
            Buffer::Depth => DEPTH,
        }
    }

    /// A whole buffer in rows from the bottom, or `None` for colour planes never drawn into.
    pub fn pixels(&mut self, buffer: Buffer) -> Option<&[u32]> {
        self.flush();
        let (plane, (width, height)) = (self.plane_of(buffer), self.size());
        let gathered = &mut self.gathered[plane];
        if !gathered.used && plane != DEPTH {
            return None;
        }
        if gathered.pixels.is_empty() {
            (gathered.pixels, gathered.stale) = (vec![0; width * height], self.area);
        }
        let stale = std::mem::replace(&mut gathered.stale, Rect::NOTHING);
        let mut y = stale.bottom;
        while y <= stale.top {
            let band = self.queue.band(y as usize / ROWS);
            while y <= stale.top.min(band.layout.area.top) {
                let row = &mut gathered.pixels[y as usize * width..][..width];
                band.planes[plane].read(band.layout, [stale.left, stale.right], y, row);
                y += 1;
            }
        }
        Some(&gathered.pixels)
    }

    /// A number that changes whenever a front buffer may have, and costs no flush.
    pub fn front_revision(&self) -> u64 {
        self.front_revision
    }

    /// Starts or stops collecting a rectangle that holds every pixel drawn.
    pub fn track_bounds(&mut self, on: bool) {
        self.account();
        self.tracked = on.then(|| self.tracked.unwrap_or(Rect::NOTHING));
    }

    /// What was collected since the last call, if anything was.
    pub fn take_bounds(&mut self) -> Option<Rect> {
        self.account();
        let bounds = std::mem::replace(self.tracked.as_mut()?, Rect::NOTHING);
        (!bounds.is_void()).then_some(bounds)
    }
}

fn whole_area(width: usize, height: usize) -> Rect {
    Rect::sized(0, 0, width.min(LONGEST_SIDE), height.min(LONGEST_SIDE))
}
