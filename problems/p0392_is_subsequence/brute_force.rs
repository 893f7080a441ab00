//! Each letter of `t` is either crossed out or kept. Follow both choices, and note
//! which prefixes of `s` the kept letters can spell.
//!
//! Time O(n m) for m letters in `s` and n in `t`, space O(m).

pub struct Solution;

impl Solution {
    pub fn is_subsequence(s: String, t: String) -> bool {
        let s = s.as_bytes();
        // `can_spell[len]`: the letters read so far can be cut down to `s[..len]`.
        let mut can_spell = vec![false; s.len() + 1];
        can_spell[0] = true;
        for letter in t.bytes() {
            // Longest first, so that this letter is kept at most once.
            for len in (0..s.len()).rev() {
                if can_spell[len] && s[len] == letter {
                    can_spell[len + 1] = true;
                }
            }
        }
        can_spell[s.len()]
    }
}
