//! Well-formed runs of calls with random values in them. They reach the states, such as a bound
//! texture or a trimmed surface, that single random calls would hardly ever reach.

use super::Step;
use super::arguments::Dice;
use crate::*;

pub const ALL: &[Step] =
    &[primitive, primitive, primitive, close_all, view, modes, light, texture, patches, nurbs];

pub fn open_window(dice: &mut Dice) {
    prefsize(1 + dice.below(100) as i32, 1 + dice.below(100) as i32);
    winopen("misuse");
    modes(dice);
}

pub fn set_intercept(dice: &mut Dice) {
    let (point, light) = (dice.any::<[f32; 3]>(), dice.any::<[f32; 3]>());
    let ([x, y, z], [lx, ly, lz], [darkest, brightest]) = (point, light, dice.any());
    Set_User_Routine_for_npatch(move |triangle| {
        lightthepoly(triangle, x, y, z, lx, ly, lz, darkest, brightest);
    });
}

pub fn call_function(dice: &mut Dice) {
    let (call, object) = (dice.pick(&[delobj, makeobj, editobj, callobj]), dice.any());
    callfunc(move || call(object));
}

pub fn capture_to_scratch_file(dice: &mut Dice) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("capture");
    let (map, [left, right, bottom, top]) = (dice.any::<Vec<_>>(), dice.any());
    rcapture(path.to_str().unwrap(), &map, left, right, bottom, top);
}

fn primitive(dice: &mut Dice) {
    let [begin, end] = dice.pick(&[
        [bgnpoint as fn(), endpoint],
        [bgnline, endline],
        [bgnclosedline, endclosedline],
        [bgnpolygon, endpolygon],
        [bgntmesh, endtmesh],
        [bgnqstrip, endqstrip],
    ]);
    begin();
    for _ in 0..dice.below(8) {
        match dice.below(6) {
            0 => color(dice.any()),
            1 => c4f(&dice.any()),
            2 => n3f(&dice.any()),
            3 => t2f(&dice.any()),
            _ => {}
        }
        match dice.below(4) {
            0 => v4f(&dice.any()),
            1 => v3f(&dice.any()),
            _ => v2f(&dice.any()),
        }
    }
    end();
}

/// Leaves the modes in which nothing reaches the screen.
fn close_all(dice: &mut Dice) {
    closeobj();
    endpick(&mut dice.any::<Vec<_>>());
    endselect(&mut dice.any::<Vec<_>>());
    endfeedback(&mut dice.any::<Vec<_>>());
    callobj(dice.any());
}

fn view(dice: &mut Dice) {
    reshapeviewport();
    if dice.any() {
        return ortho(-10., 70., -10., 70., -70., 70.);
    }
    perspective(900, 1., dice.pick(&[1e-6, 1.]), 200.);
    polarview(50., dice.any(), dice.any(), dice.any());
}

fn modes(dice: &mut Dice) {
    dice.pick(&[RGBmode, RGBmode, cmode])();
    dice.pick(&[singlebuffer, doublebuffer])();
    stensize(dice.pick(&[0, 8]));
    acsize(dice.pick(&[0, 16]));
    gconfig();
    zbuffer(dice.any());
    subpixel(dice.any());
    mmode(dice.pick(&[MSINGLE, MVIEWING]));
}

fn light(dice: &mut Dice) {
    let (kind, targets, properties): (_, &[i32], &[(f32, usize)]) = dice.pick(&[
        (
            DEFMATERIAL,
            &[MATERIAL, BACKMATERIAL][..],
            &[(SPECULAR, 3), (SHININESS, 1), (COLORINDEXES, 3), (ALPHA, 1)][..],
        ),
        (
            DEFLIGHT,
            &[LIGHT0, LIGHT1],
            &[(POSITION, 4), (LCOLOR, 3), (SPOTLIGHT, 2), (SPOTDIRECTION, 3)],
        ),
        (
            DEFLMODEL,
            &[LMODEL],
            &[(LOCALVIEWER, 1), (TWOSIDE, 1), (ATTENUATION, 2), (ATTENUATION2, 1)],
        ),
    ]);
    let (property, count) = dice.pick(properties);
    lmdef(kind, 1, &[vec![property], dice.many(count)].concat());
    lmbind(dice.pick(targets), 1);
}

fn texture(dice: &mut Dice) {
    let [width, height, components] = [9, 9, 4].map(|most| 1 + dice.below(most) as i32);
    let filter = dice.pick(&[TX_POINT, TX_BILINEAR, TX_MIPMAP_LINEAR, TX_MIPMAP_TRILINEAR]);
    let properties = [TX_MINFILTER, filter, TX_WRAP, dice.pick(&[TX_REPEAT, TX_CLAMP])];
    texdef2d(1, components, width, height, &dice.many(81), &properties);
    texbind(TX_TEXTURE_0, 1);
    tevdef(1, &[dice.pick(&[TV_MODULATE, TV_DECAL, TV_BLEND, TV_ALPHA])]);
    tevbind(TV_ENV0, 1);
}

fn patches(dice: &mut Dice) {
    let basis = if dice.any() { BEZIER } else { dice.any() };
    defbasis(1, &basis);
    ndefbasis(1, &basis);
    curvebasis(1);
    patchbasis(1, 1);
    npatchbasis(1, 1);
}

fn nurbs(dice: &mut Dice) {
    let order = 2 + dice.below(3);
    let mut knots: Vec<f64> = match dice.below(3) {
        0 => dice.many(4 + order),
        _ => (0..4 + order).map(|_| dice.below(60) as f64).collect(),
    };
    knots.sort_by(f64::total_cmp);
    let (order, kind) = (order as i32, dice.pick(&[N_V3D, N_V3DR]));
    // Random nets leap about the screen, and would get the finest grid at the usual tolerance.
    setnurbsproperty(N_PIXEL_TOLERANCE, 800.);
    if dice.any() {
        bgncurve();
        nurbscurve(&knots, 32, &dice.many(16), order, kind);
        return endcurve();
    }
    bgnsurface();
    for kind in [kind, dice.pick(&[N_C4D, N_T2DR, 0])] {
        nurbssurface(&knots, &knots, 128, 32, &dice.many(64), order, order, kind);
    }
    for _ in 0..dice.below(3) {
        bgntrim();
        pwlcurve(5, &dice.many(10), 16, N_ST);
        if dice.any() {
            nurbscurve(&knots, 24, &dice.many(12), order, N_STW);
        }
        endtrim();
    }
    endsurface();
}
