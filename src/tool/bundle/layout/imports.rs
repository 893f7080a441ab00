//! Tells the paths that a judge can resolve from those into the author's own crate.

use std::collections::BTreeSet;
use std::ops::Range;

use syn::{Item, ItemImpl, ItemUse};

use crate::bundle::edits::Edits;
use crate::bundle::leaves::{Leaf, leaves, walk};
use crate::bundle::paths::Paths;
use crate::bundle::source::{Source, covers, name_of, range_of, segments};
use crate::bundle::toolkit;

/// The crates that an attempt may use.
const OFFERED: [&str; 7] = [
    "alloc",
    "core",
    "itertools",
    "needlework",
    "rand",
    "regex",
    "std",
];

/// The types that LeetCode defines beside the submission.
const SUPPLIED: [&str; 2] = ["Solution", "TreeNode"];

/// The names with which a path at the top of a file can begin.
pub struct Imports {
    /// What the file defines.
    own: BTreeSet<String>,
    /// What it imports from somewhere that a judge has too.
    imported: BTreeSet<String>,
    /// Whether it has a glob from such a place, which may bring in any name.
    has_glob: bool,
}

impl Imports {
    pub fn of(source: &Source) -> Self {
        let mut imports = Self {
            own: BTreeSet::new(),
            imported: BTreeSet::new(),
            has_glob: false,
        };
        let mut pending = Vec::new();
        let local_only = source.local_only();
        for item in &source.file.items {
            match item {
                _ if covers(&local_only, range_of(item).start) => {}
                Item::Use(import) => pending.extend(leaves(import)),
                Item::Mod(module) if module.content.is_none() => {}
                Item::ExternCrate(other) => {
                    if other.ident == "self" || imports.is_offered(&other.ident.to_string()) {
                        imports
                            .imported
                            .extend(name_of(item).map(ToString::to_string));
                    }
                }
                Item::Macro(call) => {
                    // A macro may define a module under any name that it holds or is given.
                    let words = source.words(range_of(item), &[]);
                    if call.ident.is_none() || words.contains("mod") {
                        imports.imported.extend(words);
                    }
                    imports
                        .own
                        .extend(call.ident.as_ref().map(ToString::to_string));
                }
                _ => imports.own.extend(name_of(item).map(ToString::to_string)),
            }
        }
        while let Some(index) = pending.iter().position(|leaf| imports.resolves(&leaf.path)) {
            let leaf = pending.swap_remove(index);
            imports.has_glob |= leaf.binds == "*";
            imports.imported.insert(leaf.binds);
        }
        imports
    }

    pub fn is_own(&self, name: &str) -> bool {
        self.own.contains(name)
    }

    pub fn is_offered(&self, name: &str) -> bool {
        OFFERED.contains(&name)
    }

    /// The file's own items that `import` leads through.
    pub fn own_names_in(&self, import: &ItemUse) -> Vec<String> {
        let names = leaves(import).into_iter().flat_map(|leaf| leaf.path);
        names.filter(|name| self.is_own(name)).collect()
    }

    /// Whether `block` implements a trait of the author's crate, as for tests that several solutions share.
    pub fn is_for_outer_trait(&self, block: &ItemImpl) -> bool {
        let path = block
            .trait_
            .as_ref()
            .map(|(path, _)| segments(path))
            .unwrap_or_default();
        path.first().is_some_and(|head| {
            head == "super" || head == "crate" && !self.has_glob && !self.resolves(&path)
        })
    }

    fn resolves(&self, path: &[impl AsRef<str>]) -> bool {
        let path: Vec<&str> = path.iter().map(AsRef::as_ref).collect();
        let is_here =
            |name: &str| name != "*" && (self.is_own(name) || self.imported.contains(name));
        match path[..] {
            ["super", ..] | [] => false,
            ["crate" | "self", name] if SUPPLIED.contains(&name) => false,
            ["crate" | "self", name, ..] => name == "strings" || is_here(name),
            // A capital starts a type, such as `Option`, and not a crate.
            [name, ..] => {
                self.is_offered(name)
                    || is_here(name)
                    || name == "strings"
                    || name.starts_with(char::is_uppercase)
            }
        }
    }

