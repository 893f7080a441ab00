//! `needlework trace`.

use std::io::Write;

use crate::trace::{Algorithm, Request, trace};

/// The arguments of `trace`.
#[derive(clap::Args)]
pub struct Args {
    /// The algorithm to draw
    algorithm: Algorithm,
    /// The text to search or to analyse
    text: String,
    /// The pattern to search for
    pattern: Option<String>,
    /// Rabin-Karp's base [default: a power of ten]; 1 makes anagrams collide
    #[arg(long, value_name = "B")]
    base: Option<u64>,
    /// Read Shift-And's pattern as letter classes, such as '[ac][d-f].g'
    #[arg(long)]
    classes: bool,
}

/// Prints the trace.
pub fn run(args: &Args, out: &mut dyn Write) -> anyhow::Result<()> {
    let picture = trace(&Request {
        algorithm: args.algorithm,
        text: &args.text,
        pattern: args.pattern.as_deref(),
        base: args.base,
        classes: args.classes,
    })?;
    Ok(out.write_all(picture.as_bytes())?)
}
