//! Display lists: making, editing and walking them.
//!
//! A recorded call is the very function that immediate mode runs, closed over its arguments, so
//! the two cannot come to differ.

use std::collections::HashMap;
use std::sync::Arc;

use super::{Context, Outcome, fault, require};
use crate::constants::iris2400::{ENDTAG, STARTTAG};
use crate::constants::types::{Object, Tag};

/// So many triangles take about 600 MB.
const MAX_COMMANDS: usize = 4 << 20;
const MAX_NESTING: usize = 256;
/// Forty objects that each call the next twice would otherwise run for days.
const MAX_NESTED_CALLS: usize = 16 << 20;

/// Code that must run with the machine unlocked, because it may call the library.
pub type Callback = Arc<dyn Fn() + Send + Sync>;

#[derive(Clone)]
pub enum Command {
    Run(Arc<dyn Fn(&mut Context) + Send + Sync>),
    Callback(Callback),
    Call(Object),
    /// Ends the object early unless a box is worth drawing: the least size, then two corners.
    Prune([i16; 2], [f32; 4]),
    Tag(Tag),
}

impl Command {
    pub fn new(run: impl Fn(&mut Context) + Send + Sync + 'static) -> Self {
        Self::Run(Arc::new(run))
    }

    fn is_tag(&self) -> bool {
        matches!(self, Self::Tag(_))
    }
}

/// Shared, so that a callback may edit or delete an object that is being walked.
type List = Arc<Vec<Command>>;

/// Where the next recorded command goes.
#[derive(Clone, Copy)]
enum Cursor {
    End,
    Insert(usize),
    Replace(usize),
}

#[derive(Default)]
pub struct Objects {
    lists: HashMap<Object, List>,
    open: Option<(Object, Cursor)>,
    last_object: Object,
    last_tag: Tag,
}

/// Generated numbers start high, clear of those that programs choose for themselves later.
const FIRST_GENERATED: i32 = 1 << 24;

fn next_generated(last: i32) -> i32 {
    last.checked_add(1).unwrap_or(0).max(FIRST_GENERATED)
}

impl Objects {
    #[inline]
    pub fn is_open(&self) -> bool {
        self.open.is_some()
    }

    pub fn open_object(&self) -> Option<Object> {
        self.open.map(|(object, _)| object)
    }

    pub fn exists(&self, object: Object) -> bool {
        self.lists.contains_key(&object)
    }

    pub fn generate(&mut self) -> Object {
        self.last_object = next_generated(self.last_object);
        while self.exists(self.last_object) {
            self.last_object = next_generated(self.last_object);
        }
        self.last_object
    }

    pub fn make(&mut self, object: Object) -> Outcome {
        self.lists.insert(object, List::default());
        self.edit(object)
    }

    /// Any object that is open is closed, which programs of the time rely on.
    pub fn edit(&mut self, object: Object) -> Outcome {
        require!(self.exists(object), "object {object} is not defined"; "call makeobj first");
        self.open = Some((object, Cursor::End));
        Ok(())
    }

    pub fn close(&mut self) -> Outcome {
        self.editing()?;
        self.open = None;
        Ok(())
    }

    pub fn delete(&mut self, object: Object) {
        self.lists.remove(&object);
        self.open.take_if(|(open, _)| *open == object);
    }

    pub fn compact(&mut self, object: Object) {
        if let Some(list) = self.lists.get_mut(&object).and_then(Arc::get_mut) {
            list.shrink_to_fit();
        }
    }

    fn editing(&mut self) -> Outcome<(&mut Vec<Command>, &mut Cursor)> {
        let open = self.open.as_mut().and_then(|(object, cursor)| {
            Some((Arc::make_mut(self.lists.get_mut(object)?), cursor))
        });
        open.ok_or_else(|| fault!("no object is open"; "call makeobj or editobj first"))
    }

    pub fn record(&mut self, command: Command) -> Outcome {
        let (list, cursor) = self.editing()?;
        require!(list.len() < MAX_COMMANDS, "the object already has {MAX_COMMANDS} commands"; "split it into several objects");
        match cursor {
            Cursor::End => list.push(command),
            Cursor::Replace(at) if !command.is_tag() => {
                *at += list[*at..].iter().take_while(|old| old.is_tag()).count();
                list.splice(*at..list.len().min(*at + 1), [command]);
                *at += 1;
            }
            Cursor::Insert(at) | Cursor::Replace(at) => {
                list.insert(*at, command);
                *at += 1;
            }
        }
        Ok(())
    }

    /// The index just past a tag of the open object.
    fn after(&mut self, tag: Tag) -> Outcome<usize> {
        let (list, _) = self.editing()?;
        let found = match tag {
            STARTTAG => Some(0),
            ENDTAG => Some(list.len()),
            _ => list
                .iter()
                .position(|command| matches!(command, Command::Tag(own) if *own == tag))
                .map(|at| at + 1),
        };
        found.ok_or_else(|| fault!("the open object has no tag {tag}"; "call maketag first"))
    }

