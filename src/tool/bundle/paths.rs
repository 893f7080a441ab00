//! Every path in a file, read from its tokens.
//!
//! A syntax tree leaves the inside of a macro unparsed, but a path there looks
//! like a path anywhere else. Strings and comments hold no tokens, so they can
//! never be mistaken for one.

use std::ops::Range;

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};

/// The keywords that may come directly before a path that starts with `::`.
const KEYWORDS: [&str; 15] = [
    "as", "break", "const", "dyn", "else", "for", "if", "impl", "in", "let", "match", "mut",
    "return", "where", "while",
];

/// A name in a path; `*` for a glob and `$` for a macro's variable.
#[derive(Clone)]
pub struct Segment {
    pub name: String,
    pub range: Range<usize>,
}

/// Where in the file something was found.
#[derive(Clone, Copy, Default)]
pub struct Nesting {
    /// How many inline modules enclose it.
    pub depth: usize,
    /// The end of the innermost bracket that opens before it; 0 at the top level.
    pub scope: usize,
    /// Whether it is in a macro's definition, which may expand in any module.
    pub in_macro: bool,
}

/// One path. `use a::{b, c}` is two.
#[derive(Clone, Default)]
pub struct Path {
    pub segments: Vec<Segment>,
    /// The position of a leading `::`.
    pub root: Option<usize>,
    /// In a `use`, the name it binds; `*` for a glob.
    pub binds: Option<String>,
    /// The part after the innermost `{` or `,` of a `use`, which no other path shares.
    pub branch: Range<usize>,
    pub place: Nesting,
}

impl Path {
    pub fn names(&self) -> Vec<&str> {
        self.segments.iter().map(|s| s.name.as_str()).collect()
    }

    pub fn start(&self) -> usize {
        self.segments[0].range.start
    }
}

/// The paths of a file and the modules it declares.
#[derive(Default)]
pub struct Paths {
    pub paths: Vec<Path>,
    pub modules: Vec<(String, Nesting)>,
}

impl Paths {
    pub fn of(tokens: &TokenStream) -> Self {
        let mut outline = Self::default();
        outline.scan(tokens.clone(), Nesting::default());
        outline
    }

    /// Whether the file has a module or an import called `name`, anywhere.
    pub fn defines(&self, name: &str) -> bool {
        self.modules.iter().any(|(own, _)| own == name)
            || self
                .paths
                .iter()
                .any(|path| path.binds.as_deref() == Some(name))
    }

    fn scan(&mut self, tokens: TokenStream, place: Nesting) {
        let tokens: Vec<_> = tokens.into_iter().collect();
        let mut rest = &tokens[..];
        // What the next bracketed group will be the inside of.
        let mut inner = place;
        while let [token, after @ ..] = rest {
            let start = Path {
                place,
                ..Path::default()
            };
            rest = match (token, after) {
                (TokenTree::Group(group), _) => {
                    inner.scope = group.span_open().byte_range().end;
                    self.scan(group.stream(), inner);
                    inner = place;
                    after
                }
                (TokenTree::Ident(word), [name, after @ ..]) if word == "mod" => {
                    self.modules.push((name_of(name), place));
                    inner.depth = place.depth + 1;
                    after
                }
                (TokenTree::Ident(word), _) if word == "macro_rules" => {
                    inner.in_macro = true;
                    after
                }
                (TokenTree::Ident(word), _) if word == "use" => self.read(after, start, true),
                (TokenTree::Ident(word), _) if KEYWORDS.iter().any(|k| word == k) => after,
                (TokenTree::Ident(_), _) => self.read(rest, start, false),
                _ if after_colons(rest).is_some() => self.read(rest, start, false),
                _ => {
                    if is_punct(token, ';') {
                        inner = place;
                    }
                    after
                }
            };
        }
    }

    /// Reads the rest of `path` from the front of `tokens`, and returns the
    /// tokens that follow it.
    fn read<'t>(
        &mut self,
        mut tokens: &'t [TokenTree],
        mut path: Path,
        is_import: bool,
    ) -> &'t [TokenTree] {
        let start = tokens.first().map_or(0, |t| t.span().byte_range().start);
        if let Some(after) = after_colons(tokens) {
            path.root = Some(start);
            tokens = after;
        }
        let mut end = start;
        while let [token, after @ ..] = tokens {
            match token {
                TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
                    let branches: Vec<_> = group.stream().into_iter().collect();
                    for branch in branches.split(|token| is_punct(token, ',')) {
                        if !branch.is_empty() {
                            self.read(branch, path.clone(), is_import);
                        }
                    }
                    return after;
                }
                TokenTree::Ident(_) => {}
                _ if is_punct(token, '*') || is_punct(token, '$') => {}
                _ => break,
            }
            let range = token.span().byte_range();
            end = range.end;
            let name = name_of(token);
            path.segments.push(Segment { name, range });
            tokens = after_colons(after).unwrap_or(after);
            if tokens.len() == after.len() {
                break;
            }
        }
        if is_import {
            let last = path.segments.iter().rfind(|s| s.name != "self");
            path.binds = last.map(|segment| segment.name.clone());
            if let [TokenTree::Ident(word), alias, after @ ..] = tokens
                && word == "as"
            {
                path.binds = Some(name_of(alias));
                end = alias.span().byte_range().end;
                tokens = after;
            }
        }
        path.branch = start..end;
        // A lone name outside a `use` is a variable, a function or a type.
        if path.binds.is_some() || path.segments.len() > 1 {
            self.paths.push(path);
        }
        tokens
    }
}

fn name_of(token: &TokenTree) -> String {
    token.to_string().trim_start_matches("r#").to_owned()
}

fn is_punct(token: &TokenTree, symbol: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == symbol)
}

/// The tokens after a leading `::`, if there is one.
fn after_colons(tokens: &[TokenTree]) -> Option<&[TokenTree]> {
    match tokens {
        [TokenTree::Punct(first), second, rest @ ..]
            if first.as_char() == ':'
                && first.spacing() == Spacing::Joint
                && is_punct(second, ':') =>
        {
            Some(rest)
        }
        _ => None,
    }
}
