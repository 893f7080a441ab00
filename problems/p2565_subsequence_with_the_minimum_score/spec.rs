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
    .brute_force(brute_force)
    .brute_force_only_if(|(s, t)| s.len() <= 7 && t.len() <= 8)
    .random(random)
    .worst_cases(worst_cases)
}

fn brute_force(s: String, t: String) -> i32 {
    let subsequences = s.bytes().powerset().collect_vec();
    let deletions = (0..t.len()).powerset().filter(|deleted| {
        let kept = (0..t.len()).filter(|i| !deleted.contains(i));
        subsequences.contains(&kept.map(|i| t.as_bytes()[i]).collect())
    });
    let score = |deleted: Vec<usize>| deleted.last().map_or(0, |last| last - deleted[0] + 1);
    deletions.map(score).min().unwrap_or(0) as i32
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
