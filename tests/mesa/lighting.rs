use irisgl::*;

use crate::both::*;
use crate::opengl::*;

fn padded(values: &[f32]) -> [f32; 4] {
    std::array::from_fn(|at| values.get(at).copied().unwrap_or(1.))
}

fn define(kind: i32, id: i32, property: f32, values: &[f32]) -> [f32; 4] {
    lmdef(kind, id, &[&[property], values].concat());
    padded(values)
}

fn material(dice: &mut Dice, id: i32, target: i32, face: u32) {
    for (ours, theirs, most) in [
        (EMISSION, GL_EMISSION, 0.2),
        (AMBIENT, GL_AMBIENT, 1.),
        (DIFFUSE, GL_DIFFUSE, 1.),
        (SPECULAR, GL_SPECULAR, 1.),
    ] {
        glMaterialfv(face, theirs, &define(DEFMATERIAL, id, ours, &dice.within::<3>(0., most)));
    }
    let shininess = (1 + dice.below(20)) as f32;
    glMaterialfv(face, GL_SHININESS, &define(DEFMATERIAL, id, SHININESS, &[shininess]));
    lmbind(target, id);
}

/// The lights have no ambient part, because only OpenGL attenuates that.
fn light(dice: &mut Dice, number: i32, attenuation: [f32; 3]) {
    let (id, theirs) = (number + 1, GL_LIGHT0 + number as u32);
    let color = define(DEFLIGHT, id, LCOLOR, &dice.within::<3>(0., 1.));
    glLightfv(theirs, GL_DIFFUSE, &color);
    glLightfv(theirs, GL_SPECULAR, &color);
    let ([x, y, z], w) = (dice.within(-2., 2.), dice.pick(&[0., 1.]));
    glLightfv(theirs, GL_POSITION, &define(DEFLIGHT, id, POSITION, &[x, y, z, w]));
    if w == 1. && dice.pick(&[false, true]) {
        let [exponent, spread] = [dice.below(6) as f32, (20 + dice.below(60)) as f32];
        define(DEFLIGHT, id, SPOTLIGHT, &[exponent, spread]);
        glLightfv(theirs, GL_SPOT_EXPONENT, &[exponent; 4]);
        glLightfv(theirs, GL_SPOT_CUTOFF, &[spread; 4]);
        glLightfv(theirs, GL_SPOT_DIRECTION, &define(DEFLIGHT, id, SPOTDIRECTION, &[-x, -y, -z]));
    }
    for (name, term) in (GL_CONSTANT_ATTENUATION..).zip(attenuation) {
        glLightfv(theirs, name, &[term; 4]);
    }
    lmbind(LIGHT0 + number, id);
    glEnable(theirs);
}

#[test]
fn lights_materials_and_models() {
    assert_alike(2, 5, |dice| {
        look(false);
        glEnable(GL_LIGHTING);
        material(dice, 1, MATERIAL, GL_FRONT);
        material(dice, 2, BACKMATERIAL, GL_BACK);
        glLightModelfv(
            GL_LIGHT_MODEL_AMBIENT,
            &define(DEFLMODEL, 1, AMBIENT, &dice.within::<3>(0., 0.3)),
        );
        for (ours, theirs) in
            [(LOCALVIEWER, GL_LIGHT_MODEL_LOCAL_VIEWER), (TWOSIDE, GL_LIGHT_MODEL_TWO_SIDE)]
        {
            glLightModelfv(theirs, &define(DEFLMODEL, 1, ours, &[dice.pick(&[0., 1.])]));
        }
        let attenuation: [f32; 3] = dice.within(0.1, 0.4);
        define(DEFLMODEL, 1, ATTENUATION, &attenuation[..2]);
        define(DEFLMODEL, 1, ATTENUATION2, &attenuation[2..]);
        lmbind(LMODEL, 1);
        for number in 0..3 {
            turn(dice);
            light(dice, number, attenuation);
        }
        triangles(dice, 15, Paint::Lit);
    });
}
