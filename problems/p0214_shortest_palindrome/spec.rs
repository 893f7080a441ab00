use crate::spec::prelude::*;
use crate::spec::shapes::palindromes::{self, is_palindrome};

const S: Text = text(0..=50_000, LOWERCASE);

pub fn spec() -> Spec<String, String> {
    Spec::new(214, "Shortest Palindrome", "最短回文串", Hard)
        .techniques(&[Technique::Kmp, Technique::Manacher, Technique::RollingHash])
        .param("s", S)
        .brute_force(brute_force)
        .random(|draw| palindromes::draw_text(draw, S))
        .worst_cases(palindromes::texts)
        .collisions(
            Room::letters(S.len.max / 2).mirrored(),
            palindromes::impostors,
        )
}

/// The letters put in front have no choice but to mirror the end of `s`.
fn brute_force(s: String) -> String {
    let mut extended = (0..=s.len()).map(|added| shapes::reversed(&s[s.len() - added..]) + &s);
    extended
        .find(|text| is_palindrome(text))
        .unwrap_or_default()
}
