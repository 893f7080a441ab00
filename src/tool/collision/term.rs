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
    /// Any one of these: the elements of an array, or the branches of an `if`.
    Any(Vec<Term>),
    Tuple(Vec<Term>),
    Field(Box<Term>, usize),
}

impl Term {
    pub fn binary(operator: Operator, left: Self, right: Self) -> Self {
        Self::Binary(operator, Box::new(left), Box::new(right))
    }

    /// The value of a literal; a float counts if it is whole, as `1e9` is.
    pub fn literal(literal: &syn::Lit) -> Self {
        let value = match literal {
            syn::Lit::Int(int) => int.base10_parse::<u128>().ok().map(|n| n as i128),
            syn::Lit::Float(float) => {
                let value = float.base10_parse::<f64>().ok();
                value.filter(|x| x.fract() == 0.0).map(|x| x as i128)
            }
            syn::Lit::Byte(byte) => Some(byte.value().into()),
            syn::Lit::Char(letter) => Some(u32::from(letter.value()).into()),
            _ => None,
        };
        value.map_or(Self::Unknown, Self::Number)
    }

    /// The value of `owner::name` if that is a limit such as `i32::MAX`.
    pub fn limit(owner: &str, name: &str) -> Option<Self> {
        let (sign, width) = owner.split_at_checked(1)?;
        let bits: u32 = if width == "size" {
            64
        } else {
            width.parse().ok()?
        };
        let unsigned_max = u128::MAX.checked_shr(128_u32.checked_sub(bits)?)?;
        match (sign, name) {
            ("u", "MAX" | "max_value") => Some(Self::Number(unsigned_max as i128)),
            ("i", "MAX" | "max_value") => Some(Self::Number((unsigned_max / 2) as i128)),
            ("u" | "i", "BITS") => Some(Self::Number(bits.into())),
            _ => None,
        }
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
    /// The operator of `a + b` or `a += b`, and whether it assigns.
    pub fn of_symbol(symbol: syn::BinOp) -> Option<(Self, bool)> {
        use syn::BinOp;
        Some(match symbol {
            BinOp::Add(_) => (Self::Add, false),
            BinOp::Sub(_) => (Self::Subtract, false),
            BinOp::Mul(_) => (Self::Multiply, false),
            BinOp::Div(_) => (Self::Divide, false),
            BinOp::Rem(_) => (Self::Remainder, false),
            BinOp::Shl(_) => (Self::ShiftLeft, false),
            BinOp::Shr(_) => (Self::ShiftRight, false),
            BinOp::BitAnd(_) => (Self::And, false),
            BinOp::BitOr(_) => (Self::Or, false),
            BinOp::BitXor(_) => (Self::Xor, false),
            BinOp::AddAssign(_) => (Self::Add, true),
            BinOp::SubAssign(_) => (Self::Subtract, true),
            BinOp::MulAssign(_) => (Self::Multiply, true),
            BinOp::DivAssign(_) => (Self::Divide, true),
            BinOp::RemAssign(_) => (Self::Remainder, true),
            BinOp::ShlAssign(_) => (Self::ShiftLeft, true),
            BinOp::ShrAssign(_) => (Self::ShiftRight, true),
            BinOp::BitAndAssign(_) => (Self::And, true),
            BinOp::BitOrAssign(_) => (Self::Or, true),
            BinOp::BitXorAssign(_) => (Self::Xor, true),
            _ => return None,
        })
    }

    /// The operator of an integer method such as `wrapping_add`.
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
            "sub" => Self::Subtract,
            "mul" if name.starts_with(['w', 'o']) => Self::WrappingMultiply,
            "mul" => Self::Multiply,
            "div" => Self::Divide,
            "rem" | "rem_euclid" => Self::Remainder,
            "pow" | "powi" | "powf" => Self::Power,
            "shl" => Self::ShiftLeft,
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
