//! The crate that is linked into every attempt to feed it cases.
//!
//! This file is not a module of needlework: the judge compiles it by itself.
//! `../wire.rs` is the other end of what it reads and writes.

use std::backtrace::Backtrace;
use std::cell::RefCell;
use std::io::{self, Write};
use std::rc::Rc;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::{env, fmt, fs, panic, process, thread};

const STACK_BYTES: usize = 256 << 20;

/// How much more the print macros may write. Past that they format nothing,
/// so debug prints cost a right attempt no time.
static PRINT_BUDGET: AtomicUsize = AtomicUsize::new(0);
/// The message and the place of the first panic of the current case.
static PANIC: Mutex<Option<Vec<String>>> = Mutex::new(None);

/// Answers every case.
pub fn serve(solve: fn(&mut Cases) -> Timed) {
    let budget: usize = env::args().nth(1).unwrap().parse().unwrap();
    let mut cases = Cases {
        bytes: fs::read("cases").unwrap(),
        at: 0,
    };
    panic::set_hook(Box::new(move |info| record_panic(info, budget > 0)));
    let answer_all = move || {
        reply("ready");
        while cases.at < cases.bytes.len() {
            *PANIC.lock().unwrap() = None;
            // One byte more than is wanted lets the judge see that there was more.
            PRINT_BUDGET.store(budget + budget.min(1), Relaxed);
            let Ok(Timed(micros, answer)) =
                panic::catch_unwind(panic::AssertUnwindSafe(|| solve(&mut cases)))
            else {
                let panic = PANIC.lock().unwrap().take();
                reply(&format!(
                    "error {}",
                    panic.unwrap_or(vec![String::new(); 2]).json()
                ));
                break;
            };
            // A quick call cannot have touched much memory.
            let peak = if micros > 10_000 { peak_kb() } else { None };
            reply(&format!("answer {micros} {} {answer}", peak.unwrap_or(0)));
        }
        process::exit(0)
    };
    let worker = thread::Builder::new().stack_size(STACK_BYTES);
    let _ = worker.spawn(answer_all).unwrap().join();
}

fn reply(text: &str) {
    let (mut out, _no_interleaving) = (io::stdout().lock(), io::stderr().lock());
    let line = format!("\n\x01nw\x01{text}\n");
    if out.write_all(line.as_bytes()).and(out.flush()).is_err() {
        process::exit(1);
    }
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
    PANIC.lock().unwrap().get_or_insert(vec![message, place]);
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

/// The processor time this process has used, which a busy machine does not inflate.
#[cfg(not(windows))]
fn cpu_micros() -> u64 {
    unsafe extern "C" {
        // SAFETY: C's `clock` takes nothing, returns a `long`, and has no preconditions.
        safe fn clock() -> std::ffi::c_long;
    }
    clock() as u64
}

/// On Windows `clock` gives the time by the wall, so the system is asked.
#[cfg(windows)]
fn cpu_micros() -> u64 {
    #[link(name = "kernel32")]
    unsafe extern "system" {
        // SAFETY: it writes eight bytes through each reference, and fails on a bad handle.
        safe fn GetProcessTimes(
            process: isize,
            created: &mut u64,
            ended: &mut u64,
            kernel: &mut u64,
            user: &mut u64,
        ) -> i32;
    }
    const THIS_PROCESS: isize = -1;
    let (mut kernel, mut user) = (0, 0);
    GetProcessTimes(THIS_PROCESS, &mut 0, &mut 0, &mut kernel, &mut user);
    (kernel + user) / 10
}

/// The microseconds that a call took, and its answer as JSON.
pub struct Timed(u64, String);

/// Times one call of the attempt's method.
pub fn timed<T: Answer>(call: impl FnOnce() -> T) -> Timed {
    let start = cpu_micros();
    let answer = std::hint::black_box(call());
    Timed(cpu_micros() - start, answer.json())
}

/// The inputs, and how far they have been read.
pub struct Cases {
    bytes: Vec<u8>,
    at: usize,
}

type Link<Node> = Option<Rc<RefCell<Node>>>;

impl Cases {
    fn next(&mut self) -> u8 {
        self.at += 1;
        self.bytes[self.at - 1]
    }

    /// Passes over `byte` if it comes next.
    fn skip(&mut self, byte: u8) -> bool {
        let is_next = self.bytes[self.at] == byte;
        // With `+= usize::from(is_next)`, rustc 1.95 gives wrong code at opt-level 2.
        if is_next {
            self.at += 1;
        }
        is_next
    }

    /// Passes over the comma or the line end after a value.
    fn end<T>(&mut self, value: T) -> T {
        let _ = self.skip(b',') || self.skip(b'\n');
        value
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

/// `null` is read as `i64::MIN`.
impl Argument for i64 {
    fn read(cases: &mut Cases) -> Self {
        if cases.skip(b'n') {
            cases.at += "ull".len();
            return cases.end(i64::MIN);
        }
        let (sign, mut number) = (if cases.skip(b'-') { -1 } else { 1 }, 0);
        while cases.bytes[cases.at].is_ascii_digit() {
            number = number * 10 + i64::from(cases.next() - b'0');
        }
        cases.end(sign * number)
    }
}

impl Argument for i32 {
    fn read(cases: &mut Cases) -> Self {
        i64::read(cases) as i32
    }
}

impl Argument for String {
    fn read(cases: &mut Cases) -> Self {
        let mut text = Vec::new();
        cases.skip(b'"');
        while !cases.skip(b'"') {
            // The judge writes every escape as `\u00XX`.
            text.push(if cases.skip(b'\\') {
                let escape = [(); 5].map(|()| cases.next());
                u8::from_str_radix(&String::from_utf8_lossy(&escape[1..]), 16).unwrap()
            } else {
                cases.next()
            });
        }
        cases.end(String::from_utf8(text).unwrap())
    }
}

impl Argument for char {
    fn read(cases: &mut Cases) -> Self {
        String::read(cases).remove(0)
    }
}

impl<T: Argument> Argument for Vec<T> {
    fn read(cases: &mut Cases) -> Self {
        let mut items = Vec::new();
        cases.skip(b'[');
        while !cases.skip(b']') {
            items.push(T::read(cases));
        }
        cases.end(items)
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
