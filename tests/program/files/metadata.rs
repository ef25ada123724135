//! An output's mode, group and time.

use std::{
    fs::{self, File, Permissions},
    os::unix::{
        fs::{MetadataExt, PermissionsExt, chown, symlink},
        process::CommandExt,
    },
    path::Path,
    process::Command,
    time::{Duration, UNIX_EPOCH},
};

use tempfile::TempDir;

use super::{EXAMPLE_VLI, folder_with};
use crate::{Run, VALLI, valli_in};

fn set_mode(path: impl AsRef<Path>, mode: u32) {
    fs::set_permissions(path, Permissions::from_mode(mode)).unwrap();
}

pub fn mode(folder: &TempDir, name: &str) -> String {
    format!("{:o}", folder.path().join(name).metadata().unwrap().mode() & 0o7777)
}

/// In the script, `$0` is the program.
pub fn sh(folder: &TempDir, script: &str) {
    let args = ["-ec", &format!("umask 022; {script}"), VALLI];
    Run(Command::new("sh").args(args).current_dir(folder).output().unwrap()).bytes();
}

#[test]
fn mode_and_time_go_from_file_to_file() {
    let folder = folder_with("m", b"hidehohedehe");
    let path = |name| folder.path().join(name);
    let time = UNIX_EPOCH + Duration::from_secs(978_307_200);
    File::open(path("m")).unwrap().set_modified(time).unwrap();
    sh(&folder, "chmod 4755 m; umask 077; $0 encode m; rm m; $0 decode m.vli");
    for name in ["m", "m.vli"] {
        assert_eq!(mode(&folder, name), "755");
        assert_eq!(path(name).metadata().unwrap().modified().unwrap(), time);
    }
    sh(&folder, "$0 snapshot m -o m.txt; umask 027; cat m | $0 encode -o piped");
    assert_eq!([mode(&folder, "m.txt"), mode(&folder, "piped")], ["644", "640"]);
    assert!(path("m.txt").metadata().unwrap().modified().unwrap() > time);
}

#[test]
fn a_replaced_file_stays_as_shared_or_as_private_as_it_was() {
    let cases = [
        ("664", "664", "664"),
        ("644", "664", "664"),
        ("755", "644", "644"),
        ("644", "600", "600"),
        ("600", "664", "600"),
    ];
    for (input, old, new) in cases {
        let folder = folder_with("in", b"hidehohedehe");
        sh(
            &folder,
            &format!("touch in.vli; chmod {input} in; chmod {old} in.vli; $0 encode -f in"),
        );
        assert_eq!(mode(&folder, "in.vli"), new, "{input} over {old}");
    }
}

#[test]
fn every_output_of_a_private_file_is_private() {
    let folder = folder_with("in", b"secret");
    sh(
        &folder,
        "chmod 600 in; $0 snapshot in -o a.txt; $0 snapshot -o b.svg < in; $0 encode -o c < in",
    );
    assert_eq!(["a.txt", "b.svg", "c"].map(|name| mode(&folder, name)), ["600"; 3]);
}

#[test]
fn the_group_is_kept_or_loses_its_rights() {
    let folder = folder_with("s", b"secret");
    let path = |name| folder.path().join(name);
    if chown(path("s"), Some(1000), Some(2000)).is_err() {
        return eprintln!("skipped: only root can act as another user");
    }
    set_mode(path("s"), 0o640);
    valli_in(&folder, &["encode", "s", "-o", "kept"]).bytes();
    let kept = path("kept").metadata().unwrap();
    assert_eq!((mode(&folder, "kept").as_str(), kept.uid(), kept.gid()), ("640", 1000, 2000));

    // That user may not be able to reach the build's folder.
    set_mode(&folder, 0o777);
    sh(&folder, "cp \"$0\" valli; chmod 755 valli");
    let mut outsider = Command::new(path("valli"));
    outsider.args(["encode", "s"]).current_dir(&folder).uid(1000).gid(100);
    Run(outsider.output().unwrap()).bytes();
    assert_eq!(mode(&folder, "s.vli"), "600");
}

#[cfg(target_os = "linux")]
#[test]
fn an_access_control_list_lets_nobody_new_in() {
    use rustix::fs::{XattrFlags, getxattr, setxattr};

    // user::rw-, user:1234:r--, group::---, mask::r--, other::---, as the kernel stores them.
    let entries: [(u16, u16, u32); 5] =
        [(1, 6, 0), (2, 4, 1234), (4, 0, 0), (16, 4, 0), (32, 0, 0)];
    let mut list = 2u32.to_le_bytes().to_vec();
    for (tag, rights, id) in entries {
        list.extend([&tag.to_le_bytes()[..], &rights.to_le_bytes(), &id.to_le_bytes()].concat());
    }
    let folder = folder_with("listed", b"secret");
    let path = |name| folder.path().join(name);
    sh(&folder, "echo secret > plain; chmod 640 plain; mkdir shared");
    if setxattr(path("listed"), "system.posix_acl_access", &list, XattrFlags::empty()).is_err() {
        return eprintln!("skipped: this file system has no access control lists");
    }
    setxattr(path("shared"), "system.posix_acl_default", &list, XattrFlags::empty()).unwrap();
    sh(&folder, "$0 encode listed; $0 encode plain -o shared/out");
    assert_eq!([mode(&folder, "listed"), mode(&folder, "listed.vli")], ["640", "600"]);
    assert!(getxattr(path("shared/out"), "system.posix_acl_access", &mut [0u8; 0]).is_err());
}

#[test]
fn a_dangling_link_is_followed() {
    let folder = folder_with("in", b"hidehohedehe");
    let path = |name| folder.path().join(name);
    fs::create_dir(path("sub")).unwrap();
    for (link, target) in [("link", "sub/next"), ("sub/next", "real"), ("loop", "loop")] {
        symlink(target, path(link)).unwrap();
    }
    valli_in(&folder, &["encode", "in", "-o", "link"]).refuses("already exists");
    valli_in(&folder, &["encode", "in", "-o", "link", "-f"]).bytes();
    assert_eq!(fs::read(path("sub/real")).unwrap(), EXAMPLE_VLI);
    valli_in(&folder, &["encode", "in", "-o", "loop", "-f"]).refuses("loop: cannot write");
    assert!(["link", "sub/next", "loop"].iter().all(|link| path(link).is_symlink()));
}
