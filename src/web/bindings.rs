//! All that the script can call. Nothing else in this folder knows of WebAssembly.

use std::time::Duration;

use wasm_bindgen::prelude::wasm_bindgen;

use super::{LivePage, host::Sources, kept::Records};
use crate::{input, svg::markup};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
    #[wasm_bindgen(js_namespace = Math)]
    fn random() -> f64;
}

#[wasm_bindgen(js_name = LivePage)]
pub struct Exported(LivePage);

#[wasm_bindgen(js_class = LivePage)]
impl Exported {
    #[wasm_bindgen(constructor)]
    pub fn new(href: &str, locale: &str, settings: &str, visit: &str) -> Result<Exported, String> {
        let clock = || Duration::try_from_secs_f64(now() / 1000.0).unwrap_or_default();
        let page =
            LivePage::new(href, locale, Records { settings, visit }, Sources { clock, random });
        page.map(Self).map_err(|problem| problem.0.join(" "))
    }

    pub fn send(&mut self, json: &str) -> bool {
        serde_json::from_str(json).is_ok_and(|input| self.0.take(input))
    }

    pub fn most_bytes(&self) -> usize {
        input::most_bytes(self.0.viewer.app.options)
    }

    pub fn open(&mut self, name: &str, bytes: Option<Vec<u8>>) {
        self.0.open_file(name, bytes);
    }

    pub fn frame(&mut self) -> Result<String, String> {
        serde_json::to_string(&self.0.frame()).map_err(|error| error.to_string())
    }
}

/// The colours of the pictures, as a style sheet.
#[wasm_bindgen]
pub fn inks() -> String {
    markup::inks()
}
