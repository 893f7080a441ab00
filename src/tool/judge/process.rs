//! Child processes that never outlive their use, and Ctrl-C.

use std::fs::{self, File};
use std::io;
use std::path::Path;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};

/// How often a running child is looked at.
pub const TICK: Duration = Duration::from_millis(5);
/// A compiler that takes this long is stuck.
const TOOL_TIME_LIMIT: Duration = Duration::from_secs(600);

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// The user asked the process to stop.
#[derive(Debug, thiserror::Error)]
#[error("interrupted")]
pub struct Interrupted;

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
    /// Starts `command` in `folder`, which also takes its temporary files.
    pub fn spawn(mut command: Command, folder: &Path) -> io::Result<Self> {
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        command
            .current_dir(folder)
            .env("TMPDIR", folder)
            .spawn()
            .map(Self)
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

/// Runs `rustc` or `cargo` to its end in `folder`, which must be a scratch folder.
pub fn run_tool(mut command: Command, folder: &Path) -> Result<ToolOutput> {
    let name = command.get_program().display().to_string();
    let (stdout, stderr) = (folder.join("tool.out"), folder.join("tool.err"));
    command
        .stdin(Stdio::null())
        .stdout(File::create(&stdout)?)
        .stderr(File::create(&stderr)?);
    let mut tool = Family::spawn(command, folder).with_context(|| {
        format!("cannot run `{name}`; judging needs a Rust toolchain on the PATH")
    })?;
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

/// A command for `rustc` or `cargo`, honouring the variable with which Cargo overrides it.
pub fn tool(name: &str) -> Command {
    Command::new(std::env::var_os(name.to_uppercase()).unwrap_or_else(|| name.into()))
}
