//! Reading and writing access control lists.

pub use system::*;

/// Linux keeps a list in an attribute: a version, and then 8 bytes for each entry.
#[cfg(target_os = "linux")]
mod system {
    use std::{fs::File, io, path::Path};

    use rustix::{
        fs::{XattrFlags, fgetxattr, fremovexattr, fsetxattr, getxattr},
        io::Errno,
    };

    use crate::cli::output::access::rights::Rights;

    const NAME: &str = "system.posix_acl_access";
    const VERSION: [u8; 4] = 2u32.to_le_bytes();
    const LONGEST_ATTRIBUTE: usize = 1 << 16;

    pub fn of(file: &File) -> io::Result<Option<Rights>> {
        read(|bytes| fgetxattr(file, NAME, bytes))
    }

    /// This needs no right to open the file.
    pub fn at(path: &Path) -> io::Result<Option<Rights>> {
        read(|bytes| getxattr(path, NAME, bytes))
    }

    fn read(get: impl Fn(&mut [u8]) -> Result<usize, Errno>) -> io::Result<Option<Rights>> {
        let mut bytes = vec![0; LONGEST_ATTRIBUTE];
        let length = match get(&mut bytes) {
            Err(Errno::NODATA | Errno::NOTSUP | Errno::NOSYS) => return Ok(None),
            length => length?,
        };
        let entry = |&[k0, k1, r0, r1, name @ ..]: &[u8; 8]| {
            ((u16::from_le_bytes([k0, k1]), u32::from_le_bytes(name)), u16::from_le_bytes([r0, r1]))
        };
        let entries = bytes.get(VERSION.len()..length);
        Ok(entries.map(|entries| entries.as_chunks().0.iter().map(entry).collect()))
    }

    /// This sets the mode too, so the file is never more open than it ends up.
    pub fn write(file: &File, list: &Rights) -> io::Result<()> {
        let mut bytes = VERSION.to_vec();
        for ((kind, name), rights) in list {
            bytes.extend([kind, rights].into_iter().flat_map(|half| half.to_le_bytes()));
            bytes.extend(name.to_le_bytes());
        }
        Ok(fsetxattr(file, NAME, &bytes, XattrFlags::empty())?)
    }

    pub fn remove(file: &File) -> io::Result<()> {
        if of(file)?.is_some() {
            fremovexattr(file, NAME)?;
        }
        Ok(())
    }
}

/// Other systems keep theirs where safe Rust cannot reach.
#[cfg(not(target_os = "linux"))]
mod system {
    use std::{fs::File, io, path::Path};

    use crate::cli::output::access::rights::Rights;

    pub fn of(_: &File) -> io::Result<Option<Rights>> {
        Ok(None)
    }

    pub fn at(_: &Path) -> io::Result<Option<Rights>> {
        Ok(None)
    }

    pub fn write(_: &File, _: &Rights) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }

    pub fn remove(_: &File) -> io::Result<()> {
        Ok(())
    }
}
