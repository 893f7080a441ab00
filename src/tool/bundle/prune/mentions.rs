//! What a piece of the suite's code refers to.

use std::collections::BTreeSet;
use std::mem;
use std::ops::Range;

use proc_macro2::{Ident, TokenStream, TokenTree};
use syn::visit::{self, Visit};
use syn::{Expr, Pat};

use super::types::{Guess, Scope};
use crate::bundle::leaves::leaves;
use crate::bundle::source::placeholders;
use crate::bundle::toolkit::Found;

#[derive(Default)]
pub struct Mentions {
    pub references: Vec<Reference>,
    pub calls: Vec<Call>,
    /// The first names of the paths that lead out of the suite.
    pub other_names: BTreeSet<String>,
    /// The names of the macros that are called and that the suite does not define.
    pub std_macros: Vec<Range<usize>>,
    /// The fields that are read, or whose values take work to find.
    pub fields: BTreeSet<String>,
    /// The fields in struct literals whose values are just a name or a number.
    pub plain_fields: Vec<(String, Range<usize>)>,
}

/// A path to an item of the suite.
pub struct Reference {
    pub found: Found,
    /// The segments that name the item.
    pub range: Range<usize>,
    /// Whether a variable would hide the item, were it called by its name alone.
    pub is_shadowed: bool,
}

/// A use of a method or an associated constant.
#[derive(PartialEq, Eq)]
pub struct Call {
    pub name: String,
    pub receiver: Guess,
}

/// Walks one item, and follows its variables so that `let next` is not taken for `fn next`.
pub struct Walker<'a> {
    pub scope: Scope<'a>,
    pub mentions: &'a mut Mentions,
    variables: Vec<(String, Guess)>,
    /// The type of the value that the next pattern takes apart.
    matched: Guess,
}

impl<'a> Walker<'a> {
    pub fn new(scope: Scope<'a>, mentions: &'a mut Mentions) -> Self {
        Self {
            variables: vec![("self".to_owned(), scope.owner.clone())],
            scope,
            mentions,
            matched: Guess::Unknown,
        }
    }

    pub fn variable(&self, name: &str) -> Option<&Guess> {
        let variable = self.variables.iter().rfind(|(own, _)| own == name);
        variable.map(|(_, guess)| guess)
    }

    pub fn scoped<T>(&mut self, walk: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.variables.len();
        let result = walk(self);
        self.variables.truncate(outer);
        result
    }

    pub fn bind(&mut self, pattern: &Pat, guess: Guess) {
        let outer = mem::replace(&mut self.matched, guess);
        self.visit_pat(pattern);
        self.matched = outer;
    }

    pub fn call(&mut self, name: String, receiver: Guess) {
        self.mentions.calls.push(Call { name, receiver });
    }

    /// Records a path, and returns the type of its value if the suite defines it.
    fn path(&mut self, idents: &[&Ident]) -> Option<Guess> {
        let names: Vec<_> = idents.iter().map(ToString::to_string).collect();
        let all = self.scope.toolkit.resolve(self.scope.module, &names);
        let item = all.first().map(|found| found.item.clone());
        if all.is_empty() {
            self.mentions.other_names.insert(names[0].clone());
        }
        for found in all {
            let end = idents[found.segments - 1].span().byte_range().end;
            self.mentions.references.push(Reference {
                range: idents[0].span().byte_range().start..end,
                is_shadowed: self.variable(&found.item.name).is_some(),
                found,
            });
        }
        let (last, owner) = names.split_last()?;
        let receiver = self.scope.named(owner);
        if !owner.is_empty() && (receiver.is_some() || item.is_none()) {
            self.call(last.clone(), receiver.clone().unwrap_or(Guess::Plain));
        }
        match receiver {
            Some(Guess::Own(owner)) => {
                Some(self.scope.member(&owner, last).unwrap_or(Guess::Own(owner)))
            }
            _ if names == ["Self"] => Some(self.scope.owner.clone()),
            _ => item.map(|item| self.scope.value_of(&item)),
        }
    }

    pub fn syn_path(&mut self, path: &syn::Path) -> Option<Guess> {
        for segment in &path.segments {
            self.visit_path_arguments(&segment.arguments);
        }
        self.path(
            &path
                .segments
                .iter()
                .map(|segment| &segment.ident)
                .collect::<Vec<_>>(),
        )
    }

