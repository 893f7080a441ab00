//! Cuts a source in any of the four languages into tokens, nested by bracket.
//!
//! The languages are made to look alike on the way: an indented block of Python
//! becomes a group, and a `#define` becomes an assignment or a function.

use std::collections::HashSet;

use super::Syntax;
use Token::{Float, Group, Number, Symbol, Word};

/// Brackets nested deeper than this are left out, so that nothing recurses far.
const MAX_NESTING: usize = 40;
/// The symbols of several characters, each before those that it starts with.
const LONG_SYMBOLS: [&str; 29] = [
    ">>>=", ">>>", "<<=", ">>=", "..=", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "+=", "-=",
    "*=", "/=", "%=", "&=", "|=", "^=", ":=", "::", "->", "=>", "++", "--", "..", "//",
];
/// The bracket of a group that is an indented block.
pub const INDENTED: char = ':';
/// Stands for a string, or for a number that cannot belong to a hash.
pub const OTHER_LITERAL: &str = "\"";

#[derive(Debug, PartialEq)]
pub enum Token<'s> {
    Word(&'s str),
    /// An integer or a character. One beyond `i128::MAX` wraps round.
    Number(i128),
    /// A float that is whole, as `1e9` is.
    Float(f64),
    Symbol(&'s str),
    /// What a bracket encloses: `(`, `[`, `{`, the `<` of generics, or [`INDENTED`].
    Group(char, Vec<Token<'s>>),
}

pub struct Lexed<'s> {
    pub tokens: Vec<Token<'s>>,
    /// Every identifier, suffix of a number and character in its quotes.
    pub words: HashSet<&'s str>,
    /// The value of every integer.
    pub numbers: Vec<i128>,
}

/// Reads any text at all: what is not understood becomes a symbol.
pub fn lex(source: &str, syntax: Syntax) -> Lexed<'_> {
    let mut lexer = Lexer {
        source,
        rest: source,
        syntax,
        lexed: Lexed {
            tokens: Vec::new(),
            words: HashSet::new(),
            numbers: Vec::new(),
        },
        open: Vec::new(),
        left_out: 0,
        indents: Vec::new(),
        line_start: None,
        in_define: false,
    };
    while let Some(next) = lexer.rest.chars().next() {
        if !lexer.skip_blank(next) {
            lexer.follow_indentation();
            lexer.token(next);
        }
    }
    while !lexer.open.is_empty() {
        lexer.close();
    }
    lexer.lexed.tokens = group_generics(lexer.lexed.tokens, syntax);
    lexer.lexed
}

struct Lexer<'s> {
    source: &'s str,
    rest: &'s str,
    syntax: Syntax,
    /// Its tokens are those of the innermost open group.
    lexed: Lexed<'s>,
    /// Each open bracket, with the tokens before it.
    open: Vec<(char, Vec<Token<'s>>)>,
    /// How many more brackets are open, beyond [`MAX_NESTING`].
    left_out: usize,
    /// The column of each open indented block.
    indents: Vec<usize>,
    /// The length of `rest` where this line began, until its first token is read.
    line_start: Option<usize>,
    in_define: bool,
}

