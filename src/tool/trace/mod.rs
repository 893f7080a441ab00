//! Step-by-step pictures of the toolkit's algorithms.
//!
//! Nothing here searches. The toolkit's own code runs on letters that record
//! what is done to them (`probe`), and the pictures are drawn from that record,
//! the public tables and the states of the streams.

mod borders;
mod input;
mod manacher;
mod page;
mod probe;
mod searchers;
mod states;
mod windows;
mod z;

use self::input::Input;
use self::page::Page;
use self::searchers::Searcher;

/// What can be traced.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Algorithm {
    /// Try the pattern at every position
    Naive,
    /// Compare only the windows with the pattern's hash
    RabinKarp,
    /// Reuse the border of what has matched
    Kmp,
    /// Follow one transition per letter
    Automaton,
    /// Shift by the letter past the window
    Sunday,
    /// Keep every partial match as a bit
    ShiftAnd,
    /// Build the border table of TEXT, in all its spellings
    PrefixFunction,
    /// Match every suffix of TEXT with TEXT, or with PATTERN if given
    Z,
    /// Find the longest palindrome around every centre of TEXT
    Manacher,
    /// Count every searcher's work, in one table
    Compare,
}

/// One algorithm and its input. A letter is a Unicode character.
#[derive(Clone, Copy, Debug)]
pub struct Request<'a> {
    /// What to run.
    pub algorithm: Algorithm,
    /// The text to search or to analyse.
    pub text: &'a str,
    /// The pattern, for the algorithms that take one.
    pub pattern: Option<&'a str>,
    /// Rabin-Karp's base, in place of a power of ten.
    pub base: Option<u64>,
    /// Whether Shift-And reads its pattern as classes such as `[ac].g`.
    pub classes: bool,
}

/// Why a request cannot be traced.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// A searcher was given no pattern.
    #[error("a search needs a PATTERN after the TEXT")]
    MissingPattern,
    /// A pattern was given to an algorithm that has no use for one.
    #[error("this algorithm works on one string: give a TEXT and no PATTERN")]
    UnexpectedPattern,
    /// A base was given to an algorithm that does not hash.
    #[error("--base applies only to rabin-karp and compare")]
    UnexpectedBase,
    /// Classes were asked of an algorithm that cannot match them.
    #[error("--classes applies only to shift-and")]
    UnexpectedClasses,
    /// The class pattern is malformed.
    #[error("bad class pattern: {0}")]
    Classes(needlework::strings::shift_and::ParseError),
    /// Even counting the work could take too long.
    #[error("the {name} is too long to draw or to count: {len} letters, and the limit is {limit}")]
    TooLong {
        /// Which argument.
        name: &'static str,
        /// Its length in letters.
        len: usize,
        /// The most that is accepted.
        limit: usize,
    },
}

/// Draws the run. The colours are ANSI codes and add nothing to the marks.
pub fn trace(request: &Request) -> Result<String, Error> {
    let input = Input::new(request)?;
    let mut page = Page::new(&input);
    match request.algorithm {
        Algorithm::Naive => searchers::trace(&mut page, &input, Searcher::Naive),
        Algorithm::RabinKarp => searchers::trace(&mut page, &input, Searcher::RabinKarp),
        Algorithm::Kmp => searchers::trace(&mut page, &input, Searcher::Kmp),
        Algorithm::Automaton => searchers::trace(&mut page, &input, Searcher::Automaton),
        Algorithm::Sunday => searchers::trace(&mut page, &input, Searcher::Sunday),
        Algorithm::ShiftAnd => searchers::trace(&mut page, &input, Searcher::ShiftAnd),
        Algorithm::PrefixFunction => borders::trace(&mut page, &input),
        Algorithm::Z => z::trace(&mut page, &input, request.pattern.is_some()),
        Algorithm::Manacher => manacher::trace(&mut page, &input),
        Algorithm::Compare => searchers::compare(&mut page, &input),
    }
    Ok(page.finish())
}
