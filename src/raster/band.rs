//! Some whole rows of every buffer: the unit of work for a thread, small enough to stay in cache.

use super::batch::{Batch, Cleared, Primitive, Shape};
use super::layout::{Layout, ROWS, Tiles};
use super::pipeline::{Canvas, DEPTH_BITS, Span, Stages};
use super::plane::{self, DEPTH, Ground, PLANES, Plane, STENCIL};
use super::scan::{self, Scratch};
use super::wide::{Instructions, Kernel, Lanes};
use super::{Rect, triangles};

const _: () = assert!(ROWS + 2 <= scan::LONGEST_WALK && ROWS.is_multiple_of(scan::STRIP as usize));

pub struct Band {
    pub layout: Layout,
    pub planes: [Plane; PLANES],
    scratch: Scratch,
}

impl Band {
    pub fn new(area: Rect, farthest_depth: i32) -> Self {
        let mut planes: [Plane; PLANES] = Default::default();
        planes[DEPTH].clear(farthest_depth as u32);
        Self { layout: Layout::new(area), planes, scratch: Scratch::default() }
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
        let mut next = Some(first);
        while let Some(number) = next {
            let (primitive, area) = batch.get(number);
            if primitive.state != state || matches!(primitive.shape, Shape::Clear(..)) {
                break;
            }
            next = batch.next_in::<L>(band, number + 1);
            draw_primitive::<L>(&mut canvas, batch, primitive, area, &mut self.scratch);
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
                self.planes[number].clear(new(0));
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
    let mut used = used_planes(stages);
    if used[0].is_none() {
        used.swap(0, 1);
    }
    let mut opened: [&mut [u32]; 4] = Default::default();
    let (mut grounds, mut ready): ([Option<&mut Ground>; 4], Tiles) = (Default::default(), !0);
    // The numbers rise, so each plane can be split off the front of the rest.
    let (mut rest, mut passed) = (planes.iter_mut(), 0);
    for (role, number) in used.into_iter().enumerate() {
        let Some(number) = number else { continue };
        let (pixels, ground) =
            rest.nth(number - passed).expect("there is such a plane").open(layout);
        ready &= ground.filled;
        (opened[role], grounds[role], passed) = (pixels, Some(ground), number + 1);
    }
    let [first, second, depth, stencil] = opened;
    Canvas {
        stages,
        plain: stages.plain && short_cuts,
        clip: layout.area.within(stages.state.scissor),
        layout,
        colors: [first, second],
        depth,
        stencil,
        grounds,
        ready,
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
    // These two are often much narrower within a band, and touch what they need themselves.
    if !matches!(primitive.shape, Shape::Triangles { .. } | Shape::Line(_)) {
        canvas.touch::<L>(area.left, area.right);
    }
    match primitive.shape {
        Shape::Triangles { count, rows } => {
            triangles::draw::<L>(
                canvas,
                outline(3 * usize::from(count)),
                &batch.words[rows as usize..],
            );
        }
        Shape::Line(number) => {
            scan::draw_line::<L>(canvas, outline(2), &batch.segments[number as usize], area)
        }
        Shape::Polygon { corners, fill } => {
            scan::draw_polygon::<L>(canvas, outline(corners as usize), fill, area, scratch);
        }
        Shape::Point => L::enter(
            #[inline(always)]
            || scan::draw_point::<L>(canvas, outline(1), area),
        ),
        Shape::Glyph(start) => {
            let skipped = (area.bottom - whole.bottom) as usize * whole.columns();
            scan::draw_glyph(canvas, outline(1), area, &batch.words[start as usize + skipped..]);
        }
        Shape::Image(start) => L::enter(
            #[inline(always)]
            || {
                let words = &batch.words[start as usize..];
                let span = Span { y: area.bottom, start: area.left, end: area.right + 1 };
                canvas.image_row::<L>(span, words, words[0] as i32);
            },
        ),
        Shape::Clear(..) => unreachable!("a clear ends the run"),
    }
}
