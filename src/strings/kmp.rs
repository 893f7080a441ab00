//! Borders, periods and Knuth-Morris-Pratt search.
//!
//! A *border* of a sequence is a proper prefix that is also a suffix: `ababa`
//! has the borders `aba` and `a`. After a mismatch, the longest border of the
//! part already matched is still matched, so a search never steps back in the
//! text.
//!
//! ```
//! use needlework::strings::kmp;
//!
//! assert_eq!(kmp::prefix_function(b"ababaa"), [0, 0, 1, 2, 3, 1]);
//! assert_eq!(kmp::find(b"abcaabababaa", b"abab"), Some(4));
//! assert!(kmp::find_all(b"abcaabababaa", b"abab").eq([4, 6]));
//! ```

use std::iter::{once, successors};

use super::stream::{self, Scanner, match_starts};

/// Entry `i` is the length of the longest border of `items[..=i]`: the longest
/// prefix, short of the whole, that is also a suffix.
///
/// Time O(n), with fewer than 2n comparisons.
pub fn prefix_function<T: Eq>(items: &[T]) -> Vec<usize> {
    let mut table = vec![0; items.len()];
    let mut border = 0;
    for i in 1..items.len() {
        // A border that ends at `i` is one that ends at `i - 1`, plus one item.
        border = extend(items, &table, border, &items[i]);
        table[i] = border;
    }
    table
}

/// Given that the last `matched` items read are a prefix of `pattern`, the
/// length of the longest such prefix once `item` is read too.
#[inline]
fn extend<T: Eq>(pattern: &[T], table: &[usize], mut matched: usize, item: &T) -> usize {
    while pattern.get(matched) != Some(item) {
        if matched == 0 {
            return 0;
        }
        // Fall back to the next shorter prefix that also ends here. Each
        // fallback undoes at least one earlier gain, so they total O(n).
        matched = table[matched - 1];
    }
    matched + 1
}

/// Where `pattern` first occurs in `text`. Time O(n + m).
pub fn find<T: Eq>(text: &[T], pattern: &[T]) -> Option<usize> {
    let table = prefix_function(pattern);
    // `text[..end]` ends with the first `matched` items of the pattern.
    let (mut end, mut matched) = (0, 0);
    while matched < pattern.len() {
        // If the text runs out first, `?` returns `None`.
        matched = extend(pattern, &table, matched, text.get(end)?);
        end += 1;
    }
    Some(end - matched)
}

/// Where each occurrence of `pattern` in `text` starts, in order, overlapping
/// ones included. Time O(n + m).
pub fn find_all<'a, T: Eq>(text: &'a [T], pattern: &'a [T]) -> impl Iterator<Item = usize> + 'a {
    let table = prefix_function(pattern);
    let mut matched = 0;
    (0..=text.len()).filter_map(move |end| {
        if end > 0 {
            matched = extend(pattern, &table, matched, &text[end - 1]);
        }
        // `text[..end]` ends with the first `matched` items of the pattern.
        (matched == pattern.len()).then(|| end - matched)
    })
}

/// The lengths of all non-empty borders, longest first. Time O(n).
///
/// ```
/// # use needlework::strings::kmp::borders;
/// assert_eq!(borders(b"abacaba"), [3, 1]);
/// ```
pub fn borders<T: Eq>(items: &[T]) -> Vec<usize> {
    let table = prefix_function(items);
    // The next border is the longest border of this one.
    let shorter = |&len: &usize| len.checked_sub(1).map(|last| table[last]);
    successors(table.last().copied(), shorter)
        .take_while(|&len| len > 0)
        .collect()
}

/// The least `p > 0` with `items[i] == items[i + p]` wherever both exist, or 0
/// for empty input. It need not divide the length. Time O(n).
///
/// ```
/// # use needlework::strings::kmp::smallest_period;
/// assert_eq!(smallest_period(b"abcabcab"), 3);
/// ```
pub fn smallest_period<T: Eq>(items: &[T]) -> usize {
    items.len() - prefix_function(items).last().copied().unwrap_or(0)
}

/// The textbook `next` array: -1, then at `i` the length of the longest border
/// of `pattern[..i]`. Books that count from 1 add one to each entry. Time O(m).
///
/// ```
/// # use needlework::strings::kmp::next;
/// assert_eq!(next(b"ababaa"), [-1, 0, 0, 1, 2, 3]);
/// ```
pub fn next<T: Eq>(pattern: &[T]) -> Vec<isize> {
    let borders = prefix_function(pattern).into_iter().map(|len| len as isize);
    once(-1).chain(borders).take(pattern.len()).collect()
}

