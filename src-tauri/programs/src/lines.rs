//! Edits of line-based text that keep its line ends, and that can be taken back byte for byte.

/// One line of a text.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Line<'a> {
    /// From 1.
    pub number: usize,
    /// The offset of its first byte.
    pub start: usize,
    /// Without the line end.
    pub text: &'a str,
    /// `\n`, `\r\n`, or nothing for a last line that has none.
    pub ending: &'a str,
}

impl Line<'_> {
    /// The offset at which the next line starts.
    pub fn end(&self) -> usize {
        self.start + self.text.len() + self.ending.len()
    }
}

pub(crate) fn split(text: &str) -> Vec<Line<'_>> {
    let mut lines = Vec::new();
    let mut start = 0;
    for whole in text.split_inclusive('\n') {
        let content = without_line_end(whole);
        lines.push(Line { number: lines.len() + 1, start, text: content, ending: &whole[content.len()..] });
        start += whole.len();
    }
    lines
}

fn without_line_end(text: &str) -> &str {
    text.strip_suffix("\r\n").or_else(|| text.strip_suffix('\n')).unwrap_or(text)
}

/// The line end of the text's first line.
pub(crate) fn line_end(text: &str) -> &'static str {
    match text.split_once('\n') {
        Some((first, _)) if first.ends_with('\r') => "\r\n",
        _ => "\n",
    }
}

/// The number of the line that has the byte at `offset`, from 1.
pub(crate) fn number_at(text: &str, offset: usize) -> usize {
    text.bytes().take(offset).filter(|byte| *byte == b'\n').count() + 1
}

/// The text with `added`, one line or several joined by `\n`, at its end. A text without a last line end stays so.
pub(crate) fn append(text: &str, added: &str) -> String {
    insert(text, text.len(), added)
}

/// Like [`append`], at `offset`, which is the start of a line or the end of the text.
pub(crate) fn insert(text: &str, offset: usize, added: &str) -> String {
    let ending = line_end(text);
    let added = added.replace('\n', ending);
    let (before, after) = text.split_at(offset);
    if before.is_empty() || before.ends_with('\n') {
        format!("{before}{added}{ending}{after}")
    } else {
        format!("{before}{ending}{added}{after}")
    }
}

/// `edited`, with a line end after its last line if that was added to `original`. Otherwise the user's next
/// `echo … >>` would run on from Redye's line, and spoil both.
pub(crate) fn with_added_line_ended(original: &str, edited: String) -> String {
    let has_added_last_line =
        edited.lines().count() > original.lines().count() && edited.lines().last() != original.lines().last();
    if has_added_last_line && !edited.ends_with('\n') { edited + line_end(original) } else { edited }
}

/// The text without the lines that `is_removed` picks. It undoes [`append`] and [`insert`].
pub(crate) fn remove(text: &str, mut is_removed: impl FnMut(&Line<'_>) -> bool) -> String {
    let mut kept = String::with_capacity(text.len());
    for line in split(text) {
        if !is_removed(&line) {
            kept.push_str(&text[line.start..line.end()]);
        } else if line.ending.is_empty() {
            kept.truncate(without_line_end(&kept).len());
        }
    }
    kept
}

/// The text with other content in each line for which `replacement` gives some.
pub(crate) fn replace(text: &str, mut replacement: impl FnMut(&Line<'_>) -> Option<String>) -> String {
    let mut replaced = String::with_capacity(text.len());
    for line in split(text) {
        match replacement(&line) {
            Some(content) => replaced.push_str(&content),
            None => replaced.push_str(line.text),
        }
        replaced.push_str(line.ending);
    }
    replaced
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn added_lines_take_the_line_ends_of_the_text() {
        assert_eq!(append("", "x"), "x\n");
        assert_eq!(append("a\r\n", "x\ny"), "a\r\nx\r\ny\r\n");
        assert_eq!(append("a\nb", "x"), "a\nb\nx");
        assert_eq!(insert("a\nb", 2, "x"), "a\nx\nb");
    }

    #[test]
    fn only_an_added_last_line_is_given_a_line_end() {
        assert_eq!(with_added_line_ended("a\r\nb", append("a\r\nb", "x")), "a\r\nb\r\nx\r\n");
        assert_eq!(with_added_line_ended("a\nb", insert("a\nb", 0, "x")), "x\na\nb");
        assert_eq!(with_added_line_ended("a = 1", "a = 2".into()), "a = 2");
    }

    #[test]
    fn removing_added_lines_gives_back_every_byte() {
        for text in ["", "\n", "a", "a\n", "a\r\nb", "a\r\nb\n\n", "a\nb\r\n"] {
            let mut offsets: Vec<usize> = split(text).iter().map(|line| line.start).collect();
            offsets.push(text.len());
            for offset in offsets {
                assert_eq!(remove(&insert(text, offset, "x\nx"), |line| line.text == "x"), text);
            }
        }
    }

    #[test]
    fn replacing_keeps_each_line_end() {
        let replaced = replace("a\r\nb\nc", |line| (line.number != 2).then(|| line.text.to_uppercase()));
        assert_eq!(replaced, "A\r\nb\nC");
        assert_eq!(number_at("a\nb\nc", 2), 2);
    }
}
