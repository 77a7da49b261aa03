#![no_main]

vtproof_fuzz::bundled!("alacritty");
