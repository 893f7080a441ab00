//! Builds an attempt with `rustc`.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

use anyhow::{Context, Result};
use itertools::Itertools;
use serde::Deserialize;

use super::tokens::Tokens;
use super::{crates, glue};
use crate::bundle;
use crate::languages::process::{candidates, run_on_own_code, run_tool, version};
use crate::languages::program::{Launch, scratch};
use crate::languages::{Attempt, Built, cache};

/// The flags of a build.
pub type Profile = [&'static str; 3];
pub const LEETCODE: Profile = [
    "-Copt-level=2",
    "-Coverflow-checks=off",
    "-Cstrip=debuginfo",
];
/// With overflow checks and line numbers, to explain a failure.
pub const CHECKED: Profile = [
    "-Copt-level=1",
    "-Coverflow-checks=on",
    "-Cdebuginfo=line-tables-only",
];

const LEETCODE_VERSION: &str = "1.88";
const TREE: &str = include_str!("../../../tree.rs");

pub fn build(attempt: &Attempt, folder: &Path, profile: Profile) -> Built<Launch> {
    let toolchain = Toolchain::of(attempt, folder)?;
    let executable = folder.join(format!("attempt{}", env::consts::EXE_SUFFIX));
    let mut rustc = toolchain.command("rustc");
    rustc.args(profile).arg("-o").arg(&executable);
    let output = run_tool(toolchain.on_attempt(rustc, attempt)?, folder)?;
    if output.success {
        return Ok(Ok(Launch::new([executable])));
    }
    let errors = errors(&output.stderr, attempt);
    Ok(Err(errors.with_context(|| {
        format!("`rustc` failed:\n{}", output.stderr)
    })?))
}

/// Each use of the standard library that clippy knows to be newer than LeetCode's Rust.
pub fn too_new(attempt: &Attempt) -> Result<Vec<String>> {
    let folder = scratch()?;
    let folder = folder.path();
    let toolchain = Toolchain::of(attempt, folder)?;
    fs::write(
        folder.join("clippy.toml"),
        format!("msrv = \"{LEETCODE_VERSION}\""),
    )?;
    let mut clippy = toolchain.command("clippy-driver");
    clippy
        .args(["-Aclippy::all", "--force-warn=clippy::incompatible_msrv"])
        .args(["--emit=metadata", "--out-dir"])
        .arg(folder)
        .env("CLIPPY_CONF_DIR", folder);
    let output = run_tool(toolchain.on_attempt(clippy, attempt)?, folder)?;
    let warnings = diagnostics(&output.stderr).filter_map(|warning| {
        let (_, since) = warning.message.split_once("stable since ")?;
        Some(format!(
            "{}:{}: this needs Rust {}, but LeetCode has {LEETCODE_VERSION}",
            attempt.path.display(),
            warning.spans.first()?.line_start,
            since.replace('`', ""),
        ))
    });
    Ok(warnings.unique().collect())
}

/// The Rust that an attempt's folder selects, as with a `rust-toolchain.toml`.
pub struct Toolchain<'a> {
    home: &'a Path,
    /// A temporary folder.
    pub folder: &'a Path,
    /// What `rustc -vV` says.
    pub version: String,
}

impl<'a> Toolchain<'a> {
    fn of(attempt: &'a Attempt, folder: &'a Path) -> Result<Self> {
        let mut toolchain = Self {
            home: attempt.folder(),
            folder,
            version: String::new(),
        };
        let mut rustc = toolchain.command("rustc");
        rustc.arg("-vV");
        toolchain.version = version(rustc, folder)?.context(
            "cannot run `rustc`; install Rust from https://rustup.rs, and the version \
             that any rust-toolchain.toml in or above the attempt's folder names",
        )?;
        Ok(toolchain)
    }

    /// A command for one of its tools, honouring the variable with which Cargo overrides it.
    pub fn command(&self, tool: &str) -> Command {
        let mut command = Command::new(&candidates(&tool.to_uppercase(), &[tool])[0]);
        command.current_dir(self.home);
        command
    }

