use std::collections::BTreeMap;

use itertools::{Itertools, iproduct};
use proptest::prelude::*;

use super::super::testing::{
    all_strings, long_pair, long_strings, long_text, many_strings, occurrences, seeded,
    short_pairs, short_strings,
};
use super::*;

fn check(text: &[u8]) {
    let mut ends: BTreeMap<&[u8], Vec<usize>> = BTreeMap::new();
    for end in 0..=text.len() {
        for start in 0..=end {
            ends.entry(&text[start..end]).or_default().push(end);
        }
    }
    let automaton = SuffixAutomaton::new(text);
    assert_eq!(automaton.distinct_substrings(), ends.len() as u64 - 1);
    let classes = ends.keys().copied().into_group_map_by(|piece| &ends[piece]);
    assert_eq!(automaton.state_count(), classes.len());

    let occurrences = automaton.occurrences();
    for (positions, mut pieces) in classes {
        pieces.sort_by_key(|piece| piece.len());
        let state = automaton.state_of(pieces[0]).unwrap();
        assert!(pieces.iter().all(|p| automaton.state_of(p) == Some(state)));
        assert_eq!(automaton.length(state), pieces.last().unwrap().len());
        assert_eq!(automaton.first_end(state), positions[0]);
        assert_eq!(occurrences[state], positions.len());
        let link = pieces[0].get(1..).and_then(|p| automaton.state_of(p));
        assert_eq!(automaton.link(state), link);
        let next = positions.iter().filter_map(|&end| text.get(end).copied());
        let next = next
            .sorted()
            .dedup()
            .map(|c| (c, automaton.step(state, c).unwrap()));
        assert!(automaton.transitions(state).sorted().eq(next));
    }
    let order = automaton.states_by_length();
    assert!(
        order
            .iter()
            .copied()
            .sorted()
            .eq(0..automaton.state_count())
    );
    let lengths = order.iter().map(|&state| automaton.length(state));
    assert!(lengths.tuple_windows().all(|(a, b)| a <= b));
}

#[test]
fn states_are_the_classes_of_equal_end_positions() {
    short_strings().for_each(|text| check(&text));
}

#[test]
fn longest_matches_are_the_longest_suffixes_that_occur() {
    for (other, text) in short_pairs() {
        let automaton = SuffixAutomaton::new(&text);
        let occurs = |piece: &&[u8]| (0..=text.len()).any(|i| text[i..].starts_with(piece));
        let expected = (1..=other.len()).map(|end| {
            let piece = (0..=end).map(|i| &other[i..end]).find(occurs).unwrap();
            (automaton.state_of(piece).unwrap(), piece.len())
        });
        assert!(automaton.longest_matches(&other).eq(expected));
    }
}

#[test]
fn a_large_alphabet_of_negative_and_positive_integers() {
    let text = (-50_000..50_000_i64).rev().map(|x| x << 40).collect_vec();
    let automaton = SuffixAutomaton::new(&text);
    assert_eq!(automaton.distinct_substrings(), 100_000 * 100_001 / 2);
}

#[test]
#[ignore = "slow"]
fn links_can_be_a_million_deep() {
    let occurrences = SuffixAutomaton::new(&vec![0_u8; 1_000_000]).occurrences();
    assert!(occurrences.into_iter().eq((1..=1_000_001).rev()));
}

#[test]
fn the_longest_common_to_three_texts() {
    let triples = |s: Vec<Vec<u8>>| iproduct!(s.clone(), s.clone(), s);
    let binary = triples(all_strings(b"ab", 4).collect());
    let ternary = triples(all_strings(b"abc", 2).collect());
    for (a, b, c) in binary
        .chain(ternary)
        .chain(long_strings(80).tuple_windows())
    {
        let texts = [&a, &b, &c];
        let in_all = |piece: &[u8]| {
            let holds = |text: &Vec<u8>| (0..=text.len()).any(|at| text[at..].starts_with(piece));
            texts.into_iter().all(holds)
        };
        let piece = longest_common_to_all(&texts);
        assert!(in_all(piece), "{texts:?}");
        assert!(!a.windows(piece.len() + 1).any(in_all), "{texts:?}");
    }
}

#[test]
fn the_longest_common_to_no_texts_and_to_one() {
    assert_eq!(longest_common_to_all::<u8, &str>(&[]), b"");
    assert_eq!(longest_common_to_all(&[[-5, i64::MAX]]), [-5, i64::MAX]);
}

#[test]
#[ignore = "slow"]
fn many_texts() {
    many_strings().for_each(|text| check(&text));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn states_of_longer_texts(text in long_text(32)) {
        check(&text);
    }

    #[test]
    fn patterns_in_long_texts((text, pattern) in long_pair(500)) {
        let (automaton, starts) = (SuffixAutomaton::new(&text), occurrences(&text, &pattern));
        let found = automaton.state_of(&pattern).map(|state| {
            (automaton.first_end(state) - pattern.len(), automaton.occurrences()[state])
        });
        prop_assert_eq!(found, starts.first().map(|&first| (first, starts.len())));
    }
}
