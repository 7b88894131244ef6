//! Colour maps. They are applied on the way to the screen, so they recolour what is drawn already.

use crate::constants::types::Colorindex;
use crate::context::Outcome;
use crate::context::canvas::DrawMode;
use crate::context::desktop::Desktop;
use crate::raster::Layer;

/// Which map is meant, and when. The normal map is there before any window is.
fn map_and_retrace(desktop: &mut Desktop) -> (DrawMode, u64) {
    let mode = desktop.canvas().map(|canvas| canvas.draw_mode());
    (mode.unwrap_or(DrawMode::Planes(Layer::Normal)), desktop.retrace())
}

/// The hardware kept the low eight bits.
fn levels(red: i32, green: i32, blue: i32) -> [u8; 3] {
    [red, green, blue].map(|level| level as u8)
}

calls! {
    /// Sets an entry of the colour map, with levels from 0 to 255. The draw mode says which map.
    ///
    /// ```
    /// # use irisgl::*;
    /// # offscreen(|| {
    /// ginit();
    /// mapcolor(8, 255, 128, 0);
    /// assert_eq!(getmcolor(8), (255, 128, 0));
    /// # });
    /// ```
    [Iris2400] fn mapcolor(index: Colorindex, red: i32, green: i32, blue: i32) = record |gl| {
        let (map, retrace) = map_and_retrace(&mut gl.desktop);
        gl.desktop.colors.set(map, index, levels(red, green, blue), retrace)?;
    };
    /// The red, green and blue of an entry of the colour map.
    [Iris2400, adapted] fn getmcolor(index: Colorindex) -> (i32, i32, i32) = now |gl| {
        let (map, retrace) = map_and_retrace(&mut gl.desktop);
        gl.desktop.colors.get(map, index, retrace)?.map(i32::from).into()
    };
    /// [`mapcolor`] for the entries from `first` on, with a red, green and blue for each.
    [Aix, adapted] fn mapcolors(first: Colorindex, colors: &[[i16; 3]]) = now |gl| {
        let (map, retrace) = map_and_retrace(&mut gl.desktop);
        let last = usize::from(first) + colors.len().saturating_sub(1);
        gl.desktop.colors.get(map, last.try_into().unwrap_or(Colorindex::MAX), retrace)?;
        for (index, color) in (first..=Colorindex::MAX).zip(colors) {
            let [red, green, blue] = color.map(i32::from);
            gl.desktop.colors.set(map, index, levels(red, green, blue), retrace)?;
        }
    };
    /// [`getmcolor`] for the entries from `first` to `last`.
    [Aix, adapted] fn getmcolors(first: Colorindex, last: Colorindex) -> Vec<[i16; 3]> = now |gl| {
        let (map, retrace) = map_and_retrace(&mut gl.desktop);
        let entry = |index| Ok(gl.desktop.colors.get(map, index, retrace)?.map(i16::from));
        (first..=last).map(entry).collect::<Outcome<_>>()?
    };
    /// From the next `gconfig`, the colour map is one of 4096 entries. It starts so.
    [Iris2400] fn onemap() = now |gl| gl.desktop.colors.wants_split = false;
    /// From the next `gconfig`, the colour map is 16 of 256 entries each.
    [Iris2400] fn multimap() = now |gl| gl.desktop.colors.wants_split = true;
    /// True for one large map, and false for 16 small ones.
    [Iris2400] fn getcmmode() -> bool = now |gl| !gl.desktop.colors.is_split();
    /// Picks the small map that is shown and that [`mapcolor`] changes.
    [Iris2400] fn setmap(map: i32) = now |gl| {
        let retrace = gl.desktop.retrace();
        gl.desktop.colors.select(map, retrace)?;
    };
    /// The small map in use, or 0 if there is one large one.
    [Iris2400] fn getmap() -> i32 = now |gl| gl.desktop.colors.small_map(gl.desktop.retrace()) as i32;
    /// Makes the small map `next` follow when `map` has shown for so many retraces. 0 undoes that.
    [Iris2400] fn cyclemap(retraces: i32, map: i32, next: i32) = now |gl| {
        let retrace = gl.desktop.retrace();
        gl.desktop.colors.set_cycle(retraces, map, next, retrace)?;
    };
    /// Makes an entry change between its own colour and this one every `rate` retraces. A rate of
    /// 0 stops that, and -1 stops it for all entries.
    [Iris2400] fn blink(rate: i32, index: Colorindex, red: i32, green: i32, blue: i32) = now |gl| {
        let retrace = gl.desktop.retrace();
        gl.desktop.colors.set_blink(rate, index, levels(red, green, blue), retrace)?;
    };
    /// Passes every level of red, green and blue through a table on its way to the screen.
    [Iris4d] fn gammaramp(red: &[i16; 256], green: &[i16; 256], blue: &[i16; 256])
        = now |gl| gl.desktop.colors.set_gamma([red, green, blue]);
}
