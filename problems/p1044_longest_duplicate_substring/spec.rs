use crate::spec::prelude::*;
use crate::spec::shapes::repeats::padded;

const S: Text = text(2..=30_000, LOWERCASE);

pub fn spec() -> Spec<String, String> {
    use Technique::*;

    Spec::<String, String>::new(1044, "Longest Duplicate Substring", "最长重复子串", Hard)
        .techniques(&[SuffixArray, SuffixAutomaton, RollingHash, BinarySearch])
        .param("s", S)
        .any_answer(|s, expected, answer| answer.len() == expected.len() && repeats(s, answer))
        .random(|draw| draw.full(S))
        .worst_cases(worst_cases)
        .boundaries(boundaries)
        .collisions(Room::letters(S.len.max / 7), |pair| {
            let (a, b) = padded(pair).letters();
            // The last two defeat a table that keeps one position per hash.
            vec![
                format!("{a}y{b}"),
                format!("{a}y{b}z{a}"),
                format!("{b}y{a}z{a}"),
            ]
        })
}

fn repeats(s: &str, piece: &str) -> bool {
    s.find(piece) != s.rfind(piece)
}

fn worst_cases(n: usize) -> Vec<Named<String>> {
    let noise = shapes::random(n - n / 3, 26, 4);
    let mut cases = shapes::texts(n);
    cases.extend([
        (
            "random, with its second half repeated at the end",
            format!("{noise}{}", &noise[noise.len() - n / 3..]),
        ),
        (
            "long runs of one letter, a little longer each time",
            (n.isqrt()..)
                .flat_map(|len| shapes::one_b(len, 0).into_bytes())
                .take(n)
                .map(char::from)
                .collect(),
        ),
        ("two long runs", "a".repeat(n / 2) + &"z".repeat(n - n / 2)),
    ]);
    cases
}

fn boundaries(n: usize) -> Vec<Named<String>> {
    let (long, short) = (shapes::random(n, 24, 1), shapes::random(20, 24, 2));
    vec![
        ("a long piece twice", format!("{long}y{long}z")),
        ("copies that overlap in a long run", "a".repeat(n + 1)),
        (
            "a repeat that starts late",
            format!("{long}y{short}zy{short}"),
        ),
    ]
}
