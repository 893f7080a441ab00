//! All problems, and finding one from what a user typed.

use std::sync::LazyLock;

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

/// No problem goes by the name given.
#[derive(Debug, thiserror::Error)]
#[error("there is no problem `{given}`; did you mean {nearest}? `needlework list` shows them all")]
pub struct UnknownProblem {
    given: String,
    nearest: String,
}

/// The problem with this number, slug, or address on leetcode.com or leetcode.cn.
pub fn find(given: &str) -> Result<&'static Problem, UnknownProblem> {
    let name = given.trim().to_lowercase().replace(['_', ' '], "-");
    let name = match name.split_once("/problems/") {
        Some((site, path)) if site.contains("leetcode") => {
            path.split(['/', '?', '#']).next().unwrap_or(path)
        }
        _ => &name,
    };
    let number = name.trim_start_matches('p').parse().ok().map(Id::Number);
    if let Some(problem) = all()
        .iter()
        .find(|problem| Some(problem.id) == number || problem.slug() == name)
    {
        return Ok(problem);
    }

    let likeness = |problem: &Problem| match number {
        Some(number) => {
            strsim::normalized_damerau_levenshtein(&number.to_string(), &problem.id.to_string())
        }
        None => {
            strsim::sorensen_dice(name, &problem.slug()) + f64::from(problem.slug().contains(name))
        }
    };
    let nearest = all()
        .iter()
        .max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
    Err(UnknownProblem {
        given: given.to_string(),
        nearest: nearest
            .map(|problem| format!("{} ({})", problem.id, problem.slug()))
            .unwrap_or_default(),
    })
}
