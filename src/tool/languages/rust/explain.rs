//! Finds the reason and the line behind a failure.

use std::time::Duration;

use anyhow::Result;

use super::compile::{self, CHECKED, name_in_messages};
use crate::languages::wire::Output;
use crate::languages::{Attempt, Fault, Overflow, Prints, Program};

pub fn crash(_: &Attempt, output: &mut Output) -> Option<Fault> {
    if output.last_words.contains("memory allocation of") {
        output.cut_prints_at("memory allocation of");
        return Some(Fault::MemoryLimit);
    }
    output.cut_prints_at("\nthread '");
    let has_overflowed = output.last_words.contains("overflowed its stack");
    has_overflowed.then(|| Fault::Crash("the stack overflowed".into()))
}

/// Runs the failed input in a build with overflow checks and line numbers. That
/// shows where arithmetic wrapped, and which line led to a panic inside a library.
pub fn inspect(
    attempt: &Attempt,
    input: &str,
    fault: &mut Fault,
    time_limit: Duration,
) -> Result<Option<Overflow>> {
    let (mut overflow, mut same_panic) = (None, None);
    let built = Program::build_with(attempt, |attempt, folder| {
        compile::build(attempt, folder, CHECKED)
    })?;
    if let Ok(program) = built
        && let outcome = program
            .start([input], Prints::First)?
            .next_case(time_limit)?
        && let Err(Fault::Error { message, place }) = outcome.result
        && let Some(line) = own_line(attempt, &place)
    {
        if message.starts_with("attempt to") && message.ends_with("with overflow") {
            overflow = Some(Overflow { line, message });
        } else {
            same_panic = Some(line);
        }
    }
    if let Fault::Error { place, .. } = fault {
        *place = match own_line(attempt, place).or(same_panic) {
            Some(line) => format!("{}:{line}", attempt.path.display()),
            None => place.lines().next().unwrap_or_default().to_string(),
        };
    }
    Ok(overflow)
}

/// The first line of the attempt that a panic's location and backtrace mention.
fn own_line(attempt: &Attempt, place: &str) -> Option<usize> {
    let path = name_in_messages(attempt);
    let line_count = attempt.source.lines().count();
    place.lines().find_map(|frame| {
        let mut fields = frame.rsplitn(3, ':');
        let (_column, line, file) = (fields.next()?, fields.next()?.parse().ok()?, fields.next()?);
        // A backtrace puts the folder of the build before a relative path. The
        // standard library has files of any name, such as `mod.rs`.
        let before = file.strip_suffix(path.trim_start_matches("./"))?;
        let is_std = ["core", "alloc", "std"].map(|name| format!("library/{name}/src/"));
        let is_std = is_std.iter().any(|folder| before.contains(folder));
        (!is_std && line <= line_count).then_some(line)
    })
}
