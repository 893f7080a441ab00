//! Named cases, read from the `#[case]` lines of a folder's `tests.rs`.

use syn::punctuated::Punctuated;
use syn::{Attribute, BinOp, Expr, Item, Lit, Token, UnOp};

use super::domain::Domain;
use super::limits::Param;
use super::value::Value;

/// A named input with a known answer.
#[derive(Clone, Debug)]
pub struct Case {
    /// What it catches. The names of the task's examples start with `example`.
    pub name: String,
    /// The input.
    pub arguments: Vec<Value>,
    /// A right answer.
    pub expected: Value,
}

type Items = Punctuated<Expr, Token![,]>;

/// The cases of the test named `cases`. One that [`evaluate`] cannot follow is
/// left out here, and reported by a test of the catalogue.
pub(super) fn read_all(tests: &str, params: &[Param]) -> Vec<Case> {
    let items = syn::parse_file(tests)
        .map(|file| file.items)
        .unwrap_or_default();
    let attributes = items.iter().flat_map(|item| match item {
        Item::Fn(test) if test.sig.ident == "cases" => &test.attrs[..],
        _ => &[],
    });
    attributes
        .filter_map(|attribute| read(attribute, params))
        .collect()
}

fn read(attribute: &Attribute, params: &[Param]) -> Option<Case> {
    let name = attribute.path().segments.get(1)?.ident.to_string();
    let mut values = evaluate_all(&attribute.parse_args_with(Items::parse_terminated).ok()?)?;
    let expected = values.pop().filter(|_| values.len() == params.len())?;
    let arguments = values.into_iter().zip(params);
    Some(Case {
        name,
        arguments: arguments
            .map(|(value, param)| spread_letters(value, &param.domain))
            .collect(),
        expected,
    })
}

/// A test writes a list of letters, such as a row of a grid, as one string.
fn spread_letters(value: Value, domain: &Domain) -> Value {
    Value::List(match (value, domain) {
        (Value::Text(row), Domain::List(_)) => row
            .chars()
            .map(|letter| Value::Text(letter.into()))
            .collect(),
        (Value::List(items), Domain::List(list)) => items
            .into_iter()
            .map(|item| spread_letters(item, &list.item))
            .collect(),
        (value, _) => return value,
    })
}

fn evaluate_all(items: &Items) -> Option<Vec<Value>> {
    items.iter().map(evaluate).collect()
}

/// Follows literals, slices, `vec!`, tuples, `Some`, `None`, `[x; n]`, `.repeat(n)`,
/// and `.to_string()` and `+` on strings.
fn evaluate(expression: &Expr) -> Option<Value> {
    let count = |expression| match evaluate(expression)? {
        Value::Int(count) => usize::try_from(count).ok(),
        _ => None,
    };
    Some(match expression {
        Expr::Lit(literal) => match &literal.lit {
            Lit::Str(text) => Value::Text(text.value()),
            Lit::Char(letter) => Value::Text(letter.value().into()),
            Lit::Int(number) => Value::Int(number.base10_parse().ok()?),
            Lit::Bool(flag) => Value::Bool(flag.value),
            _ => return None,
        },
        Expr::Reference(reference) => evaluate(&reference.expr)?,
        Expr::Paren(parenthesised) => evaluate(&parenthesised.expr)?,
        Expr::Path(name) if name.path.is_ident("None") => Value::Null,
        Expr::Call(call) if matches!(&*call.func, Expr::Path(name) if name.path.is_ident("Some")) => {
            evaluate(call.args.first()?)?
        }
        Expr::Array(array) => Value::List(evaluate_all(&array.elems)?),
        Expr::Macro(call) if call.mac.path.is_ident("vec") => {
            evaluate(&syn::parse_str(&format!("[{}]", call.mac.tokens)).ok()?)?
        }
        Expr::Tuple(tuple) => Value::List(evaluate_all(&tuple.elems)?),
        Expr::Repeat(array) => Value::List(vec![evaluate(&array.expr)?; count(&array.len)?]),
        Expr::Unary(unary) => match (unary.op, evaluate(&unary.expr)?) {
            (UnOp::Neg(_), Value::Int(number)) => Value::Int(-number),
            _ => return None,
        },
        Expr::Binary(sum) => match (evaluate(&sum.left)?, sum.op, evaluate(&sum.right)?) {
            (Value::Text(left), BinOp::Add(_), Value::Text(right)) => Value::Text(left + &right),
            _ => return None,
        },
        Expr::MethodCall(call) if call.method == "to_string" => evaluate(&call.receiver)?,
        Expr::MethodCall(call) if call.method == "repeat" => {
            match (evaluate(&call.receiver)?, count(call.args.first()?)?) {
                (Value::Text(text), times) => Value::Text(text.repeat(times)),
                (Value::List(items), times) => Value::List(vec![items; times].concat()),
                _ => return None,
            }
        }
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case::strings(r#"&("ab".repeat(2) + "\t")"#, Some(r#""abab\t""#))]
    #[case::tree("&[Some(-1_000), None]", Some("[-1000,null]"))]
    #[case::lists(
        "&[&[('a', true)], vec![7; 2], &[1, 2].repeat(2)]",
        Some(r#"[[["a",true]],[7,7],[1,2,1,2]]"#)
    )]
    #[case::arithmetic("1 + 1", None)]
    #[case::another_function("f(1)", None)]
    fn spellings(#[case] code: &str, #[case] expected: Option<&str>) {
        let value = evaluate(&syn::parse_str(code).unwrap());
        assert_eq!(value.map(|value| value.to_string()).as_deref(), expected);
    }
}
