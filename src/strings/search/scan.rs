//! Compares a few bytes of the pattern with 64 windows at once.
//!
//! All of the searcher's `unsafe` is here. Every load reads from a slice that
//! safe code has cut to size.

#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::*;

/// The text from some offset on, and the pattern's byte at that offset. The window
/// `start` passes the probe `(column, byte)` if `column[start] == byte`.
type Probe<'a> = (&'a [u8], u8);

/// A set of windows: `start + i` for each bit `i` set in `bits`.
#[derive(Clone, Copy, Default)]
pub struct Block {
    pub start: usize,
    pub bits: u64,
}

impl Block {
    /// The windows `start..end`, or the first 64 of them. There must be at least one.
    pub fn all(start: usize, end: usize) -> Self {
        let bits = u64::MAX >> 64usize.saturating_sub(end - start);
        Self { start, bits }
    }

    /// Removes the first window.
    #[inline]
    pub fn pop(&mut self) -> Option<usize> {
        let bits = self.bits;
        self.bits &= bits.wrapping_sub(1);
        (bits != 0).then(|| self.start + bits.trailing_zeros() as usize)
    }
}

/// The first block of windows in `from..to` in which some pass every probe, found
/// with the widest registers that the processor has, up to `register_bits`.
#[inline]
pub fn scan<const N: usize>(
    probes: &[Probe; N],
    from: usize,
    to: usize,
    register_bits: u32,
) -> Option<Block> {
    match register_bits {
        // SAFETY: the processor has AVX2.
        #[cfg(target_arch = "x86_64")]
        256.. if is_x86_feature_detected!("avx2") => unsafe { scan_avx2(probes, from, to) },
        #[cfg(target_arch = "x86_64")]
        128.. => scan_with(probes, from, to, sse2),
        _ => scan_with(probes, from, to, |probes| words(probes, 64)),
    }
}

/// `compare` gets the probes cut to one block, and gives the windows that pass.
#[inline(always)]
fn scan_with<const N: usize>(
    probes: &[Probe; N],
    mut start: usize,
    to: usize,
    compare: impl Fn(&[Probe; N]) -> u64,
) -> Option<Block> {
    // With all columns of one length, a block takes one bounds check, not N.
    let probes = cut(probes, 0, to);
    while start < to.saturating_sub(63) {
        let bits = compare(&cut(&probes, start, start + 64));
        if bits != 0 {
            return Some(Block { start, bits });
        }
        start += 64;
    }
    if start == to {
        return None;
    }
    let bits = words(&cut(&probes, start, to), to - start) & Block::all(start, to).bits;
    (bits != 0).then_some(Block { start, bits })
}

#[inline(always)]
fn cut<'a, const N: usize>(probes: &[Probe<'a>; N], from: usize, to: usize) -> [Probe<'a>; N] {
    let mut probes = *probes;
    for (column, _) in &mut probes {
        *column = &column[from..to];
    }
    probes
}

/// The first eight bytes, lowest first, padded with zeros if there are fewer.
#[inline(always)]
pub fn word(bytes: &[u8]) -> u64 {
    match bytes.get(..8) {
        Some(bytes) => u64::from_le_bytes(bytes.try_into().unwrap()),
        None => bytes
            .iter()
            .rfold(0, |word, &byte| word << 8 | u64::from(byte)),
    }
}

#[inline(always)]
fn words(probes: &[Probe], windows: usize) -> u64 {
    const ONES: u64 = u64::MAX / 255;
    const LOW: u64 = ONES * 127;
    let mut bits = 0;
    for lane in 0..windows.div_ceil(8) {
        let mut differ = 0;
        for &(column, byte) in probes {
            differ |= word(&column[8 * lane..]) ^ (ONES * u64::from(byte));
        }
        // Flag the zero bytes, then gather the eight flags in the top byte.
        let zero = !(((differ & LOW) + LOW) | differ | LOW);
        bits |= zero.wrapping_mul(0x0002_0408_1020_4081) >> 56 << (8 * lane);
    }
    bits
}

#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn sse2<const N: usize>(probes: &[Probe; N]) -> u64 {
    // SAFETY: x86-64 always has SSE2, and each load reads a 16-byte slice.
    unsafe {
        let mut bits = 0;
        for lane in 0..4 {
            let mut pass = _mm_set1_epi8(-1);
            for &(column, byte) in probes {
                let text = _mm_loadu_si128(column[16 * lane..][..16].as_ptr().cast());
                pass = _mm_and_si128(pass, _mm_cmpeq_epi8(text, _mm_set1_epi8(byte as i8)));
            }
            bits |= (_mm_movemask_epi8(pass) as u64) << (16 * lane);
        }
        bits
    }
}

/// # Safety
///
/// The processor must have AVX2.
#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
unsafe fn scan_avx2<const N: usize>(probes: &[Probe; N], from: usize, to: usize) -> Option<Block> {
    // SAFETY: the caller vouches for AVX2, and each load reads a 32-byte slice.
    scan_with(
        probes,
        from,
        to,
        #[inline(always)]
        |probes| unsafe {
            let mut bits = 0;
            for lane in 0..2 {
                let mut pass = _mm256_set1_epi8(-1);
                for &(column, byte) in probes {
                    let text = _mm256_loadu_si256(column[32 * lane..][..32].as_ptr().cast());
                    pass = _mm256_and_si256(
                        pass,
                        _mm256_cmpeq_epi8(text, _mm256_set1_epi8(byte as i8)),
                    );
                }
                bits |= u64::from(_mm256_movemask_epi8(pass) as u32) << (32 * lane);
            }
            bits
        },
    )
}

#[cfg(test)]
mod tests {
    use itertools::iproduct;
    use rstest::rstest;

    use super::*;

    /// Scans buffers that end where the last probe does, so that a memory checker
    /// sees any load past the end.
    fn check<const N: usize>(register_bits: u32) {
        for (alignment, windows) in iproduct!(0..32, 0..=130) {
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
            while let Some(mut block) = scan(&probes, from, windows, register_bits) {
                found.extend(std::iter::from_fn(|| block.pop()));
                from = windows.min(block.start + 64);
            }
            let passes = |&start: &usize| text[start..start + N] == [sought; N];
            let expected: Vec<usize> = (0..windows).filter(passes).collect();
            assert_eq!(found, expected, "{N} probes, alignment {alignment}");
        }
    }

    #[rstest]
    fn every_alignment_and_tail(#[values(64, 128, 256)] register_bits: u32) {
        check::<2>(register_bits);
        check::<3>(register_bits);
        check::<4>(register_bits);
        check::<6>(register_bits);
        check::<12>(register_bits);
    }
}
