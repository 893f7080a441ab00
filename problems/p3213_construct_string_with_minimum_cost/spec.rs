use needlework::problems::p3213_construct_string_with_minimum_cost::aho_corasick::least_cost;

use crate::spec::prelude::*;
use crate::spec::shapes::repeats::{dictionary, different_words, up_to_total};

const LIMIT: usize = 50_000;
const TEXT: Text = text(1..=LIMIT, LOWERCASE);
const WORDS: List<Text> = list(1..=LIMIT, TEXT).total(LIMIT);
const DEAREST: i32 = 10_000;

type Input = (String, Vec<String>, Vec<i32>);

pub fn spec() -> Spec<Input, i32> {
    let title = "Construct String with Minimum Cost";
    Spec::<Input, _>::new(3213, title, "最小代价构造字符串", Hard)
        .techniques(&[
            Technique::AhoCorasick,
            Technique::DynamicProgramming,
            Technique::RollingHash,
        ])
        .param("target", TEXT)
        .param("words", WORDS)
        .param("costs", ints(1..=LIMIT, 1..=DEAREST as i64))
        .guarantee(
            "`costs` has one item for each of `words`",
            |(_, words, costs)| words.len() == costs.len(),
        )
        .guarantee(
            "none of `words` is longer than `target`",
            |(target, words, _)| words.iter().all(|word| word.len() <= target.len()),
        )
        .repair(|(target, mut words, mut costs)| {
            words
                .iter_mut()
                .for_each(|word| word.truncate(target.len()));
            costs.resize(words.len(), 1);
            (target, words, costs)
        })
        .random(|draw| {
            let (words, target) = dictionary(draw, WORDS, TEXT, |_, word| word.len());
            let costs = words
                .iter()
                .map(|_| draw.int(1..=DEAREST.into()) as i32)
                .collect();
            (target, words, costs)
        })
        .worst_cases(worst_cases)
        .boundaries(boundaries)
        .collisions(Room::letters(LIMIT / 2), |pair| {
            let (a, b) = pair.letters();
            // In the last two, a table keyed by hash loses one of the words.
            vec![
                (a.clone(), vec![b.clone()], vec![1]),
                (a.clone(), vec![a.clone(), b.clone()], vec![2, 1]),
                (a.clone(), vec![b, a], vec![1, 2]),
            ]
        })
        .wide_answer(|(target, words, costs)| least_cost(target, words, costs).unwrap_or(-1))
}

fn worst_cases(n: usize) -> Vec<Named<Input>> {
    let run = |len: usize| "a".repeat(len);
    let most_lengths = (2 * n).isqrt() - 1;
    let runs = (1..=most_lengths).map(run).collect_vec();
    let fibonacci = shapes::fibonacci(n);
    let factors = (1..).flat_map(|len| (0..=2 * len).map(move |at| at..at + len));
    let factors = factors.map(|range| fibonacci[range].to_string()).unique();
    let noise = shapes::random(n, 26, 1);
    let pieces = (0..most_lengths).map(|i| noise[i * (i + 1) / 2..][..=i].to_string());
    let cases = [
        ("runs of every length", run(n), runs.clone()),
        (
            "runs of every length, and a last letter that none has",
            shapes::one_b(n, n - 1),
            runs,
        ),
        (
            "a long run and a single letter",
            run(n),
            vec![run(n - 1), run(1)],
        ),
        (
            "a run of half the length and a single letter",
            run(n),
            vec![run(n / 2), run(1)],
        ),
        (
            "a long word that always fails at its end",
            run(n),
            vec![shapes::one_b(n - 1, n - 2), run(1)],
        ),
        (
            "a long word that always fails at its start",
            run(n),
            vec![shapes::one_b(n - 1, 0), run(1)],
        ),
        (
            "long words that fail at either end",
            run(n),
            vec![
                shapes::one_b(n / 2, n / 2 - 1),
                shapes::one_b(n / 2 - 1, 0),
                run(1),
            ],
        ),
        ("the most copies of one word", run(n), vec![run(1); n]),
        (
            "the most different words",
            noise.clone(),
            different_words(n),
        ),
        (
            "random words of every length",
            noise.clone(),
            pieces.collect(),
        ),
        (
            "the target as the only word",
            noise.clone(),
            vec![noise.clone()],
        ),
        (
            "short pieces of a Fibonacci word",
            fibonacci.clone(),
            up_to_total(factors, n),
        ),
    ];
    let priced = cases.map(|(name, target, words)| {
        let costs = shapes::random_ints(words.len(), 1..=DEAREST, 2);
        (name, (target, words, costs))
    });
    let dearest = ("the greatest cost", (run(n), vec![run(1)], vec![DEAREST]));
    priced.into_iter().chain([dearest]).collect()
}

fn boundaries(n: usize) -> Vec<Named<Input>> {
    let run = |len: usize| "a".repeat(len);
    let word = shapes::random(n, 26, 1);
    let cheapest_last = [vec![2; n], vec![1]].concat();
    vec![
        ("one long word", (word.clone(), vec![word], vec![1])),
        (
            "a long match that must fall back by one letter",
            (run(n + 2) + "b", vec![run(n + 1) + "b", run(1)], vec![1, 1]),
        ),
        (
            "a total at an integer's limit",
            (run(n), vec![run(1)], vec![1]),
        ),
        (
            "a price at an integer's limit",
            (run(1), vec![run(1); 2], vec![n as i32, n as i32 - 1]),
        ),
        (
            "the cheapest word comes after many others",
            (run(1), vec![run(1); n + 1], cheapest_last),
        ),
    ]
}
