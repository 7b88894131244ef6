//! What the window asks of whatever is in it.

use irisgl::glam::{DVec2, DVec3};

use super::camera::Camera;
use super::controls::Controls;

/// What to tell the user: how something went, or why it could not be done.
pub type Said = Result<String, String>;

/// One use of the window.
pub trait Bench {
    /// What its buttons and keys do.
    type Action: Copy;

    /// What the user is told first.
    fn greeting(&self) -> String;
    /// The points that a framed picture shows.
    fn landmarks(&self) -> Vec<DVec3>;
    /// Draws the picture. The camera's view is loaded.
    fn draw(&self, camera: &Camera);
    fn lay_out_bar(&self, controls: &mut Controls<Self::Action>);
    fn lay_out_panel(&self, controls: &mut Controls<Self::Action>);
    fn act(&mut self, action: Self::Action, camera: &mut Camera) -> Said;

    /// Notes what the pointer is over, and says whether that has changed.
    fn hover(&mut self, _pointer: DVec2, _camera: &Camera) -> bool {
        false
    }
    /// Takes hold of what the pointer is over. If there is nothing, the drag orbits.
    fn grab(&mut self, _is_shifted: bool) -> Option<String> {
        None
    }
    fn drag(&mut self, _from: DVec2, _to: DVec2, _camera: &Camera) -> Result<(), String> {
        Ok(())
    }
    fn release(&mut self) -> Result<(), String> {
        Ok(())
    }
    /// A press and a release on nothing that can be held.
    fn click(&mut self, _pointer: DVec2, _camera: &Camera) {}
    /// What to do after a moment with no input, while something is playing.
    fn tick(&self) -> Option<Self::Action> {
        None
    }
    fn is_saved(&self) -> bool {
        true
    }
}
