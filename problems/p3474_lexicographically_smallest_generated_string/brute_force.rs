//! Spell the word a letter at a time, smallest letter first, and take a letter
//! back when it leads nowhere. The first word to be completed is the smallest.
//!
//! Time exponential in n, space O((n + m)^2).

pub struct Solution;

impl Solution {
    pub fn generate_string(str1: String, str2: String) -> String {
        // The letters that `str2` lacks all act alike, so the first stands for them all.
        let absent = ('a'..='z').find(|&letter| !str2.contains(letter));
        let letters: Vec<char> = ('a'..='z')
            .filter(|&letter| str2.contains(letter) || Some(letter) == absent)
            .collect();
        first_word("", &str1, &str2, &letters).unwrap_or_default()
    }
}

/// The first word in dictionary order that starts with `prefix` and fits the verdicts.
fn first_word(prefix: &str, verdicts: &str, pattern: &str, letters: &[char]) -> Option<String> {
    // Only the windows over the newest letter have yet to be checked.
    for start in prefix.len().saturating_sub(pattern.len())..prefix.len().min(verdicts.len()) {
        let can_fit = match verdicts.as_bytes()[start] {
            b'T' => pattern.starts_with(&prefix[start..]),
            _ => pattern != &prefix[start..],
        };
        if !can_fit {
            return None;
        }
    }
    if prefix.len() == verdicts.len() + pattern.len() - 1 {
        return Some(prefix.to_string());
    }
    letters
        .iter()
        .find_map(|letter| first_word(&format!("{prefix}{letter}"), verdicts, pattern, letters))
}
