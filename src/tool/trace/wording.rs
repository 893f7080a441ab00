//! How letters, numbers and lists are written in a trace.

use std::fmt::Display;

use itertools::Itertools;
use unicode_width::UnicodeWidthChar;

/// The most matches that a result names.
pub const LISTED: usize = 40;

/// A letter as it is drawn. One that is blank or would move the cursor is spelt out.
pub fn visible(letter: char) -> String {
    match letter {
        ' ' => "␣".to_owned(),
        _ if letter.is_whitespace() || letter.width().unwrap_or(0) == 0 => {
            letter.escape_default().to_string()
        }
        _ => letter.to_string(),
    }
}

pub fn quoted(letters: &[char]) -> String {
    let spelt: String = letters.iter().map(|&letter| visible(letter)).collect();
    format!("\"{spelt}\"")
}

/// A number and a phrase that starts with its noun: `1 link followed`, `2 matches`.
pub fn count(number: usize, phrase: &str) -> String {
    let (noun, rest) = phrase.split_at(phrase.find(' ').unwrap_or(phrase.len()));
    let ending = match number {
        1 => "",
        _ if noun.ends_with("ch") => "es",
        _ => "s",
    };
    format!("{number} {noun}{ending}{rest}")
}

/// `1`, `1 and 2`, `1, 2 and 3`.
pub fn listed(items: &[impl Display]) -> String {
    match items {
        [others @ .., last] if !others.is_empty() => {
            format!("{} and {last}", others.iter().join(", "))
        }
        _ => items.iter().join(""),
    }
}

/// The matches of a search, with the first few positions.
pub fn matches_found(starts: &[usize]) -> String {
    if starts.is_empty() {
        return "no match".to_owned();
    }
    let first = starts.iter().take(LISTED).join(", ");
    let more = if starts.len() > LISTED {
        " and later"
    } else {
        ""
    };
    format!("{}, at {first}{more}", count(starts.len(), "match"))
}

/// The work of an algorithm that only compares.
pub fn comparisons_for(comparisons: usize, letters: usize) -> String {
    let comparisons = count(comparisons, "comparison");
    format!("{comparisons} for {}", count(letters, "letter"))
}
