//! The longest common substring of two texts, or of many.
//!
//! Both functions build the suffix automaton of the shortest text and run the
//! others through it. Expected time is linear in the total length, and space in
//! the length of the shortest text.
//!
//! ```
//! use needlework::strings::common_substring::{longest_common_substring, longest_common_to_all};
//!
//! assert_eq!(longest_common_substring(b"thread", b"already"), (2..6, 2..6));
//! assert_eq!(longest_common_to_all(&["thread", "already", "bead"]), b"ead");
//! ```

use std::hash::Hash;
use std::ops::Range;

use super::suffix_automaton::{ROOT, SuffixAutomaton};

/// A longest substring of both `a` and `b`, as its range in each. With no letter
/// in common, both ranges are `0..0`.
///
/// Of several, this is the first in the longer text (in `a`, at equal lengths).
pub fn longest_common_substring<T: Copy + Eq + Hash>(
    a: &[T],
    b: &[T],
) -> (Range<usize>, Range<usize>) {
    if a.len() < b.len() {
        let (in_b, in_a) = longest_common_substring(b, a);
        return (in_a, in_b);
    }
    let automaton = SuffixAutomaton::new(b);
    let (mut best_state, mut best, mut end_in_a) = (ROOT, 0, 0);
    for (at, (state, length)) in automaton.longest_matches(a).enumerate() {
        if length > best {
            (best_state, best, end_in_a) = (state, length, at + 1);
        }
    }
    let end_in_b = automaton.first_end(best_state);
    (end_in_a - best..end_in_a, end_in_b - best..end_in_b)
}

/// A longest substring of all the `texts`; empty if there are none.
pub fn longest_common_to_all<T: Copy + Eq + Hash, S: AsRef<[T]>>(texts: &[S]) -> &[T] {
    let lengths = |&at: &usize| texts[at].as_ref().len();
    let Some(shortest) = (0..texts.len()).min_by_key(lengths) else {
        return &[];
    };
    let automaton = SuffixAutomaton::new(texts[shortest].as_ref());
    let states = 0..automaton.state_count();
    // For each state, the longest of its strings found in every text so far, and
    // in the current one. Zero means none.
    let mut common: Vec<usize> = states
        .clone()
        .map(|state| automaton.length(state))
        .collect();
    let mut found = vec![0; common.len()];
    for text in texts[..shortest].iter().chain(&texts[shortest + 1..]) {
        for (mut state, mut length) in automaton.longest_matches(text.as_ref()) {
            // A match brings all of its suffixes. The climb stops at a state
            // reached before, whose links are done already.
            while found[state] < length {
                found[state] = length;
                state = automaton.link(state).unwrap_or(ROOT);
                length = automaton.length(state);
            }
        }
        for (common, found) in common.iter_mut().zip(&mut found) {
            *common = std::mem::take(found).min(*common);
        }
    }
    let best = states.max_by_key(|&state| common[state]).unwrap_or(ROOT);
    let end = automaton.first_end(best);
    &texts[shortest].as_ref()[end - common[best]..end]
}

#[cfg(test)]
mod tests {
    use itertools::{Itertools, iproduct};

    use super::super::suffix_array::samples::long_strings;
    use super::super::testing::{all_strings, short_pairs};
    use super::*;

    fn in_all(texts: &[&[u8]], piece: &[u8]) -> bool {
        let holds = |text: &&[u8]| (0..=text.len()).any(|at| text[at..].starts_with(piece));
        texts.iter().all(holds)
    }

    /// The first of the longest ranges of `texts[0]` that occur in all the texts.
    fn by_definition(texts: &[&[u8]]) -> Range<usize> {
        let first_of = |length| {
            let start = texts[0]
                .windows(length)
                .position(|piece| in_all(texts, piece))?;
            Some(start..start + length)
        };
        (1..).map_while(first_of).last().unwrap_or(0..0)
    }

    #[test]
    fn two_texts_match_the_definition() {
        for (a, b) in short_pairs().chain(long_strings(80).tuple_windows()) {
            let (in_a, in_b) = longest_common_substring(&a, &b);
            assert_eq!(a[in_a.clone()], b[in_b.clone()]);
            if a.len() >= b.len() {
                assert_eq!(in_a, by_definition(&[&a, &b]));
            } else {
                assert_eq!(in_b, by_definition(&[&b, &a]));
            }
            assert!(!in_a.is_empty() || (in_a, in_b) == (0..0, 0..0));
        }
    }

    #[test]
    fn three_texts_match_the_definition() {
        let triples = |s: Vec<Vec<u8>>| iproduct!(s.clone(), s.clone(), s);
        let binary = triples(all_strings(b"ab", 4).collect());
        let ternary = triples(all_strings(b"abc", 2).collect());
        for (a, b, c) in binary
            .chain(ternary)
            .chain(long_strings(80).tuple_windows())
        {
            let texts = [&a[..], &b, &c];
            let piece = longest_common_to_all(&texts);
            assert!(in_all(&texts, piece), "{texts:?}");
            assert_eq!(piece.len(), by_definition(&texts).len(), "{texts:?}");
        }
    }

    #[test]
    fn no_texts_and_one_text() {
        assert_eq!(longest_common_to_all::<u8, &str>(&[]), b"");
        assert_eq!(longest_common_to_all(&[[-5, i64::MAX]]), [-5, i64::MAX]);
    }
}
