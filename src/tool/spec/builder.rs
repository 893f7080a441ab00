//! The typed description that a problem's `spec.rs` writes.

use std::hint::black_box;
use std::marker::PhantomData;
use std::sync::OnceLock;
use std::time::{Duration, Instant};

use itertools::Itertools;

use super::domain::Domain;
use super::draw::Draw;
use super::identity::{Difficulty, Id, Technique};
use super::limits::{Guarantee, Limits, Param};
use super::method::{Arguments, Method};
use super::planting::{Pair, Planting, Room};
use super::problem::{Approach, Hook, Hooks, Problem, Shapes, Signature};
use super::shapes::Named;
use super::value::{Data, Value};

/// A folder of `problems/`, as the build script finds it.
pub struct Folder {
    pub name: &'static str,
    /// The name of the method that its solutions define.
    pub method: &'static str,
    /// The name of the approach to learn.
    pub taught: &'static str,
    /// The text of its `README.md`.
    pub readme: &'static str,
    /// The text of its `tests.rs`, which has the named cases.
    pub tests: &'static str,
}

/// Describes a problem whose method takes `A` (one value or a tuple) and returns `R`.
///
/// Every spec gives its parameters, a brute force, random inputs and worst
/// cases. The other methods are for the problems that need them.
pub struct Spec<A, R> {
    problem: Box<Problem>,
    types: PhantomData<fn(A) -> R>,
}

fn typed<A: Arguments>(values: &[Value]) -> A {
    A::from_values(values).expect("the arguments were checked against the domains")
}

fn hook<A: Arguments, T>(function: impl Fn(&A) -> T + Send + Sync + 'static) -> Hook<T> {
    Box::new(move |values| function(&typed(values)))
}

fn untyped<A: Arguments>(cases: impl Fn(usize) -> Vec<Named<A>> + Send + Sync + 'static) -> Shapes {
    Box::new(move |size| {
        let mut untyped = Vec::new();
        for (name, input) in cases(size) {
            untyped.push((name, input.to_values()));
        }
        untyped
    })
}

impl<A: Arguments, R: Data> Spec<A, R> {
    /// A problem on LeetCode.
    pub fn new(
        number: u32,
        title: &'static str,
        title_zh: &'static str,
        difficulty: Difficulty,
    ) -> Self {
        let mut spec = Self::unnumbered("", title, title_zh);
        (spec.problem.id, spec.problem.difficulty) = (Id::Number(number), Some(difficulty));
        spec
    }

    /// A problem that LeetCode does not have.
    pub fn unnumbered(slug: &'static str, title: &'static str, title_zh: &'static str) -> Self {
        let signature = Signature {
            method: "",
            param_types: A::kinds(),
            answer_type: R::kind(),
        };
        let is_answer = |value: &Value| R::from_value(value).is_some();
        Self {
            problem: Problem::blank(Id::Name(slug), title, title_zh, signature, is_answer),
            types: PhantomData,
        }
    }

    /// The name that the problem had in LeetCode's addresses before it was renamed.
    pub fn formerly(mut self, slug: &'static str) -> Self {
        self.problem.former_slug = Some(slug);
        self
    }

    /// What the problem teaches, the main technique first.
    pub fn techniques(mut self, techniques: &[Technique]) -> Self {
        self.problem.techniques = techniques.to_vec();
        self
    }

    /// The next parameter.
    pub fn param(mut self, name: &'static str, domain: impl Into<Domain>) -> Self {
        self.problem.limits.params.push(Param {
            name,
            domain: domain.into(),
            wider: None,
        });
        self
    }

    /// Lets `solve`, but not the judge, use a wider domain for the last parameter.
    pub fn solve_also_takes(mut self, domain: impl Into<Domain>) -> Self {
        let param = self
            .problem
            .limits
            .params
            .last_mut()
            .expect("a parameter comes first");
        param.wider = Some(domain.into());
        self
    }

    /// A promise about the input, worded with parameter names in backticks.
    /// `holds` may rely on the domains and on earlier guarantees.
    pub fn guarantee(mut self, rule: &'static str, holds: fn(&A) -> bool) -> Self {
        self.problem.limits.guarantees.push(Guarantee {
            rule,
            holds: hook(holds),
        });
        self
    }

    /// Recomputes arguments that follow from the others, such as a stated
    /// length, so that a shrunk or enumerated input can meet the guarantees.
    pub fn repair(mut self, repair: fn(A) -> A) -> Self {
        self.problem.hooks.repair = Some(Box::new(move |values| repair(typed(values)).to_values()));
        self
    }

    /// The answer, straight from the definition. It has the method's own
    /// signature, and is run on inputs a few dozen items long.
    pub fn brute_force(mut self, solve: impl Method<A, R>) -> Self {
        self.problem.hooks.brute_force =
            Some(Box::new(move |values| solve.call(typed(values)).to_value()));
        self
    }

    /// Keeps an exponential brute force to the inputs it can finish.
    pub fn brute_force_only_if(mut self, is_quick: fn(&A) -> bool) -> Self {
        self.problem.hooks.brute_force_is_quick = Some(hook(is_quick));
        self
    }

    /// Several answers can be right: `is_right(input, expected, answer)` decides.
    pub fn any_answer(mut self, is_right: fn(&A, &R, &R) -> bool) -> Self {
        self.problem.hooks.comparison = Some(Box::new(move |values, expected, answer| {
            let answers = R::from_value(expected).zip(R::from_value(answer));
            answers.is_some_and(|(expected, answer)| is_right(&typed(values), &expected, &answer))
        }));
        self
    }

