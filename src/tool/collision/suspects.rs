//! The hashes that an attempt may be computing, likeliest first.
//!
//! A pair made for several hashes also defeats each one, and a pair made for
//! 2^64 also defeats 2^32. So the simpler suspect always goes first, and the
//! first pair to break an attempt names its real constants.

use std::cmp::Reverse;

use super::evidence::{Evidence, Product};
use super::{Hash, Syntax, distinct};

/// Bounds on each round of suspects, which keep the total to a few hundred pairs.
const SINGLES: usize = 20;
const DOUBLES: usize = 10;
const TWO_WAY_DOUBLES: usize = 3;
const LARGEST_GROUP: usize = 12;
const MOST_HASHES: usize = 100;
/// Smaller multipliers are more often about positions than about hashing.
const LEAST_USUAL_BASE: u128 = 5;

/// What Java uses for strings, arrays and lists.
const HASH_CODE: Hash = Hash {
    base: 31,
    modulus: 1 << 32,
};

/// The names of integer types, and the suffixes of literals, by width.
const TYPES_OF_16_BITS: [&str; 4] = ["u16", "i16", "short", "uint16_t"];
const TYPES_OF_64_BITS: [&str; 6] = ["u64", "i64", "long", "uint64_t", "int64_t", "size_t"];
const TYPES_OF_128_BITS: [&str; 5] = ["u128", "i128", "__int128", "__int128_t", "__uint128_t"];

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Suspect {
    /// All of these at once, in the same digit order.
    Hashes(Vec<Hash>),
    /// Two hashes in opposite digit orders.
    TwoWay([Hash; 2]),
    /// A hash of the language's library, with its name.
    Library(&'static str, Hash),
    /// Overflowing arithmetic of up to so many bits, with a base that could not be read.
    Overflow(usize),
}

pub fn in_source(evidence: &Evidence, spread: u32) -> Vec<Suspect> {
    let mut suspects = Vec::new();
    let has_hash_code = evidence.syntax == Syntax::Java
        && (evidence.mentions(&["hashCode"])
            || evidence.mentions(&["Objects"]) && evidence.mentions(&["hash"]));
    if has_hash_code {
        suspects.push(Suspect::Library("Java's hashCode", HASH_CODE));
    }
    if !evidence.multiplies {
        return suspects;
    }
    let Readings {
        reduced,
        wrapped,
        reduced_later,
        crossed,
    } = Readings::of(evidence, spread);
    let plain = [&reduced[..], &wrapped].concat();
    let reduced_anywhere = [&reduced[..], &reduced_later].concat();
    let likely = [&reduced_anywhere[..], &wrapped].concat();
    let possible = [&likely[..], &crossed].concat();

    add_round(
        &mut suspects,
        &likely,
        &[&reduced, &reduced_anywhere, &wrapped, &plain, &likely],
    );
    let crossed_primes: Vec<_> = possible
        .iter()
        .copied()
        .filter(|hash| !hash.wraps())
        .collect();
    add_round(&mut suspects, &possible, &[&crossed_primes, &possible]);
    if has_hash_code {
        // It may be the second half of a double hash.
        let doubles = likely.iter().take(DOUBLES);
        suspects.extend(doubles.map(|&hash| Suspect::Hashes(vec![HASH_CODE, hash])));
    }
    let masks = evidence
        .moduli
        .iter()
        .filter(|modulus| modulus.is_power_of_two());
    if can_overflow(evidence) || masks.clone().count() > 0 {
        let is_wide = evidence.mentions(&TYPES_OF_128_BITS) || masks.max() > Some(&(1 << 64));
        suspects.push(Suspect::Overflow(if is_wide { 128 } else { 64 }));
    }
    let guessed = guesses(evidence, spread);
    add_round(&mut suspects, &guessed, &[&guessed]);
    suspects
}

/// Python's own integers grow without bound.
fn can_overflow(evidence: &Evidence) -> bool {
    evidence.syntax != Syntax::Python || evidence.mentions(&["numpy", "ctypes"])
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
        let (usual, small): (Vec<i128>, Vec<_>) = distinct(loose_bases)
            .into_iter()
            .partition(|&base: &i128| base as u128 >= LEAST_USUAL_BASE);
        readings.reduced_later = matched(&usual, &evidence.moduli);
        readings
            .reduced_later
            .extend(crossed(&small, &evidence.moduli));

        let bases = evidence.products.iter().flat_map(|product| &product.bases);
        let bases = distinct(bases.copied());
        readings.crossed = crossed(&bases, &evidence.moduli);
        readings
            .crossed
            .extend(overflowing(&bases, evidence, spread));
        readings
    }
}

