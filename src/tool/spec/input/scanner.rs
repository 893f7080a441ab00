//! Reads values: JSON, and the looser spellings that web pages and editors produce.

use crate::spec::{OVERSIZE_FACTOR, Problem, Value, with_commas};

/// Deeper than any parameter, and far too shallow to overflow the stack.
const MAX_DEPTH: usize = 8;

const DOUBLE_QUOTES: &[char] = &['"', '“', '”', '＂'];
const SINGLE_QUOTES: &[char] = &['\'', '‘', '’'];
pub const COMMAS: &[char] = &[',', '，'];

/// What is wrong with a value, worded to follow its name.
pub type Complaint = String;

/// Whitespace of any kind, including the invisible characters that copying leaves behind.
pub fn is_blank(letter: char) -> bool {
    letter.is_whitespace() || matches!(letter, '\u{feff}' | '\u{200b}')
}

/// A position in a text.
#[derive(Clone)]
pub struct Scanner<'a> {
    /// The text not yet read.
    pub rest: &'a str,
    /// The line that `rest` starts on, from 1.
    pub line: usize,
    /// Whether a word without quotes is a string.
    pub bare_strings: bool,
    /// More items than this cannot be one valid value, so reading stops there.
    max_items: usize,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str, problem: &Problem) -> Self {
        // A level-order list has up to two nulls for every node.
        let max_items = 4 * OVERSIZE_FACTOR * problem.limits.largest_size();
        Self {
            rest: text,
            line: 1,
            bare_strings: false,
            max_items,
        }
    }

    /// Consumes the first `len` bytes.
    pub fn advance(&mut self, len: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(len);
        // CRLF, LF and a lone CR each end one line.
        let ends_line =
            |&(at, end): &(usize, &str)| end == "\n" || !self.rest[at + 1..].starts_with('\n');
        self.line += taken.match_indices(['\n', '\r']).filter(ends_line).count();
        self.rest = rest;
        taken
    }

    /// Consumes characters for as long as they satisfy `wanted`.
    pub fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        self.advance(
            self.rest
                .find(|letter| !wanted(letter))
                .unwrap_or(self.rest.len()),
        )
    }

    /// Consumes one character if it is among `choices`.
    pub fn eat(&mut self, choices: &[char]) -> bool {
        self.rest
            .strip_prefix(choices)
            .map(|rest| self.rest = rest)
            .is_some()
    }

    /// Consumes one value, after any blanks.
    pub fn value(&mut self) -> Result<Value, Complaint> {
        self.nested_value(0, &mut 0)
    }

    fn nested_value(&mut self, depth: usize, items_read: &mut usize) -> Result<Value, Complaint> {
        self.take_while(is_blank);
        if self.eat(&['[', '［']) {
            self.list(depth + 1, items_read)
        } else if self.eat(DOUBLE_QUOTES) {
            self.string(DOUBLE_QUOTES)
        } else if self.eat(SINGLE_QUOTES) {
            self.string(SINGLE_QUOTES)
        } else {
            self.word()
        }
    }

    fn list(&mut self, depth: usize, items_read: &mut usize) -> Result<Value, Complaint> {
        if depth > MAX_DEPTH {
            return Err("has lists nested too deeply".into());
        }
        let opened_on = self.line;
        let mut items = Vec::new();
        loop {
            self.take_while(is_blank);
            if self.eat(&[']', '］']) {
                return Ok(Value::List(items));
            }
            if self.rest.is_empty() {
                self.line = opened_on;
                return Err("has a `[` that is never closed".into());
            }
            if !items.is_empty() && !self.eat(COMMAS) {
                return Err("needs a `,` or a `]` after each item".into());
            }
            *items_read += 1;
            if *items_read > self.max_items {
                let items = with_commas(self.max_items);
                return Err(format!(
                    "has over {items} items, more than {OVERSIZE_FACTOR} times the limit"
                ));
            }
            items.push(self.nested_value(depth, items_read)?);
        }
    }

    fn string(&mut self, closing: &[char]) -> Result<Value, Complaint> {
        let mut text = String::new();
        loop {
            let plain = self.take_while(|letter| {
                !closing.contains(&letter) && !matches!(letter, '\\' | '\n' | '\r')
            });
            text.push_str(&plain.replace('\u{a0}', " "));
            if self.eat(closing) {
                return Ok(Value::Text(text));
            }
            if !self.eat(&['\\']) {
                return Err("has a quote that is not closed on its line".into());
            }
            text.push(
                self.escape()
                    .ok_or("has a `\\` that starts no JSON escape")?,
            );
        }
    }

    /// The character that the text after a backslash stands for.
    fn escape(&mut self) -> Option<char> {
        if self.eat(&['\'']) {
            return Some('\'');
        }
        let len = if self.rest.starts_with('u') { 5 } else { 1 };
        let letter = serde_json::from_str(&format!("\"\\{}\"", self.rest.get(..len)?)).ok()?;
        self.advance(len);
        Some(letter)
    }

    fn word(&mut self) -> Result<Value, Complaint> {
        let word = self.take_while(|letter| !is_blank(letter) && !",，;；[]［］".contains(letter));
        let number = word.replace('−', "-");
        let digits = number.strip_prefix('-').unwrap_or(&number);
        match word {
            "" => Err("lacks a value".into()),
            _ if self.bare_strings => Ok(Value::Text(word.into())),
            "null" | "None" => Ok(Value::Null),
            "true" | "True" => Ok(Value::Bool(true)),
            "false" | "False" => Ok(Value::Bool(false)),
            _ => number.parse().map(Value::Int).map_err(|_| {
                let shown: String = word.chars().take(30).flat_map(char::escape_debug).collect();
                if !digits.starts_with(|letter: char| letter.is_ascii_digit()) {
                    format!("has `{shown}`, which is not a value; a string needs quotes")
                } else if digits.bytes().all(|byte| byte.is_ascii_digit()) {
                    format!("has {shown}, which is out of range")
                } else {
                    format!("has `{shown}`, which is not an integer")
                }
            }),
        }
    }
}
