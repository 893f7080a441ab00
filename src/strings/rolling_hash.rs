//! Polynomial hashes modulo the prime 2^61 - 1.
//!
//! A sequence is read as a number in some base, first item most significant.
//! An item `x >= 0` is the digit `x + 1` and a negative one is `x` itself, so no
//! digit is zero and `[0]` differs from `[0, 0]`. Items beyond 2^59 in size
//! could meet modulo the prime, so those are hashed in pieces.
//!
//! # Collisions
//!
//! Equal sequences have equal hashes. Two different sequences of at most n
//! items are different polynomials, so with the default base, drawn at random
//! once per process, they collide with probability at most (n + 1) / 2^60. The
//! chances add up over all pairs compared, and a set of k hashes compares
//! k^2 / 2 pairs. A fixed base has no such guarantee.
//!
//! ```
//! use needlework::strings::rolling_hash::{PrefixHashes, RollingHash};
//!
//! let banana = PrefixHashes::new(b"banana");
//! assert_eq!(banana.hash(1..4), banana.hash(3..6));
//! assert_eq!(banana.hash(1..4), RollingHash::new().hash(b"ana"));
//! assert_eq!(banana.common_prefix(0, &PrefixHashes::new(b"urban"), 2), 3);
//! ```
//!
//! For bytes and `i32`, [`prefix_hashes`] and [`window_hashes`] give the same
//! hashes with less code behind them.

use std::collections::hash_map::RandomState;
use std::hash::BuildHasher;
use std::ops::{Range, RangeBounds};
use std::sync::OnceLock;

use super::range::positions;

/// The prime 2^61 - 1. Every hash is less than it.
pub const MODULUS: u64 = (1 << 61) - 1;

/// What can be hashed: every integer type, `char` and `bool`.
pub trait Item: Copy {
    /// A number that equal items share and different items do not.
    fn value(self) -> i128;
}

macro_rules! impl_item {
    ($($type:ty)*) => {$(
        impl Item for $type {
            #[inline]
            fn value(self) -> i128 {
                self as i128
            }
        }
    )*};
}

impl_item!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize char bool);

/// `x % MODULUS`, for `x` below twice the modulus.
#[inline]
fn reduce(x: u64) -> u64 {
    // If `x` is small already, the difference wraps round to a huge number.
    x.min(x.wrapping_sub(MODULUS))
}

/// `a - b` modulo the prime.
#[inline]
pub(super) fn subtract(a: u64, b: u64) -> u64 {
    reduce(a + MODULUS - b)
}

/// `a * b + c` modulo the prime.
#[inline]
pub(super) fn multiply_add(a: u64, b: u64, c: u64) -> u64 {
    let wide = u128::from(a) * u128::from(b) + u128::from(c);
    // 2^61 is 1 modulo the prime, so the high bits fold onto the low ones.
    reduce((wide >> 61) as u64 + (wide as u64 & MODULUS))
}

/// A base drawn once per run, so that no input can be prepared to collide.
fn random_base() -> u64 {
    static BASE: OnceLock<u64> = OnceLock::new();
    *BASE.get_or_init(|| RandomState::new().hash_one(0) % MODULUS)
}

/// The digit that stands for a number. None is 0, or `[0]` and `[0, 0]` would
/// have the same hash.
#[inline]
fn small_digit(value: i64) -> u64 {
    if value >= 0 {
        value as u64 + 1
    } else {
        MODULUS - value.unsigned_abs()
    }
}

/// Prepares to hash any substring of some bytes or `i32`. Time and space O(n).
///
/// ```
/// # use needlework::strings::rolling_hash::prefix_hashes;
/// let banana = prefix_hashes(b"banana");
/// assert_eq!(banana.hash(1..=3), banana.hash(3..));
/// ```
pub fn prefix_hashes<T: Copy + Into<i32>>(items: &[T]) -> PrefixHashes {
    let digits = items.iter().map(|&item| small_digit(item.into().into()));
    PrefixHashes::from_digits(digits, random_base())
}

