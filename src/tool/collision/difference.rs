//! The difference between two colliding strings.
//!
//! Strings `a` and `b` of one length collide exactly when `d = a - b`, letter by
//! letter, hashes to zero. So the search is for a `d` with small entries.

use super::Hash;
use super::lattice::{Lattice, Work};

/// Reduction takes time of about the fourth power of the length.
const LONGEST_LATTICE: usize = 144;
/// Larger entries would save a letter or two and cost precision.
const WIDEST_SPREAD: u32 = 1000;

/// How a hash reads a difference.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    /// The first letter has the highest power.
    Forward,
    /// The last letter has the highest power.
    Backward,
    /// `a` followed by reversed `b` is compared with its own reversal.
    Mirrored,
}

/// One congruence that a difference must satisfy.
#[derive(Clone, Copy, Debug)]
pub struct Condition {
    pub hash: Hash,
    pub reading: Reading,
}

impl Condition {
    /// What each position of a difference of length `len` is multiplied by.
    fn weights(self, len: usize) -> Vec<u128> {
        let hash = self.hash;
        let powers: Vec<_> = hash.powers().take(2 * len).collect();
        let weight = |i: usize| match self.reading {
            Reading::Forward => powers[len - 1 - i],
            Reading::Backward => powers[i],
            Reading::Mirrored => hash.add(powers[2 * len - 1 - i], hash.negate(powers[i])),
        };
        (0..len).map(weight).collect()
    }

    fn holds(self, difference: &[i32]) -> bool {
        let forward = difference.iter().copied();
        0 == match self.reading {
            Reading::Forward => self.hash.of(forward),
            Reading::Backward => self.hash.of(forward.rev()),
            Reading::Mirrored => self
                .hash
                .of(forward.clone().chain(forward.rev().map(|d| -d))),
        }
    }

    /// About how many letters it takes before a solution exists.
    fn letters(self, spread: u32) -> f64 {
        let choices = f64::from(2 * spread + 1);
        let base = self.hash.multiply(self.hash.base, 1) as f64;
        match self.reading {
            // One letter's step is cancelled by `base` steps of the next.
            _ if base <= f64::from(spread) => 1.5,
            Reading::Mirrored => self.hash.bits() / choices.min(base * base).log2(),
            // Shorter strings never reach the modulus, and differ as numbers.
            _ => self.hash.bits() / choices.min(base).log2(),
        }
    }
}

/// A non-zero difference with entries in `-spread..=spread` that meets all `conditions`.
pub fn find(
    conditions: &[Condition],
    spread: u32,
    max_len: usize,
    work: &mut Work,
) -> Option<Vec<i32>> {
    let spread = spread.min(WIDEST_SPREAD);
    if spread == 0 {
        return None;
    }
    let difference = if within_reach(conditions, spread) == conditions.len() {
        by_lattice(conditions, spread, max_len, work)
    } else {
        in_stages(conditions, spread, max_len, work)
    }?;
    let is_valid = difference.iter().any(|&entry| entry != 0)
        && conditions
            .iter()
            .all(|condition| condition.holds(&difference));
    is_valid.then_some(difference)
}

/// How many of the first `conditions` one lattice can meet. The bound was found by trial.
fn within_reach(conditions: &[Condition], spread: u32) -> usize {
    let bits_per_letter = f64::from(spread + 1).log2();
    let mut bits = (35.0 * bits_per_letter * (1.0 + bits_per_letter.powf(0.4))).min(600.0);
    let fits = |condition: &&Condition| {
        bits -= condition.hash.bits();
        bits >= 0.0
    };
    conditions.iter().take_while(fits).count().max(1)
}

/// Tries ever longer lattices, from the shortest that could hold a solution.
fn by_lattice(
    conditions: &[Condition],
    spread: u32,
    max_len: usize,
    work: &mut Work,
) -> Option<Vec<i32>> {
    let longest = max_len.min(LONGEST_LATTICE);
    let letters: f64 = conditions.iter().map(|c| c.letters(spread)).sum();
    // Reduction falls further short of the best vector as the lattice grows.
    let mut len = (letters + letters * letters / 160.0).ceil() as usize;
    if longest == 0 || letters > 1.5 * longest as f64 {
        return None;
    }
    loop {
        len = len.clamp(1, longest);
        let mut lattice = Lattice::new(len, work);
        let constrain = |c: &Condition| lattice.constrain(&c.weights(len), c.hash);
        let constrained = conditions.iter().try_for_each(constrain);
        let found = constrained.and_then(|()| lattice.vector_within(spread.into()));
        if found.is_some() || len == longest {
            return found;
        }
        work.spend(1)?;
        len += len.div_ceil(8);
    }
}

/// Meets the first conditions with a short difference, then treats that as a
/// single letter, to be added, subtracted or left out, in meeting the rest.
fn in_stages(
    conditions: &[Condition],
    spread: u32,
    max_len: usize,
    work: &mut Work,
) -> Option<Vec<i32>> {
    // A block may land anywhere, so it must hash to zero whichever way it is read.
    let mut conditions: Vec<_> = conditions
        .iter()
        .flat_map(|&Condition { hash, reading }| {
            let readings = match reading {
                Reading::Mirrored => vec![Reading::Forward, Reading::Backward],
                _ => vec![reading],
            };
            readings
                .into_iter()
                .map(move |reading| Condition { hash, reading })
        })
        .collect();
    conditions.sort_by(|x, y| y.hash.bits().total_cmp(&x.hash.bits()));
    let (first, rest) = conditions.split_at(within_reach(&conditions, spread));
    // Unless there is room for some twenty blocks, the second stage has no hope.
    let block = by_lattice(first, spread, max_len / 20, work)?;
    let mut rest = rest.to_vec();
    for Condition { hash, .. } in &mut rest {
        hash.base = hash.powers().nth(block.len())?;
    }
    let signs = find(&rest, 1, max_len / block.len(), work)?;
    let scaled = |sign: i32| block.iter().map(move |entry| sign * entry);
    Some(signs.into_iter().flat_map(scaled).collect())
}
