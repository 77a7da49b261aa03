//! The `vtproof` command.

fn main() -> std::process::ExitCode {
    vtproof::main()
}
