//! All problems, and finding one from what a user typed.

use std::sync::LazyLock;

use anyhow::{Result, bail};
use itertools::Itertools;

use crate::spec::{Id, Problem};

/// Each folder's `spec.rs` as a module, and `problems`, which joins them with the suite's solutions.
mod folders {
    include!(concat!(env!("OUT_DIR"), "/folders.rs"));
}
#[cfg(test)]
mod tests;

/// Every problem, in order of number.
pub fn all() -> &'static [Problem] {
    static ALL: LazyLock<Vec<Problem>> = LazyLock::new(|| {
        let problems = folders::problems().into_iter();
        problems.sorted_by_key(|problem| problem.id).collect()
    });
    &ALL
}

/// One part of the study path.
pub struct Part {
    pub title: &'static str,
    pub problems: Vec<&'static Problem>,
}

/// The study path, as `problems/README.md` lays it out: a table of problems under each heading.
pub fn study_path() -> Vec<Part> {
    let sections = include_str!("../../../problems/README.md")
        .split("\n## ")
        .skip(1);
    let parts = sections.map(|section| {
        let row = |problem: &Problem| section.find(&format!("| [{}]", problem.heading()));
        let listed = all().iter().filter(|problem| row(problem).is_some());
        Part {
            title: section.lines().next().unwrap_or_default(),
            problems: listed.sorted_by_key(|problem| row(problem)).collect(),
        }
    });
    parts.filter(|part| !part.problems.is_empty()).collect()
}

/// The problem with the same task and greater limits, if there is one.
pub fn harder_twin(problem: &Problem) -> Option<&'static Problem> {
    let size = problem.limits.largest_size();
    let is_it =
        |twin: &&Problem| twin.folder == problem.folder && twin.limits.largest_size() > size;
    all().iter().find(is_it)
}

/// The problem with this number, slug, Chinese title, or address on leetcode.com or leetcode.cn.
pub fn find(given: &str) -> Result<&'static Problem> {
    let normal = |name: &str| name.trim().to_lowercase().replace(['_', ' '], "-");
    let name = normal(given);
    let name = match name.split_once("/problems/") {
        Some((site, path)) if site.contains("leetcode") => {
            path.split(['/', '?', '#']).next().unwrap_or(path)
        }
        _ => &name,
    };
    let number = name.trim_start_matches('p').parse().ok().map(Id::Number);
    let names = |problem: &Problem| {
        let former = problem.former_slug.map(String::from);
        [Some(problem.slug()), Some(normal(problem.title_zh)), former]
            .into_iter()
            .flatten()
    };
    // People differ on the spaces in a Chinese title.
    let is_named = |known: String| {
        known == name || !name.is_ascii() && known.replace('-', "") == name.replace('-', "")
    };
    let is_it = |problem: &&Problem| Some(problem.id) == number || names(problem).any(is_named);
    if let Some(problem) = all().iter().find(is_it) {
        return Ok(problem);
    }

    let likeness = |problem: &Problem| match number {
        // Only a slip of one digit in four is close.
        Some(number) => {
            strsim::normalized_damerau_levenshtein(&number.to_string(), &problem.id.to_string())
        }
        None => names(problem)
            .map(|known| {
                let is_part = name.len() >= 4 && known.contains(name);
                strsim::normalized_damerau_levenshtein(name, &known) + f64::from(is_part)
            })
            .fold(0.0, f64::max),
    };
    let close = all().iter().filter(|problem| likeness(problem) >= 0.7);
    let guess = close
        .max_by(|a, b| likeness(a).total_cmp(&likeness(b)))
        .map(|problem| format!(" did you mean {} ({})?", problem.id, problem.slug()));
    bail!(
        "there is no problem `{given}`;{} `needlework list` shows them all",
        guess.unwrap_or_default()
    )
}
