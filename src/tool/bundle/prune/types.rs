//! Just enough about types to tell `text.len()` from `hashes.len()`.
//!
//! A type parameter is taken to be a letter or a number, as it is throughout
//! the suite. That makes this a good guess and no proof, so only exports, which
//! are all tested, rely on it.

use std::collections::BTreeSet;

use syn::visit::{self, Visit};
use syn::{GenericArgument, ImplItem, Item, Member, PathArguments, ReturnType, Type};

use crate::bundle::module::Module;
use crate::bundle::source::segments;
use crate::bundle::toolkit::{ItemName, Toolkit};

/// What is known of a value's type, with references ignored.
#[derive(Clone, PartialEq, Eq)]
pub enum Guess {
    Unknown,
    /// A struct or an enum of the suite.
    Own(ItemName),
    /// A vector, an array or a slice.
    List(Box<Guess>),
    /// Another type of the standard library, with what it holds.
    Holder(Box<Guess>),
    /// One of these types of the suite, or something that holds them.
    Among(BTreeSet<ItemName>),
    /// A type in which the suite's types have no part.
    Plain,
}

impl Guess {
    pub fn list_of(element: Self) -> Self {
        match element {
            Self::Plain => Self::Plain,
            other => Self::List(Box::new(other)),
        }
    }

    pub fn holder_of(contents: Self) -> Self {
        match contents {
            Self::Plain => Self::Plain,
            other => Self::Holder(Box::new(other)),
        }
    }

    /// The type of something made from values of these types by the standard library.
    pub fn made_from<'a>(sources: impl IntoIterator<Item = &'a Self>) -> Self {
        let mut all = BTreeSet::new();
        for mut source in sources {
            while let Self::List(inner) | Self::Holder(inner) = source {
                source = inner;
            }
            match source {
                Self::Unknown => return Self::Unknown,
                other => all.extend(other.candidates().cloned()),
            }
        }
        if all.is_empty() {
            Self::Plain
        } else {
            Self::Among(all)
        }
    }

    /// The types of the suite that it is known it may be.
    pub fn candidates(&self) -> impl Iterator<Item = &ItemName> {
        let names: Vec<_> = match self {
            Self::Own(name) => vec![name],
            Self::Among(names) => names.iter().collect(),
            _ => Vec::new(),
        };
        names.into_iter()
    }

    pub fn may_be(&self, other: &Self) -> bool {
        *self == Self::Unknown
            || self
                .candidates()
                .any(|name| matches!(other, Self::Own(own) if own == name))
    }
}

/// The place where a type is written.
#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub toolkit: &'a Toolkit,
    pub module: &'a Module,
    /// What `Self` means.
    pub owner: &'a Guess,
}

