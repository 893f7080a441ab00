//! The toolkit's source, embedded in the binary and cut down for a bundle.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::sync::{LazyLock, OnceLock};

use proc_macro2::{TokenStream, TokenTree};
use syn::visit::Visit;
use syn::{Attribute, Item, Visibility};

use super::edits::Edits;
use super::paths::Paths;
use super::source::{Source, covers, flatten, range_of};

/// Each file of `src/strings`: its path within that folder, and its text.
static FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/toolkit.rs"));

/// The modules that `strings/mod.rs` declares outside tests, by name.
static MODULES: LazyLock<BTreeMap<String, Module>> = LazyLock::new(|| {
    let source = parse("mod.rs");
    let local_only = source.local_only();
    let mut modules = BTreeMap::new();
    for item in &source.file.items {
        if let Item::Mod(module) = item
            && !covers(&local_only, range_of(item).start)
        {
            let entry = Module {
                is_public: matches!(module.vis, Visibility::Public(_)),
                stripped: OnceLock::new(),
            };
            modules.insert(module.ident.to_string(), entry);
        }
    }
    modules
});

struct Module {
    is_public: bool,
    /// Worked out on first use, since a bundle takes only a few modules.
    stripped: OnceLock<Stripped>,
}

/// A module as it appears in a bundle.
struct Stripped {
    text: String,
    /// The sibling modules that it refers to.
    needs: Vec<&'static str>,
}

/// The files of `src/strings`, each as its path within that folder and its text.
pub fn files() -> impl Iterator<Item = (&'static str, &'static str)> {
    FILES.iter().copied()
}

pub fn public_modules() -> impl Iterator<Item = &'static str> {
    let public = MODULES.iter().filter(|(_, module)| module.is_public);
    public.map(|(name, _)| name.as_str())
}

/// The text of the `wanted` modules and of all those they need.
pub fn select(wanted: &BTreeSet<&'static str>) -> String {
    let mut selected = BTreeMap::new();
    let mut pending: Vec<_> = wanted.iter().copied().collect();
    while let Some(name) = pending.pop() {
        let module = MODULES[name].stripped.get_or_init(|| strip_module(name));
        if selected.insert(name, module.text.as_str()).is_none() {
            pending.extend(&module.needs);
        }
    }
    selected.into_values().collect::<Vec<_>>().join("\n")
}

/// The module, or the `module::item`, that `name` was most likely meant to be.
pub fn closest(name: &str) -> Option<String> {
    let plain = |name: &str| name.to_lowercase().replace('_', "");
    let modules = public_modules().map(|module| (module.to_owned(), module.to_owned()));
    let items = public_modules().flat_map(|module| {
        let items = parse(&file_of(module)).file.items;
        let names = items.into_iter().filter_map(public_name);
        names.map(move |item| (format!("{module}::{item}"), item))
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

/// Indents with tabs, which take fewer bytes than spaces. A large selection also
/// loses its comments and the indentation of its modules, to suit source limits.
///
/// `text` is formatted by rustfmt, except that the contents of a module start
/// in the same column as its `mod`.
pub fn lay_out(text: &str) -> String {
    const LARGE: usize = 28_000;
    let is_large = text.len() > LARGE;
    let tokens: TokenStream = text.parse().expect("the toolkit is valid Rust");
    let mut module_bodies = Vec::new();
    let mut literals = Vec::new();
    let mut since_mod = usize::MAX;
    for (_, token) in flatten(&tokens) {
        since_mod = since_mod.saturating_add(1);
        let Range { start, end } = token.span().byte_range();
        match token {
            TokenTree::Ident(word) if word == "mod" => since_mod = 0,
            TokenTree::Group(_) if since_mod == 2 && !is_large => {
                module_bodies.push(start..end - 1)
            }
            TokenTree::Literal(_) if text[start..end].contains('\n') => {
                literals.push(start + 1..end);
            }
            _ => {}
        }
    }
    let mut indented = String::new();
    let mut offset = 0;
    for line in text.split_inclusive('\n') {
        let code = line.trim_start_matches("    ");
        if covers(&literals, offset) || line.trim().is_empty() {
            indented += line;
        } else if !(is_large && code.starts_with("//")) {
            let modules = module_bodies.iter().filter(|body| body.contains(&offset));
            indented += &"\t".repeat(modules.count() + (line.len() - code.len()) / 4);
            indented += code;
        }
        offset += line.len();
    }
    indented
}

fn strip_module(name: &str) -> Stripped {
    let visibility = if MODULES[name].is_public { "pub " } else { "" };
    let text = format!("{visibility}mod {name} {{\n{}}}\n", strip_file(name));
    let tokens = text.parse().expect("the toolkit is valid Rust");
    let paths = Paths::of(&tokens).paths;
    let needs = paths.iter().filter_map(|path| {
        // As many `super`s as there are modules around a path lead to `strings`.
        let names = path.names();
        let (climb, rest) = names.split_at_checked(path.place.depth)?;
        let (sibling, _) = MODULES.get_key_value(*rest.first()?)?;
        climb
            .iter()
            .all(|&name| name == "super")
            .then_some(sibling.as_str())
    });
    let needs = needs.collect();
    Stripped { text, needs }
}

/// The code of a module such as `search` or `search/avx2`, less its docs and
/// tests, with its submodules written inline.
fn strip_file(module: &str) -> String {
    let source = parse(&file_of(module));
    let mut unwanted = Docs(source.local_only());
    unwanted.visit_file(&source.file);
    let mut edits = Edits::new(source.text);
    for item in &source.file.items {
        if let Item::Mod(inner) = item
            && let Some(semicolon) = inner.semi
            && !covers(&unwanted.0, range_of(&semicolon).start)
        {
            let body = strip_file(&format!("{module}/{}", inner.ident));
            edits.replace(range_of(&semicolon), format!(" {{\n{body}}}"));
        }
    }
    for range in unwanted.0 {
        edits.remove(range);
    }
    format!("{}\n", edits.apply().replace("\r\n", "\n").trim())
}

/// Gathers the ranges of doc comments and `doc` attributes.
struct Docs(Vec<Range<usize>>);

impl Visit<'_> for Docs {
    fn visit_attribute(&mut self, attr: &Attribute) {
        if attr.path().is_ident("doc") {
            self.0.push(range_of(attr));
        }
    }
}

fn public_name(item: Item) -> Option<String> {
    let (visibility, name) = match item {
        Item::Fn(item) => (item.vis, item.sig.ident),
        Item::Struct(item) => (item.vis, item.ident),
        _ => return None,
    };
    matches!(visibility, Visibility::Public(_)).then(|| name.to_string())
}

fn file_of(module: &str) -> String {
    let beside = format!("{module}.rs");
    if files().any(|(name, _)| name == beside) {
        beside
    } else {
        format!("{module}/mod.rs")
    }
}

/// Parses a toolkit file. This crate was compiled from it, so nothing can fail.
fn parse(path: &str) -> Source<'static> {
    let text = files().find_map(|(name, text)| (name == path).then_some(text));
    Source::parse(text.expect("a declared module has a file")).expect("the toolkit is valid Rust")
}
