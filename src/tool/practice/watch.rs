//! Notices that files were saved, by looking at them again and again. That works
//! however an editor saves, and on any file system.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

type Contents = Option<Vec<u8>>;

#[derive(Default)]
pub struct Watch {
    /// What each file held at the last look, and when it was last handed out.
    looked: HashMap<PathBuf, Contents>,
    handed_out: HashMap<PathBuf, Contents>,
}

impl Watch {
    /// Those of `files` that are new, or differ from when they were last returned.
    /// An editor saves in several steps, so a file must be the same on two looks in a row.
    pub fn changed(&mut self, mut files: Vec<PathBuf>) -> Vec<PathBuf> {
        files.retain(|file| {
            let now = fs::read(file).ok();
            let is_settled = self
                .looked
                .insert(file.clone(), now.clone())
                .is_none_or(|last| last == now);
            is_settled && self.handed_out.insert(file.clone(), now.clone()) != Some(now)
        });
        files
    }

    /// Makes `file` count as new.
    pub fn forget(&mut self, file: &Path) {
        self.handed_out.remove(file);
    }
}
