//! A verdict in words.

use std::fmt;
use std::path::Path;
use std::time::Duration;

use anstyle::AnsiColor;
use itertools::Itertools;

use super::text::{clipped, wrapped};
use crate::catalogue;
use crate::judge::growth::{self, Growth};
use crate::judge::planted::{Form, Planted};
use crate::judge::{Cause, Failure, Kind, Recurrence, Summary, TestCase, Verdict};
use crate::languages::{Attempt, Fault, Overflow};
use crate::practice::Checked;
use crate::spec::with_commas;

const WIDTH: usize = Checked::WIDTH;
/// How far the text of a field is indented, and the room that leaves in 80 columns.
const INDENT: &str = "            ";
const ROOM: usize = 80 - INDENT.len();
/// So few that the verdict stays on the screen.
const PRINT_ROWS: usize = 8;

const FIX_FOR_COLLISIONS: &str = "Compare the items themselves whenever two hashes are equal, or work \
    modulo 2^61 - 1 with a base drawn at run time. Other fixed constants fall the same way.";
const KEEPS_STATE: &str = "The attempt passes this case alone, but keeps state from one call to the next: \
    LeetCode runs all cases in one process. Reset static, global and class-level variables in each call.";
const DID_NOT_REPEAT: &str = "The attempt passed this case when it was run again. It depends on chance, \
    or keeps state from one call to the next.";
const ENDLESS: &str =
    "The input is so small that speed is hardly the matter: look for an endless loop.";

/// Displays as text, with colour codes.
pub struct Report<'a>(pub &'a Checked);

impl fmt::Display for Report<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Checked {
            attempt, verdict, ..
        } = self.0;
        let (words, colour) = match verdict.kind() {
            Kind::Accepted => ("accepted", AnsiColor::Green),
            Kind::NotStarted => ("not started", AnsiColor::Yellow),
            Kind::WrongAnswer => ("wrong answer", AnsiColor::Red),
            Kind::TimeLimit => ("time limit exceeded", AnsiColor::Red),
            Kind::MemoryLimit => ("memory limit exceeded", AnsiColor::Red),
            Kind::RuntimeError => ("runtime error", AnsiColor::Red),
            Kind::CompileError => ("compile error", AnsiColor::Red),
        };
        let style = colour.on_default().bold();
        let (path, heading) = (attempt.path.display(), attempt.problem.heading());
        writeln!(f, "{style}{words}{style:#}: {path} ({heading})")?;
        match verdict {
            Verdict::NotStarted => Ok(()),
            Verdict::CompileError(errors) => writeln!(f, "{errors}"),
            Verdict::Accepted(summary) => self.accepted(f, summary),
            Verdict::Rejected(failure) => self.rejected(f, failure),
        }
    }
}

impl Report<'_> {
    fn accepted(&self, f: &mut fmt::Formatter, summary: &Summary) -> fmt::Result {
        let Attempt {
            problem, language, ..
        } = self.0.attempt;
        field(
            f,
            "passed",
            &format!("{} cases", with_commas(summary.cases)),
        )?;
        if summary.skipped > 0 {
            let count = with_commas(summary.skipped);
            prose(
                f,
                "skipped",
                &format!(
                    "{count} more, because the attempt takes long on each. A fault could hide there."
                ),
            )?;
        }
        let beside = summary.reference.map(|time| {
            let in_rust = if language.name == "rust" {
                ""
            } else {
                " in Rust"
            };
            format!(
                "; the taught method ({}) takes {}{in_rust}",
                problem.taught_approach().name,
                millis(time)
            )
        });
        prose(
            f,
            "slowest",
            &(millis(summary.slowest) + &beside.unwrap_or_default()),
        )?;
        match (&summary.growth, catalogue::harder_twin(problem)) {
            (Some(growth), _) => field(f, "growth", &growth_with_plot(growth))?,
            (None, Some(twin)) => prose(
                f,
                "growth",
                &format!(
                    "The limits are too small to tell. Problem {0} is the same with larger ones: needlework start {0}",
                    twin.id
                ),
            )?,
            (None, None) => field(f, "growth", "The limits are too small to tell.")?,
        }
        field(f, "warning", &summary.too_new.join("\n"))?;
        field(
            f,
            "solution",
            &format!("needlework show {} --solution", problem.id),
        )?;
        let next = self
            .0
            .next
            .map(|next| format!("needlework start {} ({})", next.id, next.title));
        prose(f, "next", &next.unwrap_or_default())
    }

    fn rejected(&self, f: &mut fmt::Formatter, failure: &Failure) -> fmt::Result {
        let Checked { attempt, saved, .. } = self.0;
        let Failure { case, fault, .. } = failure;
        let label = match &case.label {
            label if label.is_empty() => String::new(),
            label if label.contains(' ') => format!(" ({label})"),
            name => format!(" ({})", name.replace('_', " ")),
        };
        field(f, "stage", &format!("{}{label}", failure.stage.describe()))?;
        if let Recurrence::After(earlier) = &failure.recurrence {
            let more =
                (earlier.len() > 1).then(|| format!("\nand {} more cases", earlier.len() - 1));
            field(
                f,
                "earlier",
                &(self.arguments(&earlier[0]) + &more.unwrap_or_default()),
            )?;
        }
        field(f, "input", &self.arguments(case))?;
        let or_other = if attempt.problem.has_several_answers() {
            ", or another valid answer"
        } else {
            ""
        };
        field(
            f,
            "expected",
            &(case.expected().abbreviated(WIDTH) + or_other),
        )?;
        field(f, "got", &mishap(attempt, fault))?;
        field(f, "prints", &clipped(&failure.prints, ROOM, PRINT_ROWS))?;
        match &failure.cause {
            Some(Cause::Endless) => prose(f, "cause", ENDLESS)?,
            Some(Cause::Slow(Some(growth))) if growth::power(growth.exponent()) > 1 => field(
                f,
                "cause",
                &format!("too slow: {}", growth_with_plot(growth)),
            )?,
            Some(Cause::Slow(_)) => prose(
                f,
                "cause",
                "Smaller inputs end in time. Either each step is costly, or something in this input makes the work explode.",
            )?,
            None => {}
        }
        if let Some(planted) = &failure.collision {
            field(f, "collision", &collision(planted))?;
            prose(f, "fix", FIX_FOR_COLLISIONS)?;
        }
        if let Some(overflow) = &failure.overflow {
            field(f, "overflow", &overflow_note(attempt, overflow))?;
        }
        match failure.recurrence {
            Recurrence::Alone => {}
            Recurrence::After(_) => prose(f, "note", KEEPS_STATE)?,
            Recurrence::Never => prose(f, "note", DID_NOT_REPEAT)?,
        }
        let Some(input) = saved else { return Ok(()) };
        let is_clear = Attempt::open(&attempt.path, None)
            .is_ok_and(|same| same.problem.id == attempt.problem.id);
        let problem = if is_clear {
            String::new()
        } else {
            format!(" --problem {}", attempt.problem.id)
        };
        field(
            f,
            "saved",
            &format!(
                "needlework run {}{problem} --input {}",
                quoted(&attempt.path),
                quoted(input)
            ),
        )
    }

    fn arguments(&self, case: &TestCase) -> String {
        let Attempt {
            problem, language, ..
        } = self.0.attempt;
        let named = problem.limits.params.iter().zip(case.arguments());
        named
            .map(|(param, value)| {
                format!(
                    "{} = {}",
                    language.spell(param.name),
                    value.abbreviated(WIDTH)
                )
            })
            .join("\n")
    }
}

