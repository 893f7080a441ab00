//! `needlework trace`: the pictures tell the truth, for any input.

#![cfg(feature = "cli")]

use std::process::Output;

use assert_cmd::Command;
use clap::ValueEnum;
use itertools::{Itertools, iproduct};
use needlework::trace::{Algorithm, Request, trace};
use rstest::rstest;
use unicode_width::UnicodeWidthStr;

const SEARCHERS: [&str; 6] = [
    "naive",
    "rabin-karp",
    "kmp",
    "automaton",
    "sunday",
    "shift-and",
];

fn run(arguments: &[&str]) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_needlework"));
    command
        .env_remove("CLICOLOR_FORCE")
        .arg("trace")
        .args(arguments)
        .output()
        .unwrap()
}

fn stdout(arguments: &[&str]) -> String {
    let output = run(arguments);
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

/// The picture without colour, drawn in this process.
fn draw(algorithm: &str, text: &str, pattern: Option<&str>) -> String {
    let request = Request {
        algorithm: Algorithm::from_str(algorithm, false).unwrap(),
        text,
        pattern,
        base: None,
        classes: false,
    };
    anstream::adapter::strip_str(&trace(&request).unwrap()).to_string()
}

fn strings(alphabet: &str, max_len: usize) -> Vec<String> {
    (0..=max_len)
        .flat_map(|len| (0..len).map(|_| alphabet.chars()).multi_cartesian_product())
        .map(String::from_iter)
        .collect()
}

/// The cells of a row, each with the terminal column at which it ends.
fn cells(row: &str) -> Vec<(usize, &str)> {
    let mut column = 0;
    let mut cells = Vec::new();
    for word in row.split(' ') {
        column += word.width();
        if !word.is_empty() {
            cells.push((column, word));
        }
        column += 1;
    }
    cells
}

fn is_mark_row(row: &str) -> bool {
    row.starts_with("   ") && row.chars().all(|c| " =x~^".contains(c))
}

/// Checks that each `=` and `~` stands under two equal letters and each `x`
/// under two different ones. Returns how many comparisons are marked.
fn check_marks(picture: &str) -> usize {
    let mut comparisons = 0;
    let mut text = "";
    for (above, row) in picture.lines().tuple_windows() {
        if above.starts_with("  text") {
            text = above;
        }
        if !is_mark_row(row) {
            continue;
        }
        for (column, mark) in cells(row).into_iter().filter(|&(_, mark)| mark != "^") {
            let letter = |row| {
                let cell = cells(row).into_iter().find(|&(end, _)| end == column);
                cell.unwrap_or_else(|| panic!("a mark is out of column:\n{picture}"))
                    .1
            };
            assert_eq!(letter(text) == letter(above), mark != "x", "{picture}");
            comparisons += usize::from(mark != "~");
        }
    }
    comparisons
}

fn reported_comparisons(picture: &str) -> usize {
    let (_, work) = picture.split_once("Work: ").unwrap();
    work.split(' ').next().unwrap().parse().unwrap()
}

#[rstest]
fn searchers_draw_every_comparison_and_every_match(#[values("ab", "a文")] alphabet: &str) {
    for (name, text, pattern) in iproduct!(SEARCHERS, strings(alphabet, 5), strings(alphabet, 3)) {
        let picture = draw(name, &text, Some(&pattern));
        assert_eq!(
            check_marks(&picture),
            reported_comparisons(&picture),
            "{picture}"
        );

        let (text, pattern) = (text.chars().collect_vec(), pattern.chars().collect_vec());
        let starts = (0..=text.len())
            .filter(|&i| text[i..].starts_with(&pattern))
            .join(", ");
        let result = if starts.is_empty() {
            "no match.\n".to_owned()
        } else {
            format!(", at {starts}.\n")
        };
        assert!(picture.contains(&result), "{picture}");
        if !pattern.is_empty() {
            let mut announced = picture
                .split("Match at ")
                .skip(1)
                .filter_map(|rest| rest.split('.').next());
            assert_eq!(announced.join(", "), starts, "{picture}");
        }
    }
}

#[rstest]
fn tables_draw_every_comparison(#[values("prefix-function", "z")] name: &str) {
    for text in strings("a文", 7) {
        let picture = draw(name, &text, None);
        assert_eq!(
            check_marks(&picture),
            reported_comparisons(&picture),
            "{picture}"
        );
    }
}

#[test]
fn z_draws_a_text_against_a_pattern() {
    for (text, pattern) in iproduct!(strings("ab", 5), strings("ab", 3)) {
        let picture = draw("z", &text, Some(&pattern));
        let preparation = reported_comparisons(&draw("z", &pattern, None));
        assert_eq!(
            preparation + check_marks(&picture),
            reported_comparisons(&picture),
            "{picture}"
        );
    }
}

#[test]
fn manacher_marks_each_palindrome_and_both_letters_of_each_comparison() {
    for text in strings("a文", 7) {
        let picture = draw("manacher", &text, None);
        let mut compared = 0;
        for step in picture.split("Step ").skip(1) {
            let marks = step.lines().find(|row| is_mark_row(row)).unwrap_or("");
            let len = marks.matches(['=', '~']).count();
            assert!(step.contains(&format!("has length {len}\n")), "{picture}");
            compared += marks.matches(['=', 'x']).count();
        }
        assert_eq!(compared, 2 * reported_comparisons(&picture), "{picture}");
    }
}

#[rstest]
#[case::border("border 0 0 1 2 3 1 ")]
#[case::last_index("last -1 -1 0 1 2 0 ")]
#[case::next("next -1 0 0 1 2 3 ")]
#[case::next_from_one("next+1 0 1 1 2 3 4 ")]
#[case::nextval("nextval -1 0 -1 0 -1 3 ")]
#[case::nextval_from_one("nextval+1 0 1 0 1 0 4 ")]
fn prefix_function_prints_every_spelling(#[case] row: &str) {
    let picture = stdout(&["prefix-function", "ababaa"]);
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
#[case::pattern_too_long(&["naive", "a", "ab"], "no window fits")]
#[case::leading_dash(&["kmp", "--", "-a-", "-"], "2 matches, at 0, 2.")]
fn says_why(#[case] arguments: &[&str], #[case] reason: &str) {
    let picture = stdout(arguments);
    assert!(picture.contains(reason), "{picture}");
    assert!(!picture.contains('\x1b'), "colour in a pipe");
}

#[test]
fn blank_and_control_letters_are_spelt_out() {
    let picture = draw("naive", "a b\n\x1be\u{301}", Some(" b\n"));
    assert_eq!(check_marks(&picture), reported_comparisons(&picture));
    for spelling in ["␣", "\\n", "\\u{1b}", "\\u{301}"] {
        assert!(picture.contains(spelling), "{picture}");
    }
}

#[test]
fn compare_counts_the_work_of_each_searcher() {
    let table = stdout(&["compare", &"a".repeat(100), "aaab"]);
    let rows = table
        .lines()
        .skip(1)
        .take(6)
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
    let text = "ab".repeat(500);
    let searches = SEARCHERS.map(|name| draw(name, &text, Some("ba")));
    let tables = ["prefix-function", "z", "manacher"].map(|name| draw(name, &text, None));
    assert!(
        searches
            .iter()
            .all(|picture| picture.contains("499 matches"))
    );
    for picture in searches.iter().chain(&tables) {
        assert!(
            picture.starts_with("The input is too long to draw"),
            "{picture}"
        );
        assert!(
            picture.contains("Work: ") && !picture.contains("Step"),
            "{picture}"
        );
    }
}

#[rstest]
#[case::no_pattern(&["kmp", "abc"], "needs a PATTERN")]
#[case::needless_pattern(&["manacher", "abc", "a"], "no PATTERN")]
#[case::unknown_algorithm(&["kpm", "abc", "a"], "kmp")]
#[case::needless_base(&["kmp", "a", "a", "--base", "3"], "--base applies only")]
#[case::needless_classes(&["kmp", "a", "a", "--classes"], "--classes applies only")]
#[case::bad_class(&["shift-and", "a", "a[b", "--classes"], "unclosed `[` at position 1")]
#[case::huge_pattern(&["compare", "a", &"a".repeat(1001)], "the pattern is too long")]
fn bad_usage_is_explained(#[case] arguments: &[&str], #[case] message: &str) {
    let output = run(arguments);
    assert_eq!(output.status.code(), Some(2));
    assert!(output.stdout.is_empty());
    assert!(
        String::from_utf8_lossy(&output.stderr).contains(message),
        "{output:?}"
    );
}
