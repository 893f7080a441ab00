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
    spec.techniques(&[Technique::Z])
        .param("word", words)
        .param("k", size(1..=max_len as i64))
        .guarantee("`k` is at most the length of `word`", |(word, k)| {
            *k as usize <= word.len()
        })
        .repair(|(word, k)| {
            let k = k.min(word.len() as i32);
            (word, k)
        })
        .brute_force(brute_force)
        .random(move |draw| {
            let word = draw.full(words);
            let most = draw.pick(&[word.len().min(4), word.len()]);
            let k = draw.length(1..=most) as i32;
            (word, k)
        })
        .worst_cases(worst_cases)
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

/// Makes the steps, with `None` for a letter that can be anything.
fn brute_force(word: String, k: i32) -> i32 {
    let mut letters = word.chars().map(Some).collect_vec();
    let mut steps = 0;
    loop {
        letters.drain(..k as usize);
        letters.resize(word.len(), None);
        steps += 1;
        let mut pairs = letters.iter().zip(word.chars());
        if pairs.all(|(letter, wanted)| letter.is_none_or(|letter| letter == wanted)) {
            return steps;
        }
    }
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
