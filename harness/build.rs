//! Lists the adapters for embedding. Their directory also holds what their linters install.

use std::path::Path;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=targets");
    let mut list = String::from("&[");
    for item in fs::read_dir(Path::new("adapters").canonicalize()?)? {
        let (path, name) = item.map(|item| (item.path(), item.file_name()))?;
        if path.extension().is_some_and(|it| it == "mjs" || it == "py") {
            println!("cargo::rerun-if-changed={}", path.display());
            list += &format!("({name:?}, include_str!({path:?})),");
        }
    }
    fs::write(
        Path::new(&env::var_os("OUT_DIR").unwrap_or_default()).join("adapters.rs"),
        list + "]",
    )
}
