use crate::spec::prelude::*;
use crate::spec::shapes::palindromes::{self, is_palindrome};

const S: Text = text(1..=1000, LOWERCASE);

pub fn spec() -> Spec<String, i32> {
    Spec::new(647, "Palindromic Substrings", "回文子串", Medium)
        .techniques(&[Technique::Manacher, Technique::TwoPointers])
        .param("s", S)
        .brute_force(brute_force)
        .random(|draw| palindromes::draw_text(draw, S))
        .worst_cases(palindromes::texts)
        .collisions(
            Room::letters(S.len.max / 2).mirrored(),
            palindromes::impostors,
        )
}

fn brute_force(s: String) -> i32 {
    let ranges = (0..=s.len()).tuple_combinations();
    ranges
        .filter(|&(start, end)| is_palindrome(&s[start..end]))
        .count() as i32
}
