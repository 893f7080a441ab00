//! Runs a built attempt on inputs, within the limits. It knows nothing of right answers.

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;
use std::{fs, thread};

use anyhow::{Context, Result, bail};
use tempfile::TempDir;

use super::meter::Meter;
use super::process::{Family, TICK, check_interrupt};
use super::wire::{self, Output, Reply};
use super::{Attempt, Built};
use crate::spec::Value;

/// For a runtime to start, and for the system to inspect a new program. No case is charged for it.
const START_UP: Duration = Duration::from_secs(10);

/// How to start a built attempt.
pub struct Launch {
    /// The program and its first arguments.
    pub words: Vec<OsString>,
    /// Variables to set, given whether a report is wanted that costs time to make.
    pub environment: fn(bool) -> Vec<(&'static str, String)>,
}

impl Launch {
    pub fn new(words: impl IntoIterator<Item: Into<OsString>>) -> Self {
        Self {
            words: words.into_iter().map(Into::into).collect(),
            environment: |_| Vec::new(),
        }
    }
}

/// How many bytes of an attempt's prints are kept per case. Further ones cost it no time.
#[derive(Clone, Copy, PartialEq)]
pub enum Prints {
    None = 0,
    /// Enough for a report.
    First = 1000,
    /// All, unless a loop prints without end.
    All = 16 << 20,
}

/// What one call returned.
pub struct Answer {
    pub json: String,
    /// Processor time, and time asleep.
    pub time: Duration,
}

impl Answer {
    /// The answer. One that is no value, such as a number beyond 64 bits, is kept as text.
    pub fn value(&self) -> Value {
        serde_json::from_str(&self.json).unwrap_or_else(|_| Value::Text(self.json.clone()))
    }
}

/// How one case went wrong.
#[derive(Clone, Debug)]
pub enum Fault {
    /// The answer given.
    WrongAnswer(Value),
    /// A panic, an exception or a sanitizer's report.
    Error {
        /// What it said.
        message: String,
        /// Where it happened, if that is known.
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
    /// Whether it is a matter of time or memory, which a smaller input would hide.
    pub fn is_over_limit(&self) -> bool {
        matches!(self, Fault::TimeLimit(_) | Fault::MemoryLimit)
    }
}

/// A built attempt, in a temporary folder.
pub struct Program<'a> {
    pub attempt: &'a Attempt,
    launch: Launch,
    folder: TempDir,
}

impl<'a> Program<'a> {
    /// Builds `attempt` as LeetCode would.
    pub fn build(attempt: &'a Attempt) -> Built<Self> {
        Self::build_with(attempt, attempt.language.build)
    }

    pub(super) fn build_with(
        attempt: &'a Attempt,
        build: impl FnOnce(&Attempt, &Path) -> Built<Launch>,
    ) -> Built<Self> {
        let folder = scratch()?;
        Ok(build(attempt, folder.path())?.map(|launch| Self {
            attempt,
            launch,
            folder,
        }))
    }

    /// Starts one process for all of `inputs`, as LeetCode does. Each is a JSON value per line.
    pub fn start<'i>(
        &self,
        inputs: impl IntoIterator<Item = &'i str>,
        prints: Prints,
    ) -> Result<Running<'a>> {
        let start = || -> io::Result<_> {
            let mut file = io::BufWriter::new(fs::File::create(self.folder.path().join("cases"))?);
            for input in inputs {
                file.write_all(input.as_bytes())?;
            }
            file.flush()?;

            let (reader, writer) = io::pipe()?;
            let mut command = Command::new(&self.launch.words[0]);
            command
                .args(&self.launch.words[1..])
                .arg((prints as usize).to_string())
                .envs((self.launch.environment)(prints != Prints::None))
                .current_dir(&self.folder)
                .stdin(Stdio::null())
                .stdout(writer.try_clone()?)
                .stderr(writer);
            let family = Family::spawn(command, self.folder.path())?;

            let meter = Meter::new(family.0.id(), reader.try_clone()?);
            let (sender, outputs) = mpsc::channel();
            thread::Builder::new().spawn(move || {
                let mut outputs = wire::outputs(reader, prints as usize);
                outputs.try_for_each(|output| sender.send(output)).ok()
            })?;
            Ok(Running {
                attempt: self.attempt,
                meter,
                family,
                outputs,
                is_ready: false,
                resident_before: 0,
            })
        };
        start().context("cannot start the built attempt")
    }
}

