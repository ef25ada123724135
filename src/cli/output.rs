//! Writing a result so that nothing is lost: all of it arrives, or no file does.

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
    /// A private input gives a private output.
    permissions: Option<Permissions>,
}

impl Output {
    /// Refuses a bad destination now, before any long work.
    pub fn new(path: PathBuf, input: Option<&Path>, force: bool) -> Result<Self, Phrase> {
        let source = input.and_then(|input| regular_file(input, Handle::stdin));
        let problem = if source.is_some() && source == regular_file(&path, Handle::stdout) {
            phrase!(
                "the output is the input; name another with -o",
                "出力先が入力と同じです。-o で別の名前を指定してください"
            )
        } else if !file::is_standard_stream(&path) && path.is_dir() {
            phrase!(
                "this is a folder; name a file with -o",
                "これはフォルダーです。-o でファイル名を指定してください"
            )
        } else if !file::is_standard_stream(&path)
            && !force
            && !is_character_device(&path)
            && path.symlink_metadata().is_ok()
        {
            exists()
        } else {
            let permissions =
                source.and_then(|source| source.as_file().metadata().ok()).map(|m| m.permissions());
            return Ok(Self { path, force, permissions });
        };
        Err(problem.about(&name(&path)))
    }

    pub fn is_terminal(&self) -> bool {
        match file::is_standard_stream(&self.path) {
            true => io::stdout().is_terminal(),
            false => {
                is_character_device(&self.path)
                    && open_device(&self.path).is_ok_and(|device| device.is_terminal())
            }
        }
    }

    pub fn write(&self, bytes: &[u8]) -> Result<(), Failure> {
        if file::is_standard_stream(&self.path) {
            let mut out = io::stdout().lock();
            return Ok(out.write_all(bytes).and_then(|()| out.flush())?);
        }
        let outcome = match is_device(&self.path) {
            true => open_device(&self.path).and_then(|mut device| device.write_all(bytes)),
            false => self.write_then_rename(bytes),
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
            use std::os::unix::fs::PermissionsExt;
            let mode =
                self.permissions.as_ref().map_or(0o666, |input| input.mode() & 0o666 | 0o600);
            builder.permissions(Permissions::from_mode(mode));
        }
        let folder = self.path.parent().filter(|parent| !parent.as_os_str().is_empty());
        let mut temporary = builder.tempfile_in(folder.unwrap_or(Path::new(".")))?;
        temporary.write_all(bytes)?;
        temporary.as_file().sync_all()?;
        if let signal @ 1.. = caught.load(Ordering::SeqCst) {
            temporary.close()?;
            return low_level::emulate_default_handler(signal as i32);
        }
        match self.force {
            true => temporary.persist(&self.path)?,
            false => temporary.persist_noclobber(&self.path)?,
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

/// A device or a pipe is written to as it is. A rename would put a file in its place.
fn is_device(path: &Path) -> bool {
    fs::metadata(path).is_ok_and(|metadata| !metadata.is_file() && !metadata.is_dir())
}

fn is_character_device(path: &Path) -> bool {
    #[cfg(unix)]
    return fs::metadata(path)
        .is_ok_and(|m| std::os::unix::fs::FileTypeExt::is_char_device(&m.file_type()));
    #[cfg(not(unix))]
    is_device(path)
}

fn open_device(path: &Path) -> io::Result<File> {
    File::options().write(true).open(path)
}
