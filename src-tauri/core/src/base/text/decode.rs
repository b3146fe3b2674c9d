//! Encodings and line endings.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::base::diagnostic::{Code, Problem, Report};

/// The text, with `\n` for every kind of line ending.
pub(crate) fn decode(bytes: &[u8], report: &mut Report) -> Result<String, Problem> {
    let (text, encoding) = transcode(bytes);
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\u{1a}']);
    if text.contains('\0') {
        return Err(Problem::error(Code::NotATheme, format!("this is {}, not text", binary_kind(bytes)))
            .help("use the text file itself; unpack an archive, or save a document as plain text"));
    }
    let text = if text.contains('\r') {
        text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n")
    } else {
        text.into()
    };
    if encoding != UTF_8.name() {
        // A code page is a guess, so point at the first character that depends on it.
        let guessed = text.find(|c: char| !c.is_ascii()).filter(|_| encoding == WINDOWS_1252.name()).unwrap_or(0);
        let warning = Problem::warning(Code::Encoding, format!("the file is not UTF-8, and was read as {encoding}"));
        report.push(warning.at(guessed..guessed).help("save it as UTF-8"));
    }
    Ok(text)
}

fn transcode(bytes: &[u8]) -> (Cow<'_, str>, &'static str) {
    let utf32 = |read: fn([u8; 4]) -> u32| {
        let units = bytes.as_chunks().0.iter().map(|unit| char::from_u32(read(*unit)).unwrap_or('\0'));
        (Cow::Owned(units.collect()), "UTF-32")
    };
    let (encoding, body) = match (bytes, Encoding::for_bom(bytes)) {
        ([0xff, 0xfe, 0, 0, ..] | [1..=0x7f, 0, 0, 0, ..], _) => return utf32(u32::from_le_bytes),
        ([0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=0x7f, ..], _) => return utf32(u32::from_be_bytes),
        (_, Some((encoding, mark))) => (encoding, &bytes[mark..]),
        // Without a mark, UTF-16 shows in the zero half of its first character, which is ASCII in every format.
        ([1..=0x7f, 0, ..], _) => (UTF_16LE, bytes),
        ([0, 1..=0x7f, ..], _) => (UTF_16BE, bytes),
        _ => (UTF_8, bytes),
    };
    let (text, malformed) = encoding.decode_without_bom_handling(body);
    if malformed && encoding == UTF_8 {
        return (legacy(body), WINDOWS_1252.name());
    }
    (text, encoding.name())
}

/// A UTF-8 file that an old editor added a few bytes to keeps the characters that were right.
fn legacy(bytes: &[u8]) -> Cow<'_, str> {
    let decode = |bytes| WINDOWS_1252.decode_without_bom_handling(bytes).0;
    let valid: usize = bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count()).sum();
    if valid < bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count() {
        return decode(bytes);
    }
    bytes.utf8_chunks().flat_map(|chunk| [chunk.valid().into(), decode(chunk.invalid())]).collect::<String>().into()
}

fn binary_kind(bytes: &[u8]) -> &'static str {
    match bytes {
        [b'P', b'K', 3, 4, ..] => "a zip archive or an office document",
        [0x1f, 0x8b, ..] => "a gzip archive",
        [0x89, b'P', b'N', b'G', ..] | [0xff, 0xd8, 0xff, ..] => "an image",
        _ => "a binary file",
    }
}
