//! An index of a text's lines and characters, so that no place has to be counted from the start.

use super::floor_char_boundary;

/// The most bytes that one look-up has to count through.
const BLOCK_BYTES: usize = 1024;

/// A line and a column in characters, both from 0.
#[derive(Clone, Copy)]
pub(super) struct Position {
    pub line: usize,
    pub column: usize,
}

/// Every method takes the text that the index was made from.
#[derive(Debug, Clone)]
pub(super) struct Positions {
    line_starts: Vec<usize>,
    /// How many characters start before each block of bytes.
    chars_before_block: Vec<usize>,
}

impl Positions {
    pub fn new(text: &str) -> Positions {
        let mut line_starts = vec![0];
        line_starts.extend(text.match_indices('\n').map(|(newline, _)| newline + 1));
        let mut chars_before_block = vec![0];
        let mut chars = 0;
        for block in text.as_bytes().chunks(BLOCK_BYTES) {
            chars += count_chars(block);
            chars_before_block.push(chars);
        }
        Positions { line_starts, chars_before_block }
    }

    pub fn position_of(&self, text: &str, offset: usize) -> Position {
        let offset = floor_char_boundary(text, offset);
        let line = self.line_starts.partition_point(|&start| start <= offset) - 1;
        let column = self.chars_before(text, offset) - self.chars_before(text, self.line_starts[line]);
        Position { line, column }
    }

    /// A column past the end of its line gives the end of that line.
    pub fn offset_of(&self, text: &str, position: Position) -> usize {
        let Some(&line_start) = self.line_starts.get(position.line) else { return text.len() };
        let line_end = self.line_starts.get(position.line + 1).map_or(text.len(), |next| next - 1);
        let wanted = self.chars_before(text, line_start) + position.column;
        let block = self.chars_before_block.partition_point(|&chars| chars <= wanted) - 1;
        let mut char_starts = (block * BLOCK_BYTES..line_end).filter(|&offset| text.is_char_boundary(offset));
        char_starts.nth(wanted - self.chars_before_block[block]).unwrap_or(line_end)
    }

    fn chars_before(&self, text: &str, offset: usize) -> usize {
        let block = offset / BLOCK_BYTES;
        self.chars_before_block[block] + count_chars(&text.as_bytes()[block * BLOCK_BYTES..offset])
    }
}

/// Counts the characters that start in these bytes, which may be cut in the middle of one.
fn count_chars(bytes: &[u8]) -> usize {
    let is_continuation = |byte: u8| byte & 0b1100_0000 == 0b1000_0000;
    bytes.iter().filter(|&&byte| !is_continuation(byte)).count()
}
