//! `needlework list`.

use std::io::Write;

use anyhow::Result;
use itertools::Itertools;
use serde::Serialize;

use super::style::STRONG;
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
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<()> {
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
        })
        .collect_vec();
    if args.json {
        writeln!(out, "{}", serde_json::to_string(&rows)?)?;
        return Ok(());
    }
    writeln!(out, "{STRONG}{:>4}  {:6}  Title{STRONG:#}", "Id", "Level")?;
    for row in rows {
        let difficulty = row.difficulty.map_or("-".into(), |level| level.to_string());
        writeln!(
            out,
            "{:>4}  {difficulty:6}  {} ({})",
            row.id,
            row.title,
            row.techniques.iter().format(", ")
        )?;
    }
    Ok(())
}
