//! A problem with its types erased: what the command line and the judge work with.

use std::sync::OnceLock;
use std::time::Duration;

use itertools::Itertools;
use syn::spanned::Spanned;

use super::case::{self, Case};
use super::draw::Draw;
use super::identity::{Difficulty, Id, Technique};
use super::limits::Limits;
use super::planting::Planting;
use super::shapes::Named;
use super::smallest;
use super::value::{Type, Value};

/// The first numbers that do not fit in `i8`, `u8`, `i16` and `u16`, and those just past them.
pub const NARROW_LIMITS: [usize; 8] = [128, 129, 256, 257, 32_768, 32_769, 65_536, 65_537];

/// A function of a valid input.
pub(super) type Hook<T> = Box<dyn Fn(&[Value]) -> T + Send + Sync>;

/// LeetCode's signature for a problem.
pub struct Signature {
    /// The method's name.
    pub method: &'static str,
    /// The type of each parameter.
    pub param_types: Vec<Type>,
    /// The type of the answer.
    pub answer_type: Type,
}

/// One solution of a problem.
pub struct Approach {
    /// The name of its file, without `.rs`.
    pub name: &'static str,
    /// The text of its file.
    pub(super) source: &'static str,
    pub(super) run: Hook<(Value, Duration)>,
    pub(super) memory: Option<Hook<u64>>,
}

impl Approach {
    /// The answer to a valid input.
    pub fn solve(&self, arguments: &[Value]) -> Value {
        (self.run)(arguments).0
    }

    /// The time spent inside the method on a valid input.
    pub fn time(&self, arguments: &[Value]) -> Duration {
        (self.run)(arguments).1
    }

    /// The bytes this approach needs for an input, if it is a hungry one.
    pub fn memory(&self, arguments: &[Value]) -> Option<u64> {
        self.memory.as_ref().map(|bytes| bytes(arguments))
    }
}

/// Given the input and a right answer, is another answer right too?
pub(super) type Comparison = Box<dyn Fn(&[Value], &Value, &Value) -> bool + Send + Sync>;
pub(super) type Random = Box<dyn Fn(&mut Draw) -> Vec<Value> + Send + Sync>;
pub(super) type Shapes = Box<dyn Fn(usize) -> Vec<Named<Vec<Value>>> + Send + Sync>;

/// The functions that a `spec.rs` supplies. [`Spec`](super::Spec) documents each.
#[derive(Default)]
pub(super) struct Hooks {
    pub brute_force: Option<Hook<Value>>,
    pub brute_force_is_quick: Option<Hook<bool>>,
    pub comparison: Option<Comparison>,
    pub random: Option<Random>,
    pub worst_cases: Option<Shapes>,
    pub boundaries: Option<Shapes>,
    pub repair: Option<Hook<Vec<Value>>>,
    /// Each moves to its approach when that is added.
    pub memory: Vec<(&'static str, Hook<u64>)>,
    pub wide_answer: Option<Hook<i64>>,
}

/// Everything known about one problem.
pub struct Problem {
    /// Its number or name.
    pub id: Id,
    /// Its English title.
    pub title: &'static str,
    /// Its Chinese title.
    pub title_zh: &'static str,
    /// LeetCode's rating, if LeetCode has the problem.
    pub difficulty: Option<Difficulty>,
    /// What it teaches, the main technique first.
    pub techniques: Vec<Technique>,
    /// Its method.
    pub signature: Signature,
    /// What makes an input valid.
    pub limits: Limits,
    /// Its solutions, the default first.
    pub approaches: Vec<Approach>,
    /// Where a hash collision does harm.
    pub plantings: Vec<Planting>,
    /// The name of its folder under `problems/`.
    pub folder: &'static str,
    /// The text of that folder's README.
    pub readme: &'static str,
    /// An earlier name in LeetCode's addresses.
    pub former_slug: Option<&'static str>,
    pub(super) taught: &'static str,
    pub(super) tests: &'static str,
    pub(super) cases: OnceLock<Vec<Case>>,
    pub(super) entry_point: Option<&'static str>,
    pub(super) is_answer: fn(&Value) -> bool,
    pub(super) hooks: Hooks,
}

impl Problem {
    /// Its name in LeetCode's addresses.
    pub fn slug(&self) -> String {
        match self.id {
            Id::Number(_) => self.title.to_lowercase().replace(' ', "-"),
            Id::Name(name) => name.to_string(),
        }
    }

    /// Its page on LeetCode, if it has one.
    pub fn url(&self) -> Option<String> {
        matches!(self.id, Id::Number(_))
            .then(|| format!("https://leetcode.com/problems/{}/", self.slug()))
    }

    /// Its number and title: `1392. Longest Happy Prefix`.
    pub fn heading(&self) -> String {
        match self.id {
            Id::Number(number) => format!("{number}. {}", self.title),
            Id::Name(_) => self.title.to_string(),
        }
    }

    /// The line that declares its method.
    pub fn declaration(&self) -> String {
        let Signature {
            method,
            param_types,
            answer_type,
        } = &self.signature;
        let params = self.limits.params.iter().zip(param_types);
        let params = params.map(|(param, rust_type)| format!("{}: {rust_type}", param.name));
        format!("pub fn {method}({}) -> {answer_type}", params.format(", "))
    }

