use crate::spec::prelude::*;

const S: Text = text(1..=10_000, LOWERCASE);

pub fn spec() -> Spec<String, bool> {
    Spec::new(459, "Repeated Substring Pattern", "重复的子字符串", Easy)
        .techniques(&[Technique::Kmp, Technique::Search])
        .param("s", S)
        .brute_force(|s: String| {
            (2..=s.len()).any(|copies| s[..s.len() / copies].repeat(copies) == s)
        })
        .random(random)
        .worst_cases(worst_cases)
        .collisions(Room::letters(S.len.max / 2), |pair| {
            let (a, b) = pair.letters();
            vec![a + &b]
        })
}

fn random(draw: &mut Draw) -> String {
    let s = draw.full(S);
    if s.len() == 1 || draw.chance(0.3) {
        return s;
    }
    let copies = draw.length(2..=s.len());
    draw.near(&s[..s.len() / copies].repeat(copies), S)
}

fn worst_cases(n: usize) -> Vec<Named<String>> {
    // No length within the limit has more divisors than 9,240, and 9,973 is prime.
    let (composite, prime) = (n / S.len.max * 9240, n - 27);
    let mut cases = shapes::texts(n);
    cases.extend([
        (
            "many divisors, each failing at the end",
            shapes::one_b(composite, composite - 1),
        ),
        ("a prime length", "a".repeat(prime)),
        (
            "two copies of a block that is nearly one letter",
            shapes::one_b(n / 2, n / 2 - 1).repeat(2),
        ),
        (
            "a prime number of long copies",
            shapes::random(n / 97, 2, 1).repeat(97),
        ),
    ]);
    cases
}
