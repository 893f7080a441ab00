//! Inputs shared by the problems about finding a pattern.

use itertools::Itertools;

use super::{Named, each, one_b};
use crate::spec::Draw;
use crate::spec::alphabet::{Alphabet, LOWERCASE};
use crate::spec::domain::{Text, text};

/// `a-z` and `*`, which stands for any run of letters.
pub const STARRED: Alphabet = Alphabet(&[(b'a', b'z'), (b'*', b'*')]);

/// Texts and patterns for which a searcher goes wrong if it cannot hold the number `n`.
pub fn boundary_searches(n: usize) -> Vec<Named<(String, String)>> {
    let run = one_b(n + 2, n + 1);
    let two_runs = format!("{run}a{run}c");
    let mut searches = vec![
        // While its table is built, the pattern's second run falls back to a border of n.
        (
            "the match rests on a long fallback within the pattern",
            (format!("{run}a{two_runs}"), two_runs),
        ),
        // The first window fails after n + 1 letters, and the match keeps n of them.
        (
            "the match is reached through a long border",
            (one_b(n + 3, n + 2), one_b(n + 2, n + 1)),
        ),
        (
            "a length and a count of mismatches that wrap to 0",
            ("b".repeat(n), "a".repeat(n)),
        ),
    ];
    // A skipping searcher can be quadratic, so it is too slow wherever a shift can pass 15 bits.
    if n <= i16::MAX as usize {
        // One shift of n leads to the match. Sunday makes it for the absent letter
        // and then for `b` in the first two of these, and Horspool in the last two.
        searches.extend([n - 1, n, n + 1].map(|len| {
            let pattern = one_b(len, 0);
            let text = "c".repeat(n) + &pattern;
            ("the match is reached by one long shift", (text, pattern))
        }));
    }
    searches
}

/// `pattern` with exactly `stars` stars: extra ones dropped, missing ones appended.
pub fn with_stars(pattern: &str, stars: usize) -> String {
    let parts = pattern.splitn(stars + 1, '*').pad_using(stars + 1, |_| "");
    parts.map(|part| part.replace('*', "")).join("*")
}

/// A text and a pattern with `stars` stars. Either the pattern is cut from the
/// text, or the text is [`made_of`] each part of the pattern in turn.
pub fn starred_search(
    draw: &mut Draw,
    texts: Text,
    patterns: Text,
    stars: usize,
) -> (String, String) {
    let source = draw.full(texts);
    let pattern = starred_pattern(draw, &source, stars, patterns);
    let parts = pattern
        .split('*')
        .filter(|part| !part.is_empty())
        .collect_vec();
    if parts.is_empty() || draw.chance(0.5) {
        return (source, pattern);
    }
    let share = source.len().div_ceil(parts.len());
    let mut made: String = parts
        .iter()
        .map(|part| made_of(draw, part, share))
        .collect();
    made.truncate(source.len());
    (made, pattern)
}

/// A pattern with `stars` stars whose parts are cut from `source`. They may be
/// empty, touch, overlap by a letter, come in the wrong order or have a flaw.
fn starred_pattern(draw: &mut Draw, source: &str, stars: usize, domain: Text) -> String {
    let longest = source.len().min(domain.len.max - stars).div_ceil(stars + 1);
    let mut end = draw.length(0..=source.len());
    let mut parts = Vec::new();
    for _ in 0..=stars {
        let (later, anywhere) = (
            draw.within(end..=source.len()),
            draw.within(0..=source.len()),
        );
        let start = draw.pick(&[end, end.saturating_sub(1), later, later, anywhere]);
        let (short, any) = (draw.length(0..=longest), draw.within(0..=longest));
        end = source.len().min(start + draw.pick(&[short, any]));
        parts.push(source[start..end].to_string());
    }
    let flawed = draw.within(0..=stars);
    parts[flawed] = draw.near(&parts[flawed], text(0..=longest, LOWERCASE));

    let pattern = parts.join("*");
    with_stars(&pattern[..pattern.len().min(domain.len.max - stars)], stars)
}

/// A string of `len` letters made of copies of `word`: whole ones, cut ones,
/// flawed ones and ones that stutter. Its occurrences of `word` touch, overlap
/// and nearly happen.
pub fn made_of(draw: &mut Draw, word: &str, len: usize) -> String {
    // Cut at one of these, a copy runs on into the next and matches far before it fails.
    let restarts = (1..word.len())
        .filter(|&cut| word[cut..].starts_with(&word[..word.len().min(2)]))
        .collect_vec();
    // A searcher that reports false matches is exposed only where there is no true one.
    let only_near_misses = word.len() > 2 && draw.chance(0.3);
    let mut made = String::new();
    while made.len() < len {
        let cut = draw.within(0..=word.len());
        match draw.within(0..=5) {
            _ if only_near_misses => {
                let again = draw.within(1..=word.len() - 2);
                let stop = draw.within(again + 1..=word.len() - 1);
                made.extend([&word[..stop], &word[again..]]);
            }
            0 => made += &word[..cut],
            1 => made += &word[cut..],
            2 => made += &draw.near(&word.to_string(), text(1..=word.len(), LOWERCASE)),
            3 if !restarts.is_empty() => made += &word[..draw.pick(&restarts)],
            _ => made += word,
        }
    }
    made.truncate(len);
    made
}

/// `text` with its first `by` letters moved to the end.
pub fn rotated(text: &str, by: usize) -> String {
    format!("{}{}", &text[by..], &text[..by])
}

/// A string as long as `source`: a rotation of it, perhaps flawed or shuffled.
pub fn near_rotation(draw: &mut Draw, source: &str, domain: Text) -> String {
    let rotation = rotated(source, draw.length(0..=source.len()));
    if draw.chance(0.8) {
        return draw.near(&rotation, domain);
    }
    let mut letters = rotation.chars().collect_vec();
    draw.shuffle(&mut letters);
    String::from_iter(letters)
}

/// Pairs of `n` letters: each of [`texts`](super::texts) with a rotation of it,
/// and pairs for which every rotation nearly fits.
pub fn rotations(n: usize) -> Vec<Named<(String, String)>> {
    let mut pairs = each(n, |text| (text.clone(), rotated(&text, n / 2)));
    let two_bs = |gap| one_b(gap, 0) + &one_b(n - gap, 0);
    pairs.extend([
        (
            "every rotation fails at its last letter",
            ("a".repeat(n), one_b(n, n - 1)),
        ),
        (
            "every rotation fails at its first letter",
            ("a".repeat(n), one_b(n, 0)),
        ),
        (
            "every rotation fails in its middle",
            ("a".repeat(n), one_b(n, n / 2)),
        ),
        (
            "the same letters, but no rotation",
            (two_bs(1), rotated(&two_bs(2), 3)),
        ),
        (
            "only the last rotation fits",
            (one_b(n, n - 2), one_b(n, n - 1)),
        ),
    ]);
    pairs
}
