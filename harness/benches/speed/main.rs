//! Measures vtproof against its goals, and prints each figure with its ratio to the goal.
//! Arguments choose sections by name.

mod commands;
mod throughput;

const SECTIONS: &[(&str, fn())] = &[
    ("throughput", throughput::run),
    ("start", commands::start),
    ("check", commands::check),
    ("scale", commands::scale),
    ("recordings", commands::recordings),
];

fn main() {
    let chosen: Vec<_> = std::env::args().skip(1).filter(|it| !it.starts_with('-')).collect();
    println!("{:44} {:>10} {:>10}  ratio (1 or more meets the goal)", "", "measured", "goal");
    for (name, run) in SECTIONS {
        if chosen.is_empty() || chosen.iter().any(|it| it == name) {
            run();
        }
    }
}

fn at_least(what: &str, measured: f64, goal: f64) {
    println!("{what:44} {measured:10.1} {goal:10.1} {:6.2}", measured / goal);
}

fn at_most(what: &str, measured: f64, goal: f64) {
    println!("{what:44} {measured:10.1} {goal:10.1} {:6.2}", goal / measured);
}
