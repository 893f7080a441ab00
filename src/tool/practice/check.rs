//! Judges an attempt with what its folder remembers, and remembers the verdict.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;

use super::{Folder, cases};
use crate::judge::{self, Kind, Recurrence, Settings, Stage, Verdict};
use crate::languages::Attempt;
use crate::spec::Problem;

/// A verdict, and what came of it.
pub struct Checked {
    pub attempt: Attempt,
    pub verdict: Verdict,
    /// Where the failing input was saved, if it is too long to show.
    pub saved: Option<PathBuf>,
    /// Where the study path goes on, after an accepted verdict.
    pub next: Option<&'static Problem>,
    /// What the user should know, apart from the verdict.
    pub notes: Vec<String>,
}

impl Checked {
    /// A report shows a value whole if its JSON is no longer than this.
    pub const WIDTH: usize = 160;
}

pub fn check(
    attempt: Attempt,
    seed: u64,
    time_limit: Option<Duration>,
    on_step: &dyn Fn(&str),
) -> Result<Checked> {
    let (own_folder, folder) = (Folder::holding(&attempt), Folder::serving(&attempt));
    let (mut first, mut notes) = (Vec::new(), Vec::new());
    for saved in folder.saved_cases(attempt.problem) {
        match saved {
            Ok(cases) => first.extend(cases.into_iter().map(|case| (Stage::Known, case))),
            Err(error) => notes.push(format!("{error:#}")),
        }
    }
    first.extend(
        own_folder
            .as_ref()
            .and_then(|folder| folder.last_failure(&attempt)),
    );
    let usual_limit = attempt.language.time_limit;
    let time_limit = time_limit.unwrap_or(usual_limit);
    let verdict = judge::judge(
        &attempt,
        &Settings {
            seed,
            time_limit,
            first,
        },
        on_step,
    )?;

    let (kind, failure) = match &verdict {
        Verdict::Rejected(failure) => (verdict.kind(), Some(&**failure)),
        other => (other.kind(), None),
    };
    let counts = match kind {
        Kind::Accepted => time_limit <= usual_limit,
        Kind::TimeLimit => time_limit >= usual_limit,
        _ => true,
    };
    if kind == Kind::Accepted && !counts {
        notes.push("a pass under a raised time limit does not count as solved".into());
    }
    if let Some(folder) = own_folder.filter(|_| counts) {
        let mut remembered = folder.record(&attempt, kind);
        if kind == Kind::Accepted || failure.is_some() {
            remembered = remembered.and(folder.remember_failure(&attempt, failure));
        }
        notes.extend(
            remembered
                .err()
                .map(|error| format!("the verdict could not be remembered: {error}")),
        );
    }

    let saved = failure.and_then(|failure| {
        let earlier = match &failure.recurrence {
            Recurrence::After(earlier) => &earlier[..],
            _ => &[],
        };
        let inputs: String = earlier
            .iter()
            .chain([&failure.case])
            .map(|case| &*case.input)
            .collect();
        let is_shown =
            earlier.len() < 2 && inputs.lines().all(|value| value.len() <= Checked::WIDTH);
        (!is_shown).then(|| cases::save_failure(&attempt, &inputs))?
    });
    let next = (kind == Kind::Accepted && counts)
        .then(|| folder.next(Some(attempt.problem)))
        .flatten();
    Ok(Checked {
        attempt,
        verdict,
        saved,
        next,
        notes,
    })
}
