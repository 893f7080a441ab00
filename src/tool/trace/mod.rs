//! Step-by-step pictures of the toolkit's algorithms.
//!
//! Nothing here searches. The toolkit's own code runs on letters that record
//! what is done to them (`probe`). From that record, the public tables and the
//! states of the streams, `algorithms` writes the steps down as a `model`, which
//! `terminal` and `page` display.

mod algorithms;
mod input;
mod model;
pub mod page;
mod probe;
pub mod terminal;
mod wording;

use anyhow::{Result, bail, ensure};

use self::algorithms::Takes;
pub use self::algorithms::{ALGORITHMS, Algorithm};
use self::input::Input;
pub use self::input::Request;
use self::model::Trace;

/// Runs `algorithm` and records its steps.
pub fn trace(algorithm: &Algorithm, request: &Request) -> Result<Trace> {
    match (algorithm.takes, request.pattern) {
        (Takes::Nothing, Some(_)) => {
            bail!("this algorithm works on one string: give a TEXT and no PATTERN")
        }
        (Takes::Pattern, None) => bail!("a search needs a PATTERN after the TEXT"),
        (Takes::Words, None) => bail!("give the words after the TEXT, as in he,she,hers"),
        (Takes::Words, Some(words)) if words.split(',').any(str::is_empty) => {
            bail!("a word is empty: put one comma between words, as in he,she,hers")
        }
        _ => {}
    }
    ensure!(
        request.base.is_none()
            || matches!(algorithm.name, "rabin-karp" | "prefix-hash" | "compare"),
        "--base applies only to rabin-karp, prefix-hash and compare"
    );
    ensure!(
        !request.classes || algorithm.name == "shift-and",
        "--classes applies only to shift-and"
    );
    let input = Input::new(request, algorithm.max_text)?;
    let mut trace = Trace::new(algorithm.name);
    (algorithm.record)(&mut trace, &input);
    Ok(trace)
}
