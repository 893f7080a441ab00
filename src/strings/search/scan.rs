//! Runs the probes along a text, a block of 64 windows at a time.
//!
//! The rest of the searcher is safe code: this file checks the bounds and the
//! processor on behalf of `vector`.

use std::ops::Range;

#[cfg(target_arch = "x86_64")]
use super::vector::Avx2;
use super::vector::{Baseline, Probe, Vector, Word};

/// The windows in a block: the bits of a `u64`, and the bytes of a cache line.
pub const BLOCK: usize = 64;

/// A set of nearby windows: `start + i` for each bit i that is set.
#[derive(Clone, Copy, Default)]
pub struct Block {
    pub start: usize,
    pub bits: u64,
}

impl Block {
    /// Removes the first window.
    #[inline(always)]
    pub fn pop(&mut self) -> Option<usize> {
        if self.bits == 0 {
            return None;
        }
        let first = self.start + self.bits.trailing_zeros() as usize;
        // Taking 1 away clears the lowest set bit, and sets only bits below it.
        self.bits &= self.bits - 1;
        Some(first)
    }
}

/// `N` probes laid over a text.
#[derive(Clone, Copy)]
pub struct Scanner<'a, const N: usize> {
    /// Each column holds at least `windows` bytes.
    probes: [Probe<'a>; N],
    windows: usize,
}

impl<'a, const N: usize> Scanner<'a, N> {
    /// Probes the pattern's bytes at `offsets`. The pattern must fit in the text.
    #[inline(always)]
    pub fn new(text: &'a [u8], pattern: &[u8], offsets: [usize; N]) -> Self {
        let windows = text[pattern.len() - 1..].len();
        let probes = std::array::from_fn(|i| Probe {
            byte: pattern[offsets[i]],
            column: &text[offsets[i]..],
        });
        Self { probes, windows }
    }

    /// The candidates in a text of less than a block, by the widest vector that fits.
    #[inline(always)]
    pub fn only_block(&self) -> Block {
        assert!(self.windows < BLOCK);
        // SAFETY: every processor of the target has these two, and the text has
        // enough windows for the one chosen.
        let bits = unsafe {
            if self.windows >= Baseline::WIDTH {
                self.few_windows::<Baseline>()
            } else if self.windows >= Word::WIDTH {
                self.few_windows::<Word>()
            } else {
                (0..self.windows).fold(0, |bits, start| {
                    let passes = |probe: &Probe<'_>| probe.column[start] == probe.byte;
                    bits | u64::from(self.probes.iter().all(passes)) << start
                })
            }
        };
        Block { start: 0, bits }
    }

