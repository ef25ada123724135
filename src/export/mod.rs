//! Everything written for others to read.

mod html;
mod json;
mod markdown;
pub mod show;
pub mod trace;
pub mod worksheet;

/// Two pieces of work at once, or in turn if no thread can be had.
fn both<A, B: Send>(a: impl Fn() -> A, b: impl Fn() -> B + Sync) -> (A, B) {
    std::thread::scope(|scope| {
        let other = std::thread::Builder::new().spawn_scoped(scope, &b);
        (a(), other.ok().and_then(|other| other.join().ok()).unwrap_or_else(&b))
    })
}
