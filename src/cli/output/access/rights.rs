//! Who may do what with a file, as plain data. A mode is an access control list that names nobody.

use std::collections::BTreeMap;

/// The kind of an entry and the user or group that it names, as Linux numbers and sorts them.
pub type Who = (u16, u32);
/// 4 is to read, 2 to write and 1 to run.
pub type Rights = BTreeMap<Who, u16>;

const NO_NAME: u32 = u32::MAX;
const OWNER: Who = (0x01, NO_NAME);
const GROUP: Who = (0x04, NO_NAME);
/// In a list, the most that the group and those who are named may have.
const MASK: Who = (0x10, NO_NAME);
const OTHERS: Who = (0x20, NO_NAME);
const READ: u16 = 4;
const ALL: u16 = 7;

pub fn of_mode(mode: u32) -> Rights {
    let digit = |place: u32| (mode >> (3 * place)) as u16 & ALL;
    Rights::from([(OWNER, digit(2)), (GROUP, digit(1)), (OTHERS, digit(0))])
}

fn is_named(who: Who) -> bool {
    ![OWNER, GROUP, MASK, OTHERS].contains(&who)
}

#[derive(Clone, Debug)]
pub struct Access {
    pub owner: u32,
    pub group: u32,
    pub rights: Rights,
}

impl Access {
    /// For a file without a list.
    pub fn mode(&self) -> u32 {
        (self.of(OWNER) << 6 | self.of(GROUP) << 3 | self.of(OTHERS)).into()
    }

    pub fn has_list(&self) -> bool {
        self.rights.contains_key(&MASK)
    }

    pub fn is_public(&self) -> bool {
        self.of_everybody() & READ != 0
    }

    /// Anyone may be in the one group and not in the other.
    pub fn move_to(&mut self, group: u32) {
        if group != self.group {
            self.limit_unnamed(self.of_everybody());
            self.group = group;
        }
    }

    /// Those whom the list named now count among the group or the others.
    pub fn drop_list(&mut self) {
        let mask = self.rights.get(&MASK).copied().unwrap_or(ALL);
        self.limit_unnamed(self.names().into_iter().fold(mask, |least, who| least & self.of(who)));
        self.rights.retain(|&who, _| !is_named(who) && who != MASK);
    }

    /// The same mode, for the people whom `other` names.
    pub fn with_list_of(mut self, other: &Self) -> Self {
        if self.names() != other.names() {
            self.drop_list();
            self.rights.extend(other.rights.iter().filter(|entry| is_named(*entry.0)));
            if other.has_list() {
                self.rights.insert(MASK, self.of(GROUP));
            }
        }
        self
    }

    /// Whoever may not read `input` is left with no more than that gives them.
    pub fn narrow_to(&mut self, input: &Self) {
        // Linux skips a list whose mask is empty, so that it would shut nobody out.
        if self.names() != input.names() || self.rights.get(&MASK) == Some(&0) {
            self.drop_list();
        }
        let is_alike = self.group == input.group && self.names() == input.names();
        for (&who, rights) in &mut self.rights {
            // An entry can be compared only with one that stands for the same people.
            let there =
                if is_alike || is_named(who) { input.of(who) } else { input.of_everybody() };
            if there & READ == 0 && who != OWNER && who != MASK {
                *rights &= there;
            }
        }
    }

    fn of(&self, who: Who) -> u16 {
        let mask = self.rights.get(&MASK).filter(|_| who != OWNER && who != OTHERS);
        self.rights.get(&who).unwrap_or(&0) & mask.unwrap_or(&ALL)
    }

    /// The owner does not count, who can always change the mode.
    fn of_everybody(&self) -> u16 {
        let rest = self.rights.iter().filter(|entry| *entry.0 != OWNER);
        rest.fold(ALL, |least, (_, rights)| least & rights)
    }

    fn names(&self) -> Vec<Who> {
        self.rights.keys().copied().filter(|&who| is_named(who)).collect()
    }

    fn limit_unnamed(&mut self, most: u16) {
        for who in [GROUP, OTHERS] {
            self.rights.entry(who).and_modify(|rights| *rights &= most);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const GUEST: Who = (0x02, 7);
    const TEAM: Who = (0x08, 3000);

    /// Every way to let these entries read or not, in each of two groups.
    fn files() -> Vec<Access> {
        let lists: [&[Who]; 4] = [&[], &[MASK, GUEST], &[MASK, TEAM], &[MASK, GUEST, TEAM]];
        let mut files = Vec::new();
        for (list, group) in lists.into_iter().flat_map(|list| [(list, 100), (list, 2000)]) {
            let entries = [&[GROUP, OTHERS], list].concat();
            for bits in 0..1 << entries.len() {
                let rights = (0..).zip(&entries).map(|(i, &who)| (who, (bits >> i & 1) * READ));
                files.push(Access { owner: 1, group, rights: rights.collect() });
            }
        }
        files
    }

    /// Which of 16 people may read it, by the check in acl(5), which Linux skips if the mask is empty.
    fn readers(file: &Access) -> u16 {
        let reads = |person: &u16| {
            let [is_guest, in_team, in_100, in_2000] = [0, 1, 2, 3].map(|i| person >> i & 1 == 1);
            let mask = *file.rights.get(&MASK).unwrap_or(&ALL);
            let entry = |who, applies: bool| file.rights.get(&who).filter(|_| applies).copied();
            let own_group = entry(GROUP, if file.group == 100 { in_100 } else { in_2000 });
            let groups = own_group.max(entry(TEAM, in_team && mask != 0));
            let matched = entry(GUEST, is_guest && mask != 0).or(groups);
            matched.map_or(file.rights[&OTHERS], |rights| rights & mask) == READ
        };
        (0..16).filter(reads).map(|person| 1 << person).sum()
    }

    #[test]
    fn in_another_group_nobody_gains_the_right_to_read() {
        for file in files() {
            let mut moved = file.clone();
            moved.move_to(100);
            assert_eq!(readers(&moved) & !readers(&file), 0, "{file:?}");
        }
        let moved = |mode| {
            let mut file = Access { owner: 1, group: 2000, rights: of_mode(mode) };
            file.move_to(100);
            file.mode()
        };
        assert_eq!([0o640, 0o604, 0o664, 0o755].map(moved), [0o600, 0o600, 0o644, 0o755]);
    }

    #[test]
    fn narrowing_lets_in_nobody_whom_the_input_or_the_file_shut_out() {
        for input in files() {
            for file in files() {
                let mut output = file.clone();
                if !input.is_public() {
                    output.narrow_to(&input);
                }
                let allowed = readers(&input) & readers(&file);
                assert_eq!(readers(&output) & !allowed, 0, "{input:?} into {file:?}");
            }
        }
    }
}
