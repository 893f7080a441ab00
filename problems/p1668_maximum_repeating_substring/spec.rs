use crate::spec::prelude::*;
use crate::spec::shapes::matches::made_of;

const WORD: Text = text(1..=100, LOWERCASE);

pub fn spec() -> Spec<(String, String), i32> {
    Spec::new(
        1668,
        "Maximum Repeating Substring",
        "最大重复子字符串",
        Easy,
    )
    .techniques(&[Technique::Kmp, Technique::DynamicProgramming])
    .param("sequence", WORD)
    .param("word", WORD)
    .random(|draw| {
        let sequence = draw.full(WORD);
        // Short enough for several copies, and often long enough for nested borders.
        let len = draw.within(1..=sequence.len().div_ceil(4));
        let word = if draw.chance(0.6) {
            draw.exactly(WORD, len)
        } else {
            draw.any(WORD)
        };
        if draw.chance(0.2) {
            return (sequence, word);
        }
        (made_of(draw, &word, sequence.len()), word)
    })
    .worst_cases(shapes::searches)
    .collisions(Room::letters(WORD.len.max), |pair| {
        let (a, b) = pair.letters();
        vec![(a.clone(), b.clone()), (a.clone() + &b, a)]
    })
}
