use crate::spec::prelude::*;
use crate::spec::shapes::palindromes;

const S: Text = text(1..=1000, LOWERCASE);

pub fn spec() -> Spec<String, i32> {
    Spec::new(647, "Palindromic Substrings", "回文子串", Medium)
        .techniques(&[Technique::Manacher, Technique::TwoPointers])
        .param("s", S)
        .random(|draw| palindromes::draw_text(draw, S))
        .worst_cases(palindromes::texts)
        .boundaries(palindromes::boundaries)
        .collisions(
            Room::letters(S.len.max / 2).mirrored(),
            palindromes::impostors,
        )
}
