//! The named numbers of IRIS GL, with their historical values. The C headers are made from these.

/// Declares groups of constants that share a type and a description, and lists them in `TABLE`.
macro_rules! constants {
    ($(#[doc = $about:literal] $type:ty { $($name:ident = $value:expr),* $(,)? })*) => {
        $($(#[doc = $about] pub const $name: $type = $value;)*)*

        #[cfg(feature = "capi")]
        pub(crate) const TABLE: &[$crate::constants::Group] = &[$($crate::constants::Group {
            about: $about,
            values: &[$((stringify!($name), $name as f64)),*],
        }),*];
    };
}

/// Constants that belong together.
#[cfg(feature = "capi")]
pub(crate) struct Group {
    pub about: &'static str,
    pub values: &'static [(&'static str, f64)],
}

pub(crate) mod desktop;
pub(crate) mod devices;
pub(crate) mod iris2400;
pub(crate) mod iris4d;
pub(crate) mod types;
