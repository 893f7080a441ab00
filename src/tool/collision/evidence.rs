//! What an attempt multiplies by, and what it reduces by.

use std::collections::HashSet;

use super::flow::Flow;
use super::fold::Folder;
use super::term::{Operator, Term};
use super::{Syntax, distinct, tokens};

/// Smaller remainders are about parity, digits or the alphabet.
const LEAST_MODULUS: i128 = 64;
/// The `k` for which `2^k - 1` is a prime that shifts and masks can reduce by.
const MERSENNE_EXPONENTS: [i128; 6] = [19, 31, 61, 89, 107, 127];

/// One place where something is multiplied by a constant.
pub struct Product {
    /// The constants it may be, in the order written.
    pub bases: Vec<i128>,
    /// The moduli of the nearest remainder around it, if any.
    pub moduli: Vec<u128>,
    /// Whether it is written so as to overflow.
    pub wraps: bool,
}

pub struct Evidence<'s> {
    pub syntax: Syntax,
    pub products: Vec<Product>,
    /// Everything that is reduced by, anywhere.
    pub moduli: Vec<u128>,
    /// Every other constant, in case its part was misread.
    pub constants: Vec<i128>,
    /// Whether two things that are not both constant are ever multiplied.
    pub multiplies: bool,
    /// Whether two different unknowns are ever joined by XOR, as a hash and a letter may be.
    pub xors: bool,
    /// The values with which something starts that is then multiplied or joined by XOR.
    pub seeds: Vec<i128>,
    words: HashSet<&'s str>,
}

impl<'s> Evidence<'s> {
    pub fn of(source: &'s str, syntax: Syntax) -> Self {
        let lexed = tokens::lex(source, syntax);
        let flow = Flow::of(&lexed.tokens, syntax);
        let mut evidence = Self {
            syntax,
            products: Vec::new(),
            moduli: Vec::new(),
            constants: Vec::new(),
            multiplies: false,
            xors: false,
            seeds: Vec::new(),
            words: lexed.words,
        };
        let mut folder = Folder::new(&flow);
        for term in flow.sources.iter().flatten() {
            evidence.examine(term, &[], &mut folder);
        }
        // Adding each carry back in reduces by 2^64 - 1.
        if evidence.mentions(&["overflowing_add", "__builtin_add_overflow"]) {
            evidence.moduli.push(u64::MAX.into());
        }
        // Python can read a string as one number in base 256.
        if evidence.mentions(&["from_bytes"]) {
            evidence.multiplies = true;
            evidence.products.push(Product {
                bases: vec![256],
                moduli: Vec::new(),
                wraps: false,
            });
        }
        evidence.moduli = distinct(evidence.moduli);
        evidence.constants = distinct(evidence.constants.into_iter().chain(lexed.numbers));
        evidence
    }

    /// Whether one of `words` is an identifier, a quoted character or the suffix of a literal.
    pub fn mentions(&self, words: &[&str]) -> bool {
        words.iter().any(|&word| self.words.contains(word))
    }

    /// Examines `term`, which is then reduced by one of `moduli`.
    fn examine(&mut self, term: &Term, moduli: &[u128], folder: &mut Folder) {
        match term {
            Term::Binary(operator, left, right) => {
                let values = folder.values(term);
                if values.is_constant() {
                    self.constants.extend(values.numbers());
                }
                let operand = folder.values(right).numbers().into_iter();
                let own: Vec<_> = operand.flat_map(|n| moduli_of(*operator, n)).collect();
                self.moduli.extend(&own);
                if values.is_constant() {
                    return;
                }
                if *operator == Operator::And {
                    let operand = folder.values(left).numbers().into_iter();
                    self.moduli
                        .extend(operand.flat_map(|n| moduli_of(Operator::And, n)));
                }
                let moduli = if own.is_empty() { moduli } else { &own };
                self.operation(term, moduli, folder);
            }
            Term::Any(terms) | Term::Tuple(terms) => {
                terms
                    .iter()
                    .for_each(|term| self.examine(term, moduli, folder));
            }
            Term::Field(owner, _) | Term::Element(owner) => self.examine(owner, moduli, folder),
            Term::Unknown | Term::Number(_) | Term::Slot(_) => {}
        }
    }

