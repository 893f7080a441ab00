//! SA-IS, the induced sorting of Nong, Zhang and Chan.
//!
//! A suffix *rises* if it is smaller than the suffix one place on, and *falls*
//! otherwise (the paper's S and L types). A *valley* (LMS position) is a rising
//! suffix just after a falling one.
//!
//! Suffixes with the same first letter are in the order of what follows that letter,
//! with the falling ones first. So, given the valleys in order, two scans sort the rest.
//! The first goes from small to large, and each suffix that it meets *induces* the one
//! that starts a letter earlier, if that falls: it goes in the next free place for its
//! first letter. The second goes from large to small, and induces those that rise.
//!
//! The same scans, started from valleys in any order, sort the pieces of text between
//! one valley and the next. Naming each piece by its rank gives a text of at most half
//! the length, whose suffix array is the order of the valleys. So the recursion is at
//! most log n deep, and takes O(n) time in all.
//!
//! # Two lists
//!
//! The paper keeps all suffixes in one array, and each scan skips those that it has no
//! use for. Which those are is a coin toss, and the processor's wrong guesses take most
//! of the time. Here the suffixes that come after a fall are in one list and those after
//! a rise in another. Each scan reads one list, and uses every entry.
//!
//! The loops are marked `inline(never)`. Merged into one function, they run out of registers.

use std::ops::Range;

/// Which list a suffix is in. The whole text comes after nothing, and goes by its own type.
const AFTER_FALL: usize = 0;
const AFTER_RISE: usize = 1;

/// How many entries ahead a scan asks for the memory that it is going to need.
const AHEAD: usize = 24;

/// Fills `order` with the suffix array of `text`, which must not be empty, and whose
/// letters are below `alphabet`.
pub fn sort_suffixes<L: Copy + Ord + Into<u32>>(text: &[L], alphabet: usize, order: &mut [u32]) {
    let (mut buckets, mut valleys) = Buckets::new(text, alphabet);
    // Only the order of the pieces is wanted at first, so `order` can hold the lists.
    buckets.place_valleys(text, &valleys, order);
    if valleys.len() > 1 {
        buckets.induce_falling(text, order, |_, _| {});
        buckets.induce_rising(text, order, |_, _| {});
        buckets.move_valleys_to_front(order);
        sort_valleys(text, &mut valleys, order);
    }
    let lists = &mut vec![0; text.len()];
    buckets.replace_valleys(&valleys, lists);
    buckets.induce_falling(text, lists, |rank, start| order[rank] = start);
    buckets.induce_rising(text, lists, |rank, start| order[rank] = start);
}

fn index(letter: impl Into<u32>) -> usize {
    letter.into() as usize
}

/// A suffix's rank is the number of places before it, in both lists together.
fn rank(free: &[u32; 2], second_list: usize) -> usize {
    free[AFTER_FALL] as usize + free[AFTER_RISE] as usize - second_list
}

/// Has the processor start fetching `items[at]` into its cache. The scans jump about in
/// arrays too large for that cache, and would otherwise wait at each jump.
#[inline(always)]
#[allow(unused_variables)]
fn prefetch<T>(items: &[T], at: usize) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: x86-64 always has this instruction. It is only a hint, and any address will do.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(items.as_ptr().wrapping_add(at).cast());
    }
}

/// Where the suffixes go in the two lists, which lie end to end in one array.
struct Buckets {
    /// In each list, those with first letter c are at `bounds[c][list]..bounds[c + 1][list]`.
    bounds: Vec<[u32; 2]>,
    /// How far a scan has filled each of those ranges.
    free: Vec<[u32; 2]>,
}

impl Buckets {
    /// Makes room for each suffix. Also returns the valleys, from left to right.
    #[inline(never)]
    fn new<L: Copy + Ord + Into<u32>>(text: &[L], alphabet: usize) -> (Self, Vec<u32>) {
        let mut bounds = vec![[0; 2]; alphabet + 1];
        let mut valleys = vec![0; text.len() / 2 + 1];
        // The last suffix falls, because the empty one is smaller than any.
        let (mut count, mut next_rises) = (0, false);
        for (at, pair) in text.windows(2).enumerate().rev() {
            let rises = (pair[0] < pair[1]) | ((pair[0] == pair[1]) & next_rises);
            bounds[index(pair[1])][usize::from(rises)] += 1;
            // Writing always and advancing sometimes spares an unpredictable branch.
            valleys[count] = at as u32 + 1;
            count += usize::from(next_rises & !rises);
            next_rises = rises;
        }
        bounds[index(text[0])][usize::from(next_rises)] += 1;
        valleys.truncate(count);
        valleys.reverse();

        // Turn the counts into starting places.
        let mut next = [0, bounds.iter().map(|counts| counts[AFTER_FALL]).sum()];
        for bound in &mut bounds {
            let counts = std::mem::replace(bound, next);
            next = [next[0] + counts[0], next[1] + counts[1]];
        }
        let free = vec![[0; 2]; alphabet];
        (Self { bounds, free }, valleys)
    }

