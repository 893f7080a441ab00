//! What a file takes from this crate, through whatever aliases and globs.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::paths::{Nesting, Path, Paths, Segment};
use super::prune::Wanted;
use super::source::{Source, covers, name_of, range_of};
use super::{SourceError, toolkit};

/// The name by which a program knows this crate.
pub const CRATE: &str = "needlework";

#[derive(Default)]
pub struct Uses {
    /// The toolkit modules named, or `None` if `strings` itself never is.
    modules: Option<BTreeSet<&'static str>>,
    words: BTreeSet<String>,
    item_words: BTreeSet<String>,
    /// The paths that enter this crate by name, and not through an import.
    pub entries: Vec<Entry>,
    /// The paths into `tree`.
    pub tree: Vec<Path>,
    /// The `extern crate` items that name this crate.
    pub extern_crates: Vec<Range<usize>>,
    /// Whether the file gives `strings` or this crate a name that would clash
    /// with a `mod strings` at its top level.
    pub clashes_with_strings: bool,
}

/// A path into this crate.
pub enum Entry {
    /// `needlework::..`, where the crate's name is the segment at `index`.
    Named { path: Path, index: usize },
    /// `crate::strings::..` or `crate::tree::..`, as the suite's own files say.
    Inside(Path),
}

/// The two modules through which the toolkit is reached.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Level {
    Crate,
    Strings,
}

impl Uses {
    /// Reads `source`, passing over the ranges in `not_compiled`.
    pub fn of(source: &Source, not_compiled: &[Range<usize>]) -> Result<Self, SourceError> {
        let mut outline = Paths::of(&source.tokens);
        outline
            .paths
            .retain(|p| !covers(not_compiled, p.branch.start));
        let mut resolver = Resolver {
            source,
            outline: &outline,
            crate_names: vec![CRATE.to_owned()],
            aliases: BTreeMap::new(),
            globs: Vec::new(),
            uses: Self::default(),
        };
        if resolver.read_extern_crates(not_compiled) {
            resolver.resolve()?;
        }
        let mut uses = resolver.uses;
        uses.words = source.words(0..source.text.len(), not_compiled);
        // A macro can make a function's name out of what looks like a method's.
        uses.item_words = if source.mentions(&["macro_rules"]) {
            uses.words.clone()
        } else {
            source.words_not_after_a_dot(not_compiled)
        };
        Ok(uses)
    }

    /// What the file may want of the toolkit, or `None` if it never names `strings`.
    pub fn wanted(&self) -> Option<Wanted> {
        Some(Wanted {
            modules: self.modules.clone()?,
            words: self.words.clone(),
            item_words: self.item_words.clone(),
        })
    }
}

/// Follows paths by name alone. An alias counts throughout the file, so the
/// worst that a coincidence of names can do is to bring in a spare module.
struct Resolver<'a> {
    source: &'a Source<'a>,
    outline: &'a Paths,
    crate_names: Vec<String>,
    aliases: BTreeMap<String, Level>,
    /// The places where all of `strings` is imported.
    globs: Vec<Nesting>,
    uses: Uses,
}

