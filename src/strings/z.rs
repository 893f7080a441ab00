//! The Z function: how far each suffix agrees with the start.
//!
//! The *Z box* is the match with a prefix that reaches furthest right. Inside it
//! the text repeats that prefix, so earlier answers can be copied, and only
//! items past the box are ever matched afresh.
//!
//! ```
//! use needlework::strings::z::{match_lengths, z_function};
//!
//! assert_eq!(z_function(b"aabaab"), [6, 1, 0, 3, 1, 0]);
//! assert_eq!(match_lengths(b"abaabc", b"abc"), [2, 0, 1, 3, 0, 0]);
//! ```

use std::convert::TryFrom;
use std::ops::Range;

/// Entry `i` is the length of the longest common prefix of `items` and
/// `items[i..]`, so `z[0] = n`.
///
/// Time O(n), with fewer than 2n comparisons.
pub fn z_function<T: Eq>(items: &[T]) -> Vec<usize> {
    let mut z = vec![0; items.len()];
    // The match with a prefix that reaches furthest right so far.
    let mut z_box = 0..0;
    for i in 1..items.len() {
        z[i] = match_length(items, items, &z, &mut z_box, i);
    }
    if let Some(whole) = z.first_mut() {
        *whole = items.len();
    }
    z
}

/// [`z_function`], tuned for bytes: a match of fewer than eight is measured by
/// one comparison of words, with no branch to mispredict. Time O(n).
///
/// ```
/// # use needlework::strings::z::z_function_of_bytes;
/// assert_eq!(z_function_of_bytes(b"aabaab"), [6, 1, 0, 3, 1, 0]);
/// ```
pub fn z_function_of_bytes(bytes: &[u8]) -> Vec<usize> {
    let word = |i: usize| {
        let eight = <[u8; 8]>::try_from(bytes.get(i..i + 8)?);
        eight.ok().map(u64::from_le_bytes)
    };
    let Some(head) = word(0) else {
        return z_function(bytes);
    };
    let mut z = vec![bytes.len(); bytes.len()];
    let mut z_box = 0..0;
    for i in 1..bytes.len() {
        z[i] = match word(i) {
            Some(word) if word != head => (word ^ head).trailing_zeros() as usize / 8,
            _ => match_length(bytes, bytes, &z, &mut z_box, i),
        };
    }
    z
}

/// Entry `i` is the length of the longest common prefix of `text[i..]` and
/// `pattern`, for each `i < n`. The pattern occurs where that is its length.
///
/// Time O(n + m), and no separator is needed.
pub fn match_lengths<T: Eq>(text: &[T], pattern: &[T]) -> Vec<usize> {
    let z = z_function(pattern);
    let mut z_box = 0..0;
    (0..text.len())
        .map(|i| match_length(text, pattern, &z, &mut z_box, i))
        .collect()
}

/// How far `text[i..]` agrees with `pattern`, given that `text[z_box]` is a
/// prefix of the pattern. Moves the box if it has to read past it.
#[inline]
fn match_length<T: Eq>(
    text: &[T],
    pattern: &[T],
    z: &[usize],
    z_box: &mut Range<usize>,
    i: usize,
) -> usize {
    let mut len = 0;
    if i < z_box.end {
        // The box repeats the prefix, where this position was already measured.
        let copied = z[i - z_box.start];
        len = z_box.end - i;
        // A shorter copy ends inside the box. A longer one ends at its edge,
        // since the box stopped where the text differs from the prefix.
        if copied != len {
            return copied.min(len);
        }
    }
    // Nothing is known past the box. Each match here moves its edge right, so
    // these steps total O(n).
    while i + len < text.len() && len < pattern.len() && text[i + len] == pattern[len] {
        len += 1;
    }
    *z_box = i..i + len;
    len
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::super::testing::{common_prefix, long_pair, seeded, short_pairs, short_strings};
    use super::*;

    fn by_definition(text: &[u8], pattern: &[u8]) -> Vec<usize> {
        (0..text.len())
            .map(|i| common_prefix(&text[i..], pattern))
            .collect()
    }

    #[test]
    fn z_function_follows_its_definition() {
        for s in short_strings() {
            assert_eq!(z_function(&s), by_definition(&s, &s), "{s:?}");
        }
    }

    #[test]
    fn the_byte_version_follows_it_for_matches_shorter_and_longer_than_a_word() {
        for s in short_strings().flat_map(|s| [s.repeat(3), [&s[..], b"c", &s].concat(), s]) {
            assert_eq!(z_function_of_bytes(&s), by_definition(&s, &s), "{s:?}");
        }
    }

    #[test]
    fn match_lengths_follow_their_definition() {
        for (text, pattern) in short_pairs() {
            assert_eq!(
                match_lengths(&text, &pattern),
                by_definition(&text, &pattern)
            );
        }
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn long_texts((text, pattern) in long_pair(300)) {
            let z = by_definition(&text, &text);
            prop_assert_eq!(&z_function(&text), &z);
            prop_assert_eq!(&z_function_of_bytes(&text), &z);
            prop_assert_eq!(match_lengths(&text, &pattern), by_definition(&text, &pattern));
        }
    }
}
