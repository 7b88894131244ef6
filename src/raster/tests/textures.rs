//! Texture filters, wrapping, perspective and environments.

use std::sync::Arc;

use super::*;

const NEAREST: Sampling = Sampling {
    magnify: Filter::Nearest,
    minify: Filter::Nearest,
    mipmap: Mipmap::Off,
    wrap: [Wrap::Repeat; 2],
};

fn textured(texture: Texture, environment: Environment) -> State {
    State { texturing: Some(Texturing { texture: Arc::new(texture), environment }), ..state() }
}

/// The bottom row of a square 8 pixels wide, over which s runs from 0 to `span`.
fn row(texels: &[u32], sampling: Sampling, span: f32) -> [u32; 8] {
    let corners = square(8.0, 0.0, WHITE).map(|mut corner| {
        corner.texture = [corner.position.x / 8.0 * span, 0.5];
        corner.position -= Vec4::new(0.5, 0.5, 0.0, 0.0);
        corner
    });
    let state =
        textured(Texture::new(texels.len(), 1, texels.to_vec(), sampling), Environment::Modulate);
    let mut picture = drawn(state, |f| f.polygon(&corners, Fill::Sampled));
    std::array::from_fn(|x| read(&mut picture, FRONT, (x as i32, 0)))
}

#[test]
fn texels_repeat_or_clamp() {
    let clamped = Sampling { wrap: [Wrap::Clamp; 2], ..NEAREST };
    assert_eq!(row(&[1, 2, 3], NEAREST, 8.0 / 3.0), [1, 2, 3, 1, 2, 3, 1, 2]);
    assert_eq!(row(&[1, 2, 3], NEAREST, -8.0 / 3.0), [3, 2, 1, 3, 2, 1, 3, 2]);
    assert_eq!(row(&[1, 2, 3], clamped, 8.0 / 3.0), [1, 2, 3, 3, 3, 3, 3, 3]);
    let bilinear = |sampling| Sampling { magnify: Filter::Bilinear, ..sampling };
    assert_eq!(row(&[0, 80], bilinear(NEAREST), 1.0), [30, 10, 10, 30, 50, 70, 70, 50]);
    assert_eq!(row(&[0, 80], bilinear(clamped), 1.0), [0, 0, 10, 30, 50, 70, 80, 80]);
}

#[test]
fn a_shrunken_texture_is_read_from_its_mipmaps() {
    let (texels, with) = ([0, 200, 40, 80], |mipmap| Sampling { mipmap, ..NEAREST });
    assert_eq!(row(&texels, with(Mipmap::Linear), 2.0), [0, 200, 40, 80, 0, 200, 40, 80]);
    assert_eq!(row(&texels, with(Mipmap::Nearest), 4.0), [100, 60, 100, 60, 100, 60, 100, 60]);
    assert_eq!(row(&texels, with(Mipmap::Nearest), 999.0), [80; 8]);
    // 2√2 texels to a pixel is half-way between the second level and the third.
    assert_eq!(row(&texels, with(Mipmap::Linear), 4.0 * std::f32::consts::SQRT_2)[..2], [90, 90]);
}

#[test]
fn texture_coordinates_follow_the_perspective() {
    let texture =
        || Texture::new(256, 1, (0..256).collect(), Sampling { wrap: [Wrap::Clamp; 2], ..NEAREST });
    let corners = square(80.0, 0.0, WHITE).map(|mut corner| {
        corner.texture[0] = corner.position.x / 80.0;
        corner.position.w = if corner.position.x == 0.0 { 1.0 } else { 0.25 };
        corner
    });
    for corners in [&corners[..3], &corners[..]] {
        let mut picture = drawn(textured(texture(), Environment::Modulate), |f| {
            f.polygon(corners, Fill::Sampled)
        });
        for x in 1..80 {
            let expected = 256 * x / (4 * (80 - x) + x);
            assert_eq!(read(&mut picture, FRONT, (x, 1)) as i32, expected, "at {x}");
        }
    }
}

#[test]
fn each_environment_joins_the_texel_and_the_colour() {
    let cases = [
        (Environment::Modulate, [40, 20, 0, 60]),
        (Environment::Decal, [111, 71, 31, 100]),
        (Environment::Blend(0x00ff_0000), [160, 80, 51, 60]),
        (Environment::Alpha, [200, 100, 0, 20]),
    ];
    for (environment, expected) in cases {
        let state = textured(Texture::new(1, 1, vec![0x9933_3333], NEAREST), environment);
        let mut picture =
            drawn(state, |f| f.point(&vertex(0.0, 0.0, 0.0, Vec4::new(200.0, 100.0, 0.0, 100.0))));
        assert_eq!(read(&mut picture, FRONT, (0, 0)).to_le_bytes(), expected, "{environment:?}");
    }
}
