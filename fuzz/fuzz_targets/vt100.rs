#![no_main]

vtproof_fuzz::bundled!("vt100");
