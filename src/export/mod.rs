//! Everything written for others to read.

mod html;
mod json;
mod markdown;
mod page;
pub mod screen;
pub mod show;
pub mod trace;
pub mod worksheet;
