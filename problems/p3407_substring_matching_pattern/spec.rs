use crate::spec::prelude::*;
use crate::spec::shapes::matches::{STARRED, starred_search, with_stars};

const S: Text = text(1..=50, LOWERCASE);
const P: Text = text(1..=50, STARRED);

pub fn spec() -> Spec<(String, String), bool> {
    Spec::new(3407, "Substring Matching Pattern", "子字符串匹配模式", Easy)
        .techniques(&[Technique::Search, Technique::Greedy])
        .param("s", S)
        .param("p", P)
        .guarantee("`p` has exactly one `*`", |(_, p): &(String, String)| {
            p.matches('*').count() == 1
        })
        .repair(|(s, p)| (s, with_stars(&p, 1)))
        .random(|draw| starred_search(draw, S, P, 1))
        .worst_cases(worst_cases)
        .collisions(Room::letters(P.len.max - 1), |pair| {
            let (a, b) = pair.letters();
            vec![(a.clone(), format!("{b}*")), (a, format!("*{b}"))]
        })
}

fn worst_cases(n: usize) -> Vec<Named<(String, String)>> {
    let (run, half) = ("a".repeat(n), "a".repeat(n / 2 - 1));
    vec![
        (
            "both parts are everywhere",
            (run.clone(), format!("{half}*{half}a")),
        ),
        (
            "the tail fails at its last letter",
            (run.clone(), format!("{half}*{half}b")),
        ),
        (
            "the head fails at its last letter",
            (run.clone(), format!("{half}b*{half}")),
        ),
        (
            "the parts would have to overlap",
            (run[2..].into(), format!("{half}*{half}a")),
        ),
        (
            "the parts are at the two ends",
            (format!("b{}c", &run[2..]), "b*c".into()),
        ),
    ]
}
