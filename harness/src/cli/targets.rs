//! `vtproof targets`

use std::path::PathBuf;

use super::exit::NOTHING_FOUND;
use super::io;
use crate::check;
use crate::model::Error;
use crate::target::{self, Definition, library};

const OF_YOUR_OWN: &str = "
Your own, where {} stands for the program that the terminal is to run:
  x11:COMMAND      an X11 terminal, such as 'x11:./myterm -e {}'
  wayland:COMMAND  a Wayland terminal
  tty:PATH         a terminal on a serial line
  pty:COMMAND      a multiplexer, or another terminal within a terminal
  adapter:COMMAND  a library behind the adapter protocol
  FILE.yaml        any of these, with its settings
";

pub fn run(specs: &[PathBuf]) -> Result<u8, Error> {
    check::program(specs, None)?;
    let mut rows =
        vec![(target::HERE.to_string(), "the terminal that vtproof runs in".to_string())];
    rows.push((target::REFERENCE.into(), "ready".into()));
    rows.extend(library::BUNDLED.iter().map(|(name, _)| (format!("lib:{name}"), "ready".into())));
    for definition in Definition::built_in()? {
        rows.push((
            definition.name.clone(),
            target::why_not_ready(&definition).unwrap_or("ready".into()),
        ));
    }
    let table: String = rows.iter().map(|(name, status)| format!("{name:15} {status}\n")).collect();
    io::print(&(table + OF_YOUR_OWN))?;
    Ok(NOTHING_FOUND)
}
