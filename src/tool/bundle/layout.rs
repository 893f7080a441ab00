//! Finds the submission in a file as people keep it.
//!
//! Such a file is often a module of its author's crate, or was written by an
//! editor plug-in. What ties it to those surroundings is taken out; everything
//! that the solution needs, and that a judge can resolve, stays.

mod imports;
mod markers;
#[cfg(test)]
mod tests;

use std::collections::BTreeSet;
use std::ops::Range;

use syn::{FnArg, ImplItem, Item, TraitItem};

use super::edits::Edits;
use super::source::{Source, covers, is_main, name_of, range_of};
use imports::Imports;

/// `source` as it would be pasted into LeetCode, with every line at its old
/// number. A file that does not parse loses only what is outside its markers.
pub fn as_submitted(source: &str, method: &str) -> String {
    rewrite(source, method, |edits, range| edits.blank(range))
}

/// The same code as [`as_submitted`], with the emptied lines closed up.
pub(super) fn without_gaps(source: &str, method: &str) -> String {
    rewrite(source, method, |edits, range| edits.remove(range))
}

/// Whether an editor plug-in has marked a part of `source` as the submission.
pub(super) fn has_markers(source: &str) -> bool {
    markers::region(source).is_some()
}

fn rewrite(text: &str, method: &str, remove: fn(&mut Edits, Range<usize>)) -> String {
    let Ok(source) = Source::parse(text) else {
        let Some(marked) = markers::region(text).filter(|marked| *marked != (0..text.len())) else {
            return text.to_owned();
        };
        let mut edits = Edits::new(text);
        remove(&mut edits, 0..marked.start);
        remove(&mut edits, marked.end..text.len());
        let inside = edits.apply();
        return match Source::parse(&inside) {
            Ok(_) => rewrite(&inside, method, remove),
            Err(_) => inside,
        };
    };
    let marked = markers::region(source.text);
    let imports = Imports::of(&source);
    let (mut unwanted, needed) = unwanted_items(&source, marked.as_ref(), &imports, method);
    let mut edits = Edits::new(source.text);
    for item in &source.file.items {
        if let Item::Use(import) = item
            && !covers(&unwanted, range_of(item).start)
        {
            let is_marked = marked.as_ref().map(|marked| overlaps(marked, item));
            unwanted.extend(imports.trim(import, is_marked, &needed, &mut edits));
        }
    }
    imports.shorten_paths(&source, &mut edits);
    // What only `main` used is now unused, which must not become an error.
    let lints = source.file.attrs.iter();
    let denials =
        lints.filter(|lint| lint.path().is_ident("deny") || lint.path().is_ident("forbid"));
    unwanted.extend(denials.map(range_of));

    let method = method_for_free_function(&source, &unwanted, method);
    for range in unwanted {
        remove(&mut edits, range);
    }
    let text = edits.apply();
    match method {
        Some(method) if text.ends_with('\n') => format!("{text}\n{method}"),
        Some(method) => format!("{text}\n\n{method}"),
        None => text,
    }
}

fn overlaps(region: &Range<usize>, item: &Item) -> bool {
    let item = range_of(item);
    item.start < region.end && region.start < item.end
}

/// The items to leave out, and every word that the others use.
fn unwanted_items(
    source: &Source,
    marked: Option<&Range<usize>>,
    imports: &Imports,
    method: &str,
) -> (Vec<Range<usize>>, BTreeSet<String>) {
    let mut unwanted = source.local_only();
    let mut needed = BTreeSet::from(["Solution".to_owned(), method.to_owned()]);
    let mut waiting = Vec::new();
    for item in &source.file.items {
        match item {
            _ if covers(&unwanted, range_of(item).start) => {}
            _ if is_main(item) => unwanted.push(range_of(item)),
            Item::Impl(block) if imports.is_for_outer_trait(block) => unwanted.push(range_of(item)),
            Item::Use(import) => needed.extend(imports.own_names_in(import)),
            Item::ExternCrate(name) if imports.is_offered(&name.ident.to_string()) => {}
            Item::ExternCrate(_) | Item::Mod(syn::ItemMod { content: None, .. }) => {
                if marked.is_none_or(|marked| !overlaps(marked, item)) {
                    waiting.push(item);
                }
            }
            _ if marked.is_some_and(|marked| !overlaps(marked, item)) => waiting.push(item),
            _ => needed.extend(source.words(range_of(item), &unwanted)),
        }
    }
    while let Some(index) =
        (waiting.iter()).position(|item| is_needed(source, item, &needed, imports))
    {
        needed.extend(source.words(range_of(waiting.swap_remove(index)), &unwanted));
    }
    unwanted.extend(waiting.into_iter().map(range_of));
    (unwanted, needed)
}