impl Resolver<'_> {
    /// Returns false if the file defines `needlework` itself, as a bundle does.
    fn read_extern_crates(&mut self, not_compiled: &[Range<usize>]) -> bool {
        for item in &self.source.file.items {
            let syn::Item::ExternCrate(item) = item else {
                continue;
            };
            let name = item.rename.as_ref().map_or(&item.ident, |(_, name)| name);
            if item.ident == CRATE && !covers(not_compiled, range_of(name).start) {
                self.crate_names.push(name.to_string());
                self.uses.extern_crates.push(range_of(item));
            } else if item.ident == "self" && name == CRATE {
                return false;
            }
        }
        !self.defines_at_top(CRATE)
    }

    fn resolve(&mut self) -> Result<(), SourceError> {
        let paths = &self.outline.paths;
        // An alias may be used above its import, or be made from another alias.
        loop {
            let known = self.aliases.len();
            for path in paths {
                self.follow(path)?;
            }
            if self.aliases.len() == known {
                break;
            }
        }
        for path in paths {
            self.follow_globs(path);
        }
        self.uses.entries = paths.iter().filter_map(|path| self.entry(path)).collect();
        self.uses.clashes_with_strings = self.declares_module("strings")
            || self.aliases.values().any(|&level| level == Level::Crate)
            || self.aliases.contains_key("strings")
            || (self.source.file.items.iter())
                .any(|item| name_of(item).is_some_and(|name| name == "strings"))
            || paths.iter().any(|p| p.binds.as_deref() == Some("strings"));
        Ok(())
    }

    fn entry(&self, path: &Path) -> Option<Entry> {
        let names = path.names();
        let is_relative = |name: &&str| ["crate", "self", "super"].contains(name);
        let index = names.iter().position(|name| !is_relative(name))?;
        if self.crate_names.iter().any(|name| name == names[index]) {
            let path = path.clone();
            return Some(Entry::Named { path, index });
        }
        match names[..] {
            ["crate", name @ ("strings" | "tree"), ..] if !self.defines_at_top(name) => {
                Some(Entry::Inside(path.clone()))
            }
            _ => None,
        }
    }

    fn follow(&mut self, path: &Path) -> Result<(), SourceError> {
        let (level, next) = match self.entry(path) {
            Some(Entry::Named { index, .. }) => (Level::Crate, index + 1),
            Some(Entry::Inside(_)) => (Level::Crate, 1),
            None => return self.follow_aliases(path),
        };
        self.descend(path, level, &path.segments[next..])
    }

    fn follow_aliases(&mut self, path: &Path) -> Result<(), SourceError> {
        for (index, segment) in path.segments.iter().enumerate() {
            if let Some(&level) = self.aliases.get(&segment.name) {
                let outcome = self.descend(path, level, &path.segments[index + 1..]);
                // Otherwise the name may be something else that is spelt the same.
                if index == 0 && !self.declares_module(&segment.name) {
                    return outcome;
                }
            }
        }
        Ok(())
    }

    /// Follows `rest`, the part of `path` that comes after it reaches `level`.
    fn descend(&mut self, path: &Path, level: Level, rest: &[Segment]) -> Result<(), SourceError> {
        if level == Level::Strings {
            self.uses.modules.get_or_insert_default();
        }
        let Some((segment, rest)) = rest.split_first() else {
            if let Some(alias) = &path.binds {
                self.aliases.insert(alias.clone(), level);
            }
            return Ok(());
        };
        match (level, segment.name.as_str()) {
            (_, "self") => self.descend(path, level, rest)?,
            (Level::Crate, "strings") => self.descend(path, Level::Strings, rest)?,
            (Level::Crate, "tree") => self.uses.tree.push(path.clone()),
            (Level::Crate, "*") => {
                self.uses.modules.get_or_insert_default();
                self.aliases.insert("strings".to_owned(), Level::Strings);
            }
            (Level::Strings, "*") => self.globs.push(path.place),
            // Any word in the file could be what the macro is given.
            (_, "$") => {
                let named = toolkit::public_modules().filter(|&name| self.source.mentions(&[name]));
                self.uses.modules.get_or_insert_default().extend(named);
            }
            (Level::Strings, name) if self.take(name) => {}
            _ => return Err(self.unknown(level, segment)),
        }
        Ok(())
    }

    /// Takes the modules that `path` may reach through `use ..::strings::*`.
    fn follow_globs(&mut self, path: &Path) {
        let names = path.names();
        // Only a `use` can end with a module.
        let modules = &names[..names.len() - usize::from(path.binds.is_none())];
        let is_local =
            |name: &str| ["crate", "self", "super"].contains(&name) || self.declares_module(name);
        let Some(name) = modules.iter().enumerate().find_map(|(index, &name)| {
            let is_shadowed = |glob: &Nesting| {
                let mut declared = self.outline.modules.iter();
                declared.any(|(own, place)| own == name && place.scope == glob.scope)
            };
            let is_reached = modules[..index].iter().all(|name| is_local(name))
                && !self.globs.iter().all(is_shadowed);
            toolkit::public_modules().find(|&module| module == name && is_reached)
        }) else {
            return;
        };
        self.take(name);
    }

    /// Records the toolkit module called `name`, if there is one.
    fn take(&mut self, name: &str) -> bool {
        let module = toolkit::public_modules().find(|&module| module == name);
        self.uses.modules.get_or_insert_default().extend(module);
        module.is_some()
    }

    fn declares_module(&self, name: &str) -> bool {
        self.outline.modules.iter().any(|(own, _)| own == name)
    }

    /// Whether `crate::name` is something of the file's own.
    fn defines_at_top(&self, name: &str) -> bool {
        let mut modules = self.outline.modules.iter();
        modules.any(|(own, place)| own == name && place.scope == 0)
            || self.outline.paths.iter().any(|path| {
                path.place.scope == 0
                    && path.binds.as_deref() == Some(name)
                    && !matches!(path.names()[..], [head, ..] if head == name)
                    && !path.names().starts_with(&["crate", name])
            })
    }

    fn unknown(&self, level: Level, segment: &Segment) -> SourceError {
        let name = &segment.name;
        let message = match level {
            Level::Crate => format!("`{CRATE}::{name}` is not part of the toolkit"),
            Level::Strings => format!("the toolkit has no module `{name}`"),
        };
        let help = match toolkit::closest(name) {
            _ if level == Level::Crate && strsim::osa_distance(name, "strings") <= 2 => {
                format!("did you mean `{CRATE}::strings`?")
            }
            Some(path) => format!("did you mean `{CRATE}::strings::{path}`?"),
            None => {
                let modules: Vec<_> = toolkit::public_modules().collect();
                format!(
                    "the modules of `{CRATE}::strings` are {}",
                    modules.join(", ")
                )
            }
        };
        SourceError::at(self.source.text, segment.range.start, message, help)
    }
}
