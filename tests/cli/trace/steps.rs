//! The pictures tell the truth: each is read back, and compared with the definition of what it shows.

use std::collections::{BTreeMap, BTreeSet};

use itertools::{Itertools, iproduct};
use rstest::rstest;
use unicode_width::UnicodeWidthStr;

use super::{SEARCHERS, trace};

const TEXTS: [&str; 8] = [
    "",
    "a",
    "aaaa",
    "abcd",
    "dcba",
    "abaababaab",
    "文a文文a文a",
    "cabbcabcbb",
];
const PATTERNS: [&str; 5] = ["", "a", "aa", "abaab", "文a文"];

#[rstest]
fn of_one_string(
    #[values(
        borders_and_z,
        manacher,
        prefix_hash,
        lcp_table,
        suffix_array,
        suffix_automaton
    )]
    check: fn(&str),
) {
    TEXTS.into_iter().for_each(check);
}

#[rstest]
fn of_a_text_and_a_pattern(
    #[values(z_with_pattern, subsequence, aho_corasick)] check: fn(&str, &str),
) {
    for (text, pattern) in iproduct!(TEXTS, PATTERNS) {
        check(text, pattern);
    }
}

#[rstest]
fn of_a_searcher(#[values(0, 1, 2, 3, 4, 5)] index: usize) {
    for (text, pattern) in iproduct!(TEXTS, PATTERNS) {
        searcher(SEARCHERS[index], text, pattern);
    }
}

#[test]
#[ignore = "runs the command some thousands of times"]
fn of_every_short_input() {
    for text in strings(5) {
        for check in [
            borders_and_z,
            manacher,
            prefix_hash,
            lcp_table,
            suffix_array,
            suffix_automaton,
        ] {
            check(&text);
        }
    }
    for (text, pattern) in iproduct!(strings(4), strings(3)) {
        // Swapping the two letters changes nothing.
        if text.starts_with('a') {
            SEARCHERS
                .iter()
                .for_each(|name| searcher(name, &text, &pattern));
            for check in [z_with_pattern, subsequence, aho_corasick] {
                check(&text, &pattern);
            }
        }
    }
}

fn searcher(name: &str, text: &str, pattern: &str) {
    let picture = trace(&[name, text, pattern]);
    assert_eq!(check_marks(&picture), comparisons(&picture), "{picture}");
    let starts = starts(text, pattern).iter().join(", ");
    let result = match starts.as_str() {
        "" => "no match.\n".to_owned(),
        _ => format!(", at {starts}.\n"),
    };
    assert!(picture.contains(&result), "{picture}");
    if !pattern.is_empty() {
        assert_eq!(
            all_between(&picture, "Match at ", ".").join(", "),
            starts,
            "{picture}"
        );
    }
}

fn borders_and_z(text: &str) {
    for name in ["prefix-function", "z"] {
        let picture = trace(&[name, text]);
        assert_eq!(check_marks(&picture), comparisons(&picture), "{picture}");
    }
}

fn z_with_pattern(text: &str, pattern: &str) {
    let picture = trace(&["z", text, pattern]);
    let preparation = comparisons(&trace(&["z", pattern]));
    assert_eq!(
        preparation + check_marks(&picture),
        comparisons(&picture),
        "{picture}"
    );
}

fn manacher(text: &str) {
    let picture = trace(&["manacher", text]);
    let mut compared = 0;
    for step in steps(&picture) {
        let marks = step.lines().find(|row| is_marks(row)).unwrap_or("");
        let len = marks.matches(['=', '~']).count();
        assert!(step.contains(&format!("has length {len}\n")), "{picture}");
        compared += marks.matches(['=', 'x']).count();
    }
    // Both letters of a comparison are marked.
    assert_eq!(compared, 2 * comparisons(&picture), "{picture}");
}

