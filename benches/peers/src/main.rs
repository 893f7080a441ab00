//! Times the toolkit beside other libraries, and prints Markdown tables.

mod aho_corasick;
mod search;
mod suffix_array;
mod table;
mod texts;
mod timing;

use std::path::PathBuf;
use std::process::ExitCode;

const GROUPS: [&str; 3] = ["search", "suffix-array", "aho-corasick"];

struct Options {
    groups: Vec<String>,
    chart: Option<PathBuf>,
}

fn parse(mut arguments: impl Iterator<Item = String>) -> Result<Options, String> {
    let (mut groups, mut chart) = (Vec::new(), None);
    while let Some(argument) = arguments.next() {
        match argument.as_str() {
            "--chart" => chart = Some(arguments.next().ok_or("--chart needs a file name")?.into()),
            group if GROUPS.contains(&group) => groups.push(argument),
            _ => return Err(format!("unknown argument `{argument}`")),
        }
    }
    if groups.is_empty() {
        groups = GROUPS.map(String::from).into();
    }
    if chart.is_some() && !groups.iter().any(|group| group == "search") {
        return Err("--chart needs the search group".into());
    }
    Ok(Options { groups, chart })
}

fn main() -> ExitCode {
    let options = match parse(std::env::args().skip(1)) {
        Ok(options) => options,
        Err(error) => {
            eprintln!("error: {error}");
            eprintln!(
                "usage: needlework-peers [{}]... [--chart FILE]",
                GROUPS.join("|")
            );
            return ExitCode::from(2);
        }
    };
    let wanted = |name: &str| options.groups.iter().any(|group| group == name);
    if wanted("search") {
        let panels = search::run();
        if let Some(file) = &options.chart
            && let Err(error) = std::fs::write(file, search::chart::draw(&panels))
        {
            eprintln!("error: cannot write {}: {error}", file.display());
            return ExitCode::from(2);
        }
    }
    if wanted("suffix-array") {
        suffix_array::run();
    }
    if wanted("aho-corasick") {
        aho_corasick::run();
    }
    ExitCode::SUCCESS
}
