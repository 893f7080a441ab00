//! Watches the time and memory of a running attempt from outside.
//!
//! Time is processor time plus time spent asleep. Time spent waiting for a
//! processor is not counted, so a busy machine causes no time-out.

use std::io::PipeReader;
use std::time::Duration;

use sysinfo::{Pid, ProcessRefreshKind, ProcessesToUpdate, System};

use super::process::TICK;

/// What the current case has used so far.
pub struct Usage {
    pub time: Duration,
    pub resident_bytes: u64,
}

pub struct Meter {
    system: System,
    pid: Pid,
    /// The pipe that the process writes to.
    output: PipeReader,
    /// Processor time when the current case began, and at the last sample.
    cpu_at_start: Duration,
    cpu: Duration,
    asleep: Duration,
}

impl Meter {
    pub fn new(pid: u32, output: PipeReader) -> Self {
        let zero = Duration::ZERO;
        Self {
            system: System::new(),
            pid: Pid::from_u32(pid),
            output,
            cpu_at_start: zero,
            cpu: zero,
            asleep: zero,
        }
    }

    /// Starts the next case, given the processor time used before it.
    /// Returns how long the last one slept.
    pub fn next_case(&mut self, cpu: Duration) -> Duration {
        self.cpu_at_start = cpu;
        std::mem::take(&mut self.asleep)
    }

    /// Takes a sample after a [`TICK`] in which no reply came. `None` if the process is gone.
    pub fn sample(&mut self) -> Option<Usage> {
        let wanted = ProcessRefreshKind::nothing()
            .without_tasks()
            .with_cpu()
            .with_memory();
        self.system
            .refresh_processes_specifics(ProcessesToUpdate::Some(&[self.pid]), true, wanted);
        let process = self.system.process(self.pid)?;
        let cpu = Duration::from_millis(process.accumulated_cpu_time());
        let was_waiting = has_unread(&self.output);
        match is_asleep(self.pid) {
            // It may be waiting for the judge to read, which is no fault of its own.
            _ if was_waiting || has_unread(&self.output) => {}
            Some(true) => self.asleep += TICK,
            Some(false) => {}
            // Without thread states, only an unbroken standstill counts as sleep.
            None if cpu == self.cpu => self.asleep += TICK,
            None => self.asleep = Duration::ZERO,
        }
        self.cpu = cpu;
        Some(Usage {
            time: cpu.saturating_sub(self.cpu_at_start) + self.asleep,
            resident_bytes: process.memory(),
        })
    }
}

/// Whether every thread is waiting of its own accord, where `/proc` tells.
fn is_asleep(pid: Pid) -> Option<bool> {
    let mut threads = std::fs::read_dir(format!("/proc/{pid}/task"))
        .ok()?
        .flatten();
    Some(threads.all(|thread| {
        let stat = std::fs::read_to_string(thread.path().join("stat")).unwrap_or_default();
        // The state follows the thread's name, which is in parentheses.
        stat.rsplit_once(") ")
            .is_some_and(|(_, fields)| fields.starts_with('S'))
    }))
}

#[cfg(unix)]
fn has_unread(pipe: &PipeReader) -> bool {
    rustix::io::ioctl_fionread(pipe).is_ok_and(|bytes| bytes > 0)
}

#[cfg(not(unix))]
fn has_unread(_: &PipeReader) -> bool {
    false
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use std::process::Command;

    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case::sleeping("sleep", true)]
    #[case::blocked_on_a_full_pipe("yes", false)]
    fn only_sleep_of_its_own_accord_is_charged(#[case] program: &str, #[case] is_charged: bool) {
        let (reader, writer) = std::io::pipe().unwrap();
        let mut child = Command::new(program)
            .arg("600")
            .stdout(writer)
            .spawn()
            .unwrap();
        let mut meter = Meter::new(child.id(), reader);
        while is_asleep(meter.pid) != Some(true) {
            std::thread::sleep(TICK);
        }
        meter.sample();
        child.kill().unwrap();
        child.wait().unwrap();
        assert_eq!(meter.next_case(Duration::ZERO) > Duration::ZERO, is_charged);
    }
}
