//! Tries the probes on several windows at once, in one way per instruction set.
//!
//! To probe for `e` at offset 2 in the windows 0 to 7, load `text[2..10]` and
//! compare all eight bytes with `e`. Each probe gives a row of answers, and a
//! window passes if its answer is yes in every row:
//!
//! ```text
//! pattern "the"     text  t o _ t h e _ t i p
//! 't' at offset 0         1 0 0 1 0 0 0 1
//! 'e' at offset 2         0 0 0 1 0 0 0 0
//! both                    0 0 0 1 0 0 0 0      window 3 is a candidate
//! ```
//!
//! Everything here is `inline(always)` and free of closures. That is how an AVX2
//! instruction ends up inside the function that enables AVX2: before Rust 1.86 a
//! closure does not inherit the feature, and each instruction becomes a call.

#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
use std::arch::aarch64 as arm;
#[cfg(target_arch = "x86_64")]
use std::arch::x86_64 as x86;

use super::compare::{WORD, word};

/// One byte of the pattern. The window `start` passes if `column[start] == byte`.
#[derive(Clone, Copy)]
pub struct Probe<'a> {
    /// The text from this byte's offset in the pattern on.
    pub column: &'a [u8],
    pub byte: u8,
}

/// A yes or a no for each of `WIDTH` windows in a row.
pub trait Vector: Copy {
    const WIDTH: usize;

    /// Which windows from `start` on pass every probe.
    ///
    /// # Safety
    ///
    /// The processor must have the instructions, and every column must hold at
    /// least `start + WIDTH` bytes.
    unsafe fn passing(probes: &[Probe<'_>], start: usize) -> Self;

    /// Yes wherever either says yes.
    ///
    /// # Safety
    ///
    /// The processor must have the instructions.
    unsafe fn or(self, other: Self) -> Self;

    /// The answers as bits, the first window lowest.
    ///
    /// # Safety
    ///
    /// The processor must have the instructions.
    unsafe fn bits(self) -> u64;
}

/// The widest vector that every processor of the target has.
#[cfg(target_arch = "x86_64")]
pub type Baseline = Sse2;
#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
pub type Baseline = Neon;
#[cfg(not(any(
    target_arch = "x86_64",
    all(target_arch = "aarch64", target_feature = "neon")
)))]
pub type Baseline = Word;

/// Eight bytes in a `u64`, for any processor. The top bit of each is its answer.
#[derive(Clone, Copy)]
pub struct Word(u64);

impl Vector for Word {
    const WIDTH: usize = WORD;

    #[inline(always)]
    unsafe fn passing(probes: &[Probe<'_>], start: usize) -> Self {
        /// A product with this copies a byte into all eight.
        const ONES: u64 = 0x0101_0101_0101_0101;
        const LOW_SEVEN: u64 = 0x7f * ONES;

        // A byte stays zero as long as its window passes.
        let mut differ = 0;
        for probe in probes {
            differ |= word(&probe.column[start..]) ^ (u64::from(probe.byte) * ONES);
        }
        // Adding 0x7f carries into a byte's top bit unless its low seven are zero.
        // So this leaves the top bit of each zero byte, and nothing else.
        Self(!(((differ & LOW_SEVEN) + LOW_SEVEN) | differ | LOW_SEVEN))
    }

    #[inline(always)]
    unsafe fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    #[inline(always)]
    unsafe fn bits(self) -> u64 {
        /// A product with this moves the top bit of byte i to bit 56 + i.
        const GATHER: u64 = 0x0002_0408_1020_4081;
        self.0.wrapping_mul(GATHER) >> 56
    }
}

#[cfg(target_arch = "x86_64")]
#[derive(Clone, Copy)]
pub struct Sse2(x86::__m128i);

#[cfg(target_arch = "x86_64")]
impl Vector for Sse2 {
    const WIDTH: usize = 16;

