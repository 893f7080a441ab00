//! Runs: the stretches of a text that repeat a period at least twice.
//!
//! A text has fewer runs than letters, yet every square `ww` lies in one, so they
//! describe all of its repetitions at once.
//!
//! ```
//! use needlework::strings::runs::runs;
//!
//! let text = "mississippi";
//! let found = runs(text.as_bytes());
//! let pieces: Vec<_> = found.iter().map(|run| (run.period, &text[run.start..run.end])).collect();
//! assert_eq!(pieces, [(1, "ss"), (1, "ss"), (1, "pp"), (3, "ississi")]);
//! ```

/// A range `start..end` at least twice as long as its smallest period, and which
/// cannot grow either way without losing that period.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Run {
    /// The smallest period of the range.
    pub period: usize,
    /// The first position.
    pub start: usize,
    /// One past the last position.
    pub end: usize,
}

/// Every run of `text`, once each, sorted by period and then by start.
///
/// Under the order of the letters or under its reverse, each run has a position
/// whose next smaller suffix is exactly one period on (the runs theorem of Bannai
/// and others). So there are only 2n candidates to extend.
///
/// Time O(n log n), space O(n).
///
/// # Panics
///
/// If `text` has 2<sup>32</sup> letters or more.
pub fn runs<T: Ord>(text: &[T]) -> Vec<Run> {
    assert!(text.len() <= u32::MAX as usize, "the text is too long");
    let mut found = Vec::new();
    for reversed in [false, true] {
        let smaller = next_smaller_suffixes(text, |a, b| (a < b) != reversed);
        for (root, next) in smaller.iter().enumerate() {
            let (period, ahead) = (next.distance as usize, next.shared as usize);
            let end = root + period + ahead;
            // A run that reaches the end of the text shows up under both orders.
            if period == 0 || (reversed && end == text.len()) {
                continue;
            }
            // Only the first root of a run reports it.
            let earlier = root.checked_sub(period).map(|at| smaller[at]);
            if earlier.is_some_and(|e| e.distance == next.distance && e.shared >= e.distance) {
                continue;
            }
            // This scan is shorter than both the Lyndon word at `root` and its left
            // sibling in the Lyndon tree, so all scans add up to O(n log n).
            let mut start = root;
            while start > 0 && text[start - 1] == text[start - 1 + period] {
                start -= 1;
            }
            if end - start >= 2 * period {
                found.push(Run { period, start, end });
            }
        }
    }
    found.sort_unstable_by_key(|run| (run.period as u64) << 32 | run.start as u64);
    found
}

/// The nearest smaller suffix on one side, and the length of the prefix shared
/// with it. A distance of zero means that there is none.
#[derive(Clone, Copy, Default)]
struct Smaller {
    distance: u32,
    shared: u32,
}

/// The next smaller suffix of each suffix in O(n), by Ellert's method: a stack of
/// previous smaller suffixes, with comparisons reused as in the Z algorithm.
fn next_smaller_suffixes<T: Eq>(text: &[T], less: impl Fn(&T, &T) -> bool) -> Vec<Smaller> {
    let mut next = vec![Smaller::default(); text.len()];
    let mut previous = next.clone();
    // The furthest scan so far stopped at `reach`, comparing letters `shift` apart.
    let (mut reach, mut shift) = (0, 0);
    for right in 1..text.len() {
        let (mut left, mut shared) = (right - 1, 0);
        let mut exact = false;
        loop {
            let distance = (right - left) as u32;
            if !exact && right + shared < reach {
                // The same pair was compared `shift` places earlier.
                let mut mirror = next[left - shift];
                if mirror.distance != distance {
                    mirror = previous[right - shift];
                }
                shared = (mirror.shared as usize).min(reach - right);
            }
            if !exact && right + shared >= reach {
                while text.get(right + shared) == Some(&text[left + shared]) {
                    shared += 1;
                }
                (reach, shift) = (right + shared, right - left);
            }
            let pair = Smaller {
                distance,
                shared: shared as u32,
            };
            if right + shared < text.len() && less(&text[left + shared], &text[right + shared]) {
                previous[right] = pair;
                break;
            }
            next[left] = pair;
            let below = previous[left];
            if below.distance == 0 {
                break;
            }
            // If two of three suffixes part sooner than another two, so do the third two.
            exact = pair.shared != below.shared;
            shared = shared.min(below.shared as usize);
            left -= below.distance as usize;
        }
    }
    next
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::super::testing::{all_strings, long_strings, long_text, seeded, short_strings};
    use super::*;

    fn by_definition(text: &[u8]) -> Vec<Run> {
        let mut found = Vec::new();
        for period in 1..=text.len() / 2 {
            let repeats = |at: usize| text.get(at + period) == Some(&text[at]);
            for start in (0..text.len()).filter(|&at| at == 0 || !repeats(at - 1)) {
                let end = (start..).find(|&at| !repeats(at)).unwrap() + period;
                let has_period = |p| text[start..end - p] == text[start + p..end];
                if end - start >= 2 * period && !(1..period).any(has_period) {
                    found.push(Run { period, start, end });
                }
            }
        }
        found
    }

    #[test]
    fn runs_match_the_definition() {
        for text in short_strings().chain(long_strings(100)) {
            assert_eq!(runs(&text), by_definition(&text), "{text:?}");
        }
    }

    #[test]
    #[ignore = "slow"]
    fn runs_match_the_definition_on_longer_strings() {
        let short = all_strings(b"ab", 19).chain(all_strings(b"abc", 12));
        for text in short.chain(long_strings(400)) {
            assert_eq!(runs(&text), by_definition(&text), "{text:?}");
        }
    }

    #[test]
    fn a_million_equal_integers_are_one_run() {
        let (period, start, end) = (1, 0, 1_000_000);
        assert_eq!(runs(&vec![i64::MIN; end]), [Run { period, start, end }]);
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn long_texts(text in long_text(150)) {
            prop_assert_eq!(runs(&text), by_definition(&text));
        }
    }
}
