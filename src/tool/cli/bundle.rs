//! `needlework bundle`.

use std::fs;
use std::io::{self, Write};
use std::path::PathBuf;

use anstream::eprintln;
use anyhow::{Context, Result};

use super::style::NOTE;
use crate::bundle::{self, Target};
use crate::catalogue;

/// The smallest limit of the usual judges: Codeforces'.
const SOURCE_LIMIT: usize = 64_000;

#[derive(clap::Args)]
pub struct Args {
    /// A contest program, or an attempt at a LeetCode problem
    file: PathBuf,
    /// Write to this file and not to stdout; only an earlier bundle is overwritten
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// Where it will be submitted [default: told from the file]
    #[arg(long = "for", value_name = "JUDGE")]
    judge: Option<Judge>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Judge {
    /// Any judge that runs your `main`
    Contest,
    /// LeetCode's editor, which supplies `Solution`, `TreeNode` and `main`
    Leetcode,
}

// The usual writer strips control characters, which a string literal may hold.
pub fn run(args: &Args, _: &mut dyn Write) -> Result<()> {
    let name = args.file.display();
    let source = fs::read(&args.file).with_context(|| format!("cannot read {name}"))?;
    let source = String::from_utf8(source)
        .ok()
        .with_context(|| format!("{name} is not UTF-8, as Rust source must be"))?;
    let (target, text) = bundled(&source, args.judge).with_context(|| name.to_string())?;

    let size = match &args.output {
        Some(output) => bundle::save(&text, &args.file, output)
            .with_context(|| format!("cannot write {}", output.display()))?,
        None => {
            io::stdout().write_all(text.as_bytes())?;
            text.len()
        }
    };
    let purpose = match target {
        Target::Contest => "a contest",
        Target::LeetCode => "LeetCode's editor",
    };
    eprintln!(
        "bundled for {purpose}: {size} bytes ({:.1} KB)",
        size as f64 / 1000.0
    );
    if size > SOURCE_LIMIT {
        eprintln!("{NOTE}warning:{NOTE:#} that is over 64 KB, which some judges refuse");
    }
    Ok(())
}

fn bundled(source: &str, judge: Option<Judge>) -> Result<(Target, String), bundle::Error> {
    let is_problem = |method: &str| {
        catalogue::all()
            .iter()
            .any(|p| p.signature.method == method)
    };
    let target = match judge {
        Some(Judge::Contest) => Target::Contest,
        Some(Judge::Leetcode) => Target::LeetCode,
        None => Target::of(source, is_problem)?,
    };
    let text = match target {
        Target::Contest => bundle::for_contest(source),
        Target::LeetCode => bundle::for_leetcode(source),
    };
    Ok((target, text?))
}
