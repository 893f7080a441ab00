use crate::spec::prelude::*;
use crate::spec::shapes::matches::boundary_searches;

const WORD: Text = text(1..=5000, ALPHANUMERIC);
const MAPPINGS: List<List<Letter>> = list(0..=1000, list(2..=2, letter(ALPHANUMERIC)));

type Input = (String, String, Vec<Vec<char>>);

pub fn spec() -> Spec<Input, bool> {
    Spec::<Input, _>::new(
        2301,
        "Match Substring After Replacement",
        "替换字符后匹配",
        Hard,
    )
    .techniques(&[Technique::ShiftAnd])
    .param("s", WORD)
    .param("sub", WORD)
    .param("mappings", MAPPINGS)
    .guarantee("`sub` is no longer than `s`", |(s, sub, _)| {
        sub.len() <= s.len()
    })
    .guarantee(
        "each item of `mappings` is two different characters",
        |(_, _, mappings)| mappings.iter().all(|mapping| is_mapping(mapping)),
    )
    .repair(repair)
    .random(random)
    .worst_cases(worst_cases)
    .boundaries(boundaries)
}

fn is_mapping(letters: &[char]) -> bool {
    matches!(letters, [old, new] if old != new)
}

fn repair((s, mut sub, mut mappings): Input) -> Input {
    sub.truncate(s.len());
    mappings.retain(|mapping| is_mapping(mapping));
    (s, sub, mappings)
}

/// A piece of `s` with some mappings undone. One may then be lost or turned round.
fn random(draw: &mut Draw) -> Input {
    let s = draw.full(WORD);
    let mut mappings = draw.list(MAPPINGS, |draw| draw.exactly(WORD, 2).chars().collect_vec());
    if draw.chance(0.6) {
        mappings.truncate(draw.within(1..=4));
    }
    let sources = mappings
        .iter()
        .map(|mapping| (mapping[1], mapping[0]))
        .into_group_map();
    let piece = draw.piece_of(&s, WORD);
    let undo = |new| match sources.get(&new) {
        Some(olds) if draw.chance(0.5) => draw.pick(olds),
        _ => new,
    };
    let sub = piece.chars().map(undo).collect();
    match (draw.within(0..=3), mappings.first_mut()) {
        (0, Some(mapping)) => mapping.reverse(),
        (1, Some(mapping)) => mapping.clear(),
        _ => {}
    }
    repair((s, sub, mappings))
}

fn worst_cases(n: usize) -> Vec<Named<Input>> {
    let (m, count) = (n / 2, n / 5);
    let letters = ALPHANUMERIC.letters().into_iter().map(char::from);
    // Every letter from `a` to `q` stands for all but `b` and `z`. The mapping
    // from `a` to `b` comes last or in the middle, where a scan finds it late.
    let pairs = ('a'..='q').cartesian_product(letters.filter(|&new| new != 'b' && new != 'z'));
    let pairs = pairs
        .map(|(old, new)| vec![old, new])
        .filter(|pair| is_mapping(pair));
    let others = pairs.cycle().take(count - 1).collect_vec();
    let needed = [vec!['a', 'b']];
    let last = [&others[..], &needed].concat();
    let midway = [&others[..count / 2], &needed, &others[count / 2..]].concat();
    let repeats = [&vec![vec!['a', 'c']; count - 1][..], &needed].concat();

    let run = "b".repeat(n);
    let ends_in_z = shapes::with_letter(&run, n - 1, 'z');
    let z_at = |position| shapes::with_letter(&"a".repeat(m), position, 'z');
    let varied = |len, seed| shapes::random(len, 17, seed).replace('b', "c");
    vec![
        (
            "every window fails at its last letter",
            (run.clone(), z_at(m - 1), last.clone()),
        ),
        (
            "every window fails at its first letter",
            (run.clone(), z_at(0), last.clone()),
        ),
        (
            "every window fails in its middle",
            (run.clone(), z_at(m / 2), last.clone()),
        ),
        (
            "only the last window fits",
            (ends_in_z.clone(), z_at(m - 1), midway),
        ),
        (
            "one mapping listed many times",
            (run.clone(), "a".repeat(m), repeats),
        ),
        ("no mappings", ("a".repeat(n), z_at(m - 1), Vec::new())),
        (
            "a pattern as long as the text",
            (run, "a".repeat(n), last.clone()),
        ),
        (
            "a pattern of one letter",
            (ends_in_z, "z".into(), last.clone()),
        ),
        (
            "random letters that fit all but once",
            (varied(n, 1), varied(m - 1, 2) + "z", last.clone()),
        ),
        (
            "random letters that fit at the very end",
            (varied(n - 1, 1) + "z", varied(m - 1, 2) + "z", last),
        ),
    ]
}

fn boundaries(n: usize) -> Vec<Named<Input>> {
    let mapping = vec!['a', 'c'];
    let mut cases = vec![
        (
            "a mapping listed a large number of times",
            ("c".into(), "a".into(), vec![mapping.clone(); n]),
        ),
        (
            "a mismatch after many replacements",
            ("c".repeat(n + 1), shapes::one_b(n + 1, n), vec![mapping]),
        ),
    ];
    for (name, (s, sub)) in boundary_searches(n) {
        cases.push((name, (s, sub, Vec::new())));
    }
    cases
}
