use crate::spec::prelude::*;
use crate::spec::shapes::palindromes::{self, is_palindrome};

const S: Text = text(1..=1000, ALPHANUMERIC);

pub fn spec() -> Spec<String, String> {
    Spec::new(5, "Longest Palindromic Substring", "最长回文子串", Medium)
        .techniques(&[Technique::Manacher, Technique::TwoPointers])
        .param("s", S)
        .any_answer(|s: &String, longest: &String, answer| {
            answer.len() == longest.len() && is_palindrome(answer) && s.contains(answer)
        })
        .random(|draw| palindromes::draw_text(draw, S))
        .worst_cases(|n| {
            let half = shapes::periodic("Zz9aA0", n / 2);
            let other_case = half.to_lowercase() + &shapes::reversed(&half);
            let mut texts = palindromes::texts(n);
            texts.push(("a palindrome only if case is ignored", other_case));
            texts
        })
        .boundaries(palindromes::boundaries)
        .collisions(Room::letters(S.len.max / 2).mirrored(), |pair| {
            // A method that only tries to beat its record needs one to beat.
            let impostor = palindromes::impostor(pair);
            let mut inputs = palindromes::impostors(pair);
            inputs.push("0".repeat(impostor.len() - 1) + &impostor);
            inputs
        })
}
