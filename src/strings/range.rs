//! Any kind of range, as `start..end`.

use std::ops::{Bound, Range, RangeBounds};

/// The positions that `items[range]` covers. It panics where that would.
#[inline]
pub fn positions<T>(items: &[T], range: impl RangeBounds<usize>) -> Range<usize> {
    let (from, to) = (range.start_bound().cloned(), range.end_bound().cloned());
    let end = items[(Bound::Unbounded, to)].len();
    end - items[(from, to)].len()..end
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case::half_open(1..3, 1..3)]
    #[case::closed(1..=3, 1..4)]
    #[case::no_start(..=2, 0..3)]
    #[case::no_end(2.., 2..5)]
    #[case::everything(.., 0..5)]
    #[case::empty_at_the_end(5.., 5..5)]
    #[case::open_start((Bound::Excluded(1), Bound::Unbounded), 2..5)]
    fn every_kind(#[case] range: impl RangeBounds<usize>, #[case] expected: Range<usize>) {
        assert_eq!(positions(b"abcde", range), expected);
    }

    #[rstest]
    #[case::ends_too_late(..=5)]
    #[case::starts_too_late(6..)]
    #[case::reversed(Range { start: 3, end: 2 })]
    #[case::would_overflow(..=usize::MAX)]
    #[should_panic]
    fn what_a_slice_refuses(#[case] range: impl RangeBounds<usize>) {
        positions(b"abcde", range);
    }
}
