//! The few facts about an attempt's source that the judge needs.
//!
//! They are read from tokens, so comments and strings do not count, and an
//! attempt with a syntax error still has an outline.

use std::ops::Range;

use proc_macro2::{TokenStream, TokenTree};

use crate::bundle::flatten;

struct Token {
    text: String,
    /// How many brackets are around it.
    depth: usize,
    line: usize,
    bytes: Range<usize>,
}

/// A source file as a flat list of tokens.
pub struct Outline {
    tokens: Vec<Token>,
    /// Where a top-level function is named `main`.
    pub mains: Vec<Range<usize>>,
}

impl Outline {
    /// `None` if brackets, quotes or comments are left open.
    pub fn of(source: &str) -> Option<Self> {
        let stream = source.parse::<TokenStream>().ok()?;
        let token = |(depth, tree): (usize, TokenTree)| Token {
            text: match &tree {
                TokenTree::Group(group) => format!("<{:?}>", group.delimiter()),
                leaf => leaf.to_string(),
            },
            depth,
            line: tree.span().start().line,
            bytes: tree.span().byte_range(),
        };
        let tokens: Vec<Token> = flatten(&stream).map(token).collect();
        let is_main =
            |pair: &&[Token]| pair[0].depth == 0 && pair[0].text == "fn" && pair[1].text == "main";
        let mains = tokens
            .windows(2)
            .filter(is_main)
            .map(|pair| pair[1].bytes.clone())
            .collect();
        Some(Self { tokens, mains })
    }

    /// The lines on which these tokens stand one after another.
    pub fn lines_with<'a>(&'a self, words: &'a [&str]) -> impl Iterator<Item = usize> + 'a {
        let matches = move |run: &&[Token]| {
            run.iter()
                .zip(words)
                .all(|(token, word)| token.text == *word)
        };
        self.tokens
            .windows(words.len())
            .filter(matches)
            .map(|run| run[0].line)
    }

    /// Whether these tokens stand one after another anywhere.
    pub fn has(&self, words: &[&str]) -> bool {
        self.lines_with(words).next().is_some()
    }

    /// Whether `name` is used as a crate.
    pub fn uses_crate(&self, name: &str) -> bool {
        let is_used =
            self.has(&[name, ":", ":"]) || self.has(&["use", name]) || self.has(&["crate", name]);
        is_used && !self.has(&["mod", name])
    }

    /// Whether the two differ in comments and layout only.
    pub fn is_same_code(&self, other: &Self) -> bool {
        // A formatter adds a comma to a parameter list that it breaks over lines.
        fn code(outline: &Outline) -> impl Iterator<Item = (&str, usize)> {
            outline
                .tokens
                .iter()
                .filter(|token| token.text != ",")
                .map(|token| (token.text.as_str(), token.depth))
        }
        code(self).eq(code(other))
    }
}