    pub fn has_tag(&mut self, tag: Tag) -> bool {
        self.after(tag).is_ok()
    }

    pub fn generate_tag(&mut self) -> Tag {
        self.last_tag = next_generated(self.last_tag);
        while self.has_tag(self.last_tag) {
            self.last_tag = next_generated(self.last_tag);
        }
        self.last_tag
    }

    fn require_new_tag(&mut self, tag: Tag) -> Outcome {
        require!(!self.has_tag(tag), "the open object already has a tag {tag}"; "choose another number, or call gentag");
        Ok(())
    }

    pub fn make_tag(&mut self, tag: Tag) -> Outcome {
        self.require_new_tag(tag)?;
        self.record(Command::Tag(tag))
    }

    /// Puts a tag `offset` commands past another.
    pub fn add_tag(&mut self, tag: Tag, from: Tag, offset: i32) -> Outcome {
        self.require_new_tag(tag)?;
        let start = self.after(from)?;
        let (list, cursor) = self.editing()?;
        let ends = (start..list.len()).filter(|&at| !list[at].is_tag()).map(|at| at + 1);
        let found = usize::try_from(offset)
            .ok()
            .and_then(|offset| std::iter::once(start).chain(ends).nth(offset));
        let at = found.ok_or_else(|| fault!("the object has no place {offset} commands past tag {from}"; "pass an offset within it"))?;
        list.insert(at, Command::Tag(tag));
        cursor.shift(at, 1);
        Ok(())
    }

    pub fn delete_tag(&mut self, tag: Tag) -> Outcome {
        require!(tag != STARTTAG && tag != ENDTAG, "STARTTAG and ENDTAG cannot be deleted"; "pass a tag of your own");
        let at = self.after(tag)? - 1;
        let (list, cursor) = self.editing()?;
        list.remove(at);
        cursor.shift(at, -1);
        Ok(())
    }

    pub fn insert_after(&mut self, tag: Tag) -> Outcome {
        *self.editing()?.1 = Cursor::Insert(self.after(tag)?);
        Ok(())
    }

    pub fn replace_after(&mut self, tag: Tag) -> Outcome {
        *self.editing()?.1 = Cursor::Replace(self.after(tag)?);
        Ok(())
    }

    /// Removes what lies between two tags, and keeps the two.
    pub fn delete_between(&mut self, first: Tag, last: Tag) -> Outcome {
        let (start, past_last) = (self.after(first)?, self.after(last)?);
        require!(start <= past_last, "tag {last} comes before tag {first}"; "pass the earlier tag first");
        let end = if last == ENDTAG { past_last } else { past_last.saturating_sub(1) };
        let (list, cursor) = self.editing()?;
        list.drain(start..end.max(start));
        *cursor = Cursor::End;
        Ok(())
    }
}

impl Cursor {
    /// Follows the commands when one is added or removed at `changed`.
    fn shift(&mut self, changed: usize, by: isize) {
        if let Self::Insert(at) | Self::Replace(at) = self
            && *at > changed
        {
            *at = at.saturating_add_signed(by);
        }
    }
}

/// A call of an object in progress. It can pause for a callback, and needs no recursion.
#[derive(Default)]
pub struct Walk {
    /// The objects entered, each with the index of its next command.
    path: Vec<(List, usize)>,
    calls: usize,
}

impl Walk {
    /// An object that is not defined draws nothing, as the manual has it.
    pub fn enter(&mut self, objects: &Objects, object: Object) -> Outcome {
        self.calls += 1;
        require!(self.path.len() < MAX_NESTING,
            "objects are nested more than {MAX_NESTING} deep, at object {object}"; "look for an object that calls itself");
        require!(self.calls <= MAX_NESTED_CALLS,
            "one call has led to more than {MAX_NESTED_CALLS} others"; "draw the scene in several calls");
        self.path.extend(objects.lists.get(&object).map(|list| (Arc::clone(list), 0)));
        Ok(())
    }

    /// Runs commands until the end, or until a callback that the caller must run.
    pub fn resume(&mut self, context: &mut Context) -> Outcome<Option<Callback>> {
        while let Some((list, next)) = self.path.last_mut() {
            let command = list.get(*next);
            *next += 1;
            match command {
                Some(Command::Run(run)) => run(context),
                Some(Command::Callback(callback)) => return Ok(Some(Arc::clone(callback))),
                Some(&Command::Call(object)) => self.enter(&context.objects, object)?,
                Some(&Command::Prune(least, corners))
                    if context.canvas()?.is_worth_drawing(least, corners) => {}
                Some(Command::Tag(_)) => {}
                Some(Command::Prune(..)) | None => drop(self.path.pop()),
            }
        }
        Ok(None)
    }
}
