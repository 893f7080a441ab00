use crate::spec::prelude::*;

const S: Text = text(1..=100_000, LOWERCASE);

pub fn spec() -> Spec<String, String> {
    Spec::new(1392, "Longest Happy Prefix", "最长快乐前缀", Hard)
        .techniques(&[Technique::Kmp, Technique::Search, Technique::RollingHash])
        .param("s", S)
        .brute_force(brute_force)
        .random(|draw| draw.full(S))
        .worst_cases(worst_cases)
        .collisions(Room::letters(S.len.max / 2), |pair| {
            let (a, b) = pair.letters();
            // The second gets past a check of the first and last letters.
            vec![format!("{a}{b}"), format!("x{a}yx{b}y")]
        })
}

fn brute_force(s: String) -> String {
    let prefixes = (0..s.len()).map(|len| &s[..len]);
    let happy = prefixes.filter(|prefix| s.ends_with(prefix));
    happy
        .max_by_key(|prefix| prefix.len())
        .unwrap_or_default()
        .to_string()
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
