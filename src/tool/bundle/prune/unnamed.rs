//! What code needs without naming it in a path: methods, `impl`s and traits.

use std::collections::BTreeSet;
use std::rc::Rc;
use std::sync::LazyLock;

use syn::visit::Visit;
use syn::{ImplItem, Item, ItemImpl};

use super::types::Guess;
use super::{Precision, Selection, method_names};
use crate::bundle::module::{Import, Module};
use crate::bundle::source::{covers, flatten, name_of, range_of, segments, words_of};
use crate::bundle::toolkit::{self, ItemName, ROOT, Toolkit};

/// The traits of the standard library that are imported for their methods.
const STD_TRAITS: [(&str, &[&str]); 6] = [
    ("BuildHasher", &["build_hasher", "hash_one"]),
    ("FromStr", &["from_str"]),
    ("Hash", &["hash"]),
    ("Hasher", &["finish", "write"]),
    ("RangeBounds", &["end_bound", "start_bound"]),
    ("Write", &["write_char", "write_str"]),
];

impl Selection {
    /// Adds what no path names, namely methods, `impl`s and traits, until nothing changes.
    pub(super) fn complete(&mut self) {
        let size = |selection: &Self| -> usize {
            let sizes = selection
                .modules
                .values()
                .flat_map(|kept| kept.items.values());
            sizes.map(|members| 1 + members.len()).sum()
        };
        loop {
            let before = size(self);
            for module in self.toolkit.parsed() {
                for (index, item) in module.items.iter().enumerate() {
                    match item {
                        _ if !module.path.starts_with(ROOT) => {}
                        Item::Impl(block) => self.take_impl(&module, index, block),
                        Item::Macro(call)
                            if call.ident.is_none() && self.needs_macro(&module, &call.mac) =>
                        {
                            self.keep(&module, index)
                        }
                        _ => {}
                    }
                }
                self.take_traits(&module);
            }
            if size(self) == before {
                return;
            }
        }
    }

    fn take_impl(&mut self, module: &Module, index: usize, block: &ItemImpl) {
        let owner = self.owner_of(module, block);
        if matches!(&owner, Guess::Own(name) if !self.reached.contains_key(name)) {
            return;
        }
        if let Some((path, _)) = &block.trait_ {
            let is_needed = match self.toolkit.resolve(module, &segments(path)).first() {
                Some(found) => self.reached.contains_key(&found.item),
                None if path.is_ident("Default") && self.precision == Precision::ByType => {
                    self.may_need_default(&owner)
                }
                None => matches!(owner, Guess::Own(_)) || self.modules.contains_key(&module.path),
            };
            if is_needed {
                self.keep(module, index);
            }
            return;
        }
        for (position, member) in block.items.iter().enumerate() {
            let members = self
                .modules
                .get(&module.path)
                .and_then(|kept| kept.items.get(&index));
            let is_needed = || match member {
                ImplItem::Fn(method) => self.may_call(&owner, &method.sig.ident.to_string()),
                ImplItem::Const(constant) => self.may_call(&owner, &constant.ident.to_string()),
                _ => true,
            };
            let is_for_tests = || {
                !module.test_code.is_empty() && covers(&module.test_code, range_of(member).start)
            };
            if members.is_some_and(|members| members.contains(&position))
                || !is_needed()
                || is_for_tests()
            {
                continue;
            }
            self.kept(&module.path)
                .items
                .entry(index)
                .or_default()
                .insert(position);
            self.walk(module, &owner, |walker| {
                walker.visit_generics(&block.generics);
                walker.visit_type(&block.self_ty);
                walker.visit_impl_item(member);
            });
        }
    }

    fn may_call(&self, owner: &Guess, name: &str) -> bool {
        let mut calls = self.modules.values().flat_map(|kept| &kept.mentions.calls);
        match self.precision {
            Precision::WholeModules => true,
            Precision::ByName => self.words.contains(name) || calls.any(|call| call.name == name),
            Precision::ByType => calls.any(|call| call.name == name && call.receiver.may_be(owner)),
        }
    }

    fn may_need_default(&self, owner: &Guess) -> bool {
        let mut mentions = self
            .modules
            .iter()
            .filter(|(path, _)| !path.starts_with(ROOT))
            .map(|(_, kept)| &kept.mentions);
        self.may_call(owner, "default")
            || mentions.any(|own| {
                own.other_names.contains("Default")
                    || own.calls.iter().any(|call| call.name.ends_with("default"))
            })
    }

