//! Writing a result so that nothing is lost: all of it arrives, or no file does.

#[cfg(unix)]
use std::os::unix::fs::{FileTypeExt, PermissionsExt};
use std::{
    fs::{self, File, Permissions},
    io::{self, IsTerminal, Write},
    path::{Path, PathBuf},
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering},
    },
};

use same_file::Handle;
use signal_hook::{consts, flag, low_level};

use super::Failure;
use crate::{
    input::file,
    text::{Phrase, phrase},
};

pub struct Output {
    /// `-` is standard output.
    path: PathBuf,
    force: bool,
    /// Those of the input and of the file being replaced. The output is as private as either.
    #[cfg_attr(not(unix), allow(dead_code))]
    permissions: Vec<Permissions>,
}

impl Output {
    /// Refuses a bad destination now, before any long work.
    pub fn new(path: PathBuf, input: Option<&Path>, force: bool) -> Result<Self, Phrase> {
        let source = input.and_then(|input| regular_file(input, Handle::stdin));
        let existing = regular_file(&path, Handle::stdout);
        // A name such as /dev/stdout may lead to the file that the shell has just opened for us.
        let is_stdout = file::is_standard_stream(&path)
            || (existing.is_some() && existing == Handle::stdout().ok());
        let is_stream = matches!(Device::at(&path), Some(Device::Character | Device::Pipe));
        let problem = if source.is_some() && source == existing {
            phrase!(
                "the output is the input; name another with -o",
                "出力先が入力と同じです。-o で別の名前を指定してください"
            )
        } else if is_stdout {
            return Ok(Self { path: "-".into(), force, permissions: Vec::new() });
        } else if path.is_dir() {
            phrase!(
                "this is a folder; name a file with -o",
                "これはフォルダーです。-o でファイル名を指定してください"
            )
        } else if !force && !is_stream && path.symlink_metadata().is_ok() {
            exists()
        } else if !folder(&path).is_dir() {
            phrase!(
                "its folder does not exist; create it first",
                "フォルダーがありません。先に作成してください"
            )
        } else {
            let metadata =
                [source, existing].into_iter().flatten().flat_map(|file| file.as_file().metadata());
            return Ok(Self {
                path,
                force,
                permissions: metadata.map(|file| file.permissions()).collect(),
            });
        };
        Err(problem.about(&name(&path)))
    }

    pub fn is_terminal(&self) -> bool {
        if file::is_standard_stream(&self.path) {
            return io::stdout().is_terminal();
        }
        // Opening a pipe only to ask would end it for its reader.
        Device::at(&self.path) == Some(Device::Character)
            && open_device(&self.path).is_ok_and(|device| device.is_terminal())
    }

    pub fn write(&self, bytes: &[u8]) -> Result<(), Failure> {
        if file::is_standard_stream(&self.path) {
            let mut out = io::stdout().lock();
            return Ok(out.write_all(bytes).and_then(|()| out.flush())?);
        }
        let outcome = match Device::at(&self.path) {
            Some(_) => open_device(&self.path).and_then(|mut device| device.write_all(bytes)),
            None => self.write_then_rename(bytes),
        };
        outcome.map_err(|error| match error.kind() {
            io::ErrorKind::BrokenPipe => Failure::ClosedPipe,
            io::ErrorKind::AlreadyExists => exists().about(&name(&self.path)).into(),
            kind => phrase!("cannot write: {kind}", "書き込めません: {kind}")
                .about(&name(&self.path))
                .into(),
        })
    }

    fn write_then_rename(&self, bytes: &[u8]) -> io::Result<()> {
        let caught = defer_signals()?;
        let mut builder = tempfile::Builder::new();
        builder.prefix(".valli-");
        #[cfg(unix)]
        {
            let mode =
                self.permissions.iter().fold(0o666, |mode, other| mode & other.mode()) | 0o600;
            builder.permissions(Permissions::from_mode(mode));
        }
        // Through a link, it is the file that is replaced.
        let path = self.path.canonicalize().unwrap_or_else(|_| self.path.clone());
        let mut temporary = builder.tempfile_in(folder(&path))?;
        temporary.write_all(bytes)?;
        temporary.as_file().sync_all()?;
        if let signal @ 1.. = caught.load(Ordering::SeqCst) {
            temporary.close()?;
            return low_level::emulate_default_handler(signal as i32);
        }
        match self.force {
            true => temporary.persist(path)?,
            false => temporary.persist_noclobber(path)?,
        };
        Ok(())
    }
}

/// From now on these signals are only noted, so that the temporary file can be removed first.
fn defer_signals() -> io::Result<Arc<AtomicUsize>> {
    let caught = Arc::new(AtomicUsize::new(0));
    #[cfg(unix)]
    let signals = [consts::SIGINT, consts::SIGTERM, consts::SIGHUP, consts::SIGXFSZ];
    #[cfg(not(unix))]
    let signals = [consts::SIGINT, consts::SIGTERM];
    for signal in signals {
        flag::register_usize(signal, caught.clone(), signal as usize)?;
    }
    Ok(caught)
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

/// The identity of an ordinary file, through any link. Opening a pipe to ask could block.
fn regular_file(path: &Path, standard: fn() -> io::Result<Handle>) -> Option<Handle> {
    let handle = match file::is_standard_stream(path) {
        true => standard().ok()?,
        false => path.is_file().then(|| Handle::from_path(path).ok())??,
    };
    handle.as_file().metadata().ok()?.is_file().then_some(handle)
}

/// What is written to as it is, because a rename would put a file in its place.
#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(not(unix), allow(dead_code))]
enum Device {
    /// Such as a terminal or /dev/null.
    Character,
    Pipe,
    /// Such as a disk, where writing does replace something.
    Other,
}

impl Device {
    fn at(path: &Path) -> Option<Self> {
        let kind = fs::metadata(path).ok()?.file_type();
        #[cfg(unix)]
        let device = match (kind.is_char_device(), kind.is_fifo()) {
            (true, _) => Self::Character,
            (_, true) => Self::Pipe,
            _ => Self::Other,
        };
        #[cfg(not(unix))]
        let device = Self::Character;
        (!kind.is_file() && !kind.is_dir()).then_some(device)
    }
}

fn folder(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

fn open_device(path: &Path) -> io::Result<File> {
    File::options().write(true).open(path)
}
