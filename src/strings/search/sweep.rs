//! The long part of a search, in time linear in the text whatever it holds.
//!
//! The sweep moves on in one of three ways:
//!
//! - Usually it takes the filter's next candidate and compares it in full.
//! - If the filter probes every byte of the pattern, candidates are matches, and it
//!   collects them in batches.
//! - Comparisons alone could take O(nm) time, as for `aaaa` in `aaaaaaaa`. So they
//!   are on a budget, and when that runs out KMP reads a stretch of the text.

use std::ops::Range;

use super::super::kmp::Kmp;
use super::compare::{WORD, common_prefix, word};
use super::filter::Filter;
use super::scan::{BLOCK, Block};

/// The blocks in a batch: enough to spread the cost of starting one, and few enough
/// that a caller who wants only one match does not wait for many.
const BATCH: usize = 64;

// The budget is counted in steps, where a step is the time KMP takes for one byte.

/// Taking a candidate and starting to compare it.
const STEPS_PER_CANDIDATE: usize = 12;
/// Learning from a candidate that was no match, and restarting the scan.
const STEPS_PER_MISS: usize = 32;
/// The bytes that `common_prefix` compares in one step.
const BYTES_PER_STEP: usize = 16;
/// What the filter may waste while it learns: half the text's length, within these
/// limits. The most is some ninety misses; a short text cannot repay so many.
const LEAST_TO_LEARN: usize = 256;
const MOST_TO_LEARN: usize = 4096;
/// A stretch of KMP grows to this many times the overdraft that it renews, so that
/// on a hopeless text the filter's fresh attempts add only a sixteenth.
const LONGEST_STRETCH: usize = 16;

pub struct Sweep<'a> {
    text: &'a [u8],
    pattern: &'a [u8],
    filter: Filter<'a>,
    /// Each window before `from` is settled, or is among `candidates`.
    from: usize,
    candidates: Block,
    /// `found[unread]` are matches that have not been handed out. No block is empty.
    found: Vec<Block>,
    unread: Range<usize>,
    /// The steps spent. Each window passed earns one, and `overdraft` more may be owed.
    spent: usize,
    overdraft: usize,
    kmp: Option<Kmp<'a, u8>>,
}

impl<'a> Sweep<'a> {
    /// Searches from the window `from` on. The pattern must not be empty, and the text
    /// must have at least a block of windows.
    pub fn new(text: &'a [u8], pattern: &'a [u8], from: usize) -> Box<Self> {
        Box::new(Self {
            text,
            pattern,
            filter: Filter::new(text, pattern, from),
            from,
            candidates: Block::default(),
            found: Vec::new(),
            unread: 0..0,
            spent: from,
            // Turning to KMP costs m steps for its table, so that much is worth risking.
            overdraft: pattern.len() + (text.len() / 2).clamp(LEAST_TO_LEARN, MOST_TO_LEARN),
            kmp: None,
        })
    }

    /// The next one or more matches.
    #[inline(always)]
    pub fn next_matches(&mut self) -> Option<Block> {
        let block = match self.unread.next() {
            Some(next) => self.found[next],
            None => self.advance(),
        };
        (block.bits != 0).then_some(block)
    }

    /// Moves on to the next matches. The block is empty if the text has no more.
    fn advance(&mut self) -> Block {
        loop {
            if let Some(next) = self.unread.next() {
                return self.found[next];
            } else if let Some(start) = self.candidates.pop() {
                if self.spent > start + self.overdraft {
                    self.read_stretch(start);
                } else if self.confirm(start) {
                    return Block { start, bits: 1 };
                }
            } else if self.from >= self.windows() {
                return Block::default();
            } else {
                self.scan();
            }
        }
    }

    fn windows(&self) -> usize {
        self.text.len() - self.pattern.len() + 1
    }