/// The hash of each window of `len` bytes or `i32`, left to right. Time O(n).
///
/// ```
/// # use needlework::strings::rolling_hash::window_hashes;
/// let hashes: Vec<u64> = window_hashes(b"banana", 3).collect();
/// assert!(hashes.len() == 4 && hashes[1] == hashes[3]);
/// ```
pub fn window_hashes<T: Copy + Into<i32>>(
    items: &[T],
    len: usize,
) -> impl Iterator<Item = u64> + '_ {
    let digits = items.iter().map(|&item| small_digit(item.into().into()));
    slide(digits, len, random_base())
}

/// Reads each window of `len` digits as a number in `base`, modulo the prime.
fn slide(
    digits: impl ExactSizeIterator<Item = u64> + Clone,
    len: usize,
    base: u64,
) -> impl Iterator<Item = u64> {
    let mut entering = digits.clone();
    // The first window, and base^len.
    let (mut hash, mut weight) = (0, 1);
    for digit in entering.by_ref().take(len) {
        hash = multiply_add(hash, base, digit);
        weight = multiply_add(weight, base, 0);
    }
    let first = (len <= digits.len()).then_some(hash);
    let later = entering.zip(digits).map(move |(new, old)| {
        // Shift by one place, add the new digit, and take away the old one.
        let change = subtract(new, multiply_add(old, weight, 0));
        hash = multiply_add(hash, base, change);
        hash
    });
    first.into_iter().chain(later)
}

/// `base` to the power `exponent`, modulo the prime. Time O(log `exponent`).
fn power(base: u64, exponent: usize) -> u64 {
    if exponent == 0 {
        return 1;
    }
    let half = power(base, exponent / 2);
    let odd_factor = if exponent % 2 == 1 { base } else { 1 };
    multiply_add(multiply_add(half, half, 0), odd_factor, 0)
}

/// A hash function. Hashes made with the same base compare, whichever
/// sequences they come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RollingHash {
    pub(super) base: u64,
    /// A second base, which joins the pieces of a very large item.
    piece_base: u64,
}

impl Default for RollingHash {
    fn default() -> Self {
        Self::new()
    }
}

impl RollingHash {
    /// The hash function of this process, whose base is random.
    pub fn new() -> Self {
        static SHARED: OnceLock<RollingHash> = OnceLock::new();
        *SHARED.get_or_init(|| Self {
            base: random_base(),
            piece_base: RandomState::new().hash_one(1) % MODULUS,
        })
    }

    /// A hash function that is the same in every run. Anyone who knows the base
    /// can build a collision.
    ///
    /// ```
    /// # use needlework::strings::rolling_hash::RollingHash;
    /// assert_eq!(RollingHash::with_base(10).hash(&[0, 1, 2]), 123);
    /// ```
    pub fn with_base(base: u64) -> Self {
        Self {
            base: base % MODULUS,
            piece_base: (!base).wrapping_mul(0x9e37_79b9_7f4a_7c15) % MODULUS,
        }
    }

    #[inline]
    pub(super) fn digit(self, item: impl Item) -> u64 {
        const LIMIT: i128 = 1 << 59;
        let value = item.value();
        if (-LIMIT..LIMIT).contains(&value) {
            small_digit(value as i64)
        } else {
            // A polynomial in the second base, unlike that of any other item.
            let piece = |shift: u32| (value >> shift) as u64 % (1 << 43) + 1;
            let high = multiply_add(piece(86), self.piece_base, piece(43));
            multiply_add(high, self.piece_base, piece(0))
        }
    }

    /// The hash of `items`, which is 0 if there are none. Time O(n).
    pub fn hash<T: Item>(self, items: &[T]) -> u64 {
        items.iter().fold(0, |hash, &item| self.append(hash, item))
    }

    /// The hash of a sequence with one more item at its end. Time O(1).
    #[inline]
    pub fn append(self, hash: u64, item: impl Item) -> u64 {
        multiply_add(hash, self.base, self.digit(item))
    }

    /// The hash of two sequences joined, from their hashes and the length of
    /// the second. Time O(log `right_len`); see also [`PrefixHashes::concat`].
    ///
    /// ```
    /// # use needlework::strings::rolling_hash::RollingHash;
    /// let h = RollingHash::new();
    /// assert_eq!(h.concat(h.hash(b"need"), h.hash(b"le"), 2), h.hash(b"needle"));
    /// ```
    pub fn concat(self, left: u64, right: u64, right_len: usize) -> u64 {
        multiply_add(left, power(self.base, right_len), right)
    }

