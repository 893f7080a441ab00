use crate::spec::prelude::*;
use crate::spec::shapes::matches::{boundary_searches, rotated};

const WORD: Text = text(1..=10_000, LOWERCASE);

pub fn spec() -> Spec<(String, String), i32> {
    Spec::new(686, "Repeated String Match", "重复叠加字符串匹配", Medium)
        .techniques(&[Technique::Kmp])
        .param("a", WORD)
        .param("b", WORD)
        .random(random)
        .worst_cases(worst_cases)
        .boundaries(|n| {
            let mut cases = boundary_searches(n);
            cases.push(("a large number of copies", ("a".into(), "a".repeat(n))));
            cases
        })
        .collisions(Room::letters(WORD.len.max), |pair| vec![pair.letters()])
}

fn random(draw: &mut Draw) -> (String, String) {
    let (long, short) = (draw.full(WORD), draw.any(WORD));
    let (a, len) = if draw.chance(0.5) {
        (long, short.len())
    } else {
        (short, long.len())
    };
    let start = draw.within(0..=a.len() - 1);
    let b = draw.near(&shapes::periodic(&rotated(&a, start), len), WORD);
    (a, b)
}

fn worst_cases(n: usize) -> Vec<Named<(String, String)>> {
    use shapes::{one_b, periodic};

    let mut cases = shapes::each(n, |a| (a.clone(), rotated(&a, n - 1)));
    cases.extend([
        ("the most copies", ("a".into(), "a".repeat(n))),
        (
            "one letter, failing at the end",
            ("a".into(), one_b(n, n - 1)),
        ),
        (
            "one letter, failing in the middle",
            ("a".into(), one_b(n, n / 2)),
        ),
        (
            "the right letters, failing at the end",
            ("ab".into(), periodic("ab", n - 1) + "a"),
        ),
        (
            "every start fails at its last letter",
            ("a".repeat(n), one_b(n, n - 1)),
        ),
        (
            "every start fails at its first letter",
            ("a".repeat(n), one_b(n, 0)),
        ),
        (
            "a run one letter too short",
            (one_b(n, n - 1), "a".repeat(n)),
        ),
        (
            "a letter on each side of a whole copy",
            (one_b(n - 2, 0), format!("a{}b", one_b(n - 2, 0))),
        ),
    ]);
    cases
}
