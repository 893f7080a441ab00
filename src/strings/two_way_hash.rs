//! Hashes of a range read forwards and backwards, of a fixed or a changing text.
//!
//! A range is a palindrome when its two hashes are equal. They are the hashes of
//! [`RollingHash::new`], so they compare with any others made with it, and have the
//! same small chance of a [collision](super::rolling_hash#collisions).
//!
//! ```
//! use needlework::strings::two_way_hash::{EditableHashes, TwoWayHashes};
//!
//! let fixed = TwoWayHashes::new(b"live evil");
//! assert_eq!(fixed.hash(..4), fixed.reversed_hash(5..));
//!
//! let mut changing = EditableHashes::new(b"lever");
//! assert!(!changing.is_palindrome(..));
//! changing.set(4, b'l');
//! assert!(changing.is_palindrome(..));
//! ```

use std::ops::{Range, RangeBounds};

use super::range::positions;
use super::rolling_hash::{Item, PrefixHashes, RollingHash, multiply_add};

/// Both hashes of any range of a fixed text, in O(1). Its methods panic on a range
/// that does not fit the text.
#[derive(Clone, Debug)]
pub struct TwoWayHashes {
    forwards: PrefixHashes,
    backwards: PrefixHashes,
}

impl TwoWayHashes {
    /// Hashes `items`. Time and space O(n).
    pub fn new<T: Item>(items: &[T]) -> Self {
        let reversed: Vec<T> = items.iter().rev().copied().collect();
        Self {
            forwards: PrefixHashes::new(items),
            backwards: PrefixHashes::new(&reversed),
        }
    }

    /// The hash of `items[range]`.
    pub fn hash(&self, range: impl RangeBounds<usize>) -> u64 {
        self.forwards.hash(range)
    }

    /// The hash of `items[range]` read from right to left.
    pub fn reversed_hash(&self, range: impl RangeBounds<usize>) -> u64 {
        let (range, n) = (self.forwards.span(range), self.forwards.len());
        self.backwards.hash(n - range.end..n - range.start)
    }

    /// Whether the two hashes of `items[range]` are equal.
    pub fn is_palindrome(&self, range: impl RangeBounds<usize>) -> bool {
        let range = self.forwards.span(range);
        self.hash(range.clone()) == self.reversed_hash(range)
    }
}

/// Both hashes of any range of a text whose items can be replaced, each operation
/// in O(log n). Its methods panic on a position or range that does not fit the text.
#[derive(Clone, Debug)]
pub struct EditableHashes {
    /// A segment tree: item `i` is node `n + i`, and node `k` joins `2k` and `2k + 1`.
    nodes: Vec<Piece>,
}

/// What must be known of a piece of text to join it to another.
#[derive(Clone, Copy, Debug)]
struct Piece {
    forwards: u64,
    backwards: u64,
    /// The base to the power of the length.
    weight: u64,
}

impl Piece {
    const EMPTY: Self = Self {
        forwards: 0,
        backwards: 0,
        weight: 1,
    };

    fn of(item: impl Item) -> Self {
        let function = RollingHash::new();
        let digit = function.digit(item);
        Self {
            forwards: digit,
            backwards: digit,
            weight: function.base,
        }
    }

    fn followed_by(self, right: Self) -> Self {
        Self {
            forwards: multiply_add(self.forwards, right.weight, right.forwards),
            backwards: multiply_add(right.backwards, self.weight, self.backwards),
            weight: multiply_add(self.weight, right.weight, 0),
        }
    }
}

impl EditableHashes {
    /// Hashes `items`. Time and space O(n).
    pub fn new<T: Item>(items: &[T]) -> Self {
        let mut nodes = vec![Piece::EMPTY; items.len()];
        nodes.extend(items.iter().map(|&item| Piece::of(item)));
        for node in (1..items.len()).rev() {
            nodes[node] = nodes[2 * node].followed_by(nodes[2 * node + 1]);
        }
        Self { nodes }
    }

    /// Replaces the item at `position`.
    pub fn set(&mut self, position: usize, item: impl Item) {
        let n = self.nodes.len() / 2;
        assert!(position < n, "position out of range");
        let mut node = n + position;
        self.nodes[node] = Piece::of(item);
        while node > 1 {
            node /= 2;
            self.nodes[node] = self.nodes[2 * node].followed_by(self.nodes[2 * node + 1]);
        }
    }

    /// The hash of `items[range]`.
    pub fn hash(&self, range: impl RangeBounds<usize>) -> u64 {
        self.piece(range).forwards
    }

    /// The hash of `items[range]` read from right to left.
    pub fn reversed_hash(&self, range: impl RangeBounds<usize>) -> u64 {
        self.piece(range).backwards
    }

    /// Whether the two hashes of `items[range]` are equal.
    pub fn is_palindrome(&self, range: impl RangeBounds<usize>) -> bool {
        let piece = self.piece(range);
        piece.forwards == piece.backwards
    }

    fn piece(&self, range: impl RangeBounds<usize>) -> Piece {
        let n = self.nodes.len() / 2;
        let Range { start, end } = positions(&self.nodes[n..], range);
        // The range is `left`, then the nodes `low..high` of one level, then `right`.
        let (mut left, mut right) = (Piece::EMPTY, Piece::EMPTY);
        let (mut low, mut high) = (n + start, n + end);
        while low < high {
            // A node whose sibling is outside the range cannot move up with it.
            if low % 2 == 1 {
                left = left.followed_by(self.nodes[low]);
            }
            if high % 2 == 1 {
                right = self.nodes[high - 1].followed_by(right);
            }
            (low, high) = (low.div_ceil(2), high / 2);
        }
        left.followed_by(right)
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::super::testing::{all_strings, is_palindrome, long_text, range_in, seeded};
    use super::*;

    fn check(text: &[u8], editable: &EditableHashes, range: Range<usize>) {
        let (function, piece) = (RollingHash::new(), &text[range.clone()]);
        let reversed: Vec<u8> = piece.iter().rev().copied().collect();
        let expected = (
            function.hash(piece),
            function.hash(&reversed),
            is_palindrome(piece),
        );
        let (fixed, r) = (TwoWayHashes::new(text), || range.clone());
        assert_eq!(
            (
                fixed.hash(r()),
                fixed.reversed_hash(r()),
                fixed.is_palindrome(r())
            ),
            expected
        );
        assert_eq!(
            (
                editable.hash(r()),
                editable.reversed_hash(r()),
                editable.is_palindrome(r())
            ),
            expected
        );
    }

    #[test]
    fn every_range_of_short_texts() {
        for text in all_strings(b"ab", 7) {
            let editable = EditableHashes::new(&text);
            for end in 0..=text.len() {
                (0..=end).for_each(|start| check(&text, &editable, start..end));
            }
        }
    }

    #[test]
    #[should_panic(expected = "out of range")]
    fn a_position_past_the_end_is_refused() {
        EditableHashes::new(b"ab").set(2, b'a');
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn long_texts_under_edits(
            mut text in long_text(300),
            edits in vec(any::<(usize, u8, (usize, usize))>(), 1..8),
        ) {
            text.push(b'a');
            let mut editable = EditableHashes::new(&text);
            for (position, letter, ends) in edits {
                let position = position % text.len();
                text[position] = letter;
                editable.set(position, letter);
                check(&text, &editable, range_in(text.len(), ends));
            }
        }
    }
}