    /// A macro that implements a trait is needed with that trait, and any other with its module.
    fn needs_macro(&self, module: &Module, call: &syn::Macro) -> bool {
        let name = segments(&call.path).concat();
        let Some((_, Item::Macro(definition))) = module.items_named(&name).next() else {
            return self.modules.contains_key(&module.path);
        };
        let words: Vec<_> = flatten(&definition.mac.tokens)
            .map(|(_, token)| match token {
                proc_macro2::TokenTree::Ident(word) => word.to_string(),
                _ => String::new(),
            })
            .collect();
        let implemented = words.windows(2).filter(|pair| pair[1] == "for");
        let traits: Vec<_> = implemented
            .flat_map(|pair| self.toolkit.resolve(module, &pair[..1]))
            .collect();
        traits
            .iter()
            .any(|found| self.reached.contains_key(&found.item))
            || traits.is_empty() && self.modules.contains_key(&module.path)
    }

    /// Keeps the traits in scope in `module` whose methods its kept code may call.
    fn take_traits(&mut self, module: &Module) {
        let Some(kept) = self.modules.get(&module.path) else {
            return;
        };
        let own = module
            .items
            .iter()
            .filter(|item| matches!(item, Item::Trait(_)));
        let imported = module
            .imports
            .iter()
            .map(|import| import.leaf.binds.clone());
        let mut called = Vec::new();
        for name in own
            .filter_map(name_of)
            .map(ToString::to_string)
            .chain(imported)
        {
            if !HEADINGS
                .iter()
                .any(|(_, line)| has_word(line, "trait") && has_word(line, &name))
            {
                continue;
            }
            for found in self.toolkit.resolve(module, &[name]) {
                let Some(home) = self.toolkit.module(&found.item.module) else {
                    continue;
                };
                let methods: Vec<_> = home
                    .items_named(&found.item.name)
                    .flat_map(|(_, item)| method_names(item))
                    .collect();
                if kept
                    .mentions
                    .calls
                    .iter()
                    .any(|call| methods.contains(&call.name))
                {
                    called.push(found);
                }
            }
        }
        called.iter().for_each(|found| self.reach(found));
    }

    /// Whether the kept code of `module` may need an import from outside the toolkit.
    pub fn needs(&self, module: &Module, import: &Import) -> bool {
        let Some(kept) = self
            .modules
            .get(&module.path)
            .filter(|kept| !kept.items.is_empty())
        else {
            return false;
        };
        let name = import.leaf.binds.as_str();
        if kept.mentions.other_names.contains(name) {
            return true;
        }
        if self.precision != Precision::ByType {
            // It may be a trait, or a glob.
            return !name.starts_with(char::is_lowercase);
        }
        if name == "*" {
            let has_condition = |&index: &usize| {
                module.text[range_of(&module.items[index])].contains(import.prefix.trim())
            };
            return kept.items.keys().any(has_condition);
        }
        let methods = STD_TRAITS
            .iter()
            .filter(|(known, _)| *known == name)
            .flat_map(|(_, methods)| *methods);
        let mut calls = kept
            .mentions
            .calls
            .iter()
            .filter(|call| !matches!(call.receiver, Guess::Own(_)));
        calls.any(|call| methods.clone().any(|method| call.name == *method))
    }
}

/// The first line of each `impl` and each trait in the toolkit, with its file.
static HEADINGS: LazyLock<Vec<(&str, &str)>> = LazyLock::new(|| {
    let lines =
        toolkit::files().flat_map(|(file, text)| text.lines().map(move |line| (file, line)));
    let is_heading = |line: &str| {
        line.starts_with("impl")
            || line.starts_with("trait ")
            || line.starts_with("pub") && line.contains(" trait ")
    };
    lines.filter(|(_, line)| is_heading(line)).collect()
});

fn has_word(line: &str, word: &str) -> bool {
    line.contains(word) && words_of(line).any(|own| own == word)
}

/// Parses and returns the modules that may hold an `impl` for `item`.
pub fn modules_with_impls(toolkit: &Toolkit, item: &ItemName) -> Vec<Rc<Module>> {
    let family = item.module.split("::").nth(1).unwrap_or_default();
    let mut paths = BTreeSet::from([item.module.clone()]);
    for &(file, line) in HEADINGS.iter() {
        let imports_it = || {
            toolkit::files()
                .any(|(own, text)| own == file && text.contains(&format!("super::{family}::")))
        };
        // A trait's `impl` is with the type that it is for, which is parsed if it is kept.
        let subject = line.rsplit(" for ").next().unwrap_or_default();
        if has_word(subject, &item.name) && (file.starts_with(family) || imports_it()) {
            paths.insert(toolkit::module_in(file));
        }
    }
    paths
        .iter()
        .filter_map(|path| toolkit.module(path))
        .collect()
}
