//! `needlework show`.

use std::io::Write;

use anyhow::Result;

use super::style::STRONG;
use crate::spec::readme;
use crate::{bundle, catalogue};

#[derive(clap::Args)]
pub struct Args {
    /// A number, a slug or a LeetCode address
    problem: String,
    /// Also show the hints
    #[arg(long)]
    hint: bool,
    /// Also show the idea, and the code that `export` prints
    #[arg(long)]
    solution: bool,
    /// The approach whose code to show, in place of the taught one
    #[arg(long, value_name = "NAME", requires = "solution")]
    approach: Option<String>,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<()> {
    let problem = catalogue::find(&args.problem)?;
    let approach = problem.approach(Some(
        args.approach
            .as_deref()
            .unwrap_or(problem.taught_approach().name),
    ))?;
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
        section(
            &format!("Code: {}", approach.name),
            &bundle::export(problem, approach),
        )?;
    }
    Ok(())
}
