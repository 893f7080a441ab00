use crate::spec::prelude::*;
use crate::spec::shapes::palindromes;

const S: Text = text(0..=50_000, LOWERCASE);

pub fn spec() -> Spec<String, String> {
    Spec::new(214, "Shortest Palindrome", "最短回文串", Hard)
        .techniques(&[Technique::Kmp, Technique::Manacher, Technique::RollingHash])
        .param("s", S)
        .random(|draw| palindromes::draw_text(draw, S))
        .worst_cases(palindromes::texts)
        .boundaries(palindromes::boundaries)
        .collisions(
            Room::letters(S.len.max / 2).mirrored(),
            palindromes::impostors,
        )
}
