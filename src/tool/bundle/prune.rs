//! Chooses the toolkit items that a program reaches.
//!
//! A function, type or constant is kept if kept code names it. A method is kept
//! if its type is, and kept code may call it. A trait's `impl` is kept if both
//! the trait and the type are.

mod mentions;
mod types;

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;
use std::sync::LazyLock;

use syn::visit::Visit;
use syn::{ImplItem, Item, ItemImpl, TraitItem, Visibility};

use super::module::{Import, Module};
use super::source::{covers, flatten, name_of, range_of, words_of};
use super::toolkit::{self, Found, ItemName, ROOT, Toolkit};
pub use mentions::Mentions;
use mentions::Walker;
use types::{Guess, Scope};

/// The traits of the standard library that are imported for their methods.
const STD_TRAITS: [(&str, &[&str]); 6] = [
    ("BuildHasher", &["build_hasher", "hash_one"]),
    ("FromStr", &["from_str"]),
    ("Hash", &["hash"]),
    ("Hasher", &["finish", "write"]),
    ("RangeBounds", &["end_bound", "start_bound"]),
    ("Write", &["write_char", "write_str"]),
];

/// How to tell whether a method of a kept type may be called.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Methods {
    /// Keep them all, so that the compiler can suggest one for a misspelt name.
    All,
    /// Keep it if its name is used. This is sure to be enough.
    ByName,
    /// Keep it if its name is used on what may be its type.
    ByType,
}

/// What a user's program says, of which little can be known for sure.
#[derive(Default)]
pub struct Wanted {
    /// The public modules that it names.
    pub modules: BTreeSet<&'static str>,
    /// Every word that may be the name of a method.
    pub words: BTreeSet<String>,
    /// Those of the words that may also be the name of an item.
    pub item_words: BTreeSet<String>,
}

/// What is kept of one module.
#[derive(Default)]
pub struct Kept {
    /// The index of each item, with those of its members if it is an inherent `impl`.
    pub items: BTreeMap<usize, BTreeSet<usize>>,
    /// The indices of the imports through which kept code reaches the toolkit.
    pub imports: BTreeSet<usize>,
    pub mentions: Mentions,
}

/// The part of the toolkit that is kept.
pub struct Selection {
    pub toolkit: Toolkit,
    pub methods: Methods,
    /// By the module's path.
    pub modules: BTreeMap<String, Kept>,
    /// Each named item that is kept, and how many were reached before it.
    pub reached: BTreeMap<ItemName, usize>,
    /// The user's words.
    words: BTreeSet<String>,
}

impl Selection {
    fn new(methods: Methods) -> Self {
        Self {
            toolkit: Toolkit::default(),
            methods,
            modules: BTreeMap::new(),
            reached: BTreeMap::new(),
            words: BTreeSet::new(),
        }
    }

    /// What a user's program may need.
    pub fn for_program(wanted: &Wanted, methods: Methods) -> Self {
        let mut selection = Self::new(methods);
        selection.words.clone_from(&wanted.words);
        selection.kept(ROOT);
        let is_wanted = |word: &str| methods == Methods::All || wanted.item_words.contains(word);
        for name in &wanted.modules {
            selection.take_named(&format!("{ROOT}::{name}"), &is_wanted);
        }
        selection.complete();
        selection
    }

    /// All of `solution`, and exactly what it needs.
    pub fn for_solution(solution: Module) -> Self {
        let mut selection = Self::new(Methods::ByType);
        let solution = selection.toolkit.add(solution);
        for (index, item) in solution.items.iter().enumerate() {
            if !matches!(item, Item::Use(_)) {
                selection.keep(&solution, index);
            }
        }
        selection.complete();
        selection
    }

    fn kept(&mut self, module: &str) -> &mut Kept {
        self.modules.entry(module.to_owned()).or_default()
    }

    /// Keeps the items and re-exports of a module whose names are wanted.
    fn take_named(&mut self, path: &str, is_wanted: &dyn Fn(&str) -> bool) {
        let Some(module) = self.toolkit.module(path) else {
            return;
        };
        self.kept(path);
        let exports = module
            .imports
            .iter()
            .filter(|import| import.prefix.ends_with("pub "));
        let mut names: Vec<_> = exports.map(|import| import.leaf.binds.clone()).collect();
        names.retain(|name| is_wanted(name));
        for item in &module.items {
            let Some(name) = name_of(item).map(ToString::to_string) else {
                continue;
            };
            let is_called = method_names(item)
                .iter()
                .any(|method| self.words.contains(method));
            match item {
                _ if !is_public(item) || !(is_wanted(&name) || is_called) => {}
                Item::Mod(_) => self.take_named(&format!("{path}::{name}"), is_wanted),
                _ => names.push(name),
            }
        }
        for name in names {
            for found in self.toolkit.resolve(&module, &[name]) {
                self.reach(&found);
            }
        }
    }

