//! The command line: argument parsing and printing, nothing else.

mod bundle;
mod cases;
mod check;
mod collide;
mod export;
mod json;
mod list;
mod path;
mod report;
mod run;
mod show;
mod solve;
mod start;
mod style;
mod terminal;
mod text;
mod trace;
mod watch;

use std::fmt::Display;
use std::io::Write;
use std::process::ExitCode;
use std::thread;

use anstream::eprintln;
use anyhow::Result;
use clap::Parser;
use clap::builder::{PossibleValuesParser, TypedValueParser};

use self::style::{BAD, NOTE};
use crate::languages::process::Interrupted;
use crate::spec::STACK_BYTES;

/// String-matching problems to solve, study and practise, and a toolkit to bundle for contests.
#[derive(Parser)]
#[command(name = "needlework", version, after_help = EXIT_CODES)]
enum Command {
    /// List the problems, with your practice status
    List(list::Args),
    /// Show a problem's task, its hints or its solution
    Show(show::Args),
    /// Answer a problem's input
    Solve(solve::Args),
    /// Write a file in practice/ for your attempt at a problem
    Start(start::Args),
    /// Run your attempt on your own input
    Run(run::Args),
    /// Judge attempts
    Check(check::Args),
    /// Show one hint
    Hint(path::HintArgs),
    /// Name the first unsolved problem on the study path
    Next,
    /// Print a solution that is ready to paste into LeetCode
    Export(export::Args),
    /// Join a program and the toolkit items it uses into one file
    Bundle(bundle::Args),
    /// Find two strings with the same polynomial hash
    Collide(collide::Args),
    /// Draw an algorithm's steps
    Trace(trace::Args),
}

const EXIT_CODES: &str = "Exit codes: 0 success, 1 a rejected attempt or a mismatch with a given Output, 2 bad usage or bad input.";

/// How a command turned out, with its exit code.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    Success = 0,
    /// An attempt was rejected, or an answer differs from the one given.
    Failure = 1,
    BadInput = 2,
    /// The code that a shell gives a process ended by Ctrl-C.
    Interrupted = 130,
}

impl Command {
    fn run(&self, out: &mut dyn Write) -> Result<Outcome> {
        match self {
            Command::Solve(args) => return solve::run(args, out),
            Command::Check(args) => return check::run(args, out),
            Command::Run(args) => return run::run(args, out),
            Command::Hint(args) => path::run_hint(args, out),
            Command::Next => path::run_next(out),
            Command::Start(args) => start::run(args, out),
            Command::List(args) => list::run(args, out),
            Command::Show(args) => show::run(args, out),
            Command::Export(args) => export::run(args, out),
            Command::Bundle(args) => bundle::run(args, out),
            Command::Collide(args) => collide::run(args, out),
            Command::Trace(args) => trace::run(args, out),
        }?;
        Ok(Outcome::Success)
    }
}

/// Runs the command that the process was started with.
pub fn main() -> ExitCode {
    let command = Command::parse();
    let worker = thread::Builder::new()
        .stack_size(STACK_BYTES)
        .spawn(move || {
            let mut out = terminal::Out(anstream::stdout());
            let outcome = command.run(&mut out)?;
            out.flush()?;
            Ok(outcome)
        });
    let result = match worker.map(|worker| worker.join()) {
        Ok(Ok(result)) => result,
        Ok(Err(panic)) => std::panic::resume_unwind(panic),
        Err(error) => Err(anyhow::Error::from(error)),
    };
    let outcome = match result {
        Ok(outcome) => outcome,
        Err(error) if error.is::<Interrupted>() => Outcome::Interrupted,
        Err(error) => {
            print_error(&error);
            Outcome::BadInput
        }
    };
    ExitCode::from(outcome as u8)
}

fn print_error(error: &anyhow::Error) {
    eprintln!("{BAD}error:{BAD:#} {error:#}");
}

fn note(text: impl Display) {
    eprintln!("{NOTE}note:{NOTE:#} {text}");
}

/// Parses the name of one of `choices`.
fn one_of<T: Display + Clone + Send + Sync + 'static>(
    choices: Vec<T>,
) -> impl TypedValueParser<Value = T> {
    let names = choices
        .iter()
        .map(|choice| &*choice.to_string().to_lowercase().leak());
    PossibleValuesParser::new(names).try_map(move |name| {
        let is_it = |choice: &&T| choice.to_string().eq_ignore_ascii_case(&name);
        choices
            .iter()
            .find(is_it)
            .cloned()
            .ok_or("there is no such choice")
    })
}
