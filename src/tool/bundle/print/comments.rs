//! Fits the library's doc comments to a file that stands alone.

use itertools::Itertools;

use crate::bundle::source::words_of;

const WIDTH: usize = 80;

/// `text` without the examples in its docs, and without the sentences that
/// link to an item which it lacks. The other links become plain names.
pub fn tidy(text: &str) -> String {
    let is_doc = |line: &str| line.trim_start().starts_with("///");
    let is_defined = |name: &str| {
        let keywords = ["fn", "struct", "enum", "const", "trait", "type"];
        let mut words = text
            .lines()
            .filter(|line| !is_doc(line))
            .flat_map(words_of)
            .tuple_windows();
        name == "Self" || words.any(|(keyword, own)| own == name && keywords.contains(&keyword))
    };
    let mut tidied = Vec::new();
    for (is_doc, lines) in &text.lines().chunk_by(|line| is_doc(line)) {
        let lines: Vec<_> = lines.collect();
        if is_doc {
            tidied.extend(tidy_doc(&lines, &is_defined));
        } else {
            tidied.extend(lines.into_iter().map(str::to_owned));
        }
    }
    tidied.join("\n") + "\n"
}

fn tidy_doc(lines: &[&str], is_defined: &dyn Fn(&str) -> bool) -> Vec<String> {
    let prefix = &lines[0][..lines[0].find("///").unwrap_or(0) + "///".len()];
    let mut kept = Vec::new();
    let mut lines = lines.iter().map(|line| &line.trim_start()["///".len()..]);
    while let Some(line) = lines.next() {
        let Some(language) = line.trim().strip_prefix("```") else {
            kept.push(line);
            continue;
        };
        let fenced: Vec<_> = lines
            .by_ref()
            .take_while(|line| line.trim() != "```")
            .collect();
        if language == "text" {
            kept.extend([line].into_iter().chain(fenced).chain([" ```"]));
        }
    }
    let paragraphs = kept
        .split(|line| line.is_empty())
        .map(|lines| tidy_paragraph(lines, WIDTH - prefix.len(), is_defined));
    let text = paragraphs
        .filter(|paragraph| !paragraph.is_empty())
        .join("\n\n");
    text.lines().map(|line| format!("{prefix}{line}")).collect()
}

/// Each of `lines` starts with a space, and so does each line of the result.
fn tidy_paragraph(lines: &[&str], width: usize, is_defined: &dyn Fn(&str) -> bool) -> String {
    let is_dangling = |text: &str| {
        let mut links = text
            .split("[`")
            .skip(1)
            .filter_map(|rest| rest.split_once("`]"));
        links.any(|(link, _)| !words_of(link).all(is_defined))
    };
    let mut text = lines.join("\n");
    if is_dangling(&text) {
        let joined = lines.concat() + " ";
        let clauses =
            joined
                .split_inclusive(". ")
                .filter_map(|sentence| match sentence.split_once("; ") {
                    _ if !is_dangling(sentence) => Some(sentence.to_owned()),
                    Some((clause, _)) if !is_dangling(clause) => Some(format!("{clause}. ")),
                    _ => None,
                });
        text.clear();
        for word in clauses.collect::<String>().split_whitespace() {
            let line = text.rsplit('\n').next().unwrap_or_default();
            text += if line.len() + 1 + word.len() > width {
                "\n "
            } else {
                " "
            };
            text += word;
        }
    }
    let mut pieces = text.split("`](");
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    plain.extend(
        pieces.flat_map(|rest| ["`]", rest.split_once(')').map_or(rest, |(_, after)| after)]),
    );
    let plain = plain.replace("[`", "`").replace("`]", "`");
    plain.replace("<sup>", "^").replace("</sup>", "")
}

#[test]
fn docs_lose_their_examples_and_what_they_say_of_missing_items() {
    let text = "/// Calls [`g`](self::g). Faster than [`h`]. Time O(1); see\n/// also [`Self::h`].\n\
                ///\n/// ```\n/// f();\n///\n/// ```\nfn f() {}\n/// ```text\n/// a  b\n/// ```\nfn g() {}\n";
    let expected =
        "/// Calls `g`. Time O(1).\nfn f() {}\n/// ```text\n/// a  b\n/// ```\nfn g() {}\n";
    assert_eq!(tidy(text), expected);
}