    /// Draws one valid input of about [`Draw::size`].
    pub fn random(mut self, random: impl Fn(&mut Draw) -> A + Send + Sync + 'static) -> Self {
        self.problem.hooks.random = Some(Box::new(move |draw| random(draw).to_values()));
        self
    }

    /// The largest inputs, each built to hurt a plausible slow or narrow method.
    ///
    /// The function is given the problem's greatest length limit, and should scale
    /// the other sizes with it: to measure growth it is also given down to a 32nd of
    /// that (but at least 64), and ten times that.
    pub fn worst_cases(
        mut self,
        cases: impl Fn(usize) -> Vec<Named<A>> + Send + Sync + 'static,
    ) -> Self {
        self.problem.hooks.worst_cases = Some(untyped(cases));
        self
    }

    /// Inputs in which a length, a count, a shift or a border of exactly the given
    /// number decides the answer, so that a method which keeps it in too narrow an
    /// integer fails. It is called with each of [`NARROW_LIMITS`](super::problem::NARROW_LIMITS)
    /// up to the greatest length limit. Inputs beyond the limits are dropped.
    pub fn boundaries(
        mut self,
        cases: impl Fn(usize) -> Vec<Named<A>> + Send + Sync + 'static,
    ) -> Self {
        self.problem.hooks.boundaries = Some(untyped(cases));
        self
    }

    /// Plants a colliding pair in inputs whose answer changes if the two
    /// sequences are taken for equal. May be given several times.
    pub fn collisions(mut self, room: Room, plant: fn(&Pair) -> Vec<A>) -> Self {
        let plant = Box::new(move |pair: &Pair| plant(pair).iter().map(A::to_values).collect());
        self.problem.plantings.push(Planting { room, plant });
        self
    }

    /// The bytes that a hungry approach needs, so that `solve` can refuse in time.
    pub fn memory(mut self, approach: &'static str, bytes: fn(&A) -> u64) -> Self {
        self.problem.hooks.memory.push((approach, hook(bytes)));
        self
    }

    /// The answer in 64 bits, where an oversize input can overflow the return type.
    pub fn wide_answer(mut self, answer: fn(&A) -> i64) -> Self {
        self.problem.hooks.wide_answer = Some(hook(answer));
        self
    }

    /// Adds an approach. The first is the default.
    pub fn approach(
        mut self,
        name: &'static str,
        source: &'static str,
        method: Box<dyn Method<A, R>>,
    ) -> Self {
        let run = Box::new(move |values: &[Value]| {
            let arguments = black_box(typed(values));
            let start = Instant::now();
            let answer = black_box(method.call(arguments));
            let time = start.elapsed();
            (answer.to_value(), time)
        });
        self.problem.add_approach(name, source, run);
        self
    }

    /// The finished problem.
    pub fn in_folder(self, folder: &Folder) -> Problem {
        self.problem.in_folder(folder)
    }
}

/// The steps that do not depend on the types, so that they are compiled once.
impl Problem {
    fn blank(
        id: Id,
        title: &'static str,
        title_zh: &'static str,
        signature: Signature,
        is_answer: fn(&Value) -> bool,
    ) -> Box<Self> {
        Box::new(Self {
            id,
            title,
            title_zh,
            difficulty: None,
            techniques: Vec::new(),
            signature,
            limits: Limits::default(),
            approaches: Vec::new(),
            former_slug: None,
            taught: "",
            tests: "",
            cases: OnceLock::new(),
            entry_point: None,
            plantings: Vec::new(),
            folder: "",
            readme: "",
            is_answer,
            hooks: Hooks::default(),
        })
    }

    fn add_approach(
        &mut self,
        name: &'static str,
        source: &'static str,
        run: Hook<(Value, Duration)>,
    ) {
        let hungry = self
            .hooks
            .memory
            .iter()
            .position(|&(approach, _)| approach == name);
        let memory = hungry.map(|position| self.hooks.memory.remove(position).1);
        self.approaches.push(Approach {
            name,
            source,
            run,
            memory,
        });
    }

    fn in_folder(mut self: Box<Self>, folder: &Folder) -> Self {
        assert!(
            self.hooks.memory.is_empty(),
            "`memory` names an approach that does not exist"
        );
        (self.folder, self.readme, self.tests) = (folder.name, folder.readme, folder.tests);
        (self.signature.method, self.taught) = (folder.method, folder.taught);
        *self
    }
}

impl<A: Arguments, T: Data + Ord> Spec<A, Vec<T>> {
    /// The answer is a list in any order.
    pub fn any_order(self) -> Self {
        self.any_answer(|_, expected, answer| expected.iter().sorted().eq(answer.iter().sorted()))
    }
}

impl<A: Arguments> Spec<A, i64> {
    /// For the smaller of two twins, whose method returns `i32` where that of the
    /// shared approaches returns `i64`. `entry_point` is its own `impl Solution`,
    /// which calls the same free function as theirs.
    pub fn returns_i32(mut self, entry_point: &'static str) -> Self {
        self.problem.entry_point = Some(entry_point);
        self.problem.signature.answer_type = i32::kind();
        self.problem.is_answer = |value| i32::from_value(value).is_some();
        self
    }
}

/// Lets a `spec.rs` return one spec, or an array of twins.
impl<A, R> From<Spec<A, R>> for Vec<Spec<A, R>> {
    fn from(spec: Spec<A, R>) -> Self {
        vec![spec]
    }
}
