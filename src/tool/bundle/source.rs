//! A parsed Rust file whose every token knows its byte range in the text.

use std::collections::BTreeSet;
use std::mem;
use std::ops::Range;

use proc_macro2::{TokenStream, TokenTree};
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Attribute, Ident, Item, Meta, Token};

use super::SourceError;

/// Parsing recurses into brackets, so their depth must be bounded.
const MAX_NESTING: usize = 128;

const INCLUDES: [&str; 3] = ["include", "include_bytes", "include_str"];

pub struct Source<'a> {
    /// The text, less any byte-order mark.
    pub text: &'a str,
    /// The length of the `#!/..` line at the start, or 0.
    pub shebang_len: usize,
    pub tokens: TokenStream,
    pub file: syn::File,
    /// Each word and its position, in order.
    words: Vec<(usize, String)>,
}

impl<'a> Source<'a> {
    pub fn parse(text: &'a str) -> Result<Self, SourceError> {
        let text = text.trim_start_matches('\u{feff}');
        let shebang_len = match text.strip_prefix("#!") {
            Some(rest) if !rest.trim_start().starts_with('[') => {
                text.find('\n').unwrap_or(text.len())
            }
            _ => 0,
        };
        let tokens = (" ".repeat(shebang_len) + &text[shebang_len..])
            .parse::<TokenStream>()
            .map_err(|error| lexical_error(text, error.span().byte_range().start))?;
        if let Some((_, token)) = flatten(&tokens).find(|(depth, _)| *depth > MAX_NESTING) {
            return Err(SourceError::at(
                text,
                token.span().byte_range().start,
                format!("brackets are nested more than {MAX_NESTING} deep"),
                "move the inner part into a function or a variable",
            ));
        }
        let file = syn::parse2(tokens.clone()).map_err(|error| syntax_error(text, &error))?;
        Ok(Self {
            text,
            shebang_len,
            words: words_in(&tokens),
            tokens,
            file,
        })
    }

    /// Whether one of `names` occurs as an identifier, in a macro or outside.
    pub fn mentions(&self, names: &[&str]) -> bool {
        self.words
            .iter()
            .any(|(_, word)| names.contains(&word.as_str()))
    }

    /// The identifiers in `range` and outside `skipped`, with any that a format string may hold.
    pub fn words(&self, range: Range<usize>, skipped: &[Range<usize>]) -> BTreeSet<String> {
        let first = self.words.partition_point(|(at, _)| *at < range.start);
        let words = self.words[first..]
            .iter()
            .take_while(|(at, _)| *at < range.end);
        let kept = words.filter(|(at, _)| !covers(skipped, *at));
        kept.map(|(_, word)| word.clone()).collect()
    }

    /// Where `name` occurs as an identifier.
    pub fn places_of(&self, name: &str) -> impl Iterator<Item = Range<usize>> {
        let places = self
            .words
            .iter()
            .filter(move |(at, word)| word == name && self.text[*at..].starts_with(name));
        places.map(|(at, word)| *at..at + word.len())
    }

    /// The words outside `skipped` that are not, like `len` in `text.len()`, sure to be members.
    pub fn words_not_after_a_dot(&self, skipped: &[Range<usize>]) -> BTreeSet<String> {
        let is_member =
            |at: usize| self.text[..at].ends_with('.') && !self.text[..at].ends_with("..");
        let kept = self
            .words
            .iter()
            .filter(|&&(at, _)| !covers(skipped, at) && !is_member(at));
        kept.map(|(_, word)| word.clone()).collect()
    }

    /// The code that only tests or the editor compile, and no judge does.
    pub fn local_only(&self) -> Vec<Range<usize>> {
        local_only(&self.file)
    }