/// A new temporary folder.
pub fn scratch() -> Result<TempDir> {
    TempDir::with_prefix("needlework-").context("cannot make a temporary folder")
}

/// A running program. After a fault it must not be asked for more.
pub struct Running<'a> {
    attempt: &'a Attempt,
    family: Family,
    meter: Meter,
    outputs: Receiver<Output>,
    is_ready: bool,
    /// The bytes that were resident when the current case began, as last seen.
    pub resident_before: u64,
}

/// How one case ended, and what was printed meanwhile.
pub struct Outcome {
    pub result: Result<Answer, Fault>,
    pub prints: String,
}

impl Running<'_> {
    /// Waits for the next case to end, one way or another.
    pub fn next_case(&mut self, time_limit: Duration) -> Result<Outcome> {
        self.resident_before = self.meter.resident_bytes;
        let (mut output, over_limit) = self.wait(time_limit)?;
        let asleep = self.meter.next_case();
        let language = self.attempt.language;
        let result = match (over_limit, output.reply.take()) {
            (Some(fault), _) => Err(fault),
            (_, Some(Reply::Ready)) => {
                self.is_ready = true;
                return self.next_case(time_limit);
            }
            (_, Some(Reply::Answer { peak_kb, .. }))
                if peak_kb > language.memory_limit_mb << 10 =>
            {
                Err(Fault::MemoryLimit)
            }
            (_, Some(Reply::Answer { micros, json, .. })) => {
                match Duration::from_micros(micros) + asleep {
                    time if time > time_limit => Err(Fault::TimeLimit(time_limit)),
                    time => Ok(Answer { json, time }),
                }
            }
            (_, Some(Reply::Error { message, place })) => Err(Fault::Error { message, place }),
            (_, Some(Reply::OutOfMemory)) => Err(Fault::MemoryLimit),
            (_, Some(Reply::Missing(advice))) => bail!(advice),
            (_, None) if !self.is_ready => {
                let (status, words) = (self.family.finish()?, output.last_words.trim());
                bail!("the harness did not start ({status}): {words:.2000}")
            }
            (_, None) => {
                let status = self.family.finish()?;
                let unexplained = format!("the process ended without an answer ({status})");
                Err((language.crash)(self.attempt, &mut output)
                    .unwrap_or(Fault::Crash(unexplained)))
            }
        };
        let prints = output.prints;
        Ok(Outcome { result, prints })
    }

    /// The output up to the next reply, or up to the limit that the process was killed for.
    fn wait(&mut self, time_limit: Duration) -> Result<(Output, Option<Fault>)> {
        // The slack covers reading the case, and the coarse clock seen from outside.
        let language = self.attempt.language;
        let slack = (language.time_limit / 10).min(time_limit + 4 * TICK);
        let allowed = time_limit + slack;
        loop {
            check_interrupt()?;
            match self.outputs.recv_timeout(TICK) {
                Ok(output) => return Ok((output, None)),
                Err(RecvTimeoutError::Disconnected) => return Ok((Output::default(), None)),
                Err(RecvTimeoutError::Timeout) => {}
            }
            let has_ended = self.family.0.try_wait()?.is_some();
            let time = self.meter.sample();
            let fault = if has_ended {
                None
            } else if self.meter.resident_bytes > language.memory_limit_mb << 20 {
                Some(Fault::MemoryLimit)
            } else if self.is_ready && time > allowed {
                Some(Fault::TimeLimit(time_limit))
            } else if !self.is_ready && time > START_UP {
                bail!("the harness did not start within {START_UP:?}")
            } else {
                continue;
            };
            // Something that it started may be holding the pipe open.
            self.family.finish()?;
            // Only a process that has left the family could keep it open this long.
            let last = self.outputs.recv_timeout(START_UP).unwrap_or_default();
            return Ok((last, fault));
        }
    }
}
