//! Where each value in an attempt may come from.
//!
//! Order of execution and types are ignored. Local variables follow their
//! scopes, while constants, fields and functions are matched by name alone. A
//! mistake here costs a wasted pair, never a wrong verdict.

mod expression;

use std::collections::{HashMap, HashSet};

use syn::visit::{self, Visit};
use syn::{Expr, FnArg, GenericArgument, GenericParam, Ident, Pat, Stmt};

use super::macros;
use super::term::{Slot, Term};

/// The arithmetic of a file.
#[derive(Default)]
pub struct Flow {
    /// Everything that is ever put into each slot.
    pub sources: Vec<Vec<Term>>,
}

/// A slot that is found by name from anywhere in the file.
#[derive(PartialEq, Eq, Hash)]
enum Global {
    Constant(String),
    Field(String),
    Argument(String, usize),
    GenericArgument(String, usize),
    Result(String),
}

impl Flow {
    pub fn of(file: &syn::File) -> Self {
        // The first reading learns which functions and generics the file declares.
        let mut first = Reader::default();
        first.visit_file(file);
        let mut reader = Reader {
            functions: first.functions,
            const_generics: first.const_generics,
            ..Reader::default()
        };
        reader.visit_file(file);
        reader.flow
    }
}

#[derive(Default)]
struct Reader {
    flow: Flow,
    globals: HashMap<Global, Slot>,
    /// The variables in scope, innermost last.
    locals: Vec<(String, Slot)>,
    functions: HashSet<String>,
    const_generics: HashSet<String>,
    /// The result of the function being read.
    result: Option<Slot>,
}

impl Reader {
    /// A new slot that holds `term`, so that the term can be shared and is not lost.
    fn store(&mut self, term: Term) -> Slot {
        self.flow.sources.push(vec![term]);
        self.flow.sources.len() - 1
    }

    fn global(&mut self, key: Global) -> Slot {
        *self.globals.entry(key).or_insert_with(|| {
            self.flow.sources.push(Vec::new());
            self.flow.sources.len() - 1
        })
    }

    fn feed(&mut self, key: Global, term: Term) {
        let slot = self.global(key);
        self.flow.sources[slot].push(term);
    }

    fn define(&mut self, name: &Ident, value: &Expr) {
        let term = self.term(value);
        self.feed(Global::Constant(name.to_string()), term);
    }

    fn scoped<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.locals.len();
        let result = read(self);
        self.locals.truncate(outer);
        result
    }

    /// Declares the variables of `pattern`, which is matched against `term`.
    fn bind(&mut self, pattern: &Pat, term: Term) {
        let slot = self.store(term);
        let whole = Term::Slot(slot);
        let field = |index| Term::Field(Box::new(whole.clone()), index);
        match pattern {
            Pat::Ident(variable) => {
                if variable.mutability.is_some() {
                    self.flow.sources[slot].push(Term::Unknown);
                }
                self.locals.push((variable.ident.to_string(), slot));
            }
            Pat::Type(typed) => {
                self.visit_type(&typed.ty);
                self.bind(&typed.pat, whole);
            }
            Pat::Reference(inner) => self.bind(&inner.pat, whole),
            Pat::Paren(inner) => self.bind(&inner.pat, whole),
            Pat::Slice(slice) => slice.elems.iter().for_each(|p| self.bind(p, whole.clone())),
            Pat::TupleStruct(wrapper) if wrapper.elems.len() == 1 => {
                self.bind(&wrapper.elems[0], whole)
            }
            Pat::Tuple(syn::PatTuple { elems, .. })
            | Pat::TupleStruct(syn::PatTupleStruct { elems, .. }) => {
                elems
                    .iter()
                    .enumerate()
                    .for_each(|(i, p)| self.bind(p, field(i)));
            }
            Pat::Struct(record) => {
                for part in &record.fields {
                    let term = self.member(whole.clone(), &part.member);
                    self.bind(&part.pat, term);
                }
            }
            _ => {}
        }
    }

    fn member(&mut self, owner: Term, member: &syn::Member) -> Term {
        match member {
            syn::Member::Unnamed(position) => Term::Field(Box::new(owner), position.index as usize),
            syn::Member::Named(name) => {
                self.store(owner);
                Term::Slot(self.global(Global::Field(name.to_string())))
            }
        }
    }

    /// Reads statements and returns the value of the last.
    fn block(&mut self, statements: &[Stmt]) -> Term {
        self.scoped(|reader| {
            let mut value = Term::Unknown;
            for statement in statements {
                match statement {
                    Stmt::Expr(expr, None) => {
                        let term = reader.term(expr);
                        value = Term::Slot(reader.store(term));
                    }
                    _ => reader.visit_stmt(statement),
                }
            }
            value
        })
    }

    /// Reads a function, a named closure or a macro's rule.
    fn function(
        &mut self,
        name: &Ident,
        parameters: &[&Pat],
        body: impl FnOnce(&mut Self) -> Term,
    ) {
        let name = name.to_string();
        self.functions.insert(name.clone());
        let result = self.global(Global::Result(name.clone()));
        let outer = self.result.replace(result);
        let value = self.scoped(|reader| {
            for (index, pattern) in parameters.iter().enumerate() {
                let argument = reader.global(Global::Argument(name.clone(), index));
                reader.bind(pattern, Term::Slot(argument));
            }
            body(reader)
        });
        self.flow.sources[result].push(value);
        self.result = outer;
    }

    fn named_function(&mut self, signature: &syn::Signature, body: &syn::Block) {
        self.generics(&signature.ident, &signature.generics);
        self.visit_signature(signature);
        let parameters = signature.inputs.iter().filter_map(|input| match input {
            FnArg::Typed(typed) => Some(&*typed.pat),
            FnArg::Receiver(_) => None,
        });
        let parameters: Vec<_> = parameters.collect();
        self.function(&signature.ident, &parameters, |reader| {
            reader.block(&body.stmts)
        });
    }

    fn generics(&mut self, owner: &Ident, generics: &syn::Generics) {
        let parameters = generics.params.iter();
        let parameters = parameters.filter(|p| !matches!(p, GenericParam::Lifetime(_)));
        for (index, parameter) in parameters.enumerate() {
            if let GenericParam::Const(constant) = parameter {
                let argument = self.global(Global::GenericArgument(owner.to_string(), index));
                self.feed(
                    Global::Constant(constant.ident.to_string()),
                    Term::Slot(argument),
                );
            }
        }
    }

    fn generic_arguments(&mut self, owner: &Ident, list: &syn::AngleBracketedGenericArguments) {
        let arguments = list.args.iter();
        let arguments = arguments.filter(|a| !matches!(a, GenericArgument::Lifetime(_)));
        for (index, argument) in arguments.enumerate() {
            let slot = self.global(Global::GenericArgument(owner.to_string(), index));
            let term = match argument {
                GenericArgument::Const(value) => self.term(value),
                // A bare name parses as a type even when it is a constant.
                GenericArgument::Type(syn::Type::Path(name)) => {
                    // In `impl<const B: u64> Hash<B>` the value flows the other way.
                    if let Some(name) = name.path.get_ident().map(Ident::to_string)
                        && self.const_generics.contains(&name)
                    {
                        self.feed(Global::Constant(name), Term::Slot(slot));
                    }
                    self.path(&name.path)
                }
                other => {
                    self.visit_generic_argument(other);
                    continue;
                }
            };
            self.flow.sources[slot].push(term);
        }
    }
}

