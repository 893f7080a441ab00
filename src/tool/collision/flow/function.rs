//! Reads the definitions of functions, closures and macros.

use super::super::Syntax;
use super::super::term::Term;
use super::super::tokens::INDENTED;
use super::super::tokens::Token::{Group, Symbol, Word};
use super::{Global, Reader, Tokens, cut};

/// In C++ and Java these are followed by brackets and a block, as a function's name is.
const CONTROL_WORDS: [&str; 6] = ["if", "while", "for", "switch", "catch", "constexpr"];

impl<'t> Reader<'t> {
    /// Reads a definition, if one comes next, and returns the function's result.
    pub(super) fn function(&mut self, rest: &mut Tokens<'t>) -> Option<Term> {
        let closure_name = self.closure_name.take();
        let (name, parameters, after): (_, Tokens, Tokens) = match (self.syntax, *rest) {
            (_, [Word("fn" | "def"), Word(name), tail @ ..]) => {
                let mut tail = tail;
                if let [Group('<', generics), after @ ..] = tail {
                    self.generics(name, generics);
                    tail = after;
                }
                let [Group('(', parameters), tail @ ..] = tail else {
                    return None;
                };
                (
                    Some(if *name == "__init__" {
                        self.class
                    } else {
                        name
                    }),
                    parameters,
                    tail,
                )
            }
            (Syntax::Rust, [Word("macro_rules"), Word(name), Group(_, rules), tail @ ..]) => {
                for rule in rules.split(|token| *token == Symbol(";")) {
                    if let [Group(_, parameters), Symbol("=>"), body @ ..] = rule {
                        self.define_function(Some(name), parameters, &mut &*body);
                    }
                }
                *rest = tail;
                return Some(Term::Unknown);
            }
            (Syntax::Rust, [Symbol("||"), tail @ ..]) => (closure_name, &[], tail),
            (Syntax::Rust, [Symbol("|"), tail @ ..] | [Word("move"), Symbol("|"), tail @ ..]) => {
                let (parameters, body) = cut(tail, &Symbol("|"));
                (closure_name, parameters, body?)
            }
            (Syntax::Python, [Word("lambda"), tail @ ..]) => {
                let (parameters, body) = cut(tail, &Symbol(":"));
                (closure_name, parameters, body?)
            }
            (Syntax::Cpp, [Group('[', _), Group('(', parameters), tail @ ..]) => {
                (closure_name, parameters, tail)
            }
            (Syntax::Java, [Group('(', parameters), Symbol("->"), tail @ ..]) => {
                (None, parameters, tail)
            }
            (Syntax::Java, [Word(_), Symbol("->"), tail @ ..]) => (None, &rest[..1], tail),
            (Syntax::Cpp | Syntax::Java, [Word(name), Group('(', parameters), tail @ ..]) => {
                let has_body = match tail.first()? {
                    Group('{', _) | Word("const" | "noexcept" | "throws") => {
                        !CONTROL_WORDS.contains(name)
                    }
                    Symbol(":") => *name == self.class,
                    _ => false,
                };
                has_body.then_some((Some(*name), &parameters[..], tail))?
            }
            _ => return None,
        };
        *rest = after;
        Some(self.define_function(name, parameters, rest))
    }

    fn define_function(
        &mut self,
        name: Option<&'t str>,
        parameters: Tokens<'t>,
        rest: &mut Tokens<'t>,
    ) -> Term {
        self.declared.functions.extend(name);
        let result = match name {
            Some(name) => self.global(Global::Result(name)),
            None => {
                self.flow.sources.push(Vec::new());
                self.flow.sources.len() - 1
            }
        };
        let (outer_result, outer_scope) = (self.result.replace(result), self.scope.len());
        let parameters = parameters.split(|token| *token == Symbol(","));
        let parameters: Vec<_> = parameters
            .filter(|part| !matches!(part.last(), Some(Word("self" | "cls"))))
            .collect();
        for (index, parameter) in parameters.iter().enumerate() {
            let argument = match name {
                Some(name) => Term::Slot(self.global(Global::Argument(name, index))),
                None if index + 1 == parameters.len() => self.element.clone(),
                None => Term::Unknown,
            };
            self.parameter(parameter, argument);
        }
        self.skip_to_body(rest);
        let value = match *rest {
            [Group(bracket @ ('{' | INDENTED), body), tail @ ..] => {
                *rest = tail;
                Some(self.group(*bracket, body))
            }
            _ => self.statement(rest, '{'),
        };
        // A block that ends without a value has given its result with `return`.
        self.flow.sources[result].extend(value.filter(|value| *value != Term::Tuple(Vec::new())));
        self.scope.truncate(outer_scope);
        self.result = outer_result;
        Term::Slot(result)
    }

    fn parameter(&mut self, tokens: Tokens<'t>, argument: Term) {
        let (head, default) = cut(tokens, &Symbol("="));
        let pattern = match head {
            [name @ .., Group('[', _)] if self.is_like_c() => name,
            _ => cut(head, &Symbol(":")).0,
        };
        let place = self.pattern(pattern);
        if let Some(mut default) = default {
            let default = self.expression(&mut default);
            self.change(&place, default);
        }
        if self.syntax == Syntax::Python {
            // `Hash(base=131)` reads as an assignment, which an undefined name inherits.
            self.change(&place, argument);
        } else {
            self.define(&place, argument);
        }
    }

    /// Passes the result's type and the like, and reads the initialisers of a C++ constructor.
    fn skip_to_body(&mut self, rest: &mut Tokens<'t>) {
        while let (
            Syntax::Cpp,
            [
                Symbol(":" | ","),
                Word(field),
                Group(_, arguments),
                tail @ ..,
            ],
        ) = (self.syntax, *rest)
        {
            let value = self.group('(', arguments);
            self.feed(Global::Name(field), value);
            *rest = tail;
        }
        if let [
            Symbol("->") | Word("const" | "noexcept" | "throws" | "mutable" | "where"),
            ..,
        ] = rest
        {
            let is_python = self.syntax == Syntax::Python;
            let is_end = |token: &_| {
                matches!(token, Group('{', _) | Symbol(";")) || (is_python && *token == Symbol(":"))
            };
            *rest = &rest[rest.iter().position(is_end).unwrap_or(0)..];
        }
        *rest = rest.strip_prefix(&[Symbol(":")]).unwrap_or(rest);
    }

    /// Reads the `<..>` after `owner`. Constants are matched by position, whatever their owner.
    pub(super) fn generics(&mut self, owner: &str, tokens: Tokens<'t>) {
        let is_declaration =
            owner == "template" || (self.syntax == Syntax::Rust && tokens.contains(&Word("const")));
        if is_declaration {
            let outer = self.result.take();
            for (index, parameter) in tokens.split(|token| *token == Symbol(",")).enumerate() {
                let argument = Term::Slot(self.global(Global::GenericArgument(index)));
                self.parameter(parameter, argument);
            }
            self.result = outer;
        } else if self.declared.classes.contains(owner) || self.declared.functions.contains(owner) {
            for (index, argument) in self.items('<', tokens).into_iter().enumerate() {
                self.feed(Global::GenericArgument(index), argument);
            }
        }
    }
}
