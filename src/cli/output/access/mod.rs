//! Who may use an output: nobody can read it who could not read the input.
//!
//! An output starts with the permissions of the file that it replaces, or of the input that it is
//! a copy of, or else of any new file. From there on it only loses rights. `docs/usage.md` lists how.

mod list;
mod rights;

use std::{
    fs::{File, Metadata, Permissions},
    io,
    os::unix::fs::{MetadataExt, PermissionsExt, fchown},
    path::Path,
};

use self::rights::{Access, Rights};
use super::whole;

/// Opens up `output`, which is still private and is about to be called `path`.
pub fn grant(output: &File, path: &Path, input: Option<&File>, is_copy: bool) -> io::Result<()> {
    let input = input.map(access_of).transpose()?;
    let mut access = match (path.metadata(), &input) {
        (Ok(replaced), _) => access_from(&replaced, list::at(path)?),
        (_, Some(input)) if is_copy => input.clone().with_list_of(&new_file(path)?),
        _ => new_file(path)?,
    };

    // Only a member may hand a file to a group, so we try, and see which group it has then.
    fchown(output, None, Some(access.group)).ok();
    access.move_to(output.metadata()?.gid());
    let mut owner = Some(access.owner);
    if let Some(input) = input.filter(|input| !input.is_public()) {
        access.narrow_to(&input);
        owner = owner.filter(|&owner| owner == input.owner);
    }

    if !access.has_list() || list::write(output, &access.rights).is_err() {
        access.drop_list();
        list::remove(output)?;
        // Some file systems have no modes.
        output.set_permissions(Permissions::from_mode(access.mode())).ok();
    }
    // Only root may give a file away.
    fchown(output, owner, None).ok();
    Ok(())
}

/// An empty file shows what the umask and the folder give a new one.
fn new_file(path: &Path) -> io::Result<Access> {
    access_of(whole::temporary(path, 0o666)?.as_file())
}

fn access_of(file: &File) -> io::Result<Access> {
    Ok(access_from(&file.metadata()?, list::of(file)?))
}

fn access_from(file: &Metadata, list: Option<Rights>) -> Access {
    let rights = list.unwrap_or_else(|| rights::of_mode(file.mode()));
    Access { owner: file.uid(), group: file.gid(), rights }
}
