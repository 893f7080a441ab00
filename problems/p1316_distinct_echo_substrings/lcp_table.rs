//! An echo with halves at `i` and `j` exists when those suffixes agree on `j - i`
//! letters. It is new when no earlier suffix agrees with the one at `i` on all of it.
//!
//! Time O(n^2), space O(n^2).

use crate::strings::lcp_table::LcpTable;

pub struct Solution;

impl Solution {
    pub fn distinct_echo_substrings(text: String) -> i32 {
        let n = text.len();
        let table = LcpTable::new(text.as_bytes());
        // The most that each suffix shares with one that starts earlier.
        let mut seen = vec![0; n];
        let mut echoes = 0;
        for i in 0..n {
            for j in i + 1..n {
                let (half, shared) = (j - i, table.common_prefix(i, j));
                echoes += i32::from(shared >= half && seen[i] < 2 * half);
                seen[j] = seen[j].max(shared);
            }
        }
        echoes
    }
}
