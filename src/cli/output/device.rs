use std::{fs::File, io, path::Path};

/// What is written to as it is, because a rename would put a file in its place.
#[derive(Clone, Copy, PartialEq)]
pub enum Device {
    /// Such as a terminal, `/dev/null` or `NUL`.
    Character,
    /// Or a socket, which is what some programs give their children for a pipe.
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
            kind if kind.is_fifo() || kind.is_socket() => Some(Self::Pipe),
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
    File::options().write(true).open(path).or_else(|error| own_stream(path).ok_or(error))
}

/// Linux cannot open a socket by name, not even as `/dev/stdout`. But we have that one open already.
#[cfg(unix)]
fn own_stream(path: &Path) -> Option<File> {
    use std::os::{fd::AsFd, unix::fs::MetadataExt};

    let identity = |file: std::fs::Metadata| (file.dev(), file.ino());
    let wanted = identity(path.metadata().ok()?);
    let streams = [io::stdout().as_fd(), io::stderr().as_fd()].map(|fd| fd.try_clone_to_owned());
    let mut streams = streams.into_iter().flatten().map(File::from);
    streams.find(|stream| stream.metadata().is_ok_and(|file| identity(file) == wanted))
}

#[cfg(not(unix))]
fn own_stream(_: &Path) -> Option<File> {
    None
}
