//! Polling devices, and reading their events from the queue.

use crate::constants::types::Device;
use crate::context::desktop::{Desktop, check_button, check_valuator};
use crate::context::require;
use crate::display::Pause;

fn has_event(desktop: &Desktop) -> bool {
    desktop.devices.queue.first().is_some()
}

calls! {
    /// Whether a button or key is down. One that was pressed and released since the last poll
    /// counts as down once, so no click is lost.
    [Iris2400] fn getbutton(button: Device) -> bool = unlocked |call| {
        let mut gl = call.pause(Pause::Poll);
        check_button(button)?;
        gl.desktop.devices.buttons.poll(button)
    };
    /// The value of a valuator. The mouse's are in screen coordinates.
    [Iris2400] fn getvaluator(valuator: Device) -> i32 = unlocked |call| {
        let gl = call.pause(Pause::Poll);
        check_valuator(valuator)?;
        gl.desktop.devices.valuators.get(valuator)
    };
    /// The values of several buttons and valuators at one moment.
    [Iris2400, adapted] fn getdev(devices: &[Device]) -> Vec<i16> = unlocked |call| {
        let mut gl = call.pause(Pause::Poll);
        devices.iter().try_for_each(|&device| check_button(device).or_else(|_| check_valuator(device)))?;
        devices.iter().map(|&device| gl.desktop.devices.poll(device) as i16).collect()
    };
    /// Sets a valuator's value and its range. For the mouse, this moves the pointer.
    [Iris2400] fn setvaluator(valuator: Device, value: i32, least: i32, most: i32)
        = now |gl| gl.desktop.set_valuator(valuator, value, [least, most])?;
    /// Presses or releases a button, as the user would.
    [Iris2400] fn setbutton(button: Device, is_down: bool) = now |gl| {
        check_button(button)?;
        gl.desktop.set_button(button, is_down);
    };
    /// Makes each change of a device an event in the queue.
    ///
    /// ```
    /// # use irisgl::*;
    /// Offscreen::new().script("version 1\ntype Q")?.run(|| {
    ///     ginit();
    ///     qdevice(KEYBD);
    ///     assert_eq!(qread(), (KEYBD, 'Q' as i16));
    /// })?;
    /// # Ok::<(), files::FileError>(())
    /// ```
    [Iris2400] fn qdevice(device: Device) = now |gl| gl.desktop.queue_device(device);
    /// Stops queueing a device. Its events that are in the queue stay there.
    [Iris2400] fn unqdevice(device: Device) = now |gl| gl.desktop.devices.queue.disable(device);
    /// Whether a device is queued.
    [Iris2400] fn isqueued(device: Device) -> bool = now |gl| gl.desktop.devices.queue.is_enabled(device);
    /// Makes each event of a button be followed by the values of two valuators. `NULLDEV` is none.
    [Iris2400] fn tie(button: Device, first: Device, second: Device)
        = now |gl| gl.desktop.devices.tie(button, [first, second])?;
    /// Sets how far a valuator must move to make an event, or a timer's retraces between events.
    [Iris2400] fn noise(valuator: Device, amount: i32) = now |gl| {
        check_valuator(valuator)?;
        require!(amount >= 0, "the noise cannot be {amount}"; "give 0 or more");
        gl.desktop.devices.valuators.set_noise(valuator, amount as u32);
    };
    /// The device of the first event, which stays in the queue, or 0 if there is none.
    [Iris2400] fn qtest() -> i32
        = unlocked |call| call.pause(Pause::Poll).desktop.devices.next_device().map_or(0, i32::from);
    /// Takes the first event's device and value from the queue, waiting for one if need be.
    [Iris2400, adapted] fn qread() -> (Device, i16)
        = unlocked |call| call.block_until(has_event).desktop.devices.take_event().unwrap_or_default();
    /// Waits for an event, then fills `data` with as many pairs of device and value as there are.
    /// Returns the number of words written.
    [Iris2400, adapted] fn blkqread(data: &mut [i16]) -> i32 = unlocked |call| {
        require!(data.len() >= 2, "there is no room for an event"; "give at least two words");
        let mut gl = call.block_until(has_event);
        let events = std::iter::from_fn(|| gl.desktop.devices.take_event());
        let pairs = data.as_chunks_mut().0.iter_mut().zip(events);
        pairs.map(|(pair, (device, value))| *pair = [device as i16, value]).count() as i32 * 2
    };
    /// Adds an event of the program's own to the queue.
    [Iris2400] fn qenter(device: Device, value: i16) = now |gl| {
        require!(device != 0, "device 0 would read as an empty queue"; "use another number");
        require!(!gl.desktop.devices.queue.is_full(), "the queue is full"; "read it with qread");
        gl.desktop.devices.queue.push(device, value.into());
    };
    /// Empties the queue.
    [Iris2400] fn qreset() = unlocked |call| call.pause(Pause::Poll).desktop.devices.clear_queue();
}
