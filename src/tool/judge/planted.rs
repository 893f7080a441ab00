//! Inputs with a colliding pair planted in them, and how to name that pair afterwards.

use itertools::Itertools;

use super::case::TestCase;
use crate::collision::Collision;
use crate::spec::{Pair, Problem, Room, Value};

/// Two sequences that an attempt took for equal.
pub struct Planted {
    /// The pair as it was found, with the hashes under which it collides.
    pub collision: Collision,
    /// The two sequences.
    pub pair: [Value; 2],
    /// How they relate to the input.
    pub form: Form,
}

/// How a pair shows in the input it was planted in.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// As it is.
    Literal,
    /// The second sequence is the first reversed.
    Mirrored,
    /// Recoded, for instance as the steps between neighbours.
    Encoded,
}

fn inputs(problem: &Problem, room: Room, pair: &Pair) -> Vec<Vec<Value>> {
    let plantings = problem
        .plantings
        .iter()
        .filter(|planting| planting.room == room);
    plantings
        .flat_map(|planting| (planting.plant)(pair))
        .collect()
}

/// The valid inputs that the problem makes of `pair`.
pub fn cases(problem: &Problem, room: Room, pair: &Pair) -> Vec<TestCase> {
    let valid = inputs(problem, room, pair)
        .into_iter()
        .filter(|input| problem.limits.check(input).is_ok());
    valid.map(|input| TestCase::new(problem, &input)).collect()
}

impl Planted {
    /// Names the pair as it is spelled in `arguments`, one of its [`cases`].
    pub fn new(problem: &Problem, room: Room, collision: Collision, arguments: &[Value]) -> Self {
        let pair = &collision.pair();
        if room.mirrored {
            let a = pair
                .a
                .iter()
                .chain(pair.b.iter().rev())
                .copied()
                .collect_vec();
            let b = a.iter().rev().copied().collect();
            let pair = <[String; 2]>::from(Pair { a, b }.letters()).map(Value::Text);
            return Self {
                collision,
                pair,
                form: Form::Mirrored,
            };
        }
        // The same input made from `a` and `a` differs just where `b` was put.
        let twice_a = Pair {
            a: pair.a.clone(),
            b: pair.a.clone(),
        };
        let mut versions = inputs(problem, room, &twice_a)
            .into_iter()
            .zip(inputs(problem, room, pair));
        let with_a = versions
            .find(|(_, with_b)| with_b == arguments)
            .map(|(with_a, _)| with_a);
        match with_a.and_then(|with_a| spelling(&with_a, arguments, pair)) {
            Some(pair) => Self {
                collision,
                pair,
                form: Form::Literal,
            },
            None => {
                let list = |symbols: &[i32]| {
                    Value::List(
                        symbols
                            .iter()
                            .map(|&symbol| Value::Int(symbol.into()))
                            .collect(),
                    )
                };
                Self {
                    collision,
                    pair: [list(&pair.a), list(&pair.b)],
                    form: Form::Encoded,
                }
            }
        }
    }
}

/// The first stretch in which two inputs differ, if they differ there just as the pair does.
fn spelling(with_a: &[Value], with_b: &[Value], pair: &Pair) -> Option<[Value; 2]> {
    let (a, b) = with_a.iter().zip(with_b).find(|(a, b)| a != b)?;
    let (Some(codes_a), Some(codes_b)) = (codes(a), codes(b)) else {
        let (Value::List(a), Value::List(b)) = (a, b) else {
            return None;
        };
        return spelling(a, b, pair);
    };
    let wanted = pair
        .a
        .iter()
        .zip(&pair.b)
        .map(|(a, b)| i64::from(a - b))
        .collect_vec();
    let found = codes_a
        .iter()
        .zip(&codes_b)
        .map(|(a, b)| a - b)
        .collect_vec();
    let first_difference =
        |differences: &[i64]| differences.iter().position(|&difference| difference != 0);
    let start = first_difference(&found)?.checked_sub(first_difference(&wanted)?)?;
    let range = start..start + wanted.len();
    (found.get(range.clone())? == wanted).then(|| {
        [a, b].map(|sequence| match sequence {
            Value::Text(text) => Value::Text(text[range.clone()].into()),
            Value::List(items) => Value::List(items[range.clone()].to_vec()),
            other => other.clone(),
        })
    })
}

/// The letters of a string or the integers of a list, as numbers.
fn codes(value: &Value) -> Option<Vec<i64>> {
    match value {
        Value::Text(text) => Some(text.bytes().map(i64::from).collect()),
        Value::List(items) => items
            .iter()
            .map(|item| {
                if let Value::Int(code) = item {
                    Some(*code)
                } else {
                    None
                }
            })
            .collect(),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case::letters(r#"[7, "xxacbyy"]"#, r#"[7, "xxaadyy"]"#, Some(r#"["acb","aad"]"#))]
    #[case::shifted_in_a_nested_list(
        "[[[9], [5, 17, 6]]]",
        "[[[9], [5, 15, 8]]]",
        Some("[[5,17,6],[5,15,8]]")
    )]
    #[case::recoded(r#"["AGC"]"#, r#"["AAT"]"#, None)]
    fn a_pair_is_named_as_the_input_spells_it(
        #[case] with_a: &str,
        #[case] with_b: &str,
        #[case] expected: Option<&str>,
    ) {
        let pair = Pair {
            a: vec![0, 2, 1],
            b: vec![0, 0, 3],
        };
        let [with_a, with_b] =
            [with_a, with_b].map(|json| serde_json::from_str::<Vec<Value>>(json).unwrap());
        let found =
            spelling(&with_a, &with_b, &pair).map(|pair| serde_json::to_string(&pair).unwrap());
        assert_eq!(found.as_deref(), expected);
    }
}
