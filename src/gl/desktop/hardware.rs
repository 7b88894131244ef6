//! The rest of the workstation: bell, monitor, textport, keyboard lamps and dial box.

use crate::constants::types::{Colorindex, Device, Screencoord};
use crate::context::desktop::{Desktop, Hardware};
use crate::context::{Outcome, fault};

fn video_register(desktop: &mut Desktop, number: i32) -> Outcome<&mut i32> {
    let found = desktop.hardware.video_registers.get_mut(number as usize);
    found.ok_or_else(|| fault!("there is no video register {number}"; "use 0 to 31"))
}

calls! {
    /// Rings the host's bell, if there is a real window.
    [Iris2400] fn ringbell() = now |gl| gl.desktop.ring_bell();
    /// 0 silences the bell. Any other length is the host's own.
    [Iris2400] fn setbell(length: u8) = now |gl| gl.desktop.hardware.is_bell_on = length != 0;
    /// Turns every window black, or back. Drawing goes on unseen.
    [Iris2400] fn blankscreen(is_blank: bool) = now |gl| gl.desktop.set_blank(is_blank);
    /// Says where the textport is, and so which windows [`tpon`] moves out of its way. The
    /// textport is the terminal that the program was started from.
    [Iris2400] fn textport(left: Screencoord, right: Screencoord, bottom: Screencoord, top: Screencoord)
        = now |gl| gl.desktop.hardware.textport = [left, right, bottom, top];
    /// The textport's left, right, bottom and top.
    [Iris2400, adapted] fn gettp() -> (Screencoord, Screencoord, Screencoord, Screencoord)
        = now |gl| gl.desktop.hardware.textport.into();
    /// Puts the textport back in its first place.
    [Iris2400] fn textinit() = now |gl| gl.desktop.hardware.textport = Hardware::FIRST_TEXTPORT;
    /// Lets the terminal in front of the real windows that cover the textport.
    [Iris2400] fn tpon() = now |gl| gl.desktop.show_textport(true);
    /// Brings those windows in front of the terminal again.
    [Iris2400] fn tpoff() = now |gl| gl.desktop.show_textport(false);

    /// Sets the kind of monitor that [`getmonitor`] reports. The picture does not change.
    [Iris2400 StateOnly] fn setmonitor(monitor: i32) = now |gl| gl.desktop.hardware.monitor = monitor;
    /// The kind of monitor, which at first is `HZ60`.
    [Iris2400 StateOnly] fn getmonitor() -> i32 = now |gl| gl.desktop.hardware.monitor;
    /// The other kind of monitor that the machine could drive.
    [Iris2400 StateOnly] fn getothermonitor() -> i32 = now |_| crate::HZ30;
    /// Sets a register of the video hardware, for [`getvideo`] to report.
    [Iris4d StateOnly] fn setvideo(number: i32, value: i32) = now |gl| *video_register(&mut gl.desktop, number)? = value;
    /// The value of a register of the video hardware.
    [Iris4d StateOnly] fn getvideo(number: i32) -> i32 = now |gl| *video_register(&mut gl.desktop, number)?;

    /// Set the colour of the textport's letters. The terminal keeps its own.
    [Iris2400 StateOnly] fn textcolor(_color: Colorindex) = now |_| ();
    /// Set the colour of the textport's page.
    [Iris2400 StateOnly] fn pagecolor(_color: Colorindex) = now |_| ();
    /// Set the planes for the textport's letters.
    [Iris2400 StateOnly] fn textwritemask(_mask: Colorindex) = now |_| ();
    /// Set the planes for the textport's page.
    [Iris2400 StateOnly] fn pagewritemask(_mask: Colorindex) = now |_| ();
    /// Set the screen saver's delay, which is now the host's business.
    [Iris2400 StateOnly] fn blanktime(_retraces: i32) = now |_| ();
    /// Made the keys click.
    [Iris2400 StateOnly] fn clkon() = now |_| ();
    /// Made the keys silent.
    [Iris2400 StateOnly] fn clkoff() = now |_| ();
    /// Lit lamps on the keyboard.
    [Iris2400 StateOnly] fn lampon(_lamps: u8) = now |_| ();
    /// Put out lamps on the keyboard.
    [Iris2400 StateOnly] fn lampoff(_lamps: u8) = now |_| ();
    /// Lit the buttons of the dial and button box.
    [Iris2400 StateOnly] fn setdblights(_lights: u32) = now |_| ();
    /// Wrote on the display of the dial and button box.
    [Iris2400 StateOnly] fn dbtext(_text: &str) = now |_| ();
    /// Said which serial port a device was plugged into.
    [Iris2400 StateOnly] fn devport(_device: Device, _port: i32) = now |_| ();
    /// Sent eight bits at a time from a remote host.
    [Iris2400 StateOnly] fn setfastcom() -> bool = now |_| true;
    /// Sent six bits at a time from a remote host.
    [Iris2400 StateOnly] fn setslowcom() -> bool = now |_| true;
}
