//! The last verdict on each attempt, kept in `practice/.progress/NAME.rs.json`.
//!
//! One small file per attempt means that judges running side by side need no
//! lock, and that a damaged file costs one verdict at most.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{fmt, fs, io};

use serde::{Deserialize, Serialize};

use super::{attempts, editor, fingerprint, folder_of, write_atomically};
use crate::judge::{Attempt, Kind};
use crate::spec::Id;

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

impl Status {
    /// The status of each problem that has a readable attempt in `practice/`.
    pub fn of_all() -> BTreeMap<Id, Status> {
        let mut statuses = BTreeMap::new();
        let paths = attempts().unwrap_or_default();
        for attempt in paths
            .iter()
            .filter_map(|path| Attempt::open(path, None).ok())
        {
            let best: &mut Status = statuses.entry(attempt.problem.id).or_default();
            *best = Self::of(&attempt).max(*best);
        }
        statuses
    }

    fn of(attempt: &Attempt) -> Self {
        if attempt.is_stub() {
            return Status::Untried;
        }
        let record = record_path(&attempt.path)
            .and_then(|path| serde_json::from_slice(&fs::read(path).ok()?).ok());
        let is_current = |record: &Record| {
            record.problem == attempt.problem.id.to_string()
                && record.sha256 == fingerprint(&attempt.source)
        };
        match record.filter(is_current) {
            None => Status::Stale,
            Some(Record {
                verdict: Kind::Accepted,
                ..
            }) => Status::Solved,
            Some(_) => Status::Failing,
        }
    }
}

fn record_path(attempt: &Path) -> Option<PathBuf> {
    let name = format!("{}.json", attempt.file_name()?.display());
    Some(folder_of(attempt)?.join(".progress").join(name))
}

/// Remembers the verdict on an attempt, if it lies in a practice folder.
pub fn record(attempt: &Attempt, verdict: Kind) -> io::Result<()> {
    let Some(path) = record_path(&attempt.path) else {
        return Ok(());
    };
    let problem = attempt.problem.id.to_string();
    let record = Record {
        version: VERSION,
        problem,
        verdict,
        sha256: fingerprint(&attempt.source),
    };
    write_atomically(&path, &(serde_json::to_string(&record)? + "\n"))?;
    // The attempt may be one that the learner created without `start`.
    editor::refresh_module_list()
}
