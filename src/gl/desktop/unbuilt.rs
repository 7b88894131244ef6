//! Calls for networks, X toolkits and video boards. Programs that use them still link.

use crate::context::fault;
use crate::gl::machine::Call;

/// Each of these calls that has a result gives -1 when it fails.
fn not_built(call: Call, feature: &str) -> i32 {
    call.refuse(fault!("{feature} is not built"; "the program goes on without it"));
    -1
}

calls! {
    /// Reports that drawing on another host is not built.
    [Iris4d NotBuilt] fn dglopen(_server: &str, _kind: i32) -> i32 = unlocked |call| not_built(call, "network GL");
    /// Reports that drawing on another host is not built.
    [Iris4d NotBuilt] fn dglclose(_server: i32) -> i32 = unlocked |call| not_built(call, "network GL");
    /// Reports that waiting on the queue with `select` is not built.
    [Iris4d NotBuilt] fn qgetfd() -> i32 = unlocked |call| not_built(call, "a file descriptor for the queue");
    /// Reports that commands to the queue's drivers are not built.
    [Iris4d NotBuilt] fn qcontrol() -> i32 = unlocked |call| not_built(call, "control of input drivers");
    /// Reports that the video board is not built.
    [Iris4d NotBuilt] fn videocmd(_command: i32) -> i32 = unlocked |call| not_built(call, "the video board");
    /// Reports that X resources are not built.
    [Iris4d NotBuilt] fn glresources() -> i32 = unlocked |call| not_built(call, "reading X resources");
    /// Reports that drawing into a window of Xlib's is not built.
    [Iris4d NotBuilt] fn glxchoosevisual() -> i32 = unlocked |call| not_built(call, "the X11 mixed model");
    /// Reports that drawing into a window of Xlib's is not built.
    [Iris4d NotBuilt] fn glxgetconfig() -> i32 = unlocked |call| not_built(call, "the X11 mixed model");
    /// Reports that drawing into a window of Xlib's is not built.
    [Iris4d NotBuilt] fn glxlink() -> i32 = unlocked |call| not_built(call, "the X11 mixed model");
    /// Reports that drawing into a window of Xlib's is not built.
    [Iris4d NotBuilt] fn glxunlink() -> i32 = unlocked |call| not_built(call, "the X11 mixed model");
    /// Reports that drawing into a window of Xlib's is not built.
    [Iris4d NotBuilt] fn glxwindone() -> i32 = unlocked |call| not_built(call, "the X11 mixed model");
    /// Reports that drawing into a window of Xlib's is not built.
    [Iris4d NotBuilt] fn glxwinset() -> i32 = unlocked |call| not_built(call, "the X11 mixed model");
}
