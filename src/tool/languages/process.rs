//! Child processes that never outlive their use, and Ctrl-C.

use std::ffi::OsString;
use std::fs::{self, File};
use std::path::Path;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};
use std::{env, fmt, io, thread};

use anyhow::{Context, Result, ensure};

/// How often a running child is looked at.
pub const TICK: Duration = Duration::from_millis(5);
/// A compiler that takes this long is stuck.
const TOOL_TIME_LIMIT: Duration = Duration::from_secs(600);

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// The user asked the process to stop.
#[derive(Debug)]
pub struct Interrupted;

impl fmt::Display for Interrupted {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("interrupted")
    }
}

impl std::error::Error for Interrupted {}

/// Turns Ctrl-C and termination signals into an [`Interrupted`] error, so that
/// children are killed and temporary files removed on the way out.
pub fn catch_interrupts() -> Result<()> {
    ctrlc::set_handler(|| INTERRUPTED.store(true, Ordering::Relaxed)).context("cannot catch Ctrl-C")
}

/// Fails once the process has been interrupted.
pub fn check_interrupt() -> Result<(), Interrupted> {
    if INTERRUPTED.load(Ordering::Relaxed) {
        Err(Interrupted)
    } else {
        Ok(())
    }
}

/// A child and all that it starts. Dropping it kills them.
pub struct Family(pub Child);

impl Family {
    /// Starts `command`, with its temporary files in `scratch`.
    pub fn spawn(mut command: Command, scratch: &Path) -> io::Result<Self> {
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        #[cfg(target_os = "linux")]
        {
            use rustix::process::{Signal, set_parent_process_death_signal};
            let die_with_us = || Ok(set_parent_process_death_signal(Some(Signal::KILL))?);
            // SAFETY: the closure makes one system call, and neither allocates nor takes a lock.
            unsafe { std::os::unix::process::CommandExt::pre_exec(&mut command, die_with_us) };
        }
        command.env("TMPDIR", scratch).spawn().map(Self)
    }

    /// Kills whatever still runs, and tells how the child ended.
    pub fn finish(&mut self) -> io::Result<ExitStatus> {
        // Either call fails only if there is nothing left to kill.
        #[cfg(unix)]
        {
            use rustix::process::{Pid, Signal, kill_process_group};
            let _ = kill_process_group(Pid::from_child(&self.0), Signal::KILL);
        }
        let _ = self.0.kill();
        self.0.wait()
    }
}

impl Drop for Family {
    fn drop(&mut self) {
        let _ = self.finish();
    }
}

/// What a tool wrote, and whether it succeeded.
pub struct ToolOutput {
    pub success: bool,
    pub stdout: String,
    pub stderr: String,
}

/// Runs a compiler to its end. It runs in the scratch `folder`, unless `command` names another.
pub fn run_tool(mut command: Command, folder: &Path) -> Result<ToolOutput> {
    let name = command.get_program().display().to_string();
    let (stdout, stderr) = (folder.join("tool.out"), folder.join("tool.err"));
    if command.get_current_dir().is_none() {
        command.current_dir(folder);
    }
    command
        .stdin(Stdio::null())
        .stdout(File::create(&stdout)?)
        .stderr(File::create(&stderr)?);
    let mut tool =
        Family::spawn(command, folder).with_context(|| format!("cannot run `{name}`"))?;
    let start = Instant::now();
    let status = loop {
        if let Some(status) = tool.0.try_wait()? {
            break status;
        }
        check_interrupt()?;
        ensure!(
            start.elapsed() < TOOL_TIME_LIMIT,
            "`{name}` did not finish in {TOOL_TIME_LIMIT:?}"
        );
        thread::sleep(TICK);
    };
    let text = |path| fs::read(path).map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    Ok(ToolOutput {
        success: status.success(),
        stdout: text(stdout)?,
        stderr: text(stderr)?,
    })
}

/// Runs a compiler on code of our own, which must succeed. If not, `advice` says what to do.
pub fn run_on_own_code(command: Command, folder: &Path, advice: &str) -> Result<()> {
    let output = run_tool(command, folder)?;
    ensure!(output.success, "{advice}:\n{}", output.stderr.trim_end());
    Ok(())
}

/// The programs to try: the one that the environment's `variable` names, or else those of `names`.
pub fn candidates(variable: &str, names: &[&str]) -> Vec<OsString> {
    match env::var_os(variable).filter(|chosen| !chosen.is_empty()) {
        Some(chosen) => vec![chosen],
        None => names.iter().map(OsString::from).collect(),
    }
}

/// What `command` prints when asked for its version. `None` if it is not installed.
pub fn version(command: Command, folder: &Path) -> Result<Option<String>> {
    let output = run_tool(command, folder);
    check_interrupt()?;
    let output = output.ok().filter(|output| output.success);
    Ok(output.map(|output| output.stdout + &output.stderr))
}
