use needlework::problems::p2156_find_substring_with_given_hash_value::{Solution, brute_force};

use crate::spec::prelude::*;

const S: Text = text(1..=20_000, LOWERCASE);
const LIMIT: i64 = 1_000_000_000;

type Input = (String, i32, i32, i32, i32);

pub fn spec() -> Spec<Input, String> {
    let title = "Find Substring With Given Hash Value";
    Spec::<Input, _>::new(2156, title, "查找给定哈希值的子串", Hard)
        .techniques(&[Technique::RollingHash])
        .param("s", S)
        .param("power", int(1..=LIMIT))
        .param("modulo", int(1..=LIMIT))
        .param("k", size(1..=S.len.max as i64))
        .param("hash_value", int(0..=LIMIT - 1))
        .guarantee("`k` is at most the length of `s`", |(s, _, _, k, _)| {
            *k as usize <= s.len()
        })
        .guarantee(
            "`hash_value` is less than `modulo`",
            |(_, _, modulo, _, hash_value)| hash_value < modulo,
        )
        .guarantee("`hash_value` is the hash of some window of `s`", has_match)
        .repair(|(s, power, modulo, k, _)| {
            let k = s.len().min(k as usize);
            let last = s.len() - k;
            asking_for(s, power, modulo, last..last + k)
        })
        .random(|draw| {
            let s = draw.full(S);
            let k = draw.length(1..=s.len());
            let (last, anywhere) = (s.len() - k, draw.within(0..=s.len() - k));
            let start = draw.pick(&[0, last, anywhere, anywhere]);
            let [power, modulo] = [(); 2].map(|()| draw.int(1..=LIMIT) as i32);
            asking_for(s, power, modulo, start..start + k)
        })
        .worst_cases(worst_cases)
        .boundaries(boundaries)
}

/// Hashing every window afresh would be too slow for a check of the input.
fn has_match(input: &Input) -> bool {
    let (s, power, modulo, k, hash_value) = input.clone();
    !Solution::sub_str_hash(s, power, modulo, k, hash_value).is_empty()
}

/// The input that asks for the hash of `s[window]`.
fn asking_for(s: String, power: i32, modulo: i32, window: std::ops::Range<usize>) -> Input {
    let k = window.len() as i32;
    let hash_value = brute_force::hash(&s[window], power, modulo);
    (s, power, modulo, k, hash_value)
}

fn worst_cases(n: usize) -> Vec<Named<Input>> {
    let (limit, prime, half) = (LIMIT as i32, 999_999_937, n / 2);
    let noise = |power, modulo, window| asking_for(shapes::random(n, 26, 1), power, modulo, window);
    let highest = shapes::with_letter(&"z".repeat(n), n - 1, 'y');
    vec![
        (
            "only the last window matches",
            noise(123_456_789, prime, half..n),
        ),
        (
            "only the first window matches",
            noise(123_456_789, prime, 0..half),
        ),
        (
            "only a middle window matches",
            noise(987_654_321, limit, n / 4..n / 4 + half),
        ),
        (
            "a power with no inverse",
            noise(2 * 499_999_993, limit, half..n),
        ),
        (
            "the highest letters and the greatest numbers",
            asking_for(highest, limit - 3, limit, half..n),
        ),
        ("every window matches", noise(limit, 1, half..n)),
        ("many different windows match", noise(limit, 7, half..n)),
        ("the window is the whole text", noise(limit, prime, 0..n)),
        (
            "a window of one letter",
            asking_for(shapes::one_b(n, n - 1), limit, limit, n - 1..n),
        ),
    ]
}

fn boundaries(n: usize) -> Vec<Named<Input>> {
    let noise = |window| asking_for(shapes::random(n + 20, 26, 1), 131, 999_999_937, window);
    vec![
        ("a window as long as an integer's limit", noise(10..n + 10)),
        (
            "a match that starts at an integer's limit",
            noise(n..n + 10),
        ),
    ]
}
