//! Objects (display lists) and their editing.

use std::cell::Cell;
use std::sync::Arc;

use super::machine::Call;
use super::shapes::floats;
use crate::constants::types::{Coord, Icoord, Object, Offset, Scoord, Screencoord, Tag};
use crate::context::objects::{Command, Walk};
use crate::context::{Outcome, require};

/// Records `command` if an object is open, and says whether it did.
fn is_recorded(call: Call, command: impl FnOnce() -> Command) -> Outcome<bool> {
    let objects = &mut call.lock().objects;
    if objects.is_open() { objects.record(command()).map(|()| true) } else { Ok(false) }
}

/// Runs code that may call the library, now or whenever the open object is called.
pub(super) fn run_or_record(call: Call, callback: impl Fn() + Send + Sync + 'static) -> Outcome {
    let callback = Arc::new(callback);
    if !is_recorded(call, || Command::Callback(callback.clone()))? {
        callback();
    }
    Ok(())
}

/// A walk in progress on this thread. There are several when a callback calls an object.
struct Level;

thread_local! {
    static LEVELS: Cell<usize> = const { Cell::new(0) };
    /// Set from when the levels run out until all have ended, so that none goes on to try again.
    static IS_ABANDONED: Cell<bool> = const { Cell::new(false) };
}

impl Level {
    const MOST: usize = 64;

    fn enter() -> Outcome<Self> {
        IS_ABANDONED.set(IS_ABANDONED.get() || LEVELS.get() == Self::MOST);
        require!(!IS_ABANDONED.get(), "objects and functions call each other more than {} deep", Self::MOST;
            "look for a function in an object that calls that object");
        LEVELS.set(LEVELS.get() + 1);
        Ok(Self)
    }
}

impl Drop for Level {
    fn drop(&mut self) {
        LEVELS.set(LEVELS.get() - 1);
        IS_ABANDONED.set(IS_ABANDONED.get() && LEVELS.get() > 0);
    }
}

fn walk(call: Call, object: Object) -> Outcome {
    let (_level, mut walk) = (Level::enter()?, Walk::default());
    walk.enter(&call.lock().objects, object)?;
    while !IS_ABANDONED.get() {
        let callback = walk.resume(&mut call.lock())?;
        call.exit_if_strict();
        match callback {
            Some(callback) => callback(),
            None => break,
        }
    }
    Ok(())
}

/// Runs an object for its transformation alone, and follows a pixel back through it.
fn line_of_sight(
    call: Call,
    object: Object,
    x: Screencoord,
    y: Screencoord,
) -> Outcome<[[Coord; 3]; 2]> {
    require!(call.lock().objects.exists(object), "object {object} is not defined"; "make one that holds the viewing calls");
    let bookmark = call.lock().canvas()?.bookmark();
    let walked = walk(call, object);
    let mut context = call.lock();
    let ends = context.canvas()?.line_of_sight(x, y);
    context.canvas()?.return_to(bookmark);
    walked.and(ends)
}

