//! The calls that take functions of the program's.

use crate::capi::abi::{Export, FromC, Function, Rest, checked_count};
use crate::context::Outcome;
use crate::gl::desktop::MenuArgumentKind;
use crate::{self as gl, MenuArgument, Triangle};

pub(super) const EXPORTS: &[Export] = &exports! { public
    fn Set_User_Routine_for_npatch(intercept: Function) {
        gl::Set_User_Routine_for_npatch(move |triangle| {
            // An intercept may change its triangle, and may keep its address in an `int`.
            let mut copy: Triangle = *triangle;
            intercept.call(&[(&raw mut copy).expose_provenance()]);
        })
    }
};

/// The functions and submenus that the `%` codes of a menu's text call for.
fn menu_arguments(text: &str, rest: &mut Rest) -> Outcome<Vec<MenuArgument>> {
    let argument = |kind| match (kind, rest.next()?) {
        (MenuArgumentKind::Menu, menu) => Ok(MenuArgument::Menu(menu as i32)),
        (MenuArgumentKind::Function, address) => {
            // SAFETY: the text says that a function was passed.
            let function = unsafe { Function::from_c(address) }?;
            Ok(MenuArgument::function(move |value| function.call(&[value as usize])))
        }
    };
    MenuArgument::kinds(text).into_iter().map(argument).collect()
}

pub(super) const VARIADIC: &[Export] = &[
    variadic!(fn callfunc(function: Function, count: i32; rest) {
        let mut arguments = vec![checked_count(count, Function::MOST_ARGUMENTS - 1)?];
        for _ in 0..count {
            arguments.push(rest.next()?);
        }
        gl::callfunc(move || { function.call(&arguments); })
    }),
    variadic!(fn defpup(text: &str; rest) -> i32 { gl::defpup(&text, &menu_arguments(&text, rest)?) }),
    variadic!(fn addtopup(menu: i32, text: &str; rest) {
        gl::addtopup(menu, &text, &menu_arguments(&text, rest)?)
    }),
];
