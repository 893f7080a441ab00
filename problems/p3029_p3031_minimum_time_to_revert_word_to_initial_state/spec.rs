use crate::spec::prelude::*;

type Input = (String, i32);

pub fn spec() -> [Spec<Input, i32>; 2] {
    let first = Spec::new(
        3029,
        "Minimum Time to Revert Word to Initial State I",
        "将单词恢复初始状态所需的最短时间 I",
        Medium,
    );
    let second = Spec::new(
        3031,
        "Minimum Time to Revert Word to Initial State II",
        "将单词恢复初始状态所需的最短时间 II",
        Hard,
    );
    [twin(first, 50), twin(second, 1_000_000)]
}

fn twin(spec: Spec<Input, i32>, max_len: usize) -> Spec<Input, i32> {
    let words = text(1..=max_len, LOWERCASE);
    spec.techniques(&[Technique::Z, Technique::Kmp])
        .param("word", words)
        .param("k", size(1..=max_len as i64))
        .guarantee("`k` is at most the length of `word`", |(word, k)| {
            *k as usize <= word.len()
        })
        .repair(|(word, k)| {
            let k = k.min(word.len() as i32);
            (word, k)
        })
        .random(move |draw| {
            let word = draw.full(words);
            let most = draw.pick(&[word.len().min(4), word.len()]);
            let k = draw.length(1..=most) as i32;
            (word, k)
        })
        .worst_cases(worst_cases)
        .boundaries(boundaries)
        .collisions(Room::letters(max_len / 2), |pair| {
            let (a, b) = pair.letters();
            // With the padding, a binary search for the common prefix steps over the pair.
            let padding = "z".repeat(2 * a.len());
            let words = [format!("{a}{b}"), format!("{a}{padding}{b}{padding}")];
            words
                .map(|word| (word.clone(), word.len() as i32 / 2))
                .into()
        })
}

fn worst_cases(n: usize) -> Vec<Named<Input>> {
    let mut cases = shapes::each(n, |word| (word, 1));
    cases.extend([
        (
            "every step fails at the last letter",
            (shapes::periodic("ab", n - 1) + "c", 2),
        ),
        (
            "every step fails just before the end",
            (shapes::one_b(n, n - n / 50 - 1), 1),
        ),
        (
            "many borders, none in step",
            (shapes::periodic("ab", n), (n / 2 + 1) as i32 | 1),
        ),
        (
            "a Fibonacci word in longer steps",
            (shapes::fibonacci(n), 7),
        ),
        ("the longest step", (shapes::random(n, 26, 4), n as i32)),
    ]);
    cases
}

fn boundaries(n: usize) -> Vec<Named<Input>> {
    let block = shapes::one_b(n, 0);
    vec![
        (
            "a border at an integer's limit",
            (format!("{block}c{block}"), 1),
        ),
        (
            "as many steps as an integer's limit",
            (format!("{block}ba"), 1),
        ),
        (
            "a step at an integer's limit",
            (shapes::one_b(3 * n, 0), n as i32),
        ),
        (
            "a fallback to a border at an integer's limit",
            ("a".repeat(n + 3), 3),
        ),
    ]
}
