use crate::spec::prelude::*;
use crate::spec::shapes::matches::{STARRED, boundary_searches, starred_search, with_stars};

const S: Text = text(1..=100_000, LOWERCASE);
const P: Text = text(2..=100_000, STARRED);

pub fn spec() -> Spec<(String, String), i32> {
    use Technique::*;

    Spec::new(
        3455,
        "Shortest Matching Substring",
        "最短匹配子字符串",
        Hard,
    )
    .techniques(&[Kmp, Search, TwoPointers])
    .param("s", S)
    .param("p", P)
    .guarantee("`p` has exactly two `*`", |(_, p): &(String, String)| {
        p.matches('*').count() == 2
    })
    .repair(|(s, p)| (s, with_stars(&p, 2)))
    .random(|draw| starred_search(draw, S, P, 2))
    .worst_cases(worst_cases)
    .boundaries(boundaries)
    .collisions(Room::letters(P.len.max - 2), |pair| {
        let (a, b) = pair.letters();
        let patterns = [format!("{b}**"), format!("*{b}*"), format!("**{b}")];
        patterns.map(|p| (a.clone(), p)).into()
    })
}

fn worst_cases(n: usize) -> Vec<Named<(String, String)>> {
    use shapes::one_b;

    let a = |len| "a".repeat(len);
    let thirds = ["a", "b", "c"].map(|letter| letter.repeat(n / 3)).concat();
    let (half, quarter) = (a(n / 2), a(n / 4));
    let cut_from = |s: String| {
        let p = [1, 3, 6]
            .map(|eighth| &s[n / 8 * eighth..][..n / 8])
            .join("*");
        (s, p)
    };
    let cases = [
        ("every part is everywhere", a(n), "a*a*a".into()),
        ("every part is empty", a(n), "**".into()),
        (
            "the only tail is at the end",
            one_b(n, n - 1),
            "a*a*b".into(),
        ),
        ("the only head is at the start", one_b(n, 0), "b*a*a".into()),
        (
            "the only middle is far from most heads",
            one_b(n, n - 2),
            "a*b*a".into(),
        ),
        (
            "a long tail that nearly matches everywhere",
            one_b(n, n - 1),
            format!("a*a*{}b", a(n / 100)),
        ),
        ("the tail is absent", a(n), "a*a*ab".into()),
        (
            "each part fills a third of the text",
            thirds,
            "a*b*c".into(),
        ),
        (
            "two letters in turn, then the tail",
            shapes::periodic("ab", n - 2) + "ba",
            "ab*ab*bba".into(),
        ),
        (
            "three long parts that are everywhere",
            a(n),
            [&quarter[..]; 3].join("*"),
        ),
        (
            "a long head that is everywhere",
            a(n),
            format!("{half}*a*a"),
        ),
        (
            "a long middle that fails at its last letter",
            a(n),
            format!("a*{half}b*a"),
        ),
        (
            "a long tail that fails in its middle",
            a(n),
            format!("a*a*{quarter}b{quarter}"),
        ),
        (
            "the longest pattern",
            a(n),
            format!("{half}**{}", a(n / 2 - 2)),
        ),
        (
            "the whole text is the answer",
            format!("b{}c", a(n - 2)),
            "b*a*c".into(),
        ),
    ];
    let mut cases = Vec::from(cases.map(|(name, s, p)| (name, (s, p))));
    cases.extend([
        ("a Fibonacci word", cut_from(shapes::fibonacci(n))),
        ("a Thue-Morse word", cut_from(shapes::thue_morse(n))),
        (
            "short parts in a random text",
            (shapes::random(n, 2, 1), "abba*babab*aab".into()),
        ),
    ]);
    cases
}

fn boundaries(n: usize) -> Vec<Named<(String, String)>> {
    let far_apart = format!("b{}c", "a".repeat(n - 2));
    let mut cases = vec![("a long answer", (far_apart, "b*a*c".into()))];
    // Each part may have a search of its own.
    for (name, (s, part)) in boundary_searches(n) {
        let patterns = [
            format!("{part}**"),
            format!("*{part}*"),
            format!("**{part}"),
        ];
        cases.extend(patterns.map(|p| (name, (s.clone(), p))));
    }
    cases
}