/// One labelled part of a report, left out if it is empty.
fn field(f: &mut fmt::Formatter, name: &str, text: &str) -> fmt::Result {
    if text.is_empty() {
        return Ok(());
    }
    writeln!(
        f,
        "  {name:10}{}",
        text.lines().format(&format!("\n{INDENT}"))
    )
}

fn prose(f: &mut fmt::Formatter, name: &str, text: &str) -> fmt::Result {
    field(f, name, &wrapped(text, ROOM))
}

pub fn millis(time: Duration) -> String {
    let millis = time.as_secs_f64() * 1000.0;
    let decimals = if millis < 10.0 { 3 } else { 0 };
    format!("{millis:.decimals$} ms")
}

/// A path as one word of a shell's command.
fn quoted(path: &Path) -> String {
    let text = path.display().to_string();
    let dot = if text.starts_with('-') { "./" } else { "" };
    if text
        .chars()
        .all(|letter| letter.is_alphanumeric() || "/._-".contains(letter))
    {
        format!("{dot}{text}")
    } else if cfg!(windows) {
        format!("\"{dot}{text}\"")
    } else {
        format!("'{dot}{}'", text.replace('\'', r"'\''"))
    }
}

fn growth_with_plot(growth: &Growth) -> String {
    const BAR: f64 = 32.0;
    let like = |exponent| match growth::power(exponent) {
        1 => "n".to_string(),
        2 => "n²".to_string(),
        3 => "n³".to_string(),
        power => format!("n^{power}"),
    };
    let own = like(growth.exponent());
    let verdict = match growth.taught.map(like) {
        Some(taught) if growth.is_worse() => {
            format!("grows like {own}; the taught method grows like {taught}")
        }
        Some(taught) if taught == own => {
            format!("grows like {own}, as the taught method does (give or take log n)")
        }
        _ => format!("grows like {own}"),
    };
    let times = growth.points.iter().map(|point| point.time);
    let longest = times.fold(Duration::from_micros(1), Duration::max);
    let mut rows = growth.points.iter().map(|point| {
        let bar = "#".repeat((BAR * point.time.div_duration_f64(longest)).ceil() as usize);
        format!(
            "size {:>9} {:>10}  {bar}",
            with_commas(point.size),
            millis(point.time)
        )
    });
    let shape = wrapped(&format!("on this shape: {}", growth.shape), ROOM);
    format!("{}\n{shape}\n{}", wrapped(&verdict, ROOM), rows.join("\n"))
}

/// What happened in place of the right answer.
pub fn mishap(attempt: &Attempt, fault: &Fault) -> String {
    match fault {
        Fault::WrongAnswer(answer) => answer.abbreviated(WIDTH),
        Fault::Error { message, place } => {
            let at = if place.is_empty() { "" } else { " at " };
            format!(
                "{}{at}{place}: {}",
                attempt.language.error_noun,
                clipped(message, 3 * WIDTH, 4)
            )
        }
        Fault::Crash(reason) => format!("a crash: {reason}"),
        Fault::TimeLimit(limit) => format!("no answer within {} s", limit.as_secs_f64()),
        Fault::MemoryLimit => format!("no answer within {} MB", attempt.language.memory_limit_mb),
    }
}

pub fn overflow_note(attempt: &Attempt, Overflow { line, message }: &Overflow) -> String {
    format!(
        "{}:{line}: {message}\nLeetCode's build has no overflow checks, so the value wraps around.",
        attempt.path.display()
    )
}

fn collision(planted: &Planted) -> String {
    let [a, b] = planted
        .pair
        .each_ref()
        .map(|value| value.abbreviated(WIDTH));
    let pair = match planted.form {
        Form::Literal => format!("{a} and {b}"),
        Form::Mirrored => format!("{a} and its reversal {b}"),
        Form::Encoded => format!("the sequences {a} and {b}, which the input encodes,"),
    };
    format!("{pair}\n{}", planted.collision.reason())
}