fn prefix_hash(text: &str) {
    let picture = trace(&["prefix-hash", text]);
    let alphabet = text.chars().sorted().dedup().collect_vec();
    let digit = |letter| 1 + alphabet.binary_search(&letter).unwrap();
    let hash = |string: &str| {
        string
            .chars()
            .fold(0, |hash, letter| 10 * hash + digit(letter))
    };
    for (k, step) in steps(&picture).iter().enumerate() {
        let hashed = match all_between(step, "\"", "\"").first() {
            Some(&substring) => substring.to_owned(),
            None => text.chars().take(k + 1).collect(),
        };
        let (heading, reason) = step.split_once('\n').unwrap();
        assert!(
            heading.ends_with(&format!(" {}", hash(&hashed))),
            "{picture}"
        );
        assert!(
            reason.contains(&format!("= {}.", hash(&hashed))),
            "{picture}"
        );
    }
    assert!(
        picture.contains(&format!("text has hash {}.", hash(text))),
        "{picture}"
    );
}

fn lcp_table(text: &str) {
    let (picture, suffixes) = (trace(&["lcp-table", text]), suffixes(text));
    assert_eq!(check_marks(&picture), comparisons(&picture), "{picture}");
    let shown = picture.lines().filter_map(|row| row.strip_prefix("  i = "));
    let shown: BTreeSet<_> = shown.map(|row| row.split_whitespace().join(" ")).collect();
    let expected = (1..suffixes.len()).map(|next| {
        let mut row = suffixes[next..]
            .iter()
            .map(|other| agreement(suffixes[next - 1], other));
        format!("{} {}", next - 1, row.join(" "))
    });
    assert_eq!(shown, expected.collect(), "{picture}");
}

fn subsequence(text: &str, pattern: &str) {
    let picture = trace(&["subsequence", text, pattern]);
    assert_eq!(check_marks(&picture), comparisons(&picture), "{picture}");
    let mut choices = text.chars().combinations(pattern.chars().count());
    let fits = choices.any(|choice| pattern.chars().eq(choice));
    assert_eq!(picture.contains("is a subsequence"), fits, "{picture}");
}

fn suffix_array(text: &str) {
    let picture = trace(&["suffix-array", text]);
    let order = suffixes(text).into_iter().zip(0..).sorted().collect_vec();
    let (table, steps) = (listing(&picture), steps(&picture));
    assert_eq!(table.len(), order.len(), "{picture}");
    for (rank, &(suffix, start)) in order.iter().enumerate() {
        let lcp = order.get(rank + 1).map(|(next, _)| agreement(suffix, next));
        let shown = lcp.map_or("-".to_owned(), |lcp| lcp.to_string());
        assert_eq!(
            table[suffix],
            [rank.to_string(), start.to_string(), shown],
            "{picture}"
        );
        let marks = steps[start].lines().find(|row| is_marks(row));
        assert_eq!(
            marks.map(|marks| marks.matches(['=', '~']).count()),
            lcp,
            "{picture}"
        );
    }
    assert_eq!(check_marks(&picture), comparisons(&picture), "{picture}");
}

fn suffix_automaton(text: &str) {
    let picture = trace(&["suffix-automaton", text]);
    assert_eq!(steps(&picture).len(), text.chars().count());
    let mut states = 1;
    for (k, step) in steps(&picture).iter().enumerate() {
        let read: String = text.chars().take(k + 1).collect();
        let ends = |string: &str| {
            starts(&read, string)
                .iter()
                .map(|start| start + string.chars().count())
                .collect_vec()
        };
        let classes = substrings(&read)
            .into_iter()
            .into_group_map_by(|string| ends(string));
        let longest = |string: &str| {
            *classes[&ends(string)]
                .iter()
                .max_by_key(|other| other.len())
                .unwrap()
        };
        let table = listing(step);
        assert_eq!(table.len(), classes.len(), "{picture}");
        for (&string, cells) in &table {
            let shorter = suffixes(string)
                .into_iter()
                .chain([""])
                .find(|suffix| ends(suffix) != ends(string));
            assert_eq!(string, longest(string), "{picture}");
            assert_eq!(
                cells[2],
                shorter.map_or("-", |suffix| table[longest(suffix)][0]),
                "{picture}"
            );
        }
        assert_eq!(
            step.contains("Split"),
            table.len() == states + 2,
            "{picture}"
        );
        states = table.len();
    }
    let distinct = substrings(text).len() - 1;
    assert!(
        picture.contains(&format!("Result: {distinct} substring")),
        "{picture}"
    );
}

