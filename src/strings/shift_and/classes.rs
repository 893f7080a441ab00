//! The syntax of class patterns such as `[ac][d-f].g`.

use std::fmt;
use std::ops::RangeInclusive;

/// Why a class pattern was refused, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseError {
    position: usize,
    reason: &'static str,
}

impl ParseError {
    /// The index in the pattern at which the faulty part starts.
    pub fn position(&self) -> usize {
        self.position
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at position {}", self.reason, self.position)
    }
}

impl std::error::Error for ParseError {}

/// What one position accepts: the letters in `ranges`, or all the others.
pub struct Class<T> {
    pub ranges: Vec<RangeInclusive<T>>,
    pub negated: bool,
}

pub fn parse<T: Copy + Ord + Into<char>>(pattern: &[T]) -> Result<Vec<Class<T>>, ParseError> {
    let mut parser = Parser { pattern, next: 0 };
    let mut classes = Vec::new();
    while let Some(symbol) = parser.peek(0) {
        classes.push(match symbol {
            '[' => parser.class()?,
            ']' => return fail(parser.next, "unopened `]`"),
            '.' => {
                parser.next += 1;
                Class {
                    ranges: Vec::new(),
                    negated: true,
                }
            }
            _ => {
                let letter = parser.letter()?;
                Class {
                    ranges: vec![letter..=letter],
                    negated: false,
                }
            }
        });
    }
    Ok(classes)
}

fn fail<T>(position: usize, reason: &'static str) -> Result<T, ParseError> {
    Err(ParseError { position, reason })
}

struct Parser<'a, T> {
    pattern: &'a [T],
    next: usize,
}

impl<T: Copy + Ord + Into<char>> Parser<'_, T> {
    fn peek(&self, ahead: usize) -> Option<char> {
        self.pattern.get(self.next + ahead).map(|&item| item.into())
    }

    fn skip(&mut self, symbol: char) -> bool {
        let found = self.peek(0) == Some(symbol);
        self.next += usize::from(found);
        found
    }

    fn letter(&mut self) -> Result<T, ParseError> {
        if self.skip('\\') && self.peek(0).is_none() {
            return fail(self.next - 1, "unfinished escape");
        }
        self.next += 1;
        Ok(self.pattern[self.next - 1])
    }

    fn class(&mut self) -> Result<Class<T>, ParseError> {
        let open = self.next;
        self.next += 1;
        let negated = self.skip('^');
        let mut ranges = Vec::new();
        while !self.skip(']') {
            if self.peek(0).is_none() {
                return fail(open, "unclosed `[`");
            }
            let start = self.next;
            let low = self.letter()?;
            let is_range = !matches!(self.peek(1), None | Some(']')) && self.skip('-');
            let high = if is_range { self.letter()? } else { low };
            if high < low {
                return fail(start, "backward range");
            }
            ranges.push(low..=high);
        }
        if ranges.is_empty() {
            return fail(open, "empty class");
        }
        Ok(Class { ranges, negated })
    }
}
