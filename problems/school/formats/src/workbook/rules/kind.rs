//! What every rule of the sheet Rules provides: its names, the columns that it uses, its words, and its constraints.

use super::reading::Reading;

/// How a rule is written in the sheet, how it is put in words, and what it asks.
pub struct Kind {
    /// Its name, and what else people call it.
    pub names: &'static [&'static str],
    /// What the column For names.
    pub whom: &'static str,
    /// The columns that it may have filled.
    pub uses: &'static [&'static str],
    /// One of these has to be filled, if there are any.
    pub needs: &'static [&'static str],
    /// At least and At most, where both are empty.
    pub usual: [Option<u32>; 2],
    /// What it says of someone, with `{limits}` and `{other}` to fill in.
    pub says: &'static str,
    pub help: &'static str,
    /// Asks for the constraints of a row.
    pub read: fn(&mut Reading<'_, '_>),
}

/// The columns that only some rules use.
pub const COLUMNS: &[&str] =
    &["When", "At least", "At most", "Before", "After", "Per", "Counting", "Rooms"];
/// The columns that name what a rule is about, beside For.
pub const OTHERS: &[&str] = &["Before", "After", "Rooms"];

pub const WHEN: &[&str] = &["When"];
pub const AT_MOST: &[&str] = &["At most"];
pub const LIMITS: &[&str] = &["At least", "At most"];

/// The entries of the rules begin from these two.
pub const FOR_PEOPLE: Kind = Kind {
    names: &[],
    whom: "teachers, classes and rooms",
    uses: &[],
    needs: &[],
    usual: [None, None],
    says: "",
    help: "",
    read: |_| {},
};
pub const FOR_LESSONS: Kind = Kind { whom: "lessons", ..FOR_PEOPLE };
