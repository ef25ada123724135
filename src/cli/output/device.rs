use std::{fs::File, io, path::Path};

/// What is written to as it is, because a rename would put a file in its place.
#[derive(Clone, Copy, PartialEq)]
pub enum Device {
    /// Such as a terminal, `/dev/null` or `NUL`.
    Character,
    Pipe,
    /// Such as a disk, where writing does replace something.
    Other,
}

impl Device {
    #[cfg(unix)]
    pub fn at(path: &Path) -> Option<Self> {
        use std::os::unix::fs::FileTypeExt;

        match path.metadata().ok()?.file_type() {
            kind if kind.is_file() || kind.is_dir() => None,
            kind if kind.is_char_device() => Some(Self::Character),
            kind if kind.is_fifo() => Some(Self::Pipe),
            _ => Some(Self::Other),
        }
    }

    /// Windows calls a device a file, but spells its full name `\\.\NUL`.
    #[cfg(not(unix))]
    pub fn at(path: &Path) -> Option<Self> {
        let full_name = std::path::absolute(path).ok()?.to_str()?.to_ascii_uppercase();
        match full_name.strip_prefix(r"\\.\")? {
            "NUL" | "CON" | "CONOUT$" => Some(Self::Character),
            name if name.starts_with(r"PIPE\") => Some(Self::Pipe),
            name if name.contains('\\') => None,
            _ => Some(Self::Other),
        }
    }
}

pub fn open(path: &Path) -> io::Result<File> {
    File::options().write(true).open(path)
}
