//! From the number of a named constant to what it means.

/// `choose!(mode, FLAT => a, GOURAUD => b)` is the matching value, or a fault that lists the names.
macro_rules! choose {
    ($code:expr, $first:ident => $first_value:expr $(, $name:ident => $value:expr)* $(,)?) => {
        match $code {
            $first => Ok($first_value),
            $($name => Ok($value),)*
            other => Err($crate::context::fault!("{} is none of the choices", other;
                concat!("pass one of ", stringify!($first) $(, ", ", stringify!($name))*))),
        }
    };
}

pub(super) use choose;
