//! `needlework list`.

use std::collections::BTreeMap;
use std::io::Write;

use anstyle::Style;
use anyhow::Result;
use itertools::Itertools;
use serde::Serialize;

use super::one_of;
use super::style::{BAD, GOOD, NOTE, STRONG};
use super::text::wrapped;
use crate::catalogue;
use crate::practice::{Folder, Status};
use crate::spec::{Difficulty, Id, Problem, Technique};

const COLUMNS: usize = 80;

#[derive(clap::Args)]
pub struct Args {
    /// Only the problems that use this technique
    #[arg(long, value_name = "T", ignore_case = true, value_parser = one_of(techniques()))]
    technique: Option<Technique>,
    /// Only the problems of this level
    #[arg(long, value_name = "D", ignore_case = true, value_parser = one_of(vec![Difficulty::Easy, Difficulty::Medium, Difficulty::Hard]))]
    difficulty: Option<Difficulty>,
    /// Only the problems with this status
    #[arg(long, value_name = "S", ignore_case = true, value_parser = one_of(vec![Status::Untried, Status::Stale, Status::Failing, Status::Solved]))]
    status: Option<Status>,
    /// Show the techniques of unsolved problems too
    #[arg(long)]
    spoilers: bool,
    /// Print a JSON array, in order of number
    #[arg(long)]
    json: bool,
}

/// Those that some problem has.
fn techniques() -> Vec<Technique> {
    let all = catalogue::all()
        .iter()
        .flat_map(|problem| problem.techniques.clone());
    all.sorted_by_cached_key(Technique::to_string)
        .dedup()
        .collect()
}

#[derive(Serialize)]
struct Row {
    id: Id,
    title: &'static str,
    difficulty: Option<Difficulty>,
    techniques: &'static [Technique],
    approaches: Vec<&'static str>,
    taught: &'static str,
    status: Status,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<()> {
    let statuses = Folder::find().statuses();
    let row = |problem: &'static Problem| Row {
        id: problem.id,
        title: problem.title,
        difficulty: problem.difficulty,
        techniques: &problem.techniques,
        approaches: problem
            .approaches
            .iter()
            .map(|approach| approach.name)
            .collect(),
        taught: problem.taught_approach().name,
        status: statuses.get(&problem.id).copied().unwrap_or_default(),
    };
    let is_wanted = |row: &Row| {
        args.technique
            .is_none_or(|wanted| row.techniques.contains(&wanted))
            && args
                .difficulty
                .is_none_or(|wanted| row.difficulty == Some(wanted))
            && args.status.is_none_or(|wanted| row.status == wanted)
    };
    if args.json {
        let rows = catalogue::all()
            .iter()
            .map(row)
            .filter(is_wanted)
            .collect_vec();
        return Ok(writeln!(out, "{}", serde_json::to_string(&rows)?)?);
    }
    for part in catalogue::study_path() {
        let mut rows = part.problems.into_iter().map(row).collect_vec();
        let solved = rows
            .iter()
            .filter(|row| row.status == Status::Solved)
            .count();
        let heading = format!("{STRONG}{}{STRONG:#} ({solved}/{})", part.title, rows.len());
        rows.retain(is_wanted);
        if !rows.is_empty() {
            let mut lines = rows
                .iter()
                .map(|row| line(row, args.spoilers || args.technique.is_some()));
            writeln!(out, "{heading}\n{}\n", lines.join("\n"))?;
        }
    }
    if statuses.values().contains(&Status::Stale) {
        writeln!(
            out,
            "A stale attempt has not been checked since it was last edited."
        )?;
    }
    Ok(writeln!(out, "{}", progress(&statuses))?)
}

fn line(row: &Row, spoilers: bool) -> String {
    let Row {
        id, title, status, ..
    } = *row;
    let style = match status {
        Status::Untried => Style::new(),
        Status::Stale => NOTE,
        Status::Failing => BAD,
        Status::Solved => GOOD,
    };
    let level = row.difficulty.map_or("-".into(), |level| level.to_string());
    let indent = format!("{id:>6}  {status:7}  {level:6}  ").len();
    let title = match COLUMNS - indent {
        room if title.len() > room => format!("{}...", title[..room - 3].trim_end()),
        _ => title.into(),
    };
    let mut line = format!("{id:>6}  {style}{status:7}{style:#}  {level:6}  {title}");
    if spoilers || status == Status::Solved {
        for techniques in wrapped(&row.techniques.iter().join(", "), COLUMNS - indent).lines() {
            line += &format!("\n{:indent$}{techniques}", "");
        }
    }
    line
}

/// A bar, and how many problems are solved.
pub fn progress(statuses: &BTreeMap<Id, Status>) -> String {
    const BAR: usize = 20;
    let solved = statuses
        .values()
        .filter(|&&status| status == Status::Solved)
        .count();
    let total = catalogue::all().len();
    format!(
        "[{:-<BAR$}] {solved}/{total} solved",
        "#".repeat((BAR * solved).div_ceil(total))
    )
}
