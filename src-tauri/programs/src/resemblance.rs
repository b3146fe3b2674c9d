//! Tells Redye's own files from the user's, where no record does.

use std::collections::HashSet;

/// Whether `found` is what Redye writes, for any theme: it has nearly all the words of `sample`, colours aside.
pub(crate) fn resembles(found: &[u8], sample: &str) -> bool {
    let found = String::from_utf8_lossy(found).to_lowercase();
    let sample = sample.to_lowercase();
    if sample.contains("redye") && !found.contains("redye") {
        return false;
    }
    let expected = words(&sample);
    let shared = expected.intersection(&words(&found)).count();
    shared * 4 >= expected.len() * 3
}

fn words(text: &str) -> HashSet<&str> {
    let is_color = |word: &str| word.len() >= 6 && word.chars().all(|digit| digit.is_ascii_hexdigit());
    let all = text.split(|character: char| !character.is_alphanumeric() && !"-_".contains(character));
    all.filter(|word| !word.is_empty() && !is_color(word)).collect()
}
