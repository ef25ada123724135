//! The `.vli` file: packed counts, then the symbols, then the number.
//!
//! ```
//! use valli::vli::{self, Form};
//!
//! let (table, number) = valli::encode(b"hidehohedehe");
//! let bytes = vli::write(&table, &number, Form::Plain)?;
//! assert_eq!(bytes, b"\x03\xa9\x02hedoi\x04\xbf\x01");
//!
//! let file = vli::read(&bytes, 1 << 20)?;
//! assert_eq!(valli::decode(&file.table, &file.number)?, b"hidehohedehe");
//! # Ok::<(), valli::Error>(())
//! ```

use num_bigint::BigUint;

use crate::{Error, Table};

/// No plain file starts with `ff`, which would claim a 63-bit count.
const MAGIC: &[u8] = b"\xffVL";
const VERSION: u8 = 1;
/// The width of the field that holds the largest count's bit length.
const WIDTH_BITS: u32 = 6;
/// A random arrangement's number is this many bytes short once in 2^56 times.
const SUSPICIOUS_SHORTFALL: u64 = 8;

/// The two forms of the file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Form {
    /// As the original tool writes it. Most damage to the number gives another valid message.
    Plain,
    /// A plain file behind a magic number, a version and a CRC-32.
    Checked,
}

impl Form {
    /// The form that these bytes claim to have.
    pub fn of(bytes: &[u8]) -> Self {
        if bytes.starts_with(MAGIC) { Self::Checked } else { Self::Plain }
    }
}

/// What a file holds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct File {
    /// The message's table.
    pub table: Table<u8>,
    /// The message's number, known to be in range.
    pub number: BigUint,
    /// The file is plain, and its number is 8 or more bytes shorter than its table allows.
    pub may_be_cut_short: bool,
}

/// What is wrong with bytes that are not a `.vli` file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Damage {
    /// The file ends inside the checked form's header.
    #[error("the header is cut off")]
    CutOffHeader,
    /// The checked form has a version that this release does not know.
    #[error("unknown version {0}")]
    UnknownVersion(u8),
    /// The CRC-32 does not match.
    #[error("bad checksum")]
    BadChecksum,
    /// The file ends inside the counts or the symbols.
    #[error("the table is cut off")]
    CutOffTable,
    /// The first field is not the bit length of the first count.
    #[error("the first count does not have its stated length")]
    WrongWidth,
    /// A count is larger than the one before it.
    #[error("the counts are out of order")]
    CountsOutOfOrder,
    /// Symbols with equal counts do not descend.
    #[error("symbols with equal counts are out of order")]
    SymbolsOutOfOrder,
    /// The bits after the closing count are not all 0.
    #[error("stray padding bits follow the counts")]
    StrayPadding,
    /// The file ends after the table.
    #[error("the number is missing")]
    NumberMissing,
    /// The number starts with a zero byte that it does not need.
    #[error("the number is padded with a leading zero")]
    NumberPadded,
}

/// The file for a table and a number, which must be in range.
pub fn write(table: &Table<u8>, number: &BigUint, form: Form) -> Result<Vec<u8>, Error> {
    table.check(number)?;
    let mut plain = packed_counts(table);
    plain.extend(table.symbols().iter().rev());
    plain.extend(number.to_bytes_be());
    Ok(match form {
        Form::Plain => plain,
        Form::Checked => {
            [MAGIC, &[VERSION], &crc32fast::hash(&plain).to_le_bytes(), &plain].concat()
        }
    })
}

/// The first field of a plain file: the counts, largest first, each as wide as the one before.
pub fn packed_counts<S>(table: &Table<S>) -> Vec<u8> {
    let mut bits = Vec::new();
    let mut push = |value: u64, width: u32| bits.extend((0..width).map(|i| (value >> i & 1) as u8));
    let mut width = bit_length(table.counts().last().map_or(0, |&count| count as u64));
    push(width.into(), WIDTH_BITS);
    for &count in table.counts().iter().rev().chain(&[0]) {
        push(count as u64, width);
        width = bit_length(count as u64);
    }
    bits.chunks(8).map(|byte| byte.iter().rev().fold(0, |all, bit| all << 1 | bit)).collect()
}

