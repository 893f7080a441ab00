//! The few facts about an attempt's source that the judge needs.
//!
//! They are read from tokens, so comments and strings do not count, and an
//! attempt with a syntax error still has them.

use std::ops::Range;

use proc_macro2::{TokenStream, TokenTree};

use crate::bundle::flatten;

struct Token {
    text: String,
    /// How many brackets are around it.
    depth: usize,
    bytes: Range<usize>,
}

/// A source file as a flat list of tokens.
pub struct Tokens {
    tokens: Vec<Token>,
    /// Where a top-level function is named `main`.
    pub mains: Vec<Range<usize>>,
}

impl Tokens {
    /// `None` if brackets, quotes or comments are left open.
    pub fn of(source: &str) -> Option<Self> {
        let stream = source.parse::<TokenStream>().ok()?;
        let token = |(depth, tree): (usize, TokenTree)| Token {
            text: match &tree {
                TokenTree::Group(group) => format!("<{:?}>", group.delimiter()),
                leaf => leaf.to_string(),
            },
            depth,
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

    /// Whether these tokens stand one after another anywhere.
    pub fn has(&self, words: &[&str]) -> bool {
        let mut runs = self.tokens.windows(words.len());
        runs.any(|run| run.iter().map(|token| &token.text).eq(words))
    }

    /// Whether `name` is used as a crate.
    pub fn uses_crate(&self, name: &str) -> bool {
        let is_used =
            self.has(&[name, ":", ":"]) || self.has(&["use", name]) || self.has(&["crate", name]);
        is_used && !self.has(&["mod", name])
    }

    /// Whether the last item is finished, so that another may follow.
    pub fn ends_an_item(&self) -> bool {
        let mut outer = self.tokens.iter().rev().filter(|token| token.depth == 0);
        let last = [(); 2].map(|()| outer.next().map_or("", |token| &token.text));
        // The last of these is an inner attribute, or a comment such as `//!`.
        matches!(last, ["" | ";" | "<Brace>", _] | ["<Bracket>", "!"])
    }
}
