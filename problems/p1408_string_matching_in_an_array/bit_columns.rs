//! Write the words one under another, and give each a bit. For every column and
//! letter, keep the set of the words that have that letter there. One AND then
//! compares a letter with all the words at once.
//!
//! For n words of up to m letters, time O(n m^2), space O(m). Input beyond the
//! task's limits may not fit the sets, and goes to Aho-Corasick.

use crate::strings::aho_corasick::AhoCorasick;

/// Bit i stands for `words[i]`.
type WordSet = u128;

const COLUMNS: usize = 30;

pub struct Solution;

impl Solution {
    pub fn string_matching(mut words: Vec<String>) -> Vec<String> {
        let Some(columns) = columns(&words) else {
            let counts = AhoCorasick::new(&words).occurrences(words.join(" ").as_bytes());
            let mut counts = counts.into_iter();
            words.retain(|_| counts.next() > Some(1));
            return words;
        };
        let mut itself: WordSet = 1;
        words.retain(|word| {
            let others = !itself;
            itself <<= 1;
            (0..=COLUMNS - word.len()).any(|start| any_has(others, &columns[start..], word))
        });
        words
    }
}

/// The set of words for each column and letter, if the words fit.
fn columns(words: &[String]) -> Option<[[WordSet; 26]; COLUMNS]> {
    let mut columns = [[0; 26]; COLUMNS];
    for (i, word) in (0..).zip(words) {
        let bit = WordSet::checked_shl(1, i)?;
        for (column, letter) in columns.get_mut(..word.len())?.iter_mut().zip(word.bytes()) {
            *column.get_mut(usize::from(letter.wrapping_sub(b'a')))? |= bit;
        }
    }
    Some(columns)
}

/// Whether one of `candidates` spells `word` from the first of `columns` on.
fn any_has(mut candidates: WordSet, columns: &[[WordSet; 26]], word: &str) -> bool {
    columns.iter().zip(word.bytes()).all(|(column, letter)| {
        candidates &= column[usize::from(letter - b'a')];
        candidates != 0
    })
}
