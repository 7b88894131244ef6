//! How a mesh hangs together.

use super::Mesh;
use super::edges::Edges;

/// Counts that tell whether a mesh is a sound surface, and of what kind.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Topology {
    /// Points that some triangle uses.
    pub vertices: usize,
    /// Edges, each counted once.
    pub edges: usize,
    /// Triangles.
    pub triangles: usize,
    /// Edges of one triangle only: the rims of holes and cracks.
    pub boundary_edges: usize,
    /// Edges of three or more triangles.
    pub branching_edges: usize,
    /// Edges whose two triangles disagree on which side is outside.
    pub miswound_edges: usize,
    /// Parts that share no vertex with each other.
    pub components: usize,
}

impl Topology {
    /// Whether exactly two triangles meet along every edge.
    pub fn is_closed(&self) -> bool {
        self.boundary_edges == 0 && self.branching_edges == 0
    }

    /// Whether neighbouring triangles all agree on which side is outside.
    pub fn is_consistently_wound(&self) -> bool {
        self.miswound_edges == 0
    }

    /// Vertices − edges + triangles: 2 for a sphere, 0 for a torus or a tube.
    pub fn euler_characteristic(&self) -> i64 {
        (self.vertices + self.triangles) as i64 - self.edges as i64
    }
}

impl Mesh {
    /// Counts vertices, edges and parts. It goes by indices, so weld first.
    pub fn topology(&self) -> Topology {
        let mut counts = Topology { triangles: self.triangles.len(), ..Topology::default() };
        let mut parts = Partition::new(self.positions.len());
        for sides in Edges::of(&self.triangles).iter() {
            counts.edges += 1;
            match sides {
                [_] => counts.boundary_edges += 1,
                [one, other] => counts.miswound_edges += usize::from(one.ascends == other.ascends),
                _ => counts.branching_edges += 1,
            }
            parts.join(sides[0].ends[0] as usize, sides[0].ends[1] as usize);
        }
        let mut used = vec![false; self.positions.len()];
        for &vertex in self.triangles.as_flattened() {
            used[vertex as usize] = true;
        }
        for vertex in (0..used.len()).filter(|&vertex| used[vertex]) {
            counts.vertices += 1;
            counts.components += usize::from(parts.leader(vertex) == vertex);
        }
        counts
    }
}

/// Disjoint sets of the numbers below some count.
pub(super) struct Partition {
    parents: Vec<usize>,
}

impl Partition {
    pub fn new(count: usize) -> Self {
        Self { parents: (0..count).collect() }
    }

    /// The member that stands for the set of `member`.
    pub fn leader(&mut self, mut member: usize) -> usize {
        while self.parents[member] != member {
            self.parents[member] = self.parents[self.parents[member]];
            member = self.parents[member];
        }
        member
    }

    pub fn join(&mut self, one: usize, other: usize) {
        let [one, other] = [one, other].map(|member| self.leader(member));
        self.parents[one.max(other)] = one.min(other);
    }
}
