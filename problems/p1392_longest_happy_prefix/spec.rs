use crate::spec::prelude::*;

const S: Text = text(1..=100_000, LOWERCASE);

pub fn spec() -> Spec<String, String> {
    Spec::new(1392, "Longest Happy Prefix", "最长快乐前缀", Hard)
        .techniques(&[Technique::Kmp, Technique::Search, Technique::RollingHash])
        .param("s", S)
        .brute_force(brute_force)
        .random(|draw| draw.full(S))
        .worst_cases(shapes::texts)
        .collisions(Room::letters(S.len.max / 2), |pair| {
            let (a, b) = pair.letters();
            vec![a + &b]
        })
}

fn brute_force(s: String) -> String {
    let prefixes = (0..s.len()).map(|len| &s[..len]);
    let happy = prefixes.filter(|prefix| s.ends_with(prefix));
    happy
        .max_by_key(|prefix| prefix.len())
        .unwrap_or_default()
        .to_string()
}
