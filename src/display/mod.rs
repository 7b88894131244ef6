//! One interface to a screen and its input, with two back ends: real windows and headless.
