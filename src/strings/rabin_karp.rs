//! Rabin-Karp search: compare only the windows whose hash is the pattern's.
//!
//! Every hash hit is verified, so the answers are exact and a collision costs
//! only time. With k matches the expected time is O(n + m + km), which is O(nm)
//! when nearly every window matches. Space O(1).
//!
//! ```
//! use needlework::strings::rabin_karp::RabinKarp;
//!
//! assert_eq!(RabinKarp::new(b"cifer").find(b"lucifer"), Some(2));
//! assert!(RabinKarp::new(&[-1, 4]).find_all(&[-1, 4, -1, 4]).eq([0, 2]));
//! ```

use super::rolling_hash::{Item, RollingHash};

/// A searcher that slides a rolling hash along the text.
#[derive(Clone, Debug)]
pub struct RabinKarp<'p, T> {
    pattern: &'p [T],
    function: RollingHash,
    pattern_hash: u64,
}

impl<'p, T: Item + Eq> RabinKarp<'p, T> {
    /// Prepares to search for `pattern`, with the random base of this process.
    pub fn new(pattern: &'p [T]) -> Self {
        Self::with_hash(pattern, RollingHash::new())
    }

    /// Prepares to search for `pattern` with a chosen hash function.
    pub fn with_hash(pattern: &'p [T], function: RollingHash) -> Self {
        Self {
            pattern,
            function,
            pattern_hash: function.hash(pattern),
        }
    }

    /// Where the first match starts.
    pub fn find(&self, text: &[T]) -> Option<usize> {
        self.find_all(text).next()
    }

    /// Where each match starts, in order, overlapping ones included.
    pub fn find_all<'a>(&'a self, text: &'a [T]) -> impl Iterator<Item = usize> + 'a {
        let pattern: &'a [T] = self.pattern;
        let wanted = self.pattern_hash;
        let hashes = self.function.windows(text, pattern.len()).enumerate();
        hashes
            .filter(move |&(start, hash)| hash == wanted && text[start..].starts_with(pattern))
            .map(|(start, _)| start)
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::super::testing::{occurrences, short_pairs};
    use super::*;

    #[rstest]
    #[case::only_the_last_letter_counts(0)]
    #[case::anagrams_collide(1)]
    fn hash_hits_are_verified(#[case] base: u64) {
        let weak = RollingHash::with_base(base);
        assert_eq!(weak.hash(b"aba"), weak.hash(b"baa"));
        for (text, pattern) in short_pairs() {
            let searcher = RabinKarp::with_hash(&pattern, weak);
            let found: Vec<_> = searcher.find_all(&text).collect();
            assert_eq!(found, occurrences(&text, &pattern));
        }
    }
}
