use crate::spec::prelude::*;
use crate::spec::shapes::matches::boundary_searches;

type Input = (String, String, String, i32);

pub fn spec() -> [Spec<Input, Vec<i32>>; 2] {
    let first = Spec::new(
        3006,
        "Find Beautiful Indices in the Given Array I",
        "找出数组中的美丽下标 I",
        Medium,
    );
    let second = Spec::new(
        3008,
        "Find Beautiful Indices in the Given Array II",
        "找出数组中的美丽下标 II",
        Hard,
    );
    [twin(first, 100_000, 10), twin(second, 500_000, 500_000)]
}

fn twin(spec: Spec<Input, Vec<i32>>, max_text: usize, max_pattern: usize) -> Spec<Input, Vec<i32>> {
    use Technique::*;

    let (texts, patterns) = (
        text(1..=max_text, LOWERCASE),
        text(1..=max_pattern, LOWERCASE),
    );
    spec.techniques(&[Kmp, Search, TwoPointers])
        .param("s", texts)
        .param("a", patterns)
        .param("b", patterns)
        .param("k", size(1..=max_text as i64))
        .guarantee("`k` is at most the length of `s`", |(s, _, _, k)| {
            *k as usize <= s.len()
        })
        .repair(|(s, a, b, k)| {
            let k = k.min(s.len() as i32);
            (s, a, b, k)
        })
        .random(move |draw| {
            let s = draw.full(texts);
            let (a, b) = (draw.piece_of(&s, patterns), draw.piece_of(&s, patterns));
            let k = draw.length(1..=s.len()) as i32;
            (s, a, b, k)
        })
        .worst_cases(move |n| worst_cases(n, max_pattern.min(n / 2)))
        .boundaries(boundaries)
        .collisions(Room::letters(max_pattern), |pair| {
            let (s, other) = pair.letters();
            let first = s[..1].to_string();
            vec![
                (s.clone(), other.clone(), first.clone(), 1),
                (s, first, other, 1),
            ]
        })
}

/// For a text of `n` letters and long patterns of `m`.
fn worst_cases(n: usize, m: usize) -> Vec<Named<Input>> {
    use shapes::{one_b, periodic};

    let case = |s: &str, a: &str, b: &str, k: usize| (s.into(), a.into(), b.into(), k as i32);
    let run = "a".repeat(n);
    let halves = "a".repeat(n / 2) + &"b".repeat(n / 2);
    let alternating = periodic("ab", n);
    let cut_from = |s: String| case(&s, &s[..m.div_ceil(50)], &s[n - m / 2..], n / 7);
    vec![
        ("every index, with the least reach", case(&run, "a", "a", 1)),
        (
            "every index, with the greatest reach",
            case(&run, "a", "aa", n),
        ),
        ("all partners lie ahead", case(&halves, "a", "b", n / 4)),
        ("all partners lie behind", case(&halves, "b", "a", n / 4)),
        ("only one pair is near", case(&halves, "a", "b", 1)),
        (
            "the only partner is at the end",
            case(&one_b(n, n - 1), "a", "b", n - 2),
        ),
        (
            "the only partner is at the start",
            case(&one_b(n, 0), "a", "b", n - 2),
        ),
        ("no partner at all", case(&run, "a", "ab", n)),
        (
            "long patterns that are everywhere",
            case(&run, &run[..m], &run[..m - 1], 1),
        ),
        (
            "every window fails at its end",
            case(&run, &run[..m], &one_b(m, m - 1), n),
        ),
        (
            "every window fails in its middle",
            case(&run, &one_b(m, m / 2), &run[..m], n),
        ),
        (
            "every window fails at its start",
            case(&run, &run[..m], &one_b(m, 0), n),
        ),
        (
            "two letters in turn",
            case(&alternating, &alternating[..m], &alternating[1..m], 1),
        ),
        ("a Fibonacci word", cut_from(shapes::fibonacci(n))),
        ("a Thue-Morse word", cut_from(shapes::thue_morse(n))),
        (
            "random over two letters",
            case(&shapes::random(n, 2, 1), "ab", "bbaab", 9),
        ),
    ]
}

fn boundaries(n: usize) -> Vec<Named<Input>> {
    let case = |s: String, k: usize| (s, "a".into(), "b".into(), k as i32);
    let mut cases = vec![
        ("a partner far ahead", case(shapes::one_b(n + 2, n + 1), n)),
        ("a partner far behind", case(shapes::one_b(n + 2, 0), n)),
        ("a large number of partners", case("b".repeat(n) + "a", n)),
    ];
    for (name, (text, pattern)) in boundary_searches(n) {
        cases.push((name, (text, pattern.clone(), pattern, 1)));
    }
    cases
}
