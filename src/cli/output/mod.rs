//! Writing a result so that nothing is lost: all of it arrives, or no file does.

#[cfg(unix)]
mod access;
mod device;
mod folder;
mod whole;

use std::{
    io::{self, IsTerminal, Write},
    path::{Path, PathBuf},
};

use same_file::Handle;
use tempfile::NamedTempFile;

use self::device::Device;
pub use self::folder::Folder;
use super::{Failure, signals};
use crate::{
    input::file,
    text::{Phrase, phrase},
};

pub struct Output {
    /// `-` is standard output.
    path: PathBuf,
    force: bool,
    /// The output is as private as this.
    input: Option<Handle>,
    is_copy: bool,
}

impl Output {
    /// Refuses a bad destination now, before any long work.
    pub fn new(path: PathBuf, input: Option<&Path>, force: bool) -> Result<Self, Phrase> {
        let input = input.and_then(|input| regular_file(input, Handle::stdin));
        let existing = regular_file(&path, Handle::stdout);
        // A name such as /dev/stdout may lead to the file that the shell has just opened for us.
        let is_stdout = file::is_standard_stream(&path)
            || (existing.is_some() && existing == Handle::stdout().ok());
        let is_stream = matches!(Device::at(&path), Some(Device::Character | Device::Pipe));
        let problem = if input.is_some() && input == existing {
            phrase!(
                "the output is the input; name another with -o",
                "出力先が入力と同じです。-o で別の名前を指定してください"
            )
        } else if is_stdout || is_stream {
            let path = if is_stdout { "-".into() } else { path };
            return Ok(Self { path, force, input, is_copy: false });
        } else if path.is_dir() {
            phrase!(
                "this is a folder; name a file with -o",
                "これはフォルダーです。-o でファイル名を指定してください"
            )
        } else if !force && (path.symlink_metadata().is_ok() || Device::at(&path).is_some()) {
            exists()
        } else {
            match whole::behind_links(&path) {
                Ok(target) if whole::folder(&target).is_dir() => {
                    return Ok(Self { path, force, input, is_copy: false });
                }
                Ok(_) => missing_folder(),
                Err(error) => unwritable(&error),
            }
        };
        Err(problem.about(&name(&path)))
    }

    /// The output is the input in another form, so it takes the input's mode and time.
    pub fn copying_metadata(self) -> Self {
        Self { is_copy: self.input.is_some(), ..self }
    }

    pub fn is_stream(&self) -> bool {
        file::is_standard_stream(&self.path) || Device::at(&self.path) == Some(Device::Pipe)
    }

    pub fn is_terminal(&self) -> bool {
        if file::is_standard_stream(&self.path) {
            return io::stdout().is_terminal();
        }
        // Opening a pipe only to ask would end it for its reader.
        Device::at(&self.path) == Some(Device::Character)
            && device::open(&self.path).is_ok_and(|device| device.is_terminal())
    }

    pub fn write(&self, bytes: &[u8]) -> Result<(), Failure> {
        if file::is_standard_stream(&self.path) {
            let mut out = io::stdout().lock();
            return Ok(out.write_all(bytes).and_then(|()| out.flush())?);
        }
        let outcome = match Device::at(&self.path) {
            Some(_) => device::open(&self.path).and_then(|mut device| device.write_all(bytes)),
            None => signals::held_back(|| self.write_file(bytes)),
        };
        outcome.map_err(|error| match error.kind() {
            io::ErrorKind::BrokenPipe => Failure::ClosedPipe,
            io::ErrorKind::AlreadyExists => exists().about(&name(&self.path)).into(),
            _ => unwritable(&error).about(&name(&self.path)).into(),
        })
    }

    fn write_file(&self, bytes: &[u8]) -> io::Result<()> {
        let (temporary, path) = self.stage(bytes)?;
        whole::finish(temporary, &path, self.force)
    }

    /// The finished file under a temporary name, and the name that it is to have.
    fn stage(&self, bytes: &[u8]) -> io::Result<(NamedTempFile, PathBuf)> {
        let path = whole::behind_links(&self.path)?;
        let temporary = whole::temporary(&path, 0o600)?;
        let (mut file, input) = (temporary.as_file(), self.input.as_ref().map(Handle::as_file));
        file.write_all(bytes)?;
        if let Some(input) = input.filter(|_| self.is_copy) {
            // The contents matter more than a time that this file system cannot keep.
            input.metadata()?.modified().and_then(|time| file.set_modified(time)).ok();
        }
        #[cfg(unix)]
        access::grant(file, &path, input, self.is_copy)?;
        Ok((temporary, path))
    }
}

pub fn stdout_is_a_file() -> bool {
    regular_file(Path::new("-"), Handle::stdout).is_some()
}

fn name(path: &Path) -> String {
    if file::is_standard_stream(path) { "stdout".into() } else { file::name(path) }
}

fn exists() -> Phrase {
    phrase!(
        "already exists; --force replaces it",
        "すでに存在します。上書きするには --force を付けます"
    )
}

fn missing_folder() -> Phrase {
    phrase!(
        "its folder does not exist; create it first",
        "フォルダーがありません。作成してからやり直してください"
    )
}

fn unwritable(error: &io::Error) -> Phrase {
    phrase!("cannot write: {error}", "書き込めません: {error}")
}

/// The identity of an ordinary file, through any link. Opening a pipe to ask could block.
fn regular_file(path: &Path, standard: fn() -> io::Result<Handle>) -> Option<Handle> {
    let handle = if file::is_standard_stream(path) {
        standard().ok()?
    } else if Device::at(path).is_none() && path.is_file() {
        Handle::from_path(path).ok()?
    } else {
        return None;
    };
    handle.as_file().metadata().ok()?.is_file().then_some(handle)
}
