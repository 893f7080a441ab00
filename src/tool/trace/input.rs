//! A request, checked and split into letters.

use itertools::{Itertools, chain};

use super::{Algorithm, Error, Request};
use needlework::strings::shift_and::ShiftAnd;

// The quadratic searchers make up to the product of these many comparisons.
const MAX_TEXT: usize = 100_000;
const MAX_PATTERN: usize = 1_000;

pub struct Input {
    pub text: Vec<char>,
    /// Empty if none was given.
    pub pattern: Vec<char>,
    /// The distinct letters of both, sorted.
    pub alphabet: Vec<char>,
    /// Rabin-Karp's base.
    pub base: u64,
    /// The pattern read as classes, if that was asked for.
    pub classes: Option<ShiftAnd<char>>,
}

impl Input {
    pub fn new(request: &Request) -> Result<Self, Error> {
        check_arguments(request)?;
        let text = letters("text", request.text, MAX_TEXT)?;
        let pattern = letters("pattern", request.pattern.unwrap_or(""), MAX_PATTERN)?;
        let alphabet = chain(&text, &pattern)
            .copied()
            .sorted()
            .dedup()
            .collect_vec();
        // In a power of ten, the letters can be read off the hash's digits.
        let readable_base = 10u64.pow(alphabet.len().max(1).ilog10() + 1);
        let classes = request.classes.then(|| ShiftAnd::parse(&pattern));
        Ok(Self {
            classes: classes.transpose().map_err(Error::Classes)?,
            base: request.base.unwrap_or(readable_base),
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
}

fn check_arguments(request: &Request) -> Result<(), Error> {
    use Algorithm::{Compare, Manacher, PrefixFunction, RabinKarp, Z};

    match (request.algorithm, request.pattern) {
        (PrefixFunction | Manacher, Some(_)) => return Err(Error::UnexpectedPattern),
        (PrefixFunction | Manacher | Z, None) | (_, Some(_)) => {}
        (_, None) => return Err(Error::MissingPattern),
    }
    if request.base.is_some() && !matches!(request.algorithm, RabinKarp | Compare) {
        return Err(Error::UnexpectedBase);
    }
    if request.classes && request.algorithm != Algorithm::ShiftAnd {
        return Err(Error::UnexpectedClasses);
    }
    Ok(())
}

fn letters(name: &'static str, string: &str, limit: usize) -> Result<Vec<char>, Error> {
    match string.chars().count() {
        len if len > limit => Err(Error::TooLong { name, len, limit }),
        _ => Ok(string.chars().collect()),
    }
}
