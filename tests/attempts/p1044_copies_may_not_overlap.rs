// Expect: wrong_answer. The search for a length stops at half the text.
use std::collections::HashSet;

impl Solution {
    pub fn longest_dup_substring(s: String) -> String {
        let (mut lo, mut hi, mut best) = (1, s.len() / 2, "");
        while lo <= hi {
            let mid = (lo + hi) / 2;
            let mut seen = HashSet::new();
            match (0..=s.len() - mid)
                .map(|i| &s[i..i + mid])
                .find(|w| !seen.insert(*w))
            {
                Some(w) => (best, lo) = (w, mid + 1),
                None => hi = mid - 1,
            }
        }
        best.to_string()
    }
}
