use crate::spec::prelude::*;
use crate::spec::shapes::repeats::{squares, with_squares};

const TEXT: Text = text(1..=2000, LOWERCASE);

pub fn spec() -> Spec<String, i32> {
    use Technique::*;

    Spec::new(1316, "Distinct Echo Substrings", "不同的循环子字符串", Hard)
        .techniques(&[Runs, SuffixAutomaton, LcpTable, RollingHash])
        .param("text", TEXT)
        .brute_force(brute_force)
        .random(|draw| with_squares(draw, TEXT))
        .worst_cases(squares)
        .collisions(Room::letters(TEXT.len.max / 2), |pair| {
            let (a, b) = pair.letters();
            // Halves compared by hash, and echoes told apart by hash.
            vec![format!("{a}{b}"), format!("{a}{a}{b}{b}")]
        })
}

fn brute_force(text: String) -> i32 {
    let ranges = (0..=text.len()).tuple_combinations();
    let pieces = ranges.map(|(start, end)| &text[start..end]);
    let echoes = pieces.filter(|piece| piece[..piece.len() / 2].repeat(2) == *piece);
    echoes.unique().count() as i32
}
