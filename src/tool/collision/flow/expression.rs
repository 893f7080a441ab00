//! Turns expressions into terms.

use syn::visit::{self, Visit};
use syn::{BinOp, Expr, UnOp};

use super::super::macros;
use super::super::term::{Operator, Term};
use super::{Global, Reader};

impl Reader {
    pub(super) fn term(&mut self, expr: &Expr) -> Term {
        match expr {
            Expr::Lit(literal) => Term::literal(&literal.lit),
            Expr::Path(name) => self.path(&name.path),
            // A cast keeps the low bits, and only those matter to a hash that overflows.
            Expr::Cast(syn::ExprCast { expr, .. })
            | Expr::Paren(syn::ExprParen { expr, .. })
            | Expr::Reference(syn::ExprReference { expr, .. })
            | Expr::Try(syn::ExprTry { expr, .. }) => self.term(expr),
            Expr::Unary(unary) => {
                let operand = self.term(&unary.expr);
                match unary.op {
                    UnOp::Neg(_) => Term::binary(Operator::Subtract, Term::Number(0), operand),
                    UnOp::Not(_) => {
                        Term::binary(Operator::Xor, Term::Number(u64::MAX.into()), operand)
                    }
                    _ => operand,
                }
            }
            Expr::Binary(binary) => self.binary(binary),
            Expr::Assign(assignment) => {
                let (place, value) = (self.term(&assignment.left), self.term(&assignment.right));
                self.assign(&place, value)
            }
            Expr::Index(element) => {
                // Short of a remainder, the arithmetic of an index is about positions.
                if let bucket @ Term::Binary(Operator::Remainder, ..) = self.term(&element.index) {
                    self.store(bucket);
                }
                self.term(&element.expr)
            }
            Expr::Range(range) => {
                self.terms(range.start.iter().chain(&range.end).map(|end| &**end));
                Term::Unknown
            }
            Expr::Array(array) => Term::Any(self.terms(&array.elems)),
            Expr::Repeat(array) => Term::Any(vec![self.term(&array.expr), Term::Unknown]),
            Expr::Tuple(tuple) => Term::Tuple(self.terms(&tuple.elems)),
            Expr::Struct(record) => self.record(record),
            Expr::Field(field) => {
                let owner = self.term(&field.base);
                self.member(owner, &field.member)
            }
            Expr::Call(call) => self.call(call),
            Expr::MethodCall(call) => self.method_call(call),
            Expr::Macro(call) => self.macro_call(&call.mac),
            Expr::Closure(closure) => self.closure(closure, Term::Unknown),
            Expr::Block(syn::ExprBlock { block, .. })
            | Expr::Const(syn::ExprConst { block, .. })
            | Expr::Unsafe(syn::ExprUnsafe { block, .. }) => self.block(&block.stmts),
            _ => self.control_flow(expr),
        }
    }

    fn control_flow(&mut self, expr: &Expr) -> Term {
        match expr {
            Expr::If(choice) => self.scoped(|reader| {
                reader.visit_expr(&choice.cond);
                let mut branches = vec![reader.block(&choice.then_branch.stmts)];
                branches.extend(reader.terms(choice.else_branch.iter().map(|(_, e)| &**e)));
                Term::Any(branches)
            }),
            Expr::Match(choice) => {
                let subject = self.shared(&choice.expr);
                let arms = choice.arms.iter().map(|arm| {
                    self.scoped(|reader| {
                        reader.bind(&arm.pat, subject.clone());
                        reader.term(&arm.body)
                    })
                });
                Term::Any(arms.collect())
            }
            Expr::Let(binding) => {
                let value = self.term(&binding.expr);
                self.bind(&binding.pat, value);
                Term::Unknown
            }
            Expr::ForLoop(each) => self.scoped(|reader| {
                let element = reader.term(&each.expr);
                reader.bind(&each.pat, element);
                reader.visit_block(&each.body);
                Term::Unknown
            }),
            Expr::Return(exit) => {
                if let (Some(result), Some(value)) = (self.result, &exit.expr) {
                    let value = self.term(value);
                    self.flow.sources[result].push(value);
                }
                Term::Unknown
            }
            _ => {
                visit::visit_expr(self, expr);
                Term::Unknown
            }
        }
    }

