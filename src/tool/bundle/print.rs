//! Writes out what is kept of the toolkit. The text is cut from the source and
//! never reprinted, so it reads as it was written.

mod comments;
mod flat;
mod nested;

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use itertools::Itertools;
use syn::Item;

use super::edits::Edits;
use super::module::{Import, Module};
use super::prune::Kept;
use super::source::range_of;
pub use flat::flat;
pub use nested::{compact, indent, nested, with_tabs};

/// The text of each kept item of `module`, after `edits`.
fn items<'a>(module: &'a Module, kept: &Kept, mut edits: Edits<'a>) -> Vec<(&'a Item, String)> {
    for range in &module.test_code {
        edits.remove(range.clone());
    }
    let mut texts = Vec::new();
    for (&index, members) in &kept.items {
        let item = &module.items[index];
        if let Item::Impl(block) = item
            && !members.is_empty()
        {
            for (position, member) in block.items.iter().enumerate() {
                if !members.contains(&position) {
                    edits.remove(with_comments(&module.text, range_of(member)));
                }
            }
        }
        let text = edits.apply_to(with_comments(&module.text, range_of(item)));
        texts.push((
            item,
            text.replace("\n\n\n", "\n\n")
                .replace("{\n\n", "{\n")
                .replace("\n\n}", "\n}"),
        ));
    }
    texts
}

/// `range` with the `//` comments directly above it.
fn with_comments(text: &str, mut range: Range<usize>) -> Range<usize> {
    while let Some((above, _)) = text[..range.start].rsplit_once('\n') {
        let line = above.rsplit('\n').next().unwrap_or_default().trim_start();
        if !line.starts_with("//") || line.starts_with("//!") {
            break;
        }
        range.start = above.len() - line.len();
    }
    range
}

/// One `use` line for each place that `imports` come from, those from `std` first.
fn use_lines<'a>(imports: impl IntoIterator<Item = &'a Import>) -> String {
    let mut places: BTreeMap<_, BTreeSet<_>> = BTreeMap::new();
    for import in imports {
        let (name, place) = import.leaf.path.split_last().expect("a path has a segment");
        let mut name = name.clone();
        if name != import.leaf.binds {
            name += &format!(" as {}", import.leaf.binds);
        }
        let place: String = place.iter().map(|segment| format!("{segment}::")).collect();
        places
            .entry((!import.is_from_std(), place, &import.prefix))
            .or_default()
            .insert(name);
    }
    let mut lines =
        places.iter().map(
            |((_, place, prefix), names)| match names.iter().exactly_one() {
                Ok(name) => format!("{prefix}use {place}{name};"),
                Err(mut names) => format!("{prefix}use {place}{{{}}};", names.join(", ")),
            },
        );
    lines.join("\n")
}

/// The texts that are not empty, with a blank line between each two.
fn paragraphs(texts: impl IntoIterator<Item = String>) -> String {
    texts
        .into_iter()
        .filter(|text| !text.is_empty())
        .join("\n\n")
}
