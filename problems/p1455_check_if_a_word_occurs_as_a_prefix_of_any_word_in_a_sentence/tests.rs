use rstest::rstest;

use super::scan;

const APPROACHES: [fn(String, String) -> i32; 1] = [scan::Solution::is_prefix_of_word];

#[rstest]
#[case::example_1("i love eating burger", "burg", 4)]
#[case::example_2("this problem is an easy problem", "pro", 2)]
#[case::example_3("i am tired", "you", -1)]
#[case::first_word_is_number_one("ab c", "a", 1)]
#[case::whole_last_word("a bc", "bc", 2)]
#[case::inside_a_word("cab ab", "ab", 2)]
#[case::restart_inside_a_word("aab", "ab", -1)]
#[case::word_is_too_short("ab a", "abc", -1)]
#[case::does_not_cross_a_space("a b", "ab", -1)]
fn cases(#[case] sentence: &str, #[case] search_word: &str, #[case] expected: i32) {
    for solve in APPROACHES {
        assert_eq!(solve(sentence.into(), search_word.into()), expected);
    }
}
