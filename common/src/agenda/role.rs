//! The people and things that have a grid of their own, and the roles in which they take part.
//!
//! A role's name belongs to the instance, and is only printed. Its kind decides how its owners are
//! treated: a room is an event's location in a calendar, and teachers come first in a list of changes.

use crate::fold;

/// A class, a teacher, a room or the like.
#[derive(Clone, Debug)]
pub struct Owner {
    /// The owner's name, which no other owner in the same role has.
    pub name: String,
    /// The owner's role, as an index into [`Agenda::roles`](super::Agenda::roles).
    pub role: usize,
}

/// A way of taking part in entries.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Role {
    /// What the instance calls an owner in this role: `Teacher`.
    pub name: String,
    /// What the role means.
    pub kind: RoleKind,
    /// Whether the owners may be thousands, as students are. Tables then count them instead of
    /// naming them, and they get grids only if they are few, or on request.
    pub is_crowd: bool,
}

/// The roles that some output treats specially.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RoleKind {
    /// Someone who gives lessons.
    Teacher,
    /// Pupils who share their lessons.
    Class,
    /// One pupil of a school, who is told of changes through a class or a set.
    Pupil,
    /// Someone who sits on committees.
    Examiner,
    /// A place in which entries are held.
    Room,
    /// Any other role, such as a student or a team.
    Other,
}

impl Role {
    /// A role whose owners are few enough to be named.
    pub fn new(name: impl Into<String>, kind: RoleKind) -> Self {
        Self { name: name.into(), kind, is_crowd: false }
    }

    /// A role whose owners may be thousands.
    pub fn crowd(name: impl Into<String>) -> Self {
        Self { is_crowd: true, ..Self::new(name, RoleKind::Other) }
    }

    /// A role whose kind is guessed from its name, for a format such as XHSTT that gives nothing else.
    pub fn guessed(name: String) -> Self {
        let kind = match fold(&name).as_str() {
            "room" | "rooms" => RoleKind::Room,
            name if name.starts_with("teacher") => RoleKind::Teacher,
            name if name.starts_with("examiner") => RoleKind::Examiner,
            name if name.starts_with("class") && !name.contains("classroom") => RoleKind::Class,
            _ => RoleKind::Other,
        };
        Self::new(name, kind)
    }

    /// What an owner in this role is called within a sentence: `teacher`.
    pub fn noun(&self) -> String {
        self.name.to_lowercase()
    }
}

#[cfg(test)]
mod tests {
    use super::RoleKind::{Class, Other, Room, Teacher};
    use super::*;

    #[test]
    fn a_roles_kind_is_guessed_in_any_letter_case_and_a_classroom_is_no_class() {
        let names = ["TEACHERS", "Classes", "rooms", "Classroom", "Student"];
        let kinds = names.map(|name| Role::guessed(name.into()).kind);
        assert_eq!(kinds, [Teacher, Class, Room, Other, Other]);
    }
}
