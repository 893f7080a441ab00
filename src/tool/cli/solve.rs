//! `needlework solve`.

use std::io::Write;

use anyhow::Result;

use super::Outcome;
use super::cases::{Cases, note_oversize, output_matches};
use crate::catalogue;

#[derive(clap::Args)]
pub struct Args {
    /// A number, a slug or a LeetCode address
    problem: String,
    #[command(flatten)]
    cases: Cases,
    /// The approach to run, in place of the default
    #[arg(long, value_name = "NAME")]
    approach: Option<String>,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Outcome> {
    let problem = catalogue::find(&args.problem)?;
    let approach = problem.approach(args.approach.as_deref())?;
    let mut outcome = Outcome::Success;
    for case in args.cases.read(problem, approach)? {
        note_oversize(&case);
        let answer = approach.solve(&case.arguments);
        writeln!(out, "{answer}")?;
        if !output_matches(problem, &case, &answer) {
            outcome = Outcome::Failure;
        }
    }
    Ok(outcome)
}
