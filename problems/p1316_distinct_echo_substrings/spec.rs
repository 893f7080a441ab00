use crate::spec::prelude::*;
use crate::spec::shapes::repeats::{squares, with_squares};

const TEXT: Text = text(1..=2000, LOWERCASE);

pub fn spec() -> Spec<String, i32> {
    use Technique::*;

    Spec::new(1316, "Distinct Echo Substrings", "不同的循环子字符串", Hard)
        .techniques(&[Runs, SuffixAutomaton, LcpTable, RollingHash])
        .param("text", TEXT)
        .random(|draw| with_squares(draw, TEXT))
        .worst_cases(squares)
        .boundaries(boundaries)
        .collisions(Room::letters(TEXT.len.max / 2), |pair| {
            let (a, b) = pair.letters();
            // Halves compared by hash, and echoes told apart by hash.
            vec![format!("{a}{b}"), format!("{a}{a}{b}{b}")]
        })
}

fn boundaries(n: usize) -> Vec<Named<String>> {
    let block = "z".to_string() + &shapes::random(n - 1, 24, 1);
    vec![
        ("a half as long as an integer's limit", block.repeat(2)),
        ("as many echoes as an integer's limit", "a".repeat(2 * n)),
        ("an echo that starts at an integer's limit", block + "yy"),
    ]
}