    /// Writes the attempt with its glue, and has `rustc` compile that with the crates it uses.
    fn on_attempt(&self, mut rustc: Command, attempt: &Attempt) -> Result<Command> {
        let root = self.folder.join("attempt.rs");
        let mut remap = OsString::from("--remap-path-prefix=");
        remap.extend([
            root.as_os_str(),
            format!("={}", name_in_messages(attempt)).as_ref(),
        ]);
        rustc
            .args([root.as_os_str(), &remap])
            .args(["--edition=2024", "-Awarnings", "-Cdebug-assertions=off"])
            // A `main` that was renamed is dead code, even where the attempt denies that.
            .arg("--force-warn=dead_code")
            .args(["--error-format=json", "--json=diagnostic-rendered-ansi"]);

        let source =
            bundle::layout::as_submitted(&attempt.source, attempt.problem.signature.method);
        let Some(tokens) = Tokens::of(&source).filter(Tokens::ends_an_item) else {
            // Code added after an open bracket or an unfinished item would only blur the error.
            fs::write(root, source)?;
            return Ok(rustc);
        };
        let mut flag = |flag: &str, name: &str, path: &Path| {
            let value = OsString::from_iter([name.as_ref(), "=".as_ref(), path.as_os_str()]);
            rustc.arg(flag).arg(value);
        };
        let harness = self.library(glue::HARNESS_CRATE, glue::HARNESS)?;
        flag("--extern", glue::HARNESS_CRATE, &harness);
        for (name, version) in crates::OFFERED {
            if tokens.uses_crate(name) {
                let built = crates::build(self, name, version)?;
                built
                    .files
                    .iter()
                    .for_each(|file| flag("--extern", name, file));
                built
                    .folders
                    .iter()
                    .for_each(|folder| flag("-L", "dependency", folder));
            }
        }
        let uses_toolkit = tokens.has(&["needlework"])
            || tokens.has(&["strings"]) && !tokens.has(&["mod", "strings"]);
        if uses_toolkit {
            flag("--extern", "needlework", &self.toolkit(&source)?);
        }
        let glue = glue::module(attempt.problem, uses_toolkit, TREE);
        fs::write(self.folder.join(glue::FILE), glue)?;
        fs::write(root, glue::crate_root(&source, &tokens))?;
        Ok(rustc)
    }

    /// Builds `needlework` with only what `source` uses.
    fn toolkit(&self, source: &str) -> Result<PathBuf> {
        let Ok(strings) = bundle::toolkit_for(source) else {
            // The source has a fault, which `rustc` explains best with every module in view.
            write_library(self.folder)?;
            return self.compile_library("needlework", self.folder, "-Copt-level=0");
        };
        let strings = strings.unwrap_or("pub mod strings {}".into());
        self.library(
            "needlework",
            &format!("{strings}\npub mod tree {{\n{TREE}}}\n"),
        )
    }

    /// A library of our own, from the cache if it was built before.
    fn library(&self, name: &str, source: &str) -> Result<PathBuf> {
        let shelf = cache::shelf((&self.version, source), self.folder)?;
        cache::keep(&shelf, &format!("lib{name}.rlib"), |folder| {
            fs::write(folder.join("lib.rs"), source)?;
            self.compile_library(name, folder, "-Copt-level=2")
                .map(drop)
        })
    }

    fn compile_library(&self, name: &str, folder: &Path, opt_level: &str) -> Result<PathBuf> {
        let mut rustc = self.command("rustc");
        rustc
            .arg(folder.join("lib.rs"))
            .args([
                "--edition=2024",
                "-Awarnings",
                "-Cdebug-assertions=off",
                opt_level,
            ])
            .args(["--crate-type=rlib", "--crate-name", name, "--out-dir"])
            .arg(folder);
        let advice = format!(
            "`rustc` cannot build `{name}`; judging needs Rust {LEETCODE_VERSION} or later"
        );
        run_on_own_code(rustc, folder, &advice)?;
        Ok(folder.join(format!("lib{name}.rlib")))
    }
}

/// What the compiler and a panic call the attempt's file. It has no `=`, at
/// the last of which `rustc` splits the flag that sets it.
pub fn name_in_messages(attempt: &Attempt) -> String {
    attempt.path.display().to_string().replace('=', "_")
}

/// Writes the source of `needlework::{strings, tree}` to `folder`, with `lib.rs` as its root.
pub fn write_library(folder: &Path) -> io::Result<()> {
    for (name, text) in bundle::toolkit_files() {
        let path = folder.join("strings").join(name);
        fs::create_dir_all(path.parent().unwrap_or(folder))?;
        fs::write(path, text)?;
    }
    fs::write(folder.join("tree.rs"), TREE)?;
    fs::write(folder.join("lib.rs"), "pub mod strings;\npub mod tree;\n")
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
    line_start: usize,
    is_primary: bool,
}

fn diagnostics(stderr: &str) -> impl Iterator<Item = Diagnostic> {
    stderr
        .lines()
        .filter_map(|line| serde_json::from_str(line).ok())
}

/// The errors in the attempt, or `None` if the fault lies elsewhere, as with a missing linker.
fn errors(stderr: &str, attempt: &Attempt) -> Option<String> {
    let is_in_glue = |span: &Span| span.is_primary && span.file_name.ends_with(glue::FILE);
    let (in_glue, in_attempt): (Vec<_>, Vec<_>) = diagnostics(stderr)
        .filter(|error| error.level == "error")
        .filter(|error| !error.spans.is_empty() || error.rendered.contains("undefined"))
        .partition(|error| error.spans.iter().any(is_in_glue));
    if in_attempt.is_empty() {
        // The glue fails only when the method is missing or has another signature.
        return Some(attempt.misfit(&in_glue.first()?.message));
    }
    let text = in_attempt.iter().map(|error| &error.rendered).join("");
    Some(text.trim_end().to_string())
}
