//! Inputs shared by the problems about repeats, common substrings and lists of words.

use itertools::Itertools;

use super::{Named, fibonacci, numbers, one_b, periodic, random, random_ints, texts, thue_morse};
use crate::spec::domain::{List, Text, text};
use crate::spec::{Draw, Pair};

/// The usual [`texts`], and more that are rich in squares: blocks written twice.
pub fn squares(n: usize) -> Vec<Named<String>> {
    let mut nested = String::new();
    for letter in 'a'..='z' {
        if nested.len() < n {
            nested = format!("{letter}{nested}").repeat(2);
        }
    }
    let growing = (1..).flat_map(|len| one_b(len + 1, len).into_bytes());
    let mut cases = texts(n);
    cases.extend([
        ("squares within squares", periodic(&nested, n)),
        (
            "ever longer runs of one letter",
            growing.take(n).map(char::from).collect(),
        ),
        (
            "a long run and another letter, three times",
            periodic(&one_b(n / 3, n / 3 - 1), n),
        ),
        (
            "a long random period",
            periodic(&random(n.isqrt(), 26, 4), n),
        ),
    ]);
    cases
}

/// A random text. Half the time it grows from the right by doubling its own
/// prefixes, so that squares start together and overlap.
pub fn with_squares(draw: &mut Draw, domain: Text) -> String {
    let plain = draw.full(domain);
    if draw.chance(0.5) {
        return plain;
    }
    let n = plain.len();
    let mut text = plain[..draw.length(1..=n.div_ceil(3))].to_string();
    while text.len() < n {
        let len = draw.length(1..=text.len().min(n - text.len()));
        text = format!("{}{text}", &text[..len]);
    }
    draw.near(&text, domain)
}

/// Pairs of sequences to search for a common piece, each with `n` items from
/// `0..symbols`.
pub fn sequence_pairs(n: usize, symbols: i32) -> Vec<Named<(Vec<i32>, Vec<i32>)>> {
    let spelled = |a: String, b: String| (numbers(&a, 0), numbers(&b, 0));
    let noise = |len, seed| random_ints(len, 0..=symbols - 1, seed);
    let medium = |seed| random_ints(n, 0..=(n.isqrt() as i32 / 2).min(symbols - 1), seed);
    let rising: Vec<i32> = (0..symbols).cycle().take(n).collect();
    let falling = rising.iter().rev().copied().collect();
    let with_hub = |seed| noise(n, seed).into_iter().flat_map(|x| [0, x]).take(n);
    let morse = numbers(&thue_morse(n), 0);
    let complement = morse.iter().map(|bit| 1 - bit).collect();
    let shared = noise(n / 2 - 1, 1);
    let rest = n - shared.len();
    vec![
        ("one value throughout", (vec![0; n], vec![0; n])),
        (
            "one value, with another in the middle of one side",
            spelled("a".repeat(n), one_b(n, n / 2)),
        ),
        (
            "one value, with another at opposite ends",
            spelled(one_b(n, 0), one_b(n, n - 1)),
        ),
        (
            "runs of one value, of two different lengths",
            spelled(periodic(&one_b(n / 3, 0), n), periodic(&one_b(n / 4, 0), n)),
        ),
        (
            "a Fibonacci word and a later part of it",
            spelled(fibonacci(n), fibonacci(n + n / 3).split_off(n / 3)),
        ),
        ("a Thue-Morse word and its complement", (morse, complement)),
        (
            "random over two values",
            spelled(random(n, 2, 1), random(n, 2, 2)),
        ),
        (
            "random over four values",
            spelled(random(n, 4, 3), random(n, 4, 4)),
        ),
        (
            "random, with most pairs of values present",
            (medium(9), medium(10)),
        ),
        ("random over all values", (noise(n, 2), noise(n, 3))),
        (
            "a random half that ends one side and starts the other",
            (
                [noise(rest, 4), shared.clone()].concat(),
                [shared, noise(rest, 5)].concat(),
            ),
        ),
        ("one random sequence twice", (noise(n, 6), noise(n, 6))),
        ("rising and falling", (rising, falling)),
        (
            "one value with every other as its neighbour",
            (with_hub(7).collect(), with_hub(8).collect()),
        ),
    ]
}

