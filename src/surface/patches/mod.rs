//! Models made of bicubic patches.
