//! Runs the probes along a text, a block of 64 windows at a time.
//!
//! This file checks the bounds on behalf of `vector`, so that its own callers need
//! vouch only for the processor.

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

/// Up to 64 blocks in a row.
pub struct Batch {
    start: usize,
    /// The first window after the last block.
    pub end: usize,
    blocks: [u64; BLOCK],
    /// Bit i is set if `blocks[i]` has candidates, and has not been taken.
    occupied: u64,
}

impl Batch {
    pub const EMPTY: Self = Self {
        start: 0,
        end: 0,
        blocks: [0; BLOCK],
        occupied: 0,
    };

    pub fn clear(&mut self) {
        self.occupied = 0;
    }

    /// Removes the first block that has candidates.
    #[inline(always)]
    pub fn pop(&mut self) -> Option<Block> {
        if self.occupied == 0 {
            return None;
        }
        let index = self.occupied.trailing_zeros() as usize;
        self.occupied &= self.occupied - 1;
        Some(Block {
            start: self.start + index * BLOCK,
            bits: self.blocks[index],
        })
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
        let mut probes = [Probe {
            column: text,
            byte: 0,
        }; N];
        for (probe, offset) in probes.iter_mut().zip(offsets) {
            probe.byte = pattern[offset];
            probe.column = &text[offset..];
        }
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

    /// The first block from the window `from` on that has candidates, or else an empty
    /// one. The text must have at least a block of windows.
    ///
    /// # Safety
    ///
    /// The processor must have `V`.
    #[inline(always)]
    pub unsafe fn first_block<V: Vector>(&self, from: usize) -> Block {
        assert!(self.windows >= BLOCK);
        let last = self.windows - BLOCK;
        let mut start = from;
        // SAFETY: the caller vouches for `V`, and no whole block starts after `last`.
        unsafe {
            if start < last {
                let bits = self.whole_block::<V>(start);
                if bits != 0 {
                    return Block { start, bits };
                }
                start += self.gap_to_next_line(start);
            }
            while start < last {
                if self.has_candidates::<V>(start) {
                    let bits = self.whole_block::<V>(start);
                    return Block { start, bits };
                }
                start += BLOCK;
            }
            self.last_block::<V>(start)
        }
    }

    /// Scans some blocks from the window `from` on into `batch`. The text must have at
    /// least a block of windows.
    #[inline(always)]
    pub fn fill(&self, batch: &mut Batch, from: usize) {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2") {
            // SAFETY: the processor has AVX2.
            return unsafe { self.fill_avx2(batch, from) };
        }
        // SAFETY: every processor of the target has the baseline.
        unsafe { self.fill_with::<Baseline>(batch, from) }
    }

    /// # Safety
    ///
    /// The processor must have AVX2.
    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    unsafe fn fill_avx2(&self, batch: &mut Batch, from: usize) {
        // SAFETY: the caller vouches for AVX2.
        unsafe { self.fill_with::<Avx2>(batch, from) }
    }

    /// # Safety
    ///
    /// The processor must have `V`.
    #[inline(always)]
    unsafe fn fill_with<V: Vector>(&self, batch: &mut Batch, from: usize) {
        assert!(self.windows >= BLOCK);
        let whole = BLOCK.min(self.windows.saturating_sub(from) / BLOCK);
        batch.start = from;
        if whole == 0 {
            // SAFETY: the caller vouches for `V`, and there is a block of windows.
            batch.blocks[0] = unsafe { self.last_block::<V>(from) }.bits;
            batch.occupied = u64::from(batch.blocks[0] != 0);
            batch.end = self.windows;
            return;
        }
        // Whether a block holds a common word is a coin toss, and a branch that is guessed
        // wrong costs more than the block. So this loop has none that depends on the text.
        let mut occupied = 0;
        for index in 0..whole {
            // SAFETY: the caller vouches for `V`, and the block ends within the windows.
            let bits = unsafe { self.whole_block::<V>(from + index * BLOCK) };
            batch.blocks[index] = bits;
            occupied = occupied * 2 + u64::from(bits != 0);
        }
        batch.occupied = occupied.reverse_bits() >> (BLOCK - whole);
        // Leave the last few windows to the next batch, if that starts it on a line.
        let surplus = BLOCK - self.gap_to_next_line(from);
        batch.blocks[whole - 1] &= u64::MAX >> surplus;
        batch.occupied &= !(u64::from(batch.blocks[whole - 1] == 0) << (whole - 1));
        batch.end = from + whole * BLOCK - surplus;
    }

    /// The 1 to 64 windows after which the first probe reads whole cache lines. That is
    /// worth a short first stride, because a load across two lines costs double.
    #[inline(always)]
    fn gap_to_next_line(&self, start: usize) -> usize {
        BLOCK - (self.probes[0].column.as_ptr() as usize + start) % BLOCK
    }

    /// Whether `whole_block` would find any, which is quicker to tell than where.
    ///
    /// # Safety
    ///
    /// As for `whole_block`.
    #[inline(always)]
    unsafe fn has_candidates<V: Vector>(&self, start: usize) -> bool {
        // SAFETY: each vector lies within the block, and so within each column.
        unsafe {
            let mut any = V::passing(&self.probes, start);
            for vector in 1..BLOCK / V::WIDTH {
                any = any.or(V::passing(&self.probes, start + vector * V::WIDTH));
            }
            any.bits() != 0
        }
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
            bits |= unsafe { V::passing(&self.probes, start + at).bits() } << at;
        }
        bits
    }

    /// The at most 64 windows from `start` to the end. To read nothing past the text,
    /// it scans the last 64 and drops those before `start`.
    ///
    /// # Safety
    ///
    /// The processor must have `V`, and `self.windows` must be at least `BLOCK`.
    #[inline(always)]
    unsafe fn last_block<V: Vector>(&self, start: usize) -> Block {
        if start >= self.windows {
            return Block::default();
        }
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
            let mut bits = V::passing(&self.probes, last).bits() << last;
            let mut start = 0;
            while start < last {
                bits |= V::passing(&self.probes, start).bits() << start;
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
                let mut block = scanner.first_block::<V>(0);
                while block.bits != 0 {
                    found.extend(windows_of(block));
                    block = scanner.first_block::<V>(block.start + BLOCK);
                }
                assert_eq!(found, expected, "{windows} windows");

                let (mut found, mut batch) = (Vec::new(), Batch::EMPTY);
                while batch.end < windows {
                    let from = batch.end;
                    scanner.fill_with::<V>(&mut batch, from);
                    found.extend(from_fn(|| batch.pop()).flat_map(windows_of));
                }
                assert_eq!(found, expected, "{windows} windows");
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
