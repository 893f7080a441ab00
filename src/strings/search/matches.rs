//! A search in progress, and its opening.
//!
//! Most searches are over within a few hundred bytes, and then set-up is most of
//! the cost. So each opens with three fixed probes and nothing else. Only one that
//! goes far, or meets many candidates, pays for a `Sweep`.

use super::compare::common_prefix;
use super::scan::{BLOCK, Block, Scanner};
use super::sweep::Sweep;

/// The opening ends at this window, by when a sweep's set-up is small beside the rest.
pub const OPENING_WINDOWS: usize = 8192;

/// It also ends after this many comparisons, which cost about as much as that set-up.
const OPENING_COMPARISONS: usize = 32;

/// A long comparison counts once more for every so many bytes.
const BYTES_PER_COMPARISON: usize = 32;

pub struct Matches<'a> {
    text: &'a [u8],
    pattern: &'a [u8],
    /// Windows in hand: candidates in the opening, and matches once there is a sweep.
    block: Block,
    /// The first window that the opening has not scanned.
    from: usize,
    comparisons: usize,
    sweep: Option<Box<Sweep<'a>>>,
}

impl<'a> Matches<'a> {
    #[inline(always)]
    pub fn new(text: &'a [u8], pattern: &'a [u8]) -> Self {
        Self {
            text,
            pattern,
            block: Block::default(),
            from: 0,
            comparisons: 0,
            sweep: None,
        }
    }

    /// The opening's next match. `None` if there is none, or if the sweep must go on.
    #[inline(always)]
    fn open(&mut self) -> Option<usize> {
        let (text, pattern) = (self.text, self.pattern);
        let windows = (text.len() + 1).saturating_sub(pattern.len());
        loop {
            while let Some(start) = self.block.pop() {
                // Less than a block of windows takes O(m) time, whatever they hold.
                if self.comparisons >= OPENING_COMPARISONS && windows >= BLOCK {
                    self.block = Block::default();
                    self.sweep = Some(Sweep::new(text, pattern, start));
                    return None;
                }
                let equal = common_prefix(&text[start..], pattern);
                self.comparisons += 1 + equal / BYTES_PER_COMPARISON;
                if equal == pattern.len() {
                    return Some(start);
                }
            }
            if self.from >= windows {
                return None;
            }
            if pattern.is_empty() {
                self.from += 1;
                return Some(self.from - 1);
            }
            let scanner = Scanner::new(text, pattern, first_offsets(pattern));
            if windows < BLOCK {
                self.block = scanner.only_block();
            } else if let Some(block) = scanner.first_block(self.from..OPENING_WINDOWS) {
                self.block = block;
            } else {
                self.from = self.from.max(OPENING_WINDOWS);
                if self.from < windows {
                    self.sweep = Some(Sweep::new(text, pattern, self.from));
                }
                return None;
            }
            self.from = self.block.start + BLOCK;
        }
    }
}

impl Iterator for Matches<'_> {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        if self.sweep.is_none() {
            if let Some(start) = self.open() {
                return Some(start);
            }
        }
        if self.block.bits == 0 {
            self.block = self.sweep.as_mut()?.next_matches()?;
        }
        self.block.pop()
    }
}

/// The pattern's last, first and middle bytes: far apart, so that in real text one
/// says little about another.
#[inline(always)]
pub fn first_offsets(pattern: &[u8]) -> [usize; 3] {
    /// In UTF-8, a byte from here up starts a character. Most of a script's
    /// characters share it, so the byte after it makes the better probe.
    const LEADING: u8 = 0xc0;
    let last = pattern.len() - 1;
    let telling = |at: usize| last.min(at + usize::from(pattern[at] >= LEADING));
    [last, telling(0), telling(last / 2)]
}
