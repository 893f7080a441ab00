//! What the judge concludes.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::case::TestCase;
use super::growth::Growth;
use super::planted::Planted;
use crate::languages::{Fault, Overflow};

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
    /// The verdict that a fault leads to.
    pub fn of(fault: &Fault) -> Self {
        match fault {
            Fault::WrongAnswer(_) => Kind::WrongAnswer,
            Fault::Error { .. } | Fault::Crash(_) => Kind::RuntimeError,
            Fault::TimeLimit(_) => Kind::TimeLimit,
            Fault::MemoryLimit => Kind::MemoryLimit,
        }
    }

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
            Verdict::Rejected(failure) => Kind::of(&failure.fault),
        }
    }
}

/// How an accepted attempt did.
pub struct Summary {
    /// How many cases it passed.
    pub cases: usize,
    /// How many were left out because it takes long on each.
    pub skipped: usize,
    /// Its time on its slowest case.
    pub slowest: Duration,
    /// The time of the taught approach on its own slowest case. `None` without a Rust compiler.
    pub reference: Option<Duration>,
    /// `None` if the limits are too small to tell.
    pub growth: Option<Growth>,
    /// What it uses that LeetCode's compiler lacks.
    pub too_new: Vec<String>,
}

/// The judge's stages, in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Stage {
    /// The learner's saved cases, the examples and known tricky cases.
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
    /// Whether the case fails by itself.
    pub recurrence: Recurrence,
    /// Where overflow checks would have fired.
    pub overflow: Option<Overflow>,
    /// The collision that was planted in the input.
    pub collision: Option<Planted>,
    /// Why time ran out, if it did.
    pub cause: Option<Cause>,
}

impl Failure {
    pub(super) fn new(stage: Stage, case: TestCase, fault: Fault) -> Self {
        Self {
            stage,
            case,
            fault,
            prints: String::new(),
            recurrence: Recurrence::Alone,
            overflow: None,
            collision: None,
            cause: None,
        }
    }
}

/// What it takes for a case to fail again.
pub enum Recurrence {
    /// Nothing more.
    Alone,
    /// These cases, run before it in the same process.
    After(Vec<TestCase>),
    /// It was not seen to fail again.
    Never,
}

/// Why time ran out.
pub enum Cause {
    /// The input is so small that speed cannot be the matter.
    Endless,
    /// The method is too slow, and grows like this if that could be measured.
    Slow(Option<Growth>),
}
