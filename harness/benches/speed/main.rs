//! Prints each figure beside its peer or its limit.
//! Arguments choose sections by name.

mod commands;
mod throughput;

const SECTIONS: &[(&str, fn())] = &[
    ("throughput", throughput::run),
    ("start", commands::start),
    ("check", commands::check),
    ("modern", commands::modern),
    ("scale", commands::scale),
    ("recordings", commands::recordings),
];

fn main() {
    let chosen: Vec<_> = std::env::args().skip(1).filter(|it| !it.starts_with('-')).collect();
    println!("{:52} {:>10} {:>10}  margin (1 or more is within it)", "", "measured", "limit");
    for (name, run) in SECTIONS {
        if chosen.is_empty() || chosen.iter().any(|it| it == name) {
            run();
        }
    }
}

fn at_least(what: &str, measured: f64, limit: f64) {
    println!("{what:52} {measured:10.2} {limit:10.2} {:6.2}", measured / limit);
}

fn at_most(what: &str, measured: f64, limit: f64) {
    println!("{what:52} {measured:10.2} {limit:10.2} {:6.2}", limit / measured);
}
