//! Judges your attempts: one test for each file in `practice/`.
//!
//! An attempt is compiled and run by itself, so a broken one fails only its own test.

use std::path::Path;
use std::process::ExitCode;

use libtest_mimic::{Arguments, Failed, Trial};
use needlework::judge::{self, Attempt, Report, Settings, practice};

// Only the editor compiles this, to give the attempts completion and diagnostics.
#[cfg(rust_analyzer)]
#[rustfmt::skip]
#[path = "../practice/.editor/attempts.rs"]
mod attempts;

fn main() -> anyhow::Result<ExitCode> {
    judge::catch_interrupts()?;
    let trials = practice::attempts()?.into_iter().map(|path| {
        let name = path.file_stem().unwrap_or_default().display().to_string();
        let is_stub = Attempt::open(&path, None).is_ok_and(|attempt| attempt.is_stub());
        Trial::test(name, move || test(&path)).with_ignored_flag(is_stub)
    });
    let conclusion = libtest_mimic::run(&Arguments::from_args(), trials.collect());
    for report in ACCEPTED.lock().unwrap().iter() {
        anstream::println!("{report}");
    }
    Ok(conclusion.exit_code())
}

/// The reports on accepted attempts, which the test runner has no place for.
static ACCEPTED: std::sync::Mutex<Vec<String>> = std::sync::Mutex::new(Vec::new());

fn test(path: &Path) -> Result<(), Failed> {
    let judged = Attempt::open(path, None).and_then(|attempt| {
        let verdict = judge::judge(&attempt, Settings::DEFAULT, &|_| {})?;
        Ok((attempt, verdict))
    });
    let (attempt, verdict) = judged.map_err(|error| format!("{error:#}"))?;
    if let Err(error) = practice::record(&attempt, verdict.kind()) {
        eprintln!("note: the verdict could not be remembered: {error}");
    }
    let report = Report {
        attempt: &attempt,
        verdict: &verdict,
    }
    .to_string();
    if verdict.kind().is_rejection() {
        return Err(anstream::adapter::strip_str(&report).into());
    }
    ACCEPTED.lock().unwrap().push(report);
    Ok(())
}
