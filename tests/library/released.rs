//! Files that a release wrote must open, and be written the same, in every later one.

use std::fs;

use valli::vli::{self, Form};

const RELEASES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/released");

#[test]
fn every_released_file_decodes_and_is_written_again_byte_for_byte() {
    let mut checked = 0;
    for release in fs::read_dir(RELEASES).unwrap() {
        let files = fs::read_dir(release.unwrap().path()).unwrap().map(|file| file.unwrap().path());
        for path in files.filter(|path| path.extension().is_none()) {
            let message = fs::read(&path).unwrap();
            let (table, number) = valli::encode(&message);
            for (extension, form) in [("vli", Form::Plain), ("checked.vli", Form::Checked)] {
                let released = fs::read(path.with_extension(extension)).unwrap();
                let read = vli::read(&released, 1 << 20).unwrap();
                assert_eq!(valli::decode(&read.table, &read.number).unwrap(), message, "{path:?}");
                assert_eq!(vli::write(&table, &number, form).unwrap(), released, "{path:?}");
                checked += 1;
            }
        }
    }
    assert!(checked >= 10, "only {checked} files were found");
}
