//! Letters replaced by their ranks. Both functions also count the distinct letters.

/// The ranks as bytes, if at most 256 letters differ. Time O(n).
pub fn as_bytes<T: Ord>(text: &[T]) -> Option<(Vec<u8>, usize)> {
    // The letters seen so far, sorted, each numbered by its first appearance.
    let mut seen: Vec<(&T, u8)> = Vec::new();
    let mut ranks = vec![0; text.len()];
    for (letter, number) in text.iter().zip(&mut ranks) {
        match seen.binary_search_by_key(&letter, |entry| entry.0) {
            Ok(at) => *number = seen[at].1,
            Err(at) => {
                *number = u8::try_from(seen.len()).ok()?;
                seen.insert(at, (letter, *number));
            }
        }
    }
    let mut rank_of = [0; 256];
    for (rank, entry) in seen.iter().enumerate() {
        rank_of[entry.1 as usize] = rank as u8;
    }
    for number in &mut ranks {
        *number = rank_of[*number as usize];
    }
    Some((ranks, seen.len()))
}

/// The ranks in an alphabet of any size. Time O(n log n).
pub fn as_words<T: Ord>(text: &[T]) -> (Vec<u32>, usize) {
    let mut sorted: Vec<u32> = (0..text.len() as u32).collect();
    sorted.sort_unstable_by_key(|&at| &text[at as usize]);
    let mut ranks = vec![0; text.len()];
    let mut rank = 0;
    for pair in sorted.windows(2) {
        rank += u32::from(text[pair[0] as usize] != text[pair[1] as usize]);
        ranks[pair[1] as usize] = rank;
    }
    (ranks, rank as usize + 1)
}
