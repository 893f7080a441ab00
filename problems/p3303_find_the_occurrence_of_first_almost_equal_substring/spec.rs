use crate::spec::prelude::*;
use crate::spec::shapes::matches::made_of;

const S: Text = text(2..=100_000, LOWERCASE);
const PATTERN: Text = text(1..=100_000, LOWERCASE);

pub fn spec() -> Spec<(String, String), i32> {
    let title = "Find the Occurrence of First Almost Equal Substring";
    Spec::new(3303, title, "第一个几乎相等子字符串的下标", Hard)
        .techniques(&[Technique::Z, Technique::RollingHash])
        .param("s", S)
        .param("pattern", PATTERN)
        .guarantee(
            "`pattern` is shorter than `s`",
            |(s, pattern): &(String, String)| pattern.len() < s.len(),
        )
        .repair(|(s, mut pattern)| {
            pattern.truncate(s.len() - 1);
            (s, pattern)
        })
        .random(random)
        .worst_cases(worst_cases)
        .boundaries(boundaries)
        .collisions(Room::letters(S.len.max / 4), plant)
}

/// A piece of `s` with up to three letters redrawn.
fn random(draw: &mut Draw) -> (String, String) {
    let mut s = draw.full(S);
    let mut pattern = draw.piece_of(&s, text(1..=s.len() - 1, LOWERCASE));
    if draw.chance(0.3) {
        s = made_of(draw, &pattern, s.len());
    }
    for _ in 0..2 {
        pattern = draw.near(&pattern, PATTERN);
    }
    (s, pattern)
}

fn worst_cases(n: usize) -> Vec<Named<(String, String)>> {
    use shapes::{one_b, periodic, with_letter};

    let m = n / 2;
    let flawed = |text: &str, [i, j]: [usize; 2]| with_letter(&with_letter(text, i, 'b'), j, 'b');
    let run = "a".repeat(n);
    let failing_at = |places| (run.clone(), flawed(&run[..m], places));
    let mut cases = shapes::each(n, |s| {
        let pattern = with_letter(&s[m..], m / 3, 'z');
        (s, pattern)
    });
    cases.extend([
        (
            "every window fails at its last two letters",
            failing_at([m - 2, m - 1]),
        ),
        (
            "every window fails at its first two letters",
            failing_at([0, 1]),
        ),
        (
            "every window fails twice in its middle",
            failing_at([m / 2, m / 2 + 1]),
        ),
        ("every window fails at both ends", failing_at([0, m - 1])),
        (
            "only the last window fits",
            (one_b(n, n - 1), flawed(&run[..m], [m - 2, m - 1])),
        ),
        (
            "every other window has the right letters in the wrong order",
            (periodic("ab", n), periodic("ab", m - 2) + "ba"),
        ),
        (
            "the longest pattern",
            (one_b(n, n - 1), flawed(&run[1..], [m, n - 2])),
        ),
    ]);
    cases
}

/// A binary search for the common prefix or suffix steps over the pair only if
/// its first probe reaches past it, so the pair is also padded on either side.
fn plant(pair: &Pair) -> Vec<(String, String)> {
    let (a, b) = pair.letters();
    let padding = shapes::random(2 * a.len(), 26, 1);
    let paddings = [("", ""), ("", &padding[..]), (&padding[..], "")];
    let padded = |(before, after)| {
        (
            format!("{before}{a}{after}z"),
            format!("{before}{b}{after}"),
        )
    };
    paddings.map(padded).into()
}

fn boundaries(n: usize) -> Vec<Named<(String, String)>> {
    let run = "a".repeat(n);
    vec![
        (
            "a window that starts at an integer's limit",
            (format!("{run}bcd"), "bxd".into()),
        ),
        (
            "a common prefix at an integer's limit",
            (format!("zz{run}xc"), format!("{run}bc")),
        ),
        (
            "a common suffix at an integer's limit",
            (format!("zzcx{run}"), format!("cb{run}")),
        ),
        (
            "a pattern that overlaps itself by an integer's limit",
            (format!("aaa{run}bcx"), format!("aa{run}bcd")),
        ),
        (
            "as many wrong letters as an integer's limit",
            (format!("{run}a"), "b".repeat(n)),
        ),
    ]
}
