//! The judge's end of the conversation with `serve.rs`.
//!
//! Cases go in through a file. Replies come back as JSON lines behind a marker,
//! in the same stream as whatever the attempt prints.

use std::io::{BufRead, BufReader, Read};

use serde::Deserialize;

use crate::spec::Value;

/// Starts a line that holds a reply.
pub const MARKER: &str = "\u{1}needlework\u{1}";
/// How much of the prints of one case is kept.
pub const PRINT_BYTES: usize = 1000;

/// The file of cases: integers as eight bytes, and a length before each text and list.
pub fn encode(cases: &[&[Value]]) -> Vec<u8> {
    fn push(bytes: &mut Vec<u8>, value: &Value) {
        let number = match value {
            Value::Null => i64::MIN,
            Value::Bool(flag) => i64::from(*flag),
            Value::Int(number) => *number,
            Value::Text(text) => text.len() as i64,
            Value::List(items) => items.len() as i64,
        };
        bytes.extend(number.to_le_bytes());
        match value {
            Value::Text(text) => bytes.extend(text.as_bytes()),
            Value::List(items) => items.iter().for_each(|item| push(bytes, item)),
            _ => {}
        }
    }
    let mut bytes = (cases.len() as i64).to_le_bytes().to_vec();
    cases
        .iter()
        .copied()
        .flatten()
        .for_each(|value| push(&mut bytes, value));
    bytes
}

/// How one case ended.
#[derive(Deserialize)]
pub enum Reply {
    Answer {
        answer: Value,
        /// Processor time inside the method.
        micros: u64,
        /// Processor time since the process started.
        total_micros: u64,
        /// The peak of resident memory, which sampling may miss. 0 if unknown.
        peak_kb: u64,
    },
    Panic {
        panic: String,
        /// Its location, then a backtrace if prints were asked for.
        place: String,
    },
}

/// The output of one case.
#[derive(Default)]
pub struct Output {
    /// `None` if the stream ended first.
    pub reply: Option<Reply>,
    /// The start of what was printed.
    pub prints: String,
    /// The end of what was printed, where the runtime explains a crash.
    pub last_words: String,
}

/// Splits a child's output into cases, in bounded memory however much it prints.
pub fn outputs(stream: impl Read) -> impl Iterator<Item = Output> {
    let mut stream = Some(BufReader::new(stream));
    std::iter::from_fn(move || {
        let output = next_output(stream.as_mut()?);
        if output.reply.is_none() {
            stream = None;
        }
        Some(output)
    })
}

fn next_output(stream: &mut impl BufRead) -> Output {
    let (mut head, mut tail, mut line) = (Vec::new(), Vec::new(), Vec::new());
    let reply = loop {
        line.clear();
        if stream
            .take(1 << 16)
            .read_until(b'\n', &mut line)
            .unwrap_or(0)
            == 0
        {
            break None;
        }
        if line.starts_with(MARKER.as_bytes()) {
            if !line.ends_with(b"\n") && stream.read_until(b'\n', &mut line).is_err() {
                break None;
            }
            break serde_json::from_slice(&line[MARKER.len()..]).ok();
        }
        head.extend(line.iter().take(PRINT_BYTES + 1 - head.len()));
        tail.extend(&line);
        tail.drain(..tail.len().saturating_sub(PRINT_BYTES));
    };
    let cut = if head.len() > PRINT_BYTES {
        " ... (cut)"
    } else {
        ""
    };
    Output {
        reply,
        prints: String::from_utf8_lossy(&head).trim_end().to_string() + cut,
        last_words: String::from_utf8_lossy(&tail).into_owned(),
    }
}