    /// The first block that starts in `range` and has candidates. It may reach past
    /// the range. The text must have at least a block of windows.
    #[inline(always)]
    pub fn first_block(&self, range: Range<usize>) -> Option<Block> {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2") {
            // SAFETY: the processor has AVX2.
            let block = unsafe { self.first_block_avx2(range) };
            return (block.bits != 0).then_some(block);
        }
        // SAFETY: every processor of the target has the baseline.
        let block = unsafe { self.first_block_with::<Baseline>(range) };
        (block.bits != 0).then_some(block)
    }

    /// Scans as many blocks from the window `from` on as `found` has room for. Keeps
    /// those that have candidates, and returns how many. The text must have at least
    /// a block of windows.
    #[inline(always)]
    pub fn all_blocks(&self, from: usize, found: &mut [Block]) -> usize {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2") {
            // SAFETY: the processor has AVX2.
            return unsafe { self.all_blocks_avx2(from, found) };
        }
        // SAFETY: every processor of the target has the baseline.
        unsafe { self.all_blocks_with::<Baseline>(from, found) }
    }

    /// # Safety
    ///
    /// The processor must have AVX2.
    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    unsafe fn first_block_avx2(&self, range: Range<usize>) -> Block {
        // SAFETY: the caller vouches for AVX2.
        unsafe { self.first_block_with::<Avx2>(range) }
    }

    /// # Safety
    ///
    /// The processor must have AVX2.
    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    unsafe fn all_blocks_avx2(&self, from: usize, found: &mut [Block]) -> usize {
        // SAFETY: the caller vouches for AVX2.
        unsafe { self.all_blocks_with::<Avx2>(from, found) }
    }

    /// # Safety
    ///
    /// The processor must have `V`.
    #[inline(always)]
    unsafe fn first_block_with<V: Vector>(&self, range: Range<usize>) -> Block {
        assert!(self.windows >= BLOCK);
        let whole_end = range.end.min(self.windows - BLOCK);
        let mut start = range.start;
        // The first stride is short, so that from then on the first column is read
        // a whole cache line at a time. A load across two lines costs double.
        let address = self.probes[0].column.as_ptr() as usize;
        let mut stride = BLOCK - address.wrapping_add(start) % BLOCK;
        while start < whole_end {
            // SAFETY: the caller vouches for `V`, and the block ends within the windows.
            let bits = unsafe { self.whole_block::<V>(start) };
            if bits != 0 {
                return Block { start, bits };
            }
            start += stride;
            stride = BLOCK;
        }
        if start >= range.end.min(self.windows) {
            return Block::default();
        }
        // SAFETY: the caller vouches for `V`, and there is a block of windows.
        unsafe { self.last_block::<V>(start) }
    }

    /// # Safety
    ///
    /// The processor must have `V`.
    #[inline(always)]
    unsafe fn all_blocks_with<V: Vector>(&self, from: usize, found: &mut [Block]) -> usize {
        assert!(self.windows >= BLOCK);
        let whole = found.len().min(self.windows.saturating_sub(from) / BLOCK);
        let mut start = from;
        let mut count = 0;
        for _ in 0..whole {
            // SAFETY: the caller vouches for `V`, and the block ends within the windows.
            let bits = unsafe { self.whole_block::<V>(start) };
            // Whether a block holds a common word is a coin toss, and a branch that is
            // guessed wrong costs more than the block. So write always, keep sometimes.
            found[count] = Block { start, bits };
            count += usize::from(bits != 0);
            start += BLOCK;
        }
        if whole < found.len() && start < self.windows {
            // SAFETY: the caller vouches for `V`, and there is a block of windows.
            found[count] = unsafe { self.last_block::<V>(start) };
            count += usize::from(found[count].bits != 0);
        }
        count
    }

    /// # Safety
    ///
    /// The processor must have `V`, and `start + BLOCK` must be at most `self.windows`.
    #[inline(always)]
    unsafe fn whole_block<V: Vector>(&self, start: usize) -> u64 {
        let mut bits = 0;
        for vector in 0..BLOCK / V::WIDTH {
            let at = vector * V::WIDTH;
            // SAFETY: the vector lies within the block, and so within each column.
            bits |= unsafe { V::passing(&self.probes, start + at) } << at;
        }
        bits
    }

    /// The 1 to 64 windows from `start` to the end. To read nothing past the text,
    /// it scans the last 64 and drops those before `start`.
    ///
    /// # Safety
    ///
    /// The processor must have `V`, and `self.windows` must be at least `BLOCK`.
    #[inline(always)]
    unsafe fn last_block<V: Vector>(&self, start: usize) -> Block {
        let earlier = self.windows - BLOCK;
        // SAFETY: the caller vouches for `V`, and the block ends where the windows do.
        let bits = unsafe { self.whole_block::<V>(earlier) } >> (start - earlier);
        Block { start, bits }
    }

    /// # Safety
    ///
    /// The processor must have `V`, and `self.windows` must be at least its width.
    #[inline(always)]
    unsafe fn few_windows<V: Vector>(&self) -> u64 {
        // The last vector ends with the windows, and may overlap the one before.
        let last = self.windows - V::WIDTH;
        // SAFETY: the caller vouches for `V`, and no vector starts after `last`.
        unsafe {
            let mut bits = V::passing(&self.probes, last) << last;
            let mut start = 0;
            while start < last {
                bits |= V::passing(&self.probes, start) << start;
                start += V::WIDTH;
            }
            bits
        }
    }
}

#[cfg(test)]
mod tests {
    use std::iter::from_fn;

    use super::super::super::testing::occurrences;
    use super::*;

    fn windows_of(mut block: Block) -> impl Iterator<Item = usize> {
        from_fn(move || block.pop())
    }

    /// Runs every scan on texts that end where their allocations do, so that a memory
    /// checker sees any load past the end.
    ///
    /// # Safety
    ///
    /// The processor must have `V`.
    unsafe fn check<V: Vector>() {
        for windows in V::WIDTH..=4 * BLOCK {
            // Mostly the byte sought; the others differ from it in one end bit.
            let sought = [0x00, 0x80, 0xff][windows % 3];
            let letter = |i: usize| match (i * i + windows) % 7 {
                _ if windows % 2 == 0 && i < windows / 2 => !sought,
                0 => sought ^ 0x01,
                1 => sought ^ 0x80,
                _ => sought,
            };
            let alignment = windows % 61;
            let buffer: Box<[u8]> = (0..alignment + windows + 1).map(letter).collect();
            let (text, pattern) = (&buffer[alignment..], [sought; 2]);
            let expected = occurrences(text, &pattern);
            let scanner = Scanner::new(text, &pattern, [1, 0]);

            // SAFETY: the caller vouches for `V`, and there are enough windows for it.
            unsafe {
                if windows < BLOCK {
                    let bits = scanner.few_windows::<V>();
                    assert!(windows_of(Block { start: 0, bits }).eq(expected));
                    continue;
                }
                let mut found = Vec::new();
                let mut block = scanner.first_block_with::<V>(0..windows);
                while block.bits != 0 {
                    found.extend(windows_of(block));
                    block = scanner.first_block_with::<V>(block.start + BLOCK..windows);
                }
                assert_eq!(found, expected, "{windows} windows");

                let mut blocks = [Block::default(); 4];
                let count = scanner.all_blocks_with::<V>(0, &mut blocks);
                let found = blocks[..count].iter().copied().flat_map(windows_of);
                assert!(found.eq(expected), "{windows} windows");
            }
        }
    }

    #[test]
    fn every_vector_of_this_processor_at_every_tail() {
        // SAFETY: every processor of the target has these two.
        unsafe {
            check::<Word>();
            check::<Baseline>();
        }
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2") {
            // SAFETY: the processor has AVX2.
            unsafe { check::<Avx2>() };
        }
    }
}
