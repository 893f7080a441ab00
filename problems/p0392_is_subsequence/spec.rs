use crate::spec::prelude::*;

const S: Text = text(0..=100, LOWERCASE);
const T: Text = text(0..=10_000, LOWERCASE);

pub fn spec() -> Spec<(String, String), bool> {
    use Technique::*;

    Spec::new(392, "Is Subsequence", "判断子序列", Easy)
        .techniques(&[Subsequence, TwoPointers, BinarySearch])
        .param("s", S)
        .param("t", T)
        .random(random)
        .worst_cases(worst_cases)
        .boundaries(boundaries)
}

fn random(draw: &mut Draw) -> (String, String) {
    if draw.chance(0.5) {
        let t = draw.full(T);
        return (draw.scattered_in(&t, S), t);
    }
    // A long text holds almost any short string, so this one is only `s` and filler.
    let s = draw.any(S);
    let gap = draw.size().min(T.len.max) / s.len().max(1);
    let mut t = String::new();
    for letter in s.chars() {
        t += &"q".repeat(draw.within(0..=gap.saturating_sub(1)));
        t.push(letter);
    }
    (draw.near(&s, S), t)
}

fn worst_cases(n: usize) -> Vec<Named<(String, String)>> {
    let m = (n / 100).max(2);
    let sparse = shapes::periodic(&shapes::one_b(100, 99), n);
    let mut cases = shapes::each(n, |t| (t[n - m..].to_string(), t));
    cases.extend([
        (
            "every way fails at the last letter",
            (shapes::one_b(m, m - 1), "a".repeat(n)),
        ),
        (
            "the very last letter is needed",
            ("b".repeat(m), sparse.clone()),
        ),
        (
            "one copy too few",
            ("b".repeat(m), shapes::with_letter(&sparse, n - 1, 'a')),
        ),
        (
            "the first letter comes near the end",
            (shapes::one_b(m, 0), shapes::one_b(n, n - m)),
        ),
        (
            "the first letter comes too late",
            (shapes::one_b(m, 0), shapes::one_b(n, n - m + 1)),
        ),
        (
            "an absent letter after random ones",
            (shapes::random(m - 1, 2, 4) + "z", shapes::random(n, 2, 5)),
        ),
        ("nothing to find", (String::new(), "a".repeat(n))),
    ]);
    cases
}

fn boundaries(n: usize) -> Vec<Named<(String, String)>> {
    let late_c = shapes::one_b(n, 5) + "c";
    vec![
        (
            "a match at an integer's limit",
            ("bc".into(), late_c.clone()),
        ),
        ("no way back from an integer's limit", ("cb".into(), late_c)),
        (
            "as many copies of a letter as an integer's limit",
            ("aa".into(), "a".repeat(n)),
        ),
    ]
}