    /// The hashes of the `n - len + 1` windows of `len` items, left to right;
    /// none if `len > n`. Time O(n) in all, space O(1).
    ///
    /// ```
    /// # use needlework::strings::rolling_hash::RollingHash;
    /// assert!(RollingHash::with_base(10).windows(&[0, 1, 2, 3], 2).eq([12, 23, 34]));
    /// ```
    pub fn windows<T: Item>(self, items: &[T], len: usize) -> impl Iterator<Item = u64> + '_ {
        let digits = items.iter().map(move |&item| self.digit(item));
        slide(digits, len, self.base)
    }

    /// The prefix hashes of `items` in this base. Time and space O(n).
    pub fn prefixes<T: Item>(self, items: &[T]) -> PrefixHashes {
        PrefixHashes::from_digits(items.iter().map(|&item| self.digit(item)), self.base)
    }
}

/// The hash of every prefix of a sequence, which gives that of any substring.
#[derive(Clone, Debug)]
pub struct PrefixHashes {
    /// Entry `k` is the first `k` digits, read as a number modulo the prime.
    hashes: Vec<u64>,
    /// Entry `k` is base^k.
    powers: Vec<u64>,
}

impl PrefixHashes {
    /// Hashes `items` with the random base of this process; for a fixed one use
    /// [`RollingHash::prefixes`]. Time and space O(n).
    pub fn new<T: Item>(items: &[T]) -> Self {
        RollingHash::new().prefixes(items)
    }

    fn from_digits(digits: impl ExactSizeIterator<Item = u64>, base: u64) -> Self {
        let mut hashes = vec![0; digits.len() + 1];
        let mut powers = vec![1; digits.len() + 2];
        powers[1] = base;
        for (i, digit) in digits.enumerate() {
            hashes[i + 1] = multiply_add(hashes[i], base, digit);
            powers[i + 2] = multiply_add(powers[i + 1], base, 0);
        }
        Self { hashes, powers }
    }

    pub(super) fn span(&self, range: impl RangeBounds<usize>) -> Range<usize> {
        positions(&self.hashes[1..], range)
    }

    fn base(&self) -> u64 {
        self.powers[1]
    }

    /// The length of the sequence.
    pub fn len(&self) -> usize {
        self.hashes.len() - 1
    }

    /// Whether the sequence is empty.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The hash of `items[range]`. Time O(1).
    ///
    /// # Panics
    ///
    /// If the range is reversed or ends past the sequence.
    #[inline]
    pub fn hash(&self, range: impl RangeBounds<usize>) -> u64 {
        let range = positions(&self.hashes[1..], range);
        // As 345 is 12345 - 12 * 1000: take away what comes before the range.
        let weight = self.powers[range.end - range.start];
        let before = multiply_add(self.hashes[range.start], weight, 0);
        subtract(self.hashes[range.end], before)
    }

    /// As [`RollingHash::concat`], but O(1) when `right_len` is at most the
    /// length of this sequence.
    #[inline]
    pub fn concat(&self, left: u64, right: u64, right_len: usize) -> u64 {
        match self.powers.get(right_len) {
            Some(&weight) => multiply_add(left, weight, right),
            None => multiply_add(left, power(self.base(), right_len), right),
        }
    }

    /// The length of the longest common prefix of this sequence from `start`
    /// and `other` (which may be `self`) from `other_start`. Time O(log n).
    ///
    /// # Panics
    ///
    /// If a start is past the end of its sequence, or the bases differ.
    pub fn common_prefix(&self, start: usize, other: &Self, other_start: usize) -> usize {
        assert!(self.base() == other.base(), "the bases differ");
        assert!(
            start <= self.len() && other_start <= other.len(),
            "start out of range"
        );
        // Prefixes of length `low` agree, and none longer than `high` do.
        let mut low = 0;
        let mut high = (self.len() - start).min(other.len() - other_start);
        while low < high {
            let len = (low + high).div_ceil(2);
            if self.hash(start..start + len) == other.hash(other_start..other_start + len) {
                low = len;
            } else {
                high = len - 1;
            }
        }
        low
    }
}

#[cfg(test)]
mod tests;
