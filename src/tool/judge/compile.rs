//! Builds an attempt into a program, in a temporary folder.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use itertools::Itertools;
use serde::Deserialize;
use tempfile::TempDir;

use super::attempt::Attempt;
use super::outline::Outline;
use super::process::{run_tool, tool};
use super::runner::Program;
use super::{crates, harness};
use crate::bundle;

const ROOT_FILE: &str = "attempt.rs";

/// How to build.
#[derive(Clone, Copy)]
pub enum Profile {
    /// As LeetCode does: optimised, and arithmetic wraps.
    LeetCode,
    /// With overflow checks and line numbers, to explain a failure.
    Checked,
}

/// A program, or the compiler's errors.
pub type Built = Result<Program, String>;

/// A temporary folder with the harness already built in it.
pub struct Workshop {
    folder: TempDir,
    harness: PathBuf,
}

impl Workshop {
    pub fn new() -> Result<Self> {
        let folder =
            TempDir::with_prefix("needlework-").context("cannot make a temporary folder")?;
        fs::write(folder.path().join("serve.rs"), harness::SERVE)?;
        let harness = library(folder.path(), harness::SERVE_CRATE, "serve.rs", 0)?;
        Ok(Self { folder, harness })
    }

    pub fn build(&self, attempt: &Attempt, profile: Profile) -> Result<Built> {
        let folder = TempDir::new_in(&self.folder)?;
        let mut rustc = rustc(ROOT_FILE);
        rustc.args(match profile {
            Profile::LeetCode => [
                "-Copt-level=2",
                "-Coverflow-checks=off",
                "-Cstrip=debuginfo",
            ],
            Profile::Checked => [
                "-Copt-level=1",
                "-Coverflow-checks=on",
                "-Cdebuginfo=line-tables-only",
            ],
        });
        // A `main` that was renamed is dead code, even where the attempt denies that.
        rustc.arg("--force-warn=dead_code");
        let shown = name_in_messages(attempt);
        rustc.arg(format!("--remap-path-prefix={ROOT_FILE}={shown}"));
        let executable = folder
            .path()
            .join("attempt")
            .with_extension(std::env::consts::EXE_EXTENSION);
        rustc.args(["--error-format=json", "-o"]).arg(&executable);

        let outline = Outline::of(&attempt.source);
        let root = match &outline {
            Some(outline) => self.wrap(attempt, outline, folder.path(), &mut rustc)?,
            // Code added after an open bracket would only blur the error.
            None => attempt.source.clone(),
        };
        fs::write(folder.path().join(ROOT_FILE), root)?;

        let output = run_tool(rustc, folder.path())?;
        if output.success {
            return Ok(Ok(Program::new(attempt.problem, executable, folder)));
        }
        let errors = errors(&output.stderr, attempt, outline.as_ref());
        Ok(Err(errors.with_context(|| {
            format!("`rustc` failed:\n{}", output.stderr)
        })?))
    }

    /// Provides the glue and the crates that the attempt uses, and returns the crate's root.
    fn wrap(
        &self,
        attempt: &Attempt,
        outline: &Outline,
        folder: &Path,
        rustc: &mut Command,
    ) -> Result<String> {
        let mut link = |name: &str, library: &Path| {
            rustc.arg("--extern").arg(assignment(name, library));
            rustc.arg("-L").arg(assignment(
                "dependency",
                library.parent().unwrap_or(library),
            ));
        };
        link(harness::SERVE_CRATE, &self.harness);
        for (name, version) in crates::OFFERED
            .into_iter()
            .filter(|(name, _)| outline.uses_crate(name))
        {
            link(name, &crates::build(name, version, folder)?);
        }
        let uses_toolkit = outline.has(&["needlework"])
            || outline.has(&["strings"]) && !outline.has(&["mod", "strings"]);
        if uses_toolkit {
            link("needlework", &toolkit(&attempt.source, folder)?);
        }
        fs::write(
            folder.join(harness::GLUE_FILE),
            harness::glue(attempt.problem, uses_toolkit),
        )?;
        Ok(harness::crate_root(&attempt.source, outline))
    }
}

