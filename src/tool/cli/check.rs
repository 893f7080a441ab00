//! `needlework check`.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Result, bail, ensure};
use itertools::Itertools;

use super::report::Report;
use super::terminal::show_progress;
use super::{Outcome, json, note, print_error, watch};
use crate::catalogue;
use crate::languages::process::{Interrupted, catch_interrupts};
use crate::languages::{Attempt, Language};
use crate::practice::{self, Checked, Folder};

#[derive(clap::Args)]
pub struct Args {
    /// Files, or problems whose attempts are in practice/. With none, all of practice/
    #[arg(value_name = "PROBLEM or FILE")]
    targets: Vec<PathBuf>,
    /// The problem that the files solve, where their names and methods do not tell
    #[arg(long, value_name = "P")]
    pub(super) problem: Option<String>,
    /// Print one JSON object per attempt
    #[arg(long)]
    pub(super) json: bool,
    /// Decides the random inputs
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Seconds allowed for each case [default: 2 for Rust and Java, 6 for C++, 10 for Python]
    #[arg(long, value_name = "S", value_parser = seconds)]
    time_limit: Option<Duration>,
    /// Judge again whenever an attempt is saved. Keys: h for a hint, n for the next problem, q to quit
    #[arg(long)]
    watch: bool,
}

pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text
        .parse()
        .ok()
        .filter(|seconds| (0.001..=3600.0).contains(seconds));
    seconds
        .map(Duration::from_secs_f64)
        .ok_or("it must be a number of seconds from 0.001 to 3600")
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Outcome> {
    catch_interrupts()?;
    let files = args.files()?;
    if args.watch {
        return watch::run(args, out);
    }
    args.report_all(&files, out)
}

impl Args {
    pub fn files(&self) -> Result<Vec<PathBuf>> {
        match (&self.targets[..], &self.problem) {
            ([], Some(problem)) => attempts_at(problem),
            ([], None) => {
                let files = Folder::find().attempts()?;
                ensure!(
                    !files.is_empty(),
                    "there are no attempts in practice/; `needlework start PROBLEM` makes one"
                );
                Ok(files)
            }
            (targets, problem) => {
                problem.as_deref().map(catalogue::find).transpose()?;
                let files: Vec<_> = targets
                    .iter()
                    .map(|target| files_for(target))
                    .flatten_ok()
                    .try_collect()?;
                Ok(files.into_iter().unique().collect())
            }
        }
    }

    /// Judges every file. One that cannot be judged does not stop the others.
    pub(super) fn report_all(&self, files: &[PathBuf], out: &mut dyn Write) -> Result<Outcome> {
        let mut worst = Outcome::Success;
        for file in files {
            let checked = match self.check(file, self.problem.as_deref()) {
                Err(error) if !error.is::<Interrupted>() => {
                    print_error(&error);
                    worst = Outcome::BadInput;
                    continue;
                }
                checked => checked?,
            };
            if self.json {
                writeln!(out, "{}", json::verdict(&checked))?;
            } else {
                write!(out, "{}", Report(&checked))?;
            }
            out.flush()?;
            checked.notes.iter().for_each(note);
            if checked.verdict.kind().is_rejection() {
                worst = worst.max(Outcome::Failure);
            }
        }
        Ok(worst)
    }

    pub fn check(&self, file: &Path, problem: Option<&str>) -> Result<Checked> {
        let attempt = Attempt::open(file, problem.map(catalogue::find).transpose()?)?;
        let on_step = |step: &str| show_progress(&format!("{step}: {}", file.display()));
        let checked = practice::check(attempt, self.seed, self.time_limit, &on_step);
        show_progress("");
        checked
    }
}

/// The file, or the attempts at the problem, that `target` names.
pub fn files_for(target: &Path) -> Result<Vec<PathBuf>> {
    if target.is_file() || Language::of(target).is_some() {
        return Ok(vec![target.to_path_buf()]);
    }
    let name = target.to_string_lossy();
    if target.is_dir() && catalogue::find(&name).is_err() {
        bail!(
            "{name} is a folder; name the files in it, or give no argument to judge all of practice/"
        );
    }
    attempts_at(&name)
}

fn attempts_at(name: &str) -> Result<Vec<PathBuf>> {
    let problem = catalogue::find(name)?;
    let files = Folder::find().attempts_at(problem)?;
    ensure!(
        !files.is_empty(),
        "practice/ has no attempt at problem {0}; `needlework start {0}` makes one",
        problem.id
    );
    Ok(files)
}
