//! The constants that a term may be.

use super::distinct;
use super::flow::Flow;
use super::term::{Operator, Slot, Term};

/// Bounds on the values kept for a term and on the depth of terms and slots followed.
const MAX_NUMBERS: usize = 32;
const MAX_FIELDS: usize = 64;
const MAX_DEPTH: usize = 200;

#[derive(Clone, Default)]
pub struct Values {
    /// In the order written, so that parallel lists line up.
    numbers: Vec<i128>,
    /// The parts, if it is a tuple.
    fields: Vec<Values>,
    /// Whether it may also be something else.
    is_open: bool,
}

impl Values {
    fn unknown() -> Self {
        Self {
            is_open: true,
            ..Self::default()
        }
    }

    /// Whether it is always one of its numbers.
    pub fn is_constant(&self) -> bool {
        !self.is_open && !self.numbers.is_empty()
    }

    /// Its numbers, and those of its parts.
    pub fn numbers(&self) -> Vec<i128> {
        let parts = self.fields.iter().flat_map(Self::numbers);
        let mut numbers = distinct(self.numbers.iter().copied().chain(parts));
        numbers.truncate(MAX_NUMBERS);
        numbers
    }

    fn size(&self) -> usize {
        1 + self.fields.iter().map(Self::size).sum::<usize>()
    }

    fn merge(mut self, other: Self) -> Self {
        self.is_open |= other.is_open;
        for number in other.numbers {
            if self.numbers.len() < MAX_NUMBERS && !self.numbers.contains(&number) {
                self.numbers.push(number);
            }
        }
        let mut others = other.fields.into_iter();
        let fields = self.fields.into_iter();
        self.fields = fields
            .map(|field| field.merge(others.next().unwrap_or_default()))
            .collect();
        self.fields.extend(others);
        self
    }
}

/// Evaluates terms, remembering each slot.
pub struct Folder<'a> {
    flow: &'a Flow,
    slots: Vec<Option<Values>>,
    depth: usize,
}

impl<'a> Folder<'a> {
    pub fn new(flow: &'a Flow) -> Self {
        Self {
            flow,
            slots: vec![None; flow.sources.len()],
            depth: 0,
        }
    }

    pub fn values(&mut self, term: &Term) -> Values {
        if self.depth == MAX_DEPTH {
            return Values::unknown();
        }
        self.depth += 1;
        let values = self.evaluate(term);
        self.depth -= 1;
        values
    }

    fn evaluate(&mut self, term: &Term) -> Values {
        match term {
            Term::Unknown => Values::unknown(),
            Term::Number(number) => Values {
                numbers: vec![*number],
                ..Values::default()
            },
            Term::Slot(slot) => self.slot(*slot),
            Term::Binary(operator, left, right) => {
                let (left, right) = (self.values(left), self.values(right));
                combine(*operator, left, &right)
            }
            Term::Any(terms) => self.any(terms),
            Term::Tuple(terms) => {
                let tuple = Values {
                    fields: terms.iter().map(|term| self.values(term)).collect(),
                    ..Values::default()
                };
                if tuple.size() <= MAX_FIELDS {
                    tuple
                } else {
                    Values::unknown()
                }
            }
            Term::Field(owner, index) => {
                let mut owner = self.values(owner);
                // A wrapper such as `Wrapping(131)` was read as its contents.
                let field = std::mem::take(&mut owner.fields).into_iter().nth(*index);
                owner.merge(field.unwrap_or_default())
            }
            Term::Element(owner) => {
                let mut owner = self.values(owner);
                let fields = std::mem::take(&mut owner.fields);
                fields.into_iter().fold(owner, Values::merge)
            }
        }
    }

    fn any(&mut self, terms: &[Term]) -> Values {
        let values = terms.iter().map(|term| self.values(term));
        values.reduce(Values::merge).unwrap_or_else(Values::unknown)
    }

    fn slot(&mut self, slot: Slot) -> Values {
        if let Some(values) = &self.slots[slot] {
            return values.clone();
        }
        // What is computed from itself, as a running hash is, is no constant.
        self.slots[slot] = Some(Values::unknown());
        let values = self.any(&self.flow.sources[slot]);
        self.slots[slot] = Some(values.clone());
        values
    }
}

fn combine(operator: Operator, left: Values, right: &Values) -> Values {
    if !left.is_constant() || !right.is_constant() {
        // Reducing a base by the modulus leaves it the same base.
        let kept = if operator == Operator::Remainder {
            left
        } else {
            Values::default()
        };
        return kept.merge(Values::unknown());
    }
    let results = |&x| {
        right
            .numbers
            .iter()
            .filter_map(move |&y| operator.apply(x, y))
    };
    Values {
        numbers: distinct(left.numbers.iter().flat_map(results).take(MAX_NUMBERS)),
        ..Values::default()
    }
}
