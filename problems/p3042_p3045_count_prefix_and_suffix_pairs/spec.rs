use crate::spec::prelude::*;
use crate::spec::shapes::repeats::{different_words, up_to_total};

const FEW: List<Text> = list(1..=50, text(1..=10, LOWERCASE));
const MANY: List<Text> = list(1..=100_000, text(1..=100_000, LOWERCASE)).total(500_000);

const ENTRY_POINT_OF_3042: &str = "\
impl Solution {
    pub fn count_prefix_suffix_pairs(words: Vec<String>) -> i32 {
        count_pairs(&words) as i32
    }
}";

pub fn spec() -> [Spec<Vec<String>, i64>; 2] {
    let first = Spec::new(
        3042,
        "Count Prefix and Suffix Pairs I",
        "统计前后缀下标对 I",
        Easy,
    );
    let second = Spec::new(
        3045,
        "Count Prefix and Suffix Pairs II",
        "统计前后缀下标对 II",
        Hard,
    );
    [
        twin(first.returns_i32(ENTRY_POINT_OF_3042), FEW)
            .worst_cases(|count| worst_cases(count, count / 5, count * count / 5)),
        twin(second, MANY).worst_cases(|total| worst_cases(total / 5, total / 5, total)),
    ]
}

fn twin(spec: Spec<Vec<String>, i64>, words: List<Text>) -> Spec<Vec<String>, i64> {
    spec.techniques(&[Technique::Trie, Technique::Z])
        .param("words", words)
        .random(move |draw| random(draw, words))
        .boundaries(boundaries)
        .collisions(Room::letters(words.item.len.max), |pair| {
            let (a, b) = pair.letters();
            // Whole words compared by hash, then only suffixes, then only prefixes.
            vec![
                vec![a.clone(), b.clone()],
                vec![a.clone(), format!("{a}{b}")],
                vec![a.clone(), format!("{b}{a}")],
            ]
        })
}

/// Prefixes and suffixes of one text, some of them written at both ends of a word.
fn random(draw: &mut Draw, words: List<Text>) -> Vec<String> {
    let source = draw.full(words.item);
    let longest = draw.length(1..=source.len());
    draw.list(words, |draw| {
        let len = draw.length(1..=longest);
        let prefix = &source[..len];
        let mut word = match draw.within(0..=4) {
            0 => source[source.len() - len..].to_string(),
            1 => format!("{prefix}{}", &source[..draw.length(1..=len)]),
            2 => draw.near(&prefix.to_string(), words.item),
            _ => prefix.to_string(),
        };
        word.truncate(words.item.len.max);
        word
    })
}

/// Lists of at most `count` words, `longest` letters in a word and `total` in all.
fn worst_cases(count: usize, longest: usize, total: usize) -> Vec<Named<Vec<String>>> {
    let fill = |word: &dyn Fn(usize) -> String| up_to_total((0..count).map(word), total);
    let run = |len: usize| "a".repeat(len.min(longest));
    let short = total / count;
    let mut different = different_words(total);
    different.truncate(count);
    vec![
        ("the most pairs", fill(&|_| run(short))),
        ("the longest words, all one letter", fill(&|_| run(longest))),
        (
            "long runs, each a letter longer",
            fill(&|i| run(longest - 4 + i)),
        ),
        (
            "long runs with another letter in the middle",
            fill(&|i| shapes::one_b(longest, longest / 2 + i % 2)),
        ),
        (
            "the longest words, two letters in turn",
            fill(&|_| shapes::periodic("ab", longest)),
        ),
        (
            "the longest Fibonacci words",
            fill(&|_| shapes::fibonacci(longest)),
        ),
        ("runs of every length", fill(&|i| run(i + 1))),
        (
            "many single letters, then long runs",
            fill(&|i| run(if i + 4 < count { 1 } else { longest })),
        ),
        ("the shortest different words", different),
        (
            "short random words",
            fill(&|i| shapes::random(short, 26, i as u64)),
        ),
        (
            "short random words over two letters",
            fill(&|i| shapes::random(1 + i % short, 2, i as u64)),
        ),
        (
            "short random words over eight letters",
            fill(&|i| shapes::random(short, 8, i as u64)),
        ),
        (
            "long random words",
            fill(&|i| shapes::random(longest, 26, i as u64)),
        ),
    ]
}

fn boundaries(n: usize) -> Vec<Named<Vec<String>>> {
    let run = |len: usize| "a".repeat(len);
    let word = shapes::random(n, 25, 1);
    vec![
        (
            "a word's count at an integer's limit",
            [vec![run(1); n], vec![run(2)]].concat(),
        ),
        ("a border at an integer's limit", vec![run(n), run(n + 1)]),
        (
            "a suffix that starts at an integer's limit",
            vec!["z".into(), format!("z{}z", &word[1..])],
        ),
        (
            "words that first differ at an integer's limit",
            ["y", "z", "z"]
                .map(|middle| format!("{word}{middle}{word}"))
                .into(),
        ),
    ]
}
