use proptest::collection::vec;
use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, two_pointers};
use crate::testing::{owned, seeded};

type Solve = fn(Vec<String>, String) -> Vec<bool>;

const APPROACHES: [Solve; 1] = [two_pointers::Solution::camel_match];

#[rstest]
#[case::example_1(&["FooBar", "FooBarTest", "FootBall", "FrameBuffer", "ForceFeedBack"], "FB", &[true, false, true, true, false])]
#[case::example_2(&["FooBar", "FooBarTest", "FootBall", "FrameBuffer", "ForceFeedBack"], "FoBa", &[true, false, true, false, false])]
#[case::example_3(&["FooBar", "FooBarTest", "FootBall", "FrameBuffer", "ForceFeedBack"], "FoBaT", &[false, true, false, false, false])]
#[case::capital_after_the_pattern_ends(&["AbC", "Abc"], "Ab", &[false, true])]
#[case::small_letters_before_the_first_capital(&["xyA", "XA"], "A", &[true, false])]
#[case::pattern_without_capitals(&["cab", "ba", "aBb"], "ab", &[true, false, false])]
#[case::small_letter_in_the_wrong_word(&["ABx", "AxB"], "AxB", &[false, true])]
#[case::query_runs_out(&["A", "Aa"], "Aaa", &[false, false])]
#[case::repeated_queries(&["a", "A", "a"], "a", &[true, false, true])]
fn cases(#[case] queries: &[&str], #[case] pattern: &str, #[case] expected: &[bool]) {
    assert_eq!(
        brute_force::Solution::camel_match(owned(queries), pattern.into()),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(owned(queries), pattern.into()), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// A query keeps some of the pattern's letters and adds a few, which may be capitals.
    #[test]
    fn agrees_with_brute_force(
        pattern in "[abAB]{1,80}",
        edits in vec((0..80_usize, 0..2_usize, "[ab]{1,12}A?[ab]{0,6}"), 1..8),
    ) {
        let edited = |(position, removed, added): &(usize, usize, String)| {
            let (front, back) = pattern.split_at(position % pattern.len());
            [front, added, &back[*removed..]].concat()
        };
        let queries: Vec<String> = edits.iter().map(edited).collect();
        let expected = brute_force::Solution::camel_match(queries.clone(), pattern.clone());
        for solve in APPROACHES {
            prop_assert_eq!(&solve(queries.clone(), pattern.clone()), &expected);
        }
    }
}

#[test]
fn large_inputs() {
    // Query i has its capital at position i, and the pattern wants 30 letters before it and 20 after.
    let query = |i| "a".repeat(i) + "Z" + &"a".repeat(99 - i);
    let pattern = "a".repeat(30) + "Z" + &"a".repeat(20);
    let expected: Vec<bool> = (0..100).map(|i| (30..80).contains(&i)).collect();
    for solve in APPROACHES {
        assert_eq!(
            solve((0..100).map(query).collect(), pattern.clone()),
            expected
        );
    }
}
