//! Chooses the toolkit items that a program reaches.
//!
//! A function, type or constant is kept if kept code names it. A method is kept
//! if its type is, and kept code may call it. A trait's `impl` is kept if both
//! the trait and the type are.

mod expressions;
mod mentions;
mod types;
mod unnamed;

use std::collections::{BTreeMap, BTreeSet};

use syn::visit::Visit;
use syn::{Item, ItemImpl, TraitItem, Visibility};

use super::module::Module;
use super::source::name_of;
use super::toolkit::{Found, ItemName, ROOT, Toolkit};
use mentions::{Mentions, Walker};
use types::{Guess, Scope};
use unnamed::modules_with_impls;

/// How closely to cut.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Precision {
    /// Keep every public item of the modules named, and every method, so that
    /// the compiler can suggest one for a misspelt name.
    WholeModules,
    /// Keep a method if its name is used. This is sure to be enough.
    ByName,
    /// Keep a method if its name is used on what may be its type.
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
    pub precision: Precision,
    /// By the module's path.
    pub modules: BTreeMap<String, Kept>,
    /// Each named item that is kept, and how many were reached before it.
    pub reached: BTreeMap<ItemName, usize>,
    /// The user's words.
    words: BTreeSet<String>,
}

impl Selection {
    fn new(precision: Precision) -> Self {
        Self {
            toolkit: Toolkit::default(),
            precision,
            modules: BTreeMap::new(),
            reached: BTreeMap::new(),
            words: BTreeSet::new(),
        }
    }

    /// What a user's program may need.
    pub fn for_program(wanted: &Wanted, precision: Precision) -> Self {
        let mut selection = Self::new(precision);
        selection.words.clone_from(&wanted.words);
        selection.kept(ROOT);
        let is_wanted =
            |word: &str| precision == Precision::WholeModules || wanted.item_words.contains(word);
        for name in &wanted.modules {
            selection.take_named(&format!("{ROOT}::{name}"), &is_wanted);
        }
        selection.complete();
        selection
    }

    /// All of `solution`, and exactly what it needs.
    pub fn for_solution(solution: Module) -> Self {
        let mut selection = Self::new(Precision::ByType);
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
