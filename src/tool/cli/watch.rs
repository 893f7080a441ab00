//! Waits for files to be saved, for `check --watch`.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use anyhow::{Context, Result};
use itertools::Itertools;
use notify::{Event, RecommendedWatcher, RecursiveMode, Watcher};

use crate::judge::check_interrupt;

/// An editor saves in several steps. They are over after this long a silence.
const SETTLE: Duration = Duration::from_millis(100);

pub struct Watch {
    _watcher: RecommendedWatcher,
    events: Receiver<()>,
    /// What each file held when it was last handed out.
    seen: HashMap<PathBuf, Option<Vec<u8>>>,
}

impl Watch {
    /// Watches the files' folders, because many editors save by replacing the file.
    pub fn new(files: &[PathBuf]) -> Result<Self> {
        let (sender, events) = mpsc::channel();
        let mut watcher = notify::recommended_watcher(move |event: notify::Result<Event>| {
            if event.is_ok_and(|event| !event.kind.is_access()) {
                let _ = sender.send(());
            }
        })?;
        for folder in files.iter().filter_map(|file| file.parent()).unique() {
            let folder = Path::new(".").join(folder);
            watcher
                .watch(&folder, RecursiveMode::NonRecursive)
                .with_context(|| format!("cannot watch {}", folder.display()))?;
        }
        Ok(Self {
            _watcher: watcher,
            events,
            seen: HashMap::new(),
        })
    }

    /// Those of `files` that are new, or differ from when they were last returned.
    pub fn changed(&mut self, mut files: Vec<PathBuf>) -> Vec<PathBuf> {
        files.retain(|file| {
            let contents = fs::read(file).ok();
            self.seen.insert(file.clone(), contents.clone()) != Some(contents)
        });
        files
    }

    /// Returns once something in the folders has changed.
    pub fn wait(&self) -> Result<()> {
        while self.events.recv_timeout(SETTLE).is_err() {
            check_interrupt()?;
        }
        // A folder that is never silent must not hold the verdict back for ever.
        for _ in 0..20 {
            if self.events.recv_timeout(SETTLE).is_err() {
                break;
            }
        }
        Ok(check_interrupt()?)
    }
}
