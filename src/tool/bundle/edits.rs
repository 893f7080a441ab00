//! Changes to a text, gathered by position and made all at once.

use std::cmp::Reverse;
use std::ops::Range;

/// Pending replacements of byte ranges. A change inside a larger one is dropped.
pub struct Edits<'a> {
    text: &'a str,
    changes: Vec<(Range<usize>, String)>,
}

impl<'a> Edits<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            text,
            changes: Vec::new(),
        }
    }

    pub fn replace(&mut self, range: Range<usize>, with: impl Into<String>) {
        self.changes.push((range, with.into()));
    }

    pub fn insert(&mut self, at: usize, text: impl Into<String>) {
        self.replace(at..at, text);
    }

    /// Removes `range` with a comma that follows it, and its lines too if
    /// nothing else is on them.
    pub fn remove(&mut self, range: Range<usize>) {
        const BLANKS: [char; 3] = [' ', '\t', '\r'];
        let before = self.text[..range.start].trim_end_matches(BLANKS);
        let after = self.text[range.end..].trim_start_matches(BLANKS);
        let after = after.strip_prefix(',').unwrap_or(after);
        let after = after.trim_start_matches(BLANKS);
        let starts_line = before.is_empty() || before.ends_with('\n');
        let (start, after) = match after.strip_prefix('\n') {
            Some(next_line) if starts_line => (before.len(), next_line),
            _ => (range.start, after),
        };
        self.replace(start..self.text.len() - after.len(), "");
    }

    /// Overwrites `range` with spaces, so that no line or column moves.
    pub fn blank(&mut self, range: Range<usize>) {
        let blank = |letter| {
            if letter == '\n' || letter == '\r' {
                letter
            } else {
                ' '
            }
        };
        let spaces: String = self.text[range.clone()].chars().map(blank).collect();
        if !spaces.is_empty() {
            self.replace(range, spaces);
        }
    }

    pub fn apply(mut self) -> String {
        self.apply_to(0..self.text.len())
    }

    /// The text of `part`, with the changes that touch it.
    pub fn apply_to(&mut self, part: Range<usize>) -> String {
        self.changes
            .sort_by_key(|(range, _)| (range.start, !range.is_empty(), Reverse(range.end)));
        // Paths that share a prefix ask for the same change to it.
        self.changes.dedup();
        let text = &self.text[..part.end];
        let mut result = String::new();
        let mut copied = part.start;
        let mut has_removals = false;
        for (range, with) in &self.changes {
            if range.start < copied || range.end > part.end {
                continue;
            }
            result += &text[copied..range.start];
            result += with;
            copied = range.end;
            has_removals |= with.is_empty();
            // Removing a whole paragraph must not leave two gaps in a row.
            if with.is_empty() && ends_with_gap(&result) {
                let line = text[copied..]
                    .split_inclusive('\n')
                    .next()
                    .unwrap_or_default();
                if line.trim().is_empty() {
                    copied += line.len();
                }
            }
        }
        result += &text[copied..];
        if has_removals && ends_with_gap(&result) {
            let last_line_end = result.trim_end().len();
            let line_break = result[last_line_end..].find('\n').map_or(0, |at| at + 1);
            result.truncate(last_line_end + line_break);
        }
        result
    }
}

fn ends_with_gap(text: &str) -> bool {
    text.is_empty() || text.ends_with("\n\n") || text.ends_with("\n\r\n")
}
