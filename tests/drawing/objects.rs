use irisgl::*;

use crate::support::*;

/// The x of each point that an object draws, in order.
fn points_of(object: Object) -> Vec<i32> {
    fed_back(|| callobj(object)).iter().map(|(_, vertices)| vertices[0][0]).collect()
}

fn points(xs: &[i32]) {
    xs.iter().for_each(|&x| pnt2i(x, 0));
}

#[test]
fn an_object_draws_later_what_immediate_mode_draws_now() {
    let scene = || {
        pushmatrix();
        rotate(100, 'z');
        color(GREEN);
        circf(30., 20., 9.);
        poly2(&[[5., 5.], [40., 9.], [20., 44.]]);
        cmov2i(12, 30);
        charstr("ab");
        popmatrix();
    };
    let immediate = indexed(|| {
        scene();
        capture()
    });
    indexed(|| {
        makeobj(1);
        scene();
        closeobj();
        assert_eq!((drawn().len(), getcolor()), (0, 7));
        callobj(1);
        assert!(capture() == immediate && drawn().len() > 300);
    });
}

#[test]
fn objects_are_looked_up_when_called() {
    indexed(|| {
        makeobj(1);
        points(&[1]);
        callobj(2);
        assert_eq!(getopenobj(), 1);
        closeobj();
        assert_eq!((points_of(1), getopenobj()), (vec![1], -1));
        makeobj(2);
        points(&[2]);
        closeobj();
        editobj(1);
        points(&[3]);
        closeobj();
        assert_eq!(points_of(1), [1, 2, 3]);
        delobj(2);
        assert_eq!((points_of(1), isobj(1), isobj(2)), (vec![1, 3], true, false));
        assert_ne!(genobj(), genobj());
    });
}

#[test]
fn tags_mark_places_to_edit() {
    indexed(|| {
        let edit = |change: &dyn Fn()| {
            editobj(1);
            change();
            closeobj();
            points_of(1)
        };
        makeobj(1);
        points(&[1]);
        maketag(10);
        points(&[2, 3]);
        maketag(20);
        points(&[4]);
        closeobj();
        assert_eq!(
            edit(&|| {
                objinsert(10);
                points(&[5, 6])
            }),
            [1, 5, 6, 2, 3, 4]
        );
        assert_eq!(
            edit(&|| {
                newtag(30, 10, 3);
                objreplace(30);
                points(&[7, 8, 9])
            }),
            [1, 5, 6, 2, 7, 8, 9]
        );
        assert_eq!(
            edit(&|| {
                objdelete(10, 20);
                points(&[11]);
                assert!(istag(20) && !istag(30))
            }),
            [1, 8, 9, 11]
        );
        assert_eq!(
            edit(&|| {
                objinsert(20);
                deltag(10);
                points(&[12]);
                assert!(!istag(gentag()))
            }),
            [1, 12, 8, 9, 11]
        );
        assert_eq!(
            edit(&|| {
                objinsert(STARTTAG);
                points(&[13]);
                objdelete(20, ENDTAG)
            }),
            [13, 1]
        );
        assert_eq!(edit(&|| objdelete(STARTTAG, ENDTAG)), []);
    });
}

#[test]
fn bbox2_skips_what_is_unseen_or_small() {
    indexed(|| {
        for (least, [x1, x2], expected) in [
            (5, [0, 9], &[1, 2][..]),
            (10, [0, 9], &[1]),
            (0, [70, 90], &[1]),
            (5, [-99, 99], &[1, 2]),
        ] {
            makeobj(1);
            points(&[1]);
            bbox2i(least, least, x1, 0, x2, 3);
            points(&[2]);
            closeobj();
            assert_eq!(points_of(1), expected);
        }
    });
}

#[test]
fn callfunc_may_draw_and_delete_its_own_object() {
    indexed(|| {
        makeobj(1);
        callfunc(|| {
            points(&[1]);
            delobj(1);
        });
        points(&[2]);
        closeobj();
        assert_eq!((points_of(1), isobj(1)), (vec![1, 2], false));
    });
}

#[test]
fn an_object_that_calls_itself_twice_is_stopped_at_once() {
    indexed(|| {
        makeobj(1);
        points(&[1]);
        callobj(1);
        callobj(1);
        closeobj();
        assert_eq!(points_of(1).len(), 256);
        assert_refused("callobj", "nested more than 256 deep");
    });
}

#[test]
fn so_is_one_that_calls_itself_through_a_function() {
    indexed(|| {
        makeobj(1);
        points(&[1]);
        callfunc(|| callobj(1));
        callfunc(|| callobj(1));
        closeobj();
        for _ in 0..2 {
            assert_eq!(points_of(1).len(), 64);
            assert_refused("callobj", "more than 64 deep");
        }
    });
}

#[test]
fn starting_an_object_closes_the_one_before() {
    indexed(|| {
        for object in 1..=3 {
            makeobj(object);
            pnt2i(object, 0);
        }
        editobj(2);
        pnt2i(3, 0);
        closeobj();
        callobj(2);
        assert_eq!(drawn(), block(2..=3, 0..=0));
    });
}

#[test]
fn an_object_takes_commands_up_to_its_limit() {
    indexed(|| {
        makeobj(1);
        (0..1 << 22).for_each(|_| callobj(2));
        assert_eq!(last_error(), None);
        callobj(2);
        assert_refused("callobj", "already has 4194304 commands");
    });
}
