//! Shards: a share of the contouring, saved so that another process can sew it to the others.
//!
//! A shard holds the whole job as well as its share of the result, so merging needs nothing else
//! and can tell shards of different jobs apart. All numbers are little-endian.
//!
//! ```text
//! "irisgl-implicit-shard 1\n"
//! u32 K, u32 N
//! u32 corners, u32 degree, f64 tolerance, u32 simplices, each: 12 f64 corners, f64 weights
//! for each of its pieces: u32 leaves, each: u128 path, u8 doubtful, u8 crossings,
//!                                           each: 3 f64 position, 3 f32 normal
//! u32 CRC-32 of all the above
//! ```

use std::collections::BTreeMap;
use std::path;

use glam::{DVec3, Vec3};

use super::cell::Cell;
use super::polygon::Crossing;
use super::refine::{Leaf, MAX_HALVINGS, Path, Refiner, Step, Tree, descend, edge_keys};
use super::{Contour, Contouring, contour_pieces};
use crate::files::{self, FileError};
use crate::surface::algebraic::bernstein::Layout;
use crate::surface::algebraic::bounds::check_coordinates;
use crate::surface::algebraic::{Error, MAX_DEGREE};

const FORMAT: &[u8] = b"irisgl-implicit-shard ";
const VERSION: &[u8] = b"1\n";
const MAX_SHARDS: usize = 10_000;

impl Contouring {
    /// Does share `number` of `count`, counted from 1, and returns the content of its file.
    pub fn shard(
        &self,
        number: usize,
        count: usize,
        progress: impl Fn(f64) + Sync,
    ) -> Result<Vec<u8>, Error> {
        if !(1..=count).contains(&number) || count > MAX_SHARDS {
            let cause = format!("a shard is K/N with K from 1 to N, and N at most {MAX_SHARDS}");
            return Err(Error::Invalid(cause));
        }
        let pieces: Vec<_> = self.share(number, count).map(|piece| &self.pieces[piece]).collect();
        let mut bytes = [FORMAT, VERSION].concat();
        bytes.extend([number, count].map(|n| (n as u32).to_le_bytes()).as_flattened());
        bytes.extend(self.description());
        for tree in contour_pieces(&Refiner::new(self), &pieces, &progress)? {
            bytes.extend((tree.leaves.len() as u32).to_le_bytes());
            tree.leaves.iter().for_each(|leaf| write_leaf(leaf, &mut bytes));
        }
        bytes.extend(crc32fast::hash(&bytes).to_le_bytes());
        Ok(bytes)
    }

    /// Sews all the shards of one job, given in any order, into what [`run`](Self::run) gives.
    pub fn merge(paths: &[impl AsRef<path::Path>]) -> Result<Contour, FileError> {
        let mut merger = None;
        for path in paths {
            let path = path.as_ref();
            Merger::add(&mut merger, path, &files::read_bytes(path)?)
                .map_err(|cause| FileError::new(cause).in_file(path))?;
        }
        let Merger { job, count, sources, trees, .. } =
            merger.ok_or(FileError::new("there are no shards to merge"))?;
        if let Some(missing) = (1..=count).find(|number| !sources.contains_key(number)) {
            let given = sources.len();
            return Err(FileError::new(format!(
                "shard {missing}/{count} is missing: {given} of {count} were given"
            )));
        }
        job.finish(Refiner::new(&job), trees).map_err(FileError::new)
    }

    /// Pieces are dealt in turn, so that each shard gets some of every region.
    fn share(&self, number: usize, count: usize) -> impl Iterator<Item = usize> + use<> {
        (number - 1..self.pieces.len()).step_by(count)
    }

    fn description(&self) -> Vec<u8> {
        let mut bytes = Vec::new();
        bytes.extend(
            [self.layout.corners, self.layout.degree]
                .map(|n| (n as u32).to_le_bytes())
                .as_flattened(),
        );
        bytes.extend(self.tolerance.to_le_bytes());
        bytes.extend((self.roots.len() as u32).to_le_bytes());
        for root in &self.roots {
            let numbers =
                root.corners.iter().flat_map(DVec3::to_array).chain(root.weights.iter().copied());
            bytes.extend(numbers.flat_map(f64::to_le_bytes));
        }
        bytes
    }
}

fn write_leaf(leaf: &Leaf, bytes: &mut Vec<u8>) {
    bytes.extend(leaf.path.0.to_le_bytes());
    bytes.extend([u8::from(leaf.is_doubtful), leaf.polygon.len() as u8]);
    for crossing in &leaf.polygon {
        bytes.extend(crossing.position.to_array().map(f64::to_le_bytes).as_flattened());
        bytes.extend(crossing.normal.to_array().map(f32::to_le_bytes).as_flattened());
    }
}

/// The shards read so far.
struct Merger<'a> {
    job: Contouring,
    description: Vec<u8>,
    count: usize,
    first: &'a path::Path,
    sources: BTreeMap<usize, &'a path::Path>,
    trees: Vec<Tree>,
    leaves: usize,
}

const DAMAGED: &str = "is cut short or damaged; make this shard again";

