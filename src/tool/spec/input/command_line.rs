//! One case given as command-line values, where a string needs no quotes.

use super::scanner::{Complaint, Scanner, is_blank};
use super::{Error, Given, from_document, validated, wanted};
use crate::spec::{Domain, Problem, Value};

/// Reads one value per parameter, or a whole example pasted as one value.
pub fn from_command_line(problem: &Problem, values: &[String]) -> Result<Vec<Given>, Error> {
    match (one_per_parameter(problem, values), values) {
        (Ok(given), _) => Ok(vec![given]),
        (Err(_), [pasted]) if pasted.contains(['=', '\n']) => from_document(problem, pasted),
        (Err(error), _) => Err(error),
    }
}

fn one_per_parameter(problem: &Problem, values: &[String]) -> Result<Given, Error> {
    let params = &problem.limits.params;
    let error = |message| Error {
        line: None,
        message,
    };
    if values.len() != params.len() {
        return Err(error(format!(
            "problem {} takes {}, but got {}",
            problem.id,
            wanted(problem),
            values.len()
        )));
    }
    let arguments = params.iter().zip(values).map(|(param, text)| {
        let value = argument(problem, &param.domain, text);
        Ok((
            None,
            value.map_err(|complaint| error(format!("`{}` {complaint}", param.name)))?,
        ))
    });
    validated(problem, arguments.collect::<Result<_, _>>()?)
}

fn argument(problem: &Problem, domain: &Domain, text: &str) -> Result<Value, Complaint> {
    let mut scanner = Scanner::new(text, problem);
    let is_text = matches!(domain, Domain::Text(_));
    // A shell turns `["a","b"]` into `[a,b]`.
    scanner.bare_strings = !is_text && domain.alphabet().is_some();
    let parsed = scanner.value().and_then(|value| {
        let is_all = scanner.rest.chars().all(is_blank);
        let is_bare_list = scanner.rest.trim_start().starts_with(',');
        let advice = if is_bare_list {
            "; a list goes in [brackets]"
        } else {
            ""
        };
        is_all
            .then_some(value)
            .ok_or_else(|| format!("has more text after its value{advice}"))
    });
    match parsed {
        Ok(Value::Text(_)) => parsed,
        _ if is_text => Ok(Value::Text(text.into())),
        _ => parsed,
    }
}
