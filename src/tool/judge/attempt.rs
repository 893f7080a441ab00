//! A learner's file, and the problem it is meant for.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use itertools::Itertools;

use super::outline::Outline;
use crate::catalogue;
use crate::practice::stub;
use crate::spec::{Approach, Problem, input};

/// Far more than any judge takes.
const MAX_SOURCE_MIB: u64 = 8;

/// A solution to be judged.
pub struct Attempt {
    /// The problem it is for.
    pub problem: &'static Problem,
    /// Its file, as messages name it.
    pub path: PathBuf,
    /// Its text.
    pub source: String,
}

impl Attempt {
    /// Reads a file. Unless `problem` is given, it follows from the file's name or its method.
    pub fn open(path: &Path, problem: Option<&'static Problem>) -> Result<Self> {
        let read = || {
            let metadata = fs::metadata(path)?;
            ensure!(metadata.is_file(), "this is not a file");
            ensure!(
                metadata.len() <= MAX_SOURCE_MIB << 20,
                "an attempt may be at most {MAX_SOURCE_MIB} MiB"
            );
            let source = input::decode(&fs::read(path)?)?;
            let problem = problem.map_or_else(|| identify(path, &source), Ok)?;
            Ok(Self {
                problem,
                path: path.to_path_buf(),
                source,
            })
        };
        read().with_context(|| path.display().to_string())
    }

    /// One of the suite's own solutions, to be built and run like a learner's.
    pub fn of_approach(problem: &'static Problem, approach: &Approach) -> Self {
        Self {
            problem,
            path: format!("{}.rs", approach.name).into(),
            source: problem.source_of(approach),
        }
    }

    /// Whether it is still the code that `start` wrote.
    pub fn is_stub(&self) -> bool {
        let outlines = Outline::of(&self.source).zip(Outline::of(&stub::text(self.problem)));
        outlines.is_some_and(|(attempt, stub)| attempt.is_same_code(&stub))
    }
}

fn identify(path: &Path, source: &str) -> Result<&'static Problem> {
    let by_method = by_method(source);
    let is_declared = |problem: &Problem| source.contains(problem.signature.method);
    match (by_name(path), &by_method[..]) {
        (Some(named), _) if is_declared(named) => Ok(named),
        // `p1392_...` is deliberate, but `5.rs` may just be a fifth try.
        (Some(named), _) if stem(path).starts_with(&stub::file_prefix(named)) => Ok(named),
        (_, [only]) => Ok(only),
        (Some(named), []) => Ok(named),
        (None, []) => {
            bail!("neither its name nor a method tells which problem it solves; pass --problem")
        }
        (_, several) => {
            let ids = several.iter().map(|problem| problem.id).join(" or ");
            bail!("it could be for problem {ids}; pass --problem, or put the number in its name")
        }
    }
}

fn stem(path: &Path) -> String {
    path.file_stem()
        .unwrap_or_default()
        .to_string_lossy()
        .to_lowercase()
}

/// The problem whose number or slug is in the file's name.
pub fn by_name(path: &Path) -> Option<&'static Problem> {
    let stem = stem(path).replace(['_', ' '], "-");
    let number = stem
        .split(|letter: char| !letter.is_ascii_digit())
        .find(|digits| !digits.is_empty());
    number
        .and_then(|number| catalogue::find(number).ok())
        .or_else(|| {
            let named = catalogue::all()
                .iter()
                .filter(|problem| stem.contains(&problem.slug()));
            named.max_by_key(|problem| problem.slug().len())
        })
}

/// The problems whose method the source defines. One problem's method may be a
/// helper in another's solution, so a public one that nothing calls is preferred.
fn by_method(source: &str) -> Vec<&'static Problem> {
    let Some(outline) = Outline::of(source) else {
        let is_defined =
            |problem: &&Problem| source.contains(&format!("fn {}(", problem.signature.method));
        return catalogue::all().iter().filter(is_defined).collect();
    };
    let defined = catalogue::all()
        .iter()
        .filter(|problem| outline.has(&["fn", problem.signature.method]));
    defined.max_set_by_key(|problem| {
        let method = problem.signature.method;
        (
            outline.has(&["pub", "fn", method]),
            outline.lines_with(&[method]).count() == 1,
        )
    })
}
