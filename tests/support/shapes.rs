//! Seeded messages of awkward shapes.

use rand::prelude::*;

#[derive(Clone, Copy, Debug)]
pub enum Shape {
    /// 64 symbols whose frequencies fall off as letters' do.
    Prose,
    Digits,
    Sorted,
    ReverseSorted,
    LongRuns,
    HalfAndHalf,
    OneRare,
    AllBytes,
}

impl Shape {
    pub const ALL: [Self; 8] = [
        Self::Prose,
        Self::Digits,
        Self::Sorted,
        Self::ReverseSorted,
        Self::LongRuns,
        Self::HalfAndHalf,
        Self::OneRare,
        Self::AllBytes,
    ];

    pub fn message(self, len: usize, seed: u64) -> Vec<u8> {
        let rng = &mut SmallRng::seed_from_u64(seed);
        let mut in_run = b'a';
        let mut next = || match self {
            Self::Prose | Self::Sorted | Self::ReverseSorted => {
                b'z' - (-8.0 * rng.random::<f64>().ln()).min(63.0) as u8
            }
            Self::Digits => rng.random_range(b'0'..=b'9'),
            Self::LongRuns => {
                if rng.random_range(0..=len / 200 + 4) == 0 {
                    in_run = rng.random_range(b'a'..=b'h');
                }
                in_run
            }
            Self::HalfAndHalf => rng.random_range(b'a'..=b'b'),
            Self::OneRare => b'a' + u8::from(rng.random_range(0..=len / 100 + 9) == 0),
            Self::AllBytes => rng.random(),
        };
        let mut message: Vec<u8> = (0..len).map(|_| next()).collect();
        match self {
            Self::Sorted => message.sort_unstable(),
            Self::ReverseSorted => message.sort_unstable_by(|a, b| b.cmp(a)),
            _ => {}
        }
        message
    }
}
