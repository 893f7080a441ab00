//! Fits an attempt to LeetCode's editor, which pastes it into the middle of a
//! file that already has `Solution`, `TreeNode` and `main`.

use std::ops::Range;

use syn::{Fields, FnArg, ImplItem, Item, ItemImpl, ItemStruct, Type, UseTree};

use super::edits::Edits;
use super::leaves::walk;
use super::print::indent;
use super::source::{Source, covers, is_main, name_of, range_of, words_of};
use super::uses::Uses;
use crate::catalogue;
use crate::spec::Problem;

/// The new name of a user's `Solution` that is more than an empty struct.
const OWN_SOLUTION: &str = "OwnSolution";

/// What LeetCode's `TreeNode` lacks and a user's may derive, each with the method that stands in.
const TREE_TRAITS: [(&str, &str); 2] = [
    (
        "Clone",
        "fn clone(&self) -> Self {\n        Self { val: self.val, left: self.left.clone(), right: self.right.clone() }",
    ),
    ("Default", "fn default() -> Self {\n        Self::new(0)"),
];

/// Tells an attempt from a contest program.
///
/// An attempt has a method in `impl Solution`. So may a program, but it also has
/// `main` and declares `Solution`. A file with all three, or with just a free
/// function, is an attempt only if that solves a problem of the suite and the
/// file never reads its input.
pub fn is_attempt(source: &Source) -> bool {
    let local_only = source.local_only();
    let mut items = all_items(&source.file.items);
    items.retain(|item| !covers(&local_only, range_of(item).start));
    let blocks = items
        .iter()
        .filter_map(|item| inherent_impl(item, "Solution"));
    let methods: Vec<_> = blocks
        .flat_map(|block| block.items.iter().filter_map(method_name))
        .collect();
    let declares_solution = items
        .iter()
        .any(|item| name_of(item).is_some_and(|name| name == "Solution"));
    let is_program = declares_solution && source.file.items.iter().any(is_main);
    if !methods.is_empty() && !is_program {
        return true;
    }
    let is_solved = |problem: &Problem| {
        let is_method = |item: &Item| matches!(item, Item::Fn(own) if fits(&own.sig, problem));
        methods
            .iter()
            .any(|method| method == problem.signature.method)
            || source.file.items.iter().any(is_method)
    };
    !source.mentions(&["stdin", "proconio", "text_io"]) && catalogue::all().iter().any(is_solved)
}

/// Whether a function could be `problem`'s method, which takes its arguments by value.
fn fits(function: &syn::Signature, problem: &Problem) -> bool {
    let is_by_value = |input: &FnArg| matches!(input, FnArg::Typed(typed) if !matches!(*typed.ty, Type::Reference(_)));
    function.ident == problem.signature.method
        && function.inputs.len() == problem.signature.param_types.len()
        && function.inputs.iter().all(is_by_value)
}

/// The problem whose method `text` defines. One problem's method may be a helper
/// in another's solution, so the one that is named least often is taken.
pub fn problem_of(text: &str) -> Option<&'static Problem> {
    let words: Vec<_> = words_of(text).collect();
    let defined = catalogue::all().iter().filter(|problem| {
        words
            .windows(2)
            .any(|pair| pair == ["fn", problem.signature.method])
    });
    defined.min_by_key(|problem| {
        let method = problem.signature.method;
        let is_public = words.windows(3).any(|run| run == ["pub", "fn", method]);
        (
            !is_public,
            words.iter().filter(|&&word| word == method).count(),
        )
    })
}

