//! Text as editors and spreadsheets save it.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::FileError;

const MAX_FILE_BYTES: u64 = 512 << 20;

/// Reads a whole file of at most 512 MiB.
pub fn read_bytes(path: impl AsRef<Path>) -> Result<Vec<u8>, FileError> {
    let path = path.as_ref();
    let unreadable = |error| FileError::new(format!("cannot be read: {error}")).in_file(path);
    let too_large = || FileError::new("is larger than the limit of 512 MiB").in_file(path);
    let file = File::open(path).map_err(unreadable)?;
    let size = file.metadata().map_err(unreadable)?.len();
    if size > MAX_FILE_BYTES {
        return Err(too_large());
    }
    // A pipe reports no size, so the limit also bounds the read itself.
    let mut bytes = Vec::with_capacity(size as usize);
    let mut limited = file.take(MAX_FILE_BYTES);
    limited.read_to_end(&mut bytes).map_err(unreadable)?;
    match limited.into_inner().read(&mut [0]).map_err(unreadable)? {
        0 => Ok(bytes),
        _ => Err(too_large()),
    }
}

/// Reads a text file by the rules of [`decode_text`].
pub fn read_text(path: impl AsRef<Path>) -> Result<String, FileError> {
    decode_text(&read_bytes(&path)?).map_err(|error| error.in_file(path))
}

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, and turns CRLF and CR into LF.
///
/// Bytes that are not UTF-8 are taken as Latin-1: our formats give meaning to ASCII only, so a
/// legacy code page in a comment does no harm.
pub fn decode_text(bytes: &[u8]) -> Result<String, FileError> {
    // Without a mark, UTF-16 shows in the high bytes of its first characters.
    let text = match bytes {
        [0xff, 0xfe, ..] | [1..=255, 0, 1..=255, 0, ..] => decode_utf16(bytes, u16::from_le_bytes)?,
        [0xfe, 0xff, ..] | [0, 1..=255, 0, 1..=255, ..] => decode_utf16(bytes, u16::from_be_bytes)?,
        _ => match str::from_utf8(bytes) {
            Ok(text) => text.to_owned(),
            Err(_) => {
                let unmarked = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes);
                unmarked.iter().map(|&byte| char::from(byte)).collect()
            }
        },
    };
    if text.contains('\0') {
        return Err(FileError::new("is not text: it holds zero bytes"));
    }
    // DOS editors end a file with Ctrl-Z.
    let content = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    if content.len() == text.len() && !content.contains('\r') {
        return Ok(text);
    }
    Ok(content.replace("\r\n", "\n").replace('\r', "\n"))
}

fn decode_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, FileError> {
    let (pairs, odd_byte) = bytes.as_chunks::<2>();
    let text: Result<String, _> =
        char::decode_utf16(pairs.iter().map(|&pair| unit(pair))).collect();
    text.ok()
        .filter(|_| odd_byte.is_empty())
        .ok_or_else(|| FileError::new("starts as UTF-16 text but is cut short or damaged"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn encodings_and_line_ends_read_the_same() {
        let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| -> Vec<u8> {
            text.encode_utf16().flat_map(unit).collect()
        };
        for bytes in [
            "a\né\n".as_bytes().to_vec(),
            "\u{feff}a\r\né\r\n\u{1a}".as_bytes().to_vec(),
            b"a\r\xe9\r".to_vec(),
            utf16("\u{feff}a\r\né\r\n", u16::to_le_bytes),
            utf16("\u{feff}a\né\n", u16::to_be_bytes),
            utf16("a\né\n", u16::to_le_bytes),
        ] {
            assert_eq!(decode_text(&bytes).unwrap(), "a\né\n");
        }
    }

    #[test]
    fn binary_and_cut_text_are_refused() {
        assert!(decode_text(b"abc\0\0").unwrap_err().cause.contains("not text"));
        assert!(decode_text(b"#\0 a stray byte").unwrap_err().cause.contains("not text"));
        assert!(decode_text(b"\xff\xfea").unwrap_err().cause.contains("cut short"));
    }
}
