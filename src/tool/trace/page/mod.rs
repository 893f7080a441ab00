//! A trace as one web page, which loads nothing.

use itertools::{Itertools, chain};

use super::input::Request;
use super::model::Trace;
use super::wording::quoted;

/// The page, with the trace inside it as JSON.
pub fn render(trace: &Trace, request: &Request) -> serde_json::Result<String> {
    let strings = chain([request.text], request.pattern);
    let input = strings
        .map(|string| quoted(&string.chars().collect_vec()))
        .join(" ");
    Ok(format!(
        include_str!("page.html"),
        style = include_str!("page.css"),
        graph_script = include_str!("graph.js"),
        panel_script = include_str!("panels.js"),
        page_script = include_str!("page.js"),
        // Only a `<` can end the element that holds the data. JSON has it only
        // inside strings, where the escape means the same.
        data = serde_json::to_string(&(trace, input))?.replace('<', "\\u003c"),
    ))
}
