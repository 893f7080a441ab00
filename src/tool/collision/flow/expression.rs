//! Turns expressions into terms.

use super::super::Syntax;
use super::super::term::{Operator, Term};
use super::super::tokens::OTHER_LITERAL;
use super::super::tokens::Token::{self, Float, Group, Number, Symbol, Word};
use super::{Global, Reader, Tokens};

/// A longer run of operators or of method calls is read as several.
const LONGEST_CHAIN: usize = 24;
/// How tightly a prefix operator or a cast binds, on the scale of [`Reader::precedence`].
const PREFIX: u8 = 10;

impl<'t> Reader<'t> {
    /// Reads as much of `rest` as makes an expression, which may be nothing.
    pub(super) fn expression(&mut self, rest: &mut Tokens<'t>) -> Term {
        self.operation(rest, 0)
    }

    /// Reads operands for as long as the operators between them bind tighter than `outer`.
    fn operation(&mut self, rest: &mut Tokens<'t>, outer: u8) -> Term {
        self.deeper(|reader| {
            let mut left = reader.operand(rest);
            for _ in 0..LONGEST_CHAIN {
                let [token @ (Symbol(text) | Word(text)), tail @ ..] = *rest else {
                    break;
                };
                let Some(precedence) = reader.precedence(token).filter(|&own| own > outer) else {
                    break;
                };
                *rest = tail;
                let right = reader.operation(rest, precedence);
                left = reader.combine(text, left, right, rest);
            }
            left
        })
    }

    fn precedence(&self, token: &Token) -> Option<u8> {
        Some(match token {
            Word("else") | Symbol("?") => 1,
            Word("if") if self.syntax == Syntax::Python => 1,
            Symbol("&&" | "||" | ".." | "..=") => 2,
            Symbol("==" | "!=" | "<" | ">" | "<=" | ">=") => 3,
            Symbol("|") => 4,
            Symbol("^") => 5,
            Symbol("&") => 6,
            Symbol("<<" | ">>" | ">>>") => 7,
            Symbol("+" | "-") => 8,
            Symbol("*" | "/" | "//" | "%") => 9,
            Symbol("**") => PREFIX + 1,
            _ => return None,
        })
    }

    fn combine(&mut self, symbol: &str, left: Term, right: Term, rest: &mut Tokens<'t>) -> Term {
        match (symbol, Operator::of_symbol(symbol)) {
            // `[0] * n` is a list.
            ("*", _) if self.syntax == Syntax::Python && matches!(left, Term::Tuple(_)) => {
                Term::Any(vec![left, Term::Unknown])
            }
            (_, Some(operator)) => Term::binary(operator, left, right),
            ("else", _) => Term::Any(vec![left, right]),
            ("if", _) => {
                self.store(right);
                left
            }
            ("?", _) => {
                self.store(left);
                *rest = rest.strip_prefix(&[Symbol(":")]).unwrap_or(rest);
                Term::Any(vec![right, self.expression(rest)])
            }
            // Hashes are tested for equality. What is ordered is a length.
            ("==" | "!=" | "&&" | "||", _) => {
                self.store(Term::Tuple(vec![left, right]));
                Term::Unknown
            }
            _ => Term::Unknown,
        }
    }

    fn operand(&mut self, rest: &mut Tokens<'t>) -> Term {
        if let Some(result) = self.function(rest) {
            return result;
        }
        let [first, tail @ ..] = *rest else {
            return Term::Unknown;
        };
        let start = std::mem::replace(rest, tail);
        let value = match (first, tail) {
            (Symbol("-"), _) => {
                return Term::binary(
                    Operator::Subtract,
                    Term::Number(0),
                    self.operation(rest, PREFIX),
                );
            }
            (Symbol("!" | "~"), _) => {
                return Term::binary(
                    Operator::Xor,
                    Term::Number(u64::MAX.into()),
                    self.operation(rest, PREFIX),
                );
            }
            (Symbol("++" | "--"), _) => {
                let place = self.operation(rest, PREFIX);
                self.change(&place, Term::Unknown);
                return Term::Unknown;
            }
            (Symbol("*" | "&" | "+") | Word("mut" | "auto"), _) => {
                return self.operation(rest, PREFIX);
            }
            (Word("new"), [Word(_), ..]) => return self.operation(rest, PREFIX),
            (Word("if" | "match"), _) if self.syntax == Syntax::Rust => {
                if let Some(condition) = self.statement(rest, '(') {
                    self.store(condition);
                }
                return self.operation(rest, PREFIX);
            }
            // A cast keeps the low bits, and only those matter to a hash that overflows.
            (Group('(', inside), [Float(float), after @ ..]) if is_type(inside) => {
                *rest = after;
                Term::Number(*float as i128)
            }
            (Group('(', inside), [Word(_) | Number(_) | Group('(', _), ..])
                if self.is_like_c() && is_type(inside) =>
            {
                return self.operation(rest, PREFIX);
            }
            // Without a cast the sum is rounded, so that `1e18 + 9` is 10^18.
            (Float(float), [Symbol("+"), Number(offset), after @ ..]) => {
                *rest = after;
                Term::Number((float + *offset as f64) as i128)
            }
            (Float(float), _) => Term::Number(*float as i128),
            (Number(number), _) => Term::Number(*number),
            (Symbol(OTHER_LITERAL), _) => Term::Unknown,
            (Group('{', inside), _) => return self.group('{', inside),
            (Group(bracket, inside), _) => self.group(*bracket, inside),
            (Word(name), _) => self.path(name, rest),
            (Symbol(_), _) => {
                *rest = start;
                return Term::Unknown;
            }
        };
        self.suffixes(value, rest)
    }

