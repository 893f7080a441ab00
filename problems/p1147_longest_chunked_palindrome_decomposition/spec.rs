use crate::spec::prelude::*;

const TEXT: Text = text(1..=1000, LOWERCASE);

pub fn spec() -> Spec<String, i32> {
    use Technique::*;

    Spec::new(
        1147,
        "Longest Chunked Palindrome Decomposition",
        "段式回文",
        Hard,
    )
    .techniques(&[Greedy, RollingHash, TwoPointers])
    .param("text", TEXT)
    .random(random)
    .worst_cases(worst_cases)
    .boundaries(boundaries)
    .collisions(Room::letters(TEXT.len.max / 2), |pair| {
        // Different end letters keep a real, shorter chunk from coming first.
        let (a, b) = pair.letters();
        vec![format!("{a}{b}"), format!("x{a}yx{b}y")]
    })
}

/// Mostly built from the middle outwards, a pair of chunks at a time.
fn random(draw: &mut Draw) -> String {
    let mut text = draw.full(TEXT);
    let n = text.len();
    if draw.chance(0.8) {
        text.truncate(n - 2 * (n / 2 - draw.length(0..=n / 2)));
        let longest = draw.length(1..=n);
        while text.len() < n {
            let len = draw.length(1..=longest.min((n - text.len()) / 2));
            let chunk = draw.exactly(TEXT, len);
            text = format!("{chunk}{text}{chunk}");
        }
    }
    draw.near(&text, TEXT)
}

fn worst_cases(n: usize) -> Vec<Named<String>> {
    let runs = |lengths: [usize; 4]| {
        let runs = ["a", "b", "a", "b"].into_iter().zip(lengths);
        runs.map(|(letter, tenths)| letter.repeat(tenths * n / 10))
            .collect()
    };
    let half = shapes::random(n / 2, 26, 4);
    let mut texts = shapes::texts(n);
    texts.extend([
        ("a palindrome", shapes::palindromes::mirrored(&half, "")),
        (
            "two chunks that differ only in the middle",
            runs([2, 3, 3, 2]),
        ),
        ("many chunks that agree at both ends", runs([1, 4, 4, 1])),
        (
            "two letters in turn, then a third",
            shapes::periodic("ab", n - 1) + "c",
        ),
        ("chunks of five letters", shapes::periodic("aabab", n)),
        (
            "chunks of fifty letters",
            shapes::periodic(&shapes::one_b(50, 49), n),
        ),
    ]);
    texts
}

fn boundaries(n: usize) -> Vec<Named<String>> {
    vec![
        (
            "a chunk at an integer's limit",
            shapes::one_b(n, 0).repeat(2),
        ),
        ("as many chunks as an integer's limit", "a".repeat(n)),
        (
            "a chunk that starts at an integer's limit",
            format!("{0}bcdbc{0}", "a".repeat(n)),
        ),
    ]
}
