//! Reads a problem's input in the forms that people copy and save it in.

mod command_line;
mod document;
mod encoding;
mod scanner;

use std::fmt;
use std::io::Read;

pub use command_line::from_command_line;
use document::from_document;
pub use encoding::decode;

use super::limits::Fit;
use super::problem::{Approach, Problem};
use super::value::Value;

const GIB: u64 = 1 << 30;
const MAX_INPUT_MIB: u64 = 64;

/// The cases in a file or a stream.
pub fn from_reader(problem: &Problem, source: impl Read) -> anyhow::Result<Vec<Given>> {
    let max_bytes = MAX_INPUT_MIB << 20;
    let mut bytes = Vec::new();
    source.take(max_bytes + 1).read_to_end(&mut bytes)?;
    anyhow::ensure!(
        bytes.len() as u64 <= max_bytes,
        "the input is larger than the limit of {MAX_INPUT_MIB} MiB"
    );
    Ok(from_document(problem, &decode(&bytes)?)?)
}

/// One valid input, as the user gave it.
#[derive(Debug)]
pub struct Given {
    /// The line it starts on, if it came from a document.
    pub line: Option<usize>,
    /// The arguments, in parameter order.
    pub arguments: Vec<Value>,
    /// Whether it passes a size limit.
    pub fit: Fit,
    /// The answer that came with it, if any.
    pub output: Option<Value>,
}

impl Given {
    /// Refuses an oversize input that would take `approach` too much memory,
    /// or whose answer does not fit the method's return type.
    pub fn check_feasible(&self, problem: &Problem, approach: &Approach) -> Result<(), Error> {
        let Fit::Oversize(excess) = &self.fit else {
            return Ok(());
        };
        let refuse = |reason| {
            Err(Error {
                line: self.line,
                message: format!("{excess}, and {reason}"),
            })
        };
        if let Some(bytes) = approach
            .memory(&self.arguments)
            .filter(|&bytes| bytes > GIB)
        {
            let needed = bytes as f64 / GIB as f64;
            return refuse(format!(
                "`{}` would need {needed:.2} GiB of memory, over the limit of 1 GiB",
                approach.name
            ));
        }
        if problem.overflows(&self.arguments) {
            return refuse(format!(
                "the answer is too large: it does not fit in {}",
                problem.signature.answer_type
            ));
        }
        Ok(())
    }
}

/// Why an input is refused.
#[derive(Debug)]
pub struct Error {
    /// The line at fault, if the input came from a document.
    pub line: Option<usize>,
    /// The argument's name and the rule it breaks.
    pub message: String,
}

impl std::error::Error for Error {}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "line {line}: {}", self.message),
            None => f.write_str(&self.message),
        }
    }
}

/// Checks arguments, each with the line it was on, against the problem's limits.
fn validated(problem: &Problem, arguments: Vec<(Option<usize>, Value)>) -> Result<Given, Error> {
    let (lines, arguments): (Vec<_>, Vec<_>) = arguments.into_iter().unzip();
    match problem.limits.check_leniently(&arguments) {
        Ok(fit) => Ok(Given {
            line: lines.into_iter().min().flatten(),
            arguments,
            fit,
            output: None,
        }),
        Err(violation) => Err(Error {
            line: lines[violation.param],
            message: violation.message,
        }),
    }
}

/// What a case consists of, for an error message: `` 2 values (`s`, `t`) ``.
fn wanted(problem: &Problem) -> String {
    let names: Vec<_> = problem
        .limits
        .params
        .iter()
        .map(|param| format!("`{}`", param.name))
        .collect();
    let plural = if names.len() == 1 { "" } else { "s" };
    format!("{} value{plural} ({})", names.len(), names.join(", "))
}
