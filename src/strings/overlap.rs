//! Overlaps: the lengths at which one byte string's end is another's start.
//!
//! KMP finds them a letter at a time, and this module at the speed of
//! [`search`](super::search). An overlap of k to 2k - 1 bytes begins with the
//! pattern's first k, so each doubling of k takes one search.
//!
//! ```
//! use needlework::strings::overlap::{longest_overlap, shortest_overlap};
//!
//! assert_eq!(longest_overlap(b"banana", b"ananas"), 5);
//! assert_eq!(shortest_overlap(b"banana", b"ananas"), Some(1));
//! ```

use super::search::{Searcher, common_prefix};

/// A search repays its set-up only from this length on.
const LONG: usize = 512;

/// The greatest `len` such that `text` ends with `pattern[..len]`.
///
/// Time and space O(min(n, m)).
pub fn longest_overlap(text: &[u8], pattern: &[u8]) -> usize {
    let limit = text.len().min(pattern.len());
    let long = doublings(limit)
        .rev()
        .find_map(|least| search(text, pattern, least));
    let short = || (1..LONG.min(limit + 1)).rfind(|&len| is_overlap(text, pattern, len));
    long.or_else(short).unwrap_or(0)
}

/// The least `len > 0` such that `text` ends with `pattern[..len]`.
///
/// Time and space O(`len`), or O(min(n, m)) if there is none.
#[inline]
pub fn shortest_overlap(text: &[u8], pattern: &[u8]) -> Option<usize> {
    let limit = text.len().min(pattern.len());
    let short = (1..LONG.min(limit + 1)).find(|&len| is_overlap(text, pattern, len));
    // Two overlaps within one doubling would imply a shorter one.
    short.or_else(|| doublings(limit).find_map(|least| search(text, pattern, least)))
}

/// The powers of two from `LONG` to `limit`.
fn doublings(limit: usize) -> impl DoubleEndedIterator<Item = usize> {
    (LONG.ilog2()..usize::BITS - limit.leading_zeros()).map(|bit| 1 << bit)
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

/// The longest overlap in `least..2 * least`. Neither slice is shorter than `least`.
fn search(text: &[u8], pattern: &[u8], least: usize) -> Option<usize> {
    let most = (2 * least - 1).min(text.len()).min(pattern.len());
    let (text, pattern) = (&text[text.len() - most..], &pattern[..most]);
    let searcher = Searcher::new(&pattern[..least]);
    let mut starts = searcher.find_all(text);
    let mut start = starts.next()?;
    // Matches this close are evenly spaced. Only one needs checking: the first
    // from which the text keeps that period no longer than the pattern does.
    if let Some(second) = starts.next() {
        let period = second - start;
        let in_text = common_prefix(&text[start..], &text[second..]);
        let in_pattern = common_prefix(pattern, &pattern[period..]);
        start += in_text.saturating_sub(in_pattern).next_multiple_of(period);
    }
    let len = text.len() - start;
    (len >= least && text[start..] == pattern[..len]).then_some(len)
}

#[cfg(test)]
mod tests {
    use itertools::{Itertools, iproduct};

    use super::super::testing::{all_strings, short_pairs};
    use super::*;

    fn overlaps(text: &[u8], pattern: &[u8]) -> Vec<usize> {
        (1..=pattern.len())
            .filter(|&len| text.ends_with(&pattern[..len]))
            .collect()
    }

    fn assert_matches_the_definition(text: &[u8], pattern: &[u8]) {
        let all = overlaps(text, pattern);
        assert_eq!(
            (
                shortest_overlap(text, pattern),
                longest_overlap(text, pattern)
            ),
            (all.first().copied(), all.last().copied().unwrap_or(0)),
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
    fn the_search_is_right_on_strings_too_short_to_reach_it() {
        for (alphabet, len) in [(&b"ab"[..], 7), (b"ab", 8), (b"abc", 5)] {
            let strings = all_strings(alphabet, len)
                .filter(|s| s.len() == len)
                .collect_vec();
            for (text, pattern, least) in iproduct!(&strings, &strings, len / 2 + 1..=len) {
                let expected = overlaps(text, pattern).pop().filter(|&len| len >= least);
                let found = search(text, pattern, least);
                assert_eq!(found, expected, "{text:?} {pattern:?} {least}");
            }
        }
    }

    #[test]
    fn long_periodic_strings_with_defects_match_the_definition() {
        let defects = [0, 1, 9, 130, 511, 512, 1200, 1201, 1888, 2270, 2399, 2400];
        for period in [&b"a"[..], b"ab", b"aab", b"abaababa"] {
            let spoilt = |at: usize| {
                let letters = period.iter().cycle().take(2400).enumerate();
                letters
                    .map(|(i, &letter)| if i == at { b'z' } else { letter })
                    .collect_vec()
            };
            for (in_text, in_pattern) in iproduct!(defects, defects) {
                assert_matches_the_definition(&spoilt(in_text), &spoilt(in_pattern));
            }
        }
    }
}
