//! Overlaps: the lengths at which one byte string's end is another's start.
//!
//! KMP finds them a letter at a time. This module slides the pattern along the
//! text as the naive search does, but compares many bytes at once, and after a
//! long match it takes a long step.
//!
//! Suppose that k bytes match and the next does not. If the pattern is to fit after
//! a step of d, then those k bytes must have period d, and the pattern must break
//! that period exactly where the match ended. For d up to k / 2, that means that
//! the pattern starts with a block written twice or more. A pattern has only
//! O(log n) such *repeats*, so a short list replaces KMP's table. If none of them
//! ends at k, the step can be more than k / 2, which pays for the comparison.
//!
//! ```
//! use needlework::strings::overlap::{longest_overlap, shortest_overlap};
//!
//! assert_eq!(longest_overlap(b"banana", b"ananas"), 5);
//! assert_eq!(shortest_overlap(b"banana", b"ananas"), Some(1));
//! ```

use std::convert::TryInto;

use super::search::common_prefix;

/// A start is worth a closer look if this many bytes match, as many as a `u128` holds.
const HEAD: usize = 16;

/// Below this length, [`shortest_overlap`] is quicker trying each length in turn.
const SHORT: usize = 512;

/// The greatest `len` such that `text` ends with `pattern[..len]`.
///
/// Time O(min(n, m)), and space O(log min(n, m)).
pub fn longest_overlap(text: &[u8], pattern: &[u8]) -> usize {
    let limit = text.len().min(pattern.len());
    let (text, pattern) = (&text[text.len() - limit..], &pattern[..limit]);
    let repeats = repeats(pattern);
    let mut window = Window {
        start: 0,
        matched: 0,
    };
    loop {
        window.compare(text, pattern);
        if window.end() == limit {
            return window.matched;
        }
        window.step(text, &repeats);
    }
}

/// The least `len > 0` such that `text` ends with `pattern[..len]`.
///
/// Time O(`len`), or O(min(n, m)) if there is none.
#[inline]
pub fn shortest_overlap(text: &[u8], pattern: &[u8]) -> Option<usize> {
    let limit = text.len().min(pattern.len());
    let mut tried = limit.min(SHORT);
    let mut found = (1..tried + 1).find(|&len| is_overlap(text, pattern, len));
    // Two overlaps within one doubling would imply a shorter one, so in the first
    // doubling that has any, the longest is also the shortest.
    while found.is_none() && tried < limit {
        tried = limit.min(2 * tried);
        found = Some(longest_overlap(text, &pattern[..tried])).filter(|&len| len > 0);
    }
    found
}

/// A look at both ends settles most lengths without a call to compare the slices.
#[inline]
fn is_overlap(text: &[u8], pattern: &[u8], len: usize) -> bool {
    let (end, start) = (&text[text.len() - len..], &pattern[..len]);
    let heads_agree = if len < 8 {
        end[0] == start[0]
    } else {
        end[..8] == start[..8]
    };
    heads_agree && end[len - 1] == start[len - 1] && (len <= 2 || end == start)
}

/// The pattern's first `len` bytes, and no more, have this period. It fits at least twice.
struct Repeat {
    period: usize,
    len: usize,
}

/// The repeats of `pattern`, shortest first, found by sliding it along itself. Each
/// step needs only those that are already known.
fn repeats(pattern: &[u8]) -> Vec<Repeat> {
    let mut repeats = Vec::new();
    let mut window = Window {
        start: 1,
        matched: 0,
    };
    while window.start <= pattern.len() / 2 {
        window.compare(pattern, pattern);
        if window.end() == pattern.len() {
            break;
        }
        if window.matched >= window.start {
            repeats.push(Repeat {
                period: window.start,
                len: window.end(),
            });
        }
        window.step(pattern, &repeats);
    }
    repeats
}

/// The pattern, laid on the text at `start`, agrees with it for `matched` bytes.
struct Window {
    start: usize,
    matched: usize,
}

impl Window {
    fn end(&self) -> usize {
        self.start + self.matched
    }

