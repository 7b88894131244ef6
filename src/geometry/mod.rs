//! From object coordinates to the screen.
