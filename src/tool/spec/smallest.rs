//! Enumerates a problem's smallest inputs from its domains.
//!
//! The weight of a value is how far it is from the smallest of its domain:
//! extra letters, extra items, or steps away from the simplest integer.

use itertools::Itertools;

use super::domain::Domain;
use super::problem::Problem;
use super::tree::Shape;
use super::value::Value;

/// The enumeration ends here even if the budget is not spent.
const MAX_WEIGHT: usize = 14;
/// How many candidates may be tried for each valid input asked for.
const TRIES_PER_INPUT: usize = 20;

type Values<'a, T = Value> = Box<dyn Iterator<Item = T> + 'a>;

/// The lightest valid inputs over two symbols, which reach further, and over
/// three, half the budget each.
pub(super) fn inputs(problem: &Problem, budget: usize) -> Vec<Vec<Value>> {
    let domains = problem
        .limits
        .params
        .iter()
        .map(|param| &param.domain)
        .collect_vec();
    let over = |symbols| {
        let domains = domains.clone();
        (0..=MAX_WEIGHT)
            .flat_map(move |weight| {
                tuples(domains.clone(), weight, symbols).map(move |input| (weight, input))
            })
            .take(budget / 2 * TRIES_PER_INPUT)
            .filter_map(|(weight, input)| Some((weight, problem.repaired(input)?)))
            .take(budget / 2)
    };
    let by_weight = over(2).merge_by(over(3), |two, three| two.0 <= three.0);
    by_weight.map(|(_, input)| input).unique().collect()
}

/// One value from each domain, with weights that add up to `weight`.
fn tuples(mut domains: Vec<&Domain>, weight: usize, symbols: usize) -> Values<'_, Vec<Value>> {
    let Some(last) = domains.pop() else {
        return Box::new((weight == 0).then(Vec::new).into_iter());
    };
    let least = if domains.is_empty() { weight } else { 0 };
    Box::new((least..=weight).flat_map(move |share| {
        let domains = domains.clone();
        values(last, share, symbols).flat_map(move |value| {
            tuples(domains.clone(), weight - share, symbols)
                .update(move |tuple| tuple.push(value.clone()))
        })
    }))
}

/// Every value of exactly `weight` that uses the first few symbols.
fn values(domain: &Domain, weight: usize, symbols: usize) -> Values<'_> {
    match domain {
        Domain::Int(int) => Box::new(int.simplest().nth(weight).map(Value::Int).into_iter()),
        Domain::Letter(_) if weight > 0 => Box::new(std::iter::empty()),
        Domain::Letter(alphabet) => {
            let letters = alphabet.varied().into_iter().take(symbols);
            Box::new(letters.map(|letter| Value::Text(char::from(letter).into())))
        }
        Domain::Text(text) => {
            let letters = text
                .alphabet
                .varied()
                .into_iter()
                .take(symbols)
                .map(char::from)
                .collect();
            Box::new(
                words(letters, text.len.min + weight)
                    .map(|word| Value::Text(String::from_iter(word))),
            )
        }
        Domain::List(list) => match &list.item {
            Domain::Int(int) => {
                let numbers = int.simplest().take(symbols).map(Value::Int).collect();
                Box::new(words(numbers, list.len.min + weight).map(Value::List))
            }
            item => Box::new((0..=weight.min(list.len.max - list.len.min)).flat_map(
                move |extra| {
                    tuples(vec![item; list.len.min + extra], weight - extra, symbols)
                        .map(Value::List)
                },
            )),
        },
        Domain::Trees(trees) => {
            let nodes = trees.values.simplest().take(symbols - 1).map(Value::Int);
            let lists = words(
                nodes.chain([Value::Null]).collect(),
                trees.nodes.min + weight,
            );
            let is_tree = |items: &Vec<Value>| {
                items.last() != Some(&Value::Null) && Shape::from_level_order(items).is_some()
            };
            Box::new(lists.filter(is_tree).map(Value::List))
        }
    }
}

fn words<T: Clone>(symbols: Vec<T>, len: usize) -> impl Iterator<Item = Vec<T>> {
    itertools::repeat_n(symbols, len).multi_cartesian_product()
}
