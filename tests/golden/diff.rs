//! `irisgl diff`.

use crate::support::{Folder, WHITE, dots};

fn two_pictures() -> Folder {
    let folder = Folder::new();
    folder.save("a.png", &dots(&[(10, 10, WHITE)]));
    folder.save("b.png", &dots(&[(11, 10, WHITE), (30, 2, [103; 3])]));
    folder
}

#[test]
fn the_status_says_equal_different_or_error() {
    let folder = two_pictures();
    folder.irisgl("diff a.png a.png", 0).has("equal: 0 pixels differ");
    let figures = "different: 3 pixels differ in the box (10, 2) to (30, 10); \
                   largest channel difference 155\n";
    assert_eq!(folder.irisgl("diff a.png b.png", 1).0, figures);
    folder.irisgl("diff a.png c.png", 2).has("c.png: cannot be read");
    folder.irisgl("diff a.png b.png --ignore 1,2,3", 2).has("X1,Y1,X2,Y2");
}

#[test]
fn each_option_forgives_its_part() {
    let folder = two_pictures();
    folder.irisgl("diff a.png b.png --shift", 1).has("1 pixel differs at (30, 2)");
    folder.irisgl("diff a.png b.png --shift --tolerance 3", 0).has("within tolerance");
    folder.irisgl("diff a.png b.png --budget 3", 0).has("with a budget of 3");
    folder.irisgl("diff a.png b.png --ignore 10,10,11,10 --ignore 30,0,39,9", 0);
}

#[test]
fn the_output_is_a_picture_or_a_page_and_never_an_input() {
    let folder = two_pictures();
    folder.irisgl("diff a.png b.png -o d.png", 1);
    assert_eq!(folder.picture("d.png").at(30, 2), Some([255, 0, 0]));
    folder.irisgl("diff a.png b.png -o d.html", 1);
    assert!(folder.text("d.html").contains("3 pixels differ"));
    folder.irisgl("diff a.png b.png -o d.jpg", 2).has(".png or .html");
    folder.irisgl("diff a.png b.png -o ./a.png", 2).has("being compared");
    assert_eq!(folder.picture("a.png"), dots(&[(10, 10, WHITE)]));
}
