use crate::spec::prelude::*;
use crate::spec::shapes::matches::made_of;

const STR1: Text = text(1..=10_000, Alphabet(&[(b'T', b'T'), (b'F', b'F')]));
const STR2: Text = text(1..=500, LOWERCASE);

pub fn spec() -> Spec<(String, String), String> {
    let title = "Lexicographically Smallest Generated String";
    Spec::new(3474, title, "字典序最小的生成字符串", Hard)
        .techniques(&[Technique::Automaton, Technique::Greedy])
        .param("str1", STR1)
        .param("str2", STR2)
        .brute_force_only_if(|(str1, str2): &(String, String)| {
            // Each `F` adds at most one position with a choice of letters.
            let letters = str2.chars().unique().count() + 1;
            let choices = (letters as f64).powi(str1.matches('F').count() as i32);
            choices < 20_000.0 || !str1.contains('T')
        })
        .random(random)
        .worst_cases(worst_cases)
        .boundaries(boundaries)
        // Two `T` windows overlap by half of `str2`, so its halves must be equal.
        .collisions(Room::letters(STR2.len.max / 2), |pair| {
            let (a, b) = pair.letters();
            vec![(format!("T{}T", "F".repeat(a.len() - 1)), a + &b)]
        })
}

/// Mostly the verdicts of a real word, so that an answer exists, or nearly does.
fn random(draw: &mut Draw) -> (String, String) {
    let mut str1 = draw.full(STR1);
    let mut str2 = draw.any(STR2);
    // Only a pattern with an `a` at one end can match where letters are free.
    if draw.chance(0.4) {
        let run = draw.length(1..=str2.len());
        let start = draw.pick(&[0, str2.len() - run]);
        str2.replace_range(start..start + run, &"a".repeat(run));
    }
    if draw.chance(0.85) {
        let source = str2.clone() + &"z".repeat(draw.length(0..=str2.len()));
        let word = made_of(draw, &source, str1.len() + str2.len() - 1);
        let verdict = |start| {
            if word[start..].starts_with(&str2) {
                'T'
            } else {
                'F'
            }
        };
        str1 = draw.near(&(0..str1.len()).map(verdict).collect(), STR1);
    }
    (str1, str2)
}

fn worst_cases(n: usize) -> Vec<Named<(String, String)>> {
    use shapes::{one_b, periodic};

    let m = n / 20;
    let every = |step: usize| periodic(&format!("T{}", "F".repeat(step - 1)), n);
    let ending = |end: &str| "F".repeat(n - end.len()) + end;
    let run = "a".repeat(m);
    vec![
        ("every window matches", (every(1), run.clone())),
        ("no window may match a run", (ending(""), run.clone())),
        ("no window may match one letter", (ending(""), "a".into())),
        (
            "every window differs only at its end",
            (ending(""), one_b(m, m - 1)),
        ),
        ("every other window matches", (every(2), periodic("ab", m))),
        ("true windows that touch", (every(m), shapes::fibonacci(m))),
        (
            "one free letter between true windows",
            (every(m + 1), run.clone()),
        ),
        (
            "long gaps between true windows",
            (every(3 * m), one_b(m, m / 2)),
        ),
        (
            "a true window after many free letters",
            (ending("T"), run.clone()),
        ),
        (
            "true windows that disagree at the very end",
            (ending("TT"), one_b(m, m - 1)),
        ),
        (
            "a false window fixed to match at the very end",
            (ending("TFT"), run),
        ),
        ("a random pattern", (every(m + 7), shapes::random(m, 26, 1))),
    ]
}

fn boundaries(n: usize) -> Vec<Named<(String, String)>> {
    let falses = |count: usize| "F".repeat(count);
    let run = |len: usize| "a".repeat(len);
    vec![
        (
            "a pattern as long as an integer's limit",
            (falses(n + 2), run(n)),
        ),
        (
            "true windows that overlap by an integer's limit",
            ("TT".into(), run(n + 1)),
        ),
        (
            "true windows an integer's limit apart",
            (format!("T{}T", falses(n - 1)), shapes::one_b(n, 0) + "ba"),
        ),
        (
            "a free letter an integer's limit before a window's end",
            ("FT".into(), run(n + 1)),
        ),
    ]
}
