//! The Burrows-Wheeler transform and its inverse.
//!
//! End the text with a marker smaller than any letter, sort its rotations, and read
//! their last letters. Letters that come before similar text end up side by side,
//! which is why compressors use it, and yet nothing is lost.
//!
//! No value is reserved for the marker. It is left out, and its place is given
//! instead: `annb$aa` is `annbaa` and 4.
//!
//! ```
//! use needlework::strings::burrows_wheeler::{inverse, transform};
//!
//! assert_eq!(transform(b"banana"), (b"annbaa".to_vec(), 4));
//! assert_eq!(inverse(b"annbaa", 4), Some(b"banana".to_vec()));
//! assert_eq!(inverse(b"annbaa", 2), None);
//! ```

use std::hash::Hash;

use super::suffix_array::suffix_array;

/// The last letters of the sorted rotations, and the place of the marker among
/// them. It costs one [`suffix_array`].
pub fn transform<T: Copy + Ord + Hash>(text: &[T]) -> (Vec<T>, usize) {
    // The rotations sort as the suffixes do, with the empty suffix first.
    let starts = std::iter::once(text.len()).chain(suffix_array(text));
    let (mut last, mut marker) = (Vec::with_capacity(text.len()), 0);
    for start in starts {
        match start {
            0 => marker = last.len(),
            _ => last.push(text[start - 1]),
        }
    }
    (last, marker)
}

/// The text whose [`transform`] is `last` and `marker`, if there is one.
/// Time O(n log n), space O(n).
pub fn inverse<T: Copy + Ord>(last: &[T], marker: usize) -> Option<Vec<T>> {
    if marker > last.len() {
        return None;
    }
    // Sorting the last letters gives the first letters of the rows after row 0,
    // which starts with the marker. Equal letters keep their order, because in
    // both columns the text that follows them decides it.
    let mut sorted: Vec<usize> = (0..last.len()).collect();
    sorted.sort_by_key(|&at| last[at]);
    // The row that ends with the marker is the text. Move its first letter to the
    // end, n times. Coming to row 0 any sooner means that no text fits.
    let mut text = Vec::with_capacity(last.len());
    let mut row = marker;
    for _ in last {
        let at = sorted[row.checked_sub(1)?];
        text.push(last[at]);
        row = if at < marker { at } else { at + 1 };
    }
    Some(text)
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use itertools::Itertools;
    use proptest::prelude::*;

    use super::super::testing::{all_strings, long_text, seeded};
    use super::*;

    fn by_sorting_rotations(text: &[u8]) -> (Vec<u8>, usize) {
        let marked = text.iter().copied().map(Some).chain([None]).collect_vec();
        let rotations = (0..marked.len()).map(|at| [&marked[at..], &marked[..at]].concat());
        let last = rotations.sorted().map(|row| row[text.len()]).collect_vec();
        let marker = last.iter().position(Option::is_none).unwrap();
        (last.into_iter().flatten().collect(), marker)
    }

    #[test]
    fn exactly_the_transforms_have_an_inverse() {
        let texts: HashMap<_, _> = all_strings(b"abc", 6)
            .map(|text| (by_sorting_rotations(&text), text))
            .collect();
        for (expected, text) in &texts {
            assert_eq!(transform(text), *expected);
            for marker in 0..=text.len() + 1 {
                assert_eq!(
                    inverse(text, marker).as_ref(),
                    texts.get(&(text.clone(), marker))
                );
            }
        }
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn long_texts_go_there_and_back(text in long_text(200)) {
            let (last, marker) = by_sorting_rotations(&text);
            prop_assert_eq!(&inverse(&last, marker), &Some(text.clone()));
            prop_assert_eq!(transform(&text), (last, marker));
        }
    }
}