    #[inline(always)]
    unsafe fn passing(probes: &[Probe<'_>], start: usize) -> Self {
        // SAFETY: x86-64 always has SSE2, and the caller vouches for the bytes loaded.
        unsafe {
            let mut pass = x86::_mm_set1_epi8(!0);
            for probe in probes {
                let text = x86::_mm_loadu_si128(probe.column.as_ptr().add(start).cast());
                let equal = x86::_mm_cmpeq_epi8(text, x86::_mm_set1_epi8(probe.byte as i8));
                pass = x86::_mm_and_si128(pass, equal);
            }
            Self(pass)
        }
    }

    #[inline(always)]
    unsafe fn or(self, other: Self) -> Self {
        // SAFETY: x86-64 always has SSE2.
        Self(unsafe { x86::_mm_or_si128(self.0, other.0) })
    }

    #[inline(always)]
    unsafe fn bits(self) -> u64 {
        // SAFETY: x86-64 always has SSE2.
        u64::from(unsafe { x86::_mm_movemask_epi8(self.0) } as u32)
    }
}

#[cfg(target_arch = "x86_64")]
#[derive(Clone, Copy)]
pub struct Avx2(x86::__m256i);

#[cfg(target_arch = "x86_64")]
impl Vector for Avx2 {
    const WIDTH: usize = 32;

    #[inline(always)]
    unsafe fn passing(probes: &[Probe<'_>], start: usize) -> Self {
        // SAFETY: the caller vouches for AVX2 and for the bytes loaded.
        unsafe {
            let mut pass = x86::_mm256_set1_epi8(!0);
            for probe in probes {
                let text = x86::_mm256_loadu_si256(probe.column.as_ptr().add(start).cast());
                let equal = x86::_mm256_cmpeq_epi8(text, x86::_mm256_set1_epi8(probe.byte as i8));
                pass = x86::_mm256_and_si256(pass, equal);
            }
            Self(pass)
        }
    }

    #[inline(always)]
    unsafe fn or(self, other: Self) -> Self {
        // SAFETY: the caller vouches for AVX2.
        Self(unsafe { x86::_mm256_or_si256(self.0, other.0) })
    }

    #[inline(always)]
    unsafe fn bits(self) -> u64 {
        // SAFETY: the caller vouches for AVX2.
        u64::from(unsafe { x86::_mm256_movemask_epi8(self.0) } as u32)
    }
}

#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
#[derive(Clone, Copy)]
pub struct Neon(arm::uint8x16_t);

#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
impl Vector for Neon {
    const WIDTH: usize = 16;

    #[inline(always)]
    unsafe fn passing(probes: &[Probe<'_>], start: usize) -> Self {
        // SAFETY: the target has NEON, and the caller vouches for the text loaded.
        unsafe {
            let mut pass = arm::vdupq_n_u8(!0);
            for probe in probes {
                let text = arm::vld1q_u8(probe.column.as_ptr().add(start));
                pass = arm::vandq_u8(pass, arm::vceqq_u8(text, arm::vdupq_n_u8(probe.byte)));
            }
            Self(pass)
        }
    }

    #[inline(always)]
    unsafe fn or(self, other: Self) -> Self {
        // SAFETY: the target has NEON.
        Self(unsafe { arm::vorrq_u8(self.0, other.0) })
    }

    #[inline(always)]
    unsafe fn bits(self) -> u64 {
        // NEON cannot gather one bit from each byte. So each window that passes keeps
        // a bit of its own, and a sum of eight bytes collects them.
        const BITS: [u8; 16] = [1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128];
        // SAFETY: the target has NEON, and `BITS` holds the 16 bytes loaded.
        unsafe {
            let kept = arm::vandq_u8(self.0, arm::vld1q_u8(BITS.as_ptr()));
            let low = arm::vaddv_u8(arm::vget_low_u8(kept));
            let high = arm::vaddv_u8(arm::vget_high_u8(kept));
            u64::from(u16::from_le_bytes([low, high]))
        }
    }
}