/// What the compiler and a panic call the attempt's file. It has no `=`, at
/// the last of which `rustc` splits the flag that sets it.
pub fn name_in_messages(attempt: &Attempt) -> String {
    attempt.path.display().to_string().replace('=', "_")
}

fn rustc(root: &str) -> Command {
    let mut command = tool("rustc");
    command.args([
        root,
        "--edition=2024",
        "-Awarnings",
        "-Cdebug-assertions=off",
    ]);
    command
}

fn assignment(name: &str, path: &Path) -> OsString {
    OsString::from_iter([name.as_ref(), "=".as_ref(), path.as_os_str()])
}

/// Builds a library of our own, which must succeed.
fn library(folder: &Path, name: &str, root: &str, opt_level: u8) -> Result<PathBuf> {
    let mut rustc = rustc(root);
    rustc.args([
        "--crate-type=rlib",
        "--crate-name",
        name,
        &format!("-Copt-level={opt_level}"),
    ]);
    let output = run_tool(rustc, folder)?;
    ensure!(
        output.success,
        "`rustc` cannot build `{name}`; judging needs Rust 1.88 or later:\n{}",
        output.stderr
    );
    Ok(folder.join(format!("lib{name}.rlib")))
}

/// Builds `needlework` with only the modules that `source` uses.
fn toolkit(source: &str, folder: &Path) -> Result<PathBuf> {
    let strings = match bundle::toolkit_for(source) {
        Ok(modules) => modules.unwrap_or_else(|| "pub mod strings {}".into()),
        // The source has a fault, which `rustc` explains best with every module in view.
        Err(_) => {
            write_toolkit(folder)?;
            "pub mod strings;".into()
        }
    };
    fs::write(
        folder.join("lib.rs"),
        format!("{strings}\npub mod tree {{\n{}}}\n", harness::TREE),
    )?;
    library(folder, "needlework", "lib.rs", 2)
}

/// Writes the toolkit's source to `strings/` in `folder`.
pub fn write_toolkit(folder: &Path) -> std::io::Result<()> {
    for (name, text) in bundle::toolkit_files() {
        let path = folder.join("strings").join(name);
        fs::create_dir_all(path.parent().unwrap_or(folder))?;
        fs::write(path, text)?;
    }
    Ok(())
}

#[derive(Deserialize)]
struct Diagnostic {
    level: String,
    message: String,
    rendered: String,
    spans: Vec<Span>,
}

#[derive(Deserialize)]
struct Span {
    file_name: String,
    is_primary: bool,
}

/// The errors in the attempt, or `None` if the fault lies elsewhere, as with a missing linker.
fn errors(stderr: &str, attempt: &Attempt, outline: Option<&Outline>) -> Option<String> {
    let diagnostics = stderr
        .lines()
        .filter_map(|line| serde_json::from_str::<Diagnostic>(line).ok());
    let (in_glue, in_attempt): (Vec<_>, Vec<_>) = diagnostics
        .filter(|error| {
            error.level == "error"
                && (!error.spans.is_empty() || error.rendered.contains("undefined"))
        })
        .partition(|error| {
            error
                .spans
                .iter()
                .any(|span| span.is_primary && span.file_name == harness::GLUE_FILE)
        });
    if !in_attempt.is_empty() {
        return Some(
            in_attempt
                .iter()
                .map(|error| &error.rendered)
                .join("")
                .trim_end()
                .to_string(),
        );
    }
    // The glue fails only when the method is missing or has another signature.
    let problem = attempt.problem;
    let line =
        outline.and_then(|outline| outline.lines_with(&["fn", problem.signature.method]).next());
    Some(format!(
        "error: {}\n --> {}:{}\nhelp: problem {} needs this method in `impl Solution`:\n    {}",
        in_glue.first()?.message,
        attempt.path.display(),
        line.unwrap_or(1),
        problem.id,
        problem.declaration(),
    ))
}
