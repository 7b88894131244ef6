//! Pop-up menus.

use irisgl::*;

use crate::support::*;

/// What `dopup` returns to a program that calls it at the press of the menu button.
#[track_caller]
fn chosen(commands: &str, define: fn() -> i32) -> i32 {
    let mut value = 0;
    play(commands, || {
        open_queueing(&[MENUBUTTON]);
        let menu = define();
        let before = capture();
        assert_eq!(qread(), (MENUBUTTON, 1));
        value = dopup(menu);
        assert_eq!((capture(), events()), (before, vec![]));
    });
    value
}

fn plain() -> i32 {
    defpup("One|Two|Three", &[])
}

fn with_every_code() -> i32 {
    let inner = defpup("Deep %x7", &[]);
    let more = defpup(
        "More %t %F|Near|Further %m",
        &[MenuArgument::function(|it| it * 2), MenuArgument::Menu(inner)],
    );
    let add = |amount: i32| MenuArgument::function(move |value| value + amount);
    let menu = defpup("Title %t %F|Plain|Valued %x50 %l|Called %f", &[add(1000), add(100)]);
    addtopup(menu, "Alone %n|More %m", &[add(200), MenuArgument::Menu(more)]);
    menu
}

#[test]
fn each_code_does_what_the_manual_says() {
    for (path, value) in [
        ("Plain", 1 + 1000),
        ("valued", 50 + 1000),
        ("3", 3 + 100 + 1000),
        ("Alone", 4 + 200),
        ("More Near", 2 + 1000),
        ("More Further Deep", 7 * 2 + 1000),
    ] {
        assert_eq!(chosen(&format!("menu {path}"), with_every_code), value, "{path}");
    }
}

// The menu hangs from the pointer, and its rows are 22 pixels high.
#[test]
fn a_drag_chooses_where_it_ends() {
    assert_eq!(chosen("drag right 50 120 70 87", plain), 2);
    assert_eq!(chosen("drag right 50 120 190 87", plain), -1);
}

#[test]
fn after_a_click_the_menu_stays_for_a_second_one_or_for_escape() {
    assert_eq!(chosen("click right 50 120\nclick left 70 65", plain), 3);
    assert_eq!(
        chosen("pace 0 ms\nwait 1 s\nclick right 50 120\nwait 1 s\nclick right 70 65", plain),
        3
    );
    assert_eq!(chosen("click right 50 120\nmove 70 65\nkey escape", plain), -1);
}

#[test]
fn a_grey_item_cannot_be_chosen() {
    let greyed = || {
        let menu = plain();
        setpup(menu, 2, PUP_GREY);
        menu
    };
    assert_eq!(chosen("drag right 50 120 70 87", greyed), -1);
    assert_eq!(chosen("menu Three", greyed), 3);
}

#[test]
fn a_menu_is_drawn_with_its_item_lit() {
    let run = scripted("move 50 120\nhover Two\nsnapshot open").run(|| {
        open();
        fill(BLUE);
        while !getbutton(MENUBUTTON) {}
        dopup(plain());
    });
    let run = run.unwrap();
    let column = [108, 86, 64, 40].map(|y| run.snapshot("open").unwrap().at(56, y).unwrap());
    assert_eq!(column, [[193; 3], [236; 3], [193; 3], rgb(BLUE)]);
}

#[test]
fn a_menus_function_may_call_the_library() {
    let drawing = || defpup("Ask %f", &[MenuArgument::function(|_| getsize().0)]);
    assert_eq!(chosen("menu Ask", drawing), 200);
}

#[test]
fn a_menu_may_be_its_own_submenu_or_taller_than_the_screen() {
    let endless = || {
        let menu = newpup();
        addtopup(menu, "Again %m|Out", &[MenuArgument::Menu(menu)]);
        menu
    };
    assert_eq!(chosen("menu Again Again Again Out", endless), 2);
    assert_eq!(chosen("menu 512", || defpup(&["item"; 512].join("|"), &[])), 512);
}

#[test]
fn a_choice_that_cannot_be_made_names_its_line() {
    for (commands, message) in [
        ("\nmenu Four", r#"line 3: the menu has no item "Four"; it has ["One", "Two", "Three"]"#),
        ("menu One Two", "line 2: the item before the last has no submenu"),
        ("menu One\nmenu One", "line 3: the program has brought up no menu"),
    ] {
        let run = scripted(commands).run(|| {
            open_queueing(&[]);
            dopup(plain());
            qread();
        });
        assert_eq!(run.unwrap_err().to_string(), message);
    }
}

#[test]
fn bad_menus_are_refused() {
    play("", || {
        open();
        defpup("Open %f", &[]);
        assert_refused(r#"item "Open" lacks the right argument"#);
        defpup(&["item"; 513].join("|"), &[]);
        assert_refused("more than 512 items");
        let menu = plain();
        setpup(menu, 4, PUP_GREY);
        assert_refused("has no item 4");
        freepup(menu);
        assert_eq!(dopup(menu), -1);
        assert_refused("dopup: there is no menu");
    });
}

#[test]
fn a_menu_far_from_its_window_does_not_stretch_the_frame() {
    let run = play("place 32767 -32767\nhover 1\nsnapshot open\nmenu 1", || {
        open_queueing(&[MENUBUTTON]);
        let menu = plain();
        while qread().0 != MENUBUTTON {}
        dopup(menu);
    });
    assert_eq!(size_of(run.snapshot("open").unwrap()), (200, 150));
}
