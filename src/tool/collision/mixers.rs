//! Which hashes other than polynomials an attempt may use, by the signs in its source.
//!
//! No algebra helps against these, so only those of about 32 bits can be broken.
//! A step at the end that merely stirs the hash is left out: equal stays equal.

mod functions;

use self::functions::{
    Feed, crc, default_hasher, gnu_string_hash, multiply_and_xor, murmur_3, steps,
};
use super::evidence::Evidence;
use super::{Syntax, distinct};
use crate::spec::Room;

/// Each search takes some hundredths of a second, and a right attempt waits for all of them.
const MOST_MIXERS: usize = 12;
/// More letters than this would not make a search any shorter.
const LARGEST_ALPHABET: u32 = 100;
const LOW_HALF: u64 = u32::MAX as u64;

const FNV_PRIME: u64 = 0x0100_0193;
const FNV_64_PRIME: u64 = 0x0100_0000_01b3;
/// The values with which FNV, 64-bit FNV and djb2 start.
const USUAL_SEEDS: [i128; 3] = [0x811c_9dc5, 0xcbf2_9ce4_8422_2325, 5381];
const GOLDEN_RATIO: u32 = 0x9e37_79b9;

type Function = Box<dyn Fn(&[u32]) -> u64>;

/// A hash, and one way in which an attempt may feed it.
pub struct Mixer {
    pub name: &'static str,
    /// The code of each symbol.
    pub alphabet: Vec<u32>,
    pub hash: Function,
}

/// How a 64-bit hash is made smaller.
#[derive(Clone, Copy)]
enum Cut {
    Low,
    High,
    /// The XOR of the two halves.
    Folded,
    Remainder(u64),
}

impl Cut {
    fn apply(self, hash: u64) -> u64 {
        match self {
            Self::Low => hash & LOW_HALF,
            Self::High => hash >> 32,
            Self::Folded => (hash ^ hash >> 32) & LOW_HALF,
            Self::Remainder(modulus) => hash % modulus,
        }
    }
}

/// The mixers that an attempt may use, likeliest first.
pub fn in_source(evidence: &Evidence, room: Room) -> Vec<Mixer> {
    // A birthday search needs two words to choose. A word and its reversal are one choice.
    if room.mirrored {
        return Vec::new();
    }
    let alphabets = alphabets(evidence, room.spread);
    let mut ranked = Vec::new();
    for (alphabet_rank, alphabet) in alphabets.iter().enumerate() {
        let functions = well_known(evidence)
            .into_iter()
            .chain(multiplying(evidence));
        for (rank, (name, hash)) in functions.enumerate() {
            let alphabet = alphabet.clone();
            // Functions come in twos that are equally likely.
            ranked.push((
                rank / 2 + alphabet_rank,
                Mixer {
                    name,
                    alphabet,
                    hash,
                },
            ));
        }
    }
    ranked.sort_by_key(|(rank, _)| *rank);
    ranked
        .into_iter()
        .take(MOST_MIXERS)
        .map(|(_, mixer)| mixer)
        .collect()
}

/// The codes that the symbols `0..=spread` may have by the time they are hashed.
fn alphabets(evidence: &Evidence, spread: u32) -> Vec<Vec<u32>> {
    let from = |first: u32| (first..=first + spread.min(LARGEST_ALPHABET)).collect();
    let counts_from_a = evidence.mentions(&["'a'", "\"a\""])
        || [96, 97]
            .iter()
            .any(|code| evidence.constants.contains(code));
    match spread {
        3 => vec![b"ACGT".map(u32::from).to_vec(), from(0), from(1)],
        25 if counts_from_a => vec![from(b'a'.into()), from(1), from(0)],
        25 => vec![from(b'a'.into())],
        _ => vec![from(0), from(1), from(2)],
    }
}

fn cuts(evidence: &Evidence) -> Vec<Cut> {
    let mut cuts = vec![Cut::Low];
    cuts.extend(small_moduli(evidence).map(Cut::Remainder));
    if evidence.constants.contains(&32) {
        cuts.extend([Cut::High, Cut::Folded]);
    }
    cuts
}

/// The first moduli that are within reach and are not just masks.
fn small_moduli(evidence: &Evidence) -> impl Iterator<Item = u64> {
    let moduli = evidence
        .moduli
        .iter()
        .filter(|&&modulus| modulus < 1 << 33 && modulus.count_ones() > 1);
    moduli.take(2).map(|&modulus| modulus as u64)
}

/// FNV, djb2 with XOR and their like, with the attempt's own constants.
fn multiplying(evidence: &Evidence) -> Vec<(&'static str, Function)> {
    let mut functions: Vec<(_, Function)> = Vec::new();
    if !evidence.xors {
        return functions;
    }
    let bases = evidence.products.iter().flat_map(|product| &product.bases);
    let mut bases = distinct(bases.map(|&base| base as u64).filter(|&base| base > 4));
    // `(h << 5) + h` is read as 33, but also as 32.
    bases.sort_by_key(|&base| {
        (
            ![FNV_PRIME, FNV_64_PRIME, 33].contains(&base),
            base % 2 == 0,
        )
    });
    for base in bases.into_iter().take(2) {
        let names = match base {
            FNV_PRIME => ["FNV-1a", "FNV-1"],
            FNV_64_PRIME => ["64-bit FNV-1a, cut short", "64-bit FNV-1, cut short"],
            33 => ["h = (h ^ c) * 33", "djb2 with XOR"],
            _ => ["h = (h ^ c) * base", "h = (h * base) ^ c"],
        };
        for seed in seeds(evidence, base) {
            let at_the_end = cuts(evidence).into_iter().map(|cut| (None, cut));
            let at_each_step =
                small_moduli(evidence).map(|modulus| (Some(modulus), Cut::Remainder(modulus)));
            for (modulus, cut) in at_each_step.chain(at_the_end) {
                for (name, xor_first) in names.into_iter().zip([true, false]) {
                    let hash = move |word: &[u32]| {
                        cut.apply(multiply_and_xor(word, seed, base, modulus, xor_first))
                    };
                    functions.push((name, Box::new(hash)));
                }
            }
        }
    }
    functions
}

