//! `needlework show`.

use std::io::Write;

use anyhow::Result;

use super::style::STRONG;
use crate::catalogue;
use crate::spec::readme;

#[derive(clap::Args)]
pub struct Args {
    /// A number, a slug or a LeetCode address
    problem: String,
    /// Also show the hints
    #[arg(long)]
    hint: bool,
    /// Also show the idea and the code of each approach
    #[arg(long)]
    solution: bool,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<()> {
    let problem = catalogue::find(&args.problem)?;
    writeln!(
        out,
        "{}\n\n{}",
        readme::statement(problem),
        problem.declaration()
    )?;

    let mut section = |title: &str, text: &str| {
        writeln!(out, "\n{STRONG}{title}{STRONG:#}\n\n{}", text.trim_end())
    };
    if args.hint {
        section("Hints", &readme::section(problem.readme, "Hints"))?;
    }
    if args.solution {
        for title in readme::SOLUTION_SECTIONS {
            section(
                title,
                &readme::without_links(&readme::section(problem.readme, title)),
            )?;
        }
        for approach in &problem.approaches {
            section(
                &format!("problems/{}/{}.rs", problem.folder, approach.name),
                &problem.source_of(approach),
            )?;
        }
    }
    Ok(())
}
