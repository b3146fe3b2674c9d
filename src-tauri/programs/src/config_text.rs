//! A config's bytes as text, and back again without loss.

use crate::program::Refusal;

const BYTE_ORDER_MARK: &[u8] = b"\xef\xbb\xbf";
/// A byte that is not UTF-8 is carried as this character plus its value, at the far end of the private-use area.
const FIRST_STAND_IN: u32 = 0x10_fe00;

pub(crate) struct ConfigText {
    /// Without the byte order mark.
    pub text: String,
    has_byte_order_mark: bool,
    has_stand_ins: bool,
}

impl ConfigText {
    pub fn decode(bytes: &[u8]) -> Result<ConfigText, Refusal> {
        let has_byte_order_mark = bytes.starts_with(BYTE_ORDER_MARK);
        let bytes = bytes.strip_prefix(BYTE_ORDER_MARK).unwrap_or(bytes);
        if bytes.contains(&0) || bytes.starts_with(b"\xff\xfe") || bytes.starts_with(b"\xfe\xff") {
            return Err(not_utf8());
        }
        if let Ok(text) = str::from_utf8(bytes) {
            return Ok(ConfigText { text: text.to_owned(), has_byte_order_mark, has_stand_ins: false });
        }
        let mut text = String::new();
        for chunk in bytes.utf8_chunks() {
            if chunk.valid().chars().any(|character| byte_behind(character).is_some()) {
                return Err(not_utf8());
            }
            text.push_str(chunk.valid());
            text.extend(chunk.invalid().iter().filter_map(|&byte| char::from_u32(FIRST_STAND_IN + u32::from(byte))));
        }
        Ok(ConfigText { text, has_byte_order_mark, has_stand_ins: true })
    }

    /// The bytes of an edited version of this text.
    pub fn encode(&self, edited: &str) -> Vec<u8> {
        let mut bytes = Vec::new();
        if self.has_byte_order_mark {
            bytes.extend_from_slice(BYTE_ORDER_MARK);
        }
        for character in edited.chars() {
            match byte_behind(character) {
                Some(byte) if self.has_stand_ins => bytes.push(byte),
                _ => bytes.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes()),
            }
        }
        bytes
    }
}

fn byte_behind(character: char) -> Option<u8> {
    u8::try_from(u32::from(character).checked_sub(FIRST_STAND_IN)?).ok()
}

fn not_utf8() -> Refusal {
    Refusal("it is not UTF-8 text".into())
}

/// The hunks of a unified diff, for showing.
pub(crate) fn diff(old: &[u8], new: &[u8]) -> String {
    let readable = |bytes: &[u8]| {
        String::from_utf8_lossy(bytes.strip_prefix(BYTE_ORDER_MARK).unwrap_or(bytes)).replace("\r\n", "\n")
    };
    let old = readable(old);
    let new = readable(new);
    similar::TextDiff::from_lines(&old, &new).unified_diff().context_radius(2).to_string()
}
