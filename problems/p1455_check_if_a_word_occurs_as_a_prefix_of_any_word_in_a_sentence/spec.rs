use crate::spec::prelude::*;

const SENTENCE: Text = text(1..=100, Alphabet(&[(b'a', b'z'), (b' ', b' ')]));
const SEARCH_WORD: Text = text(1..=10, LOWERCASE);

pub fn spec() -> Spec<(String, String), i32> {
    let title = "Check If a Word Occurs As a Prefix of Any Word in a Sentence";
    Spec::new(1455, title, "检查单词是否为句中其他单词的前缀", Easy)
        .techniques(&[Technique::Search])
        .param("sentence", SENTENCE)
        .param("search_word", SEARCH_WORD)
        .guarantee(
            "`sentence` has one space between words, and none at either end",
            |(sentence, _): &(String, String)| !sentence.split(' ').any(str::is_empty),
        )
        .repair(|(sentence, search_word)| (sentence.split_whitespace().join(" "), search_word))
        .random(random)
        .worst_cases(worst_cases)
        .collisions(Room::letters(SEARCH_WORD.len.max), |pair| {
            vec![pair.letters()]
        })
}

fn random(draw: &mut Draw) -> (String, String) {
    let mut sentence = draw.full(text(1..=SENTENCE.len.max, LOWERCASE));
    let mut starts = vec![0];
    let mut space = draw.length(1..=12);
    while space + 1 < sentence.len() {
        sentence.replace_range(space..=space, " ");
        starts.push(space + 1);
        space += 1 + draw.length(1..=12);
    }
    // The search word may start inside a word, or run on into the next.
    let (at_a_word, anywhere) = (draw.pick(&starts), draw.within(0..=sentence.len() - 1));
    let mut piece = sentence[draw.pick(&[at_a_word, at_a_word, anywhere])..].replace(' ', "");
    piece.truncate(draw.length(1..=SEARCH_WORD.len.max));
    (sentence, draw.near(&piece, SEARCH_WORD))
}

fn worst_cases(n: usize) -> Vec<Named<(String, String)>> {
    let m = n / 10;
    let near_misses = (shapes::one_b(m, m - 1) + " ").repeat(8);
    vec![
        (
            "the most words, and only the last fits",
            ("a ".repeat(n / 2 - 1) + "bb", "b".into()),
        ),
        (
            "every word is too short",
            ("a ".repeat(n / 2 - 1) + "aa", "a".repeat(m)),
        ),
        ("one long word", ("a".repeat(n), "a".repeat(m))),
        (
            "every word fails at its last letter",
            (near_misses + "a", "a".repeat(m)),
        ),
    ]
}
