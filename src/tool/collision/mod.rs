//! Finds two strings that a fixed hash cannot tell apart.
//!
//! `tokens`, `flow`, `fold` and `evidence` work out which constants reach each
//! product and remainder of an attempt. `suspects` ranks the polynomial hashes that
//! they could form, and `difference` solves for a colliding pair with the help of
//! `lattice`. `mixers` lists the other hashes, which `birthday` breaks by trial.

mod birthday;
mod difference;
mod evidence;
mod flow;
mod fold;
mod hash;
mod lattice;
mod mixers;
mod suspects;
mod term;
#[cfg(test)]
mod tests;
mod tokens;
mod vector;

use std::collections::HashSet;

use difference::{Condition, Reading};
use evidence::Evidence;
pub use hash::Hash;
use lattice::Work;
use suspects::Suspect;

use crate::spec::{Pair, Room};

/// The work allowed for a whole attempt: about a second.
const WORK_PER_SOURCE: u64 = 1_000_000_000;
/// The work allowed for one suspect, so that a hard one cannot starve the rest.
const WORK_PER_SUSPECT: u64 = 400_000_000;

/// The language that a source is written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    Rust,
    Python,
    Cpp,
    Java,
}

/// Two different sequences of one length with the same hash.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Collision {
    /// The polynomial hashes that the pair defeats together.
    pub hashes: Vec<Hash>,
    /// What the hash is called, if it is a well-known one such as FNV-1a. A pair with
    /// neither a name nor `hashes` works on overflow alone, as a Thue-Morse pair does.
    pub name: Option<&'static str>,
    /// The first sequence, with symbols in `0..=spread`.
    pub a: Vec<i32>,
    /// The second sequence.
    pub b: Vec<i32>,
}

/// Collisions for the hashes that `source` may compute, likeliest and simplest
/// first, each in both digit orders.
///
/// The search is lazy and repeatable, and ends after a fixed amount of work.
pub fn for_source(
    source: &str,
    syntax: Syntax,
    room: Room,
) -> impl Iterator<Item = Collision> + use<> {
    let evidence = Evidence::of(source, syntax);
    let mixed = mixers::in_source(&evidence, room)
        .into_iter()
        .filter_map(move |mixer| {
            let Pair { a, b } = birthday::search(&mixer.alphabet, room.max_len, &mixer.hash)?;
            Some(Collision {
                hashes: Vec::new(),
                name: Some(mixer.name),
                a,
                b,
            })
        });
    let mut work_left = WORK_PER_SOURCE;
    let polynomial = suspects::in_source(&evidence, room.spread)
        .into_iter()
        .flat_map(move |suspect| {
            let mut work = Work(work_left.min(WORK_PER_SUSPECT));
            work_left -= work.0;
            let collisions = collisions_for(suspect, room, &mut work);
            work_left += work.0;
            collisions
        });
    let mut seen = HashSet::new();
    mixed
        .chain(polynomial)
        .filter(move |pair| seen.insert((pair.a.clone(), pair.b.clone())))
}

/// Whether `source` shows a sign of arithmetic that is meant to overflow.
pub fn may_wrap(source: &str, syntax: Syntax) -> bool {
    syntax != Syntax::Rust || source.to_lowercase().contains("wrapping")
}

/// A pair that collides under all of `hashes` when the first symbol has the
/// highest power, and in the other digit order too if that is cheap.
pub fn for_hashes(hashes: &[Hash], spread: u32) -> Option<Collision> {
    const MAX_LEN: usize = 1_000_000;
    const CHEAP_BITS: f64 = 128.0;
    let hashes = distinct(hashes.iter().copied());
    let solve = |readings: &[Reading], work| {
        let each_way = |&hash| {
            readings
                .iter()
                .map(move |&reading| Condition { hash, reading })
        };
        let conditions: Vec<_> = hashes.iter().flat_map(each_way).collect();
        difference::find(&conditions, spread, MAX_LEN, &mut Work(work))
    };
    let is_cheap = hashes.iter().map(|hash| hash.bits()).sum::<f64>() <= CHEAP_BITS;
    let difference = is_cheap
        .then(|| solve(&[Reading::Forward, Reading::Backward], WORK_PER_SUSPECT))
        .flatten()
        .or_else(|| solve(&[Reading::Forward], 20 * WORK_PER_SOURCE))?;
    Some(Collision::spell(hashes, &difference, spread))
}

