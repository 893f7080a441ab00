//! What stays of `t` is a prefix and a suffix, on either side of some cut of `s`.
//! A greedy match from each end tells how many letters fit on its side of every
//! cut. The two matches share a loop, so that the processor runs them side by side.
//!
//! Time O(n), space O(n), for n letters in `s`.

pub struct Solution;

impl Solution {
    pub fn minimum_score(s: String, t: String) -> i32 {
        let (s, t) = (s.as_bytes(), t.as_bytes());
        let (n, m) = (s.len(), t.len());
        let mut kept = vec![0; n + 1];
        let (mut prefix, mut suffix) = (0, 0);
        for read in 1..n + 1 {
            prefix += usize::from(s[read - 1] == t[prefix]);
            suffix += usize::from(s[n - read] == t[m - 1 - suffix]);
            if prefix == m || suffix == m {
                return 0;
            }
            kept[read] += prefix as i32;
            kept[n - read] += suffix as i32;
        }
        m as i32 - kept.into_iter().fold(0, i32::max)
    }
}
