//! Builds an attempt and runs it on inputs, in any of four languages.
//!
//! A language is one module that fills in a [`Language`], and one harness that is
//! built around the attempt and speaks as [`wire`] describes.

mod attempt;
pub mod cache;
mod cpp;
mod java;
mod meter;
pub mod process;
mod program;
mod python;
pub mod rust;
pub mod stub;
mod wire;

use std::path::Path;
use std::time::Duration;

use anyhow::Result;
use serde::Serialize;

pub use self::attempt::{Attempt, by_name};
use self::program::Launch;
pub use self::program::{Answer, Fault, Prints, Program};
use self::wire::Output;
use crate::collision::Syntax;
use crate::spec::Problem;

/// Every language, the default first.
pub static ALL: [&Language; 4] = [&rust::RUST, &python::PYTHON, &cpp::CPP, &java::JAVA];

/// What was built, or the compiler's errors. The outer error is a fault of the
/// machine, such as a missing compiler, and never of the attempt.
pub type Built<T> = Result<Result<T, String>>;

/// Runs a failed input again to learn more, within a time limit. May add a place to the fault.
type Inspect = fn(&Attempt, &str, &mut Fault, Duration) -> Result<Option<Overflow>>;

/// All that the judge knows of a language.
pub struct Language {
    /// As `--lang` and JSON spell it.
    pub name: &'static str,
    /// Of its files, the usual one first.
    pub extensions: &'static [&'static str],
    /// How its constants are spelled.
    pub syntax: Syntax,
    /// For each case, unless the user sets another.
    pub time_limit: Duration,
    /// The most memory an attempt may have resident.
    pub memory_limit_mb: u64,
    /// What it calls an error at run time, with the article.
    pub error_noun: &'static str,
    /// What starts a comment that runs to the end of the line.
    comment: &'static str,
    /// The line that declares a problem's method.
    pub declaration: fn(&Problem) -> String,
    /// The code that `start` writes. A stub is recognised by it, so it may never change.
    stub: fn(&Problem) -> String,
    /// The file that shows `TreeNode` to an editor: its path from the stub, and its text.
    pub tree_for_editors: Option<(&'static str, &'static str)>,
    /// Builds an attempt in an empty folder.
    build: fn(&Attempt, &Path) -> Built<Launch>,
    /// Reads the runtime's last words on a process that died, and takes them out of the prints.
    crash: fn(&Attempt, &mut Output) -> Option<Fault>,
    /// For a language whose usual build hides where things go wrong.
    pub inspect: Option<Inspect>,
    /// Tells what LeetCode's older compiler would refuse, where a tool can.
    pub too_new: Option<fn(&Attempt) -> Vec<String>>,
}

impl Language {
    /// The language that a file's extension stands for.
    pub fn of(path: &Path) -> Option<&'static Self> {
        let extension = path.extension()?.to_str()?.to_lowercase();
        let is_it = |language: &&Self| language.extensions.contains(&extension.as_str());
        ALL.into_iter().find(is_it)
    }

    /// The language with this name or extension.
    pub fn named(name: &str) -> Option<&'static Self> {
        let is_it = |language: &&Self| language.name == name || language.extensions.contains(&name);
        ALL.into_iter().find(is_it)
    }

    /// What LeetCode calls a method or a parameter that Rust calls `name`.
    pub fn spell(&self, name: &str) -> String {
        match self.syntax {
            Syntax::Rust => name.to_string(),
            _ => camel_case(name),
        }
    }
}

/// Arithmetic that wrapped around.
#[derive(Serialize)]
pub struct Overflow {
    /// The line of the attempt.
    pub line: usize,
    /// The language's words for it.
    pub message: String,
}

fn camel_case(name: &str) -> String {
    let mut words = name.split('_');
    let first = words.next().unwrap_or_default().to_string();
    words.fold(first, |name, word| {
        name + &word[..1].to_uppercase() + &word[1..]
    })
}
