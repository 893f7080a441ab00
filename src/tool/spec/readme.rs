//! A problem's README: reading its prose, and writing the facts that it repeats.

use itertools::Itertools;

use super::problem::Problem;
use super::value::Value;

/// The sections that give the solution away, in the order a README has them.
pub const SOLUTION_SECTIONS: [&str; 5] = [
    "Idea",
    "Worked example",
    "Traps",
    "Going further",
    "Approaches",
];

/// The text under the heading `## title`, without the markup that folds it away.
pub fn section(readme: &str, title: &str) -> String {
    let is_folding = |line: &str| {
        ["<details>", "</details>", "<summary>"]
            .iter()
            .any(|tag| line.starts_with(tag))
    };
    let mut lines = readme
        .lines()
        .skip_while(|line| line.strip_prefix("## ") != Some(title))
        .skip(1)
        .take_while(|line| !line.starts_with("## "))
        .filter(|line| !is_folding(line));
    lines.join("\n").trim().to_string()
}

/// The numbered items under "Hints", without their numbers.
pub fn hints(problem: &Problem) -> Vec<String> {
    let mut hints: Vec<String> = Vec::new();
    for line in without_links(&section(problem.readme, "Hints")).lines() {
        let numbered = line
            .split_once(". ")
            .filter(|(number, _)| number.parse::<u8>().is_ok());
        match (numbered, hints.last_mut()) {
            (Some((_, text)), _) => hints.push(text.into()),
            (None, Some(hint)) => *hint = format!("{hint} {}", line.trim()).trim().into(),
            (None, None) => {}
        }
    }
    hints
}

/// Each argument with its name: `haystack = "hello"`. Those longer than `width` are abbreviated.
pub fn named_arguments(problem: &Problem, arguments: &[Value], width: usize) -> Vec<String> {
    let params = problem.limits.params.iter().zip(arguments);
    params
        .map(|(param, value)| format!("{} = {}", param.name, value.abbreviated(width)))
        .collect()
}

/// The examples, in a form that `solve` reads.
pub fn examples(problem: &Problem) -> String {
    let mut examples = problem.examples().map(|case| {
        let input = named_arguments(problem, &case.arguments, usize::MAX).join(", ");
        format!("Input: {input}\nOutput: {}", case.expected)
    });
    examples.join("\n\n")
}

/// The limits, as a list.
pub fn limits(problem: &Problem) -> String {
    problem
        .limits
        .describe()
        .iter()
        .map(|limit| format!("- {limit}"))
        .join("\n")
}

/// The Chinese title, the difficulty and the link, on one line.
pub fn byline(problem: &Problem) -> String {
    let difficulty = problem.difficulty.map(|difficulty| difficulty.to_string());
    [
        Some(problem.title_zh.to_string()),
        difficulty,
        problem.url(),
    ]
    .into_iter()
    .flatten()
    .join(" · ")
}

/// The task without spoilers, as plain text.
pub fn statement(problem: &Problem) -> String {
    format!(
        "{}\n{}\n\n{}\n\n{}\n\nLimits:\n{}",
        problem.heading(),
        byline(problem),
        section(problem.readme, "Task"),
        examples(problem),
        limits(problem),
    )
}

/// `text` with each Markdown link to a file reduced to its label.
pub fn without_links(text: &str) -> String {
    let mut pieces = text.split("](");
    let mut plain = pieces.next().unwrap_or_default().to_string();
    for piece in pieces {
        let link = piece
            .split_once(')')
            .filter(|(target, _)| target.contains(".rs") || target.contains(".md"));
        match (plain.rfind('['), link) {
            (Some(opening), Some((_, after))) => {
                plain.remove(opening);
                plain += after;
            }
            _ => plain += &format!("]({piece}"),
        }
    }
    plain
}