    /// Moves `from` on, and takes up the candidates or matches that it passes.
    fn scan(&mut self) {
        let review = self.filter.review(self.from);
        if self.filter.is_exact() {
            self.found.resize(BATCH, Block::default());
            self.unread = 0..self.filter.all_blocks(self.from, &mut self.found);
            self.from += BATCH * BLOCK;
        } else if let Some(block) = self.filter.first_block(self.from..review) {
            self.candidates = block;
            self.from = block.start + BLOCK;
        } else {
            self.from = review;
        }
    }

    /// Whether the candidate `start` is a match.
    fn confirm(&mut self, start: usize) -> bool {
        let equal = common_prefix(&self.text[start..], self.pattern);
        self.spent += STEPS_PER_CANDIDATE + equal / BYTES_PER_STEP;
        if equal == self.pattern.len() {
            self.filter.note_match(start);
            return true;
        }
        self.spent += STEPS_PER_MISS;
        self.filter.note_miss(start, equal);
        // The other candidates may well fail at the same byte, so filter them again.
        self.candidates = Block::default();
        self.from = start + 1 + self.doomed_after(start, equal);
        false
    }

    /// How many windows after `start` are bound to fail, given that it failed at `offset`.
    ///
    /// The eight bytes of text that end at the failure lie under the next windows too,
    /// each time one place further left in the pattern. Until the pattern has those
    /// eight bytes there, no window can match. One stray byte in a periodic text thus
    /// costs one comparison, and not one for each window that covers it.
    fn doomed_after(&self, start: usize, offset: usize) -> usize {
        if offset < WORD {
            return 0;
        }
        let failed = word(&self.text[start + offset + 1 - WORD..]);
        let further_left = self.pattern[..offset].windows(WORD).rev();
        further_left
            .take_while(|bytes| word(bytes) != failed)
            .count()
    }

    /// Settles a stretch of windows from `start` on by KMP, and clears the debt.
    fn read_stretch(&mut self, start: usize) {
        // No longer than the text so far, in case the caller wants only the next match.
        let longest = self.overdraft.saturating_mul(LONGEST_STRETCH);
        let length = start.clamp(self.overdraft, longest);
        let end = self.windows().min(start + length);
        let pattern = self.pattern;
        let kmp = self.kmp.get_or_insert_with(|| Kmp::new(pattern));

        self.found.clear();
        let mut block = Block { start, bits: 0 };
        for offset in kmp.find_all(&self.text[start..end + pattern.len() - 1]) {
            if start + offset >= block.start + BLOCK {
                self.found
                    .extend(Some(block).filter(|block| block.bits != 0));
                block.start = start + offset;
                block.bits = 0;
            }
            block.bits |= 1 << (start + offset - block.start);
        }
        self.found
            .extend(Some(block).filter(|block| block.bits != 0));

        self.unread = 0..self.found.len();
        self.candidates = Block::default();
        self.from = end;
        self.spent = end;
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    fn a(len: usize) -> Vec<u8> {
        vec![b'a'; len]
    }

    #[rstest]
    #[case::dense_matches(a(20_000), a(1_000), true)]
    #[case::dense_matches_of_a_short_pattern(a(20_000), a(12), false)]
    #[case::defect_in_the_pattern(a(20_000), [a(300), vec![b'b'], a(700)].concat(), false)]
    #[case::defects_in_the_text([a(999), vec![b'b']].concat().repeat(20), a(1_000), false)]
    fn kmp_takes_over_only_when_filtering_fails(
        #[case] text: Vec<u8>,
        #[case] pattern: Vec<u8>,
        #[case] needs_kmp: bool,
    ) {
        let mut sweep = Sweep::new(&text, &pattern, 0);
        while sweep.next_matches().is_some() {}
        assert_eq!(sweep.kmp.is_some(), needs_kmp);
        // The budget is what keeps the search linear.
        assert!(sweep.spent <= text.len() + 2 * sweep.overdraft);
    }
}