/// Pairs of sequences, of items from `0..=100`, whose longest common piece has `n`
/// items or starts at position `n`.
pub fn sequence_boundaries(n: usize) -> Vec<Named<(Vec<i32>, Vec<i32>)>> {
    let noise = |len, seed| random_ints(len, 0..=96, seed);
    let framed = |piece: &[i32], before, after| [&[before], piece, &[after]].concat();
    let (long, short) = (noise(n, 1), noise(20, 2));
    let late = [noise(n - 1, 3), framed(&short, 97, 98)].concat();
    let early = framed(&short, 99, 100);
    vec![
        (
            "a common piece as long as an integer's limit",
            (framed(&long, 97, 98), framed(&long, 99, 100)),
        ),
        (
            "runs as long as an integer's limit",
            (vec![0; n], vec![0; n]),
        ),
        (
            "a common piece that starts late on the first side",
            (late.clone(), early.clone()),
        ),
        (
            "a common piece that starts late on the second side",
            (early, late),
        ),
    ]
}

/// `pair` with the same symbols from `0..=25` before both sequences, which
/// doubles their length.
///
/// Then every length seems to match, the short ones within the padding and the
/// long ones by collision, so a binary search cannot step over the fault.
pub fn padded(pair: &Pair) -> Pair {
    let padding = random_ints(pair.a.len(), 0..=25, 1392);
    Pair {
        a: [&padding[..], &pair.a].concat(),
        b: [&padding[..], &pair.b].concat(),
    }
}

/// A padded pair on two sides. In the first case they only seem to be equal. In
/// the others they do share a piece, which a table that keeps one position per
/// hash loses to the piece that collides with it.
///
/// A side is up to four times as long as the pair, plus two.
pub fn colliding_sides(pair: &Pair) -> Vec<(Vec<i32>, Vec<i32>)> {
    let Pair { a, b } = padded(pair);
    let both = [&a[..], &[26, 27], &b].concat();
    vec![
        (a.clone(), b.clone()),
        (both.clone(), a.clone()),
        (both.clone(), b.clone()),
        (a, both.clone()),
        (b, both),
    ]
}

/// The first of `words`, as many as have at most `total` letters in all.
pub fn up_to_total(words: impl Iterator<Item = String>, total: usize) -> Vec<String> {
    let mut letters = 0;
    let fitting = words.take_while(|word| {
        letters += word.len();
        letters <= total
    });
    fitting.collect()
}

/// As many different words as `total` letters can make.
pub fn different_words(total: usize) -> Vec<String> {
    let of_length = |len| itertools::repeat_n('a'..='z', len).multi_cartesian_product();
    up_to_total((1..).flat_map(of_length).map(String::from_iter), total)
}

/// Random words that overlap each other, and a target that they spell or nearly
/// spell. `used` says how many letters of a word go into the target. No word is
/// longer than the target.
pub fn dictionary(
    draw: &mut Draw,
    words: List<Text>,
    target: Text,
    used: fn(&mut Draw, &str) -> usize,
) -> (Vec<String>, String) {
    let source = draw.full(target);
    let word = text(1..=draw.length(1..=source.len()), target.alphabet);
    let words = draw.list(words, |draw| draw.piece_of(&source, word));
    if draw.chance(0.3) {
        return (words, source);
    }
    let longest = words.iter().map(String::len).max().unwrap_or(0);
    let mut spelled = String::new();
    loop {
        let next = &words[draw.within(0..=words.len() - 1)];
        let piece = &next[..used(draw, next)];
        if spelled.len() >= longest && spelled.len() + piece.len() > source.len() {
            break;
        }
        spelled += piece;
    }
    spelled.truncate(target.len.max);
    let spelled = draw.near(&spelled, target);
    (words, spelled)
}