/// Searches for `word` among words that overlap it and one another.
fn aho_corasick(text: &str, word: &str) {
    let words = [word, "a文a", "文", "baa", "aab"]
        .into_iter()
        .filter(|word| !word.is_empty());
    let words = words.unique().collect_vec();
    let picture = trace(&["aho-corasick", text, &words.join(",")]);
    let table = listing(&picture);
    assert!(
        words.iter().all(|word| table.contains_key(word)),
        "{picture}"
    );
    for (prefix, cells) in &table {
        let link = suffixes(prefix)
            .into_iter()
            .chain([""])
            .skip(1)
            .find_map(|suffix| table.get(suffix));
        assert_eq!(cells[1], link.map_or("-", |cells| cells[0]), "{picture}");
    }
    let found = all_between(&picture, "Found ", ".")
        .join(", ")
        .replace(" and", ",");
    let expected = words.iter().flat_map(|word| {
        let starts = starts(text, word).into_iter();
        starts.map(move |start| format!("\"{word}\" at {start}"))
    });
    assert!(
        found.split_terminator(", ").sorted().eq(expected.sorted()),
        "{picture}"
    );
}

// The definitions.

fn strings(max_len: usize) -> Vec<String> {
    let of_length = |len| (0..len).map(|_| "a文".chars()).multi_cartesian_product();
    (0..=max_len)
        .flat_map(of_length)
        .map(String::from_iter)
        .collect()
}

/// The non-empty suffixes, longest first.
fn suffixes(text: &str) -> Vec<&str> {
    text.char_indices().map(|(i, _)| &text[i..]).collect()
}

/// With the empty one.
fn substrings(text: &str) -> BTreeSet<&str> {
    let bounds = text.char_indices().map(|(i, _)| i).chain([text.len()]);
    let proper = bounds
        .tuple_combinations()
        .map(|(start, end)| &text[start..end]);
    proper.chain([""]).collect()
}

fn starts(text: &str, pattern: &str) -> Vec<usize> {
    let suffixes = suffixes(text).into_iter().chain([""]);
    suffixes
        .positions(|suffix| suffix.starts_with(pattern))
        .collect()
}

fn agreement(a: &str, b: &str) -> usize {
    a.chars().zip(b.chars()).take_while(|(x, y)| x == y).count()
}

// Reading a picture.

fn steps(picture: &str) -> Vec<&str> {
    picture.split("\nStep ").skip(1).collect()
}

fn all_between<'a>(picture: &'a str, before: &str, after: &str) -> Vec<&'a str> {
    let rests = picture.split(before).skip(1);
    rests
        .map(|rest| rest.split(after).next().unwrap())
        .collect()
}

fn comparisons(picture: &str) -> usize {
    all_between(picture, "Work: ", " ")[0].parse().unwrap()
}

/// The cells of each row whose label is a string in quotes.
fn listing(picture: &str) -> BTreeMap<&str, Vec<&str>> {
    let rows = picture
        .lines()
        .filter_map(|row| row.strip_prefix("  \"")?.split_once('"'));
    rows.map(|(label, cells)| (label, cells.split_whitespace().collect()))
        .collect()
}

fn is_marks(row: &str) -> bool {
    row.starts_with("   ") && row.chars().all(|c| " =x~^".contains(c))
}

/// The cells of a row, by the terminal column at which each ends.
fn cells(row: &str) -> BTreeMap<usize, &str> {
    let mut column = 0;
    let words = row.split(' ').map(|word| {
        column += word.width() + 1;
        (column, word)
    });
    words.filter(|(_, word)| !word.is_empty()).collect()
}

/// Checks that each `=` and `~` stands under two equal letters and each `x`
/// under two different ones. Returns how many comparisons are marked.
fn check_marks(picture: &str) -> usize {
    let (mut comparisons, mut text) = (0, "");
    for (above, row) in picture.lines().tuple_windows() {
        if is_marks(row) {
            for (column, mark) in cells(row).into_iter().filter(|&(_, mark)| mark != "^") {
                let pair = cells(text)
                    .get(&column)
                    .copied()
                    .zip(cells(above).get(&column).copied());
                assert_eq!(pair.map(|(a, b)| a == b), Some(mark != "x"), "{picture}");
                comparisons += usize::from(mark != "~");
            }
        } else if above.starts_with("  text") || above.starts_with("  at ") {
            text = above;
        }
    }
    comparisons
}
