//! Properties of the tuned searchers, on inputs long enough to reach their fast paths.

use itertools::Itertools;
use proptest::collection::vec;
use proptest::prelude::*;

use super::super::aho_corasick::AhoCorasick;
use super::super::{overlap, search};
use super::{long_pair, long_text, occurrences, range_in, seeded};

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn search_finds_every_occurrence((text, pattern) in long_pair(5000)) {
        let expected = occurrences(&text, &pattern);
        prop_assert_eq!(search::find(&text, &pattern), expected.first().copied());
        prop_assert_eq!(search::find_all(&text, &pattern).collect_vec(), expected);
    }

    #[test]
    fn overlaps_of_two_pieces_of_one_text(whole in long_text(4000), ends: (usize, usize)) {
        let shared = range_in(whole.len(), ends);
        let (text, pattern) = (&whole[..shared.end], &whole[shared.start..]);
        let all = (1..=pattern.len()).filter(|&len| text.ends_with(&pattern[..len])).collect_vec();
        prop_assert_eq!(overlap::shortest_overlap(text, pattern), all.first().copied());
        prop_assert_eq!(overlap::longest_overlap(text, pattern), all.last().copied().unwrap_or(0));
    }

    #[test]
    fn aho_corasick_finds_each_pattern(
        text in long_text(400),
        pieces in vec((any::<(usize, usize)>(), 0..30_usize), 0..8),
        others in vec("[abc]{1,6}", 0..4),
    ) {
        let piece = |&(ends, longest)| {
            let piece = &text[range_in(text.len(), ends)];
            &piece[..piece.len().min(longest)]
        };
        let others = others.iter().map(String::as_bytes);
        let patterns = pieces.iter().map(piece).chain(others).collect_vec();
        let automaton = AhoCorasick::new(&patterns);
        let mut found = vec![Vec::new(); patterns.len()];
        automaton.find_all(&text).for_each(|at| found[at.pattern].push(at.start));

        let expected = patterns.iter().map(|pattern| occurrences(&text, pattern)).collect_vec();
        let firsts = expected.iter().map(|starts| starts.first().copied()).collect_vec();
        prop_assert_eq!(automaton.first_positions(&text), firsts);
        prop_assert_eq!(automaton.occurrences(&text), expected.iter().map(Vec::len).collect_vec());
        prop_assert_eq!(found, expected);
    }
}
