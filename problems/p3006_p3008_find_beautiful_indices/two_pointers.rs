//! Go through the occurrences of `a` in order. An occurrence of `b` that is too
//! far behind one of them is too far behind all the later ones, so it can be
//! dropped, and the first that remains decides.
//!
//! Time O(n + m) for patterns of total length m, space O(m) besides the answer.

use crate::strings::search;

pub struct Solution;

impl Solution {
    pub fn beautiful_indices(s: String, a: String, b: String, k: i32) -> Vec<i32> {
        let (s, k) = (s.as_bytes(), k as usize);
        let mut partners = search::find_all(s, b.as_bytes());
        let mut partner = partners.next();
        let mut beautiful = Vec::new();
        for i in search::find_all(s, a.as_bytes()) {
            while partner.is_some_and(|j| j + k < i) {
                partner = partners.next();
            }
            match partner {
                Some(j) if j <= i + k => beautiful.push(i as i32),
                Some(_) => {}
                None => break,
            }
        }
        beautiful
    }
}
