//! Reading the screen as it is shown.

use crate::constants::desktop::{RD_IGNORE_OVERLAY, RD_IGNORE_PUP, RD_IGNORE_UNDERLAY};
use crate::constants::types::{RGBvalue, Screencoord};
use crate::context::desktop::{Desktop, Reading};
use crate::context::{Outcome, fault};
use crate::display::Area;
use crate::picture::extend_with_words;
use crate::raster::Layer;

const IGNORABLE: [(u32, Layer); 3] = [
    (RD_IGNORE_UNDERLAY, Layer::Underlay),
    (RD_IGNORE_OVERLAY, Layer::Overlay),
    (RD_IGNORE_PUP, Layer::Popup),
];

fn between(x1: Screencoord, y1: Screencoord, x2: Screencoord, y2: Screencoord) -> Area {
    Area::between((x1.into(), y1.into()), (x2.into(), y2.into()))
}

fn save(desktop: &mut Desktop, path: &str, map: &[[RGBvalue; 3]], area: Area) -> Outcome {
    let saved = desktop.read_screen(Reading { area, ignored: &[], map })?.save_png(path);
    saved.map_err(|error| fault!("{error}"; "name a file that can be written"))
}

calls! {
    /// The colours on the screen between two corners, as `0xAABBGGRR` in rows from the bottom.
    /// `hints` can leave layers out, as `RD_IGNORE_OVERLAY` does.
    [Iris4d, adapted] fn readdisplay(x1: Screencoord, y1: Screencoord, x2: Screencoord, y2: Screencoord, hints: u32) -> Vec<u32>
    = now |gl| {
        let ignored: Vec<Layer> = IGNORABLE.iter().filter(|it| hints & it.0 != 0).map(|it| it.1).collect();
        let picture = gl.desktop.read_screen(Reading { area: between(x1, y1, x2, y2), ignored: &ignored, map: &[] })?;
        let mut words = Vec::with_capacity(picture.pixels().len());
        for row in picture.pixels().chunks(picture.width() as usize).rev() {
            extend_with_words(&mut words, row, |word| word | 0xff00_0000);
        }
        words
    };
    /// C's `capture`: saves the screen, as a PNG where the original made a file for a printer.
    /// The colours in `map`, which may be empty, stand in for the first of the colour map.
    [Iris2400, adapted] fn capture_to_file(path: &str, map: &[[RGBvalue; 3]]) = now |gl| {
        let screen = gl.desktop.screen();
        save(&mut gl.desktop, path, map, screen)?;
    };
    /// [`capture_to_file`] for a part of the screen.
    [Iris2400, adapted] fn rcapture(path: &str, map: &[[RGBvalue; 3]], left: Screencoord, right: Screencoord, bottom: Screencoord, top: Screencoord)
        = now |gl| save(&mut gl.desktop, path, map, between(left, bottom, right, top))?;
}
