//! `needlework check --watch`.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::thread;
use std::time::Duration;

use anstream::adapter::strip_str;
use anyhow::Result;
use itertools::Itertools;
use unicode_width::UnicodeWidthStr;

use super::check::Args;
use super::report::Report;
use super::style::{BAD, NOTE, STRONG};
use super::terminal::{self, Keys, Out};
use super::{Outcome, list, path};
use crate::languages::process::{Interrupted, check_interrupt};
use crate::languages::{Attempt, Language};
use crate::practice::watch::Watch;
use crate::practice::{self, Folder};
use crate::spec::{Problem, readme};

/// How long to wait between two looks at the files.
const PAUSE: Duration = Duration::from_millis(100);
const CLEAR: &str = "\x1b[H\x1b[2J";

pub fn run(args: &Args, out: &mut dyn Write) -> Result<Outcome> {
    if !args.json && terminal::is_screen(io::stdout()) {
        return on_screen(args, out);
    }
    let (mut watch, mut outcome) = (Watch::default(), Outcome::Success);
    while !Out::is_closed() {
        // The list is made anew, since an attempt may have been started meanwhile.
        let changed = watch.changed(args.files().unwrap_or_default());
        if !changed.is_empty() {
            outcome = args.report_all(&changed, out)?;
            anstream::eprintln!("{NOTE}watching{NOTE:#} for changes; Ctrl-C stops");
        }
        thread::sleep(PAUSE);
        check_interrupt()?;
    }
    Ok(outcome)
}

/// Shows one attempt at a time: the one that was saved last.
fn on_screen(args: &Args, out: &mut dyn Write) -> Result<Outcome> {
    let keys = io::stdin().is_terminal().then(Keys::listen).transpose()?;
    let (mut watch, mut screen) = (Watch::default(), Screen::default());
    let mut started: Vec<PathBuf> = Vec::new();
    loop {
        let files = args
            .files()
            .unwrap_or_default()
            .into_iter()
            .chain(started.clone());
        if let Some(file) = practice::latest(watch.changed(files.unique().collect())) {
            clear()?;
            // `--problem` is for the files that were named.
            let problem = args.problem.as_deref().filter(|_| !started.contains(&file));
            screen = Screen::judging(args, &file, problem)?;
            screen.draw(out)?;
        }
        thread::sleep(PAUSE);
        check_interrupt()?;

        let (folder, key) = (
            Folder::find(),
            keys.as_ref().and_then(|keys| keys.pressed.try_recv().ok()),
        );
        let answer = match (key.map(|key| key.to_ascii_lowercase()), screen.problem) {
            (Some(b'q'), _) => return Ok(Outcome::Success),
            (Some(b'h'), Some(problem)) => path::hint(problem, None)
                .map(|hint| hint.unwrap_or_else(|| path::no_more_hints(problem))),
            (Some(b'n'), problem) => match folder.next(problem) {
                None => Ok(path::ALL_SOLVED.into()),
                Some(next) => folder.start(next, screen.language, false).map(|(file, _)| {
                    watch.forget(&file);
                    started.push(file);
                    String::new()
                }),
            },
            _ => continue,
        };
        screen.answer = answer.unwrap_or_else(|error| format!("{BAD}error:{BAD:#} {error:#}"));
        screen.draw(out)?;
    }
}

#[derive(Default)]
struct Screen {
    problem: Option<&'static Problem>,
    language: Option<&'static Language>,
    report: String,
    /// To the last key.
    answer: String,
}

impl Screen {
    fn judging(args: &Args, file: &Path, problem: Option<&str>) -> Result<Self> {
        let report = match args.check(file, problem) {
            Err(error) if error.is::<Interrupted>() => return Err(error),
            Err(error) => format!("{BAD}error:{BAD:#} {error:#}"),
            Ok(checked) => {
                let Attempt {
                    problem, language, ..
                } = checked.attempt;
                let mut report = Report(&checked).to_string();
                if checked.attempt.is_stub() {
                    let (task, examples) = (
                        readme::section(problem.readme, "Task"),
                        readme::examples(problem),
                    );
                    report += &format!("\n{task}\n\n{examples}\n");
                }
                report.extend(
                    checked
                        .notes
                        .iter()
                        .map(|note| format!("{NOTE}note:{NOTE:#} {note}\n")),
                );
                return Ok(Self {
                    problem: Some(problem),
                    language: Some(language),
                    report,
                    ..Self::default()
                });
            }
        };
        Ok(Self {
            report,
            ..Self::default()
        })
    }

    /// The report loses its end rather than its verdict, if the screen is too small.
    fn draw(&self, out: &mut dyn Write) -> Result<()> {
        let (columns, rows) = terminal::size();
        let height = |line: &str| strip_str(line).to_string().width().div_ceil(columns).max(1);
        let keys = format!(
            "{STRONG}h{STRONG:#} hint  {STRONG}n{STRONG:#} next problem  {STRONG}q{STRONG:#} quit"
        );
        let progress = list::progress(&Folder::find().statuses());
        let foot = format!("{}\n{progress}   {keys}", self.answer);
        let mut room = rows.saturating_sub(3 + foot.lines().map(height).sum::<usize>());
        let mut lines = self.report.lines().peekable();
        clear()?;
        while let Some(line) = lines.next_if(|line| height(line) <= room) {
            room -= height(line);
            writeln!(out, "{line}")?;
        }
        if lines.peek().is_some() {
            writeln!(
                out,
                "{}... (`check` without --watch shows the rest)",
                anstyle::Reset
            )?;
        }
        let gap = if self.answer.is_empty() { "" } else { "\n" };
        writeln!(out, "{gap}{foot}")?;
        Ok(out.flush()?)
    }
}

/// Past the filter that takes colours out, which would take this out too.
fn clear() -> io::Result<()> {
    let mut screen = io::stdout();
    screen.write_all(CLEAR.as_bytes())?;
    screen.flush()
}
