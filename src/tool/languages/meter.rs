//! Watches the time and memory of a running attempt from outside.
//!
//! Time is processor time plus time spent asleep. Time spent waiting for a
//! processor is not counted, so a busy machine causes no time-out.

use std::io::PipeReader;
use std::time::Duration;

use sysinfo::{Pid, ProcessRefreshKind, ProcessesToUpdate, System};

use super::process::TICK;

/// Without thread states, a standstill counts as sleep once it is longer than any
/// step of the system's processor clock.
const STANDSTILL: Duration = Duration::from_millis(50);

pub struct Meter {
    system: System,
    pid: Pid,
    /// The pipe that the process writes to.
    output: PipeReader,
    /// Processor time at the first sample of the current case, and at the last.
    cpu_at_start: Option<Duration>,
    cpu: Duration,
    asleep: Duration,
    standstill: Duration,
    /// At the last sample.
    pub resident_bytes: u64,
}

impl Meter {
    pub fn new(pid: u32, output: PipeReader) -> Self {
        Self {
            system: System::new(),
            pid: Pid::from_u32(pid),
            output,
            cpu_at_start: None,
            cpu: Duration::ZERO,
            asleep: Duration::ZERO,
            standstill: Duration::ZERO,
            resident_bytes: 0,
        }
    }

    /// Starts the next case. Returns how long the last one slept.
    pub fn next_case(&mut self) -> Duration {
        let asleep = self.time_asleep();
        (self.cpu_at_start, self.asleep, self.standstill) = Default::default();
        asleep
    }

    /// Takes a sample after a [`TICK`] in which no reply came. Returns the time of the case so far.
    pub fn sample(&mut self) -> Duration {
        let wanted = ProcessRefreshKind::nothing()
            .without_tasks()
            .with_cpu()
            .with_memory();
        self.system
            .refresh_processes_specifics(ProcessesToUpdate::Some(&[self.pid]), true, wanted);
        let Some(process) = self.system.process(self.pid) else {
            return Duration::ZERO;
        };
        let cpu = Duration::from_millis(process.accumulated_cpu_time());
        let was_waiting = has_unread(&self.output);
        match is_asleep(self.pid) {
            // It may be waiting for the judge to read, which is no fault of its own.
            _ if was_waiting || has_unread(&self.output) => {}
            Some(true) => self.asleep += TICK,
            Some(false) => {}
            None if cpu == self.cpu => self.standstill += TICK,
            None => self.standstill = Duration::ZERO,
        }
        (self.cpu, self.resident_bytes) = (cpu, process.memory());
        cpu.saturating_sub(*self.cpu_at_start.get_or_insert(cpu)) + self.time_asleep()
    }

    fn time_asleep(&self) -> Duration {
        self.asleep + self.standstill.saturating_sub(STANDSTILL)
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
        assert_eq!(meter.next_case() > Duration::ZERO, is_charged);
    }
}
