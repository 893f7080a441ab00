//! Inputs that are kept: the learner's own, and those on which an attempt failed.

use std::path::{Path, PathBuf};
use std::{fs, io};

use anyhow::{Context, Result, ensure};

use super::{Folder, files_in, fingerprint};
use crate::judge::{Failure, Stage, TestCase};
use crate::languages::cache::{self, write_atomically};
use crate::languages::{Attempt, stub};
use crate::spec::{Problem, Value, input};

impl Folder {
    /// Keeps a case for `check`, in a file of its own.
    pub fn save_case(&self, problem: &Problem, case: &TestCase) -> Result<PathBuf> {
        save(&self.path.join("cases"), problem, &case.input)
    }

    /// The cases of each file in `cases/` that is named for `problem`, or why it cannot be used.
    pub(super) fn saved_cases(&self, problem: &Problem) -> Vec<Result<Vec<TestCase>>> {
        let prefix = stub::file_prefix(problem);
        let is_for_it = |path: &PathBuf| {
            path.file_name()
                .is_some_and(|name| name.to_string_lossy().starts_with(&prefix))
        };
        let read = |path: &Path| -> Result<Vec<TestCase>> {
            let label = format!("saved as {}", path.display());
            let cases = input::from_reader(problem, fs::File::open(path)?)?
                .into_iter()
                .map(|case| {
                    problem
                        .limits
                        .check(&case.arguments)
                        .map_err(|violation| anyhow::anyhow!(violation))?;
                    Ok(TestCase::new(problem, &case.arguments).labelled(&label))
                });
            cases.collect()
        };
        let files = files_in(&self.path.join("cases"))
            .unwrap_or_default()
            .into_iter();
        files
            .filter(is_for_it)
            .map(|path| read(&path).with_context(|| format!("{} was left out", path.display())))
            .collect()
    }

    /// Keeps the stage and the input of a failure, or forgets the last one.
    pub(super) fn remember_failure(
        &self,
        attempt: &Attempt,
        failure: Option<&Failure>,
    ) -> io::Result<()> {
        let path = self.progress_file(attempt, "failed");
        match failure {
            Some(Failure { stage, case, .. }) => write_atomically(
                &path,
                &format!("{}\n{}", serde_json::to_string(stage)?, case.input),
            ),
            None if path.exists() => fs::remove_file(path),
            None => Ok(()),
        }
    }

    /// The case that the attempt failed last, if that is still a valid input.
    pub(super) fn last_failure(&self, attempt: &Attempt) -> Option<(Stage, TestCase)> {
        let text = fs::read_to_string(self.progress_file(attempt, "failed")).ok()?;
        let (stage, input) = text.split_once('\n')?;
        let arguments = input.lines().map(|line| serde_json::from_str(line).ok());
        let (arguments, limits): (Vec<Value>, _) =
            (arguments.collect::<Option<_>>()?, &attempt.problem.limits);
        if arguments.len() != limits.params.len() || limits.check(&arguments).is_err() {
            return None;
        }
        let case = TestCase::new(attempt.problem, &arguments).labelled("it failed here last time");
        Some((serde_json::from_str(stage).ok()?, case))
    }
}

/// Saves failing inputs for `run --input`: in the attempt's practice folder,
/// or else in the cache. `None` if neither can be written.
pub(super) fn save_failure(attempt: &Attempt, inputs: &str) -> Option<PathBuf> {
    let save_in = |home: PathBuf| save(&home.join("failures"), attempt.problem, inputs).ok();
    let in_practice = Folder::holding(attempt).and_then(|folder| save_in(folder.path));
    in_practice.or_else(|| save_in(cache::folder()?))
}

/// The name follows from the text, so saving a case twice makes one file.
fn save(folder: &Path, problem: &Problem, text: &str) -> Result<PathBuf> {
    let path = folder.join(format!(
        "{}-{}.txt",
        stub::file_prefix(problem),
        &fingerprint(text)[..8]
    ));
    if !path.exists() {
        write_atomically(&path, text)
            .with_context(|| format!("cannot write {}", path.display()))?;
    }
    ensure!(
        fs::read(&path)? == text.as_bytes(),
        "{} is in the way",
        path.display()
    );
    Ok(path)
}
