//! Walking outwards from a centre, each pair of equal letters before the first
//! unequal one is another palindrome.
//!
//! Time O(n^2), space O(1).

pub struct Solution;

impl Solution {
    pub fn count_substrings(s: String) -> i32 {
        let s = s.as_bytes();
        let mirrored = |left: &[u8], right: &[u8]| {
            let pairs = left.iter().rev().zip(right);
            pairs.take_while(|(a, b)| a == b).count()
        };
        let odd = (0..s.len()).map(|i| mirrored(&s[..=i], &s[i..]));
        let even = (0..s.len()).map(|i| mirrored(&s[..i], &s[i..]));
        odd.chain(even).sum::<usize>() as i32
    }
}
