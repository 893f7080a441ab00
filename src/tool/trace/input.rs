//! A request, checked and split into letters.

use anyhow::{Context, Result, ensure};
use itertools::{Itertools, chain};
use needlework::strings::shift_and::ShiftAnd;
use unicode_width::UnicodeWidthStr;

use super::wording::visible;

/// The quadratic searchers make up to this many comparisons for each letter of the text.
const MAX_PATTERN: usize = 1_000;

/// What to run an algorithm on. A letter is a Unicode character.
pub struct Request<'a> {
    /// The text to search or to analyse.
    pub text: &'a str,
    /// The pattern, or the words with commas between them.
    pub pattern: Option<&'a str>,
    /// The base of a hash, in place of a power of ten.
    pub base: Option<u64>,
    /// Whether Shift-And reads its pattern as classes such as `[ac].g`.
    pub classes: bool,
}

pub struct Input {
    pub text: Vec<char>,
    /// Empty if none was given.
    pub pattern: Vec<char>,
    pub has_pattern: bool,
    /// The distinct letters of both, sorted.
    pub alphabet: Vec<char>,
    /// The base of a hash.
    pub base: u64,
    /// The pattern read as classes, if that was asked for.
    pub classes: Option<ShiftAnd<char>>,
}

impl Input {
    pub fn new(request: &Request, max_text: usize) -> Result<Self> {
        let text = letters("text", request.text, max_text)?;
        let pattern = letters("pattern", request.pattern.unwrap_or(""), MAX_PATTERN)?;
        let mut alphabet = chain(&text, &pattern).copied().collect_vec();
        alphabet.sort();
        alphabet.dedup();
        // In a power of ten, the letters can be read off the hash's digits.
        let readable_base = 10u64.pow(alphabet.len().max(1).ilog10() + 1);
        let classes = request.classes.then(|| ShiftAnd::parse(&pattern));
        Ok(Self {
            classes: classes.transpose().context("bad class pattern")?,
            base: request.base.unwrap_or(readable_base),
            has_pattern: request.pattern.is_some(),
            text,
            pattern,
            alphabet,
        })
    }

    /// The length of a match.
    pub fn pattern_len(&self) -> usize {
        self.classes
            .as_ref()
            .map_or(self.pattern.len(), ShiftAnd::pattern_len)
    }

    /// The index of `letter` in the alphabet.
    pub fn rank(&self, letter: char) -> usize {
        self.alphabet.partition_point(|&other| other < letter)
    }

    /// How many terminal columns the widest letter takes.
    pub fn letter_width(&self) -> usize {
        let widths = self.alphabet.iter().map(|&letter| visible(letter).width());
        widths.max().unwrap_or(0)
    }
}

fn letters(name: &str, string: &str, limit: usize) -> Result<Vec<char>> {
    let len = string.chars().count();
    ensure!(
        len <= limit,
        "the {name} is too long to draw or to count: {len} letters, and the limit is {limit}"
    );
    Ok(string.chars().collect())
}
