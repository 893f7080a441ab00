//! The terminal: a line of progress, single keys, the screen's size, and a reader who leaves.

use std::io::{self, IsTerminal, Read, Write};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver};
use std::{env, thread};

use super::text::clipped;

static IS_CLOSED: AtomicBool = AtomicBool::new(false);

/// Stdout, which drops what it is given once its reader has gone, as `head` does.
/// So a command still runs to its end, and its exit code is true.
pub struct Out(pub anstream::Stdout);

impl Out {
    pub fn is_closed() -> bool {
        IS_CLOSED.load(Ordering::Relaxed)
    }

    fn unless_closed(result: io::Result<()>) -> io::Result<()> {
        match result {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => {
                IS_CLOSED.store(true, Ordering::Relaxed)
            }
            result => result?,
        }
        Ok(())
    }
}

impl Write for Out {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        Self::unless_closed(self.0.write_all(bytes)).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Self::unless_closed(self.0.flush())
    }
}

/// Whether `stream` is a terminal that can move its cursor.
pub fn is_screen(stream: impl IsTerminal) -> bool {
    stream.is_terminal() && env::var_os("TERM").is_none_or(|kind| kind != "dumb")
}

/// Replaces the line of progress on a terminal. An empty `text` removes it.
pub fn show_progress(text: &str) {
    if is_screen(io::stderr()) {
        let line = clipped(text, size().0 - 1, 1);
        let _ = write!(
            io::stderr(),
            "\r\x1b[K{}",
            line.lines().next().unwrap_or_default()
        );
    }
}

/// The screen's columns and rows.
pub fn size() -> (usize, usize) {
    #[cfg(unix)]
    if let Ok(size) = rustix::termios::tcgetwinsize(io::stderr())
        && size.ws_col > 1
        && size.ws_row > 1
    {
        return (size.ws_col.into(), size.ws_row.into());
    }
    (80, 30)
}

/// The keys that are pressed. On Unix they arrive without Enter, until this is dropped.
pub struct Keys {
    pub pressed: Receiver<u8>,
    #[cfg(unix)]
    usual: Option<rustix::termios::Termios>,
}

impl Keys {
    pub fn listen() -> io::Result<Self> {
        let (sender, pressed) = mpsc::channel();
        let keys = Self {
            pressed,
            #[cfg(unix)]
            usual: rustix::termios::tcgetattr(io::stdin()).ok(),
        };
        #[cfg(unix)]
        if let Some(mut modes) = keys.usual.clone() {
            use rustix::termios::{LocalModes, OptionalActions, SpecialCodeIndex, tcsetattr};
            modes.local_modes -= LocalModes::ICANON | LocalModes::ECHO;
            modes.special_codes[SpecialCodeIndex::VMIN] = 1;
            tcsetattr(io::stdin(), OptionalActions::Now, &modes)?;
        }
        thread::Builder::new().spawn(move || {
            let mut bytes = io::stdin().lock().bytes().map_while(Result::ok);
            bytes.try_for_each(|key| sender.send(key))
        })?;
        Ok(keys)
    }
}

#[cfg(unix)]
impl Drop for Keys {
    fn drop(&mut self) {
        if let Some(usual) = &self.usual {
            let _ = rustix::termios::tcsetattr(
                io::stdin(),
                rustix::termios::OptionalActions::Now,
                usual,
            );
        }
    }
}