impl<'ast> Visit<'ast> for Reader {
    fn visit_expr(&mut self, expr: &'ast Expr) {
        let term = self.term(expr);
        self.store(term);
    }

    fn visit_block(&mut self, block: &'ast syn::Block) {
        self.block(&block.stmts);
    }

    fn visit_local(&mut self, local: &'ast syn::Local) {
        match (&local.pat, local.init.as_ref().map(|init| &*init.expr)) {
            (Pat::Ident(name), Some(Expr::Closure(closure))) => {
                let parameters: Vec<_> = closure.inputs.iter().collect();
                self.function(&name.ident, &parameters, |reader| {
                    reader.term(&closure.body)
                });
            }
            (pattern, value) => {
                let term = value.map_or(Term::Unknown, |value| self.term(value));
                self.bind(pattern, term);
            }
        }
    }

    fn visit_item_const(&mut self, item: &'ast syn::ItemConst) {
        self.define(&item.ident, &item.expr);
    }

    fn visit_item_static(&mut self, item: &'ast syn::ItemStatic) {
        self.define(&item.ident, &item.expr);
    }

    fn visit_impl_item_const(&mut self, item: &'ast syn::ImplItemConst) {
        self.define(&item.ident, &item.expr);
    }

    fn visit_trait_item_const(&mut self, item: &'ast syn::TraitItemConst) {
        if let Some((_, value)) = &item.default {
            self.define(&item.ident, value);
        }
    }

    fn visit_use_rename(&mut self, import: &'ast syn::UseRename) {
        let original = self.global(Global::Constant(import.ident.to_string()));
        self.feed(
            Global::Constant(import.rename.to_string()),
            Term::Slot(original),
        );
    }

    fn visit_item_fn(&mut self, item: &'ast syn::ItemFn) {
        self.named_function(&item.sig, &item.block);
    }

    fn visit_impl_item_fn(&mut self, item: &'ast syn::ImplItemFn) {
        self.named_function(&item.sig, &item.block);
    }

    fn visit_trait_item_fn(&mut self, item: &'ast syn::TraitItemFn) {
        if let Some(body) = &item.default {
            self.named_function(&item.sig, body);
        }
    }

    fn visit_item_struct(&mut self, item: &'ast syn::ItemStruct) {
        self.generics(&item.ident, &item.generics);
        visit::visit_item_struct(self, item);
    }

    fn visit_const_param(&mut self, parameter: &'ast syn::ConstParam) {
        self.const_generics.insert(parameter.ident.to_string());
        if let Some((_, value)) = &parameter.default {
            self.define(&parameter.ident, value);
        }
    }

    fn visit_path_segment(&mut self, segment: &'ast syn::PathSegment) {
        if let syn::PathArguments::AngleBracketed(list) = &segment.arguments {
            self.generic_arguments(&segment.ident, list);
        }
    }

    fn visit_item_macro(&mut self, item: &'ast syn::ItemMacro) {
        let Some(name) = &item.ident else {
            return self.visit_macro(&item.mac);
        };
        for (parameters, body) in macros::rules(&item.mac.tokens) {
            self.function(name, &[], |reader| {
                for (index, parameter) in parameters.iter().enumerate() {
                    let argument = reader.global(Global::Argument(name.to_string(), index));
                    reader.locals.push((parameter.to_string(), argument));
                }
                reader.block(&body)
            });
        }
    }

    fn visit_macro(&mut self, call: &'ast syn::Macro) {
        let term = self.macro_call(call);
        self.store(term);
    }
}
