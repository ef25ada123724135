//! Someone's own number, beside the number of the message that it was meant for.

use std::sync::Arc;

use valli::{BigUint, Symbol};

#[derive(Clone, Debug)]
pub struct Comparison {
    /// They are kept so that a second try can be compared with the same message.
    pub message_sums: Arc<[BigUint]>,
    /// `None` if the number is the message's.
    pub difference: Option<Difference>,
}

/// The first symbol whose sum is not the same in both.
#[derive(Clone, Debug)]
pub struct Difference {
    pub symbol: Symbol,
    pub in_number: Arc<BigUint>,
    pub in_message: Arc<BigUint>,
}

impl Comparison {
    pub fn new(number_sums: &[BigUint], message_sums: Arc<[BigUint]>) -> Self {
        let row = number_sums.iter().zip(&*message_sums).position(|(given, right)| given != right);
        let difference = row.map(|row| Difference {
            symbol: Symbol(row),
            in_number: number_sums[row].clone().into(),
            in_message: message_sums[row].clone().into(),
        });
        Self { message_sums, difference }
    }
}
