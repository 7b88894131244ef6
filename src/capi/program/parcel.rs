//! What our objects and executables carry for us: found by a search, so that it survives `ar`, and
//! in executables `strip`.

use crate::files::FileError;

const MARK: &[u8] = b"\x7firisgl parcel ";
const VERSION: &str = "1";

pub(super) struct Parcel<'a> {
    /// An object's compiler flags, or a program's machine.
    pub labels: Vec<&'a str>,
    pub content: &'a [u8],
}

pub(super) const SOURCE: &str = "source";
pub(super) const PROGRAM: &str = "program";

impl<'a> Parcel<'a> {
    pub fn to_bytes(&self, kind: &str) -> Vec<u8> {
        let labels: String = self.labels.iter().map(|label| format!("\t{label}")).collect();
        let line = format!("{kind}\t{VERSION}\t{}{labels}\n", self.content.len());
        [MARK, line.as_bytes(), self.content].concat()
    }

    /// Every parcel of one kind in a file.
    pub fn find(kind: &str, mut bytes: &'a [u8]) -> Result<Vec<Self>, FileError> {
        let mark = [MARK, kind.as_bytes(), b"\t"].concat();
        let mut parcels = Vec::new();
        while let Some(start) = bytes.windows(mark.len()).position(|window| window == mark) {
            let (parcel, rest) = Self::read(&bytes[start + mark.len()..]).ok_or_else(|| {
                FileError::new(
                    "is damaged, or was built by another version of irisgl; build it again",
                )
            })?;
            parcels.push(parcel);
            bytes = rest;
        }
        Ok(parcels)
    }

    fn read(bytes: &'a [u8]) -> Option<(Self, &'a [u8])> {
        let end = bytes.iter().position(|&byte| byte == b'\n')?;
        let mut fields = str::from_utf8(&bytes[..end]).ok()?.split('\t');
        fields.next().filter(|&version| version == VERSION)?;
        let (content, rest) = bytes[end + 1..].split_at_checked(fields.next()?.parse().ok()?)?;
        Some((Self { labels: fields.collect(), content }, rest))
    }
}
