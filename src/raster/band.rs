//! Some whole rows of every buffer: the unit of work for a thread, small enough to stay in cache.

use super::batch::{Batch, Cleared, Primitive, Shape};
use super::pipeline::{Canvas, DEPTH_BITS, Span, Stages};
use super::plane::{self, DEPTH, Layout, PLANES, Plane, STENCIL};
use super::scan::{self, Scratch};
use super::wide::{Instructions, Kernel, Lanes, MOST_LANES};
use super::{Rect, triangles};

pub const ROWS: usize = 32;
const _: () = assert!(ROWS + 2 <= scan::LONGEST_WALK && ROWS.is_multiple_of(scan::STRIP as usize));

pub struct Band {
    pub layout: Layout,
    pub planes: [Plane; PLANES],
    scratch: Scratch,
}

impl Band {
    pub fn new(area: Rect, farthest_depth: i32) -> Self {
        // An odd number of cache lines, so that the pixels of a column do not evict each other.
        let stride = ((area.columns() + MOST_LANES).div_ceil(16) | 1) * 16;
        let mut planes: [Plane; PLANES] = Default::default();
        planes[DEPTH] = Plane::filled(farthest_depth as u32);
        Self { layout: Layout { area, stride }, planes, scratch: Scratch::default() }
    }

    /// Draws its share of a sealed batch.
    pub fn draw(&mut self, batch: &Batch, instructions: Instructions) {
        struct Drawing<'a>(&'a mut Band, &'a Batch);
        impl Kernel for Drawing<'_> {
            fn run<L: Lanes>(self) {
                L::enter(
                    #[inline(always)]
                    || self.0.draw_with::<L>(self.1),
                );
            }
        }
        if !batch.bounds.within(self.layout.area).is_void() {
            instructions.run(Drawing(self, batch));
        }
    }

    #[inline(always)]
    fn draw_with<L: Lanes>(&mut self, batch: &Batch) {
        let mut next = batch.next_in::<L>(self.layout.area, 0);
        while let Some(number) = next {
            let (primitive, area) = batch.get(number);
            let stages = &batch.states[usize::from(primitive.state)];
            if let Shape::Clear(cleared, value) = primitive.shape {
                self.clear(stages, cleared, value, area.within(self.layout.area));
                next = batch.next_in::<L>(self.layout.area, number + 1);
            } else {
                next = self.draw_run::<L>(batch, stages, number);
            }
        }
    }

    /// Draws primitives from `first` on, and gives the first that is a clear or in another state.
    #[inline(always)]
    fn draw_run<L: Lanes>(
        &mut self,
        batch: &Batch,
        stages: &Stages,
        first: usize,
    ) -> Option<usize> {
        let (band, state) = (self.layout.area, batch.get(first).0.state);
        let mut canvas = open(&mut self.planes, self.layout, stages, L::COUNT > 1);
        let (mut drawn, mut next) = (Rect::NOTHING, Some(first));
        while let Some(number) = next {
            let (primitive, area) = batch.get(number);
            if primitive.state != state || matches!(primitive.shape, Shape::Clear(..)) {
                break;
            }
            next = batch.next_in::<L>(band, number + 1);
            draw_primitive::<L>(&mut canvas, batch, primitive, area, &mut self.scratch);
            drawn = drawn.hull(area);
        }
        for number in used_planes(stages).into_iter().flatten() {
            self.planes[number].note_drawn(drawn);
        }
        next
    }

    #[inline(always)]
    fn clear(&mut self, stages: &Stages, cleared: Cleared, value: u32, area: Rect) {
        let state = &stages.state;
        let pattern = state.pattern.as_deref().filter(|_| cleared == Cleared::Color);
        let [first, second, ..] = used_planes(stages);
        let numbers = match cleared {
            Cleared::Color => [first, second, state.target.depth.then_some(DEPTH)],
            Cleared::Depth => [Some(DEPTH), None, None],
            Cleared::Stencil => [Some(STENCIL), None, None],
        };
        for number in numbers.into_iter().flatten() {
            // Depths are kept sign-extended from their 24 bits.
            let (bits, mask, spare) = match number {
                DEPTH => (DEPTH_BITS, state.depth_write_mask, 8),
                STENCIL => (0xff, state.stencil_write_mask.into(), 0),
                _ => (state.planes, state.write_mask, 0),
            };
            let mask = mask & bits;
            let new = |old: u32| (((old & !mask | value & mask) << spare) as i32 >> spare) as u32;
            if mask == bits && pattern.is_none() && area == self.layout.area {
                self.planes[number].reset(self.layout, new(0));
            } else {
                self.planes[number].change(self.layout, area, pattern, new);
            }
        }
    }
}

