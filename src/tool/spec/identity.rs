//! How problems are named and classified.

use std::fmt;

use serde::{Serialize, Serializer};

/// What a problem is called on the command line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Id {
    /// Its number on LeetCode.
    Number(u32),
    /// A slug, for a problem that LeetCode does not have.
    Name(&'static str),
}

impl fmt::Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Id::Number(number) => number.fmt(f),
            Id::Name(name) => name.fmt(f),
        }
    }
}

impl Serialize for Id {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// LeetCode's rating.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub enum Difficulty {
    Easy,
    Medium,
    Hard,
}

impl fmt::Display for Difficulty {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.serialize(f)
    }
}

/// An idea that a problem teaches.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Technique {
    Search,
    Kmp,
    Automaton,
    Sunday,
    ShiftAnd,
    Z,
    RollingHash,
    Manacher,
    Subsequence,
    LcpTable,
    Runs,
    SuffixArray,
    SuffixAutomaton,
    Trie,
    AhoCorasick,
    BinarySearch,
    DynamicProgramming,
    Greedy,
    TwoPointers,
}

impl fmt::Display for Technique {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.serialize(f)
    }
}
