//! Walks an expression, and guesses the type of its value on the way.

use syn::parse::ParseStream;
use syn::visit::{self, Visit};
use syn::{Expr, Stmt, Token};

use super::mentions::Walker;
use super::types::{Guess, taken_from};
use crate::bundle::source::{range_of, segments};

impl Walker<'_> {
    pub fn expression(&mut self, expression: &Expr) -> Guess {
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

    pub fn block(&mut self, block: &syn::Block) -> Guess {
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

    pub fn macro_call(&mut self, call: &syn::Macro) -> Guess {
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
