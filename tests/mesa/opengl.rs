//! Mesa's off-screen OpenGL, loaded at run time so that the tests build without it.

#![allow(non_snake_case, reason = "these are OpenGL's own names")]

use std::sync::LazyLock;

use libloading::Library;

static MESA: LazyLock<Option<Library>> = LazyLock::new(|| {
    // SAFETY: Mesa's initialisers have no preconditions.
    ["libOSMesa.so.8", "libOSMesa.so"].iter().find_map(|name| unsafe { Library::new(name) }.ok())
});

macro_rules! functions {
    ($($name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?;)*) => {$(
        #[allow(clippy::too_many_arguments, reason = "these are OpenGL's own")]
        pub fn $name($($argument: $type),*) $(-> $result)? {
            type Function = unsafe extern "C" fn($($type),*) $(-> $result)?;
            let mesa = MESA.as_ref().unwrap();
            // SAFETY: the signatures are OpenGL's, and each array is as long as its call reads.
            unsafe { mesa.get::<Function>(stringify!($name).as_bytes()).unwrap()($($argument),*) }
        }
    )*};
}

functions! {
    OSMesaCreateContextExt(format: u32, depth: i32, stencil: i32, accumulation: i32, share: usize) -> usize;
    OSMesaMakeCurrent(context: usize, pixels: *mut u32, kind: u32, width: i32, height: i32) -> u8;
    OSMesaDestroyContext(context: usize);
    glAlphaFunc(comparison: u32, reference: f32);
    glBegin(mode: u32);
    glBlendFunc(source: u32, destination: u32);
    glClear(buffers: u32);
    glClipPlane(plane: u32, equation: &[f64; 4]);
    glColor4ubv(color: &[u8; 4]);
    glDepthFunc(comparison: u32);
    glEnable(what: u32);
    glEnd();
    glFinish();
    glFogf(name: u32, value: f32);
    glFogfv(name: u32, values: &[f32; 4]);
    glFrustum(left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64);
    glGetError() -> u32;
    glLightModelfv(name: u32, values: &[f32; 4]);
    glLightfv(light: u32, name: u32, values: &[f32; 4]);
    glLogicOp(operation: u32);
    glMaterialfv(face: u32, name: u32, values: &[f32; 4]);
    glMatrixMode(mode: u32);
    glNormal3fv(normal: &[f32; 3]);
    glOrtho(left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64);
    glRotatef(degrees: f32, x: f32, y: f32, z: f32);
    glStencilFunc(comparison: u32, reference: i32, mask: u32);
    glStencilOp(fail: u32, depth_fail: u32, pass: u32);
    glTexCoord2fv(coordinates: &[f32; 2]);
    glTexEnvfv(target: u32, name: u32, values: &[f32; 4]);
    glTexImage2D(target: u32, level: i32, kept_as: u32, width: i32, height: i32, border: i32, format: u32, kind: u32, texels: &[u32; 64]);
    glTexParameteri(target: u32, name: u32, value: u32);
    glTranslatef(x: f32, y: f32, z: f32);
    glVertex3fv(point: &[f32; 3]);
}

pub const GL_TRIANGLES: u32 = 4;
/// The first of eight comparisons, which come in the order of IRIS GL's.
pub const GL_NEVER: u32 = 0x200;
pub const GL_FRONT: u32 = 0x404;
pub const GL_BACK: u32 = 0x405;
pub const GL_CULL_FACE: u32 = 0xb44;
pub const GL_LIGHTING: u32 = 0xb50;
pub const GL_LIGHT_MODEL_LOCAL_VIEWER: u32 = 0xb51;
pub const GL_LIGHT_MODEL_TWO_SIDE: u32 = 0xb52;
pub const GL_LIGHT_MODEL_AMBIENT: u32 = 0xb53;
pub const GL_FOG: u32 = 0xb60;
pub const GL_FOG_DENSITY: u32 = 0xb62;
pub const GL_FOG_START: u32 = 0xb63;
pub const GL_FOG_END: u32 = 0xb64;
pub const GL_FOG_MODE: u32 = 0xb65;
pub const GL_FOG_COLOR: u32 = 0xb66;
pub const GL_DEPTH_TEST: u32 = 0xb71;
pub const GL_STENCIL_TEST: u32 = 0xb90;
pub const GL_ALPHA_TEST: u32 = 0xbc0;
pub const GL_BLEND: u32 = 0xbe2;
pub const GL_COLOR_LOGIC_OP: u32 = 0xbf2;
pub const GL_TEXTURE_2D: u32 = 0xde1;
pub const GL_EXP: u32 = 0x800;
pub const GL_EXP2: u32 = 0x801;
pub const GL_AMBIENT: u32 = 0x1200;
pub const GL_DIFFUSE: u32 = 0x1201;
pub const GL_SPECULAR: u32 = 0x1202;
pub const GL_POSITION: u32 = 0x1203;
pub const GL_SPOT_DIRECTION: u32 = 0x1204;
pub const GL_SPOT_EXPONENT: u32 = 0x1205;
pub const GL_SPOT_CUTOFF: u32 = 0x1206;
/// The linear and quadratic terms follow it.
pub const GL_CONSTANT_ATTENUATION: u32 = 0x1207;
pub const GL_UNSIGNED_BYTE: u32 = 0x1401;
/// The first of sixteen logical operations, which come in the order of IRIS GL's.
pub const GL_CLEAR: u32 = 0x1500;
pub const GL_EMISSION: u32 = 0x1600;
pub const GL_SHININESS: u32 = 0x1601;
pub const GL_MODELVIEW: u32 = 0x1700;
pub const GL_PROJECTION: u32 = 0x1701;
pub const GL_RGBA: u32 = 0x1908;
pub const GL_MODULATE: u32 = 0x2100;
pub const GL_DECAL: u32 = 0x2101;
pub const GL_TEXTURE_ENV_MODE: u32 = 0x2200;
pub const GL_TEXTURE_ENV: u32 = 0x2300;
pub const GL_NEAREST: u32 = 0x2600;
pub const GL_LINEAR: u32 = 0x2601;
pub const GL_TEXTURE_MAG_FILTER: u32 = 0x2800;
pub const GL_TEXTURE_MIN_FILTER: u32 = 0x2801;
pub const GL_TEXTURE_WRAP_S: u32 = 0x2802;
pub const GL_TEXTURE_WRAP_T: u32 = 0x2803;
pub const GL_REPEAT: u32 = 0x2901;
pub const GL_CLIP_PLANE0: u32 = 0x3000;
pub const GL_LIGHT0: u32 = 0x4000;
pub const GL_CLAMP_TO_EDGE: u32 = 0x812f;
const COLOR_DEPTH_AND_STENCIL: u32 = 0x4500;

/// Whether the comparisons can run. Under `CI=true` they must.
pub fn is_installed() -> bool {
    if MESA.is_none() {
        crate::tools::skip_for_lack_of("libosmesa6");
    }
    MESA.is_some()
}

/// The pixels of a square window after `draw`, packed and ordered as `lrectread` gives them.
pub fn render(side: i32, draw: impl FnOnce()) -> Vec<u32> {
    let mut pixels = vec![0; (side * side) as usize];
    let context = OSMesaCreateContextExt(GL_RGBA, 24, 8, 0, 0);
    assert_eq!(OSMesaMakeCurrent(context, pixels.as_mut_ptr(), GL_UNSIGNED_BYTE, side, side), 1);
    glClear(COLOR_DEPTH_AND_STENCIL);
    draw();
    glFinish();
    assert_eq!(glGetError(), 0);
    OSMesaDestroyContext(context);
    pixels
}
