//! The crate that is linked into every attempt to feed it cases.
//!
//! This file is not a module of needlework: the judge compiles it by itself.
//! `wire.rs` is the other end of what it reads and writes.

use std::backtrace::Backtrace;
use std::cell::RefCell;
use std::ffi::c_long;
use std::io::{self, Read, Write};
use std::rc::Rc;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::{env, fmt, fs, panic, process, thread};

const STACK_BYTES: usize = 256 << 20;

/// How much more the print macros may write. Past that they format nothing,
/// so debug prints cost a right attempt no time.
static PRINT_BUDGET: AtomicUsize = AtomicUsize::new(0);
/// The JSON that describes the first panic of the current case.
static PANIC: Mutex<Option<String>> = Mutex::new(None);

/// Answers every case of a file. The arguments are that file, the marker that
/// starts a reply, and the print budget.
pub fn serve(solve: fn(&mut Cases) -> Timed) {
    let args: Vec<String> = env::args().collect();
    let (file, marker, budget) = (&args[1], args[2].clone(), args[3].parse().unwrap());
    let mut cases = Cases(io::BufReader::new(fs::File::open(file).unwrap()));
    PRINT_BUDGET.store(budget, Relaxed);
    panic::set_hook(Box::new(move |info| record_panic(info, budget > 0)));

    let worker = thread::Builder::new()
        .stack_size(STACK_BYTES)
        .spawn(move || {
            for _ in 0..cases.int() {
                *PANIC.lock().unwrap() = None;
                let reply = match panic::catch_unwind(panic::AssertUnwindSafe(|| solve(&mut cases)))
                {
                    Ok(Timed(micros, answer)) => answer_reply(micros, &answer),
                    Err(_) => PANIC
                        .lock()
                        .unwrap()
                        .take()
                        .unwrap_or_else(|| panic_reply(String::new(), String::new())),
                };
                let (mut out, _no_interleaving) = (io::stdout().lock(), io::stderr().lock());
                let _ = out.write_all(format!("\n{marker}{reply}\n").as_bytes());
                let _ = out.flush();
            }
            process::exit(0);
        });
    worker.unwrap();

    // Nothing is ever sent on stdin. It closes when the judge dies, however it dies.
    let _ = io::stdin().read(&mut [0]);
    process::exit(0);
}

fn record_panic(info: &panic::PanicHookInfo, with_backtrace: bool) {
    let payload = info.payload();
    let message = match (
        payload.downcast_ref::<&str>(),
        payload.downcast_ref::<String>(),
    ) {
        (Some(text), _) => text.to_string(),
        (_, text) => text.cloned().unwrap_or_default(),
    };
    let mut place = info
        .location()
        .map(|location| location.to_string())
        .unwrap_or_default();
    if with_backtrace {
        place += &format!("\n{}", Backtrace::force_capture());
    }
    PANIC
        .lock()
        .unwrap()
        .get_or_insert(panic_reply(message, place));
}

fn answer_reply(micros: u64, answer: &str) -> String {
    // A quick call cannot have touched much memory.
    let peak = if micros > 10_000 { peak_kb() } else { None };
    let (peak, total) = (peak.unwrap_or(0), cpu_micros());
    format!(
        r#"{{"Answer":{{"answer":{answer},"micros":{micros},"total_micros":{total},"peak_kb":{peak}}}}}"#
    )
}

/// The most memory this process has had resident, where `/proc` tells.
fn peak_kb() -> Option<u64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    status
        .split_once("VmHWM:")?
        .1
        .split_whitespace()
        .next()?
        .parse()
        .ok()
}

