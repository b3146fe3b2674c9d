//! Finds the word that was probably meant, without comparing what was typed with every word.
//!
//! Sorted words share their beginnings, so one beginning that is too far off rules out all the words that have it.
//! At least one half of a misspelt word has at most half of its mistakes. The words are therefore searched from the
//! front and from the back, each time with few mistakes allowed in the half that comes first.

use std::collections::BTreeSet;

use crate::base::names;

/// Stands for more edits than are allowed.
const TOO_FAR: usize = usize::MAX / 2;

type Letters = Vec<char>;

/// Look-up keys, as [`names::key`] makes them.
pub(super) struct Dictionary {
    forward: Vec<Letters>,
    /// Each word spelt backward.
    backward: Vec<Letters>,
    longest: usize,
}

impl Dictionary {
    pub fn new<'a>(words: impl Iterator<Item = &'a str>) -> Dictionary {
        let mut forward: Vec<Letters> = words.map(|word| word.chars().collect()).collect();
        let mut backward: Vec<Letters> = forward.iter().map(|word| reversed(word)).collect();
        forward.sort_unstable();
        backward.sort_unstable();
        let longest = forward.iter().map(Vec::len).max().unwrap_or(0);
        Dictionary { forward, backward, longest }
    }

    /// The word that [`names::closest`] would choose from all the words in alphabetical order.
    pub fn closest(&self, typed: &str) -> Option<String> {
        let key = names::key(typed);
        let letters: Letters = key.chars().collect();
        let most_edits = names::edits_in_a_misspelling(&key);
        if letters.len() > self.longest + most_edits {
            return None;
        }
        for edits in 1..=most_edits {
            let candidates = self.words_within(&letters, edits);
            if let Some(word) = names::closest(typed, candidates.iter().map(String::as_str)) {
                return Some(word.to_owned());
            }
        }
        None
    }

    fn words_within(&self, typed: &[char], edits: usize) -> BTreeSet<String> {
        let first_half = typed.len() / 2;
        // The middle letter is in neither half, as a swap of two letters may cross it.
        let second_half = typed.len().saturating_sub(first_half + 1);
        let from_front = Search { typed, edits, strict_letters: first_half };
        let from_back = Search { typed: &reversed(typed), edits, strict_letters: second_half };

        let mut words = BTreeSet::new();
        for word in from_front.matches_in(&self.forward) {
            words.insert(word.iter().collect());
        }
        for word in from_back.matches_in(&self.backward) {
            words.insert(word.iter().rev().collect());
        }
        words
    }
}

fn reversed(word: &[char]) -> Letters {
    word.iter().rev().copied().collect()
}

struct Search<'a> {
    typed: &'a [char],
    edits: usize,
    /// Until this many typed letters are passed, only half of the edits are allowed.
    strict_letters: usize,
}

impl Search<'_> {
    fn matches_in<'w>(&self, sorted_words: &'w [Letters]) -> Vec<&'w Letters> {
        let mut matches = Vec::new();
        // `rows[a][b]` is the number of edits between the first `a` letters of a word and the first `b` typed ones.
        let mut rows = vec![self.first_row()];
        let mut previous: &[char] = &[];
        let mut rest = sorted_words;
        while let Some(word) = rest.first() {
            let shared_letters = word.iter().zip(previous).take_while(|(a, b)| a == b).count();
            rows.truncate(shared_letters + 1);
            previous = word;

            if let Some(beginning) = self.add_rows(&mut rows, word) {
                rest = &rest[self.count_ruled_out(rest, beginning, &rows)..];
                continue;
            }
            if rows[word.len()][self.typed.len()] != TOO_FAR {
                matches.push(word);
            }
            rest = &rest[1..];
        }
        matches
    }

    /// Adds a row for each remaining letter. If a beginning of the word is too far off, it stops and returns that.
    fn add_rows<'w>(&self, rows: &mut Vec<Vec<usize>>, word: &'w [char]) -> Option<&'w [char]> {
        for length in rows.len()..=word.len() {
            let beginning = &word[..length];
            let row = self.next_row(rows, beginning);
            if row.iter().all(|&edits| edits == TOO_FAR) {
                return Some(beginning);
            }
            rows.push(row);
        }
        None
    }

    /// How many words can be skipped because the last letter of `beginning` was one edit too many. In its place, only
    /// a letter that was typed near there can do better.
    fn count_ruled_out(&self, sorted_words: &[Letters], beginning: &[char], rows: &[Vec<usize>]) -> usize {
        let last = beginning.len() - 1;
        let stem = &beginning[..last];
        let last_two_rows = &rows[last.saturating_sub(1)..];
        let mut next_letter = char::MAX;
        for (column, &letter) in self.typed.iter().enumerate() {
            if letter > beginning[last] && last_two_rows.iter().any(|row| row[column] != TOO_FAR) {
                next_letter = next_letter.min(letter);
            }
        }
        sorted_words.partition_point(|word| word.starts_with(stem) && word[last] < next_letter)
    }

    fn first_row(&self) -> Vec<usize> {
        let mut row = vec![0];
        for column in 1..=self.typed.len() {
            row.push(self.limited(row[column - 1] + 1, column));
        }
        row
    }

    fn next_row(&self, rows: &[Vec<usize>], word: &[char]) -> Vec<usize> {
        let typed = self.typed;
        let last = word.len() - 1;
        let above = &rows[last];
        let mut row = Vec::with_capacity(above.len());
        row.push(self.limited(above[0] + 1, 0));
        for column in 1..=typed.len() {
            let by_replacing = above[column - 1] + usize::from(word[last] != typed[column - 1]);
            let by_adding = above[column] + 1;
            let by_dropping = row[column - 1] + 1;
            let mut edits = by_replacing.min(by_adding).min(by_dropping);
            if last > 0 && column > 1 && word[last] == typed[column - 2] && word[last - 1] == typed[column - 1] {
                let by_swapping = rows[last - 1][column - 2] + 1;
                edits = edits.min(by_swapping);
            }
            row.push(self.limited(edits, column));
        }
        row
    }

    fn limited(&self, edits: usize, column: usize) -> usize {
        let allowed = if column < self.strict_letters { self.edits / 2 } else { self.edits };
        if edits <= allowed { edits } else { TOO_FAR }
    }
}
