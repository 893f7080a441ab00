//! Fits an attempt to LeetCode's editor, which pastes it into the middle of a
//! file that already has `Solution`, `TreeNode` and `main`.

use std::ops::Range;

use syn::{ImplItem, Item, ItemImpl, Type, UseTree};

use super::edits::Edits;
use super::source::{Source, covers, is_main, range_of};
use super::usage::Usage;

/// The rule that [`Target::of`](super::Target::of) describes.
pub fn is_attempt(source: &Source, is_problem: impl Fn(&str) -> bool) -> bool {
    let items = &source.file.items;
    let methods: Vec<_> = items
        .iter()
        .filter_map(|item| inherent_impl(item, "Solution"))
        .flat_map(|block| block.items.iter().filter_map(method_name))
        .collect();
    let local_only = source.local_only();
    let declares_solution = items.iter().any(|item| {
        matches!(item, Item::Struct(own) if own.ident == "Solution")
            && !covers(&local_only, range_of(item).start)
    });
    let is_whole_program = declares_solution && items.iter().any(is_main);
    let solves_a_problem = methods.iter().any(|method| is_problem(method))
        && !source.mentions(&["stdin", "proconio", "text_io"]);
    !methods.is_empty() && (!is_whole_program || solves_a_problem)
}

/// The items that LeetCode's own file would define a second time.
pub fn supplied_items(source: &Source) -> Vec<Range<usize>> {
    let mut supplied = Vec::new();
    for item in &source.file.items {
        if is_main(item)
            || matches!(item, Item::Struct(own) if own.ident == "Solution" || own.ident == "TreeNode")
        {
            supplied.push(range_of(item));
        } else if let Some(block) = inherent_impl(item, "TreeNode") {
            let is_new = |item: &&ImplItem| method_name(item).is_some_and(|name| name == "new");
            match block.items.iter().find(is_new) {
                Some(_) if block.items.len() == 1 => supplied.push(range_of(block)),
                new => supplied.extend(new.map(range_of)),
            }
        }
    }
    supplied
}

/// Removes `unwanted`, and rewrites what is legal only at the top of a file.
pub fn make_pasteable(source: &Source, unwanted: &[Range<usize>], edits: &mut Edits) {
    for range in unwanted {
        edits.remove(range.clone());
    }
    if source.shebang_len > 0 {
        edits.remove(0..source.shebang_len);
    }
    let mut allowances = String::new();
    for attr in &source.file.attrs {
        let range = range_of(attr);
        if source.text[range.clone()].starts_with('/') {
            // `//!` becomes `//`, with a space so that `//!/` stays a plain comment.
            let bang = range.start + 2;
            let is_spaced = source.text[bang + 1..].starts_with(char::is_whitespace);
            edits.replace(bang..bang + 1, if is_spaced { "" } else { " " });
        } else {
            if attr.path().is_ident("allow") {
                allowances += &format!("#[{}]\n", &source.text[range_of(&attr.meta)]);
            }
            edits.remove(range);
        }
    }
    // Some lints are errors unless allowed, so each item inherits the allowances.
    for item in &source.file.items {
        let start = range_of(item).start;
        let has_code = !matches!(item, Item::Use(_) | Item::ExternCrate(_) | Item::Macro(_));
        if has_code && !allowances.is_empty() && !covers(unwanted, start) {
            edits.insert(start, allowances.clone());
        }
    }
}

/// Leads the paths into `needlework::tree` to LeetCode's own `TreeNode`.
///
/// A top-level import would clash with it, and is removed. Any other path needs
/// the module that is returned.
pub fn link_tree(source: &Source, usage: &Usage, edits: &mut Edits) -> &'static str {
    let (imports, others): (Vec<_>, Vec<_>) = usage.tree.iter().partition(|path| {
        path.place.scope == 0 && matches!(path.binds.as_deref(), Some("TreeNode" | "*"))
    });
    for path in imports {
        let is_whole_item = |item: &&Item| {
            matches!(item, Item::Use(import) if has_one_branch(&import.tree))
                && range_of(item).contains(&path.start())
        };
        let item = source.file.items.iter().find(is_whole_item);
        edits.remove(item.map_or(path.branch.clone(), range_of));
    }
    if others.is_empty() {
        ""
    } else {
        "pub mod tree {\n    pub(crate) use super::super::TreeNode;\n}\n"
    }
}

fn has_one_branch(tree: &UseTree) -> bool {
    match tree {
        UseTree::Path(path) => has_one_branch(&path.tree),
        UseTree::Group(group) => group.items.len() == 1 && has_one_branch(&group.items[0]),
        _ => true,
    }
}

fn inherent_impl<'a>(item: &'a Item, name: &str) -> Option<&'a ItemImpl> {
    let Item::Impl(block) = item else { return None };
    let is_named = matches!(&*block.self_ty, Type::Path(own) if own.path.is_ident(name));
    (is_named && block.trait_.is_none()).then_some(block)
}

fn method_name(item: &ImplItem) -> Option<String> {
    match item {
        ImplItem::Fn(method) => Some(method.sig.ident.to_string()),
        _ => None,
    }
}
