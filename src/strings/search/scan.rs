//! Compares a few bytes of the pattern with 64 windows at once.
//!
//! All of the searcher's `unsafe` is here: the call into AVX2 code, and the vector
//! loads, whose bounds `scan_with` checks once for a whole scan.

#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::*;

/// The text from some offset on, and the pattern's byte at that offset. The window
/// `start` passes the probe `(column, byte)` if `column[start] == byte`.
type Probe<'a> = (&'a [u8], u8);

/// Some of the windows `start..end`: `start + i` for each bit `i` set in `bits`.
#[derive(Clone, Copy, Default)]
pub struct Block {
    start: usize,
    pub end: usize,
    pub bits: u64,
}

impl Block {
    /// Removes the first window.
    #[inline]
    pub fn pop(&mut self) -> Option<usize> {
        let bits = self.bits;
        self.bits &= bits.wrapping_sub(1);
        (bits != 0).then(|| self.start + bits.trailing_zeros() as usize)
    }
}

/// The first block of windows in `from..to` in which some pass every probe.
/// A `handicap` of 1 rules out AVX2, and of 2 SSE2 as well.
pub fn scan<const N: usize>(
    probes: &[Probe; N],
    from: usize,
    to: usize,
    handicap: u8,
) -> Option<Block> {
    match handicap {
        // SAFETY: the processor has AVX2.
        #[cfg(target_arch = "x86_64")]
        0 if is_x86_feature_detected!("avx2") => unsafe { avx2(probes, from, to) },
        #[cfg(target_arch = "x86_64")]
        0 | 1 => sse2(probes, from, to),
        _ => scan_with(probes, from, to, |start| words(probes, start, 64)),
    }
}

/// `compare(start)` gives the windows that pass in one whole block. It is called
/// only when every column holds at least `start + 64` bytes. The second block may
/// overlap the first, so that the first column is read a cache line at a time.
#[inline(always)]
fn scan_with<const N: usize>(
    probes: &[Probe; N],
    mut start: usize,
    end: usize,
    compare: impl Fn(usize) -> u64,
) -> Option<Block> {
    assert!(probes.iter().all(|(column, _)| column.len() >= end));
    let mut step = 64 - (probes[0].0.as_ptr() as usize + start) % 64;
    while start < end.saturating_sub(63) {
        let bits = compare(start);
        if bits != 0 {
            let end = start + 64;
            return Some(Block { start, end, bits });
        }
        (start, step) = (start + step, 64);
    }
    let bits = words(probes, start, end - start) & ((1 << (end - start)) - 1);
    (bits != 0).then_some(Block { start, end, bits })
}

/// The first eight bytes, lowest first, padded with zeros if there are fewer.
#[inline(always)]
pub fn word(bytes: &[u8]) -> u64 {
    let pad = |word, &byte| word << 8 | u64::from(byte);
    match bytes.get(..8) {
        Some(bytes) => u64::from_le_bytes(bytes.try_into().unwrap()),
        None => bytes.iter().rfold(0, pad),
    }
}

/// The portable comparison, which also takes the last, partial block on every path.
/// Each word's zero bytes are flagged, and a product gathers the flags in the top byte.
#[inline(always)]
fn words<const N: usize>(probes: &[Probe; N], start: usize, windows: usize) -> u64 {
    const ONES: u64 = u64::MAX / 255;
    const LOW: u64 = ONES * 127;
    let mut differ = [0; 8];
    for &(column, byte) in probes {
        let block = &column[start..][..windows];
        for lane in 0..windows.div_ceil(8) {
            differ[lane] |= word(&block[8 * lane..]) ^ (ONES * u64::from(byte));
        }
    }
    differ.iter().rfold(0, |bits, differ| {
        let zero = !(((differ & LOW) + LOW) | differ | LOW);
        bits << 8 | zero.wrapping_mul(0x0002_0408_1020_4081) >> 56
    })
}

#[cfg(target_arch = "x86_64")]
fn sse2<const N: usize>(probes: &[Probe; N], from: usize, to: usize) -> Option<Block> {
    // SAFETY: x86-64 always has SSE2. Each load ends by `start + 64`, which
    // `scan_with` keeps within the column.
    let lane = |start: usize, at: usize| unsafe {
        let mut pass = _mm_set1_epi8(-1);
        for &(column, byte) in probes {
            let text = _mm_loadu_si128(column.as_ptr().add(start + at).cast());
            pass = _mm_and_si128(pass, _mm_cmpeq_epi8(text, _mm_set1_epi8(byte as i8)));
        }
        (_mm_movemask_epi8(pass) as u64) << at
    };
    let compare = |start| lane(start, 0) | lane(start, 16) | lane(start, 32) | lane(start, 48);
    scan_with(probes, from, to, compare)
}

/// # Safety
///
/// The processor must have AVX2.
#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
unsafe fn avx2<const N: usize>(probes: &[Probe; N], from: usize, to: usize) -> Option<Block> {
    // SAFETY: the caller vouches for AVX2. The loads are in bounds as in `sse2`.
    let lane = |start: usize, at: usize| unsafe {
        let mut pass = _mm256_set1_epi8(-1);
        for &(column, byte) in probes {
            let text = _mm256_loadu_si256(column.as_ptr().add(start + at).cast());
            let equal = _mm256_cmpeq_epi8(text, _mm256_set1_epi8(byte as i8));
            pass = _mm256_and_si256(pass, equal);
        }
        u64::from(_mm256_movemask_epi8(pass) as u32) << at
    };
    scan_with(probes, from, to, |start| lane(start, 0) | lane(start, 32))
}

#[cfg(test)]
mod tests {
    use itertools::iproduct;
    use rstest::rstest;

    use super::*;

    /// Scans buffers that end where the last probe does, so that a memory checker
    /// sees any load past the end.
    fn check<const N: usize>(handicap: u8) {
        for (alignment, windows) in iproduct!(0..64, 0..=200) {
            // Mostly the byte sought; the others differ from it in one end bit.
            let sought = [0x00, 0x80, 0xff][windows % 3];
            let letter = |i: usize| match (i * i + windows) % (3 * N + 1) {
                0 => sought ^ 0x01,
                1 => sought ^ 0x80,
                _ => sought,
            };
            let buffer: Box<[u8]> = (0..alignment + windows + N - 1).map(letter).collect();
            let text = &buffer[alignment..];
            let probes: [Probe; N] = std::array::from_fn(|offset| (&text[offset..], sought));

            let (mut found, mut from) = (Vec::new(), 0);
            while let Some(mut block) = scan(&probes, from, windows, handicap) {
                found.extend(std::iter::from_fn(|| block.pop()));
                from = block.end;
            }
            let passes = |&start: &usize| text[start..start + N] == [sought; N];
            let expected: Vec<usize> = (0..windows).filter(passes).collect();
            assert_eq!(found, expected, "{N} probes, alignment {alignment}");
        }
    }

    #[rstest]
    #[case::avx2(0)]
    #[case::sse2(1)]
    #[case::words(2)]
    fn every_alignment_and_tail(#[case] handicap: u8) {
        check::<2>(handicap);
        check::<3>(handicap);
        check::<4>(handicap);
        check::<6>(handicap);
        check::<12>(handicap);
    }
}
