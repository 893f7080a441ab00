//! Makes the attempts part of a Cargo target, for rust-analyzer.
//!
//! `practice/` becomes a package of its own whose library has every attempt as
//! a module, and which depends on a copy of the toolkit. In a clone,
//! `tests/practice.rs` mounts the same list of modules for the editor alone.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::{fs, iter};

use itertools::Itertools;

use super::{FOLDER, attempts, write_atomically};
use crate::judge::{compile, crates, harness};

/// Everything in this folder is ours to rewrite.
fn generated() -> PathBuf {
    Path::new(FOLDER).join(".editor")
}

/// Writes the package, apart from a manifest that is already there.
pub fn refresh() -> io::Result<()> {
    let toolkit = generated().join("needlework");
    compile::write_toolkit(&toolkit)?;
    fs::write(toolkit.join("tree.rs"), harness::TREE)?;
    fs::write(toolkit.join("lib.rs"), "pub mod strings;\npub mod tree;\n")?;
    fs::write(toolkit.join("Cargo.toml"), manifest("needlework", "lib.rs"))?;
    refresh_module_list()?;

    let mut offered = crates::OFFERED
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
    match fs::File::create_new(Path::new(FOLDER).join("Cargo.toml")) {
        Err(error) if error.kind() == io::ErrorKind::AlreadyExists => Ok(()),
        file => file?.write_all(text.as_bytes()),
    }
}

/// Lists the attempts as modules, if `start` has made the package.
pub fn refresh_module_list() -> io::Result<()> {
    if !generated().is_dir() {
        return Ok(());
    }
    let modules = attempts()?.into_iter().filter_map(|path| {
        let stem = path.file_stem()?.to_str()?;
        let name = stem.replace(|letter: char| !letter.is_ascii_alphanumeric(), "_");
        Some((format!("../{stem}.rs"), format!("attempt_{name}")))
    });
    let declarations = modules
        .unique_by(|(_, name)| name.clone())
        .map(|(path, name)| format!("#[path = {path:?}]\nmod {name};"));
    let header =
        "// Written by needlework. Changes are lost.\n#![allow(dead_code, non_snake_case)]"
            .to_string();
    write_atomically(
        &generated().join("attempts.rs"),
        &(iter::once(header).chain(declarations).join("\n\n") + "\n"),
    )
}

fn manifest(name: &str, root: &str) -> String {
    format!("[package]\nname = \"{name}\"\nedition = \"2024\"\n\n[lib]\npath = \"{root}\"\n")
}
