//! Cases in a file: LeetCode's test-case box, or examples copied from a page.

use super::scanner::{COMMAS, Scanner, is_blank};
use super::{Error, Given, validated, wanted};
use crate::spec::{Problem, Value};

/// A word that gives an example its structure.
#[derive(Clone, Copy, PartialEq)]
enum Label {
    Title,
    Input,
    Output,
    /// Starts text that is passed over.
    Prose,
}

const LABELS: [(Label, &[&str]); 4] = [
    (Label::Title, &["example", "case", "示例"]),
    (Label::Input, &["input", "输入"]),
    (Label::Output, &["output", "输出"]),
    (
        Label::Prose,
        &[
            "explanation",
            "constraints",
            "note",
            "follow up",
            "follow-up",
            "解释",
            "提示",
            "说明",
            "进阶",
        ],
    ),
];

/// A value that is not yet bound to a parameter.
struct Argument<'a> {
    name: Option<&'a str>,
    line: usize,
    value: Value,
}

struct Reader<'a> {
    problem: &'a Problem,
    scanner: Scanner<'a>,
    cases: Vec<Given>,
    /// The values of the case being read.
    pending: Vec<Argument<'a>>,
    /// The line of an `Input` label that no value has followed yet.
    empty_input: Option<usize>,
    /// The line on which the last complete case ended, unless a label came since.
    ended_on: Option<usize>,
}

/// Reads and checks every case in `text`.
pub fn from_document(problem: &Problem, text: &str) -> Result<Vec<Given>, Error> {
    let scanner = Scanner::new(text, problem);
    let reader = Reader {
        problem,
        scanner,
        cases: Vec::new(),
        pending: Vec::new(),
        empty_input: None,
        ended_on: None,
    };
    reader.read()
}

fn error(line: usize, message: String) -> Error {
    Error {
        line: Some(line),
        message,
    }
}

impl<'a> Reader<'a> {
    fn read(mut self) -> Result<Vec<Given>, Error> {
        loop {
            skip_separators(&mut self.scanner);
            if self.scanner.rest.is_empty() {
                break;
            }
            let line = self.scanner.line;
            let Some(label) = label(&mut self.scanner) else {
                self.argument()?;
                continue;
            };
            self.expect_no_open_case()?;
            self.ended_on = None;
            match label {
                Label::Title => {}
                Label::Input => self.empty_input = Some(line),
                Label::Output => self.output(line)?,
                Label::Prose => self.skip_prose(),
            }
        }
        self.expect_no_open_case()?;
        if self.cases.is_empty() {
            return Err(error(
                1,
                format!(
                    "found no case in the input; a case takes {}",
                    wanted(self.problem)
                ),
            ));
        }
        Ok(self.cases)
    }

    fn argument(&mut self) -> Result<(), Error> {
        if self.ended_on == Some(self.scanner.line) {
            return Err(error(
                self.scanner.line,
                format!("too many values; a case is {}", wanted(self.problem)),
            ));
        }
        let name = name(&mut self.scanner);
        self.scanner.take_while(is_blank);
        let line = self.scanner.line;
        let params = &self.problem.limits.params;
        let value = self.scanner.value().map_err(|complaint| {
            let position = name
                .and_then(|name| self.position_of(name))
                .unwrap_or(self.pending.len());
            // A value that is missing altogether has no line of its own.
            let line = if self.scanner.rest.is_empty() {
                line
            } else {
                self.scanner.line
            };
            error(line, format!("`{}` {complaint}", params[position].name))
        })?;
        self.pending.push(Argument { name, line, value });
        self.empty_input = None;
        if self.pending.len() == params.len() {
            let positions = self.positions()?;
            let mut bound: Vec<_> = positions.into_iter().zip(self.pending.drain(..)).collect();
            bound.sort_by_key(|&(position, _)| position);
            let arguments = bound
                .into_iter()
                .map(|(_, argument)| (Some(argument.line), argument.value));
            self.cases
                .push(validated(self.problem, arguments.collect())?);
            self.ended_on = Some(self.scanner.line);
        }
        Ok(())
    }

    /// The parameter called `name`, in Rust's spelling or a page's (`subRoot`).
    fn position_of(&self, name: &str) -> Option<usize> {
        let plain = |name: &str| name.replace('_', "").to_lowercase();
        self.problem
            .limits
            .params
            .iter()
            .position(|param| plain(param.name) == plain(name))
    }

