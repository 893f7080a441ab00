//! The conversation between the judge and a harness.
//!
//! A harness runs in a folder whose file `cases` holds the inputs, one compact JSON
//! value per line. Its argument is how many bytes of prints are wanted per case.
//! It replies on stdout, among the attempt's prints, with lines that start with
//! the bytes 1, `nw`, 1:
//!
//! | Reply | Means |
//! |---|---|
//! | `ready` | Start-up is over |
//! | `answer MICROS PEAK_KB JSON` | The processor time of one call, the peak of resident memory or 0, and the answer |
//! | `error [MESSAGE,PLACE]` | The call failed. The place is `FILE:LINE`, or a backtrace |
//! | `memory` | The call ran out of memory |
//! | `missing TEXT` | The machine lacks something that LeetCode has |

use std::io::{BufRead, BufReader, Read};

const MARKER: &[u8] = b"\x01nw\x01";
/// Enough of the end of the output for a sanitizer's report.
const TAIL_BYTES: usize = 1 << 16;

/// What a harness says.
pub enum Reply {
    Ready,
    Answer {
        micros: u64,
        peak_kb: u64,
        json: String,
    },
    Error {
        message: String,
        place: String,
    },
    OutOfMemory,
    Missing(String),
}

impl Reply {
    fn parse(line: &str) -> Option<Self> {
        let (word, rest) = line.split_once(' ').unwrap_or((line, ""));
        Some(match word {
            "ready" => Reply::Ready,
            "answer" => {
                let mut fields = rest.splitn(3, ' ');
                Reply::Answer {
                    micros: fields.next()?.parse().ok()?,
                    peak_kb: fields.next()?.parse().ok()?,
                    json: fields.next()?.to_string(),
                }
            }
            "error" => {
                let (message, place) = serde_json::from_str(rest).ok()?;
                Reply::Error { message, place }
            }
            "memory" => Reply::OutOfMemory,
            "missing" => Reply::Missing(rest.to_string()),
            _ => return None,
        })
    }
}

/// The output up to one reply.
#[derive(Default)]
pub struct Output {
    /// `None` if the stream ended first.
    pub reply: Option<Reply>,
    /// The start of what was printed.
    pub prints: String,
    /// The end of what was printed, if the stream ended. There the runtime explains a crash.
    pub last_words: String,
}

impl Output {
    /// Ends the prints before `report`, the start of what the runtime added to them.
    pub fn cut_prints_at(&mut self, report: &str) {
        if let Some(start) = self.prints.find(report) {
            self.prints.truncate(self.prints[..start].trim_end().len());
        }
    }
}

/// Splits a child's output at the replies, keeping `print_bytes` of the prints before each.
pub fn outputs(stream: impl Read, print_bytes: usize) -> impl Iterator<Item = Output> {
    let mut stream = Some(BufReader::new(stream));
    std::iter::from_fn(move || {
        let output = next_output(stream.as_mut()?, print_bytes);
        if output.reply.is_none() {
            stream = None;
        }
        Some(output)
    })
}

fn next_output(stream: &mut impl BufRead, print_bytes: usize) -> Output {
    let (mut head, mut tail, mut line) = (Vec::new(), Vec::new(), Vec::new());
    let reply = loop {
        line.clear();
        let mut piece = stream.take(TAIL_BYTES as u64);
        if piece.read_until(b'\n', &mut line).unwrap_or(0) == 0 {
            break None;
        }
        if line.starts_with(MARKER) {
            if !line.ends_with(b"\n") && stream.read_until(b'\n', &mut line).is_err() {
                break None;
            }
            tail.clear();
            let text = str::from_utf8(&line[MARKER.len()..]).ok();
            break text.and_then(|text| Reply::parse(text.trim_end()));
        }
        head.extend_from_slice(&line[..line.len().min(print_bytes + 1 - head.len())]);
        tail.extend_from_slice(&line);
        if tail.len() > 2 * TAIL_BYTES {
            tail.drain(..tail.len() - TAIL_BYTES);
        }
    };
    let mut prints = String::from_utf8_lossy(&head).trim_end().to_string();
    if head.len() > print_bytes && !prints.is_empty() {
        prints += " ... (cut)";
    }
    Output {
        reply,
        prints,
        last_words: String::from_utf8_lossy(&tail).into_owned(),
    }
}
