//! SA-IS, the induced sorting of Nong, Zhang and Chan.
//!
//! A suffix *rises* if it is smaller than the suffix one place on, and *falls*
//! otherwise (the paper's S and L types). A *valley* (LMS position) is a rising
//! suffix just after a falling one. Given the valleys in order, two scans put
//! every other suffix in its place. The same scans, started from valleys in any
//! order, sort the pieces of text between one valley and the next; naming each
//! piece by its rank gives a text of at most half the length, whose suffix array
//! is the order of the valleys. So the recursion is at most log n deep.

/// Marks an entry whose preceding suffix rises.
const AFTER_RISE: u32 = 1 << 31;

/// Fills `order`, which must be all zeros, with the suffix array of `text`,
/// whose letters are below `alphabet`.
pub fn sort_suffixes<L: Copy + Ord + Into<u32>>(text: &[L], alphabet: usize, order: &mut [u32]) {
    // The suffixes that start with letter c fill order[buckets[c]..buckets[c + 1]].
    let mut buckets = vec![0; alphabet + 1];
    for &letter in text {
        buckets[index(letter) + 1] += 1;
    }
    for letter in 0..alphabet {
        buckets[letter + 1] += buckets[letter];
    }
    let mut valleys = find_valleys(text);
    if valleys.len() > 1 {
        induce::<L, true>(text, &buckets, &valleys, order);
        sort_valleys(text, &mut valleys, order);
        order.fill(0);
    }
    induce::<L, false>(text, &buckets, &valleys, order);
}

fn index(letter: impl Into<u32>) -> usize {
    letter.into() as usize
}

fn find_valleys<L: Ord>(text: &[L]) -> Vec<u32> {
    let mut valleys = vec![0; text.len() / 2 + 1];
    let (mut count, mut next_rises) = (0, false);
    for (at, pair) in text.windows(2).enumerate().rev() {
        let rises = (pair[0] < pair[1]) | ((pair[0] == pair[1]) & next_rises);
        // Writing always and advancing sometimes spares an unpredictable branch.
        valleys[count] = at as u32 + 1;
        count += usize::from(next_rises & !rises);
        next_rises = rises;
    }
    valleys.truncate(count);
    valleys.reverse();
    valleys
}

/// Places the valleys, then the falling suffixes, then the rising ones. With
/// `ONLY_VALLEYS`, each entry is erased once used, which leaves just the valleys.
fn induce<L: Copy + Ord + Into<u32>, const ONLY_VALLEYS: bool>(
    text: &[L],
    buckets: &[u32],
    valleys: &[u32],
    order: &mut [u32],
) {
    let mut free = buckets[1..].to_vec();
    for &valley in valleys.iter().rev() {
        let slot = &mut free[index(text[valley as usize])];
        *slot -= 1;
        order[*slot as usize] = valley;
    }

    // Zero is both an empty slot and the whole text: neither induces anything.
    free.copy_from_slice(&buckets[..buckets.len() - 1]);
    let mut place_falling = |start: usize, order: &mut [u32]| {
        let after_rise = text[start.saturating_sub(1)] < text[start];
        let slot = &mut free[index(text[start])];
        order[*slot as usize] = start as u32 | (u32::from(after_rise) * AFTER_RISE);
        *slot += 1;
    };
    place_falling(text.len() - 1, order);
    for at in 0..order.len() {
        let entry = order[at];
        if (1..AFTER_RISE).contains(&entry) {
            if ONLY_VALLEYS {
                order[at] = 0;
            }
            place_falling(entry as usize - 1, order);
        }
    }

    free.copy_from_slice(&buckets[1..]);
    for at in (0..order.len()).rev() {
        let entry = order[at];
        if entry >= AFTER_RISE {
            order[at] = if ONLY_VALLEYS { 0 } else { entry - AFTER_RISE };
            let start = (entry - AFTER_RISE) as usize - 1;
            let after_rise = start > 0 && text[start - 1] <= text[start];
            let slot = &mut free[index(text[start])];
            *slot -= 1;
            order[*slot as usize] = start as u32 | (u32::from(after_rise) * AFTER_RISE);
        }
    }
}

/// Sorts `valleys` by suffix, given `order` with the valleys sorted by piece.
fn sort_valleys<L: Eq>(text: &[L], valleys: &mut [u32], order: &mut [u32]) {
    let mut count = 0;
    for at in 0..order.len() {
        let entry = order[at];
        order[count] = entry;
        count += usize::from(entry != 0);
    }
    // Valleys are at least two apart, so valley v can have notes[v / 2] to
    // itself: first for the length of its piece, then for the piece's name.
    let (sorted, notes) = order.split_at_mut(count);
    for pair in valleys.windows(2) {
        notes[pair[0] as usize / 2] = pair[1] - pair[0] + 1;
    }
    // The last piece runs off the text and equals no other.
    notes[valleys[count - 1] as usize / 2] = 0;
    let mut names = 0;
    let mut previous = &text[..1];
    for &valley in sorted.iter() {
        let note = &mut notes[valley as usize / 2];
        let piece = &text[valley as usize..][..*note as usize];
        names += u32::from(piece.len() != previous.len() || !piece.iter().eq(previous));
        *note = names - 1;
        previous = piece;
    }
    if (names as usize) < count {
        let shorter: Vec<u32> = valleys.iter().map(|&v| notes[v as usize / 2]).collect();
        sorted.fill(0);
        sort_suffixes(&shorter, names as usize, sorted);
        for entry in sorted.iter_mut() {
            *entry = valleys[*entry as usize];
        }
    }
    valleys.copy_from_slice(sorted);
}
