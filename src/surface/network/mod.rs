//! Networks of lines and B-splines, made from the edges of a mesh.