    /// The parameter that each pending value binds to: by name if every name
    /// given is the problem's own, else by position.
    fn positions(&self) -> Result<Vec<usize>, Error> {
        let names = self
            .pending
            .iter()
            .filter_map(|argument| Some((argument.name?, argument.line)));
        let mut named = Vec::new();
        for (name, line) in names {
            match self.position_of(name) {
                None => return Ok((0..self.pending.len()).collect()),
                Some(position) if named.contains(&position) => {
                    return Err(error(
                        line,
                        format!(
                            "`{name}` is given twice; a case is {}",
                            wanted(self.problem)
                        ),
                    ));
                }
                Some(position) => named.push(position),
            }
        }
        let mut free = (0..).filter(|position| !named.contains(position));
        let position = |argument: &Argument| {
            argument
                .name
                .map_or_else(|| free.next(), |name| self.position_of(name))
        };
        Ok(self.pending.iter().filter_map(position).collect())
    }

    fn expect_no_open_case(&self) -> Result<(), Error> {
        let Some(line) = self
            .pending
            .last()
            .map(|argument| argument.line)
            .or(self.empty_input)
        else {
            return Ok(());
        };
        let bound = self.positions()?;
        let mut params = self.problem.limits.params.iter().enumerate();
        let missing = params
            .find(|(position, _)| !bound.contains(position))
            .map_or("", |(_, param)| param.name);
        Err(error(
            line,
            format!("`{missing}` is missing; a case is {}", wanted(self.problem)),
        ))
    }

    fn output(&mut self, line: usize) -> Result<(), Error> {
        let Some(case) = self.cases.last_mut().filter(|case| case.output.is_none()) else {
            return Err(error(line, "this `Output` has no input before it".into()));
        };
        let value = self
            .scanner
            .value()
            .map_err(|complaint| error(line, format!("`Output` {complaint}")))?;
        if !self.problem.is_answer(&value) {
            let (answer_type, value) = (&self.problem.signature.answer_type, value.abbreviated(40));
            return Err(error(
                line,
                format!("`Output` must be of type {answer_type}, but is {value}"),
            ));
        }
        case.output = Some(value);
        self.ended_on = Some(self.scanner.line);
        Ok(())
    }

    /// Skips an explanation, which may run over several paragraphs. It ends at
    /// the next title or `Input`, or at a line that can only start a case.
    fn skip_prose(&mut self) {
        let mut has_begun = false;
        while !self.scanner.rest.is_empty() {
            has_begun |= !self
                .scanner
                .take_while(|letter| !is_line_end(letter))
                .chars()
                .all(is_blank);
            self.scanner.take_while(is_blank);
            let mut ahead = self.scanner.clone();
            skip_separators(&mut ahead);
            if matches!(label(&mut ahead), Some(Label::Title | Label::Input))
                || has_begun && self.at_unlabelled_case()
            {
                return;
            }
        }
    }

    /// Whether whole lines from here on hold the values of a case and nothing else.
    fn at_unlabelled_case(&self) -> bool {
        let mut ahead = self.scanner.clone();
        for _ in &self.problem.limits.params {
            skip_separators(&mut ahead);
            if name(&mut ahead).is_some_and(|name| self.position_of(name).is_none())
                || ahead.value().is_err()
            {
                return false;
            }
        }
        ahead
            .take_while(|letter| !is_line_end(letter))
            .chars()
            .all(is_blank)
    }
}

fn is_line_end(letter: char) -> bool {
    matches!(letter, '\n' | '\r')
}

/// Skips what may stand between values, Markdown's decorations included.
fn skip_separators(scanner: &mut Scanner) {
    loop {
        scanner.take_while(|letter| {
            is_blank(letter) || COMMAS.contains(&letter) || ";；*#>".contains(letter)
        });
        if !scanner.rest.starts_with("```") {
            return;
        }
        scanner.take_while(|letter| !is_line_end(letter));
    }
}

/// Consumes a label such as `Input:` or `示例 2：`, if one is next.
fn label(scanner: &mut Scanner) -> Option<Label> {
    let is_next = |word: &str| {
        scanner
            .rest
            .get(..word.len())
            .is_some_and(|next| next.eq_ignore_ascii_case(word))
    };
    let (label, word) = LABELS
        .iter()
        .find_map(|(label, words)| Some((*label, words.iter().find(|word| is_next(word))?)))?;
    let mut ahead = scanner.clone();
    ahead.advance(word.len());
    ahead.take_while(|letter| {
        is_blank(letter) && !is_line_end(letter)
            || letter == '*'
            || label == Label::Title && letter.is_numeric()
    });
    if !ahead.eat(&[':', '：']) && !ahead.rest.starts_with(is_line_end) {
        return None;
    }
    ahead.take_while(|letter| letter == '*');
    *scanner = ahead;
    Some(label)
}

/// Consumes `name =`, if that is next.
fn name<'a>(scanner: &mut Scanner<'a>) -> Option<&'a str> {
    let mut ahead = scanner.clone();
    let name = ahead.take_while(|letter| letter.is_alphanumeric() || letter == '_');
    ahead.take_while(is_blank);
    (!name.is_empty() && ahead.eat(&['=', '＝'])).then(|| {
        *scanner = ahead;
        name
    })
}
