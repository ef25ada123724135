//! Who may use an output: nobody who could not read the input, or the file that it replaces.

use std::{
    fs::{File, Metadata, Permissions},
    io,
    os::unix::fs::{MetadataExt, PermissionsExt, fchown},
    path::Path,
};

use super::whole;

const OWNER: u32 = 0o700;
const GROUP: u32 = 0o070;
const OTHERS: u32 = 0o007;
const READ: u32 = 0o444;
const SHARED_WRITE: u32 = 0o022;

#[derive(Clone, Copy, Debug)]
struct Access {
    owner: u32,
    group: u32,
    mode: u32,
}

impl Access {
    fn new(file: &Metadata, has_list: bool) -> Self {
        // With an access control list, the mode no longer says who else may read.
        let trusted = if has_list { OWNER } else { OWNER | GROUP | OTHERS };
        Self { owner: file.uid(), group: file.gid(), mode: file.mode() & trusted }
    }

    fn of(file: &File) -> io::Result<Self> {
        Ok(Self::new(&file.metadata()?, list::exists(file)))
    }

    fn at(path: &Path) -> Option<Self> {
        let has_list = File::open(path).is_ok_and(|file| list::exists(&file));
        Some(Self::new(&path.metadata().ok()?, has_list))
    }

    /// The mode that gives nobody more than this does, on a file of `group`.
    fn mode_in(self, group: u32) -> u32 {
        if group == self.group {
            return self.mode;
        }
        // Anyone may be in the one group and not in the other.
        let common = (self.mode >> 3) & self.mode & OTHERS;
        self.mode & OWNER | common << 3 | common
    }

    /// All the bits of those who may read, on a file of `group`.
    fn readers_in(self, group: u32) -> u32 {
        let readable = self.mode_in(group) & READ;
        OWNER | [GROUP, OTHERS].into_iter().filter(|class| readable & class != 0).sum::<u32>()
    }

    fn depends_on_group(self) -> bool {
        (self.mode & GROUP) >> 3 != self.mode & OTHERS
    }

    fn is_public(self) -> bool {
        self.mode & READ == READ
    }
}

/// Opens up `output`, which is still private and is about to be called `path`.
/// With `copy`, it takes the input's owner, group and mode.
pub fn grant(output: &File, path: &Path, input: Option<&File>, copy: bool) -> io::Result<()> {
    let input = input.map(Access::of).transpose()?;
    let replaced = Access::at(path);
    let model = match input.filter(|_| copy).or(replaced) {
        Some(model) => model,
        // An empty file shows what the umask and the folder give a new one.
        None => Access::new(&whole::temporary(path, 0o666)?.as_file().metadata()?, false),
    };
    let limits = || input.iter().chain(&replaced);

    // Only a member may hand a file to a group, so the mode goes by the group that it has then.
    let wanted = limits().find(|limit| limit.depends_on_group()).unwrap_or(&model).group;
    fchown(output, None, Some(wanted)).ok();
    let group = output.metadata()?.gid();
    let mut mode = model.mode_in(group);
    if let Some(replaced) = replaced {
        mode |= replaced.mode_in(group) & SHARED_WRITE;
    }
    for limit in limits() {
        mode &= limit.readers_in(group);
        if !limit.is_public() {
            list::remove(output)?;
        }
    }
    // Some file systems have no modes, and only root may give a file away.
    output.set_permissions(Permissions::from_mode(mode)).ok();
    if copy {
        fchown(output, Some(model.owner), None).ok();
    }
    Ok(())
}

/// Access control lists. A new file inherits its folder's, which may name more readers.
#[cfg(target_os = "linux")]
mod list {
    use std::{fs::File, io};

    const NAME: &str = "system.posix_acl_access";

    pub fn exists(file: &File) -> bool {
        rustix::fs::fgetxattr(file, NAME, &mut [0u8; 0]).is_ok()
    }

    pub fn remove(file: &File) -> io::Result<()> {
        if exists(file) {
            rustix::fs::fremovexattr(file, NAME)?;
        }
        Ok(())
    }
}

/// Other systems keep theirs where safe Rust cannot reach.
#[cfg(not(target_os = "linux"))]
mod list {
    use std::{fs::File, io};

    pub fn exists(_: &File) -> bool {
        false
    }

    pub fn remove(_: &File) -> io::Result<()> {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn in_another_group_nobody_gains_the_right_to_read() {
        for mode in 0..=0o777 {
            let input = Access { owner: 1, group: 2000, mode };
            let output = input.mode_in(100);
            let reads = |mode: u32, is_member| mode & if is_member { 0o040 } else { 0o004 } != 0;
            for (in_2000, in_100) in [(false, false), (false, true), (true, false), (true, true)] {
                assert!(reads(mode, in_2000) || !reads(output, in_100), "{mode:o} to {output:o}");
            }
        }
        let moved = |mode| Access { owner: 1, group: 2000, mode }.mode_in(100);
        assert_eq!([0o640, 0o604, 0o664, 0o755].map(moved), [0o600, 0o600, 0o644, 0o755]);
    }
}
