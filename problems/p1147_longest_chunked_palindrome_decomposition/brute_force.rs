//! Try every outer pair of chunks. What lies between them is the same task again,
//! so a table keeps its answers, from the middle of the text outwards.
//!
//! Time O(n^3), space O(n).

pub struct Solution;

impl Solution {
    pub fn longest_decomposition(text: String) -> i32 {
        let n = text.len();
        // `most[cut]` is the answer for the text without `cut` letters at each end.
        let mut most = vec![0; n / 2 + 1];
        for cut in (0..=n / 2).rev() {
            let inner = &text[cut..n - cut];
            most[cut] = if inner.is_empty() { 0 } else { 1 };
            for len in 1..=inner.len() / 2 {
                if inner[..len] == inner[inner.len() - len..] {
                    most[cut] = most[cut].max(2 + most[cut + len]);
                }
            }
        }
        most[0]
    }
}
