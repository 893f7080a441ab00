//! Edits that take nodes out of a tree and leave the rest of its shape alone.

use std::rc::Rc;

use itertools::iproduct;

use super::Edit;
use crate::spec::tree::{Shape, level_order};
use crate::spec::{Domain, Problem, Value};

/// Replaces each node by nothing, by its left subtree and by its right one.
pub fn edits<'a>(problem: &'a Problem, arguments: &'a [Value]) -> impl Iterator<Item = Edit<'a>> {
    let shapes = problem
        .limits
        .params
        .iter()
        .zip(arguments)
        .enumerate()
        .filter_map(|(position, pair)| match (&pair.0.domain, pair.1) {
            (Domain::Trees(_), Value::List(items)) => {
                Some((position, Rc::new(Shape::from_level_order(items)?)))
            }
            _ => None,
        });
    shapes.flat_map(move |(position, shape)| {
        iproduct!(0..shape.0.len(), [None, Some(0), Some(1)]).map(move |(node, side)| -> Edit<'a> {
            let shape = Rc::clone(&shape);
            Box::new(move || {
                let mut arguments = arguments.to_vec();
                arguments[position] = without(&shape, node, side);
                arguments
            })
        })
    })
}

/// The tree with `node` replaced by its child on `side`, or by nothing.
fn without(shape: &Shape, node: usize, side: Option<usize>) -> Value {
    let heir = side.and_then(|side| shape.0[node].children[side]);
    if node == 0 {
        return heir.map_or(Value::List(Vec::new()), |root| level_order(shape, root));
    }
    let mut shape = shape.clone();
    for link in shape.0.iter_mut().flat_map(|parent| &mut parent.children) {
        if *link == Some(node) {
            *link = heir;
        }
    }
    level_order(&shape, 0)
}
