use crate::spec::prelude::*;

const S: Text = text(1..=10_000, LOWERCASE);

pub fn spec() -> Spec<String, bool> {
    Spec::new(459, "Repeated Substring Pattern", "重复的子字符串", Easy)
        .techniques(&[Technique::Kmp, Technique::Search])
        .param("s", S)
        .random(random)
        .worst_cases(worst_cases)
        .boundaries(boundaries)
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
    // At the limit this is 9,240, and no length has more divisors.
    let composite = (n * 924 / 1000).next_multiple_of(60);
    let is_prime = |len: &usize| (2..=len.isqrt()).all(|divisor| !len.is_multiple_of(divisor));
    let prime = (2..=n).rfind(is_prime).unwrap_or(2);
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

fn boundaries(n: usize) -> Vec<Named<String>> {
    let block = shapes::one_b(n, 0);
    vec![
        (
            "a block and a border at an integer's limit",
            block.repeat(2),
        ),
        (
            "a period at an integer's limit that does not divide the length",
            block.repeat(2) + "b",
        ),
        ("as many copies as an integer's limit", "ab".repeat(n)),
        (
            "a fallback from a border at an integer's limit",
            shapes::one_b(2 * n + 2, n).repeat(2),
        ),
    ]
}
