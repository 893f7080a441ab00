//! One module of the suite, parsed, without its tests.

use std::ops::Range;

use syn::{Item, ItemMod};

use super::leaves::{Leaf, leaves};
use super::source::{covers, local_only, name_of, range_of};
use super::toolkit::ItemName;

pub struct Module {
    /// Such as `strings::search::scan`.
    pub path: String,
    pub text: String,
    /// The `//!` comments and `#![..]` attributes.
    pub header: Vec<syn::Attribute>,
    pub items: Vec<Item>,
    /// The name of each item, or an empty string.
    names: Vec<String>,
    pub imports: Vec<Import>,
    /// The fields, statements and methods that only tests compile.
    pub test_code: Vec<Range<usize>>,
}

/// One name that the module imports.
pub struct Import {
    pub leaf: Leaf,
    /// What comes before `use`: attributes and a visibility.
    pub prefix: String,
}

impl Import {
    pub fn is_from_std(&self) -> bool {
        ["std", "core"].contains(&self.leaf.path[0].as_str())
    }
}

impl Module {
    /// This program was compiled from `text`, so parsing cannot fail.
    pub fn parse(path: &str, text: &str) -> Self {
        let mut text = text.replace("\r\n", "\n");
        // The tests are half of a file, and not worth the time to parse.
        if let Some(start) = text.find("\n#[cfg(test)]\nmod tests {\n")
            && let Some(len) = text[start..].find("\n}\n")
        {
            text.replace_range(start..start + len + "\n}".len(), "");
        }
        let file = syn::parse_file(&text).expect("the suite is valid Rust");
        let test_code = if text.contains("test") {
            local_only(&file)
        } else {
            Vec::new()
        };
        let mut items = file.items;
        items.retain(|item| test_code.is_empty() || !covers(&test_code, range_of(item).start));

        let mut imports = Vec::new();
        for item in &items {
            if let Item::Use(import) = item {
                let attrs = import
                    .attrs
                    .iter()
                    .filter(|attr| !attr.path().is_ident("doc"));
                let mut prefix: String = attrs
                    .map(|attr| format!("{}\n", &text[range_of(attr)]))
                    .collect();
                if !matches!(import.vis, syn::Visibility::Inherited) {
                    prefix += &format!("{} ", &text[range_of(&import.vis)]);
                }
                imports.extend(leaves(import).into_iter().map(|leaf| Import {
                    leaf,
                    prefix: prefix.clone(),
                }));
            }
        }
        let name = |item| name_of(item).map(ToString::to_string).unwrap_or_default();
        Self {
            path: path.to_owned(),
            names: items.iter().map(name).collect(),
            text,
            header: file.attrs,
            items,
            imports,
            test_code,
        }
    }

    /// The last segment of its path.
    pub fn own_name(&self) -> &str {
        self.path.rsplit("::").next().unwrap_or_default()
    }

    pub fn name(&self, name: &str) -> ItemName {
        ItemName {
            module: self.path.clone(),
            name: name.to_owned(),
        }
    }

    /// The items called `name`, other than modules, with their indices.
    pub fn items_named(&self, name: &str) -> impl Iterator<Item = (usize, &Item)> {
        let items = self.items.iter().enumerate();
        items.filter(move |&(index, item)| {
            self.names[index] == name && !matches!(item, Item::Mod(_))
        })
    }

    /// The declaration of the inner module `name`.
    pub fn child(&self, name: &str) -> Option<&ItemMod> {
        self.items
            .iter()
            .zip(&self.names)
            .find_map(|(item, own)| match item {
                Item::Mod(child) if own == name => Some(child),
                _ => None,
            })
    }

    /// The text of an inner module that has no file of its own.
    pub fn body_of(&self, child: &ItemMod) -> Option<String> {
        let braces = child.content.as_ref()?.0.span.join().byte_range();
        Some(self.text[braces.start + 1..braces.end - 1].replace("\n    ", "\n"))
    }
}
