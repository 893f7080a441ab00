//! Judges your attempts: one test for each file in `practice/`.
//!
//! Each test is `needlework check FILE`, so a broken attempt fails only its own test.

use std::fs;
use std::path::Path;
use std::process::{Command, ExitCode};
use std::sync::Mutex;

use libtest_mimic::{Arguments, Completion, Failed, Trial};

// Only the editor compiles this, to give the attempts completion and diagnostics.
#[cfg(rust_analyzer)]
#[rustfmt::skip]
#[path = "../practice/.editor/attempts.rs"]
mod attempts;

/// The reports on accepted attempts, which the test runner has no place for.
static ACCEPTED: Mutex<Vec<String>> = Mutex::new(Vec::new());

fn main() -> ExitCode {
    let mut trials = Vec::new();
    for entry in fs::read_dir("practice").into_iter().flatten().flatten() {
        let (path, file) = (entry.path(), entry.file_name().display().to_string());
        let name = match file.rsplit_once('.') {
            _ if file.starts_with('.') || file == "TreeNode.java" || !path.is_file() => continue,
            Some((stem, "rs")) => stem,
            Some((_, "py" | "cpp" | "cc" | "cxx" | "java")) => &file,
            _ => continue,
        };
        trials.push(Trial::ignorable_test(name, move || check(&path)));
    }
    trials.sort_by(|a, b| a.name().cmp(b.name()));
    let conclusion = libtest_mimic::run(&Arguments::from_args(), trials);
    for report in ACCEPTED.lock().unwrap().iter() {
        println!("{report}");
    }
    conclusion.exit_code()
}

fn check(path: &Path) -> Result<Completion, Failed> {
    let output = Command::new(env!("CARGO_BIN_EXE_needlework"))
        .arg("check")
        .arg(path)
        .env("NO_COLOR", "1")
        .output()?;
    let report = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    if !output.status.success() {
        return Err(report.into());
    }
    if report.starts_with("not started") {
        return Ok(Completion::ignored_with("not started"));
    }
    ACCEPTED.lock().unwrap().push(report);
    Ok(Completion::Completed)
}