    fn reach(&mut self, found: &Found) {
        for (module, import) in &found.imports {
            self.kept(module).imports.insert(*import);
        }
        let rank = self.reached.len();
        if *self.reached.entry(found.item.clone()).or_insert(rank) == rank
            && let Some(module) = self.toolkit.module(&found.item.module)
        {
            for (index, item) in module.items_named(&found.item.name) {
                if matches!(item, Item::Struct(_) | Item::Enum(_)) {
                    modules_with_impls(&self.toolkit, &found.item);
                }
                self.keep(&module, index);
            }
        }
    }

    fn keep(&mut self, module: &Module, index: usize) {
        if self.kept(&module.path).items.contains_key(&index) {
            return;
        }
        self.kept(&module.path).items.insert(index, BTreeSet::new());
        let item = &module.items[index];
        let owner = match item {
            Item::Impl(block) => self.owner_of(module, block),
            _ => Guess::Unknown,
        };
        self.walk(module, &owner, |walker| walker.visit_item(item));
    }

    /// Reaches all that `visit` comes across.
    fn walk(&mut self, module: &Module, owner: &Guess, visit: impl FnOnce(&mut Walker)) {
        self.kept(&module.path);
        let toolkit = &self.toolkit;
        let mentions = &mut self
            .modules
            .get_mut(&module.path)
            .expect("it was just added")
            .mentions;
        let known = mentions.references.len();
        visit(&mut Walker::new(
            Scope {
                toolkit,
                module,
                owner,
            },
            mentions,
        ));
        let new: Vec<_> = mentions.references[known..]
            .iter()
            .map(|reference| reference.found.clone())
            .collect();
        new.iter().for_each(|found| self.reach(found));
    }

    /// How many items were reached before `item`, or before the type that it is an `impl` for.
    pub fn rank(&self, module: &Module, item: &Item) -> Option<usize> {
        let name = match item {
            Item::Macro(_) => return None,
            Item::Impl(block) => match self.owner_of(module, block) {
                Guess::Own(owner) => owner,
                _ => return None,
            },
            named => module.name(&name_of(named)?.to_string()),
        };
        self.reached.get(&name).copied()
    }

    fn owner_of(&self, module: &Module, block: &ItemImpl) -> Guess {
        let (toolkit, owner) = (&self.toolkit, &Guess::Unknown);
        Scope {
            toolkit,
            module,
            owner,
        }
        .guess(&block.self_ty)
    }

    /// Adds what no path names, namely methods, `impl`s and traits, until nothing changes.
    fn complete(&mut self) {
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
                None if path.is_ident("Default") && self.methods == Methods::ByType => {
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
        match self.methods {
            Methods::All => true,
            Methods::ByName => self.words.contains(name) || calls.any(|call| call.name == name),
            Methods::ByType => calls.any(|call| call.name == name && call.receiver.may_be(owner)),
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
        if self.methods != Methods::ByType {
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
fn modules_with_impls(toolkit: &Toolkit, item: &ItemName) -> Vec<Rc<Module>> {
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

fn segments(path: &syn::Path) -> Vec<String> {
    path.segments
        .iter()
        .map(|segment| segment.ident.to_string())
        .collect()
}

/// The methods of `item`, if it is a trait.
fn method_names(item: &Item) -> Vec<String> {
    let Item::Trait(definition) = item else {
        return Vec::new();
    };
    let name = |member: &TraitItem| match member {
        TraitItem::Fn(method) => Some(method.sig.ident.to_string()),
        TraitItem::Const(constant) => Some(constant.ident.to_string()),
        _ => None,
    };
    definition.items.iter().filter_map(name).collect()
}

fn is_public(item: &Item) -> bool {
    let visibility = match item {
        Item::Const(item) => &item.vis,
        Item::Enum(item) => &item.vis,
        Item::Fn(item) => &item.vis,
        Item::Mod(item) => &item.vis,
        Item::Static(item) => &item.vis,
        Item::Struct(item) => &item.vis,
        Item::Trait(item) => &item.vis,
        Item::Type(item) => &item.vis,
        _ => return false,
    };
    matches!(visibility, Visibility::Public(_))
}
