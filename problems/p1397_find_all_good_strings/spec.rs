use crate::spec::prelude::*;
use crate::spec::shapes::matches::made_of;

const BOUND: Text = text(1..=500, LOWERCASE);
const EVIL: Text = text(1..=50, LOWERCASE);

type Input = (i32, String, String, String);

pub fn spec() -> Spec<Input, i32> {
    use Technique::*;

    Spec::new(1397, "Find All Good Strings", "找到所有好字符串", Hard)
        .techniques(&[Automaton, Kmp, DynamicProgramming])
        .param("n", size(1..=500))
        .param("s1", BOUND)
        .param("s2", BOUND)
        .param("evil", EVIL)
        .guarantee(
            "`s1` and `s2` both have length `n`",
            |(n, s1, s2, _): &Input| s1.len() == *n as usize && s2.len() == *n as usize,
        )
        .guarantee(
            "`s1` does not come after `s2` in dictionary order",
            |(_, s1, s2, _)| s1 <= s2,
        )
        .repair(|(_, s1, s2, evil)| between(&s1, &s2, evil))
        .brute_force_only_if(|(_, s1, s2, _)| {
            let shared = s1.len().saturating_sub(3);
            s1[..shared] == s2[..shared]
        })
        .random(random)
        .worst_cases(worst_cases)
        .boundaries(boundaries)
}

/// The input with these bounds, cut to one length and put in order.
fn between(one: &str, other: &str, evil: String) -> Input {
    let n = one.len().min(other.len());
    let (one, other) = (&one[..n], &other[..n]);
    (n as i32, one.min(other).into(), one.max(other).into(), evil)
}

/// Bounds that share a prefix, and are often full of pieces of `evil`.
fn random(draw: &mut Draw) -> Input {
    let evil = draw.any(EVIL);
    let n = draw.size().clamp(1, BOUND.len.max);
    let [one, other] = [(); 2].map(|()| match draw.within(0..=3) {
        0 => made_of(draw, &evil, n),
        1 if evil.len() > 1 => made_of(draw, &evil[..evil.len() - 1], n),
        _ => draw.full(BOUND),
    });
    let longest = draw.pick(&[n.min(3), n]);
    let shared = n - draw.within(0..=longest);
    between(&one, &[&one[..shared], &other[shared..]].concat(), evil)
}

fn worst_cases(n: usize) -> Vec<Named<Input>> {
    let m = n / 10;
    let (first, last) = ("a".repeat(n), "z".repeat(n));
    let (low, high) = (shapes::random(n, 26, 4), shapes::random(n, 26, 5));
    let almost_evil = shapes::periodic(&shapes::one_b(m, m - 1), n);
    let mut cases = shapes::each(m, |evil| between(&first, &last, evil));
    cases.extend([
        ("an evil of one letter", between(&first, &last, "m".into())),
        ("random bounds", between(&low, &high, shapes::fibonacci(m))),
        (
            "random bounds and a short evil",
            between(&low, &high, "aba".into()),
        ),
        ("equal bounds", between(&low, &low, "z".repeat(m))),
        (
            "a bound that keeps nearly matching",
            between(&almost_evil, &last, "a".repeat(m)),
        ),
    ]);
    cases
}

fn boundaries(n: usize) -> Vec<Named<Input>> {
    let shared = shapes::periodic("ab", n);
    vec![
        (
            "a length at an integer's limit",
            between(&"a".repeat(n), &"z".repeat(n), "aab".into()),
        ),
        (
            "bounds that part at an integer's limit",
            between(&format!("{shared}bc"), &format!("{shared}yc"), "abc".into()),
        ),
    ]
}
