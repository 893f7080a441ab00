use crate::spec::prelude::*;
use crate::spec::shapes::matches::{near_rotation, rotations};

const WORD: Text = text(2..=500_000, LOWERCASE);
const K: Int = int(1..=1_000_000_000_000_000);

type Input = (String, String, i64);

pub fn spec() -> Spec<Input, i32> {
    use Technique::*;

    Spec::new(2851, "String Transformation", "字符串转换", Hard)
        .techniques(&[Kmp, Search, DynamicProgramming])
        .param("s", WORD)
        .param("t", WORD)
        .param("k", K)
        .guarantee("`s` and `t` have the same length", |(s, t, _): &Input| {
            s.len() == t.len()
        })
        .repair(|(s, t, k)| {
            let n = s.len().min(t.len());
            (s[..n].into(), t[..n].into(), k)
        })
        .brute_force_only_if(|&(_, _, k)| k <= 12)
        .random(random)
        .worst_cases(worst_cases)
        .boundaries(boundaries)
        .collisions(Room::letters(WORD.len.max - 1), |pair| {
            let (a, b) = pair.letters();
            vec![(format!("z{a}"), format!("{b}z"), 1), (a, b, 2)]
        })
}

fn random(draw: &mut Draw) -> Input {
    let mut s = draw.full(WORD);
    if draw.chance(0.3) {
        let copies = draw.length(2..=s.len());
        s = s[..s.len() / copies].repeat(copies);
    }
    let t = if draw.chance(0.2) {
        s.clone()
    } else {
        near_rotation(draw, &s, WORD)
    };
    let most = draw.pick(&[10, K.max]);
    (s, t, draw.int(1..=most))
}

fn worst_cases(n: usize) -> Vec<Named<Input>> {
    // Even and odd in turn; the second has nearly all of its bits set.
    let moves = [K.max, (1 << 49) - 1].into_iter().cycle();
    let mut pairs = rotations(n);
    let blocks = shapes::one_b(n.isqrt(), 0).repeat(n.isqrt());
    pairs.push(("equal strings with a long period", (blocks.clone(), blocks)));
    let with_moves = pairs.into_iter().zip(moves);
    with_moves
        .map(|((name, (s, t)), k)| (name, (s, t, k)))
        .collect()
}

fn boundaries(n: usize) -> Vec<Named<Input>> {
    use shapes::one_b;

    vec![
        (
            "a large number of rotations that fit",
            ("ab".repeat(n), "ba".repeat(n), 1),
        ),
        (
            "the match is reached through a long border",
            (one_b(n + 3, n + 2), one_b(n + 3, n + 1), 1),
        ),
        (
            "a number of moves at an integer's limit",
            ("abc".into(), "bca".into(), n as i64),
        ),
    ]
}
