//! The last verdict on each attempt and the hints seen, kept in `practice/.progress/`.
//!
//! One small file per attempt means that judges running side by side need no
//! lock, and that a damaged file costs one verdict at most.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::{fmt, fs, io};

use serde::{Deserialize, Serialize};

use super::{Folder, fingerprint};
use crate::catalogue;
use crate::judge::Kind;
use crate::languages::cache::write_atomically;
use crate::languages::{Attempt, stub};
use crate::spec::{Id, Problem};

/// The version of [`Record`]. Every later release must read the earlier ones.
const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct Record {
    version: u32,
    problem: String,
    verdict: Kind,
    /// Of the text that was judged.
    sha256: String,
}

/// How far a learner has come with a problem. Of several attempts, the greatest counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    /// There is no attempt, or only a stub.
    #[default]
    Untried,
    /// The attempt has not been judged since it was last edited.
    Stale,
    /// It was rejected.
    Failing,
    /// It was accepted.
    Solved,
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.serialize(f)
    }
}

impl Folder {
    /// The status of each problem that has a readable attempt.
    pub fn statuses(&self) -> BTreeMap<Id, Status> {
        let mut statuses = BTreeMap::new();
        let paths = self.attempts().unwrap_or_default();
        for attempt in paths
            .iter()
            .filter_map(|path| Attempt::open(path, None).ok())
        {
            let best: &mut Status = statuses.entry(attempt.problem.id).or_default();
            *best = self.status(&attempt).max(*best);
        }
        statuses
    }

    /// The first problem on the study path that is not solved. With `after`, the
    /// path is taken up behind that problem, and goes round to end just before it.
    pub fn next(&self, after: Option<&Problem>) -> Option<&'static Problem> {
        let parts = catalogue::study_path().into_iter();
        let mut path: Vec<_> = parts.flat_map(|part| part.problems).collect();
        if let Some(done) = path
            .iter()
            .position(|problem| after.is_some_and(|after| after.id == problem.id))
        {
            path.rotate_left(done);
            path.remove(0);
        }
        let statuses = self.statuses();
        path.into_iter()
            .find(|problem| statuses.get(&problem.id) != Some(&Status::Solved))
    }

    fn status(&self, attempt: &Attempt) -> Status {
        if attempt.is_stub() {
            return Status::Untried;
        }
        let bytes = fs::read(self.progress_file(attempt, "json")).unwrap_or_default();
        let is_current = |record: &Record| {
            record.problem == attempt.problem.id.to_string()
                && record.sha256 == fingerprint(&attempt.source)
        };
        match serde_json::from_slice(&bytes).ok().filter(is_current) {
            None => Status::Stale,
            Some(record) if record.verdict == Kind::Accepted => Status::Solved,
            Some(_) => Status::Failing,
        }
    }

    pub(super) fn progress_file(&self, attempt: &Attempt, extension: &str) -> PathBuf {
        let name = attempt.path.file_name().unwrap_or_default().display();
        self.path
            .join(".progress")
            .join(format!("{name}.{extension}"))
    }

    pub(super) fn record(&self, attempt: &Attempt, verdict: Kind) -> io::Result<()> {
        let record = Record {
            version: VERSION,
            problem: attempt.problem.id.to_string(),
            verdict,
            sha256: fingerprint(&attempt.source),
        };
        write_atomically(
            &self.progress_file(attempt, "json"),
            &(serde_json::to_string(&record)? + "\n"),
        )?;
        // The attempt may be one that the learner created without `start`.
        self.list_modules()
    }

    /// The numbers of the hints that have been shown, from 1.
    pub fn hints_seen(&self, problem: &Problem) -> BTreeSet<usize> {
        let bytes = fs::read(self.hints_file(problem)).unwrap_or_default();
        serde_json::from_slice(&bytes).unwrap_or_default()
    }

    pub fn see_hint(&self, problem: &Problem, number: usize) -> io::Result<()> {
        let mut seen = self.hints_seen(problem);
        seen.insert(number);
        write_atomically(
            &self.hints_file(problem),
            &(serde_json::to_string(&seen)? + "\n"),
        )
    }

    fn hints_file(&self, problem: &Problem) -> PathBuf {
        let name = format!("{}.json", stub::file_prefix(problem));
        self.path.join(".progress").join("hints").join(name)
    }
}
