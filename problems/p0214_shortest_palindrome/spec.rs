use crate::spec::prelude::*;
use crate::spec::shapes::palindromes;

const S: Text = text(0..=50_000, LOWERCASE);

pub fn spec() -> Spec<String, String> {
    Spec::new(214, "Shortest Palindrome", "最短回文串", Hard)
        .techniques(&[Technique::Kmp, Technique::Manacher, Technique::RollingHash])
        .param("s", S)
        .random(|draw| palindromes::draw_text(draw, S))
        .worst_cases(worst_cases)
        .boundaries(palindromes::boundaries)
        .collisions(
            Room::letters(S.len.max / 2).mirrored(),
            palindromes::impostors,
        )
}

fn worst_cases(n: usize) -> Vec<Named<String>> {
    let short_runs = shapes::periodic(&shapes::one_b(30, 0), n - n / 50);
    let mut texts = palindromes::texts(n);
    texts.push((
        "a long run, then short ones",
        "a".repeat(n / 50) + &short_runs,
    ));
    texts.push(("runs of uneven length", shapes::uneven_runs(n, 8)));
    texts
}
