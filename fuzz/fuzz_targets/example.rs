#![no_main]
use std::sync::{LazyLock, Mutex};
use vtproof::{Check, Differential};

static ORACLE: LazyLock<Mutex<Differential>> =
    LazyLock::new(|| Differential::new(&Check::new(), mine::Typewriter::default).unwrap().into());

libfuzzer_sys::fuzz_target!(|input: &[u8]| ORACLE.lock().unwrap().run(input));

#[allow(dead_code)]
#[path = "../../harness/examples/typewriter.rs"]
mod mine;
