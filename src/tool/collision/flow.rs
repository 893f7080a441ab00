//! Where each value in an attempt may come from, read from its tokens.
//!
//! One reader serves all four languages, because it understands very little:
//! assignments, loops over lists, functions and arithmetic. Any other word is an
//! expression that nothing uses, so `static const long M = 7` reads as three of
//! those and then `M = 7`. Types and the order of execution are ignored. A mistake
//! here costs a wasted or a missed pair, never the rejection of a right attempt.

mod call;
mod expression;
mod function;
mod statement;

use std::collections::{HashMap, HashSet};

use super::Syntax;
use super::term::{Slot, Term};
use super::tokens::INDENTED;
use super::tokens::Token::{self, Group, Symbol, Word};

/// How far statements and expressions are followed into one another.
const MAX_DEPTH: usize = 80;

type Tokens<'t> = &'t [Token<'t>];

/// The arithmetic of a file.
#[derive(Default)]
pub struct Flow {
    /// Everything that is ever put into each slot.
    pub sources: Vec<Vec<Term>>,
}

impl Flow {
    pub fn of(tokens: Tokens, syntax: Syntax) -> Self {
        // The first reading learns which functions and classes the file declares.
        let first = Reader::read(tokens, syntax, Declared::default());
        Reader::read(tokens, syntax, first.declared).flow
    }
}

/// A slot that is found by name from anywhere in the file.
#[derive(PartialEq, Eq, Hash)]
enum Global<'t> {
    /// All the constants, fields and variables of one name together.
    Name(&'t str),
    Argument(&'t str, usize),
    GenericArgument(usize),
    Result(&'t str),
}

#[derive(Default)]
struct Declared<'t> {
    functions: HashSet<&'t str>,
    classes: HashSet<&'t str>,
}

/// A name as one function uses it.
struct Local {
    /// The [`Global::Name`] of the same spelling.
    global: Slot,
    /// If the function never gives it a value, it has the global one.
    is_defined: bool,
}

struct Reader<'t> {
    syntax: Syntax,
    flow: Flow,
    declared: Declared<'t>,
    globals: HashMap<Global<'t>, Slot>,
    locals: HashMap<Slot, Local>,
    /// The names in scope, innermost last.
    scope: Vec<(&'t str, Slot)>,
    /// The class that was declared last.
    class: &'t str,
    /// The result of the function being read.
    result: Option<Slot>,
    /// What a closure that starts at the next token is called.
    closure_name: Option<&'t str>,
    /// What a closure without a name is applied to, as in `bases.map(|base| ..)`.
    element: Term,
    depth: usize,
}

impl<'t> Reader<'t> {
    fn read(tokens: Tokens<'t>, syntax: Syntax, declared: Declared<'t>) -> Self {
        let mut reader = Self {
            syntax,
            flow: Flow::default(),
            declared,
            globals: HashMap::new(),
            locals: HashMap::new(),
            scope: Vec::new(),
            class: "",
            result: None,
            closure_name: None,
            element: Term::Unknown,
            depth: 0,
        };
        let last = reader.group(
            if syntax == Syntax::Python {
                INDENTED
            } else {
                '{'
            },
            tokens,
        );
        reader.store(last);
        for (&slot, local) in reader.locals.iter().filter(|(_, local)| !local.is_defined) {
            reader.flow.sources[slot].push(Term::Slot(local.global));
        }
        reader
    }

    /// Whether a type comes before the name that it declares.
    fn is_like_c(&self) -> bool {
        matches!(self.syntax, Syntax::Cpp | Syntax::Java)
    }

    /// A term for `term` that is cheap to copy, and is examined even if no copy is kept.
    fn store(&mut self, term: Term) -> Term {
        if matches!(term, Term::Unknown | Term::Number(_) | Term::Slot(_)) {
            return term;
        }
        self.flow.sources.push(vec![term]);
        Term::Slot(self.flow.sources.len() - 1)
    }

    fn global(&mut self, key: Global<'t>) -> Slot {
        *self.globals.entry(key).or_insert_with(|| {
            self.flow.sources.push(Vec::new());
            self.flow.sources.len() - 1
        })
    }

    fn feed(&mut self, key: Global<'t>, term: Term) {
        let slot = self.global(key);
        self.flow.sources[slot].push(term);
    }

    fn variable(&mut self, name: &'t str) -> Term {
        let known = self.scope.iter().rfind(|(other, _)| *other == name);
        Term::Slot(
            known
                .map(|&(_, slot)| slot)
                .unwrap_or_else(|| self.declare(name)),
        )
    }

    fn declare(&mut self, name: &'t str) -> Slot {
        let global = self.global(Global::Name(name));
        if self.result.is_none() {
            return global;
        }
        let slot = self.flow.sources.len();
        self.flow.sources.push(Vec::new());
        self.locals.insert(
            slot,
            Local {
                global,
                is_defined: false,
            },
        );
        self.scope.push((name, slot));
        slot
    }

    /// Declares the names in `pattern` afresh, and returns it as a place to assign to.
    fn pattern(&mut self, pattern: Tokens<'t>) -> Term {
        let mut places = pattern
            .split(|token| *token == Symbol(","))
            .map(|part| match part {
                [.., Word(name)] => Term::Slot(self.declare(name)),
                [.., Group('(' | '[', inside)] => self.pattern(inside),
                // The fields of a struct get their values by name.
                [.., Group('{', inside)] => {
                    self.pattern(inside);
                    Term::Unknown
                }
                _ => Term::Unknown,
            })
            .collect::<Vec<_>>();
        if places.len() == 1 {
            places.remove(0)
        } else {
            Term::Tuple(places)
        }
    }

    /// Gives `place` a value of its own.
    fn define(&mut self, place: &Term, value: Term) {
        if let Term::Tuple(places) = place {
            let parts = match value {
                // Taken apart at once, a constant is not mixed up with its neighbours.
                Term::Tuple(parts) if parts.len() == places.len() => parts,
                _ => {
                    let whole = self.store(value);
                    let part = |index| Term::Field(Box::new(whole.clone()), index);
                    (0..places.len()).map(part).collect()
                }
            };
            for (place, part) in places.iter().zip(parts) {
                self.define(place, part);
            }
            return;
        }
        if let Term::Slot(slot) = place
            && let Some(local) = self.locals.get_mut(slot)
        {
            local.is_defined = true;
        }
        self.change(place, value);
    }

    /// Adds `value` to those that `place` may hold.
    fn change(&mut self, place: &Term, value: Term) {
        let value = self.store(value);
        match place {
            Term::Slot(slot) => {
                if let Some(local) = self.locals.get(slot) {
                    self.flow.sources[local.global].push(value.clone());
                }
                self.flow.sources[*slot].push(value);
            }
            // `Node *next = ..` and `Pair &pair = ..` look like arithmetic.
            Term::Field(inner, _) | Term::Element(inner) | Term::Binary(_, _, inner) => {
                self.change(inner, value);
            }
            _ => {}
        }
    }

    fn deeper(&mut self, read: impl FnOnce(&mut Self) -> Term) -> Term {
        if self.depth == MAX_DEPTH {
            return Term::Unknown;
        }
        self.depth += 1;
        let term = read(self);
        self.depth -= 1;
        term
    }
}

/// The tokens before the first `mark`, and those after it if there is one.
fn cut<'t>(tokens: Tokens<'t>, mark: &Token) -> (Tokens<'t>, Option<Tokens<'t>>) {
    match tokens.iter().position(|token| token == mark) {
        Some(at) => (&tokens[..at], Some(&tokens[at + 1..])),
        None => (tokens, None),
    }
}
