//! `needlework solve`.

use std::fs::File;
use std::io::{self, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};

use anstream::eprintln;
use anyhow::{Context, Result, ensure};

use super::Outcome;
use super::style::{BAD, NOTE};
use crate::catalogue;
use crate::spec::input::{self, Given};
use crate::spec::{Fit, Problem};

const MAX_INPUT_MIB: u64 = 64;

#[derive(clap::Args)]
pub struct Args {
    /// A number, a slug or a LeetCode address
    problem: String,
    /// One value per parameter; a string needs no quotes. With no values and no file, stdin is read
    #[arg(value_name = "VALUE", allow_negative_numbers = true)]
    values: Vec<String>,
    /// Read cases from a file (`-` for stdin): LeetCode's test-case box, or examples copied from a page
    #[arg(long, value_name = "FILE", conflicts_with = "values")]
    input: Option<PathBuf>,
    /// The approach to run, in place of the default
    #[arg(long, value_name = "NAME")]
    approach: Option<String>,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Outcome> {
    let problem = catalogue::find(&args.problem)?;
    let approach = problem.approach(args.approach.as_deref())?;
    let cases = match args.input.as_deref().filter(|&path| path != Path::new("-")) {
        Some(path) => {
            let cases = File::open(path)
                .map_err(Into::into)
                .and_then(|file| read(problem, file));
            cases.with_context(|| path.display().to_string())?
        }
        None if args.values.is_empty() => {
            if io::stdin().is_terminal() {
                eprintln!(
                    "{NOTE}note:{NOTE:#} reading from stdin; paste the input, then press Ctrl-D"
                );
            }
            read(problem, io::stdin())?
        }
        None => input::from_command_line(problem, &args.values)?,
    };
    for case in &cases {
        case.check_feasible(problem, approach)?;
    }

    let mut outcome = Outcome::Success;
    for case in &cases {
        let place = case
            .line
            .map(|line| format!("line {line}: "))
            .unwrap_or_default();
        if let Fit::Oversize(excess) = &case.fit {
            eprintln!("{NOTE}note:{NOTE:#} {place}{excess}");
        }
        let answer = approach.solve(&case.arguments);
        writeln!(out, "{answer}")?;
        if let Some(output) = case
            .output
            .as_ref()
            .filter(|output| !problem.accepts(&case.arguments, &answer, output))
        {
            let (answer, output) = (answer.abbreviated(80), output.abbreviated(80));
            eprintln!(
                "{BAD}mismatch:{BAD:#} {place}the answer is {answer}, but the given Output is {output}"
            );
            outcome = Outcome::Failure;
        }
    }
    Ok(outcome)
}

fn read(problem: &Problem, source: impl Read) -> Result<Vec<Given>> {
    let max_bytes = MAX_INPUT_MIB << 20;
    let mut bytes = Vec::new();
    source.take(max_bytes + 1).read_to_end(&mut bytes)?;
    ensure!(
        bytes.len() as u64 <= max_bytes,
        "the input is larger than the limit of {MAX_INPUT_MIB} MiB"
    );
    Ok(input::from_document(problem, &input::decode(&bytes)?)?)
}
