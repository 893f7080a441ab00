//! The `needlework` command.

fn main() -> std::process::ExitCode {
    needlework::cli::main()
}
