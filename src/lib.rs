//! Valli encoding: a message becomes one integer, its index among all arrangements of its symbols.
//!
//! Three things may surprise you:
//!
//! - The number alone is not the message. Decoding also needs the [`Table`] of symbol counts.
//! - The table's last (most frequent) symbol is never coded. It takes the cells left over.
//! - An [`Index`] counts all cells. A [`Position`] counts only those no earlier symbol has taken.
//!
//! [`encode`] and [`decode`] do the whole job, on any symbol type that can be ordered and hashed:
//!
//! ```
//! let (table, number) = valli::encode(b"hidehohedehe");
//! assert_eq!(table.symbols(), b"iodeh");
//! assert_eq!(number, 311041u32.into());
//! assert_eq!(table.arrangements(), 415800u32.into());
//! assert_eq!(valli::decode(&table, &number)?, b"hidehohedehe");
//! # Ok::<(), valli::Error>(())
//! ```
//!
//! An [`Encoder`] or a [`Decoder`] does it one [`Step`] at a time, in either direction:
//!
//! ```
//! use valli::{Encoder, Kind, Machine, Position};
//!
//! let mut encoder = Encoder::new(b"hidehohedehe");
//! encoder.seek(13)?;
//! let step = encoder.current();
//! assert_eq!((step.kind, step.position, step.k), (Kind::Term, Some(Position(6)), Some(2)));
//! assert_eq!(step.binomial.as_deref(), Some(&15u32.into()));
//!
//! encoder.back();
//! assert_eq!(encoder.current().position, Some(Position(1)));
//! # Ok::<(), valli::Error>(())
//! ```
//!
//! An encode, a decode, a seek or a turn runs in rayon's pool. The first of them starts the global
//! pool, with fewer threads if the system refuses some, and with none where there are none, as in a
//! browser. A single step and [`binomial`] stay on the caller's thread, and never wait for the pool.
//!
//! [`vli`] reads and writes the file format. The algorithm is Peter Ebert's.

mod cached;
mod codec;
mod error;
mod machine;
mod math;
mod pool;
mod progress;

pub use codec::{Index, Round, Symbol, Table, decode, decode_with, encode, encode_with, vli};
pub use error::Error;
pub use machine::{Cell, Decoder, Encoder, Kind, Machine, Plan, Step};
pub use math::{Position, binomial, binomial_bits};
pub use num_bigint::BigUint;
pub use progress::Progress;
