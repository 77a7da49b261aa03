//! The plain data that the layers pass to each other.

mod attempt;
pub mod draw;
mod error;
mod failure;
mod observation;
mod trial;

pub use attempt::{Attempt, History, Incident, Start, Step, case_ids};
pub use error::Error;
pub use failure::{Failure, Outcome, survived};
pub use observation::{Answer, Delivery, Observation, Setback, Silence};
pub use trial::{CLEAR_HISTORY, Origin, Prediction, Trial, cut};
