//! `needlework export`.

use std::io::Write;

use anyhow::Result;

use crate::{bundle, catalogue};

#[derive(clap::Args)]
pub struct Args {
    /// A number, a slug or a LeetCode address
    problem: String,
    /// The approach to export, in place of the taught one
    #[arg(long, value_name = "NAME")]
    approach: Option<String>,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<()> {
    let problem = catalogue::find(&args.problem)?;
    let approach = problem.approach(Some(
        args.approach
            .as_deref()
            .unwrap_or(problem.taught_approach().name),
    ))?;
    write!(out, "{}", bundle::export(problem, approach))?;
    Ok(())
}