/// Whether code that uses the words in `needed` may depend on `item`.
fn is_needed(source: &Source, item: &Item, needed: &BTreeSet<String>, imports: &Imports) -> bool {
    let has = |name: &syn::Ident| needed.contains(&name.to_string());
    match item {
        Item::Impl(block) => {
            let header =
                range_of(&block.impl_token).start..block.brace_token.span.open().byte_range().start;
            let words = source.words(header, &[]);
            let is_for_needed =
                (words.iter()).all(|word| needed.contains(word) || !imports.is_own(word));
            let is_called = block.items.iter().any(|item| match item {
                ImplItem::Fn(function) => has(&function.sig.ident),
                ImplItem::Const(constant) => has(&constant.ident),
                _ => true,
            });
            is_for_needed && (is_called || block.trait_.is_some())
        }
        Item::Trait(own) => {
            let is_called = |item: &TraitItem| match item {
                TraitItem::Fn(function) => has(&function.sig.ident),
                TraitItem::Const(constant) => has(&constant.ident),
                _ => false,
            };
            has(&own.ident) || own.items.iter().any(is_called)
        }
        // There is no telling what a macro defines, so it stays if it can be expanded.
        Item::Macro(call) if call.ident.is_none() => {
            let head = call.mac.path.segments[0].ident.to_string();
            imports.is_own(&head) || imports.is_offered(&head) || head == "thread_local"
        }
        Item::Mod(module) if module.content.is_some() => {
            let words = source.words(range_of(item), &[]);
            has(&module.ident) || words.contains("impl") || words.contains("macro_rules")
        }
        _ => name_of(item).is_none_or(has),
    }
}

/// An `impl Solution` that calls the free function named `method`, if that is all there is.
fn method_for_free_function(
    source: &Source,
    unwanted: &[Range<usize>],
    method: &str,
) -> Option<String> {
    let function = source.file.items.iter().find_map(|item| match item {
        Item::Fn(function)
            if function.sig.ident == method && !covers(unwanted, range_of(item).start) =>
        {
            Some(function)
        }
        _ => None,
    })?;
    let has_method = source.file.items.iter().any(|item| {
        let words = || source.words(range_of(item), unwanted);
        match item {
            _ if covers(unwanted, range_of(item).start) => false,
            Item::Impl(block) => {
                let is_method =
                    |item: &ImplItem| matches!(item, ImplItem::Fn(own) if own.sig.ident == method);
                source
                    .words(range_of(&block.self_ty), &[])
                    .contains("Solution")
                    && block.items.iter().any(is_method)
            }
            Item::Mod(_) | Item::Macro(_) => ["impl", "Solution", method]
                .iter()
                .all(|&word| words().contains(word)),
            _ => false,
        }
    });
    if has_method {
        return None;
    }
    let signature = &function.sig;
    let (mut names, mut parameters) = (Vec::new(), Vec::new());
    for (position, input) in signature.inputs.iter().enumerate() {
        let FnArg::Typed(input) = input else {
            return None;
        };
        let name = match &*input.pat {
            syn::Pat::Ident(name) if name.ident != method => name.ident.to_string(),
            _ => format!("argument_{position}"),
        };
        parameters.push(format!("{name}: {}", &source.text[range_of(&input.ty)]));
        names.push(name);
    }
    let parentheses = signature.paren_token.span.join().byte_range();
    let generics = &source.text[range_of(&signature.ident).end..parentheses.start];
    let result = &source.text[parentheses.end..range_of(signature).end];
    let (names, parameters) = (names.join(", "), parameters.join(", "));
    Some(format!(
        "impl Solution {{\n    pub fn {method}{generics}({parameters}){result} {{\n        {method}({names})\n    }}\n}}\n"
    ))
}
