//! What there is to open. Pipes and devices are left out, since reading one may never end.

use std::{
    fs, io,
    path::{self, Path, PathBuf},
};

use super::file;

#[derive(Clone)]
pub enum Entry {
    Folder(PathBuf),
    File(PathBuf),
}

pub fn look_up(path: &Path) -> Option<Entry> {
    let kind = path.metadata().ok()?;
    let file = kind.is_file().then(|| Entry::File(path.into()));
    file.or_else(|| kind.is_dir().then(|| Entry::Folder(path.into())))
}

/// The folder's path without any `..`; and its parent, its folders, and then its files.
pub fn list(folder: &Path) -> io::Result<(PathBuf, Vec<(String, Entry)>)> {
    // On Windows `canonicalize` would put `\\?\` before it.
    let folder = if cfg!(windows) { path::absolute(folder) } else { folder.canonicalize() }?;
    let named = |found: fs::DirEntry| {
        let (name, entry) = (file::name(found.file_name().as_ref()), look_up(&found.path())?);
        Some((if let Entry::Folder(_) = entry { name + "/" } else { name }, entry))
    };
    let mut entries: Vec<_> = fs::read_dir(&folder)?.flatten().filter_map(named).collect();
    entries
        .sort_by_cached_key(|(name, entry)| (matches!(entry, Entry::File(_)), name.to_lowercase()));
    let parent = folder.parent().map(|parent| ("../".into(), Entry::Folder(parent.into())));
    entries.splice(0..0, parent);
    Ok((folder, entries))
}
