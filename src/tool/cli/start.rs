//! `needlework start`.

use std::io::Write;

use anstream::eprintln;
use anyhow::Result;

use super::style::NOTE;
use crate::catalogue;
use crate::practice::{self, Started};

#[derive(clap::Args)]
pub struct Args {
    /// A number, a slug or a LeetCode address
    problem: String,
    /// Start over, keeping the old attempt as a backup
    #[arg(long)]
    reset: bool,
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<()> {
    let (path, started) = practice::start(catalogue::find(&args.problem)?, args.reset)?;
    match started {
        Started::Fresh => {}
        Started::Kept if args.reset => {
            eprintln!("{NOTE}note:{NOTE:#} the file is already an untouched stub")
        }
        Started::Kept => eprintln!(
            "{NOTE}note:{NOTE:#} the file already exists and is unchanged; --reset starts over"
        ),
        Started::Reset(backup) => eprintln!(
            "{NOTE}note:{NOTE:#} the old attempt is now {}",
            backup.display()
        ),
    }
    writeln!(out, "{}", path.display())?;
    Ok(())
}
