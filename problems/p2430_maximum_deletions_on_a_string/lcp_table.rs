//! What is left is always a suffix. The one at `i` can lose `len` letters when it
//! agrees with the one at `i + len` on that many, which the LCP table tells in O(1).
//!
//! Time O(n^2), space O(n^2).

use crate::strings::lcp_table::LcpTable;

pub struct Solution;

impl Solution {
    pub fn delete_string(s: String) -> i32 {
        let n = s.len();
        let lcp = LcpTable::new(s.as_bytes());
        // Entry i is the most moves that erase s[i..]. One move always can.
        let mut moves = vec![1; n];
        for i in (0..n).rev() {
            for len in 1..=(n - i) / 2 {
                if lcp.common_prefix(i, i + len) >= len {
                    moves[i] = moves[i].max(1 + moves[i + len]);
                }
            }
        }
        moves[0]
    }
}
