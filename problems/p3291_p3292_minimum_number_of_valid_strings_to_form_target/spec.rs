use crate::spec::prelude::*;
use crate::spec::shapes::repeats::dictionary;

const TOTAL: usize = 100_000;
const MOST_WORDS: usize = 100;

type Input = (Vec<String>, String);

pub fn spec() -> [Spec<Input, i32>; 2] {
    let first = Spec::new(
        3291,
        "Minimum Number of Valid Strings to Form Target I",
        "形成目标字符串需要的最少字符串数 I",
        Medium,
    );
    let second = Spec::new(
        3292,
        "Minimum Number of Valid Strings to Form Target II",
        "形成目标字符串需要的最少字符串数 II",
        Hard,
    );
    [twin(first, 5000), twin(second, 50_000)]
}

fn twin(spec: Spec<Input, i32>, longest: usize) -> Spec<Input, i32> {
    use Technique::*;

    let word = text(1..=longest, LOWERCASE);
    let words = list(1..=MOST_WORDS, word).total(TOTAL);
    spec.techniques(&[AhoCorasick, Z, Greedy, DynamicProgramming])
        .param("words", words)
        .param("target", word)
        .random(move |draw| dictionary(draw, words, word, |draw, word| draw.within(1..=word.len())))
        .worst_cases(move |total| worst_cases(total / (TOTAL / longest), total))
        .boundaries(boundaries)
        .collisions(Room::letters(longest / 3), plant)
}

fn worst_cases(n: usize, total: usize) -> Vec<Named<Input>> {
    let run = |len: usize| "a".repeat(len);
    let share = total / MOST_WORDS;
    let noise = |len, letters, count| {
        (0..count as u64)
            .map(|seed| shapes::random(len, letters, seed))
            .collect_vec()
    };
    let near_runs = |len: usize| {
        (0..MOST_WORDS.min(total / len))
            .map(|i| shapes::one_b(len, len - 1 - i % len))
            .collect_vec()
    };
    let fibonacci = shapes::fibonacci(n + MOST_WORDS + share);
    let shifted = (0..MOST_WORDS).map(|at| fibonacci[at..at + share].to_string());
    let letters = ('a'..='z').map(String::from).collect();
    vec![
        ("one letter throughout", (vec![run(n); total / n], run(n))),
        ("long runs that fall just short", (near_runs(n), run(n))),
        (
            "long runs, and a last letter that no word has",
            (vec![run(n); total / n], shapes::one_b(n, n - 1)),
        ),
        (
            "a run a little over half the target",
            (vec![run(n / 2 + 1)], run(n)),
        ),
        (
            "the most words, all nearly runs",
            (near_runs(share), run(n)),
        ),
        (
            "two letters in turn",
            (
                vec![shapes::periodic("ab", n - 1), shapes::periodic("ba", n - 1)],
                shapes::periodic("ab", n),
            ),
        ),
        (
            "pieces of a Fibonacci word",
            (shifted.collect(), shapes::fibonacci(n)),
        ),
        ("the most pieces", (letters, shapes::random(n, 26, 1))),
        (
            "random over two letters",
            (noise(share, 2, MOST_WORDS), shapes::random(n, 2, 1000)),
        ),
        (
            "random over all letters",
            (noise(share, 26, MOST_WORDS), shapes::random(n, 26, 1000)),
        ),
        (
            "the target is the last of the longest words",
            (
                noise(n, 26, total / n),
                shapes::random(n, 26, (total / n - 1) as u64),
            ),
        ),
    ]
}

/// The target seems to be one piece. Its short prefixes truly start the second
/// word and its long ones collide with the first, so every way of searching for
/// the longest piece is led to the end.
fn plant(pair: &Pair) -> Vec<Input> {
    let (a, b) = pair.letters();
    let tail = shapes::random(2 * a.len(), 26, 1);
    let almost = b[..b.len() - 1].to_string();
    vec![(vec![a + &tail, almost], b + &tail)]
}

fn boundaries(n: usize) -> Vec<Named<Input>> {
    let word = shapes::random(n, 26, 1);
    let run_then_b = |len: usize| "a".repeat(len) + "b";
    let third = "a".repeat(n / 3 + 2);
    vec![
        ("one long piece", (vec![word.clone()], word)),
        (
            "a long match that must fall back by one letter",
            (vec![run_then_b(n + 1)], run_then_b(n + 2)),
        ),
        (
            "a fallback to a node that is numbered past an integer's limit",
            (
                vec![format!("b{}", "a".repeat(n + 1)), run_then_b(n + 1)],
                format!("b{}", run_then_b(n + 1)),
            ),
        ),
        (
            "two fallbacks in a row to a node past an integer's limit",
            (
                vec![
                    format!("cb{third}d"),
                    format!("b{third}"),
                    format!("{third}de"),
                ],
                format!("cb{third}de"),
            ),
        ),
        (
            "many pieces of one letter",
            (vec!["a".into()], "a".repeat(n)),
        ),
    ]
}
