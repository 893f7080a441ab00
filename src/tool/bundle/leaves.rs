//! A `use` item, taken apart into the names that it binds.

use std::ops::Range;

use syn::{ItemUse, UseTree};

use super::source::range_of;

/// One imported name. `use a::{self, b}` has the paths `a` and `a::b`.
pub struct Leaf {
    pub path: Vec<String>,
    /// `*` for a glob.
    pub binds: String,
}

pub fn leaves(import: &ItemUse) -> Vec<Leaf> {
    let mut leaves = Vec::new();
    let mut keep = |leaf| {
        leaves.push(leaf);
        false
    };
    walk(&import.tree, &[], &mut keep, &mut Vec::new());
    leaves
}

/// Asks about each leaf of `tree`, and returns whether all are unwanted.
/// If only some are, their branches are added to `removed`.
pub fn walk(
    tree: &UseTree,
    prefix: &[String],
    is_unwanted: &mut dyn FnMut(Leaf) -> bool,
    removed: &mut Vec<Range<usize>>,
) -> bool {
    let with = |name: String| [prefix, &[name]].concat();
    let (name, alias) = match tree {
        UseTree::Path(path) => {
            return walk(
                &path.tree,
                &with(path.ident.to_string()),
                is_unwanted,
                removed,
            );
        }
        UseTree::Group(group) => {
            let mut unwanted = Vec::new();
            for branch in group.items.pairs() {
                if walk(branch.value(), prefix, is_unwanted, removed) {
                    unwanted.push(range_of(&branch));
                }
            }
            let is_all = !unwanted.is_empty() && unwanted.len() == group.items.len();
            removed.extend(unwanted);
            return is_all;
        }
        UseTree::Name(name) => (name.ident.to_string(), None),
        UseTree::Rename(name) => (name.ident.to_string(), Some(name.rename.to_string())),
        UseTree::Glob(_) => ("*".to_owned(), None),
    };
    let path = if name == "self" && !prefix.is_empty() {
        prefix.to_vec()
    } else {
        with(name)
    };
    let binds = alias.unwrap_or_else(|| path[path.len() - 1].clone());
    is_unwanted(Leaf { path, binds })
}
