//! Colour maps, and the planes that have their own.

use irisgl::*;

use crate::support::*;

/// The corner's colour at each of the next retraces.
fn at_each_retrace(count: usize) -> Vec<Rgb> {
    (0..count).map(|_| (shown(0, 0), gsync()).0).collect()
}

fn open_with_small_maps() {
    open();
    multimap();
    gconfig();
    for map in (0..16).rev() {
        setmap(map);
        mapcolor(9, map, 0, 0);
    }
    fill(9);
}

#[test]
fn the_map_has_4096_entries_in_both_buffer_modes() {
    for mode in [singlebuffer, doublebuffer] {
        play("", || {
            ginit();
            mode();
            gconfig();
            fill(4095);
            swapbuffers();
            mapcolor(4095, 1, 2, 3);
            assert_eq!((shown(0, 0), getmcolor(4095)), ([1, 2, 3], (1, 2, 3)));
            mapcolor(4096, 1, 2, 3);
            assert_refused("mapcolor: entry 4096 is outside");
        });
    }
}

#[test]
fn multimap_waits_for_gconfig_and_cuts_the_large_map_into_sixteen() {
    play("", || {
        open();
        mapcolor(3 * 256 + 9, 10, 20, 30);
        multimap();
        setmap(3);
        assert_eq!((getcmmode(), getmap()), (true, 0));
        gconfig();
        setmap(3);
        fill(256 + 9);
        assert_eq!((getcmmode(), getmap(), shown(0, 0)), (false, 3, [10, 20, 30]));
        mapcolor(10, 4, 5, 6);
        setmap(16);
        assert_refused("no map 16");
        onemap();
        gconfig();
        assert_eq!(getmcolor(3 * 256 + 10), (4, 5, 6));
    });
}

#[test]
fn cyclemap_goes_round_its_chain() {
    play("", || {
        open_with_small_maps();
        cyclemap(1, 0, 5);
        cyclemap(2, 5, 7);
        cyclemap(3, 7, 5);
        assert_eq!(at_each_retrace(9), [0, 5, 5, 7, 7, 7, 5, 5, 7].map(|map| [map, 0, 0]));
        // Whole laps of five retraces.
        sleep(86_400.0);
        assert_eq!(getmap(), 7);
        cyclemap(0, 7, 0);
        assert_eq!(at_each_retrace(9), [[7, 0, 0]; 9]);
    });
}

#[test]
fn blink_alternates_at_its_rate_until_it_is_stopped() {
    let stops: [fn(); 3] = [|| blink(0, RED, 0, 0, 0), || blink(-1, 0, 0, 0, 0), greset];
    for stop in stops {
        play("", || {
            open();
            fill(RED);
            blink(2, RED, 0, 0, 255);
            assert_eq!(at_each_retrace(6), [RED, RED, BLUE, BLUE, RED, RED].map(rgb));
            assert_eq!(getmcolor(RED), (255, 0, 0));
            stop();
            assert_eq!(at_each_retrace(4), [rgb(RED); 4]);
        });
    }
}

#[test]
fn ginit_restores_the_first_eight_colours_and_gbegin_does_not() {
    for (start, expected) in [(ginit as fn(), (255, 0, 0)), (gbegin, (1, 2, 3))] {
        play("", || {
            mapcolor(RED, 1, 2, 3);
            start();
            assert_eq!(getmcolor(RED), expected);
        });
    }
}

#[test]
fn each_set_of_planes_has_its_own_map_and_zero_shows_what_is_beneath() {
    play("", || {
        open();
        overlay(2);
        underlay(2);
        gconfig();
        for (mode, right) in [(PUPDRAW, 9), (UNDERDRAW, 39), (OVERDRAW, 19), (NORMALDRAW, 29)] {
            drawmode(mode);
            mapcolor(1, right, 0, 0);
            color(1);
            rectfi(0, 0, right, 9);
        }
        let reds = [5, 15, 25, 35, 45].map(|x| shown(x, 0)[0]);
        assert_eq!(reds, [9, 19, 29, 39, 0]);
        let read = |hints| readdisplay(105, 50, 105, 50, hints);
        assert_eq!(read(0), [0xff00_0009]);
        assert_eq!(read(RD_IGNORE_PUP | RD_IGNORE_OVERLAY), [0xff00_001d]);
    });
}

#[test]
fn a_gamma_ramp_changes_what_is_shown_in_both_colour_modes() {
    play("", || {
        open();
        let ramp = |level: fn(i16) -> i16| std::array::from_fn(|at| level(at as i16));
        gammaramp(&ramp(|it| it / 2), &ramp(|it| 255 - it), &ramp(|it| it));
        fill(RED);
        assert_eq!(shown(0, 0), [127, 255, 0]);
        RGBmode();
        gconfig();
        RGBcolor(10, 20, 30);
        clear();
        assert_eq!(shown(0, 0), [5, 235, 30]);
    });
}

#[test]
fn a_run_of_entries_is_set_whole_or_not_at_all() {
    play("", || {
        open();
        mapcolors(4094, &[[1, 2, 3], [4, 5, 6]]);
        mapcolors(4095, &[[7; 3]; 2]);
        assert_refused("entry 4096");
        assert_eq!(getmcolors(4094, 4095), [[1, 2, 3], [4, 5, 6]]);
    });
}
