//! What the viewer is handed in a browser: a clock, a queue in place of threads, and no disk.

use std::{mem, sync::Mutex, time::Duration};

use wasm_bindgen::prelude::wasm_bindgen;

use super::address;
use crate::{
    explain::arranging::puzzles::Challenge,
    tui::host::{Host, Lane, Work},
};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
}

pub struct Browser {
    /// The page's own address, without a place.
    page: String,
    /// There is one thread, so work waits here until the page has shown that it is busy.
    queue: Mutex<Vec<Work>>,
}

impl Browser {
    pub fn at(page: &str) -> Self {
        Self { page: page.into(), queue: Mutex::default() }
    }

    pub fn is_busy(&self) -> bool {
        self.queue.lock().is_ok_and(|queue| !queue.is_empty())
    }

    pub fn work(&self) {
        let waiting = self.queue.lock().map(|mut queue| mem::take(&mut *queue));
        waiting.into_iter().flatten().for_each(|work| work());
    }
}

impl Host for Browser {
    fn now(&self) -> Duration {
        Duration::try_from_secs_f64(now() / 1000.0).unwrap_or_default()
    }

    fn run(&self, _: Lane, work: Work) {
        if let Ok(mut queue) = self.queue.lock() {
            queue.push(work);
        }
    }

    fn invitation(&self, challenge: &Challenge) -> String {
        format!("{}#arrange&{}", self.page, address::number(challenge))
    }
}
