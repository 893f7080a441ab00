//! Runs a compiled attempt on cases, within the limits, until one fails.

use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;
use std::{fs, io, thread};

use anyhow::{Context, Result};
use tempfile::TempDir;

use super::harness::wire::{self, Output, Reply};
use super::meter::Meter;
use super::process::{Family, TICK, check_interrupt};
use super::verdict::Fault;
use crate::spec::{Problem, Value};

/// The most memory an attempt may have resident.
pub const MEMORY_LIMIT_MB: u64 = 512;

/// A valid input and a right answer to it.
#[derive(Clone, Debug)]
pub struct TestCase {
    /// The input.
    pub arguments: Vec<Value>,
    /// A right answer.
    pub expected: Value,
    /// What kind of input it is, if that has a name.
    pub label: Option<&'static str>,
}

impl TestCase {
    /// Takes the answer from the problem's default approach, which is exact.
    pub fn new(problem: &Problem, arguments: Vec<Value>) -> Self {
        Self {
            expected: problem.default_approach().solve(&arguments),
            arguments,
            label: None,
        }
    }
}

/// How to run a batch.
#[derive(Clone, Copy)]
pub struct Terms {
    /// For each case.
    pub time_limit: Duration,
    /// Once the cases that passed have taken this long, the rest are skipped.
    pub budget: Duration,
    /// Whether the attempt's prints are wanted.
    pub prints: bool,
}

/// How a batch went.
#[derive(Default)]
pub struct Run {
    /// The time of each case that passed, in order.
    pub times: Vec<Duration>,
    /// What went wrong on the case after those.
    pub fault: Option<Fault>,
    /// What the attempt printed on that case.
    pub prints: String,
}

/// A compiled attempt.
pub struct Program {
    pub problem: &'static Problem,
    executable: PathBuf,
    folder: TempDir,
}

impl Program {
    pub fn new(problem: &'static Problem, executable: PathBuf, folder: TempDir) -> Self {
        Self {
            problem,
            executable,
            folder,
        }
    }

    /// Runs `cases` in one process, as LeetCode does, and stops at the first that fails.
    pub fn run(&self, cases: &[TestCase], terms: Terms) -> Result<Run> {
        let mut running = self
            .start(cases, terms.prints)
            .context("cannot start the compiled attempt")?;
        let mut run = Run::default();
        let mut spent = Duration::ZERO;
        for case in cases {
            let (outcome, prints) = running.next_case(terms.time_limit)?;
            let fault = match outcome {
                Ok((answer, time))
                    if self
                        .problem
                        .accepts(&case.arguments, &case.expected, &answer) =>
                {
                    run.times.push(time);
                    spent += time;
                    if spent > terms.budget {
                        break;
                    }
                    continue;
                }
                Ok((answer, _)) => Fault::WrongAnswer(answer),
                Err(fault) => fault,
            };
            return Ok(Run {
                fault: Some(fault),
                prints,
                ..run
            });
        }
        Ok(run)
    }

    fn start(&self, cases: &[TestCase], prints: bool) -> io::Result<Running> {
        let inputs: Vec<&[Value]> = cases.iter().map(|case| &case.arguments[..]).collect();
        fs::write(self.folder.path().join("cases"), wire::encode(&inputs))?;

        let (reader, writer) = io::pipe()?;
        let print_budget = if prints { wire::PRINT_BYTES + 1 } else { 0 };
        let mut command = Command::new(&self.executable);
        command.args(["cases", wire::MARKER, &print_budget.to_string()]);
        command
            .stdin(Stdio::piped())
            .stdout(writer.try_clone()?)
            .stderr(writer);
        let family = Family::spawn(command, self.folder.path())?;

        let meter = Meter::new(family.0.id(), reader.try_clone()?);
        let (sender, outputs) = mpsc::channel();
        thread::Builder::new().spawn(move || {
            wire::outputs(reader)
                .try_for_each(|output| sender.send(output))
                .ok()
        })?;
        Ok(Running {
            meter,
            family,
            outputs,
        })
    }
}

/// A running program.
struct Running {
    family: Family,
    meter: Meter,
    outputs: Receiver<Output>,
}

type Outcome = Result<(Value, Duration), Fault>;

impl Running {
    /// Waits for the next case to end, one way or another. Also returns its prints.
    fn next_case(&mut self, time_limit: Duration) -> Result<(Outcome, String)> {
        let output = loop {
            check_interrupt()?;
            match self.outputs.recv_timeout(TICK) {
                Ok(output) => break output,
                Err(RecvTimeoutError::Disconnected) => break Output::default(),
                Err(RecvTimeoutError::Timeout) => {}
            }
            if self.family.0.try_wait()?.is_some() {
                // Something that it started may be holding the pipe open.
                self.family.finish()?;
                break self.last_output();
            }
            let fault = match self.meter.sample() {
                Some(usage) if usage.resident_bytes > MEMORY_LIMIT_MB << 20 => Fault::MemoryLimit,
                // The slack covers reading the case, and the coarse clock seen from outside.
                Some(usage) if usage.time > time_limit + Duration::from_millis(200) => {
                    Fault::TimeLimit(time_limit)
                }
                _ => continue,
            };
            self.family.finish()?;
            return Ok((Err(fault), self.last_output().prints));
        };

        let outcome = match output.reply {
            Some(Reply::Answer { peak_kb, .. }) if peak_kb > MEMORY_LIMIT_MB << 10 => {
                Err(Fault::MemoryLimit)
            }
            Some(Reply::Answer {
                answer,
                micros,
                total_micros,
                ..
            }) => {
                let time = Duration::from_micros(micros)
                    + self.meter.next_case(Duration::from_micros(total_micros));
                if time > time_limit {
                    Err(Fault::TimeLimit(time_limit))
                } else {
                    Ok((answer, time))
                }
            }
            Some(Reply::Panic { panic, place }) => Err(Fault::Panic {
                message: panic,
                place,
            }),
            None if output.last_words.contains("memory allocation of") => Err(Fault::MemoryLimit),
            None if output.last_words.contains("overflowed its stack") => {
                return Ok((
                    Err(Fault::Crash("the stack overflowed".into())),
                    before_crash_report(output.prints),
                ));
            }
            None => Err(Fault::Crash(format!(
                "the process ended without an answer ({})",
                self.family.finish()?
            ))),
        };
        Ok((outcome, output.prints))
    }

    /// What a dead child left in the pipe.
    fn last_output(&self) -> Output {
        // Only a process that has left the family could keep the pipe open this long.
        self.outputs
            .recv_timeout(Duration::from_secs(10))
            .unwrap_or_default()
    }
}

/// The prints without the report that the runtime adds on a stack overflow.
fn before_crash_report(mut prints: String) -> String {
    prints.truncate(prints.find("\nthread '").unwrap_or(prints.len()));
    prints
}
