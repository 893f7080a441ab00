//! The start of a search, which is usually all of it.
//!
//! Most searches are over within a few hundred bytes, or meet few candidates. So each
//! opens with two fixed probes and no set-up. The opening gives up once candidates have
//! cost as much as a `Sweep` would.

use super::Searcher;
use super::compare::common_prefix;
use super::scan::{BLOCK, Scanner};
#[cfg(target_arch = "x86_64")]
use super::vector::Avx2;
use super::vector::{Baseline, Vector};

pub enum Outcome {
    Found(usize),
    Absent,
    /// No match starts before this window, and the rest is work for a sweep.
    GaveUp(usize),
}

/// Counts comparisons, and says when they have come too often.
#[derive(Default)]
pub struct Budget {
    comparisons: usize,
}

impl Budget {
    /// This many are always allowed: about what it costs to start a sweep.
    const ALLOWED: usize = 16;
    /// One more is allowed for every so many windows passed.
    const WINDOWS_PER_COMPARISON: usize = 1024;
    /// A long comparison counts once more for every so many bytes.
    const BYTES_PER_COMPARISON: usize = 64;

    #[inline(always)]
    pub fn charge(&mut self, bytes: usize) {
        self.comparisons += 1 + bytes / Self::BYTES_PER_COMPARISON;
    }

    #[inline(always)]
    pub fn is_spent(&self, windows: usize) -> bool {
        self.comparisons > Self::ALLOWED + windows / Self::WINDOWS_PER_COMPARISON
    }
}

/// Looks for the first match in `text`.
#[inline(always)]
pub fn open(searcher: &Searcher<'_>, text: &[u8]) -> Outcome {
    let Some(last_window) = text.len().checked_sub(searcher.pattern.len()) else {
        return Outcome::Absent;
    };
    if searcher.pattern.is_empty() {
        return Outcome::Found(0);
    }
    if last_window + 1 < BLOCK {
        return open_short(searcher, text);
    }
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        // SAFETY: the processor has AVX2.
        return unsafe { open_avx2(searcher, text) };
    }
    open_baseline(searcher, text)
}

/// Less than a block of windows takes O(m) time whatever they hold, so it needs no budget.
#[inline(always)]
fn open_short(searcher: &Searcher<'_>, text: &[u8]) -> Outcome {
    let Searcher { pattern, offsets } = *searcher;
    let mut candidates = Scanner::new(text, pattern, offsets).only_block();
    while let Some(start) = candidates.pop() {
        if common_prefix(&text[start..], pattern) == pattern.len() {
            return Outcome::Found(start);
        }
    }
    Outcome::Absent
}

fn open_baseline(searcher: &Searcher<'_>, text: &[u8]) -> Outcome {
    // SAFETY: every processor of the target has the baseline.
    unsafe { open_with::<Baseline>(searcher, text) }
}

/// # Safety
///
/// The processor must have AVX2.
#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
unsafe fn open_avx2(searcher: &Searcher<'_>, text: &[u8]) -> Outcome {
    // SAFETY: the caller vouches for AVX2.
    unsafe { open_with::<Avx2>(searcher, text) }
}

/// # Safety
///
/// The processor must have `V`.
#[inline(always)]
unsafe fn open_with<V: Vector>(searcher: &Searcher<'_>, text: &[u8]) -> Outcome {
    let Searcher { pattern, offsets } = *searcher;
    if pattern.len() == 1 {
        // SAFETY: the caller vouches for `V`.
        let mut matches = unsafe { Scanner::new(text, pattern, [0]).first_block::<V>(0) };
        return matches.pop().map_or(Outcome::Absent, Outcome::Found);
    }
    let scanner = Scanner::new(text, pattern, offsets);
    let mut budget = Budget::default();
    let mut from = 0;
    loop {
        // SAFETY: the caller vouches for `V`.
        let mut candidates = unsafe { scanner.first_block::<V>(from) };
        if candidates.bits == 0 {
            return Outcome::Absent;
        }
        while let Some(start) = candidates.pop() {
            let equal = common_prefix(&text[start..], pattern);
            if equal == pattern.len() {
                return Outcome::Found(start);
            }
            budget.charge(equal);
            if budget.is_spent(start) {
                return Outcome::GaveUp(start + 1);
            }
        }
        from = candidates.start + BLOCK;
    }
}