    fn operation(&mut self, term: &Term, moduli: &[u128], folder: &mut Folder) {
        let Term::Binary(operator, left, right) = term else {
            return;
        };
        let (x, y) = (folder.values(left), folder.values(right));
        if matches!(
            operator,
            Operator::Xor | Operator::Multiply | Operator::WrappingMultiply
        ) && !x.is_constant()
        {
            self.seeds.extend(x.numbers());
        }
        // `x ^ (x >> 31)` only stirs a hash that is already made.
        let is_shift = |term: &Term| matches!(term, Term::Binary(Operator::ShiftRight, ..));
        self.xors |= *operator == Operator::Xor
            && !x.is_constant()
            && !y.is_constant()
            && !is_shift(left)
            && !is_shift(right);
        let bases = match operator {
            Operator::Multiply | Operator::WrappingMultiply => {
                self.multiplies = true;
                match (x.is_constant(), y.is_constant()) {
                    (true, _) => x.numbers(),
                    (_, true) => y.numbers(),
                    _ => [y.numbers(), x.numbers()].concat(),
                }
            }
            Operator::Power => x.numbers(),
            Operator::ShiftLeft if y.is_constant() => y
                .numbers()
                .iter()
                .filter_map(|&by| operator.apply(1, by))
                .collect(),
            Operator::Add | Operator::Subtract => combined_multipliers(term, folder),
            _ => Vec::new(),
        };
        let bases = bases.into_iter().filter(|base| !(-1..=1).contains(base));
        let bases = distinct(bases);
        if !bases.is_empty() {
            self.multiplies = true;
            self.products.push(Product {
                bases,
                moduli: moduli.to_vec(),
                wraps: *operator == Operator::WrappingMultiply,
            });
        }
        self.examine(left, moduli, folder);
        self.examine(right, moduli, folder);
    }
}

/// The moduli that `x operator operand` may be reducing by.
fn moduli_of(operator: Operator, operand: i128) -> Vec<u128> {
    let mersenne = |bits| MERSENNE_EXPONENTS.contains(&bits).then(|| (1 << bits) - 1);
    let unsigned = operand as u128;
    match operator {
        Operator::Remainder if !(-1..LEAST_MODULUS).contains(&operand) => vec![unsigned],
        Operator::And if operand >= LEAST_MODULUS && (unsigned + 1).is_power_of_two() => {
            let prime = mersenne(unsigned.count_ones().into());
            prime.into_iter().chain([unsigned + 1]).collect()
        }
        Operator::ShiftRight => mersenne(operand).into_iter().collect(),
        _ => Vec::new(),
    }
}

/// The multipliers that a sum builds from several parts, as `(h << 5) - h` builds 31.
fn combined_multipliers(sum: &Term, folder: &mut Folder) -> Vec<i128> {
    let mut parts = Vec::new();
    split_sum(sum, 1, folder, &mut parts);
    let totals = parts.iter().filter_map(|(_, variable)| {
        let factors = parts.iter().filter(|(_, other)| other == variable);
        let factors: Vec<_> = factors.map(|&(factor, _)| factor).collect();
        // `a[i] - a[j] * 31` looks the same, but there the larger part is subtracted.
        let total = factors
            .iter()
            .fold(0, |total: i128, &factor| total.wrapping_add(factor));
        (factors.len() > 1 && total > 2).then_some(total)
    });
    totals.collect()
}

/// Lists `factor * term` as constant multiples of variables.
fn split_sum<'t>(
    term: &'t Term,
    factor: i128,
    folder: &mut Folder,
    parts: &mut Vec<(i128, &'t Term)>,
) {
    let Term::Binary(operator, left, right) = term else {
        if matches!(term, Term::Slot(_) | Term::Field(..) | Term::Element(_))
            && !folder.values(term).is_constant()
        {
            parts.push((factor, term));
        }
        return;
    };
    let values = folder.values(right);
    let constant = <[i128; 1]>::try_from(values.numbers()).ok();
    match (operator, constant.filter(|_| values.is_constant())) {
        (Operator::Add | Operator::Subtract, _) => {
            let sign = if *operator == Operator::Add { 1 } else { -1 };
            split_sum(left, factor, folder, parts);
            split_sum(right, factor.wrapping_mul(sign), folder, parts);
        }
        (Operator::ShiftLeft | Operator::Multiply | Operator::WrappingMultiply, Some([by])) => {
            if let Some(factor) = operator.apply(factor, by) {
                split_sum(left, factor, folder, parts);
            }
        }
        _ => {}
    }
}
