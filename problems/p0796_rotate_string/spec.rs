use crate::spec::prelude::*;
use crate::spec::shapes::matches::{near_rotation, rotations};

const WORD: Text = text(1..=100, LOWERCASE);

pub fn spec() -> Spec<(String, String), bool> {
    Spec::new(796, "Rotate String", "旋转字符串", Easy)
        .techniques(&[Technique::Kmp, Technique::Search])
        .param("s", WORD)
        .param("goal", WORD)
        .random(|draw| {
            let s = draw.full(WORD);
            let goal = if draw.chance(0.8) {
                near_rotation(draw, &s, WORD)
            } else {
                draw.piece_of(&s.repeat(2), WORD)
            };
            (s, goal)
        })
        .worst_cases(rotations)
        .collisions(Room::letters(WORD.len.max), |pair| vec![pair.letters()])
}