fn collisions_for(suspect: Suspect, room: Room, work: &mut Work) -> Vec<Collision> {
    let forward = if room.mirrored {
        Reading::Mirrored
    } else {
        Reading::Forward
    };
    let (hashes, readings) = match suspect {
        Suspect::Overflow(bits) => return overflow_pairs(bits, room),
        Suspect::Library(name, hash) => {
            let mut collisions = collisions_for(Suspect::Hashes(vec![hash]), room, work);
            collisions
                .iter_mut()
                .for_each(|collision| collision.name = Some(name));
            return collisions;
        }
        Suspect::Hashes(hashes) => {
            let readings = vec![forward; hashes.len()];
            (hashes, readings)
        }
        // A palindrome test reads the same both ways.
        Suspect::TwoWay(_) if room.mirrored => return Vec::new(),
        Suspect::TwoWay(hashes) => (hashes.to_vec(), vec![forward, Reading::Backward]),
    };
    let conditions = hashes.iter().zip(readings);
    let conditions: Vec<_> = conditions
        .map(|(&hash, reading)| Condition { hash, reading })
        .collect();
    let found = difference::find(&conditions, room.spread, room.max_len, work);
    let Some(difference) = found else {
        return Vec::new();
    };
    let collision = Collision::spell(distinct(hashes), &difference, room.spread);
    let reversed = (!room.mirrored).then(|| collision.reversed());
    [collision].into_iter().chain(reversed).collect()
}

/// The pairs that defeat overflowing arithmetic whatever the base, in any reading.
fn overflow_pairs(widest: usize, room: Room) -> Vec<Collision> {
    let mut pairs = Vec::new();
    // The Thue-Morse word of length 2^k differs from its complement by the product
    // of 1 - base^(2^i) for i < k. An odd base makes each factor more even than
    // the last, and k factors divisible by 2^bits.
    for (bits, k) in [(32, 7), (64, 10), (128, 15)] {
        if bits > widest {
            break;
        }
        let word: Vec<_> = (0..1_u32 << k).map(|i| i.count_ones() as i32 % 2).collect();
        // An even base forgets all but `bits` letters at one end.
        let padding = vec![0; bits];
        for (core, padding) in [(&word[..], &[][..]), (&word, &padding), (&[0], &padding)] {
            let complement: Vec<_> = core.iter().map(|bit| 1 - bit).collect();
            pairs.push(Collision {
                hashes: Vec::new(),
                name: None,
                a: [padding, core, padding].concat(),
                b: [padding, &complement, padding].concat(),
            });
        }
    }
    pairs.retain(|pair| room.spread > 0 && pair.a.len() <= room.max_len);
    pairs
}

/// The first of each kind among `items`, in their order.
fn distinct<T: Clone + Eq + std::hash::Hash>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut seen = HashSet::new();
    items
        .into_iter()
        .filter(|item| seen.insert(item.clone()))
        .collect()
}

impl Collision {
    /// The two sequences, ready for planting.
    pub fn pair(&self) -> Pair {
        Pair {
            a: self.a.clone(),
            b: self.b.clone(),
        }
    }

    /// Why the two are taken for equal, as the end of a sentence that begins with them.
    pub fn reason(&self) -> String {
        let constants = self.hashes.iter().map(Hash::to_string);
        let constants = constants.collect::<Vec<_>>().join(", and with ");
        match (self.name, self.hashes.is_empty()) {
            (Some(name), true) => format!("have the same hash under {name}"),
            (Some(name), false) => format!("have the same hash under {name}, which has {constants}"),
            (None, false) => format!("have the same hash with {constants}"),
            (None, true) => "collide under half of all bases when the arithmetic wraps around, random ones included".into(),
        }
    }

    /// Two sequences that differ by `difference`. Where there is a choice, neither
    /// repeats a symbol twice running, which some problems forbid.
    fn spell(hashes: Vec<Hash>, difference: &[i32], spread: u32) -> Self {
        let (mut a, mut b) = (Vec::new(), Vec::new());
        for &step in difference {
            let (x, y) = (step.max(0), (-step).max(0));
            let slack = (spread - step.unsigned_abs()).min(2) as i32;
            let is_fresh =
                |lift: &i32| a.last() != Some(&(x + lift)) && b.last() != Some(&(y + lift));
            let lift = (0..=slack).find(is_fresh).unwrap_or(0);
            a.push(x + lift);
            b.push(y + lift);
        }
        Self {
            hashes,
            name: None,
            a,
            b,
        }
    }

    fn reversed(&self) -> Self {
        let mut reversed = self.clone();
        reversed.a.reverse();
        reversed.b.reverse();
        reversed
    }
}
