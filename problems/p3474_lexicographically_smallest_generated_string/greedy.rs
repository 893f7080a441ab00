//! Each `T` fixes the letters of its window, and the free letters start as `a`.
//! An `F` window that then matches is spoilt as late as possible, by a `b` at its
//! last free letter. The README shows why that makes no other window match.
//!
//! Time O(n m), space O(n + m).

pub struct Solution;

impl Solution {
    pub fn generate_string(str1: String, str2: String) -> String {
        let (pattern, m) = (str2.as_bytes(), str2.len());
        let mut word = vec![b'a'; str1.len() + m - 1];
        let mut is_free = vec![true; word.len()];
        for (start, _) in str1.match_indices('T') {
            word[start..start + m].copy_from_slice(pattern);
            is_free[start..start + m].fill(false);
        }

        for (start, verdict) in str1.char_indices() {
            let matches = &word[start..start + m] == pattern;
            if verdict == 'T' && !matches {
                // A later `T` window needed other letters here.
                return String::new();
            }
            if verdict == 'F' && matches {
                match (start..start + m).rfind(|&i| is_free[i]) {
                    Some(last_free) => word[last_free] = b'b',
                    None => return String::new(),
                }
            }
        }
        word.into_iter().map(char::from).collect()
    }
}
