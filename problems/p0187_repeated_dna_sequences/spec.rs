use crate::spec::prelude::*;

const WINDOW: usize = 10;
const BASES: Alphabet = Alphabet(&[(b'A', b'A'), (b'C', b'C'), (b'G', b'G'), (b'T', b'T')]);
const S: Text = text(1..=100_000, BASES);

pub fn spec() -> Spec<String, Vec<String>> {
    Spec::new(187, "Repeated DNA Sequences", "重复的DNA序列", Medium)
        .techniques(&[Technique::RollingHash])
        .param("s", S)
        .any_order()
        .random(|draw| {
            let s = draw.full(S);
            if draw.chance(0.5) {
                return s;
            }
            // The text ends with a copy, or a near copy, of its start.
            let period = draw.length(1..=s.len().saturating_sub(WINDOW).max(1));
            draw.near(&shapes::periodic(&s[..period], s.len()), S)
        })
        .worst_cases(worst_cases)
        .boundaries(boundaries)
        .collisions(Room::symbols(3, WINDOW), |pair| {
            // An attempt may number the letters in any of these orders.
            let spellings =
                ["ACGT", "ACTG", "ATCG", "AGCT", "ATGC", "AGTC"].map(|order| pair.spelled(order));
            spellings
                .map(|(a, b)| format!("{a:A>WINDOW$}{b:A>WINDOW$}"))
                .into()
        })
}

fn worst_cases(n: usize) -> Vec<Named<String>> {
    let noise = |len, seed| shapes::random(len, 4, seed);
    let mut cases = shapes::texts(n);
    // Five billion pairs of different windows are enough for a 30-bit hash to
    // collide by chance.
    cases.extend([
        ("random over four letters", noise(n, 4)),
        ("random over four letters, again", noise(n, 5)),
        (
            "random over four letters, three times",
            shapes::periodic(&noise(n / 3, 6), n),
        ),
    ]);
    let base = |letter: u8| char::from(b"ACGT"[usize::from(letter - b'a') % 4]);
    let spelled = |(name, text): Named<String>| (name, text.bytes().map(base).collect());
    cases.into_iter().map(spelled).collect()
}

fn boundaries(n: usize) -> Vec<Named<String>> {
    let copies = |count: usize| "A".repeat(count + WINDOW - 1);
    let rare = "GATTACAGTC";
    vec![
        ("a window's count at an integer's limit", copies(n)),
        (
            "a window's count two past an integer's limit",
            copies(n + 2),
        ),
        (
            "copies as far apart as an integer's limit",
            format!("{rare}{}{rare}", "A".repeat(n - WINDOW)),
        ),
        (
            "a repeat that starts at an integer's limit",
            "A".repeat(n) + rare + rare,
        ),
    ]
}
