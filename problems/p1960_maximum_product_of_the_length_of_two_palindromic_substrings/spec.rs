use crate::spec::prelude::*;
use crate::spec::shapes::palindromes;

const S: Text = text(2..=100_000, LOWERCASE);

pub fn spec() -> Spec<String, i64> {
    let title = "Maximum Product of the Length of Two Palindromic Substrings";
    Spec::new(1960, title, "两个回文子字符串长度的最大乘积", Hard)
        .techniques(&[Technique::Manacher, Technique::RollingHash])
        .param("s", S)
        .random(|draw| palindromes::draw_text(draw, S))
        .worst_cases(palindromes::texts)
        .boundaries(palindromes::boundaries)
        .collisions(Room::letters(S.len.max / 40).mirrored(), |pair| {
            // The first run is a record to beat, and the last is the other factor.
            let impostor = palindromes::impostor(pair);
            let run = |letter: &str| letter.repeat(2 * impostor.len() - 1);
            vec![
                palindromes::padded_impostor(pair, "m") + &run("y"),
                format!("{}{impostor}m{impostor}{}", run("x"), run("y")),
            ]
        })
}
