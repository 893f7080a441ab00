//! `needlework trace`: what it says, and what it refuses.

#[cfg(unix)]
mod chromium;
#[cfg(unix)]
mod page;
mod steps;

use itertools::Itertools;
use rstest::rstest;

use crate::desk::Desk;

const SEARCHERS: [&str; 6] = [
    "naive",
    "rabin-karp",
    "kmp",
    "automaton",
    "sunday",
    "shift-and",
];
const WITH_PATTERN: [&str; 3] = ["compare", "subsequence", "aho-corasick"];
const WITHOUT_PATTERN: [&str; 7] = [
    "prefix-function",
    "z",
    "manacher",
    "prefix-hash",
    "lcp-table",
    "suffix-array",
    "suffix-automaton",
];

fn trace(arguments: &[&str]) -> String {
    Desk::new().run(&[&["trace"], arguments].concat()).success()
}

/// The arguments that run each algorithm on this input.
fn every_algorithm<'a>(text: &'a str, pattern: &'a str) -> Vec<Vec<&'a str>> {
    let searches = SEARCHERS.iter().chain(&WITH_PATTERN);
    let searches = searches.map(|&name| vec![name, text, pattern]);
    searches
        .chain(WITHOUT_PATTERN.map(|name| vec![name, text]))
        .collect()
}

