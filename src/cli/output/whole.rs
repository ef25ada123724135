//! A file that appears whole or not at all: it is written under another name, and then renamed.

use std::{
    fs::{self, File},
    io::{self, ErrorKind},
    path::{Path, PathBuf},
};

use tempfile::{NamedTempFile, PersistError};

/// Linux follows no more links than this.
const LONGEST_CHAIN: usize = 40;

pub fn folder(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Through a link it is the file that is written, even one that is not there yet.
pub fn behind_links(path: &Path) -> io::Result<PathBuf> {
    // The system may refuse to follow it: a loop, or a stranger's link in a shared folder.
    if let Err(error) = path.metadata()
        && error.kind() != ErrorKind::NotFound
        && path.is_symlink()
    {
        return Err(error);
    }
    let mut path = path.to_owned();
    for _ in 0..LONGEST_CHAIN {
        let Ok(target) = path.read_link() else { break };
        path = folder(&path).join(target);
    }
    Ok(path)
}

/// An empty file beside `path`, which removes itself. The umask applies to `mode`.
pub fn temporary(path: &Path, #[allow(unused_variables)] mode: u32) -> io::Result<NamedTempFile> {
    let mut options = File::options();
    options.write(true).create_new(true);
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, mode);
    tempfile::Builder::new().prefix(".valli-").make_in(folder(path), |name| options.open(name))
}

/// Waits for the contents to reach the disk, and gives them their name.
pub fn finish(temporary: NamedTempFile, path: &Path, may_replace: bool) -> io::Result<()> {
    let file = temporary.as_file();
    file.sync_all().or_else(|error| sync_plainly(file, error))?;
    if may_replace {
        temporary.persist(path)?;
        return Ok(());
    }
    temporary.persist_noclobber(path).map(drop).or_else(|failure| claim_and_rename(failure, path))
}

/// On macOS `sync_all` asks for more than a network share can do.
#[cfg(unix)]
fn sync_plainly(file: &File, error: io::Error) -> io::Result<()> {
    use rustix::io::Errno;

    let unsupported = [Errno::NOTSUP, Errno::OPNOTSUPP, Errno::INVAL, Errno::NOTTY, Errno::NOSYS];
    if !Errno::from_io_error(&error).is_some_and(|errno| unsupported.contains(&errno)) {
        return Err(error);
    }
    match rustix::fs::fsync(file) {
        Err(errno) if !unsupported.contains(&errno) => Err(errno.into()),
        _ => Ok(()),
    }
}

#[cfg(not(unix))]
fn sync_plainly(_: &File, error: io::Error) -> io::Result<()> {
    Err(error)
}

/// Some file systems cannot rename only if the name is free, but all can create a file only then.
fn claim_and_rename(failure: PersistError, path: &Path) -> io::Result<()> {
    if failure.error.kind() == ErrorKind::AlreadyExists {
        return Err(failure.error);
    }
    File::create_new(path)?;
    failure.file.persist(path).map(drop).map_err(|failure| {
        fs::remove_file(path).ok();
        failure.error
    })
}

#[cfg(all(test, unix))]
mod tests {
    use rustix::io::Errno;

    use super::*;

    #[test]
    fn a_share_that_cannot_rename_safely_still_gets_its_file_and_keeps_an_old_one() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("out");
        let after_refusal = |contents| {
            let file = temporary(&path, 0o600).unwrap();
            fs::write(&file, contents).unwrap();
            claim_and_rename(PersistError { error: Errno::NOTSUP.into(), file }, &path)
        };
        after_refusal("first").unwrap();
        assert_eq!(after_refusal("second").unwrap_err().kind(), ErrorKind::AlreadyExists);
        assert_eq!(fs::read(&path).unwrap(), b"first");
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    }

    #[test]
    fn a_sync_that_is_not_supported_is_forgiven_and_one_that_fails_is_not() {
        let file = tempfile::tempfile().unwrap();
        assert!(sync_plainly(&file, Errno::NOTSUP.into()).is_ok());
        assert!(sync_plainly(&file, Errno::NOSPC.into()).is_err());
    }
}
