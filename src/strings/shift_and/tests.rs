use itertools::Itertools;
use proptest::prelude::*;
use rstest::rstest;

use super::super::testing::{all_strings, long_pair, seeded};
use super::*;

#[rstest]
#[case::a(b'a', 0b001001)]
#[case::c(b'c', 0b000100)]
#[case::d(b'd', 0b100000)]
#[case::e(b'e', 0b010010)]
#[case::absent_letter(b'z', 0)]
fn textbook_masks(#[case] letter: u8, #[case] mask: u64) {
    assert_eq!(ShiftAnd::new(b"aecaed").mask(letter), [mask]);
}

#[rstest]
#[case::textbook("[ac][de]f[gi]", "xcefgadfi", &[1, 5])]
#[case::range_and_dot("[ac][d-f].g", "adxgcfggagxg", &[0, 4])]
#[case::dot_accepts_named_letters("a.", "aab", &[0, 1])]
#[case::negated("[^ab]a", "aabaca", &[4])]
#[case::letter_listed_twice("[aa-b]", "abc", &[0, 1])]
#[case::escapes(r"\[\.[\]]\\", r"[.]\[x]\", &[0])]
#[case::dash_at_either_end("[-a][a-]", "--ab", &[0, 1])]
#[case::dot_in_a_class_is_a_letter("[.]", "a.", &[1])]
#[case::wide_letters("[\u{4e00}-\u{4e09}].", "a\u{4e01}\u{6587}", &[1])]
#[case::empty("", "a", &[0, 1])]
fn class_patterns(#[case] pattern: &str, #[case] text: &str, #[case] expected: &[usize]) {
    let searcher = ShiftAnd::parse(&pattern.chars().collect_vec()).unwrap();
    assert_eq!(
        searcher.find_all(&text.chars().collect_vec()).collect_vec(),
        expected
    );
}

#[rstest]
#[case::unclosed("a[bc", "unclosed `[` at position 1")]
#[case::unclosed_range("[a-", "unclosed `[` at position 0")]
#[case::unopened("ab]", "unopened `]` at position 2")]
#[case::empty("a[]", "empty class at position 1")]
#[case::empty_negated("[^]", "empty class at position 0")]
#[case::backward("[af-d]", "backward range at position 2")]
#[case::escape("a\\", "unfinished escape at position 1")]
fn bad_class_patterns(#[case] pattern: &str, #[case] message: &str) {
    assert_eq!(
        ShiftAnd::parse(pattern.as_bytes()).unwrap_err().to_string(),
        message
    );
}

#[test]
fn any_short_pattern_is_parsed_or_faulted_within_itself() {
    for pattern in all_strings(br"ab[]^-.\", 5) {
        match ShiftAnd::parse(&pattern) {
            Ok(searcher) => assert!(searcher.pattern_len() <= pattern.len()),
            Err(error) => assert!(error.position() < pattern.len()),
        }
    }
}

#[test]
fn sets_and_classes_follow_the_definition() {
    let classes = [
        ("a", "a"),
        ("[bc]", "bc"),
        ("[^b]", "ac"),
        (".", "abc"),
        ("[^a-c]", ""),
    ];
    let texts = all_strings(b"abc", 4).collect_vec();
    for pattern in (0..=3).flat_map(|len| (0..len).map(|_| classes).multi_cartesian_product()) {
        let (syntax, sets): (String, Vec<&str>) = pattern.into_iter().unzip();
        let parsed = ShiftAnd::parse(syntax.as_bytes()).unwrap();
        let built = ShiftAnd::from_sets(sets.iter().map(|set| set.bytes()));
        for text in &texts {
            let accepts =
                |i: usize, set: &str| text.get(i).is_some_and(|x| set.as_bytes().contains(x));
            let expected = (0..=text.len())
                .filter(|&start| (start..).zip(&sets).all(|(i, set)| accepts(i, set)))
                .collect_vec();
            assert_eq!(parsed.find_all(text).collect_vec(), expected, "{syntax}");
            if text.len() <= sets.len() {
                assert_eq!(find_sets(text, &sets), expected.first().copied());
            }
            assert_eq!(built.find_all(text).collect_vec(), expected, "{syntax}");
        }
    }
}

#[test]
fn classes_work_past_the_first_word() {
    let searcher = ShiftAnd::parse(format!("{}[^a]b", ".".repeat(70)).as_bytes()).unwrap();
    let text = format!("{}bbb", "a".repeat(80));
    assert_eq!(searcher.find_all(text.as_bytes()).collect_vec(), [10, 11]);
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn sets_of_several_words((text, pattern) in long_pair(600), extra in b'a'..=b'c') {
        let sets = pattern.iter().map(|&letter| [letter, extra]).collect_vec();
        let fits = |&start: &usize| sets.iter().zip(&text[start..]).all(|(set, x)| set.contains(x));
        let expected = (0..=text.len() - sets.len()).filter(fits).collect_vec();
        prop_assert_eq!(find_sets(&text, &sets), expected.first().copied());
        prop_assert_eq!(ShiftAnd::from_sets(sets).find_all(&text).collect_vec(), expected);
    }
}
