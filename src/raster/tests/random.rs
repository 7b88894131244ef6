//! Seeded scenes and states.

use std::sync::Arc;

use super::*;

pub struct Random(pub u64);

impl Random {
    pub fn word(&mut self) -> u32 {
        self.0 = self.0.wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        self.0 ^= self.0 >> 29;
        (self.0 >> 32) as u32
    }

    /// Both ends included.
    pub fn between(&mut self, low: i32, high: i32) -> i32 {
        low + (self.word() % (high - low + 1) as u32) as i32
    }

    pub fn one_in(&mut self, count: u32) -> bool {
        self.word().is_multiple_of(count)
    }

    pub fn pick<T: Copy>(&mut self, from: &[T]) -> T {
        from[self.word() as usize % from.len()]
    }

    fn rarely<T>(&mut self, make: impl FnOnce(&mut Self) -> T) -> Option<T> {
        self.one_in(4).then(|| make(self))
    }

    /// Corners round one place, from specks to far beyond the framebuffer, on grids that are coarse
    /// enough for many ties and slivers. All are exact in 256ths of a pixel.
    pub fn corners(&mut self, count: usize) -> Vec<Vertex> {
        let (reach, grid) = (self.pick(&[1, 3, 8, 30, 90, 30_000]), self.pick(&[1, 2, 256]));
        let centre = [self.between(0, SIDE), self.between(0, SIDE)];
        let flat = self.one_in(3).then(|| self.word());
        let depths = self.pick(&[9, 50_000, FARTHEST]);
        let middle = self.between(depths - FARTHEST, FARTHEST - depths);
        let corner = |_| {
            let [x, y] = centre.map(|at| {
                at as f32 + self.between(-reach * grid, reach * grid) as f32 / grid as f32
            });
            let depth = (middle + self.between(-depths - 1, depths)) as f32;
            let mut corner = vertex(x, y, depth, channels(flat.unwrap_or_else(|| self.word())));
            corner.position.w = self.between(1, 40) as f32 / 10.0;
            corner.texture = [(); 2].map(|()| self.between(-300, 300) as f32 / 100.0);
            corner.fog = self.between(0, 100) as f32 / 100.0;
            corner
        };
        (0..count).map(corner).collect()
    }

    fn comparison(&mut self) -> Comparison {
        use Comparison::*;
        self.pick(&[Never, Less, Equal, LessOrEqual, Greater, NotEqual, GreaterOrEqual, Always])
    }

    fn combine(&mut self) -> Combine {
        use BlendFactor::*;
        let constant = Constant(self.word());
        let of_colors = [Zero, One, OtherColor, OneMinusOtherColor, constant];
        let of_alphas =
            [SourceAlpha, OneMinusSourceAlpha, StoredAlpha, OneMinusStoredAlpha, Saturate];
        let factors = [of_colors, of_alphas].concat();
        let blend = Combine::Blend { source: self.pick(&factors), stored: self.pick(&factors) };
        let logic = Combine::Logic(self.word() as u8 % 16);
        self.pick(&[Combine::Replace, blend, logic])
    }

    fn stencil_test(&mut self) -> StencilTest {
        use StencilOp::*;
        let [on_fail, on_depth_fail, on_pass] =
            [(); 3].map(|()| self.pick(&[Keep, Zero, Replace, Increment, Decrement, Invert]));
        let (passes, reference, mask) =
            (self.comparison(), self.word() as u8 % 4, self.word() as u8);
        StencilTest { passes, reference, mask, largest: 15, on_fail, on_depth_fail, on_pass }
    }

    fn texturing(&mut self) -> Texturing {
        let [width, height] = [(); 2].map(|()| self.between(1, 20) as usize);
        let [magnify, minify] = [(); 2].map(|()| self.pick(&[Filter::Nearest, Filter::Bilinear]));
        let mipmap = self.pick(&[Mipmap::Off, Mipmap::Nearest, Mipmap::Linear]);
        let wrap = [(); 2].map(|()| self.pick(&[Wrap::Repeat, Wrap::Clamp]));
        let texels = (0..width * height).map(|_| self.word()).collect();
        let texture =
            Texture::new(width, height, texels, Sampling { magnify, minify, mipmap, wrap });
        let blend = Environment::Blend(self.word());
        let environment =
            self.pick(&[Environment::Modulate, Environment::Decal, Environment::Alpha, blend]);
        Texturing { texture: Arc::new(texture), environment }
    }

