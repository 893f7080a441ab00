use crate::spec::prelude::*;

const WORD: Text = text(1..=100_000, LOWERCASE);

pub fn spec() -> Spec<(String, String), i32> {
    use Technique::*;

    Spec::new(
        2565,
        "Subsequence With the Minimum Score",
        "最少得分子序列",
        Hard,
    )
    .techniques(&[Subsequence, TwoPointers, BinarySearch])
    .param("s", WORD)
    .param("t", WORD)
    .random(random)
    .worst_cases(worst_cases)
    .boundaries(boundaries)
}

/// Mostly a subsequence of `s`, or all of it, with a block put in.
fn random(draw: &mut Draw) -> (String, String) {
    let s = draw.full(WORD);
    let mut t = match draw.within(0..=4) {
        0 => return (draw.any(WORD), s),
        1 => draw.near(&s, WORD),
        _ => draw.scattered_in(&s, WORD),
    };
    if draw.chance(0.8) {
        t.insert_str(draw.within(0..=t.len()), &draw.any(WORD));
        t.truncate(WORD.len.max);
    }
    (s, t)
}

fn worst_cases(n: usize) -> Vec<Named<(String, String)>> {
    let run = |len: usize| "a".repeat(len);
    let two_defects = shapes::with_letter(&shapes::one_b(n, n / 3), 2 * n / 3, 'b');
    let defect = |s: String| (s.clone(), shapes::with_letter(&s, n / 2, 'y'));
    let mut cases = shapes::each(n, defect);
    cases.extend([
        ("all of it fits", (run(n), run(n))),
        ("any one letter must go", (run(n - 1), run(n))),
        ("none of it fits", (run(n), "b".repeat(n))),
        (
            "only the last letter must go",
            (run(n), shapes::one_b(n, n - 1)),
        ),
        (
            "only the first letter must go",
            (run(n), shapes::one_b(n, 0)),
        ),
        ("the middle third must go", (run(n), two_defects)),
        ("both ends compete for a shorter text", (run(n / 2), run(n))),
        (
            "both ends compete for a text of the same length",
            (shapes::periodic("ab", n), run(n)),
        ),
        (
            "unrelated over two letters",
            (shapes::random(n, 2, 4), shapes::random(n, 2, 5)),
        ),
        (
            "unrelated over all letters",
            (shapes::random(n, 26, 4), shapes::random(n, 26, 5)),
        ),
    ]);
    cases
}

fn boundaries(n: usize) -> Vec<Named<(String, String)>> {
    let run = "a".repeat(n);
    vec![
        (
            "a score at an integer's limit",
            ("bc".into(), format!("b{run}c")),
        ),
        (
            "a prefix as long as an integer's limit",
            (format!("{run}b"), format!("{run}zb")),
        ),
        (
            "a suffix as long as an integer's limit",
            (format!("b{run}"), format!("bz{run}")),
        ),
        (
            "a prefix that ends at an integer's limit",
            (shapes::one_b(n - 1, 5) + "c", "czb".into()),
        ),
        (
            "a suffix that starts at an integer's limit",
            (shapes::one_b(n, 5) + "c", "bzc".into()),
        ),
    ]
}