/// The JSON inside the page, up to the first place at which a browser could take it to end.
fn data_of(page: &str) -> serde_json::Value {
    let (_, data) = page.split_once(r#"type="application/json">"#).unwrap();
    serde_json::from_str(data.split('<').next().unwrap()).unwrap()
}

#[test]
fn the_tests_know_every_algorithm() {
    let refusal = Desk::new().run(&["trace", "none", "a"]).stderr;
    let (_, names) = refusal.split_once("possible values: ").unwrap();
    let offered = names.split(']').next().unwrap().split(", ");
    let known = every_algorithm("", "")
        .into_iter()
        .map(|arguments| arguments[0]);
    assert_eq!(offered.sorted().collect_vec(), known.sorted().collect_vec());
}

#[rstest]
#[case::border("border 0 0 1 2 3 1 ")]
#[case::last_index("last -1 -1 0 1 2 0 ")]
#[case::next("next -1 0 0 1 2 3 ")]
#[case::next_from_one("next+1 0 1 1 2 3 4 ")]
#[case::nextval("nextval -1 0 -1 0 -1 3 ")]
#[case::nextval_from_one("nextval+1 0 1 0 1 0 4 ")]
fn prefix_function_prints_every_spelling(#[case] row: &str) {
    let picture = trace(&["prefix-function", "ababaa"]);
    assert!(
        picture.split_whitespace().join(" ").contains(row),
        "{picture}"
    );
}

#[rstest]
#[case::border_reused(&["kmp", "abeababeabf", "abeabf"], "Keep the border \"ab\" of \"abeab\": move 3")]
#[case::letter_past_the_window(&["sunday", "adbce", "bce"], "is c, last at 1 in the pattern: move 2")]
#[case::textbook_mask(&["shift-and", "aecaeaecaed", "aecaed"], "0b010010")]
#[case::classes(&["shift-and", "xcefgadfi", "[ac][de]f[gi]", "--classes"], "2 matches, at 1, 5.")]
#[case::brackets_without_classes(&["shift-and", "a", "[a]"], "taken literally")]
#[case::collision(&["rabin-karp", "ab", "ba", "--base", "1"], "a collision")]
#[case::readable_hash(&["rabin-karp", "abc", "cab"], "has hash 312.")]
#[case::automaton_falls_back(&["automaton", "aaa", "aab"], "State 2 goes to 2")]
#[case::z_box(&["z", "aabaab"], "The Z box 3..6 puts 4 over index 1")]
#[case::mirror(&["manacher", "abbab"], "Its mirror in 0..4 is letter 1")]
#[case::hash_from_two_entries(&["prefix-hash", "abcab"], "12312 - 123 * 100 = 12.")]
#[case::substrings_collide(&["prefix-hash", "aba", "--base", "1"], "\"ab\" at 0 has the same hash: a collision")]
#[case::hash_is_reduced(&["prefix-hash", "ba", "--base", "2000000000000000000"], "= 1694156990786306050, modulo")]
#[case::entry_from_the_row_below(&["lcp-table", "aabaab"], "lcp[0][3] = 1 + lcp[1][4] = 1 + 2 = 3.")]
#[case::first_chance(&["subsequence", "ahbgdc", "abc"], "leaves the most text for \"bc\"")]
#[case::length_carried_over(&["suffix-array", "banana"], "The suffix at 3 shared 3 letters")]
#[case::state_is_split(&["suffix-automaton", "abb"], "Split it: \"b\" moves to a copy, 4, and 2 and 3 link")]
#[case::link_is_followed(&["aho-corasick", "ushers", "he,she,hers"], "has no edge r, so fall back to \"he\"")]
#[case::pattern_too_long(&["naive", "a", "ab"], "no window fits")]
#[case::leading_dash(&["kmp", "--", "-a-", "-"], "2 matches, at 0, 2.")]
fn says_why(#[case] arguments: &[&str], #[case] reason: &str) {
    let picture = trace(arguments);
    assert!(picture.contains(reason), "{picture}");
    assert!(!picture.contains('\x1b'), "colour in a pipe");
}

#[test]
fn blank_and_control_letters_are_spelt_out() {
    for arguments in every_algorithm("a b\n\x1be\u{301}", " b\n") {
        let picture = trace(&arguments);
        for spelling in ["␣", "\\n", "\\u{1b}", "\\u{301}"] {
            assert!(
                arguments[0] == "compare" || picture.contains(spelling),
                "{picture}"
            );
        }
    }
}

#[test]
fn compare_counts_the_work_of_each_searcher() {
    let table = trace(&["compare", &"a".repeat(100), "aaab"]);
    let rows = table.lines().skip(1).take(6);
    let rows = rows
        .map(|row| row.split_whitespace().collect_vec())
        .collect_vec();
    assert!(rows.iter().map(|row| row[0]).eq(SEARCHERS));
    // Brute force compares 4 letters in each of 97 windows; KMP compares the
    // first 3 letters once and the other 97 twice.
    assert_eq!((rows[0][2], rows[2][2]), ("388", "197"));
    assert_eq!((rows[3][2], rows[3][3]), ("0", "100"));
}

#[test]
fn long_input_is_answered_but_not_drawn() {
    for arguments in every_algorithm(&"ab".repeat(100), "ba") {
        let (name, picture) = (arguments[0], trace(&arguments));
        assert!(
            name == "compare" || picture.starts_with("The input is too long to draw"),
            "{picture}"
        );
        assert!(
            picture.contains("Result: ") && !picture.contains("Step"),
            "{picture}"
        );
        assert!(
            !SEARCHERS.contains(&name) || picture.contains("99 matches"),
            "{picture}"
        );
    }
}

#[test]
fn the_page_holds_the_steps_that_the_terminal_prints() {
    for arguments in every_algorithm("</script>文<!--", "script") {
        let picture = trace(&arguments);
        let data = data_of(&trace(&[&arguments[..], &["--html"]].concat()));
        let steps = data[0]["steps"].as_array().unwrap();
        let printed = picture.split("\nStep ").skip(1).collect_vec();
        assert_eq!(steps.len(), printed.len(), "{picture}");
        for (step, printed) in steps.iter().zip(printed) {
            let blocks = step["panel"]["blocks"].as_array().unwrap();
            let mut sentences = blocks
                .iter()
                .filter_map(|block| block["sentence"].as_str())
                .peekable();
            assert!(
                sentences.peek().is_some(),
                "a step has no reason:\n{printed}"
            );
            assert!(
                sentences.all(|sentence| printed.contains(sentence)),
                "{printed}"
            );
        }
        assert!(
            picture.contains(data[0]["result"].as_str().unwrap()),
            "{picture}"
        );
    }
}

#[rstest]
#[case::no_pattern(&["kmp", "abc"], "needs a PATTERN")]
#[case::needless_pattern(&["manacher", "abc", "a"], "no PATTERN")]
#[case::no_words(&["aho-corasick", "abc"], "give the words")]
#[case::empty_word(&["aho-corasick", "abc", "a,,b"], "a word is empty")]
#[case::unknown_algorithm(&["kpm", "abc", "a"], "kmp")]
#[case::needless_base(&["kmp", "a", "a", "--base", "3"], "--base applies only")]
#[case::needless_classes(&["kmp", "a", "a", "--classes"], "--classes applies only")]
#[case::bad_class(&["shift-and", "a", "a[b", "--classes"], "unclosed `[` at position 1")]
#[case::huge_pattern(&["compare", "a", &"a".repeat(1001)], "the pattern is too long")]
#[case::huge_table(&["lcp-table", &"a".repeat(1001), "--html"], "the text is too long")]
fn bad_usage_is_explained(#[case] arguments: &[&str], #[case] message: &str) {
    Desk::new()
        .run(&[&["trace"], arguments].concat())
        .refused(&[message]);
}
