//! `needlework trace`.

use std::io::Write;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use crate::trace::{ALGORITHMS, Algorithm, Request, page, terminal, trace};

/// The arguments of `trace`.
#[derive(clap::Args)]
pub struct Args {
    /// The algorithm to draw
    #[arg(value_parser = algorithm_parser())]
    algorithm: &'static Algorithm,
    /// The text to search or to analyse
    text: String,
    /// The pattern to search for; for aho-corasick, WORD,WORD,...
    pattern: Option<String>,
    /// The base of the hash [default: a power of ten]; 1 makes anagrams collide
    #[arg(long, value_name = "B")]
    base: Option<u64>,
    /// Read Shift-And's pattern as letter classes, such as '[ac][d-f].g'
    #[arg(long)]
    classes: bool,
    /// Print a web page that shows one step at a time
    #[arg(long)]
    html: bool,
}

fn algorithm_parser() -> impl TypedValueParser<Value = &'static Algorithm> {
    let value = |algorithm: &Algorithm| PossibleValue::new(algorithm.name).help(algorithm.about);
    PossibleValuesParser::new(ALGORITHMS.iter().map(value)).map(|name| {
        let named = ALGORITHMS.iter().find(|algorithm| algorithm.name == name);
        named.expect("only these names are let through")
    })
}

/// Prints the trace.
pub fn run(args: &Args, out: &mut dyn Write) -> anyhow::Result<()> {
    let request = Request {
        text: &args.text,
        pattern: args.pattern.as_deref(),
        base: args.base,
        classes: args.classes,
    };
    let trace = trace(args.algorithm, &request)?;
    let output = if args.html {
        page::render(&trace, &request)?
    } else {
        terminal::render(&trace)
    };
    Ok(out.write_all(output.as_bytes())?)
}
