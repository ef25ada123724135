use proptest::prelude::*;
use valli::{
    BigUint, Error,
    vli::{self, Damage, Form},
};

use crate::{
    seeded,
    shapes::Shape,
    vectors::{unhex, vectors},
};

const LIMIT: usize = 1 << 20;

fn file(message: &[u8], form: Form) -> Vec<u8> {
    let (table, number) = valli::encode(message);
    vli::write(&table, &number, form).unwrap()
}

#[test]
fn every_vector_is_written_and_read_byte_for_byte() {
    for vector in vectors() {
        assert_eq!(file(&vector.message, Form::Plain), vector.vli, "{}", vector.name);
        for bytes in [vector.vli, file(&vector.message, Form::Checked)] {
            let read = vli::read(&bytes, LIMIT).unwrap();
            assert_eq!(valli::decode(&read.table, &read.number).unwrap(), vector.message);
        }
    }
}

#[test]
fn version_1_of_the_checked_form_is_fixed() {
    // The checksum is zlib's crc32 of the plain file.
    assert_eq!(
        file(b"hidehohedehe", Form::Checked),
        unhex("ff564c015839248e03a9026865646f6904bf01")
    );
}

#[test]
fn each_kind_of_damage_is_named() {
    let cases: [(&str, Error); 14] = [
        ("", Damage::CutOffTable.into()),
        ("03a9", Damage::CutOffTable.into()),
        ("03a902686564", Damage::CutOffTable.into()),
        ("4200", Damage::WrongWidth.into()),
        ("8203616200", Damage::CountsOutOfOrder.into()),
        ("03a9026568646f6904bf01", Damage::SymbolsOutOfOrder.into()),
        ("03a9026865646f6804bf01", Error::RepeatedSymbol),
        ("03a9826865646f6904bf01", Damage::StrayPadding.into()),
        ("03a9026865646f69", Damage::NumberMissing.into()),
        ("03a9026865646f690004bf01", Damage::NumberPadded.into()),
        ("03a9026865646f69065838", Error::NumberOutOfRange),
        ("ff564c010000", Damage::CutOffHeader.into()),
        ("ff564c01000000000000", Damage::BadChecksum.into()),
        ("ff564c02", Damage::UnknownVersion(2).into()),
    ];
    for (hex, error) in cases {
        assert_eq!(vli::read(&unhex(hex), LIMIT), Err(error), "{hex}");
    }
}

#[test]
fn a_number_out_of_range_is_not_written() {
    let (table, _) = valli::encode(b"ab");
    assert_eq!(vli::write(&table, &2u8.into(), Form::Plain), Err(Error::NumberOutOfRange));
}

#[test]
fn a_table_over_the_limit_is_refused() {
    let bytes = file(b"hidehohedehe", Form::Plain);
    assert!(vli::read(&bytes, 12).is_ok());
    assert!(matches!(vli::read(&bytes, 11), Err(Error::TooLong { limit: 11, .. })));
    assert!(matches!(vli::read(&[0xff; 40], usize::MAX), Err(Error::TooLong { .. })));
}

#[test]
fn only_a_plain_number_eight_bytes_short_is_suspect() {
    let (table, _) = valli::encode(&Shape::Prose.message(300, 5));
    let full = (table.arrangements() - 1u32).to_bytes_be().len();
    let suspect = |short: usize, form| {
        let number = BigUint::from_bytes_be(&vec![1; full - short]);
        vli::read(&vli::write(&table, &number, form).unwrap(), LIMIT).unwrap().may_be_cut_short
    };
    assert_eq!(
        [suspect(7, Form::Plain), suspect(8, Form::Plain), suspect(8, Form::Checked)],
        [false, true, false]
    );
}

#[test]
fn every_cut_and_every_flipped_bit_of_a_checked_file_is_refused() {
    for vector in vectors() {
        let mut bytes = file(&vector.message, Form::Checked);
        for len in 0..bytes.len() {
            assert!(vli::read(&bytes[..len], LIMIT).is_err(), "{} cut to {len}", vector.name);
        }
        for bit in 0..8 * bytes.len() {
            bytes[bit / 8] ^= 1 << (bit % 8);
            assert!(vli::read(&bytes, LIMIT).is_err(), "{} with bit {bit} flipped", vector.name);
            bytes[bit / 8] ^= 1 << (bit % 8);
        }
    }
}

/// There is one way to write each message, so whatever is accepted must be that way.
fn assert_refused_or_canonical(bytes: &[u8]) {
    if let Ok(read) = vli::read(bytes, 5000) {
        assert_eq!(
            file(&valli::decode(&read.table, &read.number).unwrap(), Form::of(bytes)),
            bytes
        );
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn arbitrary_bytes_are_refused_or_canonical(bytes in prop::collection::vec(any::<u8>(), 0..24)) {
        assert_refused_or_canonical(&bytes);
    }

    #[test]
    fn mutated_files_are_refused_or_canonical(
        message in prop::collection::vec(0..9u8, 0..60),
        edits in prop::collection::vec((any::<usize>(), 0..3u8, any::<u8>()), 1..3),
    ) {
        let mut bytes = file(&message, Form::Plain);
        for (place, edit, byte) in edits {
            let place = place % bytes.len();
            match edit {
                0 => bytes[place] ^= 1 << (byte % 8),
                1 => bytes.insert(place, byte),
                _ => bytes.truncate(place + 1),
            }
        }
        assert_refused_or_canonical(&bytes);
    }
}