/// The numbers of the two colour planes, the depth plane and the stencil plane, where used.
#[inline(always)]
pub fn used_planes(stages: &Stages) -> [Option<usize>; 4] {
    let first = plane::first_of(stages.state.target.layer);
    [
        stages.sides[0].then_some(first),
        stages.sides[1].then_some(first + 1),
        stages.uses_depth().then_some(DEPTH),
        stages.state.stencil_test.map(|_| STENCIL),
    ]
}

fn open<'a>(
    planes: &'a mut [Plane; PLANES],
    layout: Layout,
    stages: &'a Stages,
    short_cuts: bool,
) -> Canvas<'a> {
    let used = used_planes(stages);
    let mut opened: [&mut [u32]; 4] = Default::default();
    for (number, plane) in planes.iter_mut().enumerate() {
        if let Some(role) = used.iter().position(|&wanted| wanted == Some(number)) {
            opened[role] = plane.open(layout);
        }
    }
    let [first, second, depth, stencil] = opened;
    Canvas {
        stages,
        plain: stages.plain && short_cuts,
        clip: layout.area.within(stages.state.scissor),
        bottom: layout.area.bottom,
        stride: layout.stride,
        colors: if first.is_empty() { [second, first] } else { [first, second] },
        depth,
        stencil,
    }
}

#[inline(always)]
fn draw_primitive<L: Lanes>(
    canvas: &mut Canvas<'_>,
    batch: &Batch,
    primitive: Primitive,
    whole: Rect,
    scratch: &mut Scratch,
) {
    let area = Rect {
        bottom: whole.bottom.max(canvas.clip.bottom),
        top: whole.top.min(canvas.clip.top),
        ..whole
    };
    let outline = |corners: usize| batch.outline(primitive, corners);
    let words_from = |start: u32, y: i32| {
        &batch.words[start as usize + (y - whole.bottom) as usize * whole.columns()..]
    };
    match primitive.shape {
        Shape::Triangles { count, rows } => {
            triangles::draw::<L>(
                canvas,
                outline(3 * usize::from(count)),
                &batch.words[rows as usize..],
            );
        }
        Shape::Line(number) => {
            scan::draw_line(canvas, outline(2), &batch.segments[number as usize])
        }
        Shape::Polygon { corners, fill } => {
            scan::draw_polygon::<L>(canvas, outline(corners as usize), fill, area, scratch);
        }
        Shape::Point => L::enter(
            #[inline(always)]
            || scan::draw_point::<L>(canvas, outline(1), area),
        ),
        Shape::Glyph(start) => {
            scan::draw_glyph(canvas, outline(1), area, words_from(start, area.bottom))
        }
        Shape::Image(start) => L::enter(
            #[inline(always)]
            || {
                let depth = batch.words[start as usize] as i32;
                for y in area.bottom..area.top + 1 {
                    let span = Span { y, start: area.left, end: area.right + 1 };
                    canvas.image_row::<L>(span, words_from(start + 1, y), depth);
                }
            },
        ),
        Shape::Clear(..) => unreachable!("a clear ends the run"),
    }
}
