//! Computes the hashes that are not polynomials. A word is given as the codes of its letters.

use std::hash::{DefaultHasher, Hasher};

pub fn multiply_and_xor(
    mut word: &[u32],
    seed: u64,
    base: u64,
    modulus: Option<u64>,
    xor_first: bool,
) -> u64 {
    let mut hash = seed;
    while let [letter, rest @ ..] = word {
        hash = if xor_first {
            (hash ^ *letter as u64).wrapping_mul(base)
        } else {
            hash.wrapping_mul(base) ^ *letter as u64
        };
        if let Some(modulus) = modulus {
            hash %= modulus;
        }
        word = rest;
    }
    hash
}

pub fn steps(mut word: &[u32], seed: u32, step: fn(u32, u32) -> u32) -> u64 {
    let mut hash = seed;
    while let [letter, rest @ ..] = word {
        hash = step(hash, *letter);
        word = rest;
    }
    hash as u64
}

pub fn crc<const POLYNOMIAL: u32>(hash: u32, letter: u32) -> u32 {
    let (mut hash, mut bits) = (hash ^ letter, 8);
    while bits > 0 {
        hash = (hash >> 1) ^ ((hash & 1) * POLYNOMIAL);
        bits -= 1;
    }
    hash
}

/// The bytes of `letters` as one number, the first lowest.
fn little_endian(mut letters: &[u32]) -> u64 {
    let mut number = 0;
    while let [rest @ .., letter] = letters {
        number = number << 8 | *letter as u8 as u64;
        letters = rest;
    }
    number
}

pub fn murmur_3(mut word: &[u32], seed: u32) -> u64 {
    let scramble = |block| {
        (little_endian(block) as u32)
            .wrapping_mul(0xcc9e_2d51)
            .rotate_left(15)
            .wrapping_mul(0x1b87_3593)
    };
    let mut hash = seed;
    while let Some((block, rest)) = word.split_at_checked(4) {
        hash = (hash ^ scramble(block))
            .rotate_left(13)
            .wrapping_mul(5)
            .wrapping_add(0xe654_6b64);
        word = rest;
    }
    (hash ^ scramble(word)).into()
}

/// `std::hash` of a string in libstdc++, which is a 64-bit MurmurHash2.
pub fn gnu_string_hash(mut word: &[u32]) -> u64 {
    const SEED: u64 = 0xc70f_6907;
    const MULTIPLIER: u64 = 0xc6a4_a793_5bd1_e995;
    let stir = |value: u64| value ^ value >> 47;
    let mut hash = SEED ^ (word.len() as u64).wrapping_mul(MULTIPLIER);
    while let Some((block, rest)) = word.split_at_checked(8) {
        let block = stir(little_endian(block).wrapping_mul(MULTIPLIER));
        hash = (hash ^ block.wrapping_mul(MULTIPLIER)).wrapping_mul(MULTIPLIER);
        word = rest;
    }
    if !word.is_empty() {
        hash = (hash ^ little_endian(word)).wrapping_mul(MULTIPLIER);
    }
    stir(stir(hash).wrapping_mul(MULTIPLIER))
}

/// How a word reaches a hasher of Rust.
#[derive(Clone, Copy, PartialEq)]
pub enum Feed {
    /// As a `str`, which ends with the byte 0xff.
    Text,
    /// As a slice, which starts with its length, of items with so many bytes.
    Slice(usize),
    /// Byte by byte.
    Bytes,
}

pub fn default_hasher(mut word: &[u32], feed: Feed) -> u64 {
    // Room for a length and the longest word that a search tries, in one write.
    let mut bytes = [0; 256];
    let (mut len, mut width) = (0, 1);
    if let Feed::Slice(item_size) = feed {
        bytes[0] = word.len() as u8;
        (len, width) = (size_of::<usize>(), item_size);
    }
    while let [letter, rest @ ..] = word {
        bytes[len] = *letter as u8;
        len += width;
        word = rest;
    }
    if let Feed::Text = feed {
        bytes[len] = 0xff;
        len += 1;
    }
    let mut hasher = DefaultHasher::new();
    hasher.write(&bytes[..len]);
    hasher.finish()
}
