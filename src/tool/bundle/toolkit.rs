//! The toolkit's source, embedded in the binary, and the meaning of the paths in it.
//!
//! A module is parsed only when a path leads into it.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use syn::Item;

use super::module::Module;
use super::source::words_of;

/// The path of the module that holds the toolkit.
pub const ROOT: &str = "strings";

/// Each file of `src/strings`: its path within that folder, and its text.
static FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/toolkit.rs"));

/// Imports that lead through more imports than this go round in a circle.
const LONGEST_CHAIN: usize = 6;

/// The files of `src/strings`, each as its path within that folder and its text.
pub fn files() -> impl Iterator<Item = (&'static str, &'static str)> {
    FILES.iter().copied()
}

pub fn public_modules() -> impl Iterator<Item = &'static str> {
    let lines = text_of(ROOT).unwrap_or_default().lines();
    lines.filter_map(|line| name_after(line, &["pub mod "]))
}

/// The module, or the `module::item`, that `name` was most likely meant to be.
pub fn closest(name: &str) -> Option<String> {
    let plain = |name: &str| name.to_lowercase().replace('_', "");
    let modules = public_modules().map(|module| (module.to_owned(), module.to_owned()));
    let items = public_modules().flat_map(|module| {
        let lines = text_of(&format!("{ROOT}::{module}"))
            .unwrap_or_default()
            .lines();
        let names = lines.filter_map(|line| name_after(line, &["pub fn ", "pub struct "]));
        names.map(move |item| (format!("{module}::{item}"), item.to_owned()))
    });
    let (distance, _, path) = modules
        .chain(items)
        .map(|(path, known)| {
            let (name_as_typed, name, known_plain) = (name, plain(name), plain(&known));
            let is_shortened = name.len() >= 3 && known_plain.contains(&name);
            let distance = strsim::osa_distance(&name, &known_plain);
            let distance = if is_shortened {
                distance.min(1)
            } else {
                distance
            };
            (distance, known != name_as_typed, path)
        })
        .min_by_key(|&(distance, differs, _)| (distance, differs))?;
    (distance <= name.len().div_ceil(3)).then_some(path)
}

/// The name that follows one of `keywords` at the start of `line`.
fn name_after<'a>(line: &'a str, keywords: &[&str]) -> Option<&'a str> {
    let rest = keywords
        .iter()
        .find_map(|keyword| line.strip_prefix(keyword))?;
    words_of(rest).next()
}

/// The path of the module in a file: `strings::search::scan` for `search/scan.rs`.
pub fn module_in(file: &str) -> String {
    let path = format!(
        "{ROOT}::{}",
        file.trim_end_matches(".rs").replace('/', "::")
    );
    path.trim_end_matches("::mod").to_owned()
}

fn text_of(module: &str) -> Option<&'static str> {
    let stem = module.strip_prefix(ROOT)?.replace("::", "/");
    let names = [format!("{stem}.rs"), format!("{stem}/mod.rs")];
    files().find_map(|(file, text)| {
        names
            .iter()
            .any(|name| name.strip_prefix('/') == Some(file))
            .then_some(text)
    })
}

/// An item, by its module's path and its name. Two items that are compiled
/// under different conditions may share one.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ItemName {
    pub module: String,
    pub name: String,
}

/// Where a path leads.
#[derive(Clone)]
pub struct Found {
    pub item: ItemName,
    /// How many segments name the item. The next one is a method or a variant.
    pub segments: usize,
    /// The imports on the way, each as its module and its index there.
    pub imports: Vec<(String, usize)>,
}

/// The modules parsed so far, by path.
#[derive(Default)]
pub struct Toolkit {
    modules: RefCell<BTreeMap<String, Rc<Module>>>,
}

impl Toolkit {
    /// Adds a module from outside the toolkit.
    pub fn add(&self, module: Module) -> Rc<Module> {
        let module = Rc::new(module);
        self.modules
            .borrow_mut()
            .insert(module.path.clone(), Rc::clone(&module));
        module
    }

    pub fn parsed(&self) -> Vec<Rc<Module>> {
        self.modules.borrow().values().cloned().collect()
    }

    /// The module at `path`, unless there is none outside tests.
    pub fn module(&self, path: &str) -> Option<Rc<Module>> {
        if let Some(module) = self.modules.borrow().get(path) {
            return Some(Rc::clone(module));
        }
        let mut inline = None;
        if let Some((parent, name)) = path.rsplit_once("::") {
            let parent = self.module(parent)?;
            inline = parent.body_of(parent.child(name)?);
        }
        let text = inline.as_deref().or_else(|| text_of(path))?;
        Some(self.add(Module::parse(path, text)))
    }

    /// The items that `path` may name, when written in `module`. There are none
    /// if it leads out of the toolkit.
    pub fn resolve(&self, module: &Module, path: &[String]) -> Vec<Found> {
        self.follow(module, path, LONGEST_CHAIN)
    }

    fn follow(&self, module: &Module, path: &[String], imports_left: usize) -> Vec<Found> {
        let Some((head, rest)) = path.split_first() else {
            return Vec::new();
        };
        let inner = match head.as_str() {
            _ if rest.is_empty() => None,
            "std" | "core" => return Vec::new(),
            "self" => Some(module.path.clone()),
            "super" => module
                .path
                .rsplit_once("::")
                .map(|(parent, _)| parent.to_owned()),
            "crate" | "needlework" => Some(String::new()),
            name => module
                .child(name)
                .map(|_| format!("{}::{name}", module.path)),
        };
        if let Some(inner) = inner {
            let (inner, skipped) = if inner.is_empty() {
                (&rest[0], 2)
            } else {
                (&inner, 1)
            };
            let Some(inner) = self.module(inner) else {
                return Vec::new();
            };
            let mut all = self.follow(&inner, &path[skipped..], imports_left);
            all.iter_mut().for_each(|found| found.segments += skipped);
            return all;
        }

        // A function may have the name of a module, but nothing comes after it in a path.
        if module
            .items_named(head)
            .any(|(_, item)| rest.is_empty() || !matches!(item, Item::Fn(_)))
        {
            let item = module.name(head);
            return vec![Found {
                item,
                segments: 1,
                imports: Vec::new(),
            }];
        }
        let mut all = Vec::new();
        for (index, import) in module.imports.iter().enumerate() {
            let (prefix, after) = match import.leaf.binds.as_str() {
                _ if imports_left == 0 => break,
                "*" => (&import.leaf.path[..import.leaf.path.len() - 1], path),
                name if name == head => (&import.leaf.path[..], rest),
                _ => continue,
            };
            for mut found in self.follow(module, &[prefix, after].concat(), imports_left - 1) {
                found.segments = (found.segments + path.len() - after.len())
                    .saturating_sub(prefix.len())
                    .max(1);
                found.imports.push((module.path.clone(), index));
                all.push(found);
            }
        }
        all
    }
}
