//! An input with its right answer, in the form that a harness reads.

use std::fmt::Write;

use itertools::Itertools;

use crate::languages::{Answer, cache};
use crate::spec::{Problem, Value};

/// A valid input and a right answer to it. Both are kept as JSON, since most are
/// only ever passed to a harness and compared with its reply.
#[derive(Clone, Debug)]
pub struct TestCase {
    /// One value per line.
    pub input: String,
    expected: String,
    /// What kind of input it is. Empty if that has no name.
    pub label: String,
}

impl TestCase {
    /// Takes the answer from the problem's default approach, which is exact.
    pub fn new(problem: &Problem, arguments: &[Value]) -> Self {
        Self::with_answer(arguments, &problem.default_approach().solve(arguments))
    }

    pub fn with_answer(arguments: &[Value], answer: &Value) -> Self {
        let (mut input, mut expected) = (String::new(), String::new());
        for argument in arguments {
            write_json(&mut input, argument);
            input.push('\n');
        }
        write_json(&mut expected, answer);
        Self {
            input,
            expected,
            label: String::new(),
        }
    }

    pub fn labelled(self, label: &str) -> Self {
        let label = label.to_string();
        Self { label, ..self }
    }

    pub fn arguments(&self) -> Vec<Value> {
        self.input.lines().map(parse).collect()
    }

    pub fn expected(&self) -> Value {
        parse(&self.expected)
    }

    pub fn accepts(&self, problem: &Problem, answer: &Answer) -> bool {
        answer.json == self.expected
            || problem.has_several_answers()
                && problem.accepts(&self.arguments(), &self.expected(), &answer.value())
    }
}

fn parse(json: &str) -> Value {
    serde_json::from_str(json).expect("`write_json` wrote it")
}

/// Compact JSON with only one kind of escape, to keep the harnesses short.
fn write_json(json: &mut String, value: &Value) {
    match value {
        Value::Null => *json += "null",
        Value::Bool(flag) => *json += if *flag { "true" } else { "false" },
        Value::Int(number) => _ = write!(json, "{number}"),
        Value::Text(text) => {
            json.push('"');
            let (bytes, mut written, mut at) = (text.as_bytes(), 0, 0);
            // Megabytes pass through here, and an unoptimised build is slow at iterators.
            while at < bytes.len() {
                if let byte @ (..b' ' | b'"' | b'\\') = bytes[at] {
                    _ = write!(json, "{}\\u{byte:04x}", &text[written..at]);
                    written = at + 1;
                }
                at += 1;
            }
            *json += &text[written..];
            json.push('"');
        }
        Value::List(items) => {
            json.push('[');
            for item in items {
                write_json(json, item);
                json.push(',');
            }
            json.truncate(json.len() - usize::from(!items.is_empty()));
            json.push(']');
        }
    }
}

/// The cases that `make` returns, from the cache if it has those called `name` for this `seed`.
pub fn cached(
    problem: &Problem,
    name: &str,
    seed: u64,
    make: impl FnOnce() -> Vec<TestCase>,
) -> Vec<TestCase> {
    let text = cache::text(&format!("cases/{}/{name}", problem.id), seed, || {
        let record = |case: TestCase| [case.label, case.expected, case.input].join("\n");
        Ok(make().into_iter().map(record).join("\t"))
    });
    let text = text.expect("making cases does not fail");
    let records = text.split('\t').filter_map(|record| {
        let (label, expected, input) = record.splitn(3, '\n').map(String::from).collect_tuple()?;
        Some(TestCase {
            input,
            expected,
            label,
        })
    });
    records.collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_value_comes_back_as_it_went_in() {
        let json = r#"[[], [[1, -2], [null]], "", "a\"b\\c\n\t中", true]"#;
        let values: Vec<Value> = serde_json::from_str(json).unwrap();
        let case = TestCase::with_answer(&values, &values[1]);
        assert_eq!(
            (case.arguments(), case.expected()),
            (values.clone(), values[1].clone())
        );
        assert!(case.input.contains(r#""a\u0022b\u005cc\u000a\u0009中""#));
    }
}
