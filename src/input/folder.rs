//! What there is to open. Pipes and devices are left out, since reading one may never end.

use std::{
    fs, io,
    path::{self, Path, PathBuf},
};

use super::{file, names};

/// The name under which a folder lists its parent.
pub const PARENT: &str = "../";

#[derive(Clone)]
pub enum FolderEntry {
    Folder(PathBuf),
    File(PathBuf),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Disk {
    Real,
    /// As in a browser: one folder without a name, and nothing in it.
    Absent,
}

impl Disk {
    pub fn look_up(self, path: &Path) -> Option<FolderEntry> {
        let kind = (self == Self::Real).then(|| path.metadata())?.ok()?;
        let file = kind.is_file().then(|| FolderEntry::File(path.into()));
        file.or_else(|| kind.is_dir().then(|| FolderEntry::Folder(path.into())))
    }

    /// The folder's path without any `..`; and its parent, its folders, and then its files.
    pub fn list(self, folder: &Path) -> io::Result<(PathBuf, Vec<(String, FolderEntry)>)> {
        if self == Self::Absent {
            return folder
                .file_name()
                .map_or(Ok(Default::default()), |_| Err(io::ErrorKind::NotFound.into()));
        }
        // On Windows `canonicalize` would put `\\?\` before it.
        let folder = if cfg!(windows) { path::absolute(folder) } else { folder.canonicalize() }?;
        let named = |found: fs::DirEntry| {
            let (name, entry) =
                (file::name(found.file_name().as_ref()), self.look_up(&found.path())?);
            Some((if let FolderEntry::Folder(_) = entry { name + "/" } else { name }, entry))
        };
        let mut entries: Vec<_> = fs::read_dir(&folder)?.flatten().filter_map(named).collect();
        entries.sort_by_cached_key(|(name, entry)| {
            (matches!(entry, FolderEntry::File(_)), names::sort_key(name), name.clone())
        });
        let parent =
            folder.parent().map(|parent| (PARENT.into(), FolderEntry::Folder(parent.into())));
        entries.splice(0..0, parent);
        Ok((folder, entries))
    }
}
