//! Makes a failing input as small as it can, keeping it valid and failing.

mod cuts;
mod symbols;
mod trees;

use std::cmp::Ordering;
use std::time::Instant;

use anyhow::Result;
use itertools::Itertools;

use super::case::TestCase;
use super::runner::{Terms, run};
use super::verdict::{Failure, Kind};
use crate::languages::Program;
use crate::spec::{Problem, Value};

/// Shrinking stops after candidates of this total size.
const WORK_BUDGET: usize = 20_000_000;
/// The most candidates per run, and their greatest total size.
const BATCH_CASES: usize = 48;
const BATCH_SIZE: usize = 100_000;

/// A simpler input, made only when its turn comes. Every edit makes the input
/// shorter, or keeps its length and makes a symbol simpler, so shrinking ends.
type Edit<'a> = Box<dyn FnOnce() -> Vec<Value> + 'a>;

/// How many letters, numbers and lists `values` hold.
pub fn size(values: &[Value]) -> usize {
    let size_of = |value: &Value| match value {
        Value::Text(text) => text.len(),
        Value::List(items) => 1 + size(items),
        _ => 1,
    };
    values.iter().map(size_of).sum()
}

fn edits<'a>(problem: &'a Problem, arguments: &'a [Value]) -> impl Iterator<Item = Edit<'a>> {
    trees::edits(problem, arguments)
        .chain(cuts::edits(arguments))
        .chain(symbols::edits(problem, arguments))
}

/// Replaces the case of `failure` with smaller ones that earn the same verdict,
/// until the budget of `terms` has passed on the clock.
pub fn shrink(program: &Program, failure: &mut Failure, terms: Terms) -> Result<()> {
    let problem = program.attempt.problem;
    let mut current = failure.case.arguments();
    let start = Instant::now();
    let mut work = 0;
    // After a success the same edit is tried again, and a pass without one is the last.
    let (mut cursor, mut pass_has_shrunk) = (0, false);
    while work < WORK_BUDGET && start.elapsed() < terms.budget {
        let current_size = size(&current).max(1);
        let batch = edits(problem, &current)
            .skip(cursor)
            .take((BATCH_SIZE / current_size).clamp(1, BATCH_CASES));
        let candidates = batch.map(|edit| problem.repaired(edit())).collect_vec();
        if candidates.is_empty() {
            if !std::mem::take(&mut pass_has_shrunk) {
                break;
            }
            cursor = 0;
            continue;
        }
        let tried = candidates.len();
        work += tried * current_size;

        // A repair may undo the edit.
        let is_new = |input: &Vec<Value>| match size(input).cmp(&size(&current)) {
            Ordering::Equal => symbols::weight(input) < symbols::weight(&current),
            order => order.is_lt(),
        };
        let (offsets, mut inputs): (Vec<usize>, Vec<Vec<Value>>) = (0..)
            .zip(candidates)
            .filter_map(|(offset, input)| Some((offset, input.filter(is_new)?)))
            .unzip();
        let mut cases = inputs
            .iter()
            .map(|input| TestCase::new(problem, input))
            .collect_vec();
        let outcome = run(program, &cases, terms)?;
        let failed = outcome.times.len();
        match outcome.fault {
            // A case that fails only after others would not be a witness by itself.
            Some(fault)
                if Kind::of(&fault) == Kind::of(&failure.fault)
                    && (failed == 0
                        || run(program, &cases[failed..=failed], terms)?
                            .fault
                            .is_some()) =>
            {
                (failure.case, failure.fault) = (cases.swap_remove(failed), fault);
                current = inputs.swap_remove(failed);
                cursor += offsets[failed];
                pass_has_shrunk = true;
            }
            Some(_) => cursor += offsets[failed] + 1,
            None => cursor += tried,
        }
    }
    Ok(())
}
