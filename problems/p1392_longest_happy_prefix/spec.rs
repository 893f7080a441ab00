use crate::spec::prelude::*;

const S: Text = text(1..=100_000, LOWERCASE);

pub fn spec() -> Spec<String, String> {
    Spec::new(1392, "Longest Happy Prefix", "最长快乐前缀", Hard)
        .techniques(&[Technique::Kmp, Technique::Search, Technique::RollingHash])
        .param("s", S)
        .random(|draw| draw.full(S))
        .worst_cases(worst_cases)
        .boundaries(boundaries)
        .collisions(Room::letters(S.len.max / 2), |pair| {
            let (a, b) = pair.letters();
            // The second gets past a check of the first and last letters.
            vec![format!("{a}{b}"), format!("x{a}yx{b}y")]
        })
}

/// A defect near an end is found last by a comparison from the other end, and is
/// missed by a look at the end letters alone.
fn worst_cases(n: usize) -> Vec<Named<String>> {
    let mut texts = shapes::texts(n);
    texts.extend([
        (
            "one letter, with another near the start",
            shapes::one_b(n, 10),
        ),
        (
            "one letter, with another near the end",
            shapes::one_b(n, n - 10),
        ),
        (
            "two letters in turn, with a third near the end",
            shapes::with_letter(&shapes::periodic("ab", n), n - 10, 'c'),
        ),
        (
            "a long run, then short ones",
            "a".repeat(n / 100) + &shapes::periodic(&shapes::one_b(30, 0), n - n / 100),
        ),
        ("runs of uneven length", shapes::uneven_runs(n, 8)),
        ("short prefixes of itself", short_prefixes(n)),
        (
            "ever longer runs",
            (1..)
                .flat_map(|len| shapes::one_b(len, len - 1).into_bytes())
                .take(n)
                .map(char::from)
                .collect(),
        ),
    ]);
    texts
}

/// A match starts every few letters, and fails at no regular place.
fn short_prefixes(n: usize) -> String {
    let start = shapes::random(30, 2, 6);
    let lengths = shapes::random_ints(n / 16 + 1, 16..=30, 7).into_iter();
    let prefixes = lengths.flat_map(|len| start[..len as usize].chars());
    prefixes.take(n).collect()
}

fn boundaries(n: usize) -> Vec<Named<String>> {
    vec![
        ("a border at an integer's limit", "a".repeat(n + 1)),
        (
            "a fallback to a border at an integer's limit",
            shapes::one_b(2 * n + 4, n + 1),
        ),
        (
            "a border that starts at an integer's limit",
            shapes::one_b(n, 0) + "ba",
        ),
    ]
}
