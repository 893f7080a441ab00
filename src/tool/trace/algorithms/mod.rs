//! What can be traced. Each module writes the steps of one algorithm, or of one family.

mod aho_corasick;
mod borders;
mod lcp_table;
mod manacher;
mod prefix_hash;
mod run;
mod searchers;
mod states;
mod subsequence;
mod suffix_array;
mod suffix_automaton;
mod windows;
mod z;

use self::run::Searcher;
use super::input::Input;
use super::model::Trace;

// Beyond these lengths, even counting the work could take too long.
const MAX_TEXT: usize = 100_000;
const MAX_QUADRATIC_TEXT: usize = 1_000;

/// One thing that can be traced.
pub struct Algorithm {
    /// Its name on the command line.
    pub name: &'static str,
    /// Its line in `--help`.
    pub about: &'static str,
    pub(super) takes: Takes,
    pub(super) max_text: usize,
    pub(super) record: fn(&mut Trace, &Input),
}

/// What follows the text.
#[derive(Clone, Copy)]
pub enum Takes {
    Nothing,
    Pattern,
    OptionalPattern,
    Words,
}

/// In the order of `--help`.
pub static ALGORITHMS: &[Algorithm] = &[
    Algorithm {
        name: "naive",
        about: "Try the pattern at every position",
        takes: Takes::Pattern,
        max_text: MAX_TEXT,
        record: |trace, input| searchers::record(trace, input, Searcher::Naive),
    },
    Algorithm {
        name: "rabin-karp",
        about: "Compare only the windows with the pattern's hash",
        takes: Takes::Pattern,
        max_text: MAX_TEXT,
        record: |trace, input| searchers::record(trace, input, Searcher::RabinKarp),
    },
    Algorithm {
        name: "kmp",
        about: "Reuse the border of what has matched",
        takes: Takes::Pattern,
        max_text: MAX_TEXT,
        record: |trace, input| searchers::record(trace, input, Searcher::Kmp),
    },
    Algorithm {
        name: "automaton",
        about: "Follow one transition per letter",
        takes: Takes::Pattern,
        max_text: MAX_TEXT,
        record: |trace, input| searchers::record(trace, input, Searcher::Automaton),
    },
    Algorithm {
        name: "sunday",
        about: "Shift by the letter past the window",
        takes: Takes::Pattern,
        max_text: MAX_TEXT,
        record: |trace, input| searchers::record(trace, input, Searcher::Sunday),
    },
    Algorithm {
        name: "shift-and",
        about: "Keep every partial match as a bit",
        takes: Takes::Pattern,
        max_text: MAX_TEXT,
        record: |trace, input| searchers::record(trace, input, Searcher::ShiftAnd),
    },
    Algorithm {
        name: "compare",
        about: "Count the work of those six searchers; with --html, step through them side by side",
        takes: Takes::Pattern,
        max_text: MAX_TEXT,
        record: searchers::compare,
    },
    Algorithm {
        name: "prefix-function",
        about: "Build the border table of TEXT, in all its spellings",
        takes: Takes::Nothing,
        max_text: MAX_TEXT,
        record: borders::record,
    },
    Algorithm {
        name: "z",
        about: "Match every suffix of TEXT with TEXT, or with PATTERN if given",
        takes: Takes::OptionalPattern,
        max_text: MAX_TEXT,
        record: z::record,
    },
    Algorithm {
        name: "manacher",
        about: "Find the longest palindrome around every centre of TEXT",
        takes: Takes::Nothing,
        max_text: MAX_TEXT,
        record: manacher::record,
    },
    Algorithm {
        name: "prefix-hash",
        about: "Hash every prefix of TEXT, then get a substring's hash from two entries",
        takes: Takes::Nothing,
        max_text: MAX_TEXT,
        record: prefix_hash::record,
    },
    Algorithm {
        name: "lcp-table",
        about: "Find how far every two suffixes of TEXT agree",
        takes: Takes::Nothing,
        max_text: MAX_QUADRATIC_TEXT,
        record: lcp_table::record,
    },
    Algorithm {
        name: "subsequence",
        about: "Take each letter of PATTERN at its first chance in TEXT",
        takes: Takes::Pattern,
        max_text: MAX_TEXT,
        record: subsequence::record,
    },
    Algorithm {
        name: "suffix-array",
        about: "Sort the suffixes of TEXT, and fill in what neighbours share",
        takes: Takes::Nothing,
        max_text: MAX_TEXT,
        record: suffix_array::record,
    },
    Algorithm {
        name: "suffix-automaton",
        about: "Grow the automaton of all substrings of TEXT, letter by letter",
        takes: Takes::Nothing,
        max_text: MAX_TEXT,
        record: suffix_automaton::record,
    },
    Algorithm {
        name: "aho-corasick",
        about: "Link the trie of WORD,WORD,... and find them all in one pass",
        takes: Takes::Words,
        max_text: MAX_TEXT,
        record: aho_corasick::record,
    },
];