impl<'s> Lexer<'s> {
    fn take(&mut self, len: usize) -> &'s str {
        let (taken, rest) = self.rest.split_at(len);
        self.rest = rest;
        taken
    }

    fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'s str {
        self.take(self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len()))
    }

    fn skip_past(&mut self, end: &str) {
        self.rest = self.rest.split_once(end).map_or("", |(_, rest)| rest);
    }

    fn push(&mut self, token: Token<'s>) {
        match token {
            Word(word) => drop(self.lexed.words.insert(word)),
            Number(number) => self.lexed.numbers.push(number),
            _ => {}
        }
        self.lexed.tokens.push(token);
    }

    /// Skips one space or comment, if that is what comes next.
    fn skip_blank(&mut self, next: char) -> bool {
        let is_python = self.syntax == Syntax::Python;
        if next == '\n' {
            self.take(1);
            self.line_start = Some(self.rest.len());
            if std::mem::take(&mut self.in_define) {
                self.push(Symbol(";"));
            }
        } else if next == '\\' {
            self.skip_past("\n");
        } else if next.is_whitespace() || next == '$' {
            self.take(next.len_utf8());
        } else if self.rest.starts_with(if is_python { "#" } else { "//" }) {
            self.take_while(|c| c != '\n');
        } else if !is_python && self.rest.starts_with("/*") {
            self.skip_past("*/");
        } else {
            return false;
        }
        true
    }

    fn follow_indentation(&mut self) {
        let Some(line_start) = self.line_start.take() else {
            return;
        };
        if self.syntax != Syntax::Python || self.open.len() > self.indents.len() {
            return;
        }
        let column = line_start - self.rest.len();
        if column > self.indents.last().copied().unwrap_or(0) {
            self.indents.push(column);
            return self.open(INDENTED);
        }
        while self.indents.pop_if(|indent| *indent > column).is_some() {
            self.close();
        }
        self.push(Symbol(";"));
    }

    fn open(&mut self, bracket: char) {
        if self.open.len() == MAX_NESTING {
            self.left_out += 1;
        } else {
            self.open
                .push((bracket, std::mem::take(&mut self.lexed.tokens)));
        }
    }

    fn close(&mut self) {
        if self.left_out > 0 {
            self.left_out -= 1;
        } else if let Some((bracket, before)) = self.open.pop() {
            let inside = std::mem::replace(&mut self.lexed.tokens, before);
            self.push(Group(bracket, group_generics(inside, self.syntax)));
        }
    }

    fn token(&mut self, next: char) {
        match next {
            '(' | '[' | '{' => {
                self.take(1);
                self.open(next);
            }
            ')' | ']' | '}' => {
                self.take(1);
                self.close();
            }
            '0'..='9' => self.number(),
            '"' | '\'' => self.quoted(),
            '#' if self.syntax == Syntax::Cpp => self.directive(),
            _ if is_in_word(next) => self.word(),
            _ => {
                let long = LONG_SYMBOLS
                    .iter()
                    .chain((self.syntax == Syntax::Python).then_some(&"**"));
                let long = long
                    .into_iter()
                    .find(|&symbol| self.rest.starts_with(symbol));
                let symbol = self.take(long.map_or(next.len_utf8(), |symbol| symbol.len()));
                self.push(Symbol(symbol));
            }
        }
    }

    fn word(&mut self) {
        let word = self.take_while(is_in_word);
        match (self.syntax, word) {
            (Syntax::Rust, "r" | "br") if self.rest.trim_start_matches('#').starts_with('"') => {
                let end = format!("\"{}", self.take_while(|c| c == '#'));
                self.take(1);
                self.skip_past(&end);
                self.push(Symbol(OTHER_LITERAL));
            }
            (Syntax::Rust, "b") if self.rest.starts_with('\'') => {}
            // A macro reads as a function, and `vec![..]` as an array.
            (Syntax::Rust, _) if self.rest.starts_with('!') && !self.rest.starts_with("!=") => {
                self.take(1);
                if word != "vec" {
                    self.push(Word(word));
                }
            }
            _ => self.push(Word(word)),
        }
    }

    fn directive(&mut self) {
        self.take(1);
        self.take_while(|c| c == ' ');
        if self.take_while(is_in_word) != "define" {
            self.take_while(|c| c != '\n');
            return;
        }
        self.take_while(|c| c == ' ' || c == '\t');
        let name = Word(self.take_while(is_in_word));
        self.in_define = true;
        self.lexed.tokens.extend(if self.rest.starts_with('(') {
            [Word("def"), name]
        } else {
            [name, Symbol("=")]
        });
    }

    fn quoted(&mut self) {
        let before = &self.source[..self.source.len() - self.rest.len()];
        if let [quote, letter, end, ..] = *self.rest.as_bytes()
            && quote == end
            && letter != b'\\'
            && letter != quote
        {
            let text = self.take(3);
            let is_code = match self.syntax {
                Syntax::Python => before.ends_with("ord("),
                _ => quote == b'\'',
            };
            self.lexed.words.insert(text);
            let token = if is_code {
                Number(letter.into())
            } else {
                Symbol(OTHER_LITERAL)
            };
            return self.lexed.tokens.push(token);
        }
        let is_triple = self.syntax != Syntax::Rust
            && (self.rest.starts_with("\"\"\"") || self.rest.starts_with("'''"));
        let quote = self.take(if is_triple { 3 } else { 1 });
        if self.syntax == Syntax::Rust && quote == "'" && !self.rest.starts_with('\\') {
            // A lifetime or a label.
            self.take_while(is_in_word);
            return;
        }
        let ends_with_line = !is_triple && self.syntax != Syntax::Rust;
        while !(self.rest.is_empty() || ends_with_line && self.rest.starts_with('\n')) {
            if let Some(rest) = self.rest.strip_prefix(quote) {
                self.rest = rest;
                break;
            }
            let mut letters = self.rest.chars();
            if letters.next() == Some('\\') {
                letters.next();
            }
            self.rest = letters.as_str();
        }
        self.push(Symbol(OTHER_LITERAL));
    }

    fn number(&mut self) {
        let radix = match self.rest.as_bytes() {
            [b'0', b'x' | b'X', ..] => 16,
            [b'0', b'b' | b'B', ..] => 2,
            [b'0', b'o', ..] => 8,
            _ => 10,
        };
        if radix != 10 {
            self.take(2);
        }
        let mut digits = self.digits(radix);
        let whole_len = digits.len();
        // In `pair.0.1` there is no fraction.
        if radix == 10 && self.lexed.tokens.last() != Some(&Symbol(".")) {
            if let [b'.', b'0'..=b'9', ..] = self.rest.as_bytes() {
                digits += self.take(1);
                digits += &self.digits(10);
            }
            if let [b'e' | b'E', b'0'..=b'9' | b'+' | b'-', ..] = self.rest.as_bytes() {
                digits += self.take(2);
                digits += &self.digits(10);
            }
        }
        let suffix = self.take_while(is_in_word);
        self.lexed.words.insert(suffix);
        let token = if digits.len() == whole_len {
            u128::from_str_radix(&digits, radix)
                .ok()
                .map(|number| Number(number as i128))
        } else {
            digits
                .parse()
                .ok()
                .filter(|float: &f64| float.fract() == 0.0)
                .map(Float)
        };
        self.push(token.unwrap_or(Symbol(OTHER_LITERAL)));
    }

    fn digits(&mut self, radix: u32) -> String {
        let separator = if self.syntax == Syntax::Cpp {
            '\''
        } else {
            '_'
        };
        self.take_while(|c| c.is_digit(radix) || c == separator)
            .replace(separator, "")
    }
}

