//! How a problem turns two sequences with one hash into an input.

use super::value::Value;

/// What kind of colliding pair a problem's input has room for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Room {
    /// The symbols of a pair lie in `0..=spread`.
    pub spread: u32,
    /// The greatest length of each of the two sequences.
    pub max_len: usize,
    /// Whether the pair must fool a palindrome test: `a` followed by `b`
    /// reversed then has the same hash as its own reversal.
    pub mirrored: bool,
}

impl Room {
    /// Room for two sequences of at most `max_len` symbols from `0..=spread`.
    pub const fn symbols(spread: u32, max_len: usize) -> Self {
        Self {
            spread,
            max_len,
            mirrored: false,
        }
    }

    /// Room for two strings of at most `max_len` letters from `a-z`.
    pub const fn letters(max_len: usize) -> Self {
        Self::symbols(25, max_len)
    }

    /// The same room, for a pair that fools a palindrome test.
    pub const fn mirrored(self) -> Self {
        Self {
            mirrored: true,
            ..self
        }
    }
}

/// Two different sequences of one length that an attempt may take for equal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pair {
    /// The first sequence.
    pub a: Vec<i32>,
    /// The second sequence.
    pub b: Vec<i32>,
}

impl Pair {
    /// The two sequences as strings, with 0 as `a`.
    pub fn letters(&self) -> (String, String) {
        self.spelled("abcdefghijklmnopqrstuvwxyz")
    }

    /// The two sequences as strings, with symbol `i` as letter `i` of `alphabet`.
    pub fn spelled(&self, alphabet: &str) -> (String, String) {
        let letter = |&symbol: &i32| char::from(alphabet.as_bytes()[symbol as usize]);
        (
            self.a.iter().map(letter).collect(),
            self.b.iter().map(letter).collect(),
        )
    }
}

type Plant = Box<dyn Fn(&Pair) -> Vec<Vec<Value>> + Send + Sync>;

/// One way to plant a pair.
pub struct Planting {
    /// The pairs that fit.
    pub room: Room,
    /// Inputs whose answer changes if the two sequences are taken for equal.
    /// Some may break the problem's limits; the caller drops those.
    pub plant: Plant,
}
