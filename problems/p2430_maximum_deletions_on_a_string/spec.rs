use crate::spec::prelude::*;
use crate::spec::shapes::repeats::{squares, with_squares};
use needlework::strings::lcp_table::LcpTable;

const S: Text = text(1..=4000, LOWERCASE);

pub fn spec() -> Spec<String, i32> {
    use Technique::{DynamicProgramming, Runs, Z};

    let title = "Maximum Deletions on a String";
    Spec::new(2430, title, "对字母串可执行的最大删除数", Hard)
        .techniques(&[Runs, DynamicProgramming, Technique::LcpTable, Z])
        .param("s", S)
        .random(|draw| with_squares(draw, S))
        .worst_cases(squares)
        .boundaries(boundaries)
        .collisions(Room::letters(S.len.max / 2 - 1), |pair| {
            let (a, b) = pair.letters();
            // A rare first letter leaves no true move that could hide the false one.
            vec![format!("{a}{b}"), format!("z{a}z{b}")]
        })
        .memory("lcp_table", |s| LcpTable::bytes_needed(s.len()))
}

fn boundaries(n: usize) -> Vec<Named<String>> {
    let block = "z".to_string() + &shapes::random(n - 1, 25, 1);
    vec![
        ("the only move erases a long block", block.repeat(2)),
        ("many moves of one letter", "a".repeat(n)),
    ]
}
