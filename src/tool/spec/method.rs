//! The bridge between a typed method and a list of untyped arguments.

use super::value::{Data, Type, Value};

/// A method's arguments: one value, or a tuple of several.
pub trait Arguments: Sized + 'static {
    /// The type of each argument.
    fn kinds() -> Vec<Type>;
    /// The untyped form.
    fn to_values(&self) -> Vec<Value>;
    /// The typed form, or `None` if `values` has another shape.
    fn from_values(values: &[Value]) -> Option<Self>;
}

/// A function that can be called on the arguments `A`, spread out.
pub trait Method<A, R>: Send + Sync + 'static {
    /// Calls it.
    fn call(&self, arguments: A) -> R;
}

impl<T: Data> Arguments for T {
    fn kinds() -> Vec<Type> {
        vec![T::kind()]
    }
    fn to_values(&self) -> Vec<Value> {
        vec![self.to_value()]
    }
    fn from_values(values: &[Value]) -> Option<Self> {
        let [value] = values else { return None };
        T::from_value(value)
    }
}

impl<T: Data, R, F: Fn(T) -> R + Send + Sync + 'static> Method<T, R> for F {
    fn call(&self, argument: T) -> R {
        self(argument)
    }
}

macro_rules! tuple {
    ($($name:ident: $Type:ident),+) => {
        impl<$($Type: Data),+> Arguments for ($($Type),+) {
            fn kinds() -> Vec<Type> {
                vec![$($Type::kind()),+]
            }
            fn to_values(&self) -> Vec<Value> {
                let ($($name),+) = self;
                vec![$($name.to_value()),+]
            }
            fn from_values(values: &[Value]) -> Option<Self> {
                let [$($name),+] = values else { return None };
                Some(($($Type::from_value($name)?),+))
            }
        }

        impl<$($Type,)+ R, F> Method<($($Type),+), R> for F
        where
            F: Fn($($Type),+) -> R + Send + Sync + 'static,
        {
            fn call(&self, ($($name),+): ($($Type),+)) -> R {
                self($($name),+)
            }
        }
    };
}

tuple!(a: A, b: B);
tuple!(a: A, b: B, c: C);
tuple!(a: A, b: B, c: C, d: D);
tuple!(a: A, b: B, c: C, d: D, e: E);
