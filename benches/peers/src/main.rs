//! Times the toolkit beside other libraries, and prints Markdown tables.

mod aho_corasick;
mod search;
mod searchers;
mod suffix_array;
mod table;
mod texts;
mod timing;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use crate::texts::Real;

const GROUPS: [&str; 4] = ["search", "searchers", "suffix-array", "aho-corasick"];

#[derive(Default)]
struct Options {
    groups: Vec<String>,
    /// Files to use in place of the usual real texts.
    texts: Vec<PathBuf>,
    chart: Option<PathBuf>,
}

fn parse(mut arguments: impl Iterator<Item = String>) -> Result<Options, String> {
    let mut options = Options::default();
    while let Some(argument) = arguments.next() {
        let mut file = || {
            let name = arguments.next().map(PathBuf::from);
            name.ok_or(format!("{argument} needs a file name"))
        };
        match argument.as_str() {
            "--chart" => options.chart = Some(file()?),
            "--text" => options.texts.push(file()?),
            group if GROUPS.contains(&group) => options.groups.push(argument),
            _ => {
                return Err(format!(
                    "unknown argument `{argument}`\nusage: peers [{}]... [--text FILE]... [--chart FILE]",
                    GROUPS.join("|")
                ));
            }
        }
    }
    if options.groups.is_empty() {
        options.groups = GROUPS.map(String::from).into();
    }
    Ok(options)
}

fn run(options: &Options) -> Result<(), String> {
    let real = if options.texts.is_empty() {
        texts::real()?
    } else {
        let files = options.texts.iter().map(PathBuf::as_path);
        files.map(Real::from_file).collect::<Result<_, _>>()?
    };
    for Real { name, text } in &real {
        println!("{name}: {} bytes.", text.len());
    }
    println!();

    let wanted = |name: &str| options.groups.iter().any(|group| group == name);
    if wanted("search") {
        search::run(&real);
    }
    if wanted("searchers") || options.chart.is_some() {
        let panels = searchers::run(&real[0]);
        if let Some(file) = &options.chart {
            write(file, &searchers::chart::draw(&panels))?;
        }
    }
    if wanted("suffix-array") {
        suffix_array::run(&real);
    }
    if wanted("aho-corasick") {
        aho_corasick::run(&real);
    }
    Ok(())
}

fn write(file: &Path, text: &str) -> Result<(), String> {
    std::fs::write(file, text).map_err(|error| format!("cannot write {}: {error}", file.display()))
}

fn main() -> ExitCode {
    match parse(std::env::args().skip(1)).and_then(|options| run(&options)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(2)
        }
    }
}
