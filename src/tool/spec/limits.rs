//! Decides whether arguments are a valid input, and says which rule they break.

use super::alphabet::Alphabet;
use super::domain::{Domain, Int, Lengths};
use super::problem::Hook;
use super::tree::Shape;
use super::value::{Value, with_commas};

/// `solve` answers inputs up to this many times a size limit.
pub const OVERSIZE_FACTOR: usize = 10;

/// One parameter of a problem's method.
pub struct Param {
    /// Its name in the Rust signature.
    pub name: &'static str,
    /// What LeetCode allows.
    pub domain: Domain,
    /// What `solve` allows, where that is more.
    pub wider: Option<Domain>,
}

/// A promise that the domains alone do not express.
pub(super) struct Guarantee {
    /// The promise in words, with parameter names in backticks.
    pub rule: &'static str,
    pub holds: Hook<bool>,
}

/// All that a problem promises about its input.
#[derive(Default)]
pub struct Limits {
    /// The parameters, in order.
    pub params: Vec<Param>,
    pub(super) guarantees: Vec<Guarantee>,
}

/// How an input that `solve` takes stands to the size limits.
#[derive(Debug, PartialEq, Eq)]
pub enum Fit {
    /// No size limit is passed.
    Within,
    /// A size limit is passed, by at most [`OVERSIZE_FACTOR`]. The text says which.
    Oversize(String),
}

/// A broken rule.
#[derive(Debug)]
pub struct Violation {
    /// The position of the parameter at fault.
    pub param: usize,
    /// The parameter's name and the rule it breaks.
    pub message: String,
}

impl std::fmt::Display for Violation {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(&self.message)
    }
}

impl Limits {
    /// Checks that LeetCode could pose this input.
    pub fn check(&self, arguments: &[Value]) -> Result<(), Violation> {
        self.inspect(arguments, false).map(drop)
    }

    /// Checks that `solve` takes this input.
    pub fn check_leniently(&self, arguments: &[Value]) -> Result<Fit, Violation> {
        self.inspect(arguments, true)
    }

    /// The greatest length that any part of the input may have.
    pub fn largest_size(&self) -> usize {
        let sizes = self.params.iter().map(|param| param.domain.largest_size());
        sizes.max().unwrap_or(0)
    }

    /// The limits in words, one per parameter and one per guarantee.
    pub fn describe(&self) -> Vec<String> {
        let domains = self
            .params
            .iter()
            .map(|param| format!("`{}`: {}", param.name, param.domain));
        let guarantees = self
            .guarantees
            .iter()
            .map(|guarantee| guarantee.rule.to_string());
        domains.chain(guarantees).collect()
    }

    /// Whether each argument is valid by itself, whatever the guarantees say.
    pub(super) fn fits_domains(&self, arguments: &[Value]) -> bool {
        self.inspect_domains(arguments, false).is_ok()
    }

    fn inspect(&self, arguments: &[Value], lenient: bool) -> Result<Fit, Violation> {
        let fit = self.inspect_domains(arguments, lenient)?;
        match self
            .guarantees
            .iter()
            .find(|guarantee| !(guarantee.holds)(arguments))
        {
            None => Ok(fit),
            Some(Guarantee { rule, .. }) => Err(Violation {
                param: self.first_named_in(rule),
                message: format!("this rule is broken: {rule}"),
            }),
        }
    }

    fn inspect_domains(&self, arguments: &[Value], lenient: bool) -> Result<Fit, Violation> {
        assert_eq!(
            arguments.len(),
            self.params.len(),
            "one argument per parameter"
        );
        let mut fit = Fit::Within;
        for (position, (param, value)) in self.params.iter().zip(arguments).enumerate() {
            let domain = param
                .wider
                .as_ref()
                .filter(|_| lenient)
                .unwrap_or(&param.domain);
            let mut inspector = Inspector {
                name: param.name,
                indices: Vec::new(),
                lenient,
                fit: &mut fit,
            };
            let inspected = inspector.value(domain, value);
            inspected.map_err(|message| Violation {
                param: position,
                message,
            })?;
        }
        Ok(fit)
    }

    fn first_named_in(&self, rule: &str) -> usize {
        let mut quoted = rule.split('`').skip(1).step_by(2);
        let position =
            quoted.find_map(|name| self.params.iter().position(|param| param.name == name));
        position.unwrap_or(0)
    }
}

