//! `needlework bundle`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anstream::eprintln;
use anyhow::{Context, Result};

use super::style::NOTE;
use crate::bundle::{self, Bundle, Destination};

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
    let destination = args.judge.map(|judge| match judge {
        Judge::Contest => Destination::Contest,
        Judge::Leetcode => Destination::LeetCode,
    });
    let bundle = Bundle::of_file(&args.file, destination)?;
    let size = match &args.output {
        Some(output) => bundle::save(&bundle.text, &args.file, output)
            .with_context(|| format!("cannot write {}", output.display()))?,
        None => {
            io::stdout().write_all(bundle.text.as_bytes())?;
            bundle.text.len()
        }
    };

    let size_note = format!("{size} bytes ({:.1} KB)", size as f64 / 1000.0);
    match (bundle.destination, &args.output) {
        (Destination::LeetCode, _) => eprintln!("bundled for LeetCode's editor: {size_note}"),
        (Destination::Contest, output) => {
            let (advice, file) = match output {
                Some(output) => ("compile it with", output.as_path()),
                None => (
                    "save it as submit.rs, and compile it with",
                    Path::new("submit.rs"),
                ),
            };
            eprintln!("bundled for a contest: {size_note}");
            eprintln!("{advice}: {}", bundle.rustc_command(file));
        }
    }
    if size > bundle::SOURCE_LIMIT {
        eprintln!("{NOTE}warning:{NOTE:#} that is over 64 KB, which some judges refuse");
    }
    if bundle.is_encoding_guessed {
        eprintln!(
            "{NOTE}warning:{NOTE:#} the file is not UTF-8, so its encoding was guessed; check the text that is not ASCII"
        );
    }
    Ok(())
}
