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
        .brute_force(brute_force)
        .brute_force_only_if(|(str1, str2): &(String, String)| {
            // Each `F` adds at most one position with a choice of letters.
            let choices = (candidates(str2).len() as f64).powi(str1.matches('F').count() as i32);
            choices < 20_000.0 || !str1.contains('T')
        })
        .random(random)
        .worst_cases(worst_cases)
        // Two `T` windows overlap by half of `str2`, so its halves must be equal.
        .collisions(Room::letters(STR2.len.max / 2), |pair| {
            let (a, b) = pair.letters();
            vec![(format!("T{}T", "F".repeat(a.len() - 1)), a + &b)]
        })
}

/// The letters worth trying, in order: those of `str2`, and the first that it lacks.
fn candidates(str2: &str) -> Vec<char> {
    let absent = ('a'..='z').find(|&letter| !str2.contains(letter));
    str2.chars().chain(absent).sorted().dedup().collect()
}

fn brute_force(str1: String, str2: String) -> String {
    first_completion("", &str1, &str2, &candidates(&str2)).unwrap_or_default()
}

/// Tries the words that start with `prefix` in dictionary order.
fn first_completion(prefix: &str, str1: &str, str2: &str, letters: &[char]) -> Option<String> {
    let can_hold = |(start, verdict)| {
        let window = &prefix[start..prefix.len().min(start + str2.len())];
        if verdict == 'T' {
            str2.starts_with(window)
        } else {
            window != str2
        }
    };
    if !str1.char_indices().take(prefix.len()).all(can_hold) {
        return None;
    }
    if prefix.len() == str1.len() + str2.len() - 1 {
        return Some(prefix.into());
    }
    let longer = |letter| first_completion(&format!("{prefix}{letter}"), str1, str2, letters);
    letters.iter().find_map(longer)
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
