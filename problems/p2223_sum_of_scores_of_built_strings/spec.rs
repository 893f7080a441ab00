use crate::spec::prelude::*;

const S: Text = text(1..=100_000, LOWERCASE);

pub fn spec() -> Spec<String, i64> {
    use Technique::*;

    Spec::new(
        2223,
        "Sum of Scores of Built Strings",
        "构造字符串的总得分和",
        Hard,
    )
    .techniques(&[Z, RollingHash, BinarySearch])
    .param("s", S)
    .random(|draw| draw.full(S))
    .worst_cases(|n| {
        let mut texts = shapes::texts(n);
        texts.extend([
            (
                "one letter, with another near the end",
                shapes::one_b(n, n - n / 50),
            ),
            (
                "two letters in turn, then a third",
                shapes::periodic("ab", n - 1) + "c",
            ),
            ("runs of uneven length", shapes::uneven_runs(n, 8)),
        ]);
        texts
    })
    .boundaries(boundaries)
    .collisions(Room::letters(S.len.max / 20), plant)
}

/// Two halves that differ only in the pair. The lead-in makes a doubling search
/// step over the pair, and the tail makes a binary search start beyond it.
fn plant(pair: &Pair) -> Vec<String> {
    let (a, b) = pair.letters();
    let lead_in = shapes::random((a.len() + 1).next_power_of_two(), 26, 1);
    let tail = shapes::random(2 * (lead_in.len() + a.len()), 26, 2);
    vec![format!("{lead_in}{a}{tail}{lead_in}{b}{tail}")]
}

fn boundaries(n: usize) -> Vec<Named<String>> {
    vec![
        ("a score at an integer's limit", "a".repeat(n + 1)),
        (
            "a copied score at an integer's limit",
            shapes::one_b(n + 2, n + 1).repeat(2),
        ),
        (
            "a box that starts at an integer's limit",
            shapes::periodic("aab", n - 1) + "caabaab",
        ),
    ]
}
