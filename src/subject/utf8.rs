//! Bytes that are UTF-8 text, as those of a `.vli` file often are.

use valli::Table;

/// The most bytes that one character takes.
pub const LONGEST: usize = 4;

/// Whether the counts are those of UTF-8 with some characters of several bytes. A decode has only
/// the table to judge by. The first byte of such a character says how many more follow it, and in
/// other data the following bytes hardly ever come to exactly that total.
pub fn has_split_characters(table: &Table<Vec<u8>>) -> bool {
    let (mut promised, mut following) = (0, 0);
    for (symbol, &count) in table.symbols().iter().zip(table.counts()) {
        match symbol[..] {
            [0..=0x7f] => {}
            [0x80..=0xbf] => following += count,
            [first @ 0xc2..=0xf4] => promised += count * (first.leading_ones() as usize - 1),
            _ => return false,
        }
    }
    following > 0 && following == promised
}

pub fn first_character(bytes: &[u8]) -> Option<char> {
    bytes.utf8_chunks().next()?.valid().chars().next()
}