    /// Whether its method takes a tree.
    pub fn takes_trees(&self) -> bool {
        self.signature.param_types.contains(&Type::Tree)
    }

    /// The exact approach with the best worst case.
    pub fn default_approach(&self) -> &Approach {
        &self.approaches[0]
    }

    /// The approach to learn.
    pub fn taught_approach(&self) -> &Approach {
        self.approach(Some(self.taught))
            .expect("`taught` names an approach")
    }

    /// One of its approaches as a LeetCode attempt.
    pub fn source_of(&self, approach: &Approach) -> String {
        let mut source = approach.source.to_string();
        if let Some(entry_point) = self.entry_point {
            let file = syn::parse_file(&source).expect("an approach compiles");
            let shared = file
                .items
                .iter()
                .find(|item| matches!(item, syn::Item::Impl(_)));
            let shared = shared.expect("an approach has an `impl Solution`");
            source.replace_range(shared.span().byte_range(), entry_point);
        }
        source
    }

    /// The examples and tricky cases of its `tests.rs`. A few may lie outside its
    /// limits: those of a larger twin, or those that only `solve` takes.
    pub fn cases(&self) -> &[Case] {
        self.cases
            .get_or_init(|| case::read_all(self.tests, &self.limits.params))
    }

    /// The approach called `name`, or the default one.
    pub fn approach(&self, name: Option<&str>) -> anyhow::Result<&Approach> {
        let Some(name) = name else {
            return Ok(self.default_approach());
        };
        let wanted = name.to_lowercase().replace('-', "_");
        self.approaches
            .iter()
            .find(|approach| approach.name == wanted)
            .ok_or_else(|| {
                let known = self
                    .approaches
                    .iter()
                    .map(|approach| approach.name)
                    .join(", ");
                anyhow::anyhow!(
                    "problem {} has no approach `{name}`; it has {known}",
                    self.id
                )
            })
    }

    /// The examples of its task.
    pub fn examples(&self) -> impl Iterator<Item = &Case> {
        self.cases()
            .iter()
            .filter(|case| case.name.starts_with("example"))
    }

    /// Whether `value` has the type of its answers.
    pub fn is_answer(&self, value: &Value) -> bool {
        (self.is_answer)(value)
    }

    /// Whether `answer` is right for `arguments`, given that `expected` is.
    pub fn accepts(&self, arguments: &[Value], expected: &Value, answer: &Value) -> bool {
        let comparison = self.hooks.comparison.as_ref();
        answer == expected
            || comparison.is_some_and(|is_right| is_right(arguments, expected, answer))
    }

    /// Whether answers other than the expected one can be right.
    pub fn has_several_answers(&self) -> bool {
        self.hooks.comparison.is_some()
    }

    /// The answer by definition, or `None` if that would take too long.
    pub fn brute_force(&self, arguments: &[Value]) -> Option<Value> {
        let brute_force = self
            .hooks
            .brute_force
            .as_ref()
            .expect("a spec has a brute force");
        let is_quick = self.hooks.brute_force_is_quick.as_ref();
        is_quick
            .is_none_or(|is_quick| is_quick(arguments))
            .then(|| brute_force(arguments))
    }

    /// Whether the answer to an oversize input is too large for the method's return type.
    pub fn overflows(&self, arguments: &[Value]) -> bool {
        let wide_answer = self.hooks.wide_answer.as_ref();
        wide_answer.is_some_and(|answer| !self.is_answer(&Value::Int(answer(arguments))))
    }

    /// A valid random input whose longest part is about `size` long.
    pub fn random(&self, seed: u64, size: usize) -> Vec<Value> {
        let random = self
            .hooks
            .random
            .as_ref()
            .expect("a spec draws random inputs");
        random(&mut Draw::new(seed, size))
    }

    /// The inputs that hurt slow methods most, for a greatest length limit of `size`.
    pub fn worst_cases(&self, size: usize) -> Vec<Named<Vec<Value>>> {
        let worst_cases = self
            .hooks
            .worst_cases
            .as_ref()
            .expect("a spec has worst cases");
        worst_cases(size)
    }

    /// The valid inputs on which one of the [`NARROW_LIMITS`] decides the answer.
    pub fn boundaries(&self) -> Vec<Named<Vec<Value>>> {
        let Some(boundaries) = &self.hooks.boundaries else {
            return Vec::new();
        };
        let reachable = NARROW_LIMITS
            .into_iter()
            .filter(|&number| number <= self.limits.largest_size());
        let inputs = reachable.flat_map(boundaries);
        inputs
            .filter(|(_, input)| self.limits.check(input).is_ok())
            .collect()
    }

    /// Every valid input up to some size, smallest first, about `budget` in all.
    pub fn smallest_inputs(&self, budget: usize) -> Vec<Vec<Value>> {
        smallest::inputs(self, budget)
    }

    /// Makes well-typed `arguments` a valid input by recomputing those that
    /// depend on the others, or gives up.
    pub fn repaired(&self, arguments: Vec<Value>) -> Option<Vec<Value>> {
        if self.limits.check(&arguments).is_ok() {
            return Some(arguments);
        }
        let repair = self
            .hooks
            .repair
            .as_ref()
            .filter(|_| self.limits.fits_domains(&arguments))?;
        Some(repair(&arguments)).filter(|repaired| self.limits.check(repaired).is_ok())
    }
}
