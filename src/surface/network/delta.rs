//! What changed between two versions of a network.

use super::Network;
use super::grid::GridCurve;
use crate::files::FileError;

/// The curves to take out of one network and to put in, to make another.
///
/// ```
/// use irisgl::surface::network::{Delta, Network};
///
/// let old = Network::parse(b"irisgl curves 1\ndecimals 0\nline 0 0 0 1 0 0\nend")?;
/// let new = Network::parse(b"irisgl curves 1\ndecimals 0\nline 0 0 0 2 0 0\nend")?;
/// let delta = Delta::parse(&Delta::between(&old, &new).to_bytes())?;
/// assert_eq!(delta.apply(&old)?, new);
/// assert!(delta.apply(&new).is_err());
/// # Ok::<(), irisgl::files::FileError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Delta {
    pub(super) base_fingerprint: u32,
    pub(super) result_fingerprint: u32,
    /// Rising places in the base's list of curves.
    pub(super) removed: Vec<u64>,
    /// On the grid of the result.
    pub(super) added: Network,
}

impl Delta {
    /// The change from `old` to `new`. If their decimals differ, that is every curve.
    pub fn between(old: &Network, new: &Network) -> Self {
        let lacks = |network: &Network, curve: &GridCurve| {
            old.grid != new.grid || network.curves.binary_search(curve).is_err()
        };
        let removed = old.curves.iter().zip(0..).filter(|(curve, _)| lacks(new, curve));
        let added = new.curves.iter().filter(|curve| lacks(old, curve));
        Self {
            base_fingerprint: old.fingerprint(),
            result_fingerprint: new.fingerprint(),
            removed: removed.map(|(_, place)| place).collect(),
            added: Network::new(new.grid, added.cloned().collect()),
        }
    }

    /// How many curves it takes out.
    pub fn removed_count(&self) -> usize {
        self.removed.len()
    }

    /// How many curves it puts in.
    pub fn added_count(&self) -> usize {
        self.added.curves.len()
    }

    /// The new network. Any `base` but the one that the delta was made from is refused.
    pub fn apply(&self, base: &Network) -> Result<Network, FileError> {
        match base.fingerprint() {
            given if given == self.base_fingerprint => {}
            given if given == self.result_fingerprint => {
                return Err(FileError::new("has already been applied to this base"));
            }
            given => {
                return Err(FileError::new(format!(
                    "was made from another base: it needs version {:08x}, and this is {given:08x}",
                    self.base_fingerprint
                )));
            }
        }
        let places = base.curves.iter().zip(0..);
        let kept = places.filter(|(_, place)| self.removed.binary_search(place).is_err());
        let curves = kept.map(|(curve, _)| curve).chain(&self.added.curves);
        let result = Network::new(self.added.grid, curves.cloned().collect());
        match result.fingerprint() == self.result_fingerprint {
            true => Ok(result),
            false => Err(FileError::new("is damaged: it does not give the version it promises")),
        }
    }
}

impl Network {
    /// A number that tells versions apart, and is the same for the binary and the text form.
    pub fn fingerprint(&self) -> u32 {
        let mut checksum = crc32fast::Hasher::new();
        checksum.update(&i64::from(self.decimals()).to_le_bytes());
        let mut bytes = Vec::new();
        for curve in &self.curves {
            let sizes = [curve.degree, curve.points.len(), curve.widths.len()].map(|n| n as i64);
            let numbers = sizes.iter().chain(&curve.widths).chain(curve.points.as_flattened());
            bytes.clear();
            bytes.extend(numbers.flat_map(|number| number.to_le_bytes()));
            checksum.update(&bytes);
        }
        checksum.finalize()
    }
}
