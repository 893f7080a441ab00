//! The `needlework` command. Each layer uses only those in the rows below it.
//!
//! | Layer | Job |
//! |---|---|
//! | `cli` | Parses arguments and prints |
//! | `practice`, `trace` | The practice folder; pictures of algorithms |
//! | `judge` | Stages, verdicts, shrinking, growth |
//! | `languages`, `collision` | Builds and runs an attempt; finds pairs that fool its hash |
//! | `bundle` | Joins a program and the toolkit items that it uses |
//! | `catalogue` | Every folder's `spec.rs`, joined with the suite's solutions |
//! | `spec` | Limits, input forms, generators |

mod bundle;
mod catalogue;
mod cli;
mod collision;
mod judge;
mod languages;
mod practice;
mod spec;
mod trace;

fn main() -> std::process::ExitCode {
    cli::main()
}
