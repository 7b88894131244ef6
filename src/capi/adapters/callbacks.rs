//! The calls that take functions of the program's.

use crate::capi::abi::{Export, Function, checked_count};
use crate::{self as gl, Triangle};

pub(super) const EXPORTS: &[Export] = &exports! { public
    fn Set_User_Routine_for_npatch(intercept: Function) {
        gl::Set_User_Routine_for_npatch(move |triangle| {
            // An intercept may change its triangle, and may keep its address in an `int`.
            let mut copy: Triangle = *triangle;
            intercept.call(&[(&raw mut copy).expose_provenance()]);
        })
    }
};

pub(super) const VARIADIC: &[Export] =
    &[variadic!(fn callfunc(function: Function, count: i32; rest) {
        let mut arguments = vec![checked_count(count, Function::MOST_ARGUMENTS - 1)?];
        for _ in 0..count {
            arguments.push(rest.next()?);
        }
        gl::callfunc(move || { function.call(&arguments); })
    })];
