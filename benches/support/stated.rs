//! Reads the stated complexity out of doc comments, so that it is written once.

use itertools::Itertools;

/// The sentences on cost in the docs of the function `name`, or in the module's
/// own docs if the function has none.
pub fn for_function(source: &str, name: &str) -> String {
    let declaration = format!("pub fn {name}");
    let above = source
        .lines()
        .take_while(|line| !line.trim_start().starts_with(&declaration));
    let above = above
        .map(str::trim_start)
        .filter(|line| !line.starts_with("#["))
        .collect_vec();
    let docs = above
        .rsplit(|line| !line.starts_with("///"))
        .next()
        .unwrap_or_default();
    match on_cost(docs.iter().copied(), "///") {
        stated if stated.is_empty() => for_module(source),
        stated => stated,
    }
}

/// The sentences on cost in the docs at the top of a file.
pub fn for_module(source: &str) -> String {
    on_cost(source.lines(), "//!")
}

/// Costs come after the idea, so the last paragraph that names one is taken.
fn on_cost<'a>(lines: impl Iterator<Item = &'a str>, marker: &str) -> String {
    let docs = lines
        .filter_map(|line| line.strip_prefix(marker))
        .map(str::trim)
        .collect_vec();
    let is_on_cost = |sentence: &&str| {
        let sentence = sentence.to_lowercase();
        let names_a_cost = sentence.contains("time") || sentence.contains("space");
        names_a_cost && (sentence.contains("o(") || sentence.contains("linear"))
    };
    let mut paragraphs = docs.rsplit(|line| line.is_empty()).map(|lines| {
        let prose = lines.join(" ");
        prose
            .split_inclusive(". ")
            .filter(is_on_cost)
            .map(str::trim)
            .join(" ")
    });
    let stated = paragraphs.find(|costs| !costs.is_empty());
    stated.unwrap_or_default().replace('|', "\\|")
}
