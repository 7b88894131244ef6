//! Pop-up menus: what they hold, how they are laid out and drawn, and how one is worked.

mod choosing;
mod open;
mod panel;
mod text;

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

pub(super) use open::OpenMenu;

use crate::constants::desktop::{PUP_BOX, PUP_CHECK, PUP_GREY};
use crate::context::{Model, Outcome, fault, require};
use text::{Code, Entry};

/// Programs that define a menu at each click, and never free it, are common.
const MAX_MENUS: usize = 100_000;
const MAX_ITEMS: usize = 512;

type Function = Arc<dyn Fn(i32) -> i32 + Send + Sync>;

/// What a `%` code in a menu's text refers to.
#[derive(Clone)]
#[non_exhaustive]
pub enum MenuArgument {
    /// For `%f`, `%F` and `%n`: gets the value so far, and returns the one to go on with.
    Function(Arc<dyn Fn(i32) -> i32 + Send + Sync>),
    /// For `%m`: the number of a submenu.
    Menu(i32),
}

/// The sort of [`MenuArgument`] that a code needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MenuArgumentKind {
    Function,
    Menu,
}

impl MenuArgument {
    /// A closure as an argument. It runs with the library unlocked, so it may draw.
    pub fn function(function: impl Fn(i32) -> i32 + Send + Sync + 'static) -> Self {
        Self::Function(Arc::new(function))
    }
}

impl fmt::Debug for MenuArgument {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Function(_) => out.write_str("function"),
            Self::Menu(id) => write!(out, "menu {id}"),
        }
    }
}

#[derive(Clone, Default)]
struct Menu {
    title: Option<String>,
    function: Option<Function>,
    items: Vec<Item>,
}

#[derive(Clone, Default)]
struct Item {
    label: String,
    value: i32,
    function: Option<Function>,
    skips_menu_function: bool,
    submenu: Option<i32>,
    has_line_below: bool,
    /// The bits of `setpup`.
    look: u32,
}

impl Item {
    fn is_enabled(&self) -> bool {
        self.look & PUP_GREY == 0
    }
}

/// An item's value, and the program's functions that it has yet to pass through.
pub struct Choice {
    value: i32,
    functions: Vec<Function>,
}

impl Choice {
    /// Runs user code, so no lock may be held.
    pub fn evaluate(self) -> i32 {
        self.functions.iter().fold(self.value, |value, function| function(value))
    }
}

#[derive(Default)]
pub struct Menus {
    all: BTreeMap<i32, Arc<Menu>>,
    last_id: i32,
}

impl Menus {
    /// The arguments that a text needs, in order.
    #[cfg(feature = "capi")]
    pub fn argument_kinds(text: &str, model: Model) -> impl Iterator<Item = MenuArgumentKind> {
        let codes = text::entries(text).flat_map(|entry| entry.codes);
        codes.filter_map(move |code| code.argument(model))
    }

    pub fn define(&mut self, text: &str, arguments: &[MenuArgument], model: Model) -> Outcome<i32> {
        require!(self.all.len() < MAX_MENUS && self.last_id < i32::MAX,
            "{MAX_MENUS} menus are defined already"; "free some with freepup");
        let menu = Menu::default().extended(text, arguments, model)?;
        self.last_id += 1;
        self.all.insert(self.last_id, Arc::new(menu));
        Ok(self.last_id)
    }

    pub fn extend(
        &mut self,
        id: i32,
        text: &str,
        arguments: &[MenuArgument],
        model: Model,
    ) -> Outcome {
        let menu = Menu::clone(self.get(id)?).extended(text, arguments, model)?;
        self.all.insert(id, Arc::new(menu));
        Ok(())
    }

    pub fn set_look(&mut self, id: i32, number: i32, look: u32) -> Outcome {
        let count = self.get(id)?.items.len();
        require!((1..=count as i32).contains(&number),
            "menu {id} has no item {number}"; "count its items from 1, without the title");
        require!(look & !(PUP_GREY | PUP_BOX | PUP_CHECK) == 0,
            "{look} is no look for an item"; "use PUP_NONE, PUP_GREY, PUP_BOX or PUP_CHECK");
        self.all
            .entry(id)
            .and_modify(|menu| Arc::make_mut(menu).items[number as usize - 1].look = look);
        Ok(())
    }

    pub fn free(&mut self, id: i32) -> Outcome {
        self.get(id)?;
        self.all.remove(&id);
        Ok(())
    }

    fn get(&self, id: i32) -> Outcome<&Arc<Menu>> {
        let menu = self.all.get(&id);
        menu.ok_or_else(|| fault!("there is no menu {id}"; "use a number from defpup or newpup"))
    }
}

impl Menu {
    fn extended(mut self, text: &str, arguments: &[MenuArgument], model: Model) -> Outcome<Self> {
        let mut arguments = arguments.iter();
        for entry in text::entries(text) {
            self.add(entry, &mut arguments, model)?;
            require!(self.items.len() <= MAX_ITEMS,
                "the menu would have more than {MAX_ITEMS} items"; "move some into submenus");
        }
        Ok(self)
    }

    fn add(
        &mut self,
        entry: Entry,
        arguments: &mut std::slice::Iter<'_, MenuArgument>,
        model: Model,
    ) -> Outcome {
        let mut item = Item { value: self.items.len() as i32 + 1, ..Item::default() };
        for &code in &entry.codes {
            let needed = code.argument(model);
            match (code, needed, needed.and_then(|_| arguments.next())) {
                (Code::Value(value), ..) => item.value = value,
                (Code::Line, ..) => item.has_line_below = true,
                (_, None, _) => {}
                (Code::Submenu, _, Some(&MenuArgument::Menu(id))) => item.submenu = Some(id),
                (Code::MenuFunction, _, Some(MenuArgument::Function(function))) => {
                    self.function = Some(Arc::clone(function));
                }
                (Code::Function | Code::Alone, _, Some(MenuArgument::Function(function))) => {
                    item.function = Some(Arc::clone(function));
                    item.skips_menu_function = code == Code::Alone;
                }
                _ => {
                    return Err(fault!("item {:?} lacks the right argument", entry.label;
                        "give a function for each %f, %F and %n, and a menu for each %m"));
                }
            }
        }
        let is_item = |code: &Code| !matches!(code, Code::MenuFunction | Code::Line);
        if entry.codes.contains(&Code::Title) {
            self.title = Some(entry.label);
        } else if !entry.is_blank || entry.codes.iter().any(is_item) {
            self.items.push(Item { label: entry.label, ..item });
        } else if let Some(last) = self.items.last_mut() {
            last.has_line_below |= item.has_line_below;
        }
        Ok(())
    }
}
