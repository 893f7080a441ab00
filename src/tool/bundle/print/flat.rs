//! A solution as a person would write it: its own code, then what it calls, in no module.

use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;
use syn::visit::Visit;
use syn::{Attribute, Item, Visibility};

use super::{comments, items, paragraphs, use_lines};
use crate::bundle::edits::Edits;
use crate::bundle::module::Module;
use crate::bundle::prune::Selection;
use crate::bundle::source::{name_of, range_of};
use crate::bundle::toolkit::{ItemName, ROOT};

/// The text to paste into LeetCode, which supplies `Solution` and `TreeNode`.
pub fn flat(selection: &Selection) -> String {
    let kept = selection.modules.iter();
    let modules: Vec<_> = kept
        .filter_map(|(path, kept)| Some((selection.toolkit.module(path)?, kept)))
        .collect();
    let mut imports = Vec::new();
    for (module, _) in &modules {
        let from_std = module.imports.iter().filter(|import| import.is_from_std());
        // The solution's own imports are all used, or it would have a warning.
        imports.extend(
            from_std.filter(|import| is_solution(module) || selection.needs(module, import)),
        );
    }
    // LeetCode's edition has these in its prelude.
    imports.retain(|import| {
        !["FromIterator", "TryFrom", "TryInto"].contains(&import.leaf.binds.as_str())
    });
    let names = new_names(
        selection,
        imports
            .iter()
            .map(|import| import.leaf.binds.clone())
            .collect(),
    );

    let (mut header, mut own, mut constants, mut rest) =
        (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for (module, kept) in &modules {
        let mut edits = Edits::new(&module.text);
        for reference in kept
            .mentions
            .references
            .iter()
            .filter(|reference| !reference.range.is_empty())
        {
            edits.replace(reference.range.clone(), &names[&reference.found.item]);
        }
        for item in kept.items.keys().map(|&index| &module.items[index]) {
            if let Some(name) = name_of(item)
                && let Some(new) = names.get(&module.name(&name.to_string()))
            {
                edits.replace(range_of(name), new);
            }
            if !is_solution(module) {
                LibraryMarks {
                    text: &module.text,
                    edits: &mut edits,
                }
                .visit_item(item);
            }
        }
        remove_unread_fields(selection, module, &mut edits);
        let conditions = conditions(selection, module);
        // Callers come before what they call. A macro stays after the item above it.
        let mut rank = 0;
        for (item, text) in items(module, kept, edits) {
            rank = selection.rank(module, item).unwrap_or(rank);
            match item {
                Item::Struct(supplied) if supplied.ident == "Solution" => {}
                _ if is_solution(module) => own.push(text),
                Item::Const(_) => constants.push(conditions.clone() + &text),
                _ => rest.push((
                    rank,
                    matches!(item, Item::Impl(_)),
                    conditions.clone() + &text,
                )),
            }
        }
        if is_solution(module) {
            let lines = module
                .header
                .iter()
                .filter_map(|attr| module.text[range_of(attr)].strip_prefix("//!"));
            header.push(lines.map(|line| format!("//{line}")).join("\n"));
        }
    }
    // A type is followed by its `impl`s, and of those the one that builds it comes first.
    rest.sort_by_key(|(rank, is_impl, text)| (*rank, *is_impl, !text.contains("fn new")));
    let rest = rest
        .into_iter()
        .map(|(.., text)| text)
        .coalesce(join_impls)
        .collect();
    let parts = [header, vec![use_lines(imports)], own, constants, rest].concat();
    comments::tidy(&paragraphs(parts))
}

/// Makes one of two `impl` blocks with the same first line, as from two files.
fn join_impls(first: String, second: String) -> Result<String, (String, String)> {
    match (first.strip_suffix('}'), second.split_once('\n')) {
        (Some(open), Some((heading, rest)))
            if heading.starts_with("impl")
                && heading.ends_with('{')
                && first.starts_with(heading) =>
        {
            Ok(format!("{open}\n{rest}"))
        }
        _ => Err((first, second)),
    }
}

fn is_solution(module: &Module) -> bool {
    !module.path.starts_with(ROOT)
}

/// The name of each item once all share one module. One whose name is taken
/// gets that of its module in front: `kmp_find`, `TrieNode`, `TRIE_ROOT`.
fn new_names(selection: &Selection, mut taken: BTreeSet<String>) -> BTreeMap<ItemName, String> {
    for (path, kept) in &selection.modules {
        let shadowed = kept
            .mentions
            .references
            .iter()
            .filter(|reference| reference.is_shadowed && reference.found.item.module != *path);
        taken.extend(shadowed.map(|reference| reference.found.item.name.clone()));
    }
    let mut names = BTreeMap::new();
    let (toolkit, own): (Vec<_>, Vec<_>) = selection
        .reached
        .keys()
        .partition(|item| item.module.starts_with(ROOT));
    for item in own {
        taken.insert(item.name.clone());
        names.insert(item.clone(), item.name.clone());
    }
    for &item in &toolkit {
        let ItemName { module, name } = item;
        let module = module.rsplit("::").next().unwrap_or_default();
        let is_shared = toolkit
            .iter()
            .any(|&other| other != item && other.name == *name);
        let capitalised = |word: &str| word[..1].to_uppercase() + &word[1..];
        let new = if !is_shared && !taken.contains(name) {
            name.clone()
        } else if name.starts_with(char::is_lowercase) {
            format!("{module}_{name}")
        } else if name.contains(char::is_lowercase) {
            module.split('_').map(capitalised).join("") + name
        } else {
            format!("{}_{name}", module.to_uppercase())
        };
        names.insert(item.clone(), new);
    }
    names
}

/// Removes the private fields that only a method which was not kept would read.
fn remove_unread_fields(selection: &Selection, module: &Module, edits: &mut Edits) {
    let is_read = |name: &str| {
        selection
            .modules
            .values()
            .any(|kept| kept.mentions.fields.contains(name))
    };
    let kept = &selection.modules[&module.path];
    for item in kept.items.keys().map(|&index| &module.items[index]) {
        let Item::Struct(definition) = item else {
            continue;
        };
        // A derived comparison reads every field.
        let is_compared = definition
            .attrs
            .iter()
            .any(|attr| module.text[range_of(attr)].contains("PartialEq"));
        for field in definition.fields.iter().filter(|_| !is_compared) {
            if let Some(name) = field.ident.as_ref().map(ToString::to_string)
                && matches!(field.vis, Visibility::Inherited)
                && !is_read(&name)
            {
                edits.remove(range_of(field));
                let values = kept
                    .mentions
                    .plain_fields
                    .iter()
                    .filter(|(own, _)| *own == name);
                values.for_each(|(_, range)| edits.remove(range.clone()));
            }
        }
    }
}

/// The `#[cfg]` lines of the modules around the items of `module`.
fn conditions(selection: &Selection, module: &Module) -> String {
    let Some(parent) = module
        .path
        .rsplit_once("::")
        .and_then(|(parent, _)| selection.toolkit.module(parent))
    else {
        return String::new();
    };
    let attrs = parent
        .child(module.own_name())
        .into_iter()
        .flat_map(|child| &child.attrs);
    let own = attrs
        .filter(|attr| attr.path().is_ident("cfg"))
        .map(|attr| format!("{}\n", &parent.text[range_of(attr)]));
    conditions(selection, &parent) + &own.collect::<String>()
}

/// Removes what matters only in a library: `pub`, `#[inline]` and the like.
struct LibraryMarks<'a, 'text> {
    text: &'text str,
    edits: &'a mut Edits<'text>,
}

impl Visit<'_> for LibraryMarks<'_, '_> {
    fn visit_visibility(&mut self, visibility: &Visibility) {
        if !matches!(visibility, Visibility::Inherited) {
            self.edits.remove(range_of(visibility));
        }
    }

    fn visit_attribute(&mut self, attr: &Attribute) {
        if ["#[inline]", "#[doc(hidden)]", "#[must_use]"].contains(&&self.text[range_of(attr)]) {
            self.edits.remove(range_of(attr));
        }
    }
}
