//! `needlework list`.

use std::io::Write;

use anstyle::Style;
use anyhow::Result;
use itertools::Itertools;
use serde::Serialize;

use super::style::{BAD, GOOD, NOTE, STRONG};
use crate::judge::practice::Status;
use crate::problems;
use crate::spec::{Difficulty, Id, Technique};

#[derive(clap::Args)]
pub struct Args {
    /// Only the problems that use this technique
    #[arg(long, value_name = "T", ignore_case = true)]
    technique: Option<Technique>,
    /// Print a JSON array
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Row {
    id: Id,
    title: &'static str,
    difficulty: Option<Difficulty>,
    techniques: &'static [Technique],
    approaches: Vec<&'static str>,
    status: Status,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<()> {
    let statuses = Status::of_all();
    let rows = problems::all()
        .iter()
        .filter(|problem| {
            args.technique
                .is_none_or(|wanted| problem.techniques.contains(&wanted))
        })
        .map(|problem| Row {
            id: problem.id,
            title: problem.title,
            difficulty: problem.difficulty,
            techniques: &problem.techniques,
            approaches: problem
                .approaches
                .iter()
                .map(|approach| approach.name)
                .collect(),
            status: statuses.get(&problem.id).copied().unwrap_or_default(),
        })
        .collect_vec();
    if args.json {
        writeln!(out, "{}", serde_json::to_string(&rows)?)?;
        return Ok(());
    }
    let width = rows
        .iter()
        .map(|row| row.id.to_string().len())
        .max()
        .unwrap_or(0);
    writeln!(
        out,
        "{STRONG}{:>width$}  Status   Level   Title (techniques){STRONG:#}",
        "Id"
    )?;
    for Row {
        id,
        title,
        difficulty,
        techniques,
        status,
        ..
    } in rows
    {
        let style = match status {
            Status::Untried => Style::new(),
            Status::Stale => NOTE,
            Status::Failing => BAD,
            Status::Solved => GOOD,
        };
        let difficulty = difficulty.map_or("-".into(), |level| level.to_string());
        let techniques = techniques.iter().join(", ");
        writeln!(
            out,
            "{id:>width$}  {style}{status:7}{style:#}  {difficulty:6}  {title} ({techniques})"
        )?;
    }
    Ok(())
}
