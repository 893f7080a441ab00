use crate::spec::prelude::*;

const S: Text = text(1..=500_000, Alphabet(&[(b'0', b'1')]));
const MAX_K: u32 = 20;

pub fn spec() -> Spec<(String, i32), bool> {
    let title = "Check If a String Contains All Binary Codes of Size K";
    let title_zh = "检查一个字符串是否包含所有长度为 K 的二进制子串";
    Spec::new(1461, title, title_zh, Medium)
        .techniques(&[Technique::RollingHash])
        .param("s", S)
        .param("k", int(1..=MAX_K as i64))
        .random(random)
        .worst_cases(worst_cases)
        .boundaries(boundaries)
}

/// A de Bruijn sequence: a text with every code of `k` digits exactly once.
/// After `k` zeros, it takes a one whenever that makes a new code.
fn every_code_once(k: u32) -> String {
    let codes = 1 << k;
    let mut seen = vec![false; codes];
    let mut text = "0".repeat(k as usize);
    let mut code = 0;
    for _ in 1..codes {
        let shifted = code * 2 % codes;
        code = shifted + usize::from(!seen[shifted + 1]);
        seen[code] = true;
        text.push(if code == shifted { '0' } else { '1' });
    }
    text
}

/// The longest codes of which `n` digits can hold all.
fn longest_code(n: usize) -> u32 {
    let fits = |&k: &u32| (1 << k) + k as usize - 1 <= n;
    (1..=MAX_K).rfind(fits).unwrap_or(1)
}

fn random(draw: &mut Draw) -> (String, i32) {
    let s = draw.full(S);
    let k = draw.within(1..=longest_code(s.len()) as usize);
    match draw.within(0..=4) {
        0 => (s, draw.int(1..=MAX_K.into()) as i32),
        1 => (s, k as i32),
        _ => {
            // Read as a cycle from any point, the sequence still has each code once.
            let cycle = every_code_once(k as u32)[..1 << k].repeat(3);
            let start = draw.within(0..=(1 << k) - 1);
            let tight = cycle[start..start + (1 << k) + k - 1].to_string();
            (draw.near(&tight, S), k as i32)
        }
    }
}

/// A hash that confuses any two codes fails on the texts that hold them all, so
/// no collision needs planting.
fn worst_cases(n: usize) -> Vec<Named<(String, i32)>> {
    let k = longest_code(n);
    let all = every_code_once(k);
    let noise = shapes::random(n, 2, 1).replace('a', "0").replace('b', "1");
    let ones = "1".repeat(k as usize);
    let no_ones = all.replace(&ones, &ones[1..]);
    let cases = [
        ("every code exactly once", all.clone(), k),
        (
            "every code, after a long run of zeros",
            "0".repeat(n - all.len()) + &all,
            k,
        ),
        (
            "every code, after zeros and ones in turn",
            shapes::periodic("01", n - all.len()) + &all,
            k,
        ),
        (
            "every code but all zeros",
            all[1..].to_string() + &"1".repeat(n - all.len()),
            k,
        ),
        (
            "every code but all ones",
            "0".repeat(n - no_ones.len()) + &no_ones,
            k,
        ),
        (
            "every code but the last",
            "0".repeat(n - all.len()) + &all[..all.len() - 1],
            k,
        ),
        ("random, with short codes", noise.clone(), k - 4),
        ("random, with long codes", noise.clone(), k),
        ("random, with the longest codes", noise, MAX_K),
        ("the only one comes last", "0".repeat(n - 1) + "1", 1),
    ];
    cases.map(|(name, s, k)| (name, (s, k as i32))).into()
}

fn boundaries(n: usize) -> Vec<Named<(String, i32)>> {
    // The shortest codes of which there are at least `n`.
    let k = n.next_power_of_two().ilog2();
    let all = every_code_once(k);
    vec![
        (
            "a code's count at an integer's limit",
            ("0".repeat(n) + "1", 1),
        ),
        (
            "all but one code, of as many as an integer holds",
            (all[1..].to_string() + "1", k as i32),
        ),
        (
            "every code, of as many as an integer holds",
            (all, k as i32),
        ),
    ]
}