/// What a hash with the multiplier `base` may start from.
fn seeds(evidence: &Evidence, base: u64) -> Vec<u64> {
    let written = || evidence.constants.iter().copied();
    let usual: Vec<_> = written()
        .filter(|seed| USUAL_SEEDS.contains(seed))
        .map(|seed| seed as u64)
        .collect();
    if !usual.is_empty() {
        return usual;
    }
    // A seed that is passed to a fold is not seen to reach the hash.
    let large = written().filter(|&seed| {
        seed > 1000
            && !evidence
                .moduli
                .iter()
                .any(|&modulus| modulus.abs_diff(seed as u128) <= 1)
    });
    let seeds = evidence.seeds.iter().copied().chain([0]).chain(large);
    distinct(seeds.map(|seed| seed as u64).filter(|&seed| seed != base))
        .into_iter()
        .take(3)
        .collect()
}

/// The hashes that a name or a constant in the source gives away.
fn well_known(evidence: &Evidence) -> Vec<(&'static str, Function)> {
    let has = |numbers: &[u32]| {
        numbers
            .iter()
            .all(|&number| evidence.constants.contains(&number.into()))
    };
    let mut functions: Vec<(_, Function)> = Vec::new();
    let mut by_steps = |name, is_shown: bool, seed: u32, step: fn(u32, u32) -> u32| {
        if is_shown {
            functions.push((name, Box::new(move |word| steps(word, seed, step))));
        }
    };
    by_steps(
        "CRC-32",
        has(&[0xedb8_8320]) || evidence.mentions(&["crc32", "CRC32"]),
        !0,
        crc::<0xedb8_8320>,
    );
    by_steps(
        "CRC-32C",
        has(&[0x82f6_3b78]) || evidence.mentions(&["CRC32C"]),
        !0,
        crc::<0x82f6_3b78>,
    );
    by_steps(
        "Adler-32",
        has(&[65521]) || evidence.mentions(&["adler32", "Adler32"]),
        1,
        |hash, letter| {
            let sum = ((hash & 0xffff) + letter) % 65521;
            (((hash >> 16) + sum) % 65521) << 16 | sum
        },
    );
    by_steps(
        "Jenkins's one-at-a-time hash",
        has(&[10, 6, 3, 11, 15]),
        0,
        |hash, letter| {
            let hash = hash.wrapping_add(letter).wrapping_mul(1 + (1 << 10));
            hash ^ hash >> 6
        },
    );
    by_steps("the ELF hash", has(&[0xf000_0000]), 0, |hash, letter| {
        let hash = (hash << 4).wrapping_add(letter);
        (hash ^ (hash >> 28) << 4) & 0x0fff_ffff
    });
    by_steps(
        "Boost's hash_combine",
        has(&[GOLDEN_RATIO, 6, 2]),
        0,
        |hash, letter| {
            hash ^ letter
                .wrapping_add(GOLDEN_RATIO)
                .wrapping_add(hash << 6)
                .wrapping_add(hash >> 2)
        },
    );
    by_steps("FxHash", has(&[GOLDEN_RATIO, 5]), 0, |hash, letter| {
        (hash.rotate_left(5) ^ letter).wrapping_mul(GOLDEN_RATIO)
    });
    if has(&[0xcc9e_2d51]) {
        for seed in distinct(
            [0].into_iter()
                .chain(evidence.seeds.iter().map(|&seed| seed as u32)),
        )
        .into_iter()
        .take(3)
        {
            functions.push(("MurmurHash3", Box::new(move |word| murmur_3(word, seed))));
        }
    }
    for cut in cuts(evidence) {
        if evidence.syntax == Syntax::Cpp
            && evidence.mentions(&["hash"])
            && evidence.mentions(&["string", "string_view"])
        {
            functions.push((
                "std::hash, cut short",
                Box::new(move |word| cut.apply(gnu_string_hash(word))),
            ));
        }
        if evidence.mentions(&["DefaultHasher"]) {
            for feed in feeds(evidence) {
                functions.push((
                    "DefaultHasher, cut short",
                    Box::new(move |word| cut.apply(default_hasher(word, feed))),
                ));
            }
        }
    }
    functions
}

fn feeds(evidence: &Evidence) -> Vec<Feed> {
    let mut feeds = vec![Feed::Text, Feed::Slice(1), Feed::Bytes];
    if evidence.mentions(&["chars"]) || !evidence.mentions(&["String"]) {
        feeds.insert(0, Feed::Slice(4));
    }
    feeds
}
