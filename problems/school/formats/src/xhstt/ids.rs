//! What our Ids say beyond XHSTT.
//!
//! A school knows more than XHSTT can say: subjects, breaks, the groups of a class. In an XHSTT
//! file that travels in the Ids of ordinary groups, so a school that is exported and read again
//! looks the same, and other programs still read it. A workbook gives its things these same Ids, so
//! that a timetable fits the workbook and the exported file alike. Nothing outside the formats
//! looks inside an Id.

use school_document::{Label, Pupils, Purpose};
use slotwright_common::Clock;

/// The name of a file's root element.
pub const ROOT: &str = "HighSchoolTimetableArchive";

/// A time group with one period's times.
pub const PERIOD: &str = "period:";
/// A time group with the times that a break follows. It has the break's name.
pub const BREAK: &str = "break:";
/// A time group with the times on one weekday, whose number follows, from 1 for Monday.
pub const WEEKDAY: &str = "weekday:";
/// An event group with a subject's lessons.
pub const SUBJECT: &str = "subject:";
/// A constraint that comes from a column of the lessons.
pub const LESSONS: &str = "lessons:";
/// The constraints that link lessons which share a class. Only the first of those has the class as
/// a resource, so the school means something else without them.
pub const SHARED: &str = "lessons:together, sharing";
/// A constraint that comes from a row of the rules.
pub const RULE: &str = "rule:";
/// A constraint that comes from a pin.
pub const PIN: &str = "pin:";
/// The type of the resources that stand for a set of lessons, so that rules on resources can speak of those. People never see them.
pub const MARKER: &str = "marker:lessons";

const CLASS: &str = "class:";
/// A part of the name of a workbook's rule on lunch.
const LUNCH: &str = ": lunch break, ";

/// The time group of a day.
pub fn day(name: &str) -> String {
    format!("day:{name}")
}

/// One period of one day.
pub fn time(day: &str, period: &str) -> String {
    format!("{day} {period}")
}

/// The resource of a teacher.
pub fn teacher(name: &str) -> String {
    format!("teacher:{name}")
}

/// The resource of a room.
pub fn room(name: &str) -> String {
    format!("room:{name}")
}

/// The event group with one lesson alone.
pub fn course(lesson: &str) -> String {
    format!("course:{lesson}")
}

/// The pupils of a class who are in all these groups: as a resource, or as a group of their lessons.
pub fn class(name: &str, groups: &[&str]) -> String {
    let parts = [&name].into_iter().chain(groups);
    let parts: Vec<String> = parts.map(|it| it.replace('%', "%25").replace('|', "%7C")).collect();
    format!("{CLASS}{}", parts.join("|"))
}

/// The pupils that an Id from [`class`] stands for.
pub fn pupils_in(id: &str) -> Option<Pupils> {
    let mut parts =
        id.strip_prefix(CLASS)?.split('|').map(|it| it.replace("%7C", "|").replace("%25", "%"));
    let (class, groups) = (parts.next()?, parts.collect::<Vec<_>>());
    Some(Pupils { class, group: (!groups.is_empty()).then(|| groups.join(", ")), own_name: None })
}

/// The clock times at the end of a time's name: `Monday 1 (08:00-08:45)`.
pub fn clock_in(name: &str) -> Option<Clock> {
    let (_, clock) = name.strip_suffix(')')?.rsplit_once('(')?;
    clock.contains(':').then(|| clock.parse().ok())?
}

/// What the constraint with this label is for.
pub fn purpose(Label { id, name }: &Label) -> Purpose {
    if family(id) == SHARED {
        Purpose::SharedPupils
    } else if id.starts_with(LESSONS) {
        Purpose::Lesson
    } else if id.starts_with(PIN) {
        Purpose::Pin
    } else if id.starts_with(RULE) && name.contains(LUNCH) {
        Purpose::Lunch
    } else {
        Purpose::Rule
    }
}

/// What the Ids of the constraints that make up one of the user's rules have in common.
pub fn family(id: &str) -> &str {
    let is_ours = [LESSONS, RULE, PIN].iter().any(|prefix| id.starts_with(prefix));
    id.rsplit_once('#').filter(|_| is_ours).map_or(id, |(family, _)| family)
}
