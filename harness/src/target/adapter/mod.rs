//! Both ends of the adapter protocol.

mod client;
mod line;
mod protocol;
mod server;

pub use client::Client;
pub use line::Line;
pub use server::serve;
