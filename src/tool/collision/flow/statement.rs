//! Reads blocks, loops and assignments.

use super::super::Syntax;
use super::super::term::{Operator, Term};
use super::super::tokens::INDENTED;
use super::super::tokens::Token::{self, Group, Symbol, Word};
use super::{Global, Reader, Tokens, cut};

impl<'t> Reader<'t> {
    /// The value of a list, a block or an expression in brackets.
    pub(super) fn group(&mut self, bracket: char, tokens: Tokens<'t>) -> Term {
        if bracket == '['
            && let (element, Some(_length)) = cut(tokens, &Symbol(";"))
        {
            return Term::Tuple(vec![self.group('(', element), Term::Unknown]);
        }
        let mut items = self.items(bracket, tokens);
        if items.len() == 1 && bracket != '[' {
            items.remove(0)
        } else {
            Term::Tuple(items)
        }
    }

    /// Reads statements, and returns the values between the commas of the last.
    pub(super) fn items(&mut self, bracket: char, mut rest: Tokens<'t>) -> Vec<Term> {
        let outer = self.scope.len();
        let (mut items, mut value) = (Vec::new(), None);
        let mut declared_type = None;
        while let [first, tail @ ..] = rest {
            let before = rest;
            match (rest, declared_type) {
                ([Symbol(","), ..], _) => items.push(value.take().unwrap_or(Term::Unknown)),
                ([Symbol(";"), ..], _) => {
                    items.extend(value.take());
                    items.drain(..).for_each(|item| drop(self.store(item)));
                    declared_type = None;
                }
                (
                    [
                        Word(name),
                        Group('(' | '{', arguments),
                        Symbol("," | ";"),
                        ..,
                    ],
                    Some(class),
                ) => {
                    self.construct(class, name, arguments);
                    rest = &rest[2..];
                }
                _ => {
                    if let Some(next) = self.statement(&mut rest, bracket)
                        && let Some(unused) = value.replace(next)
                    {
                        self.store(unused);
                    }
                    if let (Syntax::Cpp, Word(class), [Word(_), ..]) = (self.syntax, first, rest)
                        && let [_] | [_, Group('<', _)] | [_, Symbol("::"), ..] =
                            before[..before.len() - rest.len()]
                        && !["else", "do", "return"].contains(class)
                    {
                        declared_type = Some(*class);
                    }
                }
            }
            if rest.len() == before.len() {
                rest = tail;
            }
        }
        if bracket == '{' {
            self.scope.truncate(outer);
        }
        items.extend(value);
        items
    }

    /// Reads one statement inside `bracket`, and returns its value if it has one.
    pub(super) fn statement(&mut self, rest: &mut Tokens<'t>, bracket: char) -> Option<Term> {
        let is_rust = self.syntax == Syntax::Rust;
        match *rest {
            [Word("class" | "struct" | "record"), Word(name), ..] => {
                self.class = name;
                self.declared.classes.insert(name);
                // The brackets after a class of Python hold its parents.
                *rest = &rest[if self.syntax == Syntax::Python { 2 } else { 1 }..];
            }
            [Word("return"), tail @ ..] => {
                *rest = tail;
                let value = self.list(rest, bracket);
                let result = self.result?;
                self.flow.sources[result].push(value);
            }
            [Word("for"), Group('(', head), tail @ ..] if self.is_like_c() => {
                *rest = tail;
                match cut(head, &Symbol(":")) {
                    (pattern, Some(mut list)) if !head.contains(&Symbol(";")) => {
                        let element = self.expression(&mut list).element();
                        let place = self.pattern(pattern);
                        self.define(&place, element);
                    }
                    _ => drop(self.group('(', head)),
                }
            }
            [Word("for"), tail @ ..] => {
                let (pattern, list) = cut(tail, &Word("in"));
                *rest =
                    list.filter(|_| !pattern.iter().any(|token| matches!(token, Group('{', _))))?;
                let element = self.list(rest, bracket).element();
                // A comprehension uses its variables before it names them.
                let place = if is_rust {
                    self.pattern(pattern)
                } else {
                    self.group('(', pattern)
                };
                self.define(&place, element);
            }
            [Word("let"), tail @ ..] if is_rust => {
                let end = tail
                    .iter()
                    .position(|token| matches!(token, Symbol("=" | ";")))?;
                let pattern = cut(&tail[..end], &Symbol(":")).0;
                *rest = &tail[end..];
                let value = self.assigned(pattern.last(), rest, bracket);
                let place = self.pattern(pattern);
                self.define(&place, value?);
            }
            [Word(name), Symbol(":"), tail @ ..] if !self.is_like_c() && *name != "else" => {
                let end = tail.iter().position(|token| {
                    matches!(token, Symbol("=" | ";" | ",") | Group('{' | INDENTED, _))
                });
                let first = rest.first();
                *rest = tail;
                if let Some(end) = end.filter(|&end| tail[end] == Symbol("=")) {
                    *rest = &tail[end..];
                    let value = self.assigned(first, rest, bracket)?;
                    let place = self.variable(name);
                    self.define(&place, value);
                } else if bracket == '{' {
                    // A field in `Hash { base: 131 }`.
                    let value = self.expression(rest);
                    self.feed(Global::Name(name), value);
                }
            }
            _ => return self.assignment(rest, bracket),
        }
        None
    }

