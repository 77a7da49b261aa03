//! The kept seeds and regressions of each target still pass.

#[test]
fn kept_inputs_pass() {
    let targets = [
        ("reference", vtproof_fuzz::reference as fn(&[u8])),
        ("specs", vtproof_fuzz::specs),
        ("replies", vtproof_fuzz::replies),
        ("recordings", vtproof_fuzz::recordings),
        ("sixel", vtproof_fuzz::sixel),
        ("kitty", vtproof_fuzz::kitty),
        ("inline", vtproof_fuzz::inline),
    ];
    for (name, run) in targets {
        let directory = format!("{}/../corpus/seeds/{name}", env!("CARGO_MANIFEST_DIR"));
        let inputs: Vec<_> =
            std::fs::read_dir(directory).unwrap().map(|item| item.unwrap().path()).collect();
        assert!(!inputs.is_empty());
        inputs.iter().for_each(|path| run(&std::fs::read(path).unwrap()));
    }
}