    /// Code that cannot be parsed: any name in it may be an item or a method.
    pub fn tokens(&mut self, tokens: TokenStream) {
        let tokens: Vec<_> = tokens.into_iter().collect();
        let is = |at: usize, symbol| matches!(tokens.get(at), Some(TokenTree::Punct(punct)) if punct.as_char() == symbol);
        let mut path = Vec::new();
        for (at, token) in tokens.iter().enumerate() {
            match token {
                TokenTree::Group(group) => self.tokens(group.stream()),
                TokenTree::Ident(name)
                    if is(at + 1, ':')
                        && is(at + 2, ':')
                        && matches!(tokens.get(at + 3), Some(TokenTree::Ident(_))) =>
                {
                    path.push(name)
                }
                TokenTree::Ident(name) => {
                    path.push(name);
                    let is_macro = path.len() == 1
                        && is(at + 1, '!')
                        && matches!(tokens.get(at + 2), Some(TokenTree::Group(_)));
                    if self.path(&mem::take(&mut path)).is_none()
                        && is_macro
                        && !["if", "while", "return"].iter().any(|word| name == word)
                    {
                        self.mentions.std_macros.push(name.span().byte_range());
                    }
                    self.mentions.fields.insert(name.to_string());
                    self.call(name.to_string(), Guess::Unknown);
                }
                _ => {}
            }
        }
    }

    /// Records a path that cannot be rewritten where it stands.
    fn hidden_path(&mut self, path: &[String]) {
        let all = self
            .scope
            .toolkit
            .resolve(self.scope.module, path)
            .into_iter();
        self.mentions.references.extend(all.map(|found| Reference {
            found,
            range: 0..0,
            is_shadowed: false,
        }));
    }
}

impl Visit<'_> for Walker<'_> {
    fn visit_expr(&mut self, expression: &Expr) {
        self.expression(expression);
    }

    fn visit_block(&mut self, block: &syn::Block) {
        self.block(block);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.macro_call(call);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.syn_path(path);
    }

    fn visit_local(&mut self, local: &syn::Local) {
        let mut value = Guess::Unknown;
        if let Some(init) = &local.init {
            value = self.expression(&init.expr);
            init.diverge
                .iter()
                .for_each(|(_, other)| self.visit_expr(other));
        }
        self.bind(&local.pat, value);
    }

    fn visit_pat(&mut self, pattern: &Pat) {
        match pattern {
            Pat::Ident(name) if name.ident.to_string().starts_with(char::is_uppercase) => {
                self.path(&[&name.ident]);
            }
            Pat::Ident(name) => {
                self.variables
                    .push((name.ident.to_string(), self.matched.clone()));
                visit::visit_pat_ident(self, name);
            }
            Pat::Type(typed) => self.visit_pat_type(typed),
            Pat::Reference(inner) => self.visit_pat(&inner.pat),
            _ => {
                let part = Guess::made_from([&self.matched]);
                let whole = mem::replace(&mut self.matched, part);
                visit::visit_pat(self, pattern);
                self.matched = whole;
            }
        }
    }

    fn visit_pat_type(&mut self, typed: &syn::PatType) {
        self.visit_type(&typed.ty);
        self.bind(&typed.pat, self.scope.guess(&typed.ty));
    }

    fn visit_field_pat(&mut self, field: &syn::FieldPat) {
        if let syn::Member::Named(name) = &field.member {
            self.mentions.fields.insert(name.to_string());
        }
        self.visit_pat(&field.pat);
    }

    fn visit_item_fn(&mut self, function: &syn::ItemFn) {
        self.scoped(|walker| visit::visit_item_fn(walker, function));
    }

    fn visit_impl_item_fn(&mut self, function: &syn::ImplItemFn) {
        self.scoped(|walker| visit::visit_impl_item_fn(walker, function));
    }

    fn visit_trait_item_fn(&mut self, function: &syn::TraitItemFn) {
        self.scoped(|walker| visit::visit_trait_item_fn(walker, function));
    }

    fn visit_item_use(&mut self, import: &syn::ItemUse) {
        leaves(import)
            .iter()
            .for_each(|leaf| self.hidden_path(&leaf.path));
    }

    fn visit_lit_str(&mut self, literal: &syn::LitStr) {
        for name in placeholders(&literal.value()) {
            if self.variable(name).is_none() {
                self.hidden_path(&[name.to_owned()]);
            }
        }
    }

    fn visit_attribute(&mut self, attr: &syn::Attribute) {
        if let syn::Meta::List(list) = &attr.meta
            && list.path.is_ident("derive")
        {
            let words = list.tokens.clone().into_iter().map(|word| word.to_string());
            self.mentions.other_names.extend(words);
        }
    }

    fn visit_visibility(&mut self, _: &syn::Visibility) {}
}
