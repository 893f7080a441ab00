//! What an attempt multiplies by, and what it reduces by.

use std::collections::HashSet;

use itertools::Itertools;
use proc_macro2::{TokenStream, TokenTree};

use super::flow::Flow;
use super::fold::Folder;
use super::term::{Operator, Term};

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

#[derive(Default)]
pub struct Evidence {
    pub products: Vec<Product>,
    /// Everything that is reduced by, anywhere.
    pub moduli: Vec<u128>,
    /// Every other constant, in case its part was misread.
    pub constants: Vec<i128>,
    /// Whether two things that are not both constant are ever multiplied.
    pub multiplies: bool,
    words: HashSet<String>,
}

impl Evidence {
    /// Reads `source`. One that does not parse holds no evidence.
    pub fn of(source: &str) -> Self {
        let mut evidence = Self::default();
        let Ok(file) = syn::parse_file(source) else {
            return evidence;
        };
        let flow = Flow::of(&file);
        let mut folder = Folder::new(&flow);
        for term in flow.sources.iter().flatten() {
            evidence.examine(term, &[], &mut folder);
        }
        evidence.read_tokens(source.parse().unwrap_or_default());
        // Adding each carry back in reduces by 2^64 - 1.
        if evidence.mentions(&["overflowing_add"]) {
            evidence.moduli.push(u64::MAX.into());
        }
        evidence.moduli = evidence.moduli.into_iter().unique().collect();
        evidence
    }

    /// Whether one of `words` is an identifier or the suffix of a literal.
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
                let own = operand.flat_map(|n| moduli_of(*operator, n)).collect_vec();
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
            Term::Field(owner, _) => self.examine(owner, moduli, folder),
            Term::Unknown | Term::Number(_) | Term::Slot(_) => {}
        }
    }

    fn operation(&mut self, term: &Term, moduli: &[u128], folder: &mut Folder) {
        let Term::Binary(operator, left, right) = term else {
            return;
        };
        let (x, y) = (folder.values(left), folder.values(right));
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
        let bases = bases.unique().collect_vec();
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

    fn read_tokens(&mut self, tokens: TokenStream) {
        for token in tokens {
            match token {
                TokenTree::Group(group) => self.read_tokens(group.stream()),
                TokenTree::Ident(word) => drop(self.words.insert(word.to_string())),
                TokenTree::Literal(literal) => {
                    let literal = syn::Lit::new(literal);
                    self.words.insert(literal.suffix().to_owned());
                    if let (syn::Lit::Int(_), Term::Number(number)) =
                        (&literal, Term::literal(&literal))
                    {
                        self.constants.push(number);
                    }
                }
                TokenTree::Punct(_) => {}
            }
        }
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
        let factors = factors.map(|&(factor, _)| factor).collect_vec();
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
        if matches!(term, Term::Slot(_) | Term::Field(..)) && !folder.values(term).is_constant() {
            parts.push((factor, term));
        }
        return;
    };
    let values = folder.values(right);
    let constant = values.numbers().into_iter().exactly_one().ok();
    match (operator, constant.filter(|_| values.is_constant())) {
        (Operator::Add | Operator::Subtract, _) => {
            let sign = if *operator == Operator::Add { 1 } else { -1 };
            split_sum(left, factor, folder, parts);
            split_sum(right, factor.wrapping_mul(sign), folder, parts);
        }
        (Operator::ShiftLeft | Operator::Multiply | Operator::WrappingMultiply, Some(by)) => {
            if let Some(factor) = operator.apply(factor, by) {
                split_sum(left, factor, folder, parts);
            }
        }
        _ => {}
    }
}
