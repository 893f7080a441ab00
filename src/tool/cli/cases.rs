//! The cases that a user gives to `solve` and `run`.

use std::fs::File;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use anstream::eprintln;
use anyhow::{Context, Result};

use super::note;
use super::style::BAD;
use crate::spec::input::{self, Given};
use crate::spec::{Approach, Fit, Problem, Value};

#[derive(clap::Args)]
pub struct Cases {
    /// One value per parameter; a string needs no quotes. With no values and no file, stdin is read
    #[arg(value_name = "VALUE", allow_negative_numbers = true)]
    values: Vec<String>,
    /// Read cases from a file (`-` for stdin): LeetCode's test-case box, or examples copied from a page
    #[arg(long, value_name = "FILE", conflicts_with = "values")]
    input: Option<PathBuf>,
}

impl Cases {
    /// Reads them all, and makes sure that `approach` can answer each.
    pub fn read(&self, problem: &Problem, approach: &Approach) -> Result<Vec<Given>> {
        let cases = match self.input.as_deref().filter(|&path| path != Path::new("-")) {
            Some(path) => {
                let read = || input::from_reader(problem, File::open(path)?);
                read().with_context(|| path.display().to_string())?
            }
            None if self.values.is_empty() => {
                if io::stdin().is_terminal() {
                    note("reading from stdin; paste the input, then press Ctrl-D");
                }
                input::from_reader(problem, io::stdin())?
            }
            None => input::from_command_line(problem, &self.values)?,
        };
        for case in &cases {
            case.check_feasible(problem, approach)?;
        }
        Ok(cases)
    }
}

/// How a message about `case` starts.
pub fn place(case: &Given) -> String {
    case.line
        .map(|line| format!("line {line}: "))
        .unwrap_or_default()
}

pub fn note_oversize(case: &Given) {
    if let Fit::Oversize(excess) = &case.fit {
        note(format!("{}{excess}", place(case)));
    }
}

/// Whether the `Output` given with `case`, if any, is right as `answer` is. Says so if not.
pub fn output_matches(problem: &Problem, case: &Given, answer: &Value) -> bool {
    let is_wrong = |output: &&Value| !problem.accepts(&case.arguments, answer, output);
    let Some(output) = case.output.as_ref().filter(is_wrong) else {
        return true;
    };
    let (place, answer, output) = (place(case), answer.abbreviated(80), output.abbreviated(80));
    eprintln!(
        "{BAD}mismatch:{BAD:#} {place}the answer is {answer}, but the given Output is {output}"
    );
    false
}
