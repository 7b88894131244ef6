use irisgl::*;

use crate::support::*;

#[test]
fn spans_start_at_the_character_position_and_move_it() {
    indexed(|| {
        cmov2i(3, 2);
        writepixels(&[9, 8]);
        writepixels(&[4000]);
        let mut read = [1; 5];
        cmov2i(2, 2);
        assert_eq!((readpixels(&mut read), read, getcpos()), (5, [0, 9, 8, 4000, 0], (7, 2)));
    });
    rgb(|| {
        cmov2i(0, 0);
        writeRGB(&[1, 2], &[3, 4], &[5, 6]);
        let [mut red, mut green, mut blue] = [[0]; 3];
        cmov2i(1, 0);
        readRGB(&mut red, &mut green, &mut blue);
        assert_eq!([red, green, blue], [[2], [4], [6]]);
    });
}

#[test]
fn the_guides_zoom() {
    indexed(|| {
        rectzoom(2., 3.);
        rectwrite(-1, 0, 0, 1, &[3, 4, 1, 2]);
        let mut read = [9; 28];
        assert_eq!(rectread(0, 0, 3, 6, &mut read), 28);
        assert_eq!(
            read.chunks(4).collect::<Vec<_>>(),
            [[[3, 4, 4, 0]; 3], [[1, 2, 2, 0]; 3]]
                .concat()
                .into_iter()
                .chain([[0; 4]])
                .collect::<Vec<_>>()
        );
    });
}

#[test]
fn a_copy_may_overlap_and_mirror() {
    indexed(|| {
        lrectwrite(0, 0, 2, 0, &[1, 2, 3]);
        rectcopy(0, 0, 2, 0, 1, 0);
        assert_eq!([0, 1, 2, 3].map(|x| pixel(x, 0)), [1, 1, 2, 3]);
        pixmode(PM_RTOL, 1);
        rectcopy(1, 0, 3, 0, 0, 1);
        assert_eq!([0, 1, 2].map(|x| pixel(x, 1)), [3, 2, 1]);
    });
}

#[test]
fn twelve_bit_pixels_straddle_words() {
    indexed(|| {
        let packed = [0x1234_5678, 0x9000_0000, 0xabcd_ef01, 0x2000_0000];
        pixmode(PM_SIZE, 12);
        pixmode(PM_TTOB, 1);
        lrectwrite(0, 0, 2, 1, &packed);
        let (mut again, mut plain) = ([0; 4], [0; 6]);
        lrectread(0, 0, 2, 1, &mut again);
        rectread(0, 0, 2, 1, &mut plain);
        assert_eq!((again, plain), (packed, [0xabc, 0xdef, 0x012, 0x123, 0x456, 0x789]));
    });
}

#[test]
fn bits_are_picked_out_of_a_larger_image_and_expanded() {
    indexed(|| {
        for (setting, value) in [
            (PM_SIZE, 1),
            (PM_OFFSET, 4),
            (PM_STRIDE, 2),
            (PM_EXPAND, 1),
            (PM_C0, 10),
            (PM_C1, 20),
            (PM_ADD24, 1),
        ] {
            pixmode(setting, value);
        }
        lrectwrite(0, 0, 1, 1, &[0xf400_0000, !0, 0x0800_0000]);
        let mut plain = [0; 4];
        rectread(0, 0, 1, 1, &mut plain);
        assert_eq!(plain, [11, 21, 21, 11]);
    });
}

#[test]
fn depths_are_written_under_the_z_test() {
    indexed(|| {
        czclear(0, 100);
        zbuffer(true);
        pixmode(PM_ZDATA, 1);
        lrectwrite(0, 0, 1, 0, &[-5_i32 as u32, 200]);
        assert_eq!((depth(0, 0), depth(1, 0), drawn().len()), (-5, 100, 0));
    });
}
