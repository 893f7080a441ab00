use crate::spec::prelude::*;
use crate::spec::shapes::matches::boundary_searches;

const WORD: Text = text(1..=10_000, LOWERCASE);
const ANY_TEXT: Text = text(0..=WORD.len.max, ASCII);

pub fn spec() -> Spec<(String, String), i32> {
    use Technique::*;

    let title = "Find the Index of the First Occurrence in a String";
    Spec::new(28, title, "找出字符串中第一个匹配项的下标", Easy)
        .formerly("implement-strstr")
        .techniques(&[Kmp, Search, Z, Automaton, RollingHash, ShiftAnd, Sunday])
        .param("haystack", WORD)
        .solve_also_takes(ANY_TEXT)
        .param("needle", WORD)
        .solve_also_takes(ANY_TEXT)
        .random(random)
        .worst_cases(worst_cases)
        .boundaries(boundary_searches)
        .collisions(Room::letters(WORD.len.max), |pair| {
            // The second is rolled into, and has the right first and last letters.
            let (a, b) = pair.letters();
            vec![
                (a.clone(), b.clone()),
                (format!("zx{a}yz"), format!("x{b}y")),
            ]
        })
}

/// Half the haystacks are false starts and then the needle, so that a wrong
/// fallback anywhere in a searcher's table can lose the match.
fn random(draw: &mut Draw) -> (String, String) {
    let text = draw.full(WORD);
    if draw.chance(0.5) {
        let needle = draw.piece_of(&text, WORD);
        return (text, needle);
    }
    let needle = &text[..draw.within(1..=text.len().div_ceil(2))];
    let mut haystack = draw.near(&needle.to_string(), WORD);
    for _ in 0..draw.within(1..=4) {
        let room = text.len() - haystack.len();
        haystack.insert_str(0, &needle[..draw.within(0..=room.min(needle.len() - 1))]);
    }
    (haystack, needle.to_string())
}

/// Short runs let many windows past a test of a few letters, and none of them matches.
fn worst_cases(n: usize) -> Vec<Named<(String, String)>> {
    let runs = shapes::periodic(&shapes::one_b(30, 0), n);
    let mut cases = shapes::searches(n);
    cases.extend([
        (
            "short runs, and a needle that is a longer one",
            (runs.clone(), "a".repeat(100)),
        ),
        (
            "short runs, and a needle of two long ones",
            (runs, shapes::one_b(n / 2, n / 4)),
        ),
        (
            "runs of uneven length, and a needle that is longer",
            (shapes::uneven_runs(n, 50), "a".repeat(n / 10)),
        ),
    ]);
    cases
}
