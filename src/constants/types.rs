//! The argument types of IRIS GL. Where C has a plain `short` or `long`, Rust has `i32`.

/// A coordinate.
pub type Coord = f32;
/// A coordinate, in the calls whose names end in `i`.
pub type Icoord = i32;
/// A coordinate, in the calls whose names end in `s`.
pub type Scoord = i16;
/// A position in pixels.
pub type Screencoord = i16;
/// Tenths of a degree, anticlockwise.
pub type Angle = i16;
/// An entry of the colour map.
pub type Colorindex = u16;
/// Red, green or blue, from 0 to 255.
pub type RGBvalue = u8;
/// Four rows. Points are row vectors, so the last row translates.
pub type Matrix = [[f32; 4]; 4];
/// The number of a display list.
pub type Object = i32;
/// The number of a place in a display list.
pub type Tag = i32;
/// A number of commands past a tag.
pub type Offset = i32;
/// Sixteen pixels of a line, the lowest bit first.
pub type Linestyle = u16;
/// A button, a valuator or a source of window events.
pub type Device = u16;
/// Three corners in object coordinates, as an intercept receives them.
pub type Triangle = [[Coord; 3]; 3];
