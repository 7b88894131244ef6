//! Primitives given a vertex at a time, between a `bgn` call and its `end`.

use glam::Vec3;

use super::shapes::floats;
use crate::constants::types::Coord;
use crate::context::canvas::{Primitive, homogeneous};

macro_rules! in_each_form {
    (
        primitives { $($(#[$about:meta])* $begin:ident $end:ident: $primitive:ident;)* }
        vertices { $($vertex:ident: [$V:ident; $N:literal]),* }
        texture_coordinates { $($texture:ident: $T:ident),* }
    ) => { calls! {
        $(
            $(#[$about])*
            [Iris4d] fn $begin() = record |gl| gl.canvas()?.begin(Primitive::$primitive);
            #[doc = concat!("Ends what [`", stringify!($begin), "`] began.")]
            [Iris4d] fn $end() = record |gl| gl.canvas()?.end(Primitive::$primitive)?;
        )*
        /// Makes the next vertex of a mesh replace the newer of the two kept vertices, not the older.
        [Iris4d] fn swaptmesh() = record |gl| gl.canvas()?.swap_mesh_vertices()?;
        $(
            /// Adds a vertex to the open primitive, with the current colour, normal and texture
            /// coordinates. Where they are left out, z is 0 and w is 1.
            [Iris4d] fn $vertex(point: &[$V; $N]) = record |gl| gl.canvas()?.vertex(homogeneous(point))?;
        )*
        /// Sets the normal of the vertices that follow, and has them lit if lighting is on.
        [Iris4d] fn n3f(normal: &[f32; 3]) = record |gl| gl.canvas()?.set_normal(Vec3::from_array(*normal));
        /// The older name of [`n3f`].
        [Iris4d] fn normal(normal: &[Coord; 3]) = record |gl| gl.canvas()?.set_normal(Vec3::from_array(*normal));
        $(
            /// Sets the texture coordinates s and t of the vertices that follow.
            [Iris4d] fn $texture(coordinates: &[$T; 2]) = record |gl| gl.canvas()?.scratch.current.texture = floats(*coordinates);
        )*
    } };
}

in_each_form! {
    primitives {
        /// Begins points, one at each vertex.
        bgnpoint endpoint: Points;
        /// Begins a line through the vertices.
        bgnline endline: Line;
        /// Begins a line through the vertices and back to the first.
        bgnclosedline endclosedline: ClosedLine;
        /// Begins a filled polygon. It is point-sampled: its left and bottom edges are in, and its
        /// right and top edges out, so that neighbours share no pixel and leave no gap.
        ///
        /// ```
        /// # use irisgl::*;
        /// # offscreen(|| {
        /// prefsize(101, 101);
        /// winopen("shaded");
        /// RGBmode();
        /// gconfig();
        /// bgnpolygon();
        /// for (color, corner) in [(0x0000c8, [0, 0]), (0x00c800, [100, 0]), (0xc80000, [0, 100])] {
        ///     cpack(color);
        ///     v2i(&corner);
        /// }
        /// endpolygon();
        /// assert_eq!(capture().at(25, 25), Some([100, 50, 50]));
        /// # });
        /// ```
        bgnpolygon endpolygon: Polygon;
        /// Begins a mesh, in which each vertex makes a triangle with the two kept before it.
        bgntmesh endtmesh: TriangleMesh;
        /// Begins a strip, in which each pair of vertices makes a quadrilateral with the pair before.
        bgnqstrip endqstrip: QuadStrip;
    }
    vertices {
        v2f: [f32; 2], v3f: [f32; 3], v4f: [f32; 4], v2d: [f64; 2], v3d: [f64; 3], v4d: [f64; 4],
        v2i: [i32; 2], v3i: [i32; 3], v4i: [i32; 4], v2s: [i16; 2], v3s: [i16; 3], v4s: [i16; 4]
    }
    texture_coordinates { t2f: f32, t2d: f64, t2i: i32, t2s: i16 }
}
