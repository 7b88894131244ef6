//! Which faces meet along each edge.

/// One side of one face.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Side {
    /// The two vertices, the lower first.
    pub ends: [u32; 2],
    pub face: u32,
    /// Whether the face runs from the lower vertex to the higher.
    pub ascends: bool,
}

/// The sides of all faces, sorted so that those of one edge stand together.
pub(crate) struct Edges(Vec<Side>);

impl Edges {
    /// Sides from a vertex to itself are left out.
    pub fn of<Face: AsRef<[u32]>>(faces: impl IntoIterator<Item = Face>) -> Self {
        let mut sides = Vec::new();
        for (vertices, face) in faces.into_iter().zip(0..) {
            let vertices = vertices.as_ref();
            let steps = vertices.iter().zip(vertices.iter().cycle().skip(1));
            sides.extend(steps.filter(|(from, to)| from != to).map(|(&from, &to)| Side {
                ends: [from.min(to), from.max(to)],
                face,
                ascends: from < to,
            }));
        }
        sides.sort_unstable();
        Self(sides)
    }

    /// The sides along each edge in turn: one at a boundary, two within a surface.
    pub fn iter(&self) -> impl Iterator<Item = &[Side]> {
        self.0.chunk_by(|one, other| one.ends == other.ends)
    }
}
