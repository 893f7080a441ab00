//! Edits that replace letters and numbers with simpler ones.

use itertools::Itertools;

use super::Edit;
use crate::spec::{Problem, Value};

/// Only so many different symbols are renamed, and only so many single ones replaced.
const FEW: usize = 64;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Symbol {
    Letter(char),
    Number(i64),
}

impl Symbol {
    /// Lower is simpler: `a` to `z` before other letters, and `0, 1, -1, 2, ...`.
    fn rank(self) -> u64 {
        match self {
            Symbol::Letter(letter) if letter.is_ascii_lowercase() => letter as u64,
            Symbol::Letter(letter) => letter as u64 + 128,
            Symbol::Number(number) => 2 * number.unsigned_abs() + u64::from(number < 0),
        }
    }
}

/// Of two inputs of one size, the lower is simpler: by the symbols from left to right.
pub fn weight(arguments: &[Value]) -> Vec<u64> {
    symbols(arguments).into_iter().map(Symbol::rank).collect()
}

pub fn edits<'a>(problem: &'a Problem, arguments: &'a [Value]) -> impl Iterator<Item = Edit<'a>> {
    // Built on demand, since most rounds end among the cuts.
    std::iter::once(()).flat_map(move |()| {
        let all = symbols(arguments);
        let used = all.iter().copied().unique().collect_vec();
        let mut edits: Vec<Edit<'a>> = Vec::new();
        for &old in used.iter().take(FEW) {
            for new in simpler(problem, old, &used) {
                edits.push(Box::new(move || {
                    replaced(
                        arguments,
                        |_, symbol| if symbol == old { new } else { symbol },
                    )
                }));
            }
        }
        // The ends are where the lone integers are.
        let near_an_end =
            |&(index, _): &(usize, &Symbol)| index < FEW / 2 || index + FEW / 2 >= all.len();
        for (position, &old) in all.iter().enumerate().filter(near_an_end) {
            for new in simpler(problem, old, &used) {
                edits.push(Box::new(move || {
                    replaced(
                        arguments,
                        |index, symbol| if index == position { new } else { symbol },
                    )
                }));
            }
        }
        edits
    })
}

/// The simplest symbols, the simplest that is not in use, and for a number some steps down.
fn simpler(problem: &Problem, old: Symbol, used: &[Symbol]) -> Vec<Symbol> {
    let (ladder, steps): (Vec<Symbol>, Vec<i64>) = match old {
        Symbol::Letter(letter) => {
            let mut alphabets = problem
                .limits
                .params
                .iter()
                .filter_map(|param| param.domain.alphabet());
            let letters = alphabets
                .find(|alphabet| alphabet.contains(letter))
                .map(|alphabet| alphabet.letters());
            (
                letters
                    .into_iter()
                    .flatten()
                    .map(|letter| Symbol::Letter(letter.into()))
                    .collect(),
                Vec::new(),
            )
        }
        Symbol::Number(number) => (
            (0..FEW as i64).map(Symbol::Number).collect(),
            vec![number / 2, number - number / 8, number - number.signum()],
        ),
    };
    let unused = ladder.iter().skip(2).find(|symbol| !used.contains(symbol));
    let choices = ladder
        .iter()
        .take(3)
        .chain(unused)
        .copied()
        .chain(steps.into_iter().map(Symbol::Number));
    choices
        .filter(|new| new.rank() < old.rank())
        .unique()
        .collect()
}

fn symbols(arguments: &[Value]) -> Vec<Symbol> {
    let mut all = Vec::new();
    replaced(arguments, |_, symbol| {
        all.push(symbol);
        symbol
    });
    all
}

/// A copy with each symbol passed, along with its number from the left, through `replace`.
fn replaced(arguments: &[Value], mut replace: impl FnMut(usize, Symbol) -> Symbol) -> Vec<Value> {
    fn copy(value: &Value, next: &mut impl FnMut(Symbol) -> Symbol) -> Value {
        match value {
            Value::List(items) => Value::List(items.iter().map(|item| copy(item, next)).collect()),
            Value::Text(text) => {
                let letter = |old| {
                    if let Symbol::Letter(new) = next(Symbol::Letter(old)) {
                        new
                    } else {
                        old
                    }
                };
                Value::Text(text.chars().map(letter).collect())
            }
            &Value::Int(old) => {
                Value::Int(if let Symbol::Number(new) = next(Symbol::Number(old)) {
                    new
                } else {
                    old
                })
            }
            other => other.clone(),
        }
    }
    let mut index = 0;
    let mut next = |symbol| {
        index += 1;
        replace(index - 1, symbol)
    };
    arguments
        .iter()
        .map(|value| copy(value, &mut next))
        .collect()
}
