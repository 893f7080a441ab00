//! `needlework run`.

use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

use anstream::eprintln;
use anyhow::{Context, Result, bail};
use itertools::Itertools;

use super::cases::{Cases, note_oversize, output_matches, place};
use super::report::{millis, mishap, overflow_note};
use super::style::{BAD, GOOD};
use super::{Outcome, check, note};
use crate::catalogue;
use crate::judge::{self, TestCase, Tried};
use crate::languages::process::catch_interrupts;
use crate::languages::{Attempt, Fault};
use crate::practice::{self, Folder};

#[derive(clap::Args)]
pub struct Args {
    /// A file, or a problem whose attempt is in practice/
    #[arg(value_name = "PROBLEM or FILE")]
    target: PathBuf,
    #[command(flatten)]
    cases: Cases,
    /// The problem that the file solves, where its name and method do not tell
    #[arg(long, value_name = "P")]
    problem: Option<String>,
    /// Keep the input, so that `check` tries it first
    #[arg(long)]
    save: bool,
    /// Seconds allowed for each case [default: as for `check`]
    #[arg(long, value_name = "S", value_parser = check::seconds)]
    time_limit: Option<Duration>,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Outcome> {
    let files = check::files_for(&args.target)?;
    let is_one_of_several = files.len() > 1;
    let file = practice::latest(files).context("there is no attempt to run")?;
    if is_one_of_several {
        note(format!(
            "running {}, the attempt that was saved last",
            file.display()
        ));
    }
    let attempt = Attempt::open(
        &file,
        args.problem.as_deref().map(catalogue::find).transpose()?,
    )?;
    let problem = attempt.problem;
    let given = args.cases.read(problem, problem.default_approach())?;
    let cases = given
        .iter()
        .map(|case| TestCase::new(problem, &case.arguments))
        .collect_vec();
    if args.save {
        for case in &given {
            if let Err(violation) = problem.limits.check(&case.arguments) {
                bail!(
                    "{}only an input within LeetCode's limits can be saved: {violation}",
                    place(case)
                );
            }
        }
        for case in &cases {
            let path = Folder::serving(&attempt).save_case(problem, case)?;
            note(format!(
                "saved as {}; `check` tries it first",
                path.display()
            ));
        }
    }

    catch_interrupts()?;
    let mut outcome = Outcome::Success;
    let report = |position: usize, tried: Tried| {
        let (case, expected) = (&given[position], cases[position].expected());
        note_oversize(case);
        if !tried.prints.is_empty() {
            eprintln!("{}", tried.prints);
        }
        let mut time = String::new();
        if let Some((answer, taken)) = &tried.answer {
            writeln!(out, "{answer}")?;
            out.flush()?;
            time = format!(" ({})", millis(*taken));
        }
        let (place, right) = (place(case), expected.abbreviated(1000));
        match &tried.fault {
            None => eprintln!("{place}{GOOD}right{GOOD:#}{time}"),
            Some(Fault::WrongAnswer(_)) => {
                eprintln!("{place}{BAD}wrong:{BAD:#} expected {right}{time}")
            }
            Some(fault) => eprintln!(
                "{place}{BAD}failed:{BAD:#} {}\nexpected {right}",
                mishap(&attempt, fault)
            ),
        }
        if let Some(overflow) = &tried.overflow {
            note(overflow_note(&attempt, overflow));
        }
        if !output_matches(problem, case, &expected) || tried.fault.is_some() {
            outcome = Outcome::Failure;
        }
        Ok(())
    };
    let time_limit = args.time_limit.unwrap_or(attempt.language.time_limit);
    if let Err(errors) = judge::try_out(&attempt, &cases, time_limit, report)? {
        eprintln!("{BAD}compile error{BAD:#}: {}\n{errors}", file.display());
        return Ok(Outcome::Failure);
    }
    Ok(outcome)
}
