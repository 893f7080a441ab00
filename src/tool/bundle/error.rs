//! Why a source cannot be bundled.

use std::fmt;

/// A fault in the source, with its place and a way to mend it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SourceError {
    /// The line of the fault, counted from 1.
    pub line: usize,
    /// What is wrong.
    pub message: String,
    /// The text of the line, cut short if it is long.
    pub excerpt: String,
    /// What to try instead.
    pub help: String,
}

impl SourceError {
    /// A fault at byte `offset` of `text`.
    pub(super) fn at(
        text: &str,
        offset: usize,
        message: impl Into<String>,
        help: impl Into<String>,
    ) -> Self {
        const EXCERPT_LEN: usize = 120;
        let index = text.bytes().take(offset).filter(|&b| b == b'\n').count();
        let line = text.lines().nth(index).unwrap_or_default().trim();
        Self {
            line: index + 1,
            message: message.into(),
            excerpt: line.chars().take(EXCERPT_LEN).collect(),
            help: help.into(),
        }
    }
}

impl fmt::Display for SourceError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Self {
            line,
            message,
            excerpt,
            help,
        } = self;
        write!(out, "line {line}: {message}\n    {excerpt}\nhelp: {help}")
    }
}

impl std::error::Error for SourceError {}
