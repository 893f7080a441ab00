//! Named cases, read from the way a folder's `mod.rs` writes them.
//!
//! They are kept as text and read at run time. Compiled as expressions, the
//! hundreds of them would take longer to build than all the solutions.

use syn::{BinOp, Expr, Lit, UnOp};

use super::value::Value;

/// A named input with a known answer.
#[derive(Clone, Debug)]
pub struct Case {
    /// What it catches. The names of the task's examples start with `example`.
    pub name: &'static str,
    /// The input.
    pub arguments: Vec<Value>,
    /// A right answer.
    pub expected: Value,
}

impl Case {
    /// Reads a case whose `arguments` are separated by commas.
    pub(super) fn read(name: &'static str, arguments: &str, expected: &str) -> Self {
        match (read(&format!("[{arguments}]")), read(expected)) {
            (Some(Value::List(arguments)), Some(expected)) => Self {
                name,
                arguments,
                expected,
            },
            _ => panic!(
                "the case `{name}` may hold only literals, lists, `null`, `.repeat(n)` and `+`"
            ),
        }
    }
}

fn read(text: &str) -> Option<Value> {
    evaluate(&syn::parse_str(text).ok()?)
}

fn evaluate(expression: &Expr) -> Option<Value> {
    let text = |expression| {
        if let Value::Text(text) = evaluate(expression)? {
            Some(text)
        } else {
            None
        }
    };
    let int = |expression| {
        if let Value::Int(number) = evaluate(expression)? {
            Some(number)
        } else {
            None
        }
    };
    Some(match expression {
        Expr::Lit(literal) => match &literal.lit {
            Lit::Str(text) => Value::Text(text.value()),
            Lit::Int(number) => Value::Int(number.base10_parse().ok()?),
            Lit::Bool(flag) => Value::Bool(flag.value),
            _ => return None,
        },
        Expr::Path(name) if name.path.is_ident("null") => Value::Null,
        Expr::Array(list) => Value::List(list.elems.iter().map(evaluate).collect::<Option<_>>()?),
        Expr::Unary(minus) if matches!(minus.op, UnOp::Neg(_)) => Value::Int(-int(&minus.expr)?),
        Expr::Binary(sum) if matches!(sum.op, BinOp::Add(_)) => {
            Value::Text(text(&sum.left)? + &text(&sum.right)?)
        }
        Expr::MethodCall(call) if call.method == "repeat" => {
            Value::Text(text(&call.receiver)?.repeat(int(call.args.first()?)?.try_into().ok()?))
        }
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_is_read() {
        let value = read(r#"["ab".repeat(2) + "\t", -1_000, [null, true], []]"#).unwrap();
        assert_eq!(value.to_string(), r#"["abab\t",-1000,[null,true],[]]"#);
        assert_eq!(read("1 + 1"), None);
    }
}
