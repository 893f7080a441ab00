//! The searcher against the definition. Every text ends where its allocation does,
//! so that a memory checker sees any read past it.

use itertools::{Itertools, iproduct};
use rstest::rstest;

use super::super::testing::{all_strings, occurrences};
use super::*;

/// The next number below `limit` of a fixed sequence that looks random.
fn below(seed: &mut u64, limit: usize) -> usize {
    *seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
    (*seed >> 33) as usize % limit
}

fn random(seed: &mut u64, alphabet: &[u8], len: usize) -> Vec<u8> {
    (0..len)
        .map(|_| alphabet[below(seed, alphabet.len())])
        .collect()
}

fn fibonacci(len: usize) -> Vec<u8> {
    let (mut shorter, mut word) = (b"a".to_vec(), b"ab".to_vec());
    while word.len() < len {
        (word, shorter) = ([&word[..], &shorter].concat(), word);
    }
    word[..len].to_vec()
}

#[track_caller]
fn check(text: &[u8], pattern: &[u8], alignment: usize) {
    let buffer: Box<[u8]> = [&vec![0; alignment], text].concat().into();
    let (text, pattern) = (&buffer[alignment..], &Box::<[u8]>::from(pattern));
    let expected = occurrences(text, pattern);
    let lengths = (text.len(), pattern.len());

    let searcher = Searcher::new(pattern);
    let mut matches = searcher.find_all(text);
    assert_eq!(matches.by_ref().collect_vec(), expected, "{lengths:?}");
    assert_eq!(matches.next(), None, "{lengths:?}");
    assert_eq!(searcher.find(text), expected.first().copied());
}

#[test]
fn every_short_pair() {
    for (text, pattern) in iproduct!(all_strings(b"ab", 7), all_strings(b"ab", 4)) {
        check(&text, &pattern, 0);
    }
}

#[test]
fn a_match_at_the_end_of_a_text_of_every_small_length() {
    let seed = &mut 1;
    for (len, pattern_len) in iproduct!(0..200_usize, [0, 1, 2, 3, 4, 7, 8, 9, 17, 40]) {
        let text = random(seed, b"\x00\xff", len);
        check(&text, &text[len.saturating_sub(pattern_len)..], len % 61);
    }
}

#[test]
fn one_wrong_byte_anywhere_spoils_a_match() {
    for (len, padding) in iproduct!(1..40, [0, 9, 20, 70]) {
        let pattern = (1..=len as u8).collect_vec();
        for wrong in 0..len {
            let mut text = [&vec![0; padding][..], &pattern].concat();
            text[padding + wrong] = 0;
            assert_eq!(find(&text, &pattern), None, "{text:?}");
        }
    }
}

#[test]
fn pieces_of_utf_8_that_split_characters() {
    let text = "\u{5b57}\u{7b26}\u{4e32}, \u{441}\u{442}\u{440}\u{43e}\u{43a}\u{430}".repeat(5);
    for (start, len) in iproduct!(0..23, 1..12) {
        check(text.as_bytes(), &text.as_bytes()[start..start + len], 0);
    }
}

/// Seeks the end of `text`, as it is and with one letter changed.
fn check_endings(text: &[u8], pattern_lens: &[usize]) {
    for &len in pattern_lens {
        let pattern = &text[text.len() - len..];
        check(text, pattern, len % 32);
        for defect in [0, len / 3, len - 1] {
            let mut pattern = pattern.to_vec();
            pattern[defect] ^= b'a' ^ b'b';
            check(&[text, &pattern, &text[..100]].concat(), &pattern, 0);
        }
    }
}

fn repetitive_texts(len: usize) -> [Vec<u8>; 6] {
    let growing_runs = (0..).flat_map(|run| [vec![b'a'; run], vec![b'b']].concat());
    let thue_morse = (0..len).map(|i| b'a' + i.count_ones() as u8 % 2);
    [
        vec![b'a'; len],
        b"abaab".repeat(len / 5),
        fibonacci(len),
        thue_morse.collect(),
        growing_runs.take(len).collect(),
        random(&mut 1, b"ab", len),
    ]
}

#[rstest]
fn repetitive_texts_with_and_without_a_defect(#[values(2, 5, 12, 13, 200)] len: usize) {
    for text in repetitive_texts(10_000) {
        check_endings(&text, &[len]);
    }
}

#[test]
fn a_filter_that_widens_narrows_and_widens_again() {
    let text = [fibonacci(9_000), vec![b'c'; 300_000], fibonacci(9_000)].concat();
    check(&text, &fibonacci(5), 0);
    check(&text, &fibonacci(40), 0);
}

#[test]
fn no_window_is_lost_between_batches() {
    // The first matches start a sweep, and the last one moves across the end of a batch.
    for start in 4_000..4_200 {
        let mut text = [b"abbbbb".repeat(40), vec![b'c'; 4_000]].concat();
        text[start..start + 6].copy_from_slice(b"abbbbb");
        for pattern in [&b"ab"[..], b"abbbbb"] {
            let expected = (0..240).step_by(6).chain([start]);
            assert!(find_all(&text, pattern).eq(expected), "{start}");
        }
    }
}

/// A text with a short period and scattered defects, and a pattern with the same period.
fn check_scattered_defects(seed: &mut u64, len: usize) {
    let period = 1 + below(seed, 20);
    let mut text = random(seed, b"ab", period).repeat(len / period);
    let pattern = text[..1 + below(seed, 150)].to_vec();
    for _ in 0..1 << below(seed, 12) {
        let defect = below(seed, text.len());
        text[defect] = b'c';
    }
    check(&text, &pattern, below(seed, 64));
}

#[test]
fn repeats_of_a_pattern_with_scattered_defects() {
    let seed = &mut 1;
    (0..20).for_each(|_| check_scattered_defects(seed, 12_000));
}

#[test]
#[ignore = "searches some 400 MB by the definition"]
fn long_texts_of_every_kind() {
    let seed = &mut 2;
    for _ in 0..3_000 {
        let len = 200 << below(seed, 11);
        check_scattered_defects(seed, len);
    }
    for text in repetitive_texts(200_000) {
        check_endings(&text, &[1, 2, 3, 4, 6, 8, 9, 12, 13, 63, 64, 1_000, 20_000]);
    }
}

#[test]
fn common_prefix_and_suffix_stop_at_a_difference_or_an_end() {
    let lens = || (0..19).chain([31, 32, 33, 40, 64, 65, 79]);
    for (a_len, b_len) in iproduct!(lens(), lens()) {
        for difference in 0..=a_len {
            let mut a: Box<[u8]> = (0..a_len)
                .map(|i| 128 * u8::from(i == difference))
                .collect();
            let b: Box<[u8]> = vec![0; b_len].into();
            assert_eq!(common_prefix(&a, &b), difference.min(b_len));
            assert_eq!(common_prefix(&b, &a), difference.min(b_len));
            a.reverse();
            assert_eq!(common_suffix(&a, &b), difference.min(b_len));
            assert_eq!(common_suffix(&b, &a), difference.min(b_len));
        }
    }
}
