//! The toolkit in its own modules, out of reach of the user's names.

use itertools::Itertools;
use syn::visit::Visit;
use syn::{Attribute, Item};

use super::{items, paragraphs, use_lines};
use crate::bundle::edits::Edits;
use crate::bundle::module::Module;
use crate::bundle::prune::Selection;
use crate::bundle::source::range_of;
use crate::bundle::toolkit::ROOT;

/// The contents of `mod strings`, without docs. Each module starts with `prelude`.
pub fn nested(selection: &Selection, prelude: &str) -> String {
    let root = selection
        .toolkit
        .module(ROOT)
        .expect("the toolkit has a root");
    contents(selection, &root, prelude)
}

fn contents(selection: &Selection, module: &Module, prelude: &str) -> String {
    let mut parts = Vec::new();
    if let Some(kept) = selection.modules.get(&module.path) {
        let mut edits = Edits::new(&module.text);
        for &index in kept.items.keys() {
            DocRemover(&mut edits).visit_item(&module.items[index]);
        }
        // A macro reaches into every module below its definition, so the user's
        // `vec!` would take the place of ours.
        for name in &kept.mentions.std_macros {
            edits.insert(name.start, "std::");
        }
        let imports = module
            .imports
            .iter()
            .enumerate()
            .filter(|&(index, import)| {
                kept.imports.contains(&index)
                    || import.is_from_std() && selection.needs(module, import)
            });
        if !kept.items.is_empty() {
            let attributes = module
                .header
                .iter()
                .filter(|attr| !attr.path().is_ident("doc"));
            parts.push(
                attributes
                    .map(|attr| &module.text[range_of(attr)])
                    .join("\n"),
            );
            parts.push(prelude.to_owned());
        }
        parts.push(use_lines(imports.map(|(_, import)| import)));
        parts.extend(items(module, kept, edits).into_iter().map(|(_, text)| text));
    }
    for item in &module.items {
        let Item::Mod(child) = item else { continue };
        let path = format!("{}::{}", module.path, child.ident);
        let is_within = |kept: &String| *kept == path || kept.starts_with(&format!("{path}::"));
        if selection.modules.keys().any(is_within)
            && let Some(inner) = selection.toolkit.module(&path)
        {
            let mut edits = Edits::new(&module.text);
            child
                .attrs
                .iter()
                .for_each(|attr| DocRemover(&mut edits).visit_attribute(attr));
            let heading = edits.apply_to(range_of(item).start..range_of(&child.ident).end);
            parts.push(format!(
                "{heading} {{\n{}}}",
                indent(&contents(selection, &inner, prelude))
            ));
        }
    }
    paragraphs(parts)
}

/// `text` one level deeper. No literal of the toolkit runs over a line's end.
pub fn indent(text: &str) -> String {
    let line = |line: &str| match line {
        "" => "\n".to_owned(),
        code => format!("    {code}\n"),
    };
    text.lines().map(line).collect()
}

/// `text` indented with tabs, which take fewer bytes than spaces.
pub fn with_tabs(text: &str) -> String {
    let line = |line: &str| {
        let code = line.trim_start_matches("    ");
        format!("{}{code}\n", "\t".repeat((line.len() - code.len()) / 4))
    };
    text.lines().map(line).collect()
}

/// `text` without its indentation, comments and blank lines.
pub fn compact(text: &str) -> String {
    let lines = text.lines().map(str::trim_start);
    let code = lines.filter(|line| !line.is_empty() && !line.starts_with("//"));
    code.flat_map(|line| [line, "\n"]).collect()
}

struct DocRemover<'a, 'text>(&'a mut Edits<'text>);

impl Visit<'_> for DocRemover<'_, '_> {
    fn visit_attribute(&mut self, attr: &Attribute) {
        if attr.path().is_ident("doc") {
            self.0.remove(range_of(attr));
        }
    }
}
