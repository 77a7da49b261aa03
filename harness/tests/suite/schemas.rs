//! The files in `harness/schemas` are what `vtproof schema` derives from the types. After a change
//! to one of those:
//!
//! ```sh
//! UPDATE_SCHEMAS=1 cargo test -p vtproof --test suite schemas::
//! ```

use std::{env, fs};

use crate::support::*;

#[test]
fn each_file_is_what_its_type_gives() {
    for kind in ["baseline", "claims", "entries", "result", "target"] {
        let (path, derived) =
            (format!("{TESTS}/../schemas/{kind}.json"), run(&["schema", kind]).out);
        if env::var_os("UPDATE_SCHEMAS").is_some() {
            fs::write(&path, &derived).unwrap();
        }
        let is_current = fs::read_to_string(&path).unwrap() == derived;
        assert!(is_current, "{kind}.json is out of date; run this test with UPDATE_SCHEMAS=1");
    }
}
