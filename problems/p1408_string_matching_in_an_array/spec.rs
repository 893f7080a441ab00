use crate::spec::prelude::*;

const WORD: Text = text(1..=30, LOWERCASE);
const WORDS: List<Text> = list(1..=100, WORD);

pub fn spec() -> Spec<Vec<String>, Vec<String>> {
    let title = "String Matching in an Array";
    Spec::<Vec<String>, _>::new(1408, title, "数组中的字符串匹配", Easy)
        .techniques(&[Technique::AhoCorasick, Technique::Search, Technique::Trie])
        .param("words", WORDS)
        .guarantee("no two of `words` are equal", |words| {
            words.iter().all_unique()
        })
        .repair(distinct)
        .any_order()
        .random(|draw| {
            let sources = [draw.full(WORD), draw.any(WORD)];
            distinct(draw.list(WORDS, |draw| {
                let source = draw.pick(&sources);
                if draw.chance(0.2) {
                    source
                } else {
                    draw.piece_of(&source, WORD)
                }
            }))
        })
        .worst_cases(worst_cases)
        .collisions(Room::letters(WORD.len.max - 1), |pair| {
            let (a, b) = pair.letters();
            vec![vec![a, b + "z"]]
        })
}

fn distinct(words: Vec<String>) -> Vec<String> {
    words.into_iter().unique().collect()
}

fn worst_cases(count: usize) -> Vec<Named<Vec<String>>> {
    let len = count * WORD.len.max / WORDS.len.max;
    let noise = |letters| (0..count as u64).map(move |seed| shapes::random(len, letters, seed));
    let one_b = (1..=len)
        .rev()
        .flat_map(|len| (0..len).map(move |at| shapes::one_b(len, at)));
    let hosts = noise(26).take(count / 2);
    vec![
        ("random over all letters", distinct(noise(26).collect())),
        ("random over two letters", distinct(noise(2).collect())),
        (
            "random over two letters, half as long",
            distinct(noise(2).map(|word| word[len / 2..].to_string()).collect()),
        ),
        (
            "one letter, with another in every place",
            one_b.take(count).collect(),
        ),
        (
            "runs of every length",
            (1..=len).map(|len| "z".repeat(len)).collect(),
        ),
        (
            "each word, and itself without its first letter",
            distinct(
                hosts
                    .flat_map(|host| [host[1..].to_string(), host])
                    .collect(),
            ),
        ),
    ]
}
