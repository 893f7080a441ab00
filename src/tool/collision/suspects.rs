//! The hashes that an attempt may be computing, likeliest first.
//!
//! A pair made for several hashes also defeats each one, and a pair made for
//! 2^64 also defeats 2^32. So the simpler suspect always goes first, and the
//! first pair to break an attempt names its real constants.

use std::cmp::Reverse;

use itertools::Itertools;

use super::Hash;
use super::evidence::{Evidence, Product};

/// Bounds on each round of suspects, which keep the total to a few hundred pairs.
const SINGLES: usize = 20;
const DOUBLES: usize = 10;
const TWO_WAY_DOUBLES: usize = 3;
const LARGEST_GROUP: usize = 12;
/// Smaller multipliers are more often about positions than about hashing.
const LEAST_USUAL_BASE: u128 = 5;

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Suspect {
    /// All of these at once, in the same digit order.
    Hashes(Vec<Hash>),
    /// Two hashes in opposite digit orders.
    TwoWay([Hash; 2]),
    /// Overflowing arithmetic with a base that could not be read.
    Overflow,
}

pub fn in_source(source: &str, spread: u32) -> Vec<Suspect> {
    let evidence = Evidence::of(source);
    if !evidence.multiplies {
        return Vec::new();
    }
    let Readings {
        reduced,
        wrapped,
        reduced_later,
        crossed,
    } = Readings::of(&evidence, spread);
    let plain = [&reduced[..], &wrapped].concat();
    let reduced_anywhere = [&reduced[..], &reduced_later].concat();
    let likely = [&reduced_anywhere[..], &wrapped].concat();
    let possible = [&likely[..], &crossed].concat();

    let mut suspects = Vec::new();
    add_round(
        &mut suspects,
        &likely,
        &[&reduced, &reduced_anywhere, &wrapped, &plain, &likely],
    );
    let crossed_primes = possible
        .iter()
        .copied()
        .filter(|hash| !hash.wraps())
        .collect_vec();
    add_round(&mut suspects, &possible, &[&crossed_primes, &possible]);
    suspects.push(Suspect::Overflow);
    let guessed = guesses(&evidence, spread);
    add_round(&mut suspects, &guessed, &[&guessed]);
    suspects
}

/// Ways to match the bases of an attempt with its moduli.
#[derive(Default)]
struct Readings {
    /// A base with the modulus of the same expression.
    reduced: Vec<Hash>,
    /// A base that nothing reduces on the spot, with overflow.
    wrapped: Vec<Hash>,
    /// Such a base with a modulus from elsewhere.
    reduced_later: Vec<Hash>,
    /// Every base with every modulus.
    crossed: Vec<Hash>,
}

impl Readings {
    fn of(evidence: &Evidence, spread: u32) -> Self {
        let mut readings = Self::default();
        let mut loose_bases = Vec::new();
        for Product {
            bases,
            moduli,
            wraps,
        } in &evidence.products
        {
            readings.reduced.extend(matched(bases, moduli));
            if moduli.is_empty() || *wraps {
                readings
                    .wrapped
                    .extend(overflowing(bases, evidence, spread));
            }
            if moduli.is_empty() && !wraps {
                loose_bases.extend(bases);
            }
        }
        let (usual, small): (Vec<i128>, Vec<_>) = loose_bases
            .into_iter()
            .unique()
            .partition(|&base: &i128| base as u128 >= LEAST_USUAL_BASE);
        readings.reduced_later = matched(&usual, &evidence.moduli);
        readings
            .reduced_later
            .extend(crossed(&small, &evidence.moduli));

        let bases = evidence.products.iter().flat_map(|product| &product.bases);
        let bases = bases.copied().unique().collect_vec();
        readings.crossed = crossed(&bases, &evidence.moduli);
        readings
            .crossed
            .extend(overflowing(&bases, evidence, spread));
        readings
    }
}

/// Hashes from any two constants of the source, in case their parts were misread.
fn guesses(evidence: &Evidence, spread: u32) -> Vec<Hash> {
    const SIGNS: [&str; 5] = [
        "wrapping_mul",
        "overflowing_mul",
        "Wrapping",
        "u128",
        "i128",
    ];
    // Constants that are chosen for a hash are nearly always odd.
    let constants = evidence
        .constants
        .iter()
        .copied()
        .filter(|&n| n > 10)
        .unique();
    let constants = constants.sorted_by_key(|n| n % 2 == 0).collect_vec();
    let large = constants
        .iter()
        .map(|&n| n as u128)
        .filter(|&n| n > 1 << 20 && n % 2 == 1);
    let moduli = evidence
        .moduli
        .iter()
        .copied()
        .chain(large.sorted_by_key(|&n| Reverse(n)));
    let moduli = moduli.unique().take(4).collect_vec();

    if moduli.is_empty() && !evidence.mentions(&SIGNS) {
        return Vec::new();
    }

    let used = evidence
        .products
        .iter()
        .flat_map(|product| product.bases.iter().copied());
    let bases = used
        .chain(constants)
        .filter(|&n| !evidence.moduli.contains(&(n as u128)));
    let bases = bases.unique().collect_vec();
    let mut hashes = crossed(&bases, &moduli);
    let wrapped = overflowing(&bases, evidence, spread);
    hashes = hashes.into_iter().interleave(wrapped).collect();
    hashes.sort_by_key(|hash| hash.wraps() && !evidence.moduli.is_empty());
    hashes
}

