//! `vtproof adapter`

use std::io::{ErrorKind, stdin, stdout};
use std::path::PathBuf;

use super::exit::NOTHING_FOUND;
use crate::check;
use crate::model::Error;
use crate::target::adapter::serve;
use crate::target::library::{self, Reference};

/// Serve a library target over the adapter protocol, on standard input and output
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  echo '{\"op\":\"hello\"}' | vtproof adapter --target lib:vt100"
)]
pub struct Args {
    /// `reference` or a `lib:` target
    #[arg(long)]
    target: String,
    /// The dialect of `reference` [default: xterm]
    #[arg(long)]
    profile: Option<String>,
}

impl Args {
    pub fn run(self, specs: &[PathBuf]) -> Result<u8, Error> {
        let mut emulator = match self.target.strip_prefix("lib:") {
            Some(name) => library::find(name)?(),
            None if self.target == "reference" => {
                Box::new(Reference::new(check::program(specs, self.profile.as_deref())?))
            }
            None => {
                return Err(Error::file(
                    &self.target,
                    "only `reference` and the `lib:` targets can be served",
                ));
            }
        };
        std::panic::set_hook(Box::new(tell_panic));
        match serve(&mut *emulator, stdin().lock(), stdout().lock()) {
            Err(cause) if cause.kind() != ErrorKind::BrokenPipe => {
                Err(Error::file("the adapter's pipes", cause))
            }
            _ => Ok(NOTHING_FOUND),
        }
    }
}

/// These words go into a finding, so they hold no thread's number, directory or backtrace.
fn tell_panic(panic: &std::panic::PanicHookInfo) {
    let (file, line) = panic.location().map_or(("", 0), |it| (it.file(), it.line()));
    let (payload, file) = (panic.payload(), file.rsplit('/').next().unwrap_or(file));
    let text = payload.downcast_ref::<String>().map(String::as_str);
    let cause = text.or(payload.downcast_ref::<&str>().copied()).unwrap_or_default();
    eprintln!("it panicked at {file}:{line}: {cause}");
}
