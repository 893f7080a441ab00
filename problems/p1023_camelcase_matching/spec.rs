use crate::spec::prelude::*;

const WORD: Text = text(1..=100, LETTERS);
const QUERIES: List<Text> = list(1..=100, WORD);

pub fn spec() -> Spec<(Vec<String>, String), Vec<bool>> {
    Spec::new(1023, "Camelcase Matching", "驼峰式匹配", Medium)
        .techniques(&[Technique::Subsequence, Technique::TwoPointers])
        .param("queries", QUERIES)
        .param("pattern", WORD)
        .random(|draw| {
            let pattern = draw.any(WORD);
            (draw.list(QUERIES, |draw| query(draw, &pattern)), pattern)
        })
        .worst_cases(worst_cases)
}

/// The pattern with small letters put in, and often one letter changed or moved.
fn query(draw: &mut Draw, pattern: &str) -> String {
    let mut query = pattern.to_string();
    let room = draw.size().min(WORD.len.max).saturating_sub(query.len());
    let added = draw.length(0..=room);
    for letter in draw.exactly(WORD, added).chars() {
        query.insert(draw.within(0..=query.len()), letter.to_ascii_lowercase());
    }
    if draw.chance(0.2) {
        let moved = query.remove(draw.within(0..=query.len() - 1));
        query.insert(draw.within(0..=query.len()), moved);
    }
    draw.near(&query, WORD)
}

fn worst_cases(n: usize) -> Vec<Named<(Vec<String>, String)>> {
    let run = "a".repeat(n);
    let capitals = shapes::random(n, 26, 1).to_uppercase();
    let marked = |text: &str, letter| {
        (0..n)
            .map(|i| shapes::with_letter(text, i, letter))
            .collect()
    };
    let random = (0..n as u64)
        .map(|seed| shapes::random(n, 2, seed))
        .collect();
    // Letters to take and letters to pass over come in an order that cannot be foreseen.
    let planted = shapes::random(n / 2, 26, 2);
    let around_planted = |seed| {
        let mut query = planted.clone();
        for position in shapes::random_ints(n / 2, 0..=n as i32, seed) {
            query.insert(position as usize % query.len(), 'z');
        }
        query
    };
    let padded = (0..n as u64).map(around_planted).collect();
    vec![
        ("a random pattern with letters put in", (padded, planted)),
        (
            "every query is the pattern",
            (vec![run.clone(); n], run.clone()),
        ),
        (
            "every way fails at the last letter",
            (vec![run.clone(); n], shapes::one_b(n / 2, n / 2 - 1)),
        ),
        (
            "a stray capital at each place",
            (marked(&run, 'Z'), "a".repeat(n / 2)),
        ),
        (
            "a wanted capital at each place",
            (marked(&run, 'Z'), "a".repeat(n / 2) + "Z"),
        ),
        ("capitals only", (marked(&capitals, 'A'), capitals)),
        (
            "random over two letters",
            (random, shapes::random(n / 2, 2, n as u64)),
        ),
    ]
}
