//! One set of properties for the six textbook searchers and the three streams.

use std::fmt::Debug;

use itertools::Itertools;
use proptest::prelude::*;
use rstest::rstest;

use super::super::automaton::Automaton;
use super::super::kmp::{self, Kmp};
use super::super::naive::Naive;
use super::super::rabin_karp::RabinKarp;
use super::super::rolling_hash::Item;
use super::super::shift_and::ShiftAnd;
use super::super::sunday::Sunday;
use super::{all_strings, long_pair, occurrences, seeded, short_pairs};

/// Holds `find` and `find_all` of every searcher to `expected`.
fn assert_all_find<T>(text: &[T], pattern: &[T], expected: &[usize])
where
    T: Item + Ord + TryInto<u8> + Debug,
{
    macro_rules! check {
        ($($searcher:ident),*) => {$(
            let searcher = $searcher::new(pattern);
            assert_eq!(
                (searcher.find(text), &searcher.find_all(text).collect_vec()[..]),
                (expected.first().copied(), expected),
                "{} for {pattern:?} in {text:?}",
                stringify!($searcher),
            );
        )*};
    }
    check!(Naive, RabinKarp, Kmp, Automaton, Sunday, ShiftAnd);
    assert_eq!(kmp::find(text, pattern), expected.first().copied());
    assert_eq!(kmp::find_all(text, pattern).collect_vec(), expected);
}

/// Holds every stream, fed `chunk_len` letters at a time, to the definition.
fn assert_all_stream(text: &[u8], pattern: &[u8], chunk_len: usize) {
    macro_rules! check {
        ($($searcher:ident),*) => {$(
            let searcher = $searcher::new(pattern);
            let mut stream = searcher.stream();
            let mut found = Vec::from_iter(stream.current_match());
            for chunk in text.chunks(chunk_len) {
                found.extend(stream.feed(chunk));
                found.extend(stream.feed(&[]));
            }
            assert_eq!(
                (found, stream.position()),
                (occurrences(text, pattern), text.len()),
                "{} for {pattern:?} in {text:?}",
                stringify!($searcher),
            );
        )*};
    }
    check!(Kmp, Automaton, ShiftAnd);
}

#[rstest]
#[case::in_the_middle("hello", "ll", &[2])]
#[case::absent("aaaaa", "bba", &[])]
#[case::both_empty("", "", &[0])]
#[case::empty_pattern_matches_everywhere("ab", "", &[0, 1, 2])]
#[case::pattern_longer_than_text("ab", "abc", &[])]
#[case::at_the_end("lucifer", "cifer", &[2])]
#[case::in_the_last_window("adbce", "bce", &[2])]
#[case::after_a_near_miss("abeababeabf", "abeabf", &[5])]
#[case::overlapping_occurrences("abcaabababaa", "abab", &[4, 6])]
#[case::at_the_start_and_later("aecaeaecaed", "aecae", &[0, 5])]
#[case::after_two_fallbacks("aecaeaecaed", "aecaed", &[5])]
#[case::last_letter_differs("aecaeaecaed", "aecaef", &[])]
#[case::middle_letter_differs("aecaeaecaed", "aeaaed", &[])]
#[case::shift_onto_the_last_letter("ab", "b", &[1])]
#[case::collision_of_a_popular_hash("qgdyopom", "fntswptq", &[])]
fn textbook(#[case] text: &str, #[case] pattern: &str, #[case] expected: &[usize]) {
    assert_all_find(text.as_bytes(), pattern.as_bytes(), expected);
}

#[test]
fn all_short_inputs() {
    for (text, pattern) in short_pairs() {
        assert_all_find(&text, &pattern, &occurrences(&text, &pattern));
    }
}

#[rstest]
#[case::extreme_bytes([0, u8::MAX, 128])]
#[case::chars_with_one_low_byte(['a', '\u{161}', '\u{4e61}'])]
#[case::integers([-1, 255, i64::MIN])]
fn any_alphabet<T: Item + Ord + TryInto<u8> + Debug>(#[case] letters: [T; 3]) {
    let spell = |s: &[u8]| {
        s.iter()
            .map(|x| letters[usize::from(x - b'a')])
            .collect_vec()
    };
    for (text, pattern) in short_pairs().step_by(7) {
        assert_all_find(
            &spell(&text),
            &spell(&pattern),
            &occurrences(&text, &pattern),
        );
    }
}

#[rstest]
fn patterns_around_the_word_size(#[values(63, 64, 65, 127, 128, 129, 200)] len: usize) {
    let thue_morse = (0..1024u32)
        .map(|i| (i.count_ones() % 2) as u8)
        .collect_vec();
    for text in [thue_morse, vec![0; 300]] {
        let mut pattern = text[7..7 + len].to_vec();
        assert_all_find(&text, &pattern, &occurrences(&text, &pattern));
        assert_all_stream(&text, &pattern, 50);
        for defect in [0, len / 2, len - 1] {
            pattern[defect] ^= 1;
            assert_all_find(&text, &pattern, &occurrences(&text, &pattern));
            pattern[defect] ^= 1;
        }
    }
}

#[rstest]
fn streams_match_across_chunk_ends(#[values(1, 3)] chunk_len: usize) {
    for (text, pattern) in short_pairs() {
        assert_all_stream(&text, &pattern, chunk_len);
    }
}

#[test]
fn stream_states_are_the_prefixes_that_end_here() {
    for (text, pattern) in short_pairs().filter(|(_, pattern)| !pattern.is_empty()) {
        let lengths = (1..=pattern.len()).filter(|&len| text.ends_with(&pattern[..len]));
        let longest = lengths.clone().max().unwrap_or(0);
        let bits: u64 = lengths.map(|len| 1 << (len - 1)).sum();

        let searchers = (
            Kmp::new(&pattern),
            Automaton::new(&pattern),
            ShiftAnd::new(&pattern),
        );
        let mut kmp = searchers.0.stream();
        let mut automaton = searchers.1.stream();
        let mut shift_and = searchers.2.stream();
        kmp.feed(&text);
        automaton.feed(&text);
        shift_and.feed(&text);
        assert_eq!((kmp.state(), automaton.state()), (longest, longest));
        assert_eq!(shift_and.state(), [bits]);
    }
}

#[test]
#[ignore = "slow"]
fn all_longer_inputs() {
    for (text, pattern) in all_strings(b"ab", 11).cartesian_product(all_strings(b"ab", 6)) {
        assert_all_find(&text, &pattern, &occurrences(&text, &pattern));
        assert_all_stream(&text, &pattern, 3);
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn long_inputs((text, pattern) in long_pair(1000), chunk_len in 1..100_usize) {
        assert_all_find(&text, &pattern, &occurrences(&text, &pattern));
        assert_all_stream(&text, &pattern, chunk_len);
    }

    #[test]
    fn long_inputs_of_letters_beyond_a_byte((text, pattern) in long_pair(300)) {
        let widen = |s: &[u8]| s.iter().map(|&x| (i64::from(x) - 98) << 40).collect_vec();
        assert_all_find(&widen(&text), &widen(&pattern), &occurrences(&text, &pattern));
    }
}
