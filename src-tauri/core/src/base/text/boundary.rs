//! `str` has these two as methods from Rust 1.91 on, which is newer than this crate needs.

/// The last place at or before `index` where the text can be cut.
pub(crate) fn floor_char_boundary(text: &str, index: usize) -> usize {
    (0..=index.min(text.len())).rfind(|&place| text.is_char_boundary(place)).unwrap_or(0)
}

/// The first place at or after `index` where the text can be cut, or its end.
pub(crate) fn ceil_char_boundary(text: &str, index: usize) -> usize {
    (index..text.len()).find(|&place| text.is_char_boundary(place)).unwrap_or(text.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_place_moves_to_the_edge_of_its_character_and_stays_in_the_text() {
        let places = [0, 1, 2, 3, 4, 5, usize::MAX];
        assert_eq!(places.map(|index| floor_char_boundary("a€", index)), [0, 1, 1, 1, 4, 4, 4]);
        assert_eq!(places.map(|index| ceil_char_boundary("a€", index)), [0, 1, 4, 4, 4, 4, 4]);
    }
}
