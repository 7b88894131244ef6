//! The numbers of buttons, valuators and window events.

use super::types::Device;

constants! {
    /// A mouse button.
    Device { RIGHTMOUSE = 101, MIDDLEMOUSE = 102, LEFTMOUSE = 103 }
    /// A key.
    Device { ESCKEY = 7 }
}