/// Hashes from any two constants of the source, in case their parts were misread.
fn guesses(evidence: &Evidence, spread: u32) -> Vec<Hash> {
    // Constants that are chosen for a hash are nearly always odd.
    let mut constants = evidence.constants.clone();
    constants.retain(|&n| n > 10);
    constants.sort_by_key(|n| n % 2 == 0);
    let mut large: Vec<_> = constants.iter().map(|&n| n as u128).collect();
    let is_mask = |n: u128| evidence.moduli.contains(&n.wrapping_add(1));
    large.retain(|&n| n > 1 << 20 && n % 2 == 1 && !is_mask(n));
    large.sort_by_key(|&n| Reverse(n));
    let mut moduli = distinct(evidence.moduli.iter().copied().chain(large));
    moduli.truncate(4);

    let shows_overflow = match evidence.syntax {
        Syntax::Rust => evidence.mentions(&[
            "wrapping_mul",
            "overflowing_mul",
            "Wrapping",
            "u128",
            "i128",
        ]),
        Syntax::Python => can_overflow(evidence),
        Syntax::Cpp => {
            evidence.mentions(&["unsigned", "uint32_t", "uint64_t", "size_t", "__uint128_t"])
        }
        Syntax::Java => evidence.mentions(&["long"]),
    };
    if moduli.is_empty() && !shows_overflow {
        return Vec::new();
    }

    let used = evidence
        .products
        .iter()
        .flat_map(|product| product.bases.iter().copied());
    let bases = used
        .chain(constants)
        .filter(|&n| !evidence.moduli.contains(&(n as u128)) && !is_mask(n as u128));
    let bases = distinct(bases);
    let mut hashes = [
        crossed(&bases, &moduli),
        overflowing(&bases, evidence, spread),
    ]
    .concat();
    hashes.sort_by_key(|hash| {
        let rank = bases.iter().position(|&base| base as u128 == hash.base);
        (hash.wraps() && !evidence.moduli.is_empty(), rank)
    });
    hashes
}

/// Adds the new suspects among `hashes` alone, then two at a time, then in `groups`.
fn add_round(suspects: &mut Vec<Suspect>, hashes: &[Hash], groups: &[&[Hash]]) {
    let mut add = |limit, new: Vec<Suspect>| {
        let mut new = distinct(new);
        new.retain(|suspect| !suspects.contains(suspect));
        suspects.extend(new.into_iter().take(limit));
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
    let mut doubles: Vec<_> = (0..usual.len().min(SINGLES))
        .flat_map(|second| (0..second).map(move |first| [first, second]))
        .map(|indices| indices.map(|index| usual[index]))
        .filter(|&[x, y]| !implies(x, y) && !implies(y, x))
        .collect();
    // The two halves of a double hash are seldom of different kinds.
    doubles.sort_by_key(|[x, y]| (x.wraps() || y.wraps()) && x.modulus != y.modulus);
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
    let group: Vec<_> = group.take(LARGEST_GROUP).collect();
    (group.len() > 1).then_some(Suspect::Hashes(group))
}

fn ranked(hashes: &[Hash]) -> Vec<Hash> {
    let mut hashes = distinct(hashes.iter().copied());
    hashes.sort_by_key(|hash| hash.base < LEAST_USUAL_BASE);
    hashes.truncate(MOST_HASHES);
    hashes
}

/// Leaves out the likes of `2 * n`, unless that leaves fewer than two hashes.
fn without_small_bases(hashes: &[Hash]) -> Vec<Hash> {
    let usual = hashes
        .iter()
        .copied()
        .filter(|hash| hash.base >= LEAST_USUAL_BASE || !hash.wraps());
    let usual: Vec<_> = usual.collect();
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
    let with_each = |&base| {
        moduli
            .iter()
            .filter_map(move |&modulus| hash(base, modulus))
    };
    bases.iter().flat_map(with_each).collect()
}

/// Each base with each width of integer that it might overflow.
fn overflowing(bases: &[i128], evidence: &Evidence, spread: u32) -> Vec<Hash> {
    let mut moduli = vec![1 << 32, 1 << 64];
    if evidence.mentions(&TYPES_OF_16_BITS) {
        moduli.insert(0, 1 << 16);
    }
    // Beside a 61-bit modulus, a `u128` is there to hold the products.
    if evidence.mentions(&TYPES_OF_128_BITS) && evidence.moduli.iter().all(|&m| m <= 1 << 32) {
        moduli.push(0);
    }
    let mut hashes = crossed(bases, &moduli);
    // A base within the alphabet has one pair for all widths, so the types must decide.
    if evidence.mentions(&TYPES_OF_64_BITS) || !can_overflow(evidence) {
        hashes.retain(|hash| hash.base > spread.into() || hash.modulus == 1 << 64);
    }
    // That pair needs no overflow at all.
    if !can_overflow(evidence) {
        hashes.retain(|hash| hash.base <= spread.into());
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
