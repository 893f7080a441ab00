//! `needlework start`.

use std::io::Write;

use anyhow::Result;

use super::note;
use crate::catalogue;
use crate::languages::Language;
use crate::practice::{Folder, Started};

#[derive(clap::Args)]
pub struct Args {
    /// A number, a slug or a LeetCode address
    problem: String,
    /// rust, python, cpp or java [default: the last one given in this folder, at first rust]
    #[arg(long, value_name = "LANGUAGE", value_parser = language)]
    lang: Option<&'static Language>,
    /// Start over, keeping the old attempt as a backup
    #[arg(long)]
    reset: bool,
}

fn language(name: &str) -> Result<&'static Language, &'static str> {
    let name = name.to_lowercase().replace("++", "pp");
    Language::named(name.trim_end_matches('3')).ok_or("it must be rust, python, cpp or java")
}

pub fn run(args: &Args, out: &mut dyn Write) -> Result<()> {
    let problem = catalogue::find(&args.problem)?;
    let (path, started) = Folder::find().start(problem, args.lang, args.reset)?;
    match started {
        Started::Fresh => {}
        Started::Kept if args.reset => note("the file is already an untouched stub"),
        Started::Kept => note("the file already exists and is unchanged; --reset starts over"),
        Started::Reset(backup) => note(format!("the old attempt is now {}", backup.display())),
    }
    Ok(writeln!(out, "{}", path.display())?)
}