/// The textbook `nextval` array: at `i`, the longest border of `pattern[..i]`
/// (the empty one counts) not followed by `pattern[i]`, or -1. Time O(m).
///
/// ```
/// # use needlework::strings::kmp::nextval;
/// assert_eq!(nextval(b"ababaa"), [-1, 0, -1, 0, -1, 3]);
/// ```
pub fn nextval<T: Eq>(pattern: &[T]) -> Vec<isize> {
    let mut table = next(pattern);
    for i in 1..pattern.len() {
        let fallback = table[i] as usize;
        // Falling back to the letter that has just failed would fail again.
        if pattern[fallback] == pattern[i] {
            table[i] = table[fallback];
        }
    }
    table
}

/// A searcher for one pattern in many texts. It takes O(m) time and space to
/// build and O(n) time to search, with at most 2n comparisons, whatever the input.
#[derive(Clone, Debug)]
pub struct Kmp<'p, T> {
    pattern: &'p [T],
    table: Vec<usize>,
}

impl<'p, T: Eq> Kmp<'p, T> {
    /// Prepares to search for `pattern`.
    pub fn new(pattern: &'p [T]) -> Self {
        let table = prefix_function(pattern);
        Self { pattern, table }
    }

    /// Where the first match starts.
    pub fn find(&self, text: &[T]) -> Option<usize> {
        self.find_all(text).next()
    }

    /// Where each match starts, in order, overlapping ones included.
    pub fn find_all<'a>(&'a self, text: &'a [T]) -> impl Iterator<Item = usize> + 'a {
        let mut matched = 0;
        match_starts(text, self.pattern.len(), move |item| {
            matched = extend(self.pattern, &self.table, matched, item);
            matched == self.pattern.len()
        })
    }

    /// Starts a search of a text that arrives piece by piece.
    pub fn stream(&self) -> Stream<'_, T> {
        Stream::new(self, 0)
    }
}

/// A search in progress. It keeps two counters, and reads an item in amortised O(1).
pub type Stream<'a, T> = stream::Stream<'a, Kmp<'a, T>, usize>;

impl<T: Eq> Scanner<usize> for Kmp<'_, T> {
    type Letter = T;

    #[inline]
    fn read(&self, state: &mut usize, item: &T) {
        *state = extend(self.pattern, &self.table, *state, item);
    }

    fn matched(&self, &state: &usize) -> Option<usize> {
        (state == self.pattern.len()).then_some(state)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use rstest::rstest;

    use super::super::testing::{long_text, many_strings, seeded, short_strings};
    use super::*;

    /// Longest first, with the empty border.
    fn borders_by_definition(s: &[u8]) -> impl Iterator<Item = usize> + '_ {
        (0..s.len()).rev().filter(|&len| s.ends_with(&s[..len]))
    }

    #[rstest]
    #[case::five_spellings("ababaa", &[0, 0, 1, 2, 3, 1])]
    #[case::falls_back_to_nothing("aaabbab", &[0, 1, 2, 0, 0, 1, 0])]
    #[case::empty("", &[])]
    fn textbook_prefix_function(#[case] s: &str, #[case] expected: &[usize]) {
        assert_eq!(prefix_function(s.as_bytes()), expected);
    }

    #[rstest]
    #[case::next(next(b"ababaa"), &[-1, 0, 0, 1, 2, 3])]
    #[case::next_ignores_the_last_letter(next(b"aabaabs"), &[-1, 0, 1, 0, 1, 2, 3])]
    #[case::nextval(nextval(b"ababaa"), &[-1, 0, -1, 0, -1, 3])]
    fn textbook_spellings(#[case] table: Vec<isize>, #[case] expected: &[isize]) {
        assert_eq!(table, expected);
    }

    fn check(s: &[u8]) {
        let signed = |border: Option<usize>| border.map_or(-1, |len| len as isize);
        let longest = |end| borders_by_definition(&s[..end]).next();
        let strict = |end| borders_by_definition(&s[..end]).find(|&len| s[len] != s[end]);
        let n = s.len();
        let table: Vec<_> = (1..=n).filter_map(longest).collect();
        assert_eq!(prefix_function(s), table, "{s:?}");
        assert!((0..n).map(longest).map(signed).eq(next(s)), "{s:?}");
        assert!((0..n).map(strict).map(signed).eq(nextval(s)), "{s:?}");

        let expected = borders_by_definition(s).filter(|&len| len > 0);
        assert!(expected.eq(borders(s)), "{s:?}");
        let period = (1..=n).find(|&p| (p..n).all(|i| s[i] == s[i - p]));
        assert_eq!(smallest_period(s), period.unwrap_or(0), "{s:?}");
    }

    #[test]
    fn tables_borders_and_periods_follow_their_definitions() {
        short_strings().for_each(|s| check(&s));
    }

    #[test]
    #[ignore = "slow"]
    fn many_texts() {
        many_strings().for_each(|text| check(&text));
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn long_texts(text in long_text(200)) {
            check(&text);
        }
    }
}