/// Reads either form. A table that claims more than `max_len` bytes is refused before any real work.
pub fn read(bytes: &[u8], max_len: usize) -> Result<File, Error> {
    let form = Form::of(bytes);
    let plain = match form {
        Form::Plain => bytes,
        Form::Checked => verify(&bytes[MAGIC.len()..])?,
    };
    let (counts, rest) = read_counts(plain, max_len)?;
    let (symbols, digits) = rest.split_at_checked(counts.len()).ok_or(Damage::CutOffTable)?;
    let table = Table::from_counts(symbols.iter().copied().zip(counts))?;
    if !table.symbols().iter().rev().eq(symbols) {
        return Err(Damage::SymbolsOutOfOrder.into());
    }
    let number = match digits {
        [] => Err(Damage::NumberMissing),
        [0, _, ..] => Err(Damage::NumberPadded),
        _ => Ok(BigUint::from_bytes_be(digits)),
    }?;
    table.check(&number)?;
    let may_be_cut_short = form == Form::Plain && is_short(digits.len() as u64, &table);
    Ok(File { table, number, may_be_cut_short })
}

fn verify(after_magic: &[u8]) -> Result<&[u8], Damage> {
    let (&version, rest) = after_magic.split_first().ok_or(Damage::CutOffHeader)?;
    if version != VERSION {
        return Err(Damage::UnknownVersion(version));
    }
    let (checksum, plain) = rest.split_first_chunk().ok_or(Damage::CutOffHeader)?;
    let intact = u32::from_le_bytes(*checksum) == crc32fast::hash(plain);
    if intact { Ok(plain) } else { Err(Damage::BadChecksum) }
}

/// The counts, largest first, and the bytes that follow them.
fn read_counts(plain: &[u8], max_len: usize) -> Result<(Vec<usize>, &[u8]), Error> {
    let mut bits = Bits { bytes: plain, read: 0 };
    let width = bits.take(WIDTH_BITS)? as u32;
    let mut count = bits.take(width)?;
    if bit_length(count) != width {
        return Err(Damage::WrongWidth.into());
    }
    let (mut counts, mut room) = (Vec::new(), max_len as u64);
    while count > 0 {
        room = room.checked_sub(count).ok_or(Error::TooLong { limit: max_len })?;
        counts.push(count as usize);
        if counts.len() > 256 {
            return Err(Error::RepeatedSymbol);
        }
        let next = bits.take(bit_length(count))?;
        if next > count {
            return Err(Damage::CountsOutOfOrder.into());
        }
        count = next;
    }
    if bits.take((bits.read.next_multiple_of(8) - bits.read) as u32)? != 0 {
        return Err(Damage::StrayPadding.into());
    }
    Ok((counts, &plain[bits.read / 8..]))
}

fn is_short(number_bytes: u64, table: &Table<u8>) -> bool {
    // The table allows the longer length if a number with that many bytes can exist.
    let longer_bits = 8 * (number_bytes + SUSPICIOUS_SHORTFALL - 1);
    table.check(&(BigUint::ONE << longer_bits)).is_ok()
}

fn bit_length(value: u64) -> u32 {
    u64::BITS - value.leading_zeros()
}

/// A bit stream, least significant bit first.
struct Bits<'a> {
    bytes: &'a [u8],
    read: usize,
}

impl Bits<'_> {
    fn take(&mut self, width: u32) -> Result<u64, Damage> {
        (0..width).try_fold(0, |value, i| {
            let byte = self.bytes.get(self.read / 8).ok_or(Damage::CutOffTable)?;
            let bit = u64::from(byte >> (self.read % 8) & 1);
            self.read += 1;
            Ok(value | bit << i)
        })
    }
}
