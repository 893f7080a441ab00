//! `needlework list`.

use std::io::Write;

use anstyle::Style;
use anyhow::Result;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use itertools::Itertools;
use serde::Serialize;

use super::style::{BAD, GOOD, NOTE, STRONG};
use crate::catalogue;
use crate::practice::Status;
use crate::spec::{Difficulty, Id, Technique};

#[derive(clap::Args)]
pub struct Args {
    /// Only the problems that use this technique
    #[arg(long, value_name = "T", ignore_case = true, value_parser = technique())]
    technique: Option<Technique>,
    /// Print a JSON array
    #[arg(long)]
    json: bool,
}

/// Takes any technique that some problem has.
fn technique() -> impl TypedValueParser<Value = Technique> {
    let known = || {
        catalogue::all()
            .iter()
            .flat_map(|problem| problem.techniques.clone())
    };
    let names = known()
        .map(|technique| technique.to_string())
        .sorted()
        .dedup();
    PossibleValuesParser::new(names.map(|name| &*name.leak())).try_map(move |name| {
        known()
            .find(|technique| technique.to_string().eq_ignore_ascii_case(&name))
            .ok_or("unknown technique")
    })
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
    let rows = catalogue::all()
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
