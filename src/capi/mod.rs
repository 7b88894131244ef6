//! The C ABI over `gl`.
