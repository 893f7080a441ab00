//! Skips most of a long text by sampling it.
//!
//! A gram is 16 consecutive bytes. If a gram of the text is not among the first
//! `stride` grams of the pattern, none of the `stride` windows that would align it
//! with one of them can match. The hash is fixed, and harmlessly so: a collision
//! only sends those windows on to the filter.

use super::scan::word;

const GRAM: usize = 16;

/// The hashes of the pattern's first `stride` grams, as a bit set.
pub struct Grams {
    stride: usize,
    bits: Box<[u64; 1024]>,
}

impl Grams {
    /// The pattern must hold at least one gram.
    pub fn new(pattern: &[u8]) -> Self {
        let stride = (pattern.len() - GRAM + 1).min(512);
        let mut bits = Box::new([0; 1024]);
        for hash in pattern.windows(GRAM).take(stride).map(hash) {
            bits[hash / 64] |= 1 << (hash % 64);
        }
        Self { stride, bits }
    }

    /// The first range of windows, starting in `from..to`, that sampling cannot rule
    /// out. Where nothing could be skipped the range is long, to sample less often.
    pub fn next_leg(&self, text: &[u8], from: usize, to: usize) -> Option<(usize, usize)> {
        let samples = &text[self.stride - 1..];
        let start = (from..to).step_by(self.stride).find(|&start| {
            let hash = hash(&samples[start..][..GRAM]);
            self.bits[hash / 64] >> (hash % 64) & 1 == 1
        })?;
        let len = if start == from { 4096 } else { self.stride };
        Some((start, start + len))
    }
}

#[inline]
fn hash(gram: &[u8]) -> usize {
    let folded = word(gram) ^ word(&gram[8..]).rotate_left(29);
    (folded.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 48) as usize
}
