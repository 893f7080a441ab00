//! What a call is worth, and where its arguments go.

use super::super::term::{Operator, Term};
use super::{Global, Reader, Tokens};

/// Names whose members are functions, not methods.
const LIBRARIES: [&str; 12] = [
    "Math",
    "Long",
    "Integer",
    "BigInteger",
    "List",
    "Arrays",
    "math",
    "random",
    "np",
    "ctypes",
    "itertools",
    "functools",
];

impl<'t> Reader<'t> {
    pub(super) fn call(&mut self, name: &'t str, mut arguments: Vec<Term>) -> Term {
        let is_constructor =
            self.declared.classes.contains(name) || ["new", "from"].contains(&name);
        if is_constructor || self.declared.functions.contains(name) {
            arguments = arguments
                .into_iter()
                .map(|argument| self.store(argument))
                .collect();
            let result = self.call_own(name, &arguments);
            // `Modular(131)` is as good as 131, whatever else its constructor does.
            if !is_constructor {
                return result;
            }
        }
        match (name, Operator::of_method(name), &arguments[..]) {
            (_, Some(operator), [left, right]) => {
                Term::binary(operator, left.clone(), right.clone())
            }
            (_, Some(Operator::Power), [base, exponent, modulus]) => {
                let power = Term::binary(Operator::Power, base.clone(), exponent.clone());
                Term::binary(Operator::Remainder, power, modulus.clone())
            }
            ("zip", ..) => row(arguments.into_iter().map(Term::element).collect()),
            ("enumerate", _, [list, ..]) => row(vec![Term::Unknown, list.clone().element()]),
            ("range", ..) => Term::Unknown,
            _ if hides_its_arguments(name) => {
                self.store(Term::Tuple(arguments));
                Term::Unknown
            }
            // Most calls that have one argument are conversions.
            (.., [_]) => arguments.remove(0),
            _ => Term::Tuple(arguments),
        }
    }

    /// Reads `class name(arguments);`, which declares a variable in C++.
    pub(super) fn construct(&mut self, class: &'t str, name: &'t str, arguments: Tokens<'t>) {
        let arguments = self.items('(', arguments);
        let value = self.call(class, arguments);
        let place = self.variable(name);
        self.define(&place, value);
    }

    fn call_own(&mut self, name: &'t str, arguments: &[Term]) -> Term {
        for (index, argument) in arguments.iter().enumerate() {
            self.feed(Global::Argument(name, index), argument.clone());
        }
        Term::Slot(self.global(Global::Result(name)))
    }

    pub(super) fn method(&mut self, receiver: Term, name: &'t str, arguments: Tokens<'t>) -> Term {
        if self.is_library(&receiver) {
            let arguments = self.items('(', arguments);
            return self.call(name, arguments);
        }
        let is_own = self.declared.functions.contains(name);
        let operator = Operator::of_method(name);
        // An operand stays in place, so that a remainder further out is seen to apply to it.
        let receiver = if operator.is_some() {
            receiver
        } else {
            self.store(receiver)
        };
        let element = if operator.is_some() {
            Term::Unknown
        } else {
            receiver.clone().element()
        };
        let outer = std::mem::replace(&mut self.element, element);
        let arguments = self.items('(', arguments);
        self.element = outer;
        if let (Some(operator), [right], false) = (operator, &arguments[..], is_own) {
            return Term::binary(operator, receiver, right.clone());
        }
        let receiver = self.store(receiver);
        let arguments: Vec<_> = arguments
            .into_iter()
            .map(|argument| self.store(argument))
            .collect();
        let last = arguments.last().cloned().unwrap_or(Term::Unknown);
        if is_own {
            self.feed(Global::Name("self"), receiver.clone());
            let result = self.call_own(name, &arguments);
            return match (operator, arguments.len()) {
                (Some(operator), 1) => Term::binary(operator, receiver, last),
                _ => result,
            };
        }
        match name {
            "zip" => row(vec![receiver.element(), last.element()]),
            "enumerate" => row(vec![Term::Unknown, receiver.element()]),
            "map" | "flat_map" => Term::Tuple(vec![last]),
            "and_then" | "with" | "get_or_init" => last,
            "chain" | "unwrap_or" | "max" | "min" => Term::Any(vec![receiver, last]),
            "get" | "at" | "choose" => receiver.element(),
            "push" | "push_back" | "append" => {
                self.change(&receiver, Term::Tuple(vec![last, Term::Unknown]));
                Term::Unknown
            }
            _ if hides_its_arguments(name) => Term::Unknown,
            // A field of a Java record.
            _ if arguments.is_empty() && self.globals.contains_key(&Global::Name(name)) => {
                Term::Any(vec![Term::Slot(self.global(Global::Name(name))), receiver])
            }
            // Most methods, such as `iter` and `clone`, change nothing.
            _ => receiver,
        }
    }

    fn is_library(&self, receiver: &Term) -> bool {
        let Term::Slot(slot) = receiver else {
            return false;
        };
        let slot = self.locals.get(slot).map_or(slot, |local| &local.global);
        LIBRARIES
            .iter()
            .any(|name| self.globals.get(&Global::Name(name)) == Some(slot))
    }
}

/// A list whose elements are tuples of `parts`.
fn row(parts: Vec<Term>) -> Term {
    Term::Tuple(vec![Term::Tuple(parts)])
}

/// Whether what a function returns is none of the numbers that it is given.
fn hides_its_arguments(name: &str) -> bool {
    const NAMES: [&str; 13] = [
        "len",
        "size",
        "length",
        "count",
        "position",
        "sum",
        "product",
        "fold",
        "rfold",
        "scan",
        "nextInt",
        "nextLong",
        "uniform_int_distribution",
    ];
    NAMES.contains(&name) || name.contains("rand")
}