    /// The parts of `import` to remove. `is_marked` tells whether it is between
    /// the markers, if there are any.
    ///
    /// An import that the code needs stays even if it leads nowhere, since it is
    /// the best place for the compiler to complain.
    pub fn trim(
        &self,
        import: &ItemUse,
        is_marked: Option<bool>,
        needed: &BTreeSet<String>,
        edits: &mut Edits,
    ) -> Vec<Range<usize>> {
        let mut aliases = String::new();
        let mut is_unwanted = |leaf: Leaf| {
            let name = leaf.path.last().map_or("", String::as_str);
            let is_relative = ["crate", "self", "super"].contains(&leaf.path[0].as_str());
            if self.resolves(&leaf.path) {
                false
            } else if SUPPLIED.contains(&name) {
                if leaf.binds != name {
                    aliases += &format!(" use self::{name} as {};", leaf.binds);
                }
                true
            } else if self.may_come_through_glob(&leaf.path) {
                false
            } else if is_relative {
                !needed.contains(&leaf.binds)
            } else {
                is_marked.map_or(!needed.contains(&leaf.binds), |is_marked| !is_marked)
            }
        };
        let mut removed = Vec::new();
        if walk(&import.tree, &[], &mut is_unwanted, &mut removed) {
            removed = vec![range_of(import)];
        }
        if !aliases.is_empty() {
            edits.insert(range_of(import).end, aliases);
        }
        removed
    }

    /// After `use std::*`, the `collections` of `use collections::*` is no crate.
    fn may_come_through_glob(&self, path: &[String]) -> bool {
        const MODULES: [&str; 14] = [
            "array",
            "borrow",
            "cell",
            "cmp",
            "collections",
            "convert",
            "fmt",
            "hash",
            "iter",
            "mem",
            "ops",
            "rc",
            "slice",
            "str",
        ];
        let mut names = path
            .iter()
            .skip_while(|name| ["crate", "self"].contains(&name.as_str()));
        self.has_glob
            && names.next().is_some_and(|name| {
                MODULES.contains(&name.as_str())
                    || toolkit::public_modules().any(|module| module == name)
            })
    }

    /// Turns `super::Solution` and `crate::util::TreeNode`, wherever they are
    /// written out, into `crate::Solution` and `crate::TreeNode`.
    pub fn shorten_paths(&self, source: &Source, edits: &mut Edits) {
        let all = Paths::of(&source.tokens);
        for path in &all.paths {
            let names = path.names();
            // A judge supplies these modules as if they were imported.
            let is_supplied = match names[..] {
                ["tree", "TreeNode", ..] => path.binds.is_none(),
                ["strings", module, ..] => toolkit::public_modules().any(|known| known == module),
                _ => false,
            };
            if is_supplied && path.place.depth == 0 && !all.defines(names[0]) && path.root.is_none()
            {
                edits.insert(path.start(), "crate::");
            }
            let Some(index) = names.iter().position(|name| SUPPLIED.contains(name)) else {
                continue;
            };
            let is_import_at_top = path.binds.is_some() && path.place.scope == 0;
            let leaves_file = match names[0] {
                "super" => path.place.depth == 0 && !path.place.in_macro,
                "crate" => {
                    index > 1 && names[1] != "tree" && !self.resolves(&names) && !self.has_glob
                }
                _ => false,
            };
            let prefix = path.start()..path.segments[index].range.start;
            if leaves_file
                && !is_import_at_top
                && !source.text[prefix.clone()].contains(['{', '\n'])
            {
                edits.replace(prefix.clone(), format!("{:>1$}", "crate::", prefix.len()));
            }
        }
    }
}
