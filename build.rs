//! Lists the problems' folders and the toolkit's files for the `needlework`
//! command, which embeds them. The library needs none of this.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=problems");
    println!("cargo::rerun-if-changed=src/strings");
    if env::var_os("CARGO_FEATURE_CLI").is_none() {
        return Ok(());
    }
    let root = env::current_dir()?;
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    fs::write(out.join("folders.rs"), folders(&root.join("problems"))?)?;
    let files = toolkit_files(&root.join("src").join("strings"), "")?;
    fs::write(out.join("toolkit.rs"), format!("&[{files}]"))
}

/// Mounts each folder's `spec.rs`, and hands it the solutions that the folder's `mod.rs` declares.
fn folders(problems: &Path) -> io::Result<String> {
    let (mut modules, mut body) = (String::new(), String::new());
    for name in between(
        &fs::read_to_string(problems.join("mod.rs"))?,
        "pub mod ",
        ";",
    ) {
        let path = |file: &str| problems.join(name).join(file);
        let read = |file: &str| {
            fs::read_to_string(path(file))
                .unwrap_or_else(|error| panic!("problems/{name}/{file}: {error}"))
        };
        let line = |file: &str, before: &str, after: &str| {
            let found = between(&read(file), before, after).next().map(String::from);
            found.unwrap_or_else(|| {
                panic!("problems/{name}/{file} needs a line `{before}NAME{after}`")
            })
        };
        let default = line("mod.rs", "pub use ", "::Solution;");
        let taught = line("mod.rs", "pub use ", " as taught;");
        let method = line(&format!("{default}.rs"), "pub fn ", "(");

        // The default comes first, and the others in the order of the README's table.
        let (declarations, readme) = (read("mod.rs"), read("README.md"));
        let table = readme.rsplit("## Approaches").next().unwrap_or_default();
        let mut solutions: Vec<_> = between(&declarations, "pub mod ", ";").collect();
        solutions.sort_by_key(|&name| (name != default, table.find(&format!("({name}.rs)"))));

        let mut calls = String::new();
        for solution in solutions {
            let function = format!("needlework::problems::{name}::{solution}::Solution::{method}");
            let file = path(&format!("{solution}.rs"));
            calls += &match solution {
                "brute_force" => format!(".brute_force({function})"),
                _ => {
                    format!(".approach({solution:?}, include_str!({file:?}), Box::new({function}))")
                }
            };
        }
        let [spec, readme, tests] = ["spec.rs", "README.md", "tests.rs"].map(path);
        modules += &format!("#[path = {spec:?}] mod {name};\n");
        body += &format!(
            "for spec in Vec::from({name}::spec()) {{
                all.push(spec{calls}.in_folder(&crate::spec::Folder {{
                    name: {name:?}, method: {method:?}, taught: {taught:?},
                    readme: include_str!({readme:?}), tests: include_str!({tests:?}),
                }}));
            }}\n"
        );
    }
    Ok(format!(
        "{modules}pub fn problems() -> Vec<crate::spec::Problem> {{\nlet mut all = Vec::new();\n{body}all\n}}\n"
    ))
}

/// What stands between `before` and `after`, on each line that starts with `before`.
fn between<'a>(text: &'a str, before: &str, after: &str) -> impl Iterator<Item = &'a str> {
    let lines = text
        .lines()
        .filter_map(move |line| line.trim().strip_prefix(before));
    lines.filter_map(move |rest| Some(rest.split_once(after)?.0))
}

/// A `(name, text)` pair for each Rust file under `folder`.
fn toolkit_files(folder: &Path, prefix: &str) -> io::Result<String> {
    let mut pairs = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let (path, name) = (
            entry.path(),
            format!("{prefix}{}", entry.file_name().display()),
        );
        if path.is_dir() {
            pairs.push(toolkit_files(&path, &format!("{name}/"))?);
        } else if name.ends_with(".rs") {
            pairs.push(format!("({name:?}, include_str!({path:?})),\n"));
        }
    }
    pairs.sort();
    Ok(pairs.concat())
}
