//! What a piece of the suite's code refers to.

use std::collections::BTreeSet;
use std::mem;
use std::ops::Range;

use proc_macro2::{Ident, TokenStream, TokenTree};
use syn::parse::ParseStream;
use syn::visit::{self, Visit};
use syn::{Expr, Pat, Stmt, Token};

use super::segments;
use super::types::{Guess, Scope, taken_from};
use crate::bundle::leaves::leaves;
use crate::bundle::source::{placeholders, range_of};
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
    scope: Scope<'a>,
    mentions: &'a mut Mentions,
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

    fn variable(&self, name: &str) -> Option<&Guess> {
        let variable = self.variables.iter().rfind(|(own, _)| own == name);
        variable.map(|(_, guess)| guess)
    }

    fn scoped<T>(&mut self, walk: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.variables.len();
        let result = walk(self);
        self.variables.truncate(outer);
        result
    }

    fn bind(&mut self, pattern: &Pat, guess: Guess) {
        let outer = mem::replace(&mut self.matched, guess);
        self.visit_pat(pattern);
        self.matched = outer;
    }

    fn call(&mut self, name: String, receiver: Guess) {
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

    fn syn_path(&mut self, path: &syn::Path) -> Option<Guess> {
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

    fn expression(&mut self, expression: &Expr) -> Guess {
        match expression {
            Expr::Path(path) if path.qself.is_none() => {
                let variable = path
                    .path
                    .get_ident()
                    .and_then(|name| self.variable(&name.to_string()).cloned());
                let otherwise = if path.path.is_ident("None") {
                    Guess::holder_of(Guess::Unknown)
                } else {
                    Guess::Plain
                };
                variable
                    .or_else(|| self.syn_path(&path.path))
                    .unwrap_or(otherwise)
            }
            Expr::Path(path) => {
                visit::visit_expr_path(self, path);
                self.call(
                    segments(&path.path).pop().unwrap_or_default(),
                    Guess::Unknown,
                );
                Guess::Unknown
            }
            Expr::Call(call) => self.function_call(call),
            Expr::MethodCall(call) => self.method_call(call),
            Expr::Field(field) => {
                if let syn::Member::Named(name) = &field.member {
                    self.mentions.fields.insert(name.to_string());
                }
                let base = self.expression(&field.base);
                taken_from(&base, &[], |owner| self.scope.field(owner, &field.member))
            }
            Expr::Index(index) => {
                match (self.expression(&index.expr), self.expression(&index.index)) {
                    (list @ Guess::List(_), _) if matches!(*index.index, Expr::Range(_)) => list,
                    (Guess::List(element), _) => *element,
                    (other, _) => Guess::made_from([&other]),
                }
            }
            Expr::Struct(literal) => self.struct_literal(literal),
            Expr::Reference(syn::ExprReference { expr, .. })
            | Expr::Paren(syn::ExprParen { expr, .. })
            | Expr::Unary(syn::ExprUnary { expr, .. }) => self.expression(expr),
            Expr::Try(attempt) => Guess::made_from([&self.expression(&attempt.expr)]),
            Expr::Tuple(tuple) => Guess::made_from(&self.each(&tuple.elems)),
            Expr::Array(array) => Guess::list_of(Guess::made_from(&self.each(&array.elems))),
            Expr::Macro(call) => self.macro_call(&call.mac),
            Expr::Closure(closure) => self.closure(closure, &Guess::Unknown),
            Expr::Block(block) => self.block(&block.block),
            Expr::Let(test) => {
                let value = self.expression(&test.expr);
                self.bind(&test.pat, value);
                Guess::Plain
            }
            Expr::If(choice) => {
                let first = self.scoped(|walker| {
                    walker.visit_expr(&choice.cond);
                    walker.block(&choice.then_branch)
                });
                let second = choice
                    .else_branch
                    .as_ref()
                    .map(|(_, other)| self.expression(other));
                if second.is_none_or(|second| second == first) {
                    first
                } else {
                    Guess::Unknown
                }
            }
            Expr::Match(choice) => {
                let value = self.expression(&choice.expr);
                let arm = |arm: &syn::Arm| {
                    self.scoped(|walker| {
                        walker.bind(&arm.pat, value.clone());
                        walker.expression(&arm.body)
                    })
                };
                Guess::made_from(&choice.arms.iter().map(arm).collect::<Vec<_>>())
            }
            Expr::ForLoop(each) => {
                let element = match self.expression(&each.expr) {
                    Guess::List(element) => *element,
                    other => Guess::made_from([&other]),
                };
                self.scoped(|walker| {
                    walker.bind(&each.pat, element);
                    walker.block(&each.body)
                })
            }
            _ => {
                // Only `while let` binds a name here; `let .. && ..` must keep its names.
                if matches!(expression, Expr::While(_)) {
                    self.scoped(|walker| visit::visit_expr(walker, expression));
                } else {
                    visit::visit_expr(self, expression);
                }
                match expression {
                    Expr::Lit(_) | Expr::Range(_) | Expr::Cast(_) | Expr::Binary(_) => Guess::Plain,
                    _ => Guess::Unknown,
                }
            }
        }
    }

    fn each<'e>(&mut self, expressions: impl IntoIterator<Item = &'e Expr>) -> Vec<Guess> {
        expressions
            .into_iter()
            .map(|expression| self.expression(expression))
            .collect()
    }

    fn struct_literal(&mut self, literal: &syn::ExprStruct) -> Guess {
        for field in &literal.fields {
            self.visit_expr(&field.expr);
            match (&field.member, &field.expr) {
                (syn::Member::Named(name), Expr::Path(_) | Expr::Lit(_)) => self
                    .mentions
                    .plain_fields
                    .push((name.to_string(), range_of(field))),
                (syn::Member::Named(name), _) => self.mentions.fields.extend([name.to_string()]),
                _ => {}
            }
        }
        literal.rest.iter().for_each(|rest| self.visit_expr(rest));
        self.syn_path(&literal.path).unwrap_or(Guess::Plain)
    }

    fn function_call(&mut self, call: &syn::ExprCall) -> Guess {
        let arguments = self.each(&call.args);
        let references = self.mentions.references.len();
        let result = self.expression(&call.func);
        let names = match &*call.func {
            Expr::Path(path) => segments(&path.path),
            _ => return Guess::Unknown,
        };
        if self.mentions.references.len() > references
            || names[0] == "Self"
            || self.variable(&names[0]).is_some()
        {
            result
        } else if arguments.is_empty() || names[names.len() - 1] == "with_capacity" {
            // An empty collection may be filled with anything.
            Guess::holder_of(Guess::Unknown)
        } else {
            Guess::made_from(&arguments)
        }
    }

    fn method_call(&mut self, call: &syn::ExprMethodCall) -> Guess {
        let receiver = self.expression(&call.receiver);
        call.turbofish
            .iter()
            .for_each(|types| self.visit_angle_bracketed_generic_arguments(types));
        let mut inputs = vec![receiver.clone()];
        for argument in &call.args {
            inputs.push(match argument {
                Expr::Closure(closure) => self.closure(closure, &Guess::made_from(&inputs)),
                other => self.expression(other),
            });
        }
        let name = call.method.to_string();
        self.call(name.clone(), receiver.clone());
        if ["len", "is_empty", "count"].contains(&name.as_str()) {
            return Guess::Plain;
        }
        taken_from(&receiver, &inputs[1..], |owner| {
            self.scope.member(owner, &name)
        })
    }

    /// Returns the type of the closure's result.
    fn closure(&mut self, closure: &syn::ExprClosure, input: &Guess) -> Guess {
        self.visit_return_type(&closure.output);
        self.scoped(|walker| {
            closure
                .inputs
                .iter()
                .for_each(|pattern| walker.bind(pattern, input.clone()));
            walker.expression(&closure.body)
        })
    }

    fn block(&mut self, block: &syn::Block) -> Guess {
        self.scoped(|walker| {
            let mut value = Guess::Plain;
            for statement in &block.stmts {
                match statement {
                    Stmt::Expr(last, None) => value = walker.expression(last),
                    other => walker.visit_stmt(other),
                }
            }
            value
        })
    }

    fn macro_call(&mut self, call: &syn::Macro) -> Guess {
        if self.syn_path(&call.path).is_none()
            && let Some(name) = call.path.get_ident()
            && name != "macro_rules"
        {
            self.mentions.std_macros.push(name.span().byte_range());
        }
        let Ok(arguments) = call.parse_body_with(expressions) else {
            self.tokens(call.tokens.clone());
            return Guess::Unknown;
        };
        match (self.each(&arguments).first(), call.path.is_ident("vec")) {
            (Some(element), true) => Guess::list_of(element.clone()),
            (None, true) => Guess::holder_of(Guess::Unknown),
            (_, false) => Guess::Plain,
        }
    }

    /// Code that cannot be parsed: any name in it may be an item or a method.
    fn tokens(&mut self, tokens: TokenStream) {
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

/// The arguments of `assert!(a, b)` or `vec![a; b]`.
fn expressions(input: ParseStream) -> syn::Result<Vec<Expr>> {
    let mut all = Vec::new();
    while !input.is_empty() {
        all.push(input.parse()?);
        if !input.is_empty() && input.parse::<Option<Token![;]>>()?.is_none() {
            input.parse::<Token![,]>()?;
        }
    }
    Ok(all)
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
