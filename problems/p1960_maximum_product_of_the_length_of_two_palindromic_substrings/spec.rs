use crate::spec::prelude::*;
use crate::spec::shapes::palindromes::{self, is_palindrome};

const S: Text = text(2..=100_000, LOWERCASE);

pub fn spec() -> Spec<String, i64> {
    let title = "Maximum Product of the Length of Two Palindromic Substrings";
    Spec::new(1960, title, "两个回文子字符串长度的最大乘积", Hard)
        .techniques(&[Technique::Manacher])
        .param("s", S)
        .brute_force(brute_force)
        .random(|draw| palindromes::draw_text(draw, S))
        .worst_cases(palindromes::texts)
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

fn brute_force(s: String) -> i64 {
    let ranges = (0..=s.len())
        .tuple_combinations()
        .map(|(start, end)| start..end);
    let odd = ranges.filter(|range| range.len() % 2 == 1 && is_palindrome(&s[range.clone()]));
    let pairs = odd.collect_vec().into_iter().tuple_combinations();
    let disjoint = pairs.filter(|(left, right)| left.end <= right.start);
    disjoint
        .map(|(left, right)| (left.len() * right.len()) as i64)
        .max()
        .unwrap_or(0)
}
