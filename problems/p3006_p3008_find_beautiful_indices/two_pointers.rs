//! Go through the occurrences of `a` in order. An occurrence of `b` that is too
//! far behind one of them is too far behind all the later ones, so it can be
//! dropped, and the first that remains decides.
//!
//! Time O(n + m) for patterns of total length m, space O(m) besides the answer.

use crate::strings::search::Searcher;

pub struct Solution;

impl Solution {
    pub fn beautiful_indices(s: String, a: String, b: String, k: i32) -> Vec<i32> {
        let (s, k) = (s.as_bytes(), k as usize);
        let (a, b) = (Searcher::new(a.as_bytes()), Searcher::new(b.as_bytes()));
        let mut partners = b.find_all(s).peekable();
        let has_partner = |&i: &usize| {
            while partners.next_if(|j| j + k < i).is_some() {}
            partners.peek().is_some_and(|&j| j <= i + k)
        };
        a.find_all(s)
            .filter(has_partner)
            .map(|i| i as i32)
            .collect()
    }
}