    /// Passes over hopeless starts, then matches as far as it can.
    #[inline]
    fn compare(&mut self, text: &[u8], pattern: &[u8]) {
        // A repeat with a period below `HEAD` may match fewer bytes than that, so
        // the first starts are never passed over.
        if self.matched == 0 && self.start >= HEAD {
            let head = as_number(&pattern[..HEAD]);
            let windows = text[self.start..].windows(HEAD);
            self.start += windows
                .take_while(|window| as_number(window) != head)
                .count();
        }
        self.matched += common_prefix(&text[self.end()..], &pattern[self.matched..]);
    }

    /// After a mismatch, moves to the next start that could get past it.
    #[inline]
    fn step(&mut self, text: &[u8], repeats: &[Repeat]) {
        let end = self.end();
        match repeats.iter().find(|repeat| repeat.len >= self.matched) {
            // The pattern broke its period here, and the text keeps it. Move by whole
            // periods until the pattern's break is no earlier than the text's.
            Some(&Repeat { period, len })
                if len == self.matched && text[end] == text[end - period] =>
            {
                let further = common_prefix(&text[end..], &text[end - period..]);
                self.start += further.next_multiple_of(period);
                self.matched = end + further - self.start;
            }
            _ => {
                self.start += self.matched / 2 + 1;
                self.matched = 0;
            }
        }
    }
}

/// [`HEAD`] bytes in a form that is compared without a loop or a call.
#[inline]
fn as_number(bytes: &[u8]) -> u128 {
    u128::from_ne_bytes(bytes.try_into().expect("a head has 16 bytes"))
}

#[cfg(test)]
mod tests {
    use itertools::iproduct;
    use proptest::prelude::*;

    use super::super::testing::{all_strings, short_pairs};
    use super::*;
    use crate::testing::seeded;

    fn assert_matches_the_definition(text: &[u8], pattern: &[u8]) {
        let mut all = (1..=pattern.len()).filter(|&len| text.ends_with(&pattern[..len]));
        let (shortest, longest) = (all.clone().next(), all.next_back().unwrap_or(0));
        assert_eq!(
            shortest_overlap(text, pattern),
            shortest,
            "{text:?} {pattern:?}"
        );
        assert_eq!(
            longest_overlap(text, pattern),
            longest,
            "{text:?} {pattern:?}"
        );
    }

    #[test]
    fn short_strings_match_the_definition() {
        for (text, pattern) in short_pairs() {
            assert_matches_the_definition(&text, &pattern);
        }
    }

    #[test]
    fn borders_match_the_definition() {
        for text in all_strings(b"ab", 12).filter(|text| !text.is_empty()) {
            assert_matches_the_definition(&text[1..], &text);
        }
    }

    #[test]
    fn long_periodic_strings_with_defects_match_the_definition() {
        let defects = [0, 1, 16, 511, 512, 688, 1199, 1200];
        for period in [&b"a"[..], b"ab", b"abaababa"] {
            let spoilt = |at: usize| -> Vec<u8> {
                let mut letters = period.repeat(1200 / period.len());
                if let Some(letter) = letters.get_mut(at) {
                    *letter = b'z';
                }
                letters
            };
            for (in_text, in_pattern) in iproduct!(defects, defects) {
                assert_matches_the_definition(&spoilt(in_text), &spoilt(in_pattern));
            }
        }
    }

    proptest! {
        #![proptest_config(seeded())]

        /// The pattern has repeats within repeats, and the text is made of its prefixes.
        #[test]
        fn nested_repeats_match_the_definition(
            layers in prop::collection::vec(("[ab]{1,3}", 1..6_usize), 1..5),
            prefixes in prop::collection::vec(any::<prop::sample::Index>(), 1..8),
        ) {
            let layer = |inner: String, (end, copies): &(String, usize)| (inner + end).repeat(*copies);
            let pattern = layers.iter().fold(String::new(), layer) + &"c".repeat(200);
            let text: String = prefixes.iter().map(|len| &pattern[..len.index(pattern.len() - 199)]).collect();
            assert_matches_the_definition(text.as_bytes(), pattern.as_bytes());
        }
    }
}