/// Adds the new suspects among `hashes` alone, then two at a time, then in `groups`.
fn add_round(suspects: &mut Vec<Suspect>, hashes: &[Hash], groups: &[&[Hash]]) {
    let mut add = |limit, new: Vec<Suspect>| {
        let new = new
            .into_iter()
            .unique()
            .filter(|suspect| !suspects.contains(suspect));
        let new = new.take(limit).collect_vec();
        suspects.extend(new);
    };
    let hashes = ranked(hashes);
    add(
        SINGLES,
        hashes
            .iter()
            .map(|&hash| Suspect::Hashes(vec![hash]))
            .collect(),
    );

    let usual = without_small_bases(&hashes);
    let doubles = (0..usual.len().min(SINGLES))
        .flat_map(|second| (0..second).map(move |first| [first, second]))
        .map(|indices| indices.map(|index| usual[index]))
        .filter(|&[x, y]| !implies(x, y) && !implies(y, x))
        // The two halves of a double hash are seldom of different kinds.
        .sorted_by_key(|[x, y]| (x.wraps() || y.wraps()) && x.modulus != y.modulus)
        .collect_vec();
    add(
        DOUBLES,
        doubles
            .iter()
            .map(|pair| Suspect::Hashes(pair.to_vec()))
            .collect(),
    );
    add(
        groups.len(),
        groups.iter().filter_map(|hashes| group(hashes)).collect(),
    );
    add(
        TWO_WAY_DOUBLES,
        doubles.into_iter().map(Suspect::TwoWay).collect(),
    );
    add(
        TWO_WAY_DOUBLES,
        usual
            .iter()
            .map(|&hash| Suspect::TwoWay([hash; 2]))
            .collect(),
    );
}

/// All of `hashes` at once: a triple hash, or a base drawn from a list.
fn group(hashes: &[Hash]) -> Option<Suspect> {
    let hashes = without_small_bases(&ranked(hashes));
    let is_implied = |hash: Hash| {
        hashes
            .iter()
            .any(|&other| other != hash && implies(other, hash))
    };
    let group = hashes.iter().copied().filter(|&hash| !is_implied(hash));
    let group = group.take(LARGEST_GROUP).collect_vec();
    (group.len() > 1).then_some(Suspect::Hashes(group))
}

fn ranked(hashes: &[Hash]) -> Vec<Hash> {
    let hashes = hashes.iter().copied().unique();
    hashes
        .sorted_by_key(|hash| hash.base < LEAST_USUAL_BASE)
        .collect()
}

/// Leaves out the likes of `2 * n`, unless that leaves fewer than two hashes.
fn without_small_bases(hashes: &[Hash]) -> Vec<Hash> {
    let usual = hashes
        .iter()
        .copied()
        .filter(|hash| hash.base >= LEAST_USUAL_BASE || !hash.wraps());
    let usual = usual.collect_vec();
    if usual.len() < 2 {
        hashes.to_vec()
    } else {
        usual
    }
}

/// Whether every collision under `strong` is one under `weak`.
fn implies(strong: Hash, weak: Hash) -> bool {
    strong.base == weak.base && strong.wraps() && weak.wraps() && strong.bits() >= weak.bits()
}

/// Lists of one length are taken to be parallel; others are combined in every way.
fn matched(bases: &[i128], moduli: &[u128]) -> Vec<Hash> {
    if bases.len() == moduli.len() {
        let pairs = bases.iter().zip(moduli);
        pairs
            .filter_map(|(&base, &modulus)| hash(base, modulus))
            .collect()
    } else {
        crossed(bases, moduli)
    }
}

fn crossed(bases: &[i128], moduli: &[u128]) -> Vec<Hash> {
    let pairs = bases.iter().cartesian_product(moduli);
    pairs
        .filter_map(|(&base, &modulus)| hash(base, modulus))
        .collect()
}

/// Each base with each width of integer that it might overflow.
fn overflowing(bases: &[i128], evidence: &Evidence, spread: u32) -> Vec<Hash> {
    let mut moduli = vec![1 << 32, 1 << 64];
    if evidence.mentions(&["u16", "i16"]) {
        moduli.insert(0, 1 << 16);
    }
    // Beside a 61-bit modulus, a `u128` is there to hold the products.
    if evidence.mentions(&["u128", "i128"]) && evidence.moduli.iter().all(|&m| m <= 1 << 32) {
        moduli.push(0);
    }
    let mut hashes = crossed(bases, &moduli);
    // A base within the alphabet has one pair for all widths, so the types must decide.
    if evidence.mentions(&["u64", "i64"]) {
        hashes.retain(|hash| hash.base > spread.into() || hash.modulus == 1 << 64);
    }
    hashes
}

fn hash(base: i128, modulus: u128) -> Option<Hash> {
    let mut hash = Hash {
        base: base as u128,
        modulus,
    };
    // A number of great magnitude is a `u128` that did not fit, not a negative one.
    if (i64::MIN.into()..0).contains(&base) {
        hash.base = hash.residue(base);
    }
    (hash.multiply(hash.base, 1) > 1).then_some(hash)
}