impl<'a> Merger<'a> {
    fn add(merger: &mut Option<Self>, path: &'a path::Path, bytes: &[u8]) -> Result<(), String> {
        let mut reader = Reader::open(bytes)?;
        let (number, count) = (reader.count()?, reader.count()?);
        if !(1..=count).contains(&number) || count > MAX_SHARDS {
            return Err(DAMAGED.into());
        }
        let merger = match merger {
            Some(merger) => merger,
            None => merger.insert(Self::new(Reader(reader.0).job()?, count, path)),
        };
        let rest = reader.0.strip_prefix(&merger.description[..]).filter(|_| count == merger.count);
        reader.0 = rest.ok_or_else(|| {
            let first = merger.first.display();
            format!("differs from {first} in its surface, box, tolerance or number of shards")
        })?;
        if let Some(earlier) = merger.sources.insert(number, path) {
            return Err(format!("is shard {number}/{count} again, after {}", earlier.display()));
        }
        for piece in merger.job.share(number, count) {
            let leaves = reader.count()?;
            merger.leaves += leaves;
            if merger.leaves > MAX_HALVINGS {
                return Err(format!(
                    "takes the contour past {MAX_HALVINGS} cells; use a larger tolerance"
                ));
            }
            merger.trees[piece] =
                reader.tree(leaves, &merger.job.pieces[piece], &merger.job.layout)?;
        }
        if reader.0.is_empty() { Ok(()) } else { Err(DAMAGED.into()) }
    }

    fn new(job: Contouring, count: usize, first: &'a path::Path) -> Self {
        let trees = job.pieces.iter().map(|_| Tree::default()).collect();
        Self {
            description: job.description(),
            job,
            count,
            first,
            sources: BTreeMap::new(),
            trees,
            leaves: 0,
        }
    }
}

struct Reader<'a>(&'a [u8]);

type Read<T> = Result<T, &'static str>;

impl<'a> Reader<'a> {
    fn open(bytes: &'a [u8]) -> Read<Self> {
        let rest = bytes
            .strip_prefix(FORMAT)
            .ok_or("is not a shard; `irisgl implicit --shard` makes them")?;
        let rest = rest
            .strip_prefix(VERSION)
            .ok_or("is a shard of a version that this irisgl cannot read; upgrade it")?;
        let (content, checksum) = rest.split_last_chunk().ok_or(DAMAGED)?;
        let is_whole = crc32fast::hash(&bytes[..bytes.len() - 4]) == u32::from_le_bytes(*checksum);
        if is_whole { Ok(Self(content)) } else { Err(DAMAGED) }
    }

    fn job(&mut self) -> Read<Contouring> {
        let (corners, degree, tolerance) = (self.count()?, self.count()? as u32, self.float()?);
        if !(3..=4).contains(&corners) || !(1..=MAX_DEGREE).contains(&degree) {
            return Err(DAMAGED);
        }
        let layout = Layout::new(degree, corners);
        let roots = (0..self.count()?).map(|_| {
            let corners = [self.point()?, self.point()?, self.point()?, self.point()?];
            Ok(Cell {
                corners,
                weights: layout.steps.iter().map(|_| self.float()).collect::<Read<_>>()?,
            })
        });
        Contouring::from_roots(roots.collect::<Read<_>>()?, layout, tolerance).map_err(|_| DAMAGED)
    }

    /// Reads a piece's leaves, and walks down to them to learn their edges and the cuts above.
    fn tree(&mut self, count: usize, piece: &Cell, layout: &Layout) -> Read<Tree> {
        let mut leaves = (0..count).map(|_| self.leaf()).collect::<Read<Vec<_>>>()?;
        let paths: Vec<_> = leaves.iter().map(|leaf| leaf.path).collect();
        let (mut cuts, mut found) = (Vec::new(), 0);
        descend(piece.outline(), Path::TOP, &paths, layout, &mut |step| match step {
            Step::Cut(edge) => cuts.push(edge),
            Step::Arrived(cell) => {
                leaves[found].edges = edge_keys(&cell, layout);
                found += 1;
            }
        });
        if found == count { Ok(Tree { leaves, cuts }) } else { Err(DAMAGED) }
    }

    fn leaf(&mut self) -> Read<Leaf> {
        let path = Path(u128::from_le_bytes(self.bytes()?));
        let [doubtful, crossings] = self.bytes()?;
        let crossing = |_| {
            let position = self.point()?;
            let normal =
                Vec3::from([self.bytes()?, self.bytes()?, self.bytes()?].map(f32::from_le_bytes));
            Ok(Crossing { position, normal })
        };
        let polygon = (0..crossings).map(crossing).collect::<Read<_>>()?;
        Ok(Leaf { path, is_doubtful: doubtful != 0, edges: [0; 6], polygon })
    }

    fn point(&mut self) -> Read<DVec3> {
        let point = DVec3::new(self.float()?, self.float()?, self.float()?);
        check_coordinates(&[point]).map(|()| point).map_err(|_| DAMAGED)
    }

    fn float(&mut self) -> Read<f64> {
        Some(f64::from_le_bytes(self.bytes()?)).filter(|value| value.is_finite()).ok_or(DAMAGED)
    }

    fn count(&mut self) -> Read<usize> {
        Ok(u32::from_le_bytes(self.bytes()?) as usize)
    }

    fn bytes<const N: usize>(&mut self) -> Read<[u8; N]> {
        let (bytes, rest) = self.0.split_first_chunk().ok_or(DAMAGED)?;
        self.0 = rest;
        Ok(*bytes)
    }
}
