use std::{
    fs, io,
    path::{Path, PathBuf},
};

use super::{Output, missing_folder, name, unwritable, whole};
use crate::{
    cli::signals,
    text::{Phrase, phrase},
};

/// Many outputs in one folder. None of them appears until all have been written.
pub struct Folder {
    path: PathBuf,
    input: Option<PathBuf>,
    force: bool,
}

impl Folder {
    /// Refuses a bad destination now, before any long work.
    pub fn new(path: PathBuf, input: Option<&Path>, force: bool) -> Result<Self, Phrase> {
        // This drops a final slash, behind which a file of the same name would go unseen.
        let path: PathBuf = path.components().collect();
        let problem = if path.symlink_metadata().is_ok() && !path.is_dir() {
            phrase!("this is not a folder", "これはフォルダーではありません")
        } else if !force && path.read_dir().is_ok_and(|mut entries| entries.next().is_some()) {
            phrase!(
                "this folder is not empty; --force writes into it, in place of any earlier slides",
                "フォルダーが空ではありません。--force を付けると、前のスライドを置き換えて書き込みます",
            )
        } else if !whole::folder(&path).is_dir() {
            missing_folder()
        } else {
            return Ok(Self { path, input: input.map(Path::to_owned), force });
        };
        Err(problem.about(&name(&path)))
    }

    /// Takes each file's name and contents. Other files in the folder are left alone.
    pub fn write(&self, files: &[(String, String)]) -> Result<(), Phrase> {
        signals::held_back(|| {
            if self.path.is_dir() {
                return self.write_into(&self.path, files);
            }
            let staging =
                tempfile::Builder::new().prefix(".valli-").tempdir_in(whole::folder(&self.path));
            let staging = staging.map_err(|error| self.problem(error.kind().into()))?;
            self.write_into(staging.path(), files)?;
            fs::rename(staging.path(), &self.path).map_err(|error| self.problem(error))?;
            _ = staging.keep();
            Ok(())
        })
    }

    fn write_into(&self, folder: &Path, files: &[(String, String)]) -> Result<(), Phrase> {
        let mut staged = Vec::new();
        for (name, contents) in files {
            let output = Output::new(folder.join(name), self.input.as_deref(), self.force)?;
            let (temporary, path) =
                output.stage(contents.as_bytes()).map_err(|error| self.problem(error))?;
            // This closes the file, since only so many may be open.
            staged.push((temporary.into_temp_path(), path));
        }
        for (temporary, path) in staged {
            temporary.persist(path).map_err(|failure| self.problem(failure.error))?;
        }
        Ok(())
    }

    fn problem(&self, error: io::Error) -> Phrase {
        unwritable(&error).about(&name(&self.path))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn all_the_files_arrive_or_none_does() {
        let root = tempfile::tempdir().unwrap();
        let path = root.path().join("slides/");
        let files = |text: &str| ["a", "b"].map(|name| (name.into(), text.into()));
        Folder::new(path.clone(), None, false).unwrap().write(&files("old")).unwrap();
        assert!(Folder::new(path.clone(), None, false).is_err());
        assert!(Folder::new(path.join("a/"), None, true).is_err());

        let over_the_input = Folder::new(path.clone(), Some(&path.join("b")), true).unwrap();
        assert!(over_the_input.write(&files("new")).is_err());
        assert_eq!(fs::read(path.join("a")).unwrap(), b"old");
        assert_eq!([root.path(), &path].map(|folder| folder.read_dir().unwrap().count()), [1, 2]);

        Folder::new(path.clone(), None, true).unwrap().write(&files("new")).unwrap();
        assert_eq!(fs::read(path.join("b")).unwrap(), b"new");
    }
}
