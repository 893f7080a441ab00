//! Inputs shared by the problems about palindromes.

use super::{Named, one_b, periodic, random, reversed, with_letter};
use crate::spec::domain::Text;
use crate::spec::{Draw, Pair};

/// Whether `text` equals its reversal.
pub fn is_palindrome(text: &str) -> bool {
    text.bytes().eq(text.bytes().rev())
}

/// `half`, then `centre`, then `half` backwards.
pub fn mirrored(half: &str, centre: &str) -> String {
    format!("{half}{centre}{}", reversed(half))
}

/// [`super::texts`], and strings of `n` letters with long palindromes or near misses.
pub fn texts(n: usize) -> Vec<Named<String>> {
    let half = random(n / 2, 26, 4);
    let odd = mirrored(&half[1..], "z");
    let ruler = (1..=n).map(|i| char::from(b'a' + i.trailing_zeros() as u8));
    let mut texts = super::texts(n);
    texts.extend([
        ("one even palindrome", mirrored(&half, "")),
        ("an odd palindrome, then a letter", format!("{odd}y")),
        ("a letter, then an odd palindrome", format!("y{odd}")),
        (
            "a palindrome but for its two middle letters",
            with_letter(&one_b(n, n / 2), n / 2 - 1, 'c'),
        ),
        (
            "one letter, with another a third of the way in",
            one_b(n, n / 3),
        ),
        (
            "two letters in turn after a false start",
            format!("a{}", periodic("ab", n - 1)),
        ),
        ("palindromes nested in palindromes", ruler.collect()),
        ("no palindrome of two letters or more", periodic("abc", n)),
    ]);
    texts
}

/// Strings in which the palindrome that matters has a length, a radius or a
/// position of exactly `n`.
pub fn boundaries(n: usize) -> Vec<Named<String>> {
    let plain = periodic("abc", n);
    vec![
        (
            "a palindrome as long as an integer's limit",
            "a".repeat(n) + "bcb",
        ),
        (
            "an even radius at an integer's limit",
            mirrored(&plain, "") + "xyx",
        ),
        (
            "an odd radius at an integer's limit",
            mirrored(&plain, "z") + "xyx",
        ),
        (
            "a palindrome that starts at an integer's limit",
            format!("{plain}xyzyx"),
        ),
        (
            "a palindrome that is an integer's limit from the end",
            format!("xyzyx{plain}"),
        ),
    ]
}

/// A text of [`Draw::size`]. Half the time it is grown by reflecting its own
/// end, so that its palindromes nest, overlap and touch.
pub fn draw_text(draw: &mut Draw, domain: Text) -> String {
    let plain = draw.full(domain);
    if draw.chance(0.5) {
        return plain;
    }
    let mut text = String::new();
    while text.len() < plain.len() {
        let fresh = draw.within(0..=2);
        text += &draw.exactly(domain, fresh);
        // Leaving the last letter out of the reflection makes it a centre.
        let end = text.len().saturating_sub(draw.within(0..=1));
        let start = draw.length(0..=end);
        text += &reversed(&text[start..end]);
    }
    text.truncate(plain.len());
    draw.near(&text, domain)
}

/// The shortest string that a mirrored pair passes off as a palindrome.
pub fn impostor(pair: &Pair) -> String {
    let (a, b) = pair.letters();
    a + &reversed(&b)
}

/// Two copies of the [`impostor`] around `centre`, which pass for a palindrome
/// whether they are compared whole or half against half. Real mirrored margins
/// make a binary search on the radius land outside them.
pub fn padded_impostor(pair: &Pair, centre: &str) -> String {
    let impostor = impostor(pair);
    let margin = random(impostor.len() + 2, 26, 5);
    mirrored(&margin, &format!("{impostor}{centre}{impostor}"))
}

/// An impostor for each way to test a palindrome by hash.
pub fn impostors(pair: &Pair) -> Vec<String> {
    vec![
        impostor(pair),
        padded_impostor(pair, ""),
        padded_impostor(pair, "m"),
    ]
}
