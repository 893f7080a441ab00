//! `needlework hint` and `needlework next`.

use std::io::Write;
use std::path::Path;

use anyhow::{Result, ensure};

use super::style::STRONG;
use super::text::wrapped;
use super::{list, note};
use crate::catalogue;
use crate::languages::{Attempt, Language};
use crate::practice::Folder;
use crate::spec::{Problem, readme};

pub const ALL_SOLVED: &str = "Every problem is solved.";

#[derive(clap::Args)]
pub struct HintArgs {
    /// A number, a slug, a LeetCode address or an attempt's file
    problem: String,
    /// Which hint, from 1 [default: the first that you have not seen]
    #[arg(value_name = "N")]
    number: Option<usize>,
}

pub fn run_hint(args: &HintArgs, out: &mut dyn Write) -> Result<()> {
    let path = Path::new(&args.problem);
    let problem = match Language::of(path) {
        Some(_) => Attempt::open(path, None)?.problem,
        None => catalogue::find(&args.problem)?,
    };
    match hint(problem, args.number)? {
        Some(hint) => writeln!(out, "{hint}")?,
        None => note(no_more_hints(problem)),
    }
    Ok(())
}

/// Hint `number`, or else the first not yet seen, if there is one. It then counts as seen.
pub fn hint(problem: &Problem, number: Option<usize>) -> Result<Option<String>> {
    let (folder, hints) = (Folder::find(), readme::hints(problem));
    let (seen, count) = (folder.hints_seen(problem), hints.len());
    let Some(number) = number.or((1..=count).find(|number| !seen.contains(number))) else {
        return Ok(None);
    };
    ensure!(
        (1..=count).contains(&number),
        "problem {} has hints 1 to {count}",
        problem.id
    );
    if let Err(error) = folder.see_hint(problem, number) {
        note(format!("the hint could not be marked as seen: {error}"));
    }
    Ok(Some(format!(
        "{STRONG}Hint {number} of {count}{STRONG:#}\n{}",
        wrapped(&hints[number - 1], 80)
    )))
}

pub fn no_more_hints(problem: &Problem) -> String {
    format!(
        "you have seen every hint; `needlework hint {0} 1` repeats one, and `needlework show {0} --solution` explains the solution",
        problem.id
    )
}

pub fn run_next(out: &mut dyn Write) -> Result<()> {
    let folder = Folder::find();
    let Some(problem) = folder.next(None) else {
        return Ok(writeln!(out, "{ALL_SOLVED}")?);
    };
    let level = problem.difficulty.map(|level| format!(" ({level})"));
    writeln!(
        out,
        "{STRONG}{}{STRONG:#}{}",
        problem.heading(),
        level.unwrap_or_default()
    )?;
    writeln!(out, "  start     needlework start {}", problem.id)?;
    for path in folder.attempts_at(problem)? {
        writeln!(out, "  begun in  {}", path.display())?;
    }
    Ok(writeln!(
        out,
        "  progress  {}",
        list::progress(&folder.statuses())
    )?)
}
