//! The crates that LeetCode offers, fetched and built when an attempt first uses one.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use super::process::{run_tool, tool};

/// Each crate's name and version.
pub const OFFERED: [(&str, &str); 3] = [("itertools", "0.14"), ("rand", "0.8"), ("regex", "1")];

/// The folder for what is worth keeping between runs and safe to delete.
pub fn cache() -> Option<PathBuf> {
    let folder = dirs::cache_dir()?.join("needlework");
    fs::create_dir_all(&folder).ok().map(|()| folder)
}

/// Builds one crate and returns its library file, which lies beside those it needs.
pub fn build(name: &str, version: &str, scratch: &Path) -> Result<PathBuf> {
    let package = cache()
        .unwrap_or_else(|| scratch.to_path_buf())
        .join(format!("{name}-{version}"));
    let manifest = package.join("Cargo.toml");
    if !manifest.exists() {
        fs::create_dir_all(&package)?;
        fs::write(package.join("lib.rs"), "")?;
        let text = format!(
            "[package]\nname = \"uses-{name}\"\nedition = \"2024\"\n\n[lib]\npath = \"lib.rs\"\n\n\
             [dependencies]\n{name} = \"{version}\"\n\n[profile.release]\nopt-level = 2\n\n[workspace]\n"
        );
        crate::practice::write_atomically(&manifest, &text)?;
    }

    let cargo = |flags: &[&str]| {
        let mut command = tool("cargo");
        command
            .args(["build", "--release", "--message-format=json"])
            .args(flags);
        command
            .arg("--manifest-path")
            .arg(&manifest)
            .arg("--target-dir")
            .arg(package.join("target"));
        run_tool(command, scratch)
    };
    let mut output = cargo(&["--offline"])?;
    if !output.success {
        output = cargo(&[])?;
    }
    ensure!(
        output.success,
        "cannot build the crate `{name}`, whose first use needs the network:\n{}",
        output.stderr
    );

    let messages = output
        .stdout
        .lines()
        .filter_map(|line| serde_json::from_str::<serde_json::Value>(line).ok());
    let mut artifacts = messages.filter(|message| message["target"]["name"] == name);
    let library =
        artifacts.find_map(|artifact| artifact["filenames"][0].as_str().map(PathBuf::from));
    library.with_context(|| format!("Cargo built no library for `{name}`"))
}