/// Removes what LeetCode would define a second time, adding it to `unwanted`,
/// and rewrites what is legal only at the top of a file.
pub fn make_pasteable(
    source: &Source,
    problem: Option<&Problem>,
    unwanted: &mut Vec<Range<usize>>,
    edits: &mut Edits,
) {
    let mut items = all_items(&source.file.items);
    items.retain(|item| !covers(unwanted, range_of(item).start));
    give_way_to_solution(source, &items, problem, unwanted, edits);
    if problem.is_none_or(Problem::takes_trees) {
        give_way_to_tree_node(source, &items, unwanted, edits);
    }
    for range in unwanted.iter() {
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

/// Drops the user's `Solution`. If the code needs more of it than LeetCode's has,
/// it is renamed instead, and LeetCode's calls it.
fn give_way_to_solution(
    source: &Source,
    items: &[&Item],
    problem: Option<&Problem>,
    unwanted: &mut Vec<Range<usize>>,
    edits: &mut Edits,
) {
    let is_solution = |item: &&&Item| name_of(item).is_some_and(|name| name == "Solution");
    let Some(&own) = items.iter().find(is_solution) else {
        return;
    };
    let has_values = || {
        let blocks = items
            .iter()
            .filter_map(|item| inherent_impl(item, "Solution"));
        source.mentions(&["default"])
            || blocks
                .into_iter()
                .any(|block| source.words(range_of(block), &[]).contains("self"))
    };
    let is_empty = matches!(own, Item::Struct(own) if own.fields.is_empty() && !matches!(own.fields, Fields::Unnamed(_)) && !(derives(source, own, "derive") && has_values()));
    let is_at_top = is_at_top(source, own);
    let is_imported = || {
        source
            .file
            .items
            .iter()
            .any(|item| matches!(item, Item::Use(_)) && imports_solution(source, item))
    };
    match problem {
        Some(problem) if if is_at_top { !is_empty } else { is_imported() } => {
            for at in source.places_of("Solution") {
                edits.replace(at, OWN_SOLUTION);
            }
            edits.insert(source.text.len(), forward_to_own_solution(problem));
        }
        _ if is_at_top => unwanted.push(range_of(own)),
        _ => {}
    }
}

/// Whether a `use` may bring in the `Solution` of an inner module.
fn imports_solution(source: &Source, import: &Item) -> bool {
    let words = source.words(range_of(import), &[]);
    let is_module = |item: &Item| matches!(item, Item::Mod(module) if words.contains(&module.ident.to_string()));
    words.contains("Solution")
        || source.text[range_of(import)].contains('*') && source.file.items.iter().any(is_module)
}

fn forward_to_own_solution(problem: &Problem) -> String {
    let names: Vec<_> = problem
        .limits
        .params
        .iter()
        .map(|param| param.name)
        .collect();
    let (declaration, method) = (problem.declaration(), problem.signature.method);
    let block = format!(
        "impl Solution {{\n    {declaration} {{\n        {OWN_SOLUTION}::{method}({})\n    }}\n}}\n",
        names.join(", ")
    );
    if problem.takes_trees() {
        format!(
            "\nconst _: () = {{\n    use std::{{cell::RefCell, rc::Rc}};\n{}}};\n",
            indent(&block)
        )
    } else {
        format!("\n{block}")
    }
}

/// Puts LeetCode's `TreeNode` in the place of the user's own.
fn give_way_to_tree_node(
    source: &Source,
    items: &[&Item],
    unwanted: &mut Vec<Range<usize>>,
    edits: &mut Edits,
) {
    for &item in items {
        match item {
            Item::Struct(own) if own.ident == "TreeNode" => {
                let mut stand_in = Vec::new();
                if !is_at_top(source, item) {
                    stand_in.push("pub(crate) use crate::TreeNode;".to_owned());
                    unwanted.extend(imports_of_tree_node(source));
                }
                for (name, method) in TREE_TRAITS
                    .iter()
                    .filter(|(name, _)| derives(source, own, name))
                {
                    stand_in.push(format!(
                        "impl {name} for TreeNode {{\n    {method}\n    }}\n}}"
                    ));
                }
                if stand_in.is_empty() {
                    unwanted.push(range_of(item));
                } else {
                    edits.replace(range_of(item), stand_in.join("\n\n"));
                }
            }
            Item::Impl(block) if is_for(block, "TreeNode") => {
                let is_new = |item: &&ImplItem| method_name(item).is_some_and(|name| name == "new");
                let is_derived = |path: &syn::Path| {
                    ["Debug", "Eq", "PartialEq"]
                        .iter()
                        .any(|name| ends_with(path, name))
                };
                match (&block.trait_, block.items.iter().find(is_new)) {
                    (Some((path, _)), _) => {
                        unwanted.extend(is_derived(path).then(|| range_of(block)))
                    }
                    (None, Some(_)) if block.items.len() == 1 => unwanted.push(range_of(block)),
                    (None, new) => unwanted.extend(new.map(range_of)),
                }
            }
            _ => {}
        }
    }
}

/// The imports of `TreeNode` at the top level, which would clash with LeetCode's.
fn imports_of_tree_node(source: &Source) -> Vec<Range<usize>> {
    let mut ranges = Vec::new();
    for item in &source.file.items {
        if let Item::Use(import) = item
            && walk(
                &import.tree,
                &[],
                &mut |leaf| leaf.binds == "TreeNode",
                &mut ranges,
            )
        {
            ranges.push(range_of(item));
        }
    }
    ranges
}

/// Leads the paths into `needlework::tree` to LeetCode's own `TreeNode`.
///
/// A top-level import would clash with it, and is removed. Any other path needs
/// the module that is returned.
pub fn link_tree(source: &Source, uses: &Uses, edits: &mut Edits) -> &'static str {
    let (imports, others): (Vec<_>, Vec<_>) = uses.tree.iter().partition(|path| {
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

/// `items`, and those of the modules among them.
fn all_items(items: &[Item]) -> Vec<&Item> {
    let inner = items.iter().flat_map(|item| match item {
        Item::Mod(syn::ItemMod {
            content: Some((_, inner)),
            ..
        }) => all_items(inner),
        _ => Vec::new(),
    });
    items.iter().chain(inner).collect()
}

fn is_at_top(source: &Source, item: &Item) -> bool {
    source.file.items.iter().any(|top| std::ptr::eq(top, item))
}

/// Whether `word` is in one of the struct's `derive` attributes.
fn derives(source: &Source, definition: &ItemStruct, word: &str) -> bool {
    let mut attrs = definition
        .attrs
        .iter()
        .filter(|attr| attr.path().is_ident("derive"));
    attrs.any(|attr| source.words(range_of(attr), &[]).contains(word))
}

fn ends_with(path: &syn::Path, name: &str) -> bool {
    path.segments.last().is_some_and(|last| last.ident == name)
}

fn is_for(block: &ItemImpl, name: &str) -> bool {
    matches!(&*block.self_ty, Type::Path(own) if ends_with(&own.path, name))
}

fn inherent_impl<'a>(item: &'a Item, name: &str) -> Option<&'a ItemImpl> {
    let Item::Impl(block) = item else { return None };
    (is_for(block, name) && block.trait_.is_none()).then_some(block)
}

fn method_name(item: &ImplItem) -> Option<String> {
    match item {
        ImplItem::Fn(method) => Some(method.sig.ident.to_string()),
        _ => None,
    }
}
