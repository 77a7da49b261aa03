//! The `vtproof` command.

// Loading the catalogue and fuzzing are mostly small allocations.
#[cfg(target_os = "linux")]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    vtproof::main()
}