    /// Half are plain, since those have loops of their own.
    pub fn state(&mut self) -> State {
        let mut state = if self.one_in(3) { indexed() } else { state() };
        state.subpixel = self.one_in(2);
        state.depth_test = USUAL_DEPTH.filter(|_| self.one_in(2));
        if self.one_in(3) {
            let (left, bottom) = (self.between(-9, SIDE), self.between(-9, SIDE));
            state.scissor = Rect {
                left,
                right: left + self.between(-1, 70),
                bottom,
                top: bottom + self.between(-1, 70),
            };
        }
        if self.one_in(3) {
            let (width, stipple) = (self.between(0, 50) as f32 / 10.0, self.word() as u16);
            state.line = LineStyle {
                width,
                stipple,
                repeat: self.between(1, 3) as u32,
                solid_end: self.one_in(2),
            };
            state.point_size = width * 3.0;
        }
        state.smooth =
            Smooth { points: self.one_in(6), lines: self.one_in(6), polygons: self.one_in(9) };
        if self.one_in(2) { state } else { self.with_stages(state) }
    }

    fn with_stages(&mut self, state: State) -> State {
        let layer = self.pick(&[Layer::Normal, Layer::Normal, Layer::Overlay]);
        let depth_test =
            self.rarely(|r| DepthTest { passes: r.comparison(), on_color: r.one_in(3) });
        State {
            target: Target {
                layer,
                front: !self.one_in(4),
                back: self.one_in(3),
                depth: self.one_in(9),
            },
            write_mask: self.rarely(Self::word).unwrap_or(!0),
            combine: self.combine(),
            depth_test: depth_test.or(state.depth_test),
            depth_write_mask: self.rarely(Self::word).unwrap_or(!0),
            stencil_test: self.rarely(Self::stencil_test),
            stencil_write_mask: self.rarely(Self::word).unwrap_or(!0) as u8,
            alpha_test: self.rarely(|r| (r.comparison(), r.word() as u8)),
            pattern: self
                .rarely(|r| Arc::new([(); 64].map(|()| u64::from(r.word()) * 0x1_0000_0003))),
            texturing: self.one_in(2).then(|| self.texturing()),
            fog_color: self.rarely(|r| channels(r.word()).truncate().to_array()),
            ..state
        }
    }

    /// Does one thing of any kind to a framebuffer.
    pub fn act(&mut self, framebuffer: &mut Framebuffer) {
        let count = self.between(3, 7) as usize;
        let (corners, word) = (self.corners(count), self.word());
        let (left, bottom, width) = (self.between(-20, SIDE), self.between(-20, SIDE), count * 3);
        match self.between(0, 39) {
            0..=4 => framebuffer.set_state(self.state()),
            5..=6 => framebuffer.point(&corners[0]),
            7..=13 => framebuffer.line(&corners[0], &corners[1], self.one_in(2), self.one_in(4)),
            14..=25 => framebuffer.triangle(&corners[0], &corners[1], &corners[2]),
            26..=32 => framebuffer
                .polygon(&corners, self.pick(&[Fill::Sampled, Fill::Outlined, Fill::Hollow])),
            33 => framebuffer.bitmap(
                left,
                bottom,
                width,
                &[(); 40].map(|()| self.word() as u16),
                &corners[0],
            ),
            34 => {
                let pixels = [(); 300].map(|()| self.word());
                framebuffer.image(Image {
                    left,
                    bottom,
                    width,
                    pixels: &pixels,
                    depth: word as i32 >> 8,
                });
            }
            35 if self.one_in(3) => framebuffer.clear_color(self.pick(&[0, word])),
            36 => framebuffer.clear_depth(self.pick(&[FARTHEST, word as i32 >> 8])),
            37 => framebuffer.clear_stencil(word as u8 % 4),
            38 => framebuffer.swap(Layer::Normal),
            _ => framebuffer.restart_stipple(),
        }
    }
}
