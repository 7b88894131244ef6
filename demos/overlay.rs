//! Point at a shape, and picking finds it. Its name and outline are drawn in the overlay planes, so
//! the picture underneath is drawn only once.

use irisgl::*;

const WIDTH: i32 = 640;
const HEIGHT: i32 = 400;
const RAMP: Colorindex = 256;
const HATCHING: i32 = 1;

/// A name, and a way to draw the shape filled or as an outline.
type Shape = (&'static str, fn(bool));

const SHAPES: [Shape; 3] = [
    ("circf", |filled| (if filled { circfi } else { circi })(130, 220, 90)),
    ("arcf", |filled| (if filled { arcfi } else { arci })(330, 220, 90, 400, 3200)),
    ("polf2i", |filled| {
        let arrow =
            [[430, 190], [520, 190], [520, 130], [610, 220], [520, 310], [520, 250], [430, 250]];
        (if filled { polf2i } else { poly2i })(&arrow);
    }),
];

pub fn run() {
    prefsize(WIDTH, HEIGHT);
    winopen("Overlay");
    overlay(2);
    gconfig();
    super::listen_for_quit();
    qdevice(MOUSEX);
    qdevice(MOUSEY);
    draw_picture();

    drawmode(OVERDRAW);
    mapcolor(1, 255, 255, 255);
    linewidth(3);
    let mut shown = None;
    while !matches!(qread().0, ESCKEY | WINQUIT) {
        let pointed = shape_under_cursor();
        if std::mem::replace(&mut shown, pointed) == pointed {
            continue;
        }
        color(0);
        clear();
        if let Some((name, draw)) = pointed.map(|index| SHAPES[index]) {
            color(1);
            draw(false);
            cmov2i((WIDTH - strwidth(name)) / 2, 70);
            charstr(name);
        }
    }
    gexit();
}

fn draw_picture() {
    for shade in 0..64 {
        mapcolor(RAMP + shade as Colorindex, 10 + shade / 2, 16 + shade, 40 + shade * 3 / 2);
    }
    splf2i(
        &[[0, 0], [WIDTH, 0], [WIDTH, HEIGHT], [0, HEIGHT]],
        &[RAMP, RAMP, RAMP + 63, RAMP + 63],
    );
    defpattern(
        HATCHING,
        16,
        &std::array::from_fn::<u16, 16, _>(|row| 0xfcfc_u16.rotate_right(row as u32)),
    );
    for ((_, draw), (ink, pattern)) in
        SHAPES.into_iter().zip([(RED, 0), (YELLOW, 0), (GREEN, HATCHING)])
    {
        color(ink);
        setpattern(pattern);
        draw(true);
    }
    setpattern(0);
    color(CYAN);
    cmov2i(20, 20);
    charstr("Point at a shape. Escape quits.");
}

fn shape_under_cursor() -> Option<usize> {
    let mut hits = [0; 16];
    pushmatrix();
    pick(&hits);
    // Picking replaces the projection, so it has to be given again.
    ortho2(-0.5, WIDTH as Coord - 0.5, -0.5, HEIGHT as Coord - 0.5);
    for (name, (_, draw)) in (0..).zip(SHAPES) {
        loadname(name);
        draw(true);
    }
    let count = endpick(&mut hits);
    popmatrix();
    (count > 0).then_some(hits[1] as usize)
}
