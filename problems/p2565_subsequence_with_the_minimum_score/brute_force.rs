//! Try every stretch of `t`, shortest first. Deleting all of it costs no more than
//! deleting its two ends, so do that, and test what is left.
//!
//! Time O(m^2 (n + m)) for n letters in `s` and m in `t`, space O(m).

pub struct Solution;

impl Solution {
    pub fn minimum_score(s: String, t: String) -> i32 {
        for score in 0..t.len() {
            for start in 0..=t.len() - score {
                let kept = t[..start].to_string() + &t[start + score..];
                // Each search goes on from where the one before stopped.
                let mut unread = s.bytes();
                if kept
                    .bytes()
                    .all(|wanted| unread.any(|letter| letter == wanted))
                {
                    return score as i32;
                }
            }
        }
        t.len() as i32
    }
}
