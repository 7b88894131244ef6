//! Hermite interpolation with implicit surfaces, and control of the result by its weights.
//!
//! Every contact is a linear condition on a polynomial's coefficients, so the surfaces that meet
//! them all form a vector space. That is found exactly; choosing from it is least squares.

mod contact;
mod family;
mod joint;
mod shape;

pub use contact::Contact;
pub use family::Family;
pub use joint::Joint;
pub use shape::{Shape, Weight};