    /// Refuses `mod name;` and `include!`, whose files would be missing on the
    /// judge. Under a `cfg` they may be meant for the author's machine alone.
    pub fn check_is_one_file(&self, not_compiled: &[Range<usize>]) -> Result<(), SourceError> {
        let conditional = marked_code(&self.file, |attr| attr.path().is_ident("cfg"));
        let defines = |name: &str| {
            self.words
                .windows(2)
                .any(|pair| pair[0].1 == "macro_rules" && pair[1].1 == name)
        };
        let tokens: Vec<_> = flatten(&self.tokens).map(|(_, token)| token).collect();
        for run in tokens.windows(3) {
            let (message, help) = match run {
                [
                    TokenTree::Ident(word),
                    TokenTree::Ident(name),
                    TokenTree::Punct(end),
                ] if word == "mod" && end.as_char() == ';' => (
                    format!(
                        "the module `{name}` is in another file, which the judge will not have"
                    ),
                    format!("move its code into this file, as `mod {name} {{ .. }}`"),
                ),
                [
                    TokenTree::Ident(name),
                    TokenTree::Punct(bang),
                    TokenTree::Group(_),
                ] if bang.as_char() == '!'
                    && INCLUDES
                        .iter()
                        .any(|include| name == include && !defines(include)) =>
                {
                    (
                        format!("`{name}!` reads another file, which the judge will not have"),
                        "move that file's contents into this one".to_owned(),
                    )
                }
                _ => continue,
            };
            let start = run[0].span().byte_range().start;
            if !covers(not_compiled, start) && !covers(&conditional, start) {
                return Err(SourceError::at(self.text, start, message, help));
            }
        }
        Ok(())
    }
}

/// The code in `file` that only tests or the editor compile.
pub fn local_only(file: &syn::File) -> Vec<Range<usize>> {
    marked_code(file, |attr| {
        attr.path().is_ident("test")
            || attr.path().is_ident("cfg") && attr.parse_args().is_ok_and(|cfg| is_local(&cfg))
    })
}

/// The items, statements, fields and arms that have an attribute for which `is_mark` holds.
fn marked_code(file: &syn::File, is_mark: fn(&Attribute) -> bool) -> Vec<Range<usize>> {
    let mut finder = MarkFinder {
        is_mark,
        ranges: Vec::new(),
        marked: false,
    };
    finder.visit_file(file);
    finder.ranges
}

/// The bytes that `node` takes up, with its attributes and doc comments.
pub fn range_of(node: &impl Spanned) -> Range<usize> {
    node.span().byte_range()
}

pub fn covers(ranges: &[Range<usize>], offset: usize) -> bool {
    ranges.iter().any(|range| range.contains(&offset))
}

pub fn segments(path: &syn::Path) -> Vec<String> {
    path.segments
        .iter()
        .map(|segment| segment.ident.to_string())
        .collect()
}

pub fn is_main(item: &Item) -> bool {
    matches!(item, Item::Fn(function) if function.sig.ident == "main")
}

/// The name that `item` defines, if it defines just one.
pub fn name_of(item: &Item) -> Option<&Ident> {
    match item {
        Item::Const(item) => Some(&item.ident),
        Item::Enum(item) => Some(&item.ident),
        Item::ExternCrate(item) => Some(item.rename.as_ref().map_or(&item.ident, |(_, name)| name)),
        Item::Fn(item) => Some(&item.sig.ident),
        Item::Macro(item) => item.ident.as_ref(),
        Item::Mod(item) => Some(&item.ident),
        Item::Static(item) => Some(&item.ident),
        Item::Struct(item) => Some(&item.ident),
        Item::Trait(item) => Some(&item.ident),
        Item::Type(item) => Some(&item.ident),
        Item::Union(item) => Some(&item.ident),
        _ => None,
    }
}

fn words_in(tokens: &TokenStream) -> Vec<(usize, String)> {
    let mut words = Vec::new();
    for (_, token) in flatten(tokens) {
        let at = || token.span().byte_range().start;
        match &token {
            TokenTree::Ident(word) => words.push((at(), word.to_string().replace("r#", ""))),
            TokenTree::Literal(literal) => {
                let text = literal.to_string();
                words.extend(placeholders(&text).map(|word| (at(), word.to_owned())));
            }
            _ => {}
        }
    }
    words
}

/// The words between braces in a literal: `x` and `WIDTH` in `"{x:WIDTH$}"`.
pub fn placeholders(literal: &str) -> impl Iterator<Item = &str> {
    let insides = literal
        .split('{')
        .skip(1)
        .filter_map(|rest| Some(rest.split_once('}')?.0));
    insides.flat_map(words_of)
}

/// The runs of letters, digits and underscores in `text`.
pub fn words_of(text: &str) -> impl Iterator<Item = &str> {
    let pieces = text.split(|letter: char| !letter.is_alphanumeric() && letter != '_');
    pieces.filter(|word| !word.is_empty())
}

