//! Take a start in each array. The first two values fix the number to add, so
//! count how long the arrays stay that far apart.
//!
//! Time O(nm min(n, m)), space O(1).

pub struct Solution;

impl Solution {
    pub fn longest_similar_subarray(a: Vec<i32>, b: Vec<i32>) -> i32 {
        let mut longest = 0;
        for i in 0..a.len() {
            for j in 0..b.len() {
                let added = b[j] - a[i];
                let pairs = a[i..].iter().zip(&b[j..]);
                longest = longest.max(pairs.take_while(|&(x, y)| y - x == added).count());
            }
        }
        longest as i32
    }
}