impl Scope<'_> {
    pub fn guess(self, written: &Type) -> Guess {
        let path = match written {
            Type::Reference(reference) => return self.guess(&reference.elem),
            Type::Slice(slice) => return Guess::list_of(self.guess(&slice.elem)),
            Type::Array(array) => return Guess::list_of(self.guess(&array.elem)),
            Type::Path(path) => &path.path,
            _ => return Guess::holder_of(self.within(written)),
        };
        if let Some(own) = self.named(&segments(path)) {
            return own;
        }
        let last = &path.segments[path.segments.len() - 1];
        match (last.ident.to_string().as_str(), &last.arguments) {
            ("Vec" | "VecDeque", PathArguments::AngleBracketed(arguments)) => {
                match arguments.args.first() {
                    Some(GenericArgument::Type(element)) => Guess::list_of(self.guess(element)),
                    _ => Guess::Unknown,
                }
            }
            // These lend their contents' methods.
            ("Box" | "Rc" | "Arc", _) => self.within(written),
            _ => Guess::holder_of(self.within(written)),
        }
    }

    /// What may be taken out of a value of type `written`.
    fn within(self, written: &Type) -> Guess {
        struct Finder<'a>(Scope<'a>, Vec<Guess>);
        impl Visit<'_> for Finder<'_> {
            fn visit_type(&mut self, written: &Type) {
                match written {
                    Type::Path(path) => self.1.extend(self.0.named(&segments(&path.path))),
                    Type::Infer(_) => self.1.push(Guess::Unknown),
                    _ => {}
                }
                visit::visit_type(self, written);
            }
        }
        let mut finder = Finder(self, Vec::new());
        finder.visit_type(written);
        Guess::made_from(&finder.1)
    }

    /// The type that `path` names, if the suite defines it.
    pub fn named(self, path: &[String]) -> Option<Guess> {
        if path == ["Self"] {
            return Some(self.owner.clone());
        }
        let found = self.toolkit.resolve(self.module, path).pop()?;
        let module = self.toolkit.module(&found.item.module)?;
        let (_, item) = module.items_named(&found.item.name).next()?;
        match item {
            _ if found.segments < path.len() => None,
            Item::Struct(_) | Item::Enum(_) => Some(Guess::Own(found.item.clone())),
            Item::Type(alias) => Some(
                Scope {
                    module: &module,
                    ..self
                }
                .guess(&alias.ty),
            ),
            _ => None,
        }
    }

    /// The type of a constant, or the result of a function.
    pub fn value_of(self, name: &ItemName) -> Guess {
        let Some(module) = self.toolkit.module(&name.module) else {
            return Guess::Unknown;
        };
        let scope = Scope {
            module: &module,
            ..self
        };
        match module.items_named(&name.name).next() {
            Some((_, Item::Fn(function))) => scope.result(&function.sig.output),
            Some((_, Item::Const(constant))) => scope.guess(&constant.ty),
            Some((_, Item::Static(constant))) => scope.guess(&constant.ty),
            Some((_, Item::Struct(_) | Item::Enum(_))) => Guess::Own(name.clone()),
            _ => Guess::Unknown,
        }
    }

    fn result(self, output: &ReturnType) -> Guess {
        match output {
            ReturnType::Default => Guess::Plain,
            ReturnType::Type(_, written) => self.guess(written),
        }
    }

    pub fn field(self, owner: &ItemName, member: &Member) -> Option<Guess> {
        let module = self.toolkit.module(&owner.module)?;
        let (_, Item::Struct(definition)) = module.items_named(&owner.name).next()? else {
            return None;
        };
        let (field, _) = definition
            .fields
            .iter()
            .zip(definition.fields.members())
            .find(|(_, own)| own == member)?;
        let owner = &Guess::Own(owner.clone());
        Some(
            Scope {
                module: &module,
                owner,
                ..self
            }
            .guess(&field.ty),
        )
    }

    /// The result of a method of `owner`, or the type of its constant.
    pub fn member(self, owner: &ItemName, name: &str) -> Option<Guess> {
        let modules = super::modules_with_impls(self.toolkit, owner);
        let owner = &Guess::Own(owner.clone());
        for module in &modules {
            let scope = Scope {
                module,
                owner,
                ..self
            };
            for item in &module.items {
                let Item::Impl(block) = item else { continue };
                let result = block.items.iter().find_map(|member| match member {
                    ImplItem::Fn(method) if method.sig.ident == name => {
                        Some(scope.result(&method.sig.output))
                    }
                    ImplItem::Const(constant) if constant.ident == name => {
                        Some(scope.guess(&constant.ty))
                    }
                    _ => None,
                });
                if let Some(result) = result
                    && block.trait_.is_none()
                    && scope.guess(&block.self_ty) == *owner
                {
                    return Some(result);
                }
            }
        }
        ["clone", "default"].contains(&name).then(|| owner.clone())
    }
}

/// The type of a field or a method's result, given that of the value it is taken
/// from, of the arguments, and `in_suite`, which looks it up in one of the suite's types.
pub fn taken_from(
    value: &Guess,
    arguments: &[Guess],
    in_suite: impl Fn(&ItemName) -> Option<Guess>,
) -> Guess {
    if let Guess::Own(owner) = value {
        return in_suite(owner).unwrap_or(Guess::Unknown);
    }
    let own: Vec<_> = value.candidates().filter_map(in_suite).collect();
    Guess::made_from(own.iter().chain([value]).chain(arguments))
}
