//! Strings with the structure that string algorithms find hardest.

pub mod matches;
pub mod palindromes;
pub mod repeats;

use fastrand::Rng;

/// An input with a few words on what it is.
pub type Named<T> = (&'static str, T);

/// The usual suspects, each `n` letters long: highly periodic strings, strings
/// that differ from those in one place, and random ones.
pub fn texts(n: usize) -> Vec<Named<String>> {
    let half = random(n / 2, 26, 3);
    vec![
        ("one letter repeated", "a".repeat(n)),
        ("one letter, then another at the end", one_b(n, n - 1)),
        ("one letter, with another at the start", one_b(n, 0)),
        ("one letter, with another in the middle", one_b(n, n / 2)),
        ("two letters in turn", periodic("ab", n)),
        (
            "a short period with one defect",
            with_letter(&periodic("abcab", n), n * 2 / 3, 'z'),
        ),
        ("a Fibonacci word", fibonacci(n)),
        ("a Thue-Morse word", thue_morse(n)),
        ("random over two letters", random(n, 2, 1)),
        ("random over all letters", random(n, 26, 2)),
        ("a random string twice", periodic(&half, n)),
    ]
}

/// An input made from each of [`texts`].
pub fn each<T>(n: usize, mut input: impl FnMut(String) -> T) -> Vec<Named<T>> {
    texts(n)
        .into_iter()
        .map(|(name, text)| (name, input(text)))
        .collect()
}

/// A text of `n` letters and a pattern for it: the second half of each of
/// [`texts`], and patterns that nearly match everywhere.
pub fn searches(n: usize) -> Vec<Named<(String, String)>> {
    let m = n / 2;
    let mut searches = each(n, |text| (text.clone(), text[n - m..].to_string()));
    let near_misses = [
        ("every window fails at its last letter", one_b(m, m - 1)),
        ("every window fails at its first letter", one_b(m, 0)),
        ("every window fails in its middle", one_b(m, m / 2)),
        ("a pattern as long as the text", "a".repeat(n)),
        ("a pattern of one letter that is everywhere", "a".into()),
    ];
    searches.extend(near_misses.map(|(name, pattern)| (name, ("a".repeat(n), pattern))));
    searches.push((
        "runs one letter shorter than the pattern",
        (periodic(&one_b(m, m - 1), n), "a".repeat(m)),
    ));
    searches
}

/// `n` letters `a`, except for a `b` at `position`.
pub fn one_b(n: usize, position: usize) -> String {
    with_letter(&"a".repeat(n), position, 'b')
}

/// `text` with `letter` in place of the one at `position`.
pub fn with_letter(text: &str, position: usize, letter: char) -> String {
    format!("{}{letter}{}", &text[..position], &text[position + 1..])
}

/// The first `n` letters of `period` repeated.
pub fn periodic(period: &str, n: usize) -> String {
    let mut text = period.repeat(n.div_ceil(period.len().max(1)));
    text.truncate(n);
    text
}

/// `n` letters: runs of `a` that are `mean` long on average, each ended by a `b`.
/// A processor cannot guess where a run ends, so its guesses at branches fail.
pub fn uneven_runs(n: usize, mean: usize) -> String {
    let mut rng = Rng::with_seed(8);
    let letter = |_| if rng.usize(..=mean) == 0 { 'b' } else { 'a' };
    (0..n).map(letter).collect()
}

/// The first `n` letters of `abaababaabaab...`, which has the most borders and
/// squares of different periods.
pub fn fibonacci(n: usize) -> String {
    let (mut previous, mut word) = ("a".to_string(), "ab".to_string());
    while word.len() < n {
        (previous, word) = (word.clone(), word + &previous);
    }
    word.truncate(n);
    word
}

/// The first `n` letters of `abbabaabbaababba...`, whose blocks collide under
/// every polynomial hash modulo a power of two.
pub fn thue_morse(n: usize) -> String {
    let (mut word, mut opposite) = ("a".to_string(), "b".to_string());
    while word.len() < n {
        (word, opposite) = (word.clone() + &opposite, opposite + &word);
    }
    word.truncate(n);
    word
}

/// `n` letters drawn from the first `letters` of `a-z`. One seed gives one string.
pub fn random(n: usize, letters: u8, seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    (0..n)
        .map(|_| char::from(b'a' + rng.u8(..letters)))
        .collect()
}

/// `n` integers drawn from `values`. One seed gives one list.
pub fn random_ints(n: usize, values: std::ops::RangeInclusive<i32>, seed: u64) -> Vec<i32> {
    let mut rng = Rng::with_seed(seed);
    (0..n).map(|_| rng.i32(values.clone())).collect()
}

/// `text` backwards.
pub fn reversed(text: &str) -> String {
    text.chars().rev().collect()
}

/// `text` as integers, with `a` as `first`, `b` as `first + 1` and so on.
pub fn numbers(text: &str, first: i32) -> Vec<i32> {
    text.bytes()
        .map(|letter| first + i32::from(letter - b'a'))
        .collect()
}
