//! Read a word from both ends at once, as pairs of letters. One word starts and
//! ends another exactly when its pairs start the other's. Splitting the words
//! into groups, a pair at a time, visits the trie of pairs without building it.
//!
//! For n words of total length L, time O(L log n), space O(n).

pub struct Solution;

impl Solution {
    pub fn count_prefix_suffix_pairs(words: Vec<String>) -> i64 {
        count_pairs(&words) as i64
    }
}

fn count_pairs(words: &[String]) -> usize {
    let mut words: Vec<&[u8]> = words.iter().map(String::as_bytes).collect();
    // The words of a group agree on `depth` pairs, and keep their given order.
    let mut groups = vec![(0, &mut words[..])];
    let mut pairs = 0;
    while let Some((depth, group)) = groups.pop() {
        let mut ended = 0;
        for word in group.iter() {
            pairs += ended;
            ended += usize::from(word.len() == depth);
        }
        // Words that have ended sort first.
        let next_pair = |word: &&[u8]| match word.get(depth) {
            Some(&front) => u16::from_be_bytes([front, word[word.len() - 1 - depth]]),
            None => 0,
        };
        group.sort_by_key(next_pair);
        let parts = group[ended..].chunk_by_mut(|a, b| next_pair(a) == next_pair(b));
        groups.extend(
            parts
                .filter(|part| part.len() > 1)
                .map(|part| (depth + 1, part)),
        );
    }
    pairs
}
