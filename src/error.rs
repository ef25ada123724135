use crate::vli::Damage;

/// Why a table, a number, a file or a seek was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A table lists a symbol twice.
    #[error("the table has a repeated symbol")]
    RepeatedSymbol,
    /// A table gives a symbol the count 0.
    #[error("the table has a count of 0")]
    ZeroCount,
    /// The counts add up to more than the limit.
    #[error("the table claims a message longer than the limit of {limit}")]
    #[non_exhaustive]
    TooLong {
        /// The longest message allowed.
        limit: usize,
    },
    /// The number is not below its table's count of arrangements.
    #[error("the number is out of range for its table")]
    NumberOutOfRange,
    /// A seek went past the end.
    #[error("there is no such step: the last is {last}")]
    #[non_exhaustive]
    NoSuchStep {
        /// The number of the last step.
        last: usize,
    },
    /// The bytes are not a well-formed `.vli` file.
    #[error(transparent)]
    Damaged(#[from] Damage),
    /// [`Progress::cancel`](crate::Progress::cancel) was called.
    #[error("cancelled")]
    Cancelled,
}
