//! Arguments and answers, whatever their Rust type.

use std::fmt;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

/// An argument or an answer, as LeetCode's test data spells it.
///
/// A `char` is a text of one letter, and a tree is a level-order list.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(untagged, try_from = "serde_json::Value")]
pub enum Value {
    /// A missing child in a tree.
    Null,
    /// `true` or `false`.
    Bool(bool),
    /// An integer.
    Int(i64),
    /// A string.
    Text(String),
    /// A list.
    List(Vec<Value>),
}

impl Value {
    /// The length of a text or a list. Other values have none.
    pub fn length(&self) -> Option<usize> {
        match self {
            Value::Text(text) => Some(text.len()),
            Value::List(items) => Some(items.len()),
            _ => None,
        }
    }

    /// The kind of value, worded for an error message.
    pub fn kind(&self) -> &'static str {
        match self {
            Value::Null => "null",
            Value::Bool(_) => "a boolean",
            Value::Int(_) => "an integer",
            Value::Text(_) => "a string",
            Value::List(_) => "a list",
        }
    }

    /// The compact JSON form, with the middle cut out if it is longer than `width`.
    pub fn abbreviated(&self, width: usize) -> String {
        let json: Vec<char> = self.to_string().chars().collect();
        let Some(length) = self.length().filter(|_| json.len() > width) else {
            return String::from_iter(json);
        };
        let head = String::from_iter(&json[..width / 2]);
        let tail = String::from_iter(&json[json.len() - width / 4..]);
        format!("{head}...{tail} (length {})", with_commas(length))
    }
}

impl TryFrom<serde_json::Value> for Value {
    type Error = &'static str;

    fn try_from(json: serde_json::Value) -> Result<Self, Self::Error> {
        use serde_json::Value as Json;
        Ok(match json {
            Json::Null => Value::Null,
            Json::Bool(flag) => Value::Bool(flag),
            Json::Number(number) => {
                Value::Int(number.as_i64().ok_or("a number must be an integer")?)
            }
            Json::String(text) => Value::Text(text),
            Json::Array(items) => Value::List(items.into_iter().map(Self::try_from).try_collect()?),
            Json::Object(_) => return Err("an object is not a value"),
        })
    }
}

/// Compact JSON.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&serde_json::to_string(self).map_err(|_| fmt::Error)?)
    }
}

/// An integer with its thousands marked: `100,000`.
pub fn with_commas(number: impl ToString) -> String {
    let mut text = number.to_string();
    let sign = usize::from(text.starts_with('-'));
    for at in (sign + 1..=text.len().saturating_sub(3)).rev().step_by(3) {
        text.insert(at, ',');
    }
    text
}

/// A type in LeetCode's signatures. It displays as Rust spells it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Type {
    Bool,
    Int,
    Long,
    Text,
    Letter,
    List(Box<Type>),
    Tree,
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Type::Bool => "bool",
            Type::Int => "i32",
            Type::Long => "i64",
            Type::Text => "String",
            Type::Letter => "char",
            Type::List(item) => return write!(f, "Vec<{item}>"),
            Type::Tree => "Option<Rc<RefCell<TreeNode>>>",
        })
    }
}

/// A Rust type that occurs in LeetCode's signatures.
pub trait Data: Sized + 'static {
    /// The type, apart from any language.
    fn kind() -> Type;
    /// The untyped form.
    fn to_value(&self) -> Value;
    /// The typed form, or `None` if `value` is of another type.
    fn from_value(value: &Value) -> Option<Self>;
}

impl Data for bool {
    fn kind() -> Type {
        Type::Bool
    }
    fn to_value(&self) -> Value {
        Value::Bool(*self)
    }
    fn from_value(value: &Value) -> Option<Self> {
        match value {
            Value::Bool(flag) => Some(*flag),
            _ => None,
        }
    }
}

impl Data for i64 {
    fn kind() -> Type {
        Type::Long
    }
    fn to_value(&self) -> Value {
        Value::Int(*self)
    }
    fn from_value(value: &Value) -> Option<Self> {
        match value {
            Value::Int(number) => Some(*number),
            _ => None,
        }
    }
}

impl Data for i32 {
    fn kind() -> Type {
        Type::Int
    }
    fn to_value(&self) -> Value {
        Value::Int(i64::from(*self))
    }
    fn from_value(value: &Value) -> Option<Self> {
        i64::from_value(value)?.try_into().ok()
    }
}

impl Data for String {
    fn kind() -> Type {
        Type::Text
    }
    fn to_value(&self) -> Value {
        Value::Text(self.clone())
    }
    fn from_value(value: &Value) -> Option<Self> {
        match value {
            Value::Text(text) => Some(text.clone()),
            _ => None,
        }
    }
}

impl Data for char {
    fn kind() -> Type {
        Type::Letter
    }
    fn to_value(&self) -> Value {
        Value::Text(self.to_string())
    }
    fn from_value(value: &Value) -> Option<Self> {
        String::from_value(value)?.parse().ok()
    }
}

impl<T: Data> Data for Vec<T> {
    fn kind() -> Type {
        Type::List(Box::new(T::kind()))
    }
    fn to_value(&self) -> Value {
        Value::List(self.iter().map(T::to_value).collect())
    }
    fn from_value(value: &Value) -> Option<Self> {
        match value {
            Value::List(items) => items.iter().map(T::from_value).collect(),
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case(0, "0")]
    #[case(999, "999")]
    #[case(-100, "-100")]
    #[case(1000, "1,000")]
    #[case(-100_000, "-100,000")]
    #[case(1_000_000_007, "1,000,000,007")]
    fn thousands_are_marked(#[case] number: i64, #[case] expected: &str) {
        assert_eq!(with_commas(number), expected);
    }

    #[test]
    fn only_long_values_are_abbreviated() {
        assert_eq!(Value::Text("abc".into()).abbreviated(8), r#""abc""#);
        let long = Value::Text("ab".repeat(1000));
        assert_eq!(long.abbreviated(8), r#""aba...b" (length 2,000)"#);
    }
}