macro_rules! with_boxes {
    ($($bbox:ident: $T:ident),*) => { calls! {
        /// Starts an object, in place of any with that number. Until [`closeobj`], drawing calls
        /// are kept in it and not carried out. An object that is still open is closed.
        ///
        /// ```
        /// # use irisgl::*;
        /// # offscreen(|| {
        /// ginit();
        /// let square = genobj();
        /// makeobj(square);
        /// rectfi(0, 0, 9, 9);
        /// closeobj();
        ///
        /// color(GREEN);
        /// translate(100., 0., 0.);
        /// callobj(square);
        /// assert_eq!(capture().at(105, 5), Some([0, 255, 0]));
        /// # });
        /// ```
        [Iris2400] fn makeobj(object: Object) = now |gl| gl.objects.make(object)?;
        /// Ends the making or editing of an object.
        [Iris2400] fn closeobj() = now |gl| gl.objects.close()?;
        /// Opens an object again, to add to its end. That costs the same however long it is.
        [Iris2400] fn editobj(object: Object) = now |gl| gl.objects.edit(object)?;
        /// Carries out an object's calls, under the settings that are current. What they change
        /// stays changed. An undefined object does nothing.
        [Iris2400] fn callobj(object: Object) = unlocked |call| {
            if !is_recorded(call, || Command::Call(object))? {
                walk(call, object)?;
            }
        };
        /// Calls a function, now or whenever the open object is called. It may call the library.
        [Iris2400, adapted] fn callfunc(function: impl Fn() + Send + Sync + 'static) = unlocked |call| run_or_record(call, function)?;
        /// Deletes an object.
        [Iris2400] fn delobj(object: Object) = now |gl| gl.objects.delete(object);
        /// A number that no object has, and that has not been given out before.
        [Iris2400] fn genobj() -> Object = now |gl| gl.objects.generate();
        /// Whether an object has this number.
        [Iris2400] fn isobj(object: Object) -> bool = now |gl| gl.objects.exists(object);
        /// The object that is open, or −1.
        [Iris2400] fn getopenobj() -> Object = now |gl| gl.objects.open_object().unwrap_or(-1);
        /// Frees the spare memory of an object.
        [Iris2400] fn compactify(object: Object) = now |gl| gl.objects.compact(object);
        /// Has no effect: objects grow as they need to.
        [Iris4d StateOnly] fn chunksize(bytes: i32) = now |_| require!(bytes > 0, "{bytes} is no size"; "pass a positive one");

        /// Marks the present place in the open object.
        [Iris2400] fn maketag(tag: Tag) = now |gl| gl.objects.make_tag(tag)?;
        /// Marks the place `offset` calls past another tag.
        [Iris2400] fn newtag(tag: Tag, from: Tag, offset: Offset) = now |gl| gl.objects.add_tag(tag, from, offset)?;
        /// Removes a tag from the open object.
        [Iris2400] fn deltag(tag: Tag) = now |gl| gl.objects.delete_tag(tag)?;
        /// A number that no tag of the open object has.
        [Iris2400] fn gentag() -> Tag = now |gl| gl.objects.generate_tag();
        /// Whether the open object has this tag.
        [Iris2400] fn istag(tag: Tag) -> bool = now |gl| gl.objects.has_tag(tag);
        /// Puts the calls that follow just after a tag.
        [Iris2400] fn objinsert(tag: Tag) = now |gl| gl.objects.insert_after(tag)?;
        /// Has the calls that follow replace, one for one, those after a tag.
        [Iris2400] fn objreplace(tag: Tag) = now |gl| gl.objects.replace_after(tag)?;
        /// Removes the calls and tags between two tags, and goes to the end of the object.
        [Iris2400] fn objdelete(first: Tag, last: Tag) = now |gl| gl.objects.delete_between(first, last)?;
        $(
            /// In an object, skips the rest of it if a box is out of view, or is both narrower than
            /// `xmin` pixels and lower than `ymin`.
            [Iris2400] fn $bbox(xmin: Screencoord, ymin: Screencoord, x1: $T, y1: $T, x2: $T, y2: $T) = unlocked |call| {
                is_recorded(call, || Command::Prune([xmin, ymin], floats([x1, y1, x2, y2])))?;
            };
        )*

        /// The points on the near and far planes that show at a pixel of the window, under the
        /// viewport and transformations that `view` holds.
        [Iris2400, adapted] fn mapw(view: Object, x: Screencoord, y: Screencoord) -> [[Coord; 3]; 2]
            = unlocked |call| line_of_sight(call, view, x, y)?;
        /// Like [`mapw`], for a flat view: the x and y that show at a pixel.
        [Iris2400, adapted] fn mapw2(view: Object, x: Screencoord, y: Screencoord) -> (Coord, Coord) = unlocked |call| {
            let [[x, y, _], _] = line_of_sight(call, view, x, y)?;
            (x, y)
        };
    } };
}

with_boxes!(bbox2: Coord, bbox2i: Icoord, bbox2s: Scoord);
