//! `cargo page` runs this. It builds the viewer for a browser, and writes it into `target/valli.html`
//! with the styles and scripts of `assets/live`.

use std::{env, error::Error, fs, io, path::PathBuf, process::Command};

use base64::{Engine, engine::general_purpose::STANDARD};
use miniz_oxide::deflate::compress_to_vec_zlib;
use wasm_bindgen_cli_support::Bindgen;

const TARGET: &str = "wasm32-unknown-unknown";

/// A later style overrides an earlier one.
const STYLES: [&str; 9] =
    ["colours", "page", "controls", "card", "message", "panes", "phone-card", "dialogs", "media"];
/// They share one scope, and the last starts the page.
const SCRIPTS: [&str; 10] = [
    "elements",
    "history",
    "storage",
    "transfers",
    "keyboard",
    "pointer",
    "controls",
    "focus",
    "scrolling",
    "main",
];

fn main() -> Result<(), Box<dyn Error>> {
    env::set_current_dir(env!("CARGO_MANIFEST_DIR"))?;
    let folder = env::var_os("CARGO_TARGET_DIR").map_or("target".into(), PathBuf::from);
    // `.ci/wasm-cargo` stands in for cargo where rustup cannot fetch the target.
    let cargo =
        env::var_os("WASM_CARGO").or_else(|| env::var_os("CARGO")).unwrap_or("cargo".into());
    let flags =
        ["build", "--locked", "--profile", "page", "--features", "page", "--target", TARGET];
    if !Command::new(cargo).args(flags).status()?.success() {
        return Err(format!("the build failed; it needs `rustup target add {TARGET}`").into());
    }

    let mut bindgen = Bindgen::new();
    bindgen.input_path(folder.join(TARGET).join("page/valli.wasm")).web(true)?;
    let mut bound =
        bindgen.omit_default_module_path(true).remove_name_section(true).generate_output()?;
    let wasm = STANDARD.encode(compress_to_vec_zlib(&bound.wasm_mut().emit_wasm(), 9));
    let page = format!(
        include_str!("../../assets/live/page.html"),
        style = joined("style", &STYLES, "css")?,
        wasm = wasm,
        glue = bound.js(),
        script = joined("script", &SCRIPTS, "js")?,
        notices = fs::read_to_string("NOTICES.txt")?.replace('&', "&amp;").replace('<', "&lt;"),
    );
    let path = folder.join("valli.html");
    fs::write(&path, page)?;
    println!("wrote {}", path.display());
    Ok(())
}

fn joined(folder: &str, names: &[&str], extension: &str) -> io::Result<String> {
    let read = |name| fs::read_to_string(format!("assets/live/{folder}/{name}.{extension}"));
    names.iter().map(read).collect()
}
