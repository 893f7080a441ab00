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
        .brute_force(|s: String| most_moves(&s))
        .brute_force_only_if(|s| s.len() <= 18)
        .random(|draw| with_squares(draw, S))
        .worst_cases(squares)
        .collisions(Room::letters(S.len.max / 2 - 1), |pair| {
            let (a, b) = pair.letters();
            // A rare first letter leaves no true move that could hide the false one.
            vec![format!("{a}{b}"), format!("z{a}z{b}")]
        })
        .memory("lcp_table", |s| LcpTable::bytes_needed(s.len()))
}

/// Plays every sequence of moves.
fn most_moves(s: &str) -> i32 {
    let splits = (1..s.len()).map(|len| s.split_at(len));
    let allowed = splits.filter(|(deleted, rest)| rest.starts_with(deleted));
    1 + allowed.map(|(_, rest)| most_moves(rest)).max().unwrap_or(0)
}