fn panic_reply(message: String, place: String) -> String {
    let (message, place) = (message.json(), place.json());
    format!(r#"{{"Panic":{{"panic":{message},"place":{place}}}}}"#)
}

/// The processor time this process has used, which a busy machine does not inflate.
fn cpu_micros() -> u64 {
    unsafe extern "C" {
        // SAFETY: C's `clock` takes nothing, returns a `long`, and has no preconditions.
        safe fn clock() -> c_long;
    }
    clock() as u64 * if cfg!(windows) { 1000 } else { 1 }
}

/// The microseconds that a call took, and its answer as JSON.
pub struct Timed(u64, String);

/// Times one call of the attempt's method.
pub fn timed<T: Answer>(call: impl FnOnce() -> T) -> Timed {
    let start = cpu_micros();
    let answer = std::hint::black_box(call());
    Timed(cpu_micros() - start, answer.json())
}

/// The cases not yet read.
pub struct Cases(io::BufReader<fs::File>);

type Link<Node> = Option<Rc<RefCell<Node>>>;

impl Cases {
    fn int(&mut self) -> i64 {
        let mut bytes = [0; 8];
        self.0.read_exact(&mut bytes).unwrap();
        i64::from_le_bytes(bytes)
    }

    /// Reads a level-order list into whichever node type the attempt uses.
    pub fn tree<Node>(&mut self, node: fn(i32, Link<Node>, Link<Node>) -> Node) -> Link<Node> {
        let slots: Vec<i64> = Argument::read(self);
        let mut links: Vec<Link<Node>> = slots.iter().map(|_| None).collect();
        // The k-th node has its children in slots 2k + 1 and 2k + 2.
        let mut k = slots.iter().filter(|&&slot| slot != i64::MIN).count();
        for (position, &value) in slots.iter().enumerate().rev() {
            if value != i64::MIN {
                k -= 1;
                let left = links.get_mut(2 * k + 1).and_then(Option::take);
                let right = links.get_mut(2 * k + 2).and_then(Option::take);
                links[position] = Some(Rc::new(RefCell::new(node(value as i32, left, right))));
            }
        }
        links.first_mut()?.take()
    }
}

/// A type that a method can take.
pub trait Argument {
    fn read(cases: &mut Cases) -> Self;
}

impl Argument for i64 {
    fn read(cases: &mut Cases) -> Self {
        cases.int()
    }
}

impl Argument for i32 {
    fn read(cases: &mut Cases) -> Self {
        cases.int() as i32
    }
}

impl Argument for String {
    fn read(cases: &mut Cases) -> Self {
        let mut bytes = vec![0; cases.int() as usize];
        cases.0.read_exact(&mut bytes).unwrap();
        String::from_utf8(bytes).unwrap()
    }
}

impl Argument for char {
    fn read(cases: &mut Cases) -> Self {
        String::read(cases).remove(0)
    }
}

impl<T: Argument> Argument for Vec<T> {
    fn read(cases: &mut Cases) -> Self {
        (0..cases.int()).map(|_| T::read(cases)).collect()
    }
}

/// A type that a method can return.
pub trait Answer {
    fn json(&self) -> String;
}

impl Answer for bool {
    fn json(&self) -> String {
        self.to_string()
    }
}

impl Answer for i32 {
    fn json(&self) -> String {
        self.to_string()
    }
}

impl Answer for i64 {
    fn json(&self) -> String {
        self.to_string()
    }
}

impl Answer for String {
    fn json(&self) -> String {
        let mut json = String::from('"');
        for letter in String::from_utf8_lossy(self.as_bytes()).chars() {
            match letter {
                '"' | '\\' | '\0'..' ' => json += &format!("\\u{:04x}", letter as u32),
                _ => json.push(letter),
            }
        }
        json + "\""
    }
}

impl<T: Answer> Answer for Vec<T> {
    fn json(&self) -> String {
        format!(
            "[{}]",
            self.iter().map(T::json).collect::<Vec<_>>().join(",")
        )
    }
}

/// What the print macros below expand to.
pub fn print(text: fmt::Arguments, ending: &str) {
    let budget = PRINT_BUDGET.load(Relaxed);
    if budget > 0 {
        let text = text.to_string() + ending;
        PRINT_BUDGET.store(budget.saturating_sub(text.len()), Relaxed);
        let mut out = io::stdout().lock();
        let _ = out.write_all(text.as_bytes());
        let _ = out.flush();
    }
}

#[macro_export]
macro_rules! print {
    ($($text:tt)*) => { $crate::print(::std::format_args!($($text)*), "") };
}

#[macro_export]
macro_rules! println {
    () => { $crate::print!("\n") };
    ($($text:tt)*) => { $crate::print(::std::format_args!($($text)*), "\n") };
}

#[macro_export]
macro_rules! eprint {
    ($($text:tt)*) => { $crate::print!($($text)*) };
}

#[macro_export]
macro_rules! eprintln {
    ($($text:tt)*) => { $crate::println!($($text)*) };
}

#[macro_export]
macro_rules! dbg {
    () => { $crate::println!("[line {}]", ::std::line!()) };
    ($value:expr $(,)?) => {
        match $value {
            value => {
                $crate::println!("[line {}] {} = {:?}", ::std::line!(), ::std::stringify!($value), &value);
                value
            }
        }
    };
    ($($value:expr),+ $(,)?) => { ($($crate::dbg!($value)),+,) };
}