    /// Puts the valleys at the back of their ranges in the first list, in any order.
    fn place_valleys<L: Copy + Into<u32>>(
        &mut self,
        text: &[L],
        valleys: &[u32],
        lists: &mut [u32],
    ) {
        self.free.copy_from_slice(&self.bounds[1..]);
        for &valley in valleys {
            let place = &mut self.free[index(text[valley as usize])][AFTER_FALL];
            *place -= 1;
            lists[*place as usize] = valley;
        }
    }

    /// Where the valleys of each letter are, after `place_valleys` or `induce_rising`.
    fn valley_ranges(&self) -> impl Iterator<Item = Range<usize>> + '_ {
        let ends = self.free.iter().zip(&self.bounds[1..]);
        ends.map(|(from, to)| from[AFTER_FALL] as usize..to[AFTER_FALL] as usize)
    }

    /// Places the valleys again, now in order. That needs no look at the text.
    fn replace_valleys(&self, sorted: &[u32], lists: &mut [u32]) {
        let mut count = 0;
        self.valley_ranges().flatten().for_each(|at| {
            lists[at] = sorted[count];
            count += 1;
        });
    }

    /// The first scan. Falling suffixes fill each range from its front. Tells `report`
    /// the rank and the start of each.
    #[inline(never)]
    fn induce_falling<L: Copy + Ord + Into<u32>>(
        &mut self,
        text: &[L],
        lists: &mut [u32],
        mut report: impl FnMut(usize, u32),
    ) {
        let second_list = self.bounds[0][AFTER_RISE] as usize;
        let free = &mut self.free[..];
        free.copy_from_slice(&self.bounds[..free.len()]);
        let mut induce = |start: usize, lists: &mut [u32]| {
            let list = usize::from(text[start.saturating_sub(1)] < text[start]);
            let free = &mut free[index(text[start])];
            let (place, rank) = (free[list], rank(free, second_list));
            free[list] = place + 1;
            prefetch(lists, place as usize + AHEAD);
            lists[place as usize] = start as u32;
            report(rank, start as u32);
        };
        // The empty suffix, which is the smallest and is in no list, induces the first.
        induce(text.len() - 1, lists);
        for at in 0..second_list {
            prefetch(
                text,
                lists.get(at + AHEAD).map_or(0, |&later| later as usize),
            );
            if let Some(start) = (lists[at] as usize).checked_sub(1) {
                induce(start, lists);
            }
        }
    }

    /// The second scan. Rising suffixes fill each range from its back, which places the
    /// valleys anew.
    #[inline(never)]
    fn induce_rising<L: Copy + Ord + Into<u32>>(
        &mut self,
        text: &[L],
        lists: &mut [u32],
        mut report: impl FnMut(usize, u32),
    ) {
        let second_list = self.bounds[0][AFTER_RISE] as usize;
        let free = &mut self.free[..];
        free.copy_from_slice(&self.bounds[1..]);
        for at in (second_list..lists.len()).rev() {
            prefetch(text, lists[at.saturating_sub(AHEAD)] as usize);
            let Some(start) = (lists[at] as usize).checked_sub(1) else {
                continue;
            };
            let list = usize::from(text[start.saturating_sub(1)] <= text[start]);
            let free = &mut free[index(text[start])];
            let (place, rank) = (free[list] - 1, rank(free, second_list) - 1);
            free[list] = place;
            prefetch(lists, (place as usize).wrapping_sub(AHEAD));
            lists[place as usize] = start as u32;
            report(rank, start as u32);
        }
    }

    /// The valleys are all that `induce_rising` put in the first list.
    fn move_valleys_to_front(&self, lists: &mut [u32]) {
        let mut count = 0;
        self.valley_ranges().flatten().for_each(|at| {
            lists[count] = lists[at];
            count += 1;
        });
    }
}

/// Sorts `valleys` by suffix, given that `order` starts with them sorted by piece.
#[inline(never)]
fn sort_valleys<L: Eq>(text: &[L], valleys: &mut [u32], order: &mut [u32]) {
    let (sorted, notes) = order.split_at_mut(valleys.len());
    // Valleys are at least two apart, so valley v can have notes[v / 2] to
    // itself: first for the length of its piece, then for the piece's name.
    for pair in valleys.windows(2) {
        notes[pair[0] as usize / 2] = pair[1] - pair[0] + 1;
    }
    // The last piece runs off the text and equals no other.
    notes[valleys[valleys.len() - 1] as usize / 2] = 0;
    let mut names = 0;
    let mut previous = &text[..1];
    for (at, &valley) in sorted.iter().enumerate() {
        if let Some(&later) = sorted.get(at + AHEAD) {
            prefetch(text, later as usize);
            prefetch(notes, later as usize / 2);
        }
        let note = &mut notes[valley as usize / 2];
        let piece = &text[valley as usize..][..*note as usize];
        names += u32::from(piece.len() != previous.len() || !piece.iter().eq(previous));
        *note = names - 1;
        previous = piece;
    }
    if (names as usize) < valleys.len() {
        let shorter: Vec<u32> = valleys.iter().map(|&v| notes[v as usize / 2]).collect();
        sort_suffixes(&shorter, names as usize, sorted);
        for entry in sorted.iter_mut() {
            *entry = valleys[*entry as usize];
        }
    }
    valleys.copy_from_slice(sorted);
}