fn is_in_word(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}

/// Makes a group of each `<..>` that follows a name and holds nothing but types and constants.
fn group_generics(tokens: Vec<Token<'_>>, syntax: Syntax) -> Vec<Token<'_>> {
    const DEEPEST: usize = 4;
    if syntax == Syntax::Python {
        return tokens;
    }
    let mut grouped = Vec::new();
    let mut starts: Vec<usize> = Vec::new();
    for token in tokens {
        match (grouped.last(), &token) {
            (Some(Word(_) | Symbol("::")), Symbol("<")) if starts.len() < DEEPEST => {
                starts.push(grouped.len());
            }
            (_, Symbol(ends @ (">" | ">>" | ">>>"))) if ends.len() <= starts.len() => {
                for start in starts
                    .split_off(starts.len() - ends.len())
                    .into_iter()
                    .rev()
                {
                    let inside = grouped.drain(start..).skip(1).collect();
                    grouped.push(Group('<', inside));
                }
                continue;
            }
            (Some(Symbol("<" | ",")), Group('{', _)) => {}
            (_, Symbol("," | "::" | ":" | "." | "&" | "*" | "+" | "-" | "=")) => {}
            (_, Symbol(_) | Group('{', _)) => starts.clear(),
            _ => {}
        }
        grouped.push(token);
    }
    grouped
}
