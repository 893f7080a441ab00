//! Finds the line of the attempt behind a failure.

use std::slice;
use std::time::Duration;

use anyhow::Result;

use super::attempt::Attempt;
use super::compile::{Profile, Workshop, name_in_messages};
use super::runner::Terms;
use super::verdict::{Failure, Fault, Overflow};

/// Runs the failed case in a build with overflow checks and line numbers. That
/// shows where arithmetic wrapped, and which line led to a panic inside a library.
pub fn locate(
    workshop: &Workshop,
    attempt: &Attempt,
    failure: &mut Failure,
    time_limit: Duration,
) -> Result<()> {
    let mut checked = None;
    if let Ok(program) = workshop.build(attempt, Profile::Checked)? {
        let terms = Terms {
            time_limit,
            budget: Duration::MAX,
            prints: true,
        };
        checked = program.run(slice::from_ref(&failure.case), terms)?.fault;
    }
    let mut same_panic = None;
    if let Some(Fault::Panic { message, place }) = checked
        && let Some(line) = own_line(attempt, &place)
    {
        if message.starts_with("attempt to") && message.ends_with("with overflow") {
            failure.overflow = Some(Overflow { line, message });
        } else {
            same_panic = Some(line);
        }
    }
    if let Fault::Panic { place, .. } = &mut failure.fault {
        *place = match own_line(attempt, place).or(same_panic) {
            Some(line) => format!("{}:{line}", attempt.path.display()),
            None => place.lines().next().unwrap_or_default().to_string(),
        };
    }
    Ok(())
}

/// The first line of the attempt that a panic's location and backtrace mention.
fn own_line(attempt: &Attempt, place: &str) -> Option<usize> {
    let path = name_in_messages(attempt);
    let line_count = attempt.source.lines().count();
    place.lines().find_map(|frame| {
        let mut fields = frame.rsplitn(3, ':');
        let (_column, line, file) = (fields.next()?, fields.next()?.parse().ok()?, fields.next()?);
        // A backtrace puts the folder of the build before a relative path.
        let is_own = file.ends_with(path.trim_start_matches("./")) && !file.contains("/library/");
        (is_own && line <= line_count).then_some(line)
    })
}
