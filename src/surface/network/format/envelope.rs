//! What surrounds every binary body: a signature, the version, a length and a checksum.

use super::{VERSION, check_version};

/// The high first byte keeps programs from taking the file for text.
pub const FAMILY: &[u8] = b"\x89IG";
const HEADER_BYTES: usize = 9;
const CHECKSUM_BYTES: usize = 4;

#[derive(Clone, Copy, PartialEq)]
#[repr(u8)]
pub enum Kind {
    Network = b'C',
    Delta = b'D',
}

pub fn seal(kind: Kind, body: &[u8]) -> Vec<u8> {
    let length = (body.len() as u32).to_le_bytes();
    let mut bytes = [FAMILY, &[kind as u8, VERSION], &length, body].concat();
    bytes.extend(crc32fast::hash(&bytes).to_le_bytes());
    bytes
}

/// The body, if all is well with the rest.
pub fn open(kind: Kind, bytes: &[u8]) -> Result<&[u8], String> {
    let size = bytes.len();
    let Some(&[_, _, _, letter, version, length @ ..]) = bytes.first_chunk::<HEADER_BYTES>() else {
        return Err(format!("is cut short: it has only {size} bytes"));
    };
    if letter != kind as u8 {
        return Err(match letter {
            b'C' => "is a whole network, not a delta; `irisgl curves delta` makes one",
            b'D' => "is a delta, not a whole network; `irisgl curves apply` applies it to its base",
            _ => "is damaged: its signature is wrong",
        }
        .into());
    }
    check_version(version.into())?;
    let expected = u64::from(u32::from_le_bytes(length)) + (HEADER_BYTES + CHECKSUM_BYTES) as u64;
    if (size as u64) < expected {
        return Err(format!("is cut short: it has {size} of {expected} bytes"));
    }
    if size as u64 > expected {
        return Err(format!("is damaged: it has {size} bytes and should have {expected}"));
    }
    let (content, checksum) = bytes.split_at(size - CHECKSUM_BYTES);
    if checksum != crc32fast::hash(content).to_le_bytes() {
        return Err("is damaged: its checksum does not match; get a fresh copy".into());
    }
    Ok(&content[HEADER_BYTES..])
}
