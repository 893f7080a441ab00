//! What an editor needs to understand the attempts.
//!
//! For rust-analyzer, `practice/` becomes a package of its own whose library has
//! every Rust attempt as a module, and which depends on a copy of the toolkit. In a
//! clone, `tests/practice.rs` mounts the same list of modules for the editor alone.

use std::io::{self, Write};
use std::path::Path;
use std::{fs, iter};

use itertools::Itertools;

use super::Folder;
use crate::languages::cache::write_atomically;
use crate::languages::{Language, rust};
use crate::spec::Problem;

impl Folder {
    /// Everything in `.editor/` is ours to rewrite. A file that is already beside the attempts stays.
    pub(super) fn prepare_editor(&self, problem: &Problem, language: &Language) -> io::Result<()> {
        let toolkit = self.path.join(".editor/needlework");
        fs::create_dir_all(self.path.join(".editor"))?;
        if let Some((name, text)) = language.tree_for_editors.filter(|_| problem.takes_trees()) {
            write_if_missing(&self.path.join(name), text)?;
        }
        self.list_modules()?;
        if language.name != rust::RUST.name {
            return Ok(());
        }
        rust::write_library(&toolkit)?;
        fs::write(toolkit.join("Cargo.toml"), manifest("needlework", "lib.rs"))?;

        let mut offered = rust::OFFERED
            .iter()
            .map(|(name, version)| format!("# {name} = \"{version}\""));
        let text = format!(
            "# Lets an editor see the attempts. The judge does not read this file.\n{}\n\
             [dependencies]\nneedlework = {{ path = \".editor/needlework\" }}\n\
             # LeetCode also offers these. The judge fetches them by itself; uncomment one for the editor.\n{}\n\n\
             [workspace]\n",
            manifest("practice", ".editor/attempts.rs"),
            offered.join("\n"),
        );
        write_if_missing(&self.path.join("Cargo.toml"), &text)
    }

    /// Lists the Rust attempts as modules, if `start` has been run here.
    pub(super) fn list_modules(&self) -> io::Result<()> {
        if !self.path.join(".editor").is_dir() {
            return Ok(());
        }
        let modules = self.attempts()?.into_iter().filter_map(|path| {
            let stem = path.file_name()?.to_str()?.strip_suffix(".rs")?;
            let name = stem.replace(|letter: char| !letter.is_ascii_alphanumeric(), "_");
            Some((format!("../{stem}.rs"), format!("attempt_{name}")))
        });
        let declarations = modules
            .unique_by(|(_, name)| name.clone())
            .map(|(path, name)| format!("#[path = {path:?}]\nmod {name};"));
        let header =
            "// Written by needlework. Changes are lost.\n#![allow(dead_code, non_snake_case)]";
        let text = iter::once(header.to_string())
            .chain(declarations)
            .join("\n\n")
            + "\n";
        write_atomically(&self.path.join(".editor/attempts.rs"), &text)
    }
}

fn write_if_missing(path: &Path, text: &str) -> io::Result<()> {
    match fs::File::create_new(path) {
        Err(error) if error.kind() == io::ErrorKind::AlreadyExists => Ok(()),
        file => file?.write_all(text.as_bytes()),
    }
}

fn manifest(name: &str, root: &str) -> String {
    format!("[package]\nname = \"{name}\"\nedition = \"2024\"\n\n[lib]\npath = \"{root}\"\n")
}
