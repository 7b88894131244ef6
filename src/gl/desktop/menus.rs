//! Pop-up menus.

use crate::constants::devices::MENUBUTTON;
use crate::constants::types::Device;
pub use crate::context::desktop::MenuArgument;
#[cfg(feature = "capi")]
pub(crate) use crate::context::desktop::MenuArgumentKind;
use crate::context::desktop::{Choice, check_button};
use crate::gl::machine::Call;

#[cfg(feature = "capi")]
impl MenuArgument {
    /// What the arguments after a text must be, which C does not say.
    pub(crate) fn kinds(text: &str) -> Vec<MenuArgumentKind> {
        let model = crate::gl::machine::machine().lock().desktop.model();
        crate::context::desktop::Menus::argument_kinds(text, model).collect()
    }
}

fn choose(call: Call, menu: i32, button: Device) -> i32 {
    let opened = check_button(button).and_then(|()| call.lock().desktop.pop_up(menu, button));
    if let Err(fault) = opened {
        call.refuse(fault);
        return -1;
    }
    let choice = call.block_until(|desktop| !desktop.has_open_menu()).desktop.take_down_menu();
    choice.map_or(-1, Choice::evaluate)
}

calls! {
    /// Defines a menu and returns its number. `text` has entries between bars, each a label with
    /// any of these codes. Those that need an argument take the next one.
    ///
    /// | code | meaning |
    /// | --- | --- |
    /// | `%t` | The entry is the title. |
    /// | `%x7` | The item's value is 7, in place of its position from 1. |
    /// | `%f` | The item's value goes through a function. |
    /// | `%F` | Then the value of any item goes through this function. |
    /// | `%n` | Like `%f`, and `%F` is left out. On the 2400, it does nothing. |
    /// | `%m` | The item opens a submenu. |
    /// | `%l` | A line is drawn below the item. |
    ///
    /// ```
    /// # use irisgl::*;
    /// Offscreen::new().script("version 1\nmenu Size Large")?.run(|| {
    ///     winopen("menus");
    ///     let sizes = defpup("Small %x10|Large %x20", &[]);
    ///     let menu = defpup("Options %t|Size %m|Quit", &[MenuArgument::Menu(sizes)]);
    ///     assert_eq!(dopup(menu), 20);
    /// })?;
    /// # Ok::<(), files::FileError>(())
    /// ```
    [Iris2400, adapted] fn defpup(text: &str, arguments: &[MenuArgument]) -> i32 = now |gl| {
        let model = gl.desktop.model();
        gl.desktop.menus.define(text, arguments, model)?
    };
    /// Defines an empty menu and returns its number.
    [Iris2400] fn newpup() -> i32 = now |gl| {
        let model = gl.desktop.model();
        gl.desktop.menus.define("", &[], model)?
    };
    /// Adds entries, written as for [`defpup`], to the end of a menu.
    [Iris2400, adapted] fn addtopup(menu: i32, text: &str, arguments: &[MenuArgument]) = now |gl| {
        let model = gl.desktop.model();
        gl.desktop.menus.extend(menu, text, arguments, model)?;
    };
    /// Greys an item out or gives it a check box. Items are counted from 1.
    [Iris4d] fn setpup(menu: i32, item: i32, look: u32) = now |gl| gl.desktop.menus.set_look(menu, item, look)?;
    /// Forgets a menu.
    [Iris2400] fn freepup(menu: i32) = now |gl| gl.desktop.menus.free(menu)?;
    /// Shows a menu at the pointer and waits. Returns the value of the item chosen, or -1.
    ///
    /// Releasing a mouse button over an item chooses it. After a click with no movement the menu
    /// stays up for a second click, and Escape takes it down.
    [Iris2400] fn dopup(menu: i32) -> i32 = unlocked |call| choose(call, menu, MENUBUTTON);
    /// Like [`dopup`], with one more button or key that chooses.
    [Iris2400] fn dopupbut(menu: i32, button: Device) -> i32 = unlocked |call| choose(call, menu, button);
}
