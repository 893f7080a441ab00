use crate::spec::prelude::*;

const S: Text = text(1..=50_000, LOWERCASE);
const WORD: Text = text(1..=50, LOWERCASE);
const WORDS: List<Text> = list(1..=5000, WORD);

pub fn spec() -> Spec<(String, Vec<String>), i32> {
    use Technique::*;

    Spec::new(
        792,
        "Number of Matching Subsequences",
        "匹配子序列的单词数",
        Medium,
    )
    .techniques(&[Subsequence, BinarySearch])
    .param("s", S)
    .param("words", WORDS)
    .random(|draw| {
        let s = draw.full(S);
        let words = draw.list(WORDS, |draw| draw.scattered_in(&s, WORD));
        (s, words)
    })
    .worst_cases(worst_cases)
    .boundaries(boundaries)
}

/// Most cases have words that are all different, so that a cache cannot help.
fn worst_cases(n: usize) -> Vec<Named<(String, Vec<String>)>> {
    let len = WORD.len.max.min(n / 4);
    let words = |start: &str, letters: u8, end: &str| {
        let middle = |seed| shapes::random(len - start.len() - end.len(), letters, seed);
        (0..n as u64 / 10)
            .map(|seed| format!("{start}{}{end}", middle(seed)))
            .collect_vec()
    };
    let two_letters = shapes::random(n, 2, 1);
    let late_z = shapes::with_letter(&two_letters, n - 2 * len, 'z');
    let late_variety = "z".repeat(n - 2 * len) + &two_letters[..2 * len];
    let rare_b = shapes::periodic(&shapes::one_b(n / len, n / len - 1), n);
    let sorted = |text: &str| text.chars().sorted().collect::<String>();
    let sorted_words = words("", 26, "").iter().map(|word| sorted(word)).collect();
    vec![
        (
            "letters in sorted blocks",
            (sorted(&shapes::random(n, 26, 3)), sorted_words),
        ),
        ("one letter repeated", ("a".repeat(n), words("", 1, ""))),
        (
            "one word that fails at its end, many times",
            ("a".repeat(n), words("", 1, "b")),
        ),
        (
            "random over two letters",
            (two_letters.clone(), words("", 2, "")),
        ),
        (
            "random over all letters",
            (shapes::random(n, 26, 2), words("", 26, "")),
        ),
        (
            "every word fails at its last letter",
            (two_letters.clone(), words("", 2, "z")),
        ),
        (
            "every word waits for an absent letter",
            (two_letters, words("z", 26, "")),
        ),
        (
            "every word jumps over most copies of its letters",
            (late_z, words("z", 2, "")),
        ),
        (
            "every word waits until near the end",
            (late_variety, words("", 2, "")),
        ),
        (
            "every word needs the very last letter",
            (rare_b, vec!["b".repeat(len); n / 10]),
        ),
    ]
}

fn boundaries(n: usize) -> Vec<Named<(String, Vec<String>)>> {
    let words = |words: &[&str]| words.iter().map(|word| word.to_string()).collect();
    let late_c = shapes::one_b(n, 5) + "c";
    vec![
        (
            "a match at an integer's limit",
            (late_c.clone(), words(&["bc"])),
        ),
        (
            "no way back from an integer's limit",
            (late_c, words(&["cb"])),
        ),
        (
            "as many copies of a letter as an integer's limit",
            ("a".repeat(n), words(&["aa"])),
        ),
        (
            "as many copies of a word as an integer's limit",
            ("ab".into(), vec!["ab".into(); n]),
        ),
        (
            "a word whose number is an integer's limit",
            ("ab".into(), [vec!["ac".into(); n], words(&["ab"])].concat()),
        ),
    ]
}