    fn terms<'e>(&mut self, exprs: impl IntoIterator<Item = &'e Expr>) -> Vec<Term> {
        exprs.into_iter().map(|expr| self.term(expr)).collect()
    }

    /// A term that is cheap to copy, and is kept even if no copy is.
    fn shared(&mut self, expr: &Expr) -> Term {
        match self.term(expr) {
            slot @ Term::Slot(_) => slot,
            term => Term::Slot(self.store(term)),
        }
    }

    pub(super) fn path(&mut self, path: &syn::Path) -> Term {
        self.visit_path(path);
        let names: Vec<_> = path.segments.iter().map(|s| s.ident.to_string()).collect();
        let known = match &names[..] {
            [name] => {
                let local = self.locals.iter().rfind(|(local, _)| local == name);
                local.map(|&(_, slot)| Term::Slot(slot))
            }
            [.., owner, name] => Term::limit(owner, name),
            [] => None,
        };
        known.unwrap_or_else(|| Term::Slot(self.global(Global::Constant(last_name(path)))))
    }

    fn binary(&mut self, binary: &syn::ExprBinary) -> Term {
        let (left, right) = (self.term(&binary.left), self.term(&binary.right));
        match Operator::of_symbol(binary.op) {
            Some((operator, false)) => Term::binary(operator, left, right),
            Some((operator, true)) => {
                self.add_to_first_value(&left, operator, &right);
                // `h += h << 5` and `h *= 33` alike multiply `h`.
                let value = Term::binary(operator, left.clone(), right);
                self.assign(&left, value)
            }
            None => {
                // Hashes are tested for equality. What is ordered is a length.
                if matches!(binary.op, BinOp::Eq(_) | BinOp::Ne(_)) {
                    self.store(Term::Tuple(vec![left, right]));
                }
                Term::Unknown
            }
        }
    }

    /// Lets `let mut m = 1_000_000_000; m += 7;` be seen as a constant.
    fn add_to_first_value(&mut self, place: &Term, operator: Operator, step: &Term) {
        if let (&Term::Slot(slot), Operator::Add | Operator::Subtract, Term::Number(_)) =
            (place, operator, step)
            && let Some(first) = self.flow.sources[slot].first()
            && !matches!(first, Term::Number(0 | 1))
        {
            let stepped = Term::binary(operator, first.clone(), step.clone());
            self.flow.sources[slot].push(stepped);
        }
    }

    fn assign(&mut self, place: &Term, value: Term) -> Term {
        let value = self.store(value);
        let mut place = place;
        while let Term::Field(owner, _) = place {
            place = owner;
        }
        if let Term::Slot(slot) = *place {
            self.flow.sources[slot].extend([Term::Slot(value), Term::Unknown]);
        }
        Term::Unknown
    }

    fn record(&mut self, record: &syn::ExprStruct) -> Term {
        self.visit_path(&record.path);
        let fields = record.fields.iter().map(|field| {
            let value = self.shared(&field.expr);
            if let syn::Member::Named(name) = &field.member {
                self.feed(Global::Field(name.to_string()), value.clone());
            }
            value
        });
        Term::Tuple(fields.collect())
    }

    /// Reads a closure whose last parameter is given `element`.
    fn closure(&mut self, closure: &syn::ExprClosure, element: Term) -> Term {
        self.scoped(|reader| {
            for (index, pattern) in closure.inputs.iter().enumerate() {
                let is_last = index + 1 == closure.inputs.len();
                reader.bind(
                    pattern,
                    if is_last {
                        element.clone()
                    } else {
                        Term::Unknown
                    },
                );
            }
            let value = reader.term(&closure.body);
            Term::Slot(reader.store(value))
        })
    }

    fn call(&mut self, call: &syn::ExprCall) -> Term {
        let callee = self.shared(&call.func);
        let mut arguments: Vec<_> = call
            .args
            .iter()
            .map(|argument| self.shared(argument))
            .collect();
        let Expr::Path(syn::ExprPath { path, .. }) = &*call.func else {
            return callee;
        };
        let name = last_name(path);
        if let Some(limit) = Term::limit(&path.segments[0].ident.to_string(), &name) {
            return limit;
        }
        if self.functions.contains(&name) {
            // `Mint::new(131)` is as good as 131, whatever else `new` returns.
            let wrapped = (arguments.len() == 1 && ["new", "from"].contains(&&*name))
                .then(|| arguments[0].clone());
            let result = self.call_own(&name, arguments);
            return wrapped.unwrap_or(result);
        }
        match (Operator::of_method(&name), &arguments[..]) {
            (Some(operator), [left, right]) => Term::binary(operator, left.clone(), right.clone()),
            (_, [_]) => arguments.remove(0),
            _ => Term::Tuple(arguments),
        }
    }

    fn call_own(&mut self, name: &str, arguments: Vec<Term>) -> Term {
        for (index, argument) in arguments.into_iter().enumerate() {
            self.feed(Global::Argument(name.to_owned(), index), argument);
        }
        Term::Slot(self.global(Global::Result(name.to_owned())))
    }

    fn method_call(&mut self, call: &syn::ExprMethodCall) -> Term {
        let name = call.method.to_string();
        if let Some(list) = &call.turbofish {
            self.generic_arguments(&call.method, list);
        }
        let is_own = self.functions.contains(&name);
        if let (Some(operator), 1) = (Operator::of_method(&name), call.args.len()) {
            let left = self.term(&call.receiver);
            let right = if is_own {
                let right = self.shared(&call.args[0]);
                self.call_own(&name, vec![right.clone()]);
                right
            } else {
                self.term(&call.args[0])
            };
            return Term::binary(operator, left, right);
        }
        let receiver = self.shared(&call.receiver);
        if is_own {
            self.feed(Global::Constant("self".to_owned()), receiver.clone());
        }
        let arguments = call.args.iter().map(|argument| match argument {
            Expr::Closure(closure) => self.closure(closure, receiver.clone()),
            _ => self.shared(argument),
        });
        let arguments: Vec<_> = arguments.collect();
        let last = arguments.last().cloned().unwrap_or(Term::Unknown);
        // A collection stands for its elements, so most methods change nothing.
        let value = match &*name {
            "zip" => Term::Tuple(vec![receiver, last]),
            "enumerate" => Term::Tuple(vec![Term::Unknown, receiver]),
            "map" | "flat_map" | "and_then" | "with" | "get_or_init" => last,
            "chain" | "unwrap_or" | "max" | "min" => Term::Any(vec![receiver, last]),
            "push" => self.assign(&receiver, last),
            "len" | "count" | "position" | "sum" | "product" | "fold" | "rfold" | "scan" => {
                Term::Unknown
            }
            _ => receiver,
        };
        if is_own {
            Term::Any(vec![self.call_own(&name, arguments), value])
        } else {
            value
        }
    }

    pub(super) fn macro_call(&mut self, call: &syn::Macro) -> Term {
        let name = last_name(&call.path);
        let Some(arguments) = macros::arguments(&call.tokens) else {
            return self.block(&macros::statements(&call.tokens));
        };
        let mut arguments: Vec<_> = arguments
            .iter()
            .map(|argument| self.shared(argument))
            .collect();
        if self.functions.contains(&name) {
            return self.call_own(&name, arguments);
        }
        // The length in `vec![x; n]` is not an element.
        if call
            .tokens
            .clone()
            .into_iter()
            .any(|token| token.to_string() == ";")
        {
            arguments.pop();
            arguments.push(Term::Unknown);
        }
        Term::Any(arguments)
    }
}

fn last_name(path: &syn::Path) -> String {
    path.segments
        .last()
        .map(|last| last.ident.to_string())
        .unwrap_or_default()
}
