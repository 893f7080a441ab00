//! An attempt's arithmetic, with everything else left out.

/// The index of a place that holds values: a variable, a field, a parameter.
pub type Slot = usize;

/// An expression, as far as it bears on constants.
#[derive(Clone, Debug, PartialEq)]
pub enum Term {
    /// Something that depends on the input, or that is not understood.
    Unknown,
    /// A literal. One beyond `i128::MAX` wraps round.
    Number(i128),
    Slot(Slot),
    Binary(Operator, Box<Term>, Box<Term>),
    /// Any one of these, as the branches of an `if` are.
    Any(Vec<Term>),
    /// A tuple or a list.
    Tuple(Vec<Term>),
    /// The part of a tuple at a known position.
    Field(Box<Term>, usize),
    /// Any part of a tuple.
    Element(Box<Term>),
}

impl Term {
    pub fn binary(operator: Operator, left: Self, right: Self) -> Self {
        Self::Binary(operator, Box::new(left), Box::new(right))
    }

    pub fn element(self) -> Self {
        match self {
            Self::Tuple(mut parts) if parts.len() == 1 => parts.remove(0),
            _ => Self::Element(Box::new(self)),
        }
    }

    /// The largest integer of a type, if that is what `name` means as a member of `owner`.
    pub fn limit(owner: &str, name: &str) -> Option<Self> {
        let bits = match (owner, name) {
            ("sys", "maxsize") | (_, "LONG_MAX" | "LLONG_MAX" | "INT64_MAX") => 63,
            (_, "ULONG_MAX" | "ULLONG_MAX" | "UINT64_MAX") => 64,
            (_, "INT_MAX" | "INT32_MAX") => 31,
            (_, "UINT_MAX" | "UINT32_MAX") => 32,
            (_, "MAX" | "MAX_VALUE" | "max" | "max_value") => match (owner, name) {
                ("Integer" | "Long", "max") => return None,
                ("i32" | "int" | "int32_t" | "Integer", _) => 31,
                ("u32" | "uint32_t", _) => 32,
                ("i64" | "isize" | "long" | "int64_t" | "Long", _) => 63,
                ("u64" | "usize" | "uint64_t", _) => 64,
                ("u16", _) => 16,
                ("i128", _) => 127,
                ("u128", _) => 128,
                _ => return None,
            },
            _ => return None,
        };
        Some(Self::Number((u128::MAX >> (128 - bits)) as i128))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    /// A multiplication that is expected to overflow.
    WrappingMultiply,
    Divide,
    Remainder,
    Power,
    ShiftLeft,
    ShiftRight,
    And,
    Or,
    Xor,
}

impl Operator {
    pub fn of_symbol(symbol: &str) -> Option<Self> {
        Some(match symbol {
            "+" => Self::Add,
            "-" => Self::Subtract,
            "*" => Self::Multiply,
            "/" | "//" => Self::Divide,
            "%" => Self::Remainder,
            "**" => Self::Power,
            "<<" => Self::ShiftLeft,
            ">>" | ">>>" => Self::ShiftRight,
            "&" => Self::And,
            "|" => Self::Or,
            "^" => Self::Xor,
            _ => return None,
        })
    }

    /// The operator of a function or a method, such as `floorMod` or `wrapping_add`.
    pub fn of_method(name: &str) -> Option<Self> {
        let manners = [
            "wrapping_",
            "overflowing_",
            "checked_",
            "saturating_",
            "unchecked_",
        ];
        let plain = manners.iter().find_map(|manner| name.strip_prefix(manner));
        Some(match plain.unwrap_or(name) {
            "add" | "add_signed" => Self::Add,
            "sub" | "subtract" => Self::Subtract,
            "mul" if name.starts_with(['w', 'o']) => Self::WrappingMultiply,
            "mul" | "multiply" | "multiplyExact" => Self::Multiply,
            "div" => Self::Divide,
            "rem" | "rem_euclid" | "mod" | "floorMod" | "remainder" | "remainderUnsigned" => {
                Self::Remainder
            }
            "pow" | "powi" | "powf" => Self::Power,
            "shl" | "shiftLeft" => Self::ShiftLeft,
            "shr" => Self::ShiftRight,
            _ => return None,
        })
    }

    pub fn apply(self, left: i128, right: i128) -> Option<i128> {
        let exponent = u32::try_from(right).ok();
        match self {
            Self::Add => Some(left.wrapping_add(right)),
            Self::Subtract => Some(left.wrapping_sub(right)),
            Self::Multiply | Self::WrappingMultiply => Some(left.wrapping_mul(right)),
            Self::Divide => left.checked_div(right),
            Self::Remainder => left.checked_rem_euclid(right),
            Self::Power => Some(left.wrapping_pow(exponent?)),
            Self::ShiftLeft => left.checked_shl(exponent?),
            Self::ShiftRight => (left as u128).checked_shr(exponent?).map(|n| n as i128),
            Self::And => Some(left & right),
            Self::Or => Some(left | right),
            Self::Xor => Some(left ^ right),
        }
    }
}