    /// Reads an expression, and what is assigned to it if anything is.
    fn assignment(&mut self, rest: &mut Tokens<'t>, bracket: char) -> Option<Term> {
        let start = *rest;
        let place = self.list(rest, bracket);
        if let Some(value) = self.assigned(start.first(), rest, bracket) {
            self.define(&place, value.clone());
            // An argument that is given by name says nothing about its position.
            let is_by_name = self.syntax == Syntax::Python && bracket == '(';
            return Some(if is_by_name { Term::Unknown } else { value });
        }
        if let [Symbol(symbol), tail @ ..] = *rest
            && let Some(operator) = symbol.strip_suffix('=').and_then(Operator::of_symbol)
        {
            *rest = tail;
            let step = self.expression(rest);
            self.add_to_first_value(&place, operator, &step);
            // `h += h << 5` and `h *= 33` alike multiply `h`.
            self.change(&place, Term::binary(operator, place.clone(), step));
            return None;
        }
        (rest.len() < start.len()).then_some(place)
    }

    /// Reads `= value`, if that comes next. A closure there is called `name`.
    fn assigned(
        &mut self,
        name: Option<&Token<'t>>,
        rest: &mut Tokens<'t>,
        bracket: char,
    ) -> Option<Term> {
        let [Symbol("=" | ":="), tail @ ..] = *rest else {
            return None;
        };
        *rest = tail;
        if let Some(Word(name)) = name {
            self.closure_name = Some(name);
        }
        let value = self.deeper(|reader| reader.assignment(rest, bracket).unwrap_or(Term::Unknown));
        Some(self.store(value))
    }

    /// Lets `m = 1_000_000_000; m += 7;` be seen as a constant.
    fn add_to_first_value(&mut self, place: &Term, operator: Operator, step: &Term) {
        if let (&Term::Slot(slot), Operator::Add | Operator::Subtract, Term::Number(_)) =
            (place, operator, step)
            && let Some(first) = self.flow.sources[slot].first()
            && !matches!(first, Term::Number(0 | 1))
        {
            self.change(place, Term::binary(operator, first.clone(), step.clone()));
        }
    }

    /// Reads an expression, or a tuple of Python that has no brackets.
    fn list(&mut self, rest: &mut Tokens<'t>, bracket: char) -> Term {
        let mut items = vec![self.expression(rest)];
        while let (INDENTED, [Symbol(","), tail @ ..]) = (bracket, *rest) {
            *rest = tail;
            items.push(self.expression(rest));
        }
        if items.len() == 1 {
            items.remove(0)
        } else {
            Term::Tuple(items)
        }
    }
}