/// Walks one argument, keeping track of where it is: `words[3]`.
struct Inspector<'a> {
    name: &'a str,
    indices: Vec<usize>,
    lenient: bool,
    fit: &'a mut Fit,
}

type Inspected = Result<(), String>;

impl Inspector<'_> {
    fn value(&mut self, domain: &Domain, value: &Value) -> Inspected {
        match (domain, value) {
            (Domain::Int(int), Value::Int(number)) => self.int(*int, *number),
            (Domain::Letter(alphabet), Value::Text(text)) => {
                self.letters(*alphabet, text)?;
                self.length("length", Lengths { min: 1, max: 1 }, text.len())
            }
            (Domain::Text(domain), Value::Text(text)) => {
                self.letters(domain.alphabet, text)?;
                self.length("length", domain.len, text.len())
            }
            (Domain::List(list), Value::List(items)) => {
                self.length("length", list.len, items.len())?;
                self.items(&list.item, items.iter().enumerate())?;
                list.total.map_or(Ok(()), |max| {
                    let total = items.iter().filter_map(Value::length).sum();
                    self.length("total length", Lengths { min: 0, max }, total)
                })
            }
            (Domain::Trees(trees), Value::List(items)) => {
                let nodes = || {
                    items
                        .iter()
                        .enumerate()
                        .filter(|(_, item)| **item != Value::Null)
                };
                self.length("node count", trees.nodes, nodes().count())?;
                self.items(&Domain::Int(trees.values), nodes())?;
                let shape = Shape::from_level_order(items).map(drop);
                shape.ok_or_else(|| self.about("is not a level-order tree: a node has no parent"))
            }
            _ => {
                let wanted = match domain {
                    Domain::Int(_) => "an integer",
                    Domain::Letter(_) => "a string of one character",
                    Domain::Text(_) => "a string",
                    Domain::List(_) => "a list",
                    Domain::Trees(_) => "a level-order list",
                };
                Err(self.about(&format!("must be {wanted}, not {}", value.kind())))
            }
        }
    }

    fn items<'v>(
        &mut self,
        domain: &Domain,
        items: impl Iterator<Item = (usize, &'v Value)>,
    ) -> Inspected {
        for (index, item) in items {
            self.indices.push(index);
            self.value(domain, item)?;
            self.indices.pop();
        }
        Ok(())
    }

    fn int(&mut self, int: Int, number: i64) -> Inspected {
        if int.is_size && number > int.max {
            let lengths = Lengths {
                min: int.min as usize,
                max: int.max as usize,
            };
            return self.length("value", lengths, number as usize);
        }
        if (int.min..=int.max).contains(&number) {
            return Ok(());
        }
        Err(self.about(&format!("is {number}, but must be {int}")))
    }

    fn letters(&self, alphabet: Alphabet, text: &str) -> Inspected {
        match text
            .char_indices()
            .find(|&(_, letter)| !alphabet.contains(letter))
        {
            None => Ok(()),
            Some((index, letter)) => Err(self.about(&format!(
                "has {letter:?} at index {index}, but may only hold {alphabet}"
            ))),
        }
    }

    fn length(&mut self, measure: &str, allowed: Lengths, length: usize) -> Inspected {
        if (allowed.min..=allowed.max).contains(&length) {
            return Ok(());
        }
        let found = self.about(&format!("has {measure} {}", with_commas(length)));
        // A fixed length, such as that of a pair, is a shape rather than a size.
        if !self.lenient || length < allowed.min || allowed.min == allowed.max {
            return Err(format!("{found}, but it must be {allowed}"));
        }
        let limit = with_commas(allowed.max);
        if length > allowed.max * OVERSIZE_FACTOR {
            return Err(format!(
                "{found}, more than {OVERSIZE_FACTOR} times the limit of {limit}"
            ));
        }
        if *self.fit == Fit::Within {
            *self.fit = Fit::Oversize(format!("{found}, over the problem's limit of {limit}"));
        }
        Ok(())
    }

    fn about(&self, complaint: &str) -> String {
        let indices: String = self
            .indices
            .iter()
            .map(|index| format!("[{index}]"))
            .collect();
        format!("`{}{indices}` {complaint}", self.name)
    }
}
