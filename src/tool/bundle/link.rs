//! Puts the toolkit where the file's paths will find it.
//!
//! A `mod needlework` at the top level clashes with nothing, and top-level code
//! reaches it unchanged; code in an inner module needs `crate::` in front. To
//! spare a program even that, its own crate takes the name `needlework` and
//! holds `mod strings`, whenever those names are free.

use std::ops::Range;

use super::edits::Edits;
use super::source::Source;
use super::usage::{CRATE, Entry, Usage};
use super::{Error, Target, leetcode, toolkit};

/// Modules are taken whole, so a program leaves parts of them unused.
pub const ALLOW_UNUSED: &str = "#[allow(dead_code, unused_imports)]";

/// Returns the text to put after the file, and edits the paths that need it.
pub fn link(
    source: &Source,
    usage: &Usage,
    target: Target,
    edits: &mut Edits,
) -> Result<Option<String>, Error> {
    for item in &usage.extern_crates {
        edits.remove(item.clone());
    }
    let mut contents = String::new();
    if let Some(modules) = &usage.modules {
        contents += &format!("pub mod strings {{\n{}}}\n", toolkit::select(modules));
    }
    match (usage.tree.first(), target) {
        (None, _) => {}
        (Some(_), Target::LeetCode) => contents += leetcode::link_tree(source, usage, edits),
        (Some(path), Target::Contest) => {
            return Err(Error::at(
                source.text,
                path.branch.start,
                format!("`{CRATE}::tree` is not part of the toolkit"),
                "only LeetCode supplies `TreeNode`; a contest program must define its own",
            ));
        }
    }
    let imports_crate = |entry: &Entry| matches!(entry, Entry::Named { path, index } if path.segments.len() == index + 1);
    if contents.is_empty() && !usage.entries.iter().any(imports_crate) {
        return Ok(None);
    }

    let changes: Vec<_> = usage.entries.iter().filter_map(redirect).collect();
    let can_rename_crate =
        target == Target::Contest && !usage.clashes_with_strings && usage.extern_crates.is_empty();
    let appendix = if can_rename_crate && !changes.is_empty() {
        let contents = contents.trim_start_matches("pub ");
        format!(
            "#[allow(unused_extern_crates)]\nextern crate self as {CRATE};\n{ALLOW_UNUSED}\n{contents}"
        )
    } else {
        for (range, with) in changes {
            edits.replace(range, with);
        }
        format!("{ALLOW_UNUSED}\nmod {CRATE} {{\n{contents}}}\n")
    };
    Ok(Some(toolkit::lay_out(&appendix)))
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
