//! `needlework check`.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anstream::eprintln;
use anyhow::{Result, bail, ensure};
use indicatif::ProgressBar;
use itertools::Itertools;

use super::style::NOTE;
use super::watch::Watch;
use super::{Outcome, is_closed_pipe, print_error};
use crate::catalogue;
use crate::judge::{self, Attempt, Interrupted, Report, Settings};
use crate::practice;

#[derive(clap::Args)]
pub struct Args {
    /// Files, or problems whose attempts are in practice/. With none, all of practice/
    #[arg(value_name = "PROBLEM or FILE")]
    targets: Vec<PathBuf>,
    /// The problem that the files solve, where their names and methods do not tell
    #[arg(long, value_name = "P")]
    problem: Option<String>,
    /// Print one JSON object per attempt
    #[arg(long)]
    json: bool,
    /// Decides the random inputs
    #[arg(long, value_name = "N", default_value_t = Settings::DEFAULT.seed)]
    seed: u64,
    /// Seconds allowed for each case [default: 2]
    #[arg(long, value_name = "S", value_parser = seconds)]
    time_limit: Option<Duration>,
    /// Judge again whenever an attempt is saved, until Ctrl-C
    #[arg(long)]
    watch: bool,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text
        .parse()
        .ok()
        .filter(|seconds| (0.001..=3600.0).contains(seconds));
    seconds
        .map(Duration::from_secs_f64)
        .ok_or("it must be a number of seconds from 0.001 to 3600")
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Outcome> {
    judge::catch_interrupts()?;
    let files = args.files()?;
    if !args.watch {
        return args.check_all(&files, out);
    }
    let mut watch = Watch::new(&files)?;
    loop {
        // The list is made anew, since an attempt may have been started meanwhile.
        let changed = watch.changed(args.files().unwrap_or_default());
        if !changed.is_empty() {
            args.check_all(&changed, out)?;
            eprintln!("{NOTE}watching{NOTE:#} for changes; Ctrl-C stops");
        }
        watch.wait()?;
    }
}

impl Args {
    fn files(&self) -> Result<Vec<PathBuf>> {
        match (&self.targets[..], &self.problem) {
            ([], Some(problem)) => attempts_at(problem),
            ([], None) => {
                let files = practice::attempts()?;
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
    fn check_all(&self, files: &[PathBuf], out: &mut dyn Write) -> Result<Outcome> {
        let mut worst = Outcome::Success;
        for file in files {
            let outcome = match self.check(file, out) {
                Err(error) if !error.is::<Interrupted>() && !is_closed_pipe(&error) => {
                    print_error(&error);
                    Outcome::BadInput
                }
                outcome => outcome?,
            };
            worst = worst.max(outcome);
        }
        Ok(worst)
    }

    fn check(&self, file: &Path, out: &mut dyn Write) -> Result<Outcome> {
        let attempt = Attempt::open(
            file,
            self.problem.as_deref().map(catalogue::find).transpose()?,
        )?;
        let settings = Settings {
            seed: self.seed,
            time_limit: self.time_limit.unwrap_or(Settings::DEFAULT.time_limit),
        };

        let spinner = ProgressBar::new_spinner();
        spinner.enable_steady_tick(Duration::from_millis(100));
        let verdict = judge::judge(&attempt, settings, &|step| {
            spinner.set_message(format!("{}: {step}", file.display()))
        });
        spinner.finish_and_clear();
        let verdict = verdict?;

        if let Err(error) = practice::record(&attempt, verdict.kind()) {
            eprintln!("{NOTE}note:{NOTE:#} the verdict could not be remembered: {error}");
        }
        let report = Report {
            attempt: &attempt,
            verdict: &verdict,
        };
        if self.json {
            writeln!(out, "{}", report.json())?;
        } else {
            write!(out, "{report}")?;
        }
        out.flush()?;
        Ok(if verdict.kind().is_rejection() {
            Outcome::Failure
        } else {
            Outcome::Success
        })
    }
}

fn files_for(target: &Path) -> Result<Vec<PathBuf>> {
    if target.is_file()
        || target
            .extension()
            .is_some_and(|extension| extension == "rs")
    {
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
    let files = practice::attempts_at(problem)?;
    ensure!(
        !files.is_empty(),
        "practice/ has no attempt at problem {0}; `needlework start {0}` makes one",
        problem.id
    );
    Ok(files)
}
