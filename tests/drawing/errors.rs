use irisgl::*;

use crate::support::*;

#[test]
fn drawing_before_ginit_is_refused() {
    machine(|| {
        r#move(0., 0., 0.);
        assert_eq!(
            last_error().unwrap().to_string(),
            "move: no window is open; call ginit or winopen first"
        );
    });
}

#[test]
fn bad_calls_name_their_cause_and_change_nothing() {
    let cases: [(&str, &str, fn()); 16] = [
        ("popmatrix", "only one matrix", popmatrix),
        ("ortho2", "empty", || ortho2(1., 1., 0., 1.)),
        ("translate", "NaN", || translate(f32::NAN, 0., 0.)),
        ("rotate", "'w' is no axis", || rotate(10, 'w')),
        ("curvebasis", "basis 3 is not defined", || curvebasis(3)),
        ("npatch", "no bases", || npatch(&NET[0], &NET[1], &NET[2])),
        ("patchcurves", "-1 is not within", || patchcurves(-1, 4)),
        ("npatchcurves", "4097 is not within", || npatchcurves(4097, 4)),
        ("linewidth", "-2 pixels", || linewidth(-2)),
        ("setpattern", "pattern 9 is not defined", || setpattern(9)),
        ("cpack", "colour indices", || cpack(1)),
        ("v2i", "no primitive", || v2i(&[0, 0])),
        ("closeobj", "no object is open", closeobj),
        ("mmode", "9 is none of the choices", || mmode(9)),
        ("lrectwrite", "needs 4 values", || lrectwrite(0, 0, 1, 1, &[1; 3])),
        ("lmdef", "ends before", || lmdef(DEFMATERIAL, 1, &[DIFFUSE, 1.])),
    ];
    indexed(|| {
        let state = || (getmatrix(), getcolor(), getlwidth(), getpattern(), getmmode(), drawn());
        let before = state();
        for (call, cause, bad_call) in cases {
            bad_call();
            assert_refused(call, cause);
            assert_eq!(state(), before);
        }
    });
}

#[test]
fn stacks_stop_at_their_limits() {
    indexed(|| {
        for (push, name, room) in [
            (pushmatrix as fn(), "pushmatrix", 1023),
            (pushattributes, "pushattributes", 256),
            (pushviewport, "pushviewport", 256),
        ] {
            (0..room).for_each(|_| push());
            assert_eq!(last_error(), None);
            push();
            assert_refused(name, "is full");
        }
    });
}

#[test]
fn a_vertex_that_is_not_finite_drops_its_primitive_only() {
    for bad in [f32::NAN, f32::INFINITY] {
        indexed(|| {
            polf(&[[0., 0., 0.], [30., 0., 0.], [30., 30., 0.], [0., 30., bad]]);
            move2(bad, 9.);
            draw2(0., 9.);
            draw2(4., 9.);
            bgnline();
            [[bad, 10.], [0., 10.], [4., 10.]].iter().for_each(v2f);
            endline();
            assert_eq!(drawn(), block(0..=4, 9..=10));
        });
    }
}

#[test]
fn a_bad_call_in_an_object_is_reported_when_it_runs() {
    indexed(|| {
        makeobj(1);
        popmatrix();
        pnt2i(1, 1);
        closeobj();
        assert_eq!(last_error(), None);
        callobj(1);
        assert_refused("popmatrix", "only one matrix");
        assert_eq!(pixel(1, 1), 7);
    });
}
