//! What the judge concludes.

use std::path::PathBuf;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::planted::Planted;
use super::runner::TestCase;
use crate::spec::Value;

/// The judge's conclusion about one attempt.
pub enum Verdict {
    /// The file is an untouched stub.
    NotStarted,
    /// The compiler's errors.
    CompileError(String),
    /// No case failed.
    Accepted(Summary),
    /// A valid input on which the attempt failed.
    Rejected(Box<Failure>),
}

/// A verdict in one word, as JSON output and the progress files spell it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[allow(missing_docs)]
pub enum Kind {
    Accepted,
    WrongAnswer,
    TimeLimit,
    MemoryLimit,
    RuntimeError,
    CompileError,
    NotStarted,
}

impl Kind {
    /// Whether the attempt is at fault.
    pub fn is_rejection(self) -> bool {
        !matches!(self, Kind::Accepted | Kind::NotStarted)
    }
}

impl Verdict {
    /// The verdict in one word.
    pub fn kind(&self) -> Kind {
        match self {
            Verdict::NotStarted => Kind::NotStarted,
            Verdict::CompileError(_) => Kind::CompileError,
            Verdict::Accepted(_) => Kind::Accepted,
            Verdict::Rejected(failure) => failure.fault.kind(),
        }
    }
}

/// How an accepted attempt did.
pub struct Summary {
    /// How many cases it passed.
    pub cases: usize,
    /// Its time on its slowest case.
    pub slowest: Duration,
    /// The time of the default approach, built the same way, on its own slowest case.
    pub reference: Duration,
}

/// How one case went wrong.
#[derive(Clone, Debug)]
pub enum Fault {
    /// The answer given.
    WrongAnswer(Value),
    /// A panic.
    Panic {
        /// What it said.
        message: String,
        /// Where it happened, and perhaps a backtrace on further lines.
        place: String,
    },
    /// The process died, for this reason.
    Crash(String),
    /// This limit was passed.
    TimeLimit(Duration),
    /// Too much memory was used or asked for.
    MemoryLimit,
}

impl Fault {
    /// The verdict it leads to.
    pub fn kind(&self) -> Kind {
        match self {
            Fault::WrongAnswer(_) => Kind::WrongAnswer,
            Fault::Panic { .. } | Fault::Crash(_) => Kind::RuntimeError,
            Fault::TimeLimit(_) => Kind::TimeLimit,
            Fault::MemoryLimit => Kind::MemoryLimit,
        }
    }

    /// Whether it is a matter of time or memory, which a smaller input would hide.
    pub fn is_over_limit(&self) -> bool {
        matches!(self, Fault::TimeLimit(_) | Fault::MemoryLimit)
    }
}

/// The judge's stages, in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Stage {
    /// The examples and known tricky cases.
    Known,
    /// Every smallest input.
    Smallest,
    /// Random inputs of all sizes.
    Random,
    /// The largest inputs.
    Largest,
    /// Inputs with a hash collision planted.
    Collisions,
}

impl Stage {
    /// What the stage runs.
    pub fn describe(self) -> &'static str {
        match self {
            Stage::Known => "known cases",
            Stage::Smallest => "smallest inputs",
            Stage::Random => "random inputs",
            Stage::Largest => "largest inputs",
            Stage::Collisions => "hash collisions",
        }
    }
}

/// A failed case, and all that is known about why.
pub struct Failure {
    /// The stage that found it.
    pub stage: Stage,
    /// The input and the right answer.
    pub case: TestCase,
    /// What the attempt did instead.
    pub fault: Fault,
    /// What it printed meanwhile.
    pub prints: String,
    /// False if the attempt passed the case when it was run again by itself.
    pub repeats: bool,
    /// Where overflow checks would have fired.
    pub overflow: Option<Overflow>,
    /// The collision that was planted in the input.
    pub collision: Option<Planted>,
    /// Where the input was saved, if it is too long to show.
    pub saved: Option<PathBuf>,
}

impl Failure {
    pub(super) fn new(stage: Stage, case: TestCase, fault: Fault) -> Self {
        Self {
            stage,
            case,
            fault,
            prints: String::new(),
            repeats: true,
            overflow: None,
            collision: None,
            saved: None,
        }
    }
}

/// Arithmetic that wrapped around.
#[derive(Serialize)]
pub struct Overflow {
    /// The line of the attempt.
    pub line: usize,
    /// Rust's words for it.
    pub message: String,
}
