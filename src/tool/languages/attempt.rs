//! A learner's file, and the problem it is meant for.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use itertools::Itertools;

use super::rust::RUST;
use super::{Language, stub};
use crate::catalogue;
use crate::spec::{Approach, Problem, input};

/// Far more than any judge takes.
const MAX_SOURCE_MIB: u64 = 8;

/// A solution to be judged.
#[derive(Clone)]
pub struct Attempt {
    /// The problem it is for.
    pub problem: &'static Problem,
    /// The language it is in.
    pub language: &'static Language,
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
            let language = language_of(path)?;
            let code = || stub::without_comments(&source, language);
            let problem = problem.map_or_else(|| identify(path, &code(), language), Ok)?;
            Ok(Self {
                problem,
                language,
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
            language: &RUST,
            path: format!("{}.rs", approach.name).into(),
            source: problem.source_of(approach),
        }
    }

    /// Whether it is still the code that `start` wrote.
    pub fn is_stub(&self) -> bool {
        // A formatter adds a comma to a parameter list that it breaks over lines.
        let squeezed = |source: &str| {
            stub::without_comments(source, self.language)
                .replace(|letter: char| letter.is_whitespace() || letter == ',', "")
        };
        squeezed(&self.source) == squeezed(&(self.language.stub)(self.problem))
    }

    /// Its method's name.
    pub(super) fn method(&self) -> String {
        self.language.spell(self.problem.signature.method)
    }

    /// The folder that it lies in.
    pub fn folder(&self) -> &Path {
        let parent = self.path.parent();
        parent
            .filter(|parent| parent.is_dir())
            .unwrap_or(Path::new("."))
    }

    /// The compile error for a method that is missing or has another signature.
    pub(super) fn misfit(&self, reason: &str) -> String {
        let (code, method) = (
            stub::without_comments(&self.source, self.language),
            self.method(),
        );
        let line = code.lines().position(|line| line.contains(&method));
        format!(
            "error: {reason}\n --> {}:{}\nhelp: problem {} needs this method in `Solution`:\n    {}",
            self.path.display(),
            line.unwrap_or(0) + 1,
            self.problem.id,
            (self.language.declaration)(self.problem),
        )
    }
}

/// A file with an unknown extension is taken for Rust, unless that is another language's.
fn language_of(path: &Path) -> Result<&'static Language> {
    const OTHERS: [&str; 9] = ["c", "cs", "go", "js", "kt", "php", "rb", "swift", "ts"];
    let extension = path.extension().unwrap_or_default();
    ensure!(
        !OTHERS.iter().any(|other| extension == *other),
        "an attempt must be a .rs, .py, .cpp or .java file"
    );
    Ok(Language::of(path).unwrap_or(&RUST))
}

fn identify(path: &Path, code: &str, language: &Language) -> Result<&'static Problem> {
    let by_method = by_method(code, language);
    let is_declared = |problem: &Problem| code.contains(&language.spell(problem.signature.method));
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

/// The problems whose method the code defines. One problem's method may be a
/// helper in another's solution, so a public one that nothing calls is preferred.
fn by_method(code: &str, language: &Language) -> Vec<&'static Problem> {
    let is_in_name = |letter: char| letter.is_alphanumeric() || letter == '_';
    let words = code.split(|letter| !is_in_name(letter));
    let words = words.filter(|word| !word.is_empty()).collect_vec();
    let ranked = catalogue::all().iter().filter_map(|problem| {
        let method = language.spell(problem.signature.method);
        let mentions = words.iter().filter(|word| **word == method).count();
        let is_public = words.windows(3).any(|run| run == ["pub", "fn", &method]);
        (mentions > 0).then_some((problem, (is_public, mentions == 1)))
    });
    let likeliest = ranked.max_set_by_key(|(_, rank)| *rank);
    likeliest.into_iter().map(|(problem, _)| problem).collect()
}
