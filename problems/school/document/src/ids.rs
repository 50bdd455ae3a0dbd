//! What Ids say beyond XHSTT.
//!
//! A workbook knows more than the format: subjects, breaks, the groups of a class. That travels in
//! the Ids of ordinary groups, so an exported school looks the same, and other programs still read it.

/// A time group with one period's times.
pub const PERIOD: &str = "period:";
/// A time group with the times that a break follows. It has the break's name.
pub const BREAK: &str = "break:";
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

pub fn time(day: &str, period: &str) -> String {
    format!("{day} {period}")
}

pub fn teacher(name: &str) -> String {
    format!("teacher:{name}")
}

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

/// The class's name in an Id from [`class`].
pub fn class_in(id: &str) -> Option<String> {
    let name = id.strip_prefix(CLASS)?.split('|').next()?;
    Some(name.replace("%7C", "|").replace("%25", "%"))
}

/// What the Ids of the constraints that make up one of the user's rules have in common.
pub fn family(id: &str) -> &str {
    let is_ours = [LESSONS, RULE, PIN].iter().any(|prefix| id.starts_with(prefix));
    id.rsplit_once('#').filter(|_| is_ours).map_or(id, |(family, _)| family)
}