/// Every token in order, with the number of brackets around it.
pub fn flatten(tokens: &TokenStream) -> impl Iterator<Item = (usize, TokenTree)> + use<> {
    let mut open = vec![tokens.clone().into_iter()];
    std::iter::from_fn(move || {
        loop {
            let Some(token) = open.last_mut()?.next() else {
                open.pop();
                continue;
            };
            let depth = open.len() - 1;
            if let TokenTree::Group(group) = &token {
                open.push(group.stream().into_iter());
            }
            return Some((depth, token));
        }
    })
}

fn lexical_error(text: &str, offset: usize) -> SourceError {
    let rest = text.get(offset..).unwrap_or_default();
    let (message, help) = match rest.trim_start_matches(['b', 'r', 'c', '#']).chars().next() {
        Some(open @ ('(' | '[' | '{')) => (
            format!("this `{open}` is never closed"),
            "add the closing bracket",
        ),
        Some(close @ (')' | ']' | '}')) => (
            format!("this `{close}` does not match the last open bracket"),
            "look for a bracket left open before it, or remove it",
        ),
        Some('"' | '\'') => (
            "this literal is not closed, or holds a bad escape".to_owned(),
            "check its quotes and backslashes",
        ),
        Some('/') => (
            "this comment is not closed, or holds a stray carriage return".to_owned(),
            "end each `/*` with `*/`",
        ),
        _ => (
            "this line holds something that is not a Rust token".to_owned(),
            "look for a stray character, such as a curly quote",
        ),
    };
    SourceError::at(text, offset, format!("syntax error: {message}"), help)
}

fn syntax_error(text: &str, error: &syn::Error) -> SourceError {
    let range = error.span().byte_range();
    let message = format!("syntax error: {error}");
    // The end of the file has no token to point at.
    if range.is_empty() {
        let help = "finish the last item of the file";
        return SourceError::at(text, text.trim_end().len(), message, help);
    }
    let help = "look for something missing just before this point; `cargo check` will say more";
    let previous_end = text[..range.start].trim_end().len();
    if error.to_string() == "expected `;`" {
        return SourceError::at(text, previous_end, message, "end the statement with `;`");
    }
    SourceError::at(text, range.start, message, help)
}

struct MarkFinder {
    is_mark: fn(&Attribute) -> bool,
    ranges: Vec<Range<usize>>,
    /// Whether the innermost node being visited has such an attribute.
    marked: bool,
}

impl MarkFinder {
    fn check<'ast, T: Spanned>(&mut self, node: &'ast T, walk: fn(&mut Self, &'ast T)) {
        let outer = mem::take(&mut self.marked);
        walk(self, node);
        if mem::replace(&mut self.marked, outer) {
            self.ranges.push(range_of(node));
        }
    }
}

impl<'ast> Visit<'ast> for MarkFinder {
    fn visit_attribute(&mut self, attr: &'ast Attribute) {
        self.marked |= (self.is_mark)(attr);
    }

    fn visit_item(&mut self, node: &'ast syn::Item) {
        self.check(node, visit::visit_item);
    }

    fn visit_impl_item(&mut self, node: &'ast syn::ImplItem) {
        self.check(node, visit::visit_impl_item);
    }

    fn visit_trait_item(&mut self, node: &'ast syn::TraitItem) {
        self.check(node, visit::visit_trait_item);
    }

    fn visit_stmt(&mut self, node: &'ast syn::Stmt) {
        self.check(node, visit::visit_stmt);
    }

    fn visit_field(&mut self, node: &'ast syn::Field) {
        self.check(node, visit::visit_field);
    }

    fn visit_field_value(&mut self, node: &'ast syn::FieldValue) {
        self.check(node, visit::visit_field_value);
    }

    fn visit_variant(&mut self, node: &'ast syn::Variant) {
        self.check(node, visit::visit_variant);
    }

    fn visit_arm(&mut self, node: &'ast syn::Arm) {
        self.check(node, visit::visit_arm);
    }
}

/// Whether a `cfg` condition can hold only under tests or in the editor.
fn is_local(condition: &Meta) -> bool {
    match condition {
        Meta::Path(name) => name.is_ident("test") || name.is_ident("rust_analyzer"),
        Meta::List(list) => list
            .parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated)
            .is_ok_and(|parts| {
                list.path.is_ident("all") && parts.iter().any(is_local)
                    || list.path.is_ident("any") && parts.iter().all(is_local)
            }),
        Meta::NameValue(_) => false,
    }
}
