//! What each picture holds, as plain data. The panels only draw it.

pub mod captions;
pub mod closing;
pub mod estimate;
pub mod grid;
pub mod neighbours;
pub mod odometer;
pub mod plot;
pub mod spelling;
#[cfg(test)]
mod tests;
pub mod triangle;
pub mod ways;
