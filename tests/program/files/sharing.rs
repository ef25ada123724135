//! Folders that colleagues share. What the shell makes there is the measure.

use std::{
    os::unix::{
        fs::{MetadataExt, chown},
        process::CommandExt,
    },
    process::Command,
};

use rustix::fs::{XattrFlags, getxattr, setxattr};
use tempfile::TempDir;

use super::{
    folder_with,
    metadata::{mode, sh},
};
use crate::Run;

/// The owner, the group, the mode and the access control list.
fn access(folder: &TempDir, name: &str) -> (u32, u32, String, Vec<u8>) {
    let (path, mut list) = (folder.path().join(name), [0; 100]);
    let length = getxattr(&path, "system.posix_acl_access", &mut list).unwrap_or(0);
    let file = path.metadata().unwrap();
    (file.uid(), file.gid(), mode(folder, name), list[..length].into())
}

/// A folder as after `setfacl -d -m g:3000:rwx,o::OTHERS`, with a public file `in`.
fn with_default_list(others: u16) -> Option<TempDir> {
    let folder = folder_with("in", b"hidehohedehe");
    sh(&folder, "chmod 644 in");
    let mut list = 2u32.to_le_bytes().to_vec();
    for (tag, rights, id) in [(1u16, 7, 0u32), (4, 5, 0), (8, 7, 3000), (16, 7, 0), (32, others, 0)]
    {
        list.extend([&tag.to_le_bytes()[..], &rights.to_le_bytes(), &id.to_le_bytes()].concat());
    }
    let outcome = setxattr(folder.path(), "system.posix_acl_default", &list, XattrFlags::empty());
    outcome
        .inspect_err(|_| eprintln!("skipped: no access control lists here"))
        .ok()
        .map(|()| folder)
}

fn can_give_away(folder: &TempDir) -> bool {
    let outcome = chown(folder.path().join("in"), Some(1000), Some(2000));
    outcome.inspect_err(|_| eprintln!("skipped: only root can act as another user")).is_ok()
}

#[test]
fn the_folders_list_is_given_to_a_new_file_and_kept_by_a_replaced_one() {
    for others in [0, 5] {
        let Some(folder) = with_default_list(others) else { return };
        sh(&folder, "cat in > shell; $0 snapshot in -o new.txt; $0 snapshot shell -o listed.txt");
        sh(&folder, "for time in 1 2; do $0 export in --steps 1 -f -o twice.cast; done");
        sh(&folder, "$0 encode shell; $0 export in --steps 1 -o slides/; $0 encode in");
        for name in ["new.txt", "listed.txt", "twice.cast", "shell.vli", "slides/index.html"] {
            assert_eq!(access(&folder, name), access(&folder, "shell"), "{name}");
        }
        let (.., mode, list) = access(&folder, "in.vli");
        assert!(mode == "644" && list.windows(4).any(|id| id == 3000u32.to_le_bytes()));
    }
}

#[test]
fn a_replaced_file_gains_no_list_from_its_folder() {
    let Some(folder) = with_default_list(5) else { return };
    sh(&folder, "chmod 640 in");
    let before = access(&folder, "in");
    sh(&folder, "echo new | $0 encode -f -o in");
    assert_eq!(access(&folder, "in"), before);
}

#[test]
fn a_new_file_takes_the_group_of_a_folder_that_hands_it_down() {
    let folder = folder_with("in", b"hidehohedehe");
    if can_give_away(&folder) {
        sh(&folder, "chmod 664 in; mkdir team; chgrp 3000 team; chmod 2770 team");
        sh(&folder, "umask 007; cat in > team/shell; $0 snapshot in -o team/a.svg");
        assert_eq!(access(&folder, "team/a.svg"), access(&folder, "team/shell"));
    }
}

#[test]
fn root_leaves_a_replaced_file_to_its_owner_unless_that_would_show_a_secret() {
    let folder = folder_with("in", b"old");
    if can_give_away(&folder) {
        sh(&folder, "chmod 660 in; echo new > public; echo new > secret; chmod 600 secret");
        sh(&folder, "$0 encode public -f -o in");
        assert_eq!(access(&folder, "in"), (1000, 2000, "660".into(), vec![]));
        sh(&folder, "$0 encode secret -f -o in");
        assert_eq!(access(&folder, "in"), (0, 2000, "600".into(), vec![]));
    }
}

#[test]
fn colleagues_whom_a_list_names_can_replace_each_others_files() {
    let Some(folder) = with_default_list(0).filter(can_give_away) else { return };
    sh(&folder, "cp \"$0\" valli; chmod 755 valli; chmod 777 .; touch out");
    let run_as = |user, group, script| {
        let mut shell = Command::new("sh");
        shell.args(["-ec", script]).current_dir(&folder).uid(user).gid(group);
        Run(shell.output().unwrap())
    };
    // Nobody but root is in the group of `out`.
    run_as(1001, 3000, "./valli encode in -f -o out").bytes();
    run_as(1002, 3000, "./valli decode -t out; : >> out").bytes();
    assert!(!run_as(1003, 100, "cat out").0.status.success());
}

#[test]
fn a_replaced_file_loses_its_whole_list_if_the_input_is_private() {
    let Some(folder) = with_default_list(5) else { return };
    let elsewhere = folder_with("secret", b"hidehohedehe");
    sh(&elsewhere, "chmod 640 secret");
    sh(&folder, "touch out");
    assert!(!access(&folder, "out").3.is_empty());
    sh(&folder, &format!("$0 encode '{}/secret' -f -o out", elsewhere.path().display()));
    let (.., mode, list) = access(&folder, "out");
    assert_eq!((mode.as_str(), list), ("640", vec![]));
}

#[test]
fn a_replaced_file_loses_its_special_bits() {
    let folder = folder_with("in", b"hidehohedehe");
    sh(&folder, "chmod 644 in; touch out; chmod 2664 out; $0 encode in -f -o out");
    assert_eq!(mode(&folder, "out"), "664");
}

#[test]
fn a_mode_is_copied_whole() {
    let folder = folder_with("in", b"hidehohedehe");
    for digits in ["751", "711", "604", "664", "440"] {
        sh(&folder, &format!("chmod {digits} in; $0 encode in -o {digits}"));
        assert_eq!(mode(&folder, digits), digits);
    }
}
