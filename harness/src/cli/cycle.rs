//! For the benchmark: the seconds that it takes a terminal to paint a screen of text, and vtproof
//! to fetch the frame.

use std::path::PathBuf;

use super::exit::{NOTHING_FOUND, take_charge_of_children};
use super::io;
use crate::model::Error;
use crate::runner::Supervisor;
use crate::target::Target;
use crate::{check, observe};

#[derive(clap::Args)]
pub struct Args {
    target: String,
}

impl Args {
    pub fn run(self, specs: &[PathBuf]) -> Result<u8, Error> {
        let target = Target::parse(&self.target, &check::program(specs, None)?)?;
        take_charge_of_children();
        let cycle = observe::time_cycle(&mut Supervisor::new(target.into()));
        let unseen = || Error::Target(format!("{} has no pixels to read", self.target));
        let cycle = cycle.map_err(|failure| failure.of(&self.target))?.ok_or_else(unseen)?;
        io::print(&format!("{}\n", cycle.as_secs_f64())).map(|()| NOTHING_FOUND)
    }
}
