//! The search where candidates come often, in time linear in the text whatever it holds.
//!
//! The sweep works in batches. It collects the filter's candidates, and then compares
//! each in full, unless the filter has probed every byte of the pattern already.
//!
//! Comparisons alone could take O(nm) time, as for `aaaa` in `aaaaaaaa`. So they are
//! on a budget, and when that runs out KMP reads a stretch of the text.

use super::super::kmp::Kmp;
use super::Searcher;
use super::compare::{WORD, common_prefix, word};
use super::filter::Filter;
use super::scan::{BLOCK, Batch, Block};

// The budget is counted in steps, where a step is the time KMP takes for one byte.

/// Taking a candidate and starting to compare it.
const STEPS_PER_CANDIDATE: usize = 6;
/// Scanning a batch again, with other probes.
const STEPS_PER_BATCH: usize = 128;
/// The bytes that `common_prefix` compares in one step.
const BYTES_PER_STEP: usize = 16;
/// What the filter may waste while it learns.
const STEPS_TO_LEARN: usize = 2048;
/// A stretch of KMP grows to this many times the overdraft that it renews, so that
/// on a hopeless text the filter's fresh attempts add only a sixteenth.
const LONGEST_STRETCH: usize = 16;

pub struct Sweep<'a> {
    text: &'a [u8],
    pattern: &'a [u8],
    filter: Filter<'a>,
    /// Each window before `from` is settled.
    from: usize,
    /// Between calls, the blocks left in `batch` and then `found[read..]` are matches that
    /// have not been handed out. No block is empty.
    batch: Batch,
    found: Vec<Block>,
    read: usize,
    /// The steps spent. Each window passed earns one, and `overdraft` more may be owed.
    spent: usize,
    overdraft: usize,
    kmp: Option<Kmp<'a, u8>>,
}

impl<'a> Sweep<'a> {
    /// Searches from the window `from` on. The pattern must not be empty, and the text
    /// must have at least a block of windows.
    pub fn new(searcher: Searcher<'a>, text: &'a [u8], from: usize) -> Box<Self> {
        Box::new(Self {
            text,
            pattern: searcher.pattern,
            filter: Filter::new(&searcher, text, from),
            from,
            batch: Batch::EMPTY,
            found: Vec::new(),
            read: 0,
            spent: from,
            // Turning to KMP costs m steps for its table, so that much is worth risking.
            overdraft: searcher.pattern.len() + STEPS_TO_LEARN,
            kmp: None,
        })
    }

    #[cold]
    pub fn first_match(searcher: &Searcher<'a>, text: &'a [u8], from: usize) -> Option<usize> {
        Self::new(searcher.clone(), text, from).next_matches().pop()
    }

    /// The next one or more matches. The block is empty if the text has no more.
    #[inline(always)]
    pub fn next_matches(&mut self) -> Block {
        match self.batch.pop() {
            Some(block) => block,
            None => self.advance(),
        }
    }

    fn advance(&mut self) -> Block {
        loop {
            if let Some(&block) = self.found.get(self.read) {
                self.read += 1;
                return block;
            }
            self.found.clear();
            self.read = 0;
            if self.from >= self.windows() {
                return Block::default();
            } else if self.is_overdrawn() {
                self.read_stretch();
                continue;
            }
            self.filter.fill(&mut self.batch, self.from);
            if self.filter.is_exact() {
                self.from = self.batch.end;
                if let Some(block) = self.batch.pop() {
                    return block;
                }
            } else {
                self.confirm_batch();
            }
        }
    }

    fn is_overdrawn(&self) -> bool {
        self.spent > self.from + self.overdraft
    }

    fn windows(&self) -> usize {
        self.text.len() - self.pattern.len() + 1
    }

    /// Moves the matches among the batch's candidates to `found`.
    fn confirm_batch(&mut self) {
        while let Some(mut candidates) = self.batch.pop() {
            while let Some(start) = candidates.pop() {
                if start >= self.from && !self.confirm(start) {
                    self.batch.clear();
                    return;
                }
            }
        }
        self.from = self.from.max(self.batch.end);
    }

    /// Settles the candidate `start`. Returns whether the rest of its batch is worth
    /// comparing, which it is not if the probes have changed or the budget has run out.
    #[inline(always)]
    fn confirm(&mut self, start: usize) -> bool {
        let equal = common_prefix(&self.text[start..], self.pattern);
        self.spent += STEPS_PER_CANDIDATE + equal / BYTES_PER_STEP;
        self.from = start + 1;
        let changed = if equal == self.pattern.len() {
            self.found.push(Block { start, bits: 1 });
            self.filter.note_match(start)
        } else {
            self.from += self.doomed_after(start, equal);
            self.filter.note_miss(start, equal)
        };
        if changed {
            self.spent += STEPS_PER_BATCH;
        }
        !changed && !self.is_overdrawn()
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

    /// Settles a stretch of windows by KMP, and clears the debt.
    fn read_stretch(&mut self) {
        let (from, pattern) = (self.from, self.pattern);
        // No longer than the text so far, in case the caller wants only the next match.
        let longest = self.overdraft.saturating_mul(LONGEST_STRETCH);
        let end = self
            .windows()
            .min(from + from.clamp(self.overdraft, longest));
        let kmp = self.kmp.get_or_insert_with(|| Kmp::new(pattern));

        let (found, mut block) = (&mut self.found, Block::default());
        kmp.find_all(&self.text[from..end + pattern.len() - 1])
            .for_each(|offset| {
                let start = from + offset;
                if block.bits != 0 && start >= block.start + BLOCK {
                    found.push(std::mem::take(&mut block));
                }
                if block.bits == 0 {
                    block.start = start;
                }
                block.bits |= 1 << (start - block.start);
            });
        if block.bits != 0 {
            self.found.push(block);
        }
        (self.from, self.spent) = (end, end);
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
        let mut sweep = Sweep::new(Searcher::new(&pattern), &text, 0);
        while sweep.next_matches().bits != 0 {}
        assert_eq!(sweep.kmp.is_some(), needs_kmp);
        // The budget is what keeps the search linear.
        assert!(sweep.spent <= text.len() + 2 * sweep.overdraft);
    }
}
