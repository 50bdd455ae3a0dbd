//! A school's own words and codes, for what it hands out.

use std::collections::BTreeMap;

/// The words and codes that replace the usual ones.
#[derive(Clone, Debug, Default)]
pub struct HouseStyle {
    /// What stands in the place of some of the [`HouseStyle::WORDS`].
    pub words: BTreeMap<String, String>,
    /// The codes of some owners, by their indices.
    pub owner_codes: BTreeMap<usize, String>,
    /// The codes of some subjects, by their names.
    pub subject_codes: BTreeMap<String, String>,
}

impl HouseStyle {
    /// The words that can be replaced. The first two stand for the title, and for the code of the language.
    pub const WORDS: &[&str] = &[
        "Title",
        "Language",
        "Timetable",
        "Class",
        "Classes",
        "Teacher",
        "Teachers",
        "Room",
        "Rooms",
        "Pupil",
        "Pupils",
        "Set",
        "Sets",
        "Duty",
        "Duties",
        "Subject",
        "Lesson",
        "Week",
        "Day",
        "Period",
        "Starts",
        "Ends",
        "Lunch",
        "periods",
        "at a glance",
        "Overview",
        "Everything",
        "All",
        "Search",
        "Print",
    ];

    /// The school's own word, if it has one.
    pub fn own(&self, word: &str) -> Option<&str> {
        self.words.get(word).map(String::as_str)
    }

    /// The school's own word, or else the usual one.
    pub fn word<'a>(&'a self, word: &'a str) -> &'a str {
        self.own(word).unwrap_or(word)
    }
}
