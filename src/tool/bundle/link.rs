//! Puts the toolkit where the file's paths will find it.
//!
//! A `mod needlework` at the top level clashes with nothing, and top-level code
//! reaches it unchanged; code in an inner module needs `crate::` in front. To
//! spare a program even that, its own crate takes the name `needlework` and
//! holds `mod strings`, whenever those names are free.

use std::ops::Range;

use super::edits::Edits;
use super::print::{indent, nested};
use super::prune::{Precision, Selection};
use super::source::Source;
use super::uses::{CRATE, Entry, Uses};
use super::{Destination, SourceError, leetcode, shield};

/// Returns the text to put after the file, and edits the paths that need it.
pub fn link(
    source: &Source,
    uses: &Uses,
    destination: Destination,
    edits: &mut Edits,
) -> Result<Option<String>, SourceError> {
    for item in &uses.extern_crates {
        edits.remove(item.clone());
    }
    let mut contents = String::new();
    if let Some(wanted) = uses.wanted() {
        // These macros build names that appear nowhere in the file.
        let makes_names = source.mentions(&["concat_idents", "paste", "pastey"]);
        let precision = if makes_names {
            Precision::WholeModules
        } else {
            Precision::ByName
        };
        let selection = Selection::for_program(&wanted, precision);
        let strings = nested(&selection, shield::prelude(source));
        contents += &format!("pub mod strings {{\n{}}}\n", indent(&strings));
    }
    match (uses.tree.first(), destination) {
        (None, _) => {}
        (Some(_), Destination::LeetCode) => contents += leetcode::link_tree(source, uses, edits),
        (Some(path), Destination::Contest) => {
            return Err(SourceError::at(
                source.text,
                path.branch.start,
                format!("`{CRATE}::tree` is not part of the toolkit"),
                "only LeetCode supplies `TreeNode`; a contest program must define its own",
            ));
        }
    }
    let imports_crate = |entry: &Entry| matches!(entry, Entry::Named { path, index } if path.segments.len() == index + 1);
    if contents.is_empty() && !uses.entries.iter().any(imports_crate) {
        return Ok(None);
    }

    let allow = match destination {
        Destination::Contest => shield::allowances(source, edits),
        // An attempt has lost the attributes at its top.
        Destination::LeetCode => shield::ALLOW_UNUSED.to_owned(),
    };
    let changes: Vec<_> = uses.entries.iter().filter_map(redirect).collect();
    let can_rename_crate = destination == Destination::Contest
        && !uses.clashes_with_strings
        && uses.extern_crates.is_empty();
    let appendix = if can_rename_crate && !changes.is_empty() {
        let contents = contents.trim_start_matches("pub ");
        format!(
            "#[allow(unused_extern_crates)]\nextern crate self as {CRATE};\n{allow}\n{contents}"
        )
    } else {
        for (range, with) in changes {
            edits.replace(range, with);
        }
        format!("{allow}\nmod {CRATE} {{\n{}}}\n", indent(&contents))
    };
    Ok(Some(appendix))
}

/// The change, if any, that leads a path to a top-level `mod needlework`.
fn redirect(entry: &Entry) -> Option<(Range<usize>, String)> {
    let (Entry::Named { path, .. } | Entry::Inside(path)) = entry;
    let is_at_top = path.place.depth == 0 && !path.place.in_macro;
    match *entry {
        Entry::Named { index, .. } => {
            let name = &path.segments[index];
            let prefix = if is_at_top || index > 0 {
                ""
            } else {
                "crate::"
            };
            let range = path.root.unwrap_or(name.range.start)..name.range.end;
            let is_unchanged = prefix.is_empty() && path.root.is_none() && name.name == CRATE;
            (!is_unchanged).then(|| (range, format!("{prefix}{CRATE}")))
        }
        Entry::Inside(_) => {
            let (head, module) = (&path.segments[0].range, &path.segments[1].range);
            // In `crate::{..}` the other branches still need the `crate`.
            Some(if is_at_top && head.end + "::".len() == module.start {
                (head.clone(), CRATE.to_owned())
            } else {
                (module.start..module.start, format!("{CRATE}::"))
            })
        }
    }
}