    /// Reads a name such as `base`, `i32::MAX` or `Hash<131>::new`, and its arguments if it has any.
    fn path(&mut self, mut name: &'t str, rest: &mut Tokens<'t>) -> Term {
        let mut owner = "";
        loop {
            match *rest {
                [Group('<', inside), tail @ ..] | [Symbol("::"), Group('<', inside), tail @ ..] => {
                    self.generics(name, inside);
                    *rest = tail;
                    if let ("numeric_limits", [.., Word(integer)]) = (name, &inside[..]) {
                        name = if inside.contains(&Word("unsigned")) {
                            ""
                        } else {
                            integer
                        };
                    }
                }
                [Symbol("::"), Word(next), tail @ ..] => (owner, name, *rest) = (name, next, tail),
                [Symbol("."), Word(next), tail @ ..] if Term::limit(name, next).is_some() => {
                    (owner, name, *rest) = (name, next, tail);
                }
                _ => break,
            }
        }
        if let Some(limit) = Term::limit(owner, name) {
            *rest = rest.strip_prefix(&[Group('(', Vec::new())]).unwrap_or(rest);
            return limit;
        }
        match *rest {
            [Group(bracket, inside), tail @ ..]
                if *bracket == '(' || (*bracket == '{' && self.syntax == Syntax::Cpp) =>
            {
                *rest = tail;
                let arguments = self.items(*bracket, inside);
                self.call(name, arguments)
            }
            _ => self.variable(name),
        }
    }

    /// Reads the indices, fields, methods and casts that follow `value`.
    fn suffixes(&mut self, mut value: Term, rest: &mut Tokens<'t>) -> Term {
        for _ in 0..LONGEST_CHAIN {
            (value, *rest) = match *rest {
                [Group('[', _), Group('{', elements), tail @ ..] if self.is_like_c() => {
                    let elements = Term::Tuple(self.items('{', elements));
                    self.change(&value, elements.clone());
                    (elements, tail)
                }
                [Group('[', index), tail @ ..] => (self.index(value, index), tail),
                [Symbol("."), Number(index), tail @ ..] => {
                    (Term::Field(Box::new(value), *index as usize), tail)
                }
                [
                    Symbol("." | "->"),
                    Word(name),
                    Group('(', arguments),
                    tail @ ..,
                ]
                | [
                    Symbol("."),
                    Word(name),
                    Symbol("::"),
                    Group('<', _),
                    Group('(', arguments),
                    tail @ ..,
                ] => (self.method(value, name, arguments), tail),
                [
                    Symbol("." | "->"),
                    Word(name @ ("first" | "second")),
                    tail @ ..,
                ] => (
                    Term::Field(Box::new(value), usize::from(*name == "second")),
                    tail,
                ),
                [Symbol("." | "->"), Word(name), tail @ ..] => {
                    self.store(value);
                    (Term::Slot(self.global(Global::Name(name))), tail)
                }
                [Symbol("++" | "--"), tail @ ..] => {
                    self.change(&value, Term::Unknown);
                    (value, tail)
                }
                [Word("as"), Word(_), tail @ ..] => (value, tail),
                [Symbol("?"), tail @ ..] if self.syntax == Syntax::Rust => (value, tail),
                _ => break,
            };
        }
        value
    }

    fn index(&mut self, list: Term, index: Tokens<'t>) -> Term {
        match self.group('(', index) {
            Term::Number(position) => return Term::Field(Box::new(list), position as usize),
            // Short of a remainder or a mask, the arithmetic of an index is about positions.
            bucket @ Term::Binary(Operator::Remainder | Operator::And, ..) => {
                drop(self.store(bucket))
            }
            _ => {}
        }
        list.element()
    }
}

fn is_type(tokens: Tokens) -> bool {
    !tokens.is_empty()
        && tokens
            .iter()
            .all(|token| matches!(token, Word(_) | Symbol("::")))
}
