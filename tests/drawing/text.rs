use irisgl::*;

use crate::support::*;

#[test]
fn the_built_in_font_has_the_originals_pitch_and_sits_on_the_baseline() {
    indexed(|| {
        assert_eq!((strwidth("é a\n"), getheight(), getdescender()), (27, 15, 3));
        let rows = |text| {
            czclear(0, 0);
            cmov2i(10, 20);
            charstr(text);
            assert!(drawn().is_subset(&block(10..=18, 17..=31)));
            drawn().iter().map(|&(_, y)| y).min().unwrap()
        };
        assert_eq!(rows("H"), 20);
        assert!(rows("g") < 20);
    });
}

#[test]
fn a_defined_font_is_placed_by_its_offsets() {
    indexed(|| {
        let hook = Fontchar { offset: 1, w: 18, h: 2, xoff: 1, yoff: -1, width: 20 };
        defrasterfont(1, 2, &[Fontchar::default(), hook], &[0xffff, 0x8000, 0, 0, 0x4000]);
        font(1);
        cmov2i(0, 5);
        charstr("\u{1}x\u{1}");
        assert_eq!(drawn(), Pixels::from([(1, 4), (18, 5), (21, 4), (38, 5)]));
        assert_eq!((getcpos(), getfont(), getdescender()), ((40, 5), 1, 1));

        deflfont(
            1,
            &[Lfontchar { value: 0x4e00, w: 1, h: 1, ymove: 7, ..Lfontchar::default() }],
            &[0x8000],
        );
        lcharstr(&[0x4e00, 0x4e00]);
        assert_eq!((pixel(40, 12), getcpos(), lstrwidth(&[1, 0x4e00])), (7, (40, 19), 20));
    });
}

#[test]
fn a_string_that_starts_outside_is_dropped_and_one_inside_is_cut() {
    indexed(|| {
        viewport(0, 20, 0, 63);
        ortho2(-0.5, 20.5, -0.5, 63.5);
        cmov2i(-1, 10);
        charstr("MMMM");
        assert!(drawn().is_empty());
        cmov2i(0, 10);
        charstr("MMMM");
        assert_eq!(drawn().iter().map(|&(x, _)| x).max(), Some(20));
    });
}
