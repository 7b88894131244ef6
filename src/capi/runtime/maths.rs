//! The functions whose last digit differs between C libraries, with the IRIS's `float` forms.

use crate::capi::abi::Export;

macro_rules! functions {
    ($($double:ident $float:ident $iris:ident($($argument:ident),*);)*) => {
        &exports! { private $(
            fn $double($($argument: f64),*) -> f64 { libm::$double($($argument),*) }
            fn $float($($argument: f32),*) -> f32 { libm::$float($($argument),*) }
            fn $iris($($argument: f32),*) -> f32 { libm::$float($($argument),*) }
        )* }
    };
}

pub(super) const EXPORTS: &[Export] = functions! {
    sin sinf fsin(x);
    cos cosf fcos(x);
    tan tanf ftan(x);
    asin asinf fasin(x);
    acos acosf facos(x);
    atan atanf fatan(x);
    atan2 atan2f fatan2(y, x);
    sinh sinhf fsinh(x);
    cosh coshf fcosh(x);
    tanh tanhf ftanh(x);
    exp expf fexp(x);
    log logf flog(x);
    log10 log10f flog10(x);
    pow powf fpow(x, y);
    cbrt cbrtf fcbrt(x);
    hypot hypotf fhypot(x, y);
};
