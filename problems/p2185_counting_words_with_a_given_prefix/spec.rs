use crate::spec::prelude::*;

const WORD: Text = text(1..=100, LOWERCASE);
const WORDS: List<Text> = list(1..=100, WORD);

pub fn spec() -> Spec<(Vec<String>, String), i32> {
    Spec::new(
        2185,
        "Counting Words With a Given Prefix",
        "统计包含给定前缀的字符串",
        Easy,
    )
    .techniques(&[Technique::Search])
    .param("words", WORDS)
    .param("pref", WORD)
    .random(random)
    .worst_cases(worst_cases)
    .collisions(Room::letters(WORD.len.max), |pair| {
        let (a, b) = pair.letters();
        vec![(vec![a], b)]
    })
}

fn random(draw: &mut Draw) -> (Vec<String>, String) {
    let stem = draw.full(WORD);
    let prefix = |draw: &mut Draw| stem[..draw.length(1..=stem.len())].to_string();
    let words = draw.list(WORDS, |draw| {
        if draw.chance(0.3) {
            return draw.piece_of(&stem, WORD);
        }
        let word = prefix(draw);
        draw.near(&word, WORD)
    });
    (words, prefix(draw))
}

fn worst_cases(n: usize) -> Vec<Named<(Vec<String>, String)>> {
    let against = |word: String| (vec![word; n], "a".repeat(n));
    vec![
        ("every word is the prefix", against("a".repeat(n))),
        (
            "every word fails at its last letter",
            against(shapes::one_b(n, n - 1)),
        ),
        ("every word is one letter short", against("a".repeat(n - 1))),
    ]
}
