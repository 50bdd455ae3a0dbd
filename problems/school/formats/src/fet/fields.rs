//! The children of one element, under the names that any version of FET gives them. A child that nobody has asked for
//! is an error, so nothing is skipped in silence.

use std::cell::Cell;

use school_document::limits;
use slotwright_input::xml::Element;

use super::Result;

/// Older names, each with the present one.
const SPELLINGS: &[(&str, &str)] = &[
    ("Teacher_Name", "Teacher"),
    ("Students_Name", "Students"),
    ("Subject_Name", "Subject"),
    ("Activity_Tag_Name", "Activity_Tag"),
    ("Preferred_Day", "Day"),
    ("Preferred_Starting_Day", "Day"),
    ("Selected_Day", "Day"),
    ("Preferred_Hour", "Hour"),
    ("Preferred_Starting_Hour", "Hour"),
    ("Selected_Hour", "Hour"),
    ("Number_Of_Students", "Number_of_Students"),
    ("Min_Mornings_Per_Week", "Minimum_Mornings_Per_Week"),
    ("Min_Afternoons_Per_Week", "Minimum_Afternoons_Per_Week"),
];

/// Children that ask nothing of a timetable.
const REMARKS: &[&str] = &["Comments", "Long_Name", "Code", "Permanently_Locked"];

const TRUTHS: &[(&str, bool)] =
    &[("true", true), ("false", false), ("yes", true), ("no", false), ("1", true), ("0", false)];

pub struct Fields<'a> {
    pub element: Element<'a>,
    children: Vec<Field<'a>>,
}

struct Field<'a> {
    name: &'a str,
    element: Element<'a>,
    is_read: Cell<bool>,
}

impl<'a> Fields<'a> {
    pub fn of(element: Element<'a>) -> Self {
        let field = |element: Element<'a>| {
            let spelling = SPELLINGS.iter().find(|(older, _)| *older == element.name());
            let name = spelling.map_or(element.name(), |(_, present)| present);
            Field { name, element, is_read: REMARKS.contains(&name).into() }
        };
        Self { element, children: element.children().map(field).collect() }
    }

    /// Reads the children of an element, all of which the job has to ask for.
    pub fn read<T>(element: Element<'a>, job: impl FnOnce(&Self) -> Result<T>) -> Result<T> {
        let fields = Self::of(element);
        let result = job(&fields)?;
        fields.finish().map(|()| result)
    }

    /// The children with this name.
    pub fn all(&self, name: &str) -> Vec<Element<'a>> {
        let named = self.children.iter().filter(|field| field.name == name);
        named.inspect(|field| field.is_read.set(true)).map(|field| field.element).collect()
    }

    /// The same, where another child may repeat their number.
    pub fn list(&self, name: &str, number: &str) -> Result<Vec<Element<'a>>> {
        let all = self.all(name);
        match self.optional(number)? {
            Some(stated) if stated.number(0..=u32::MAX)? as usize != all.len() => {
                let (stated_text, found) = (stated.text()?, all.len());
                Err(stated.error(format!(
                    "<{number}> is {stated_text}, but the list has {found} <{name}>"
                )))
            }
            _ => Ok(all),
        }
    }

    /// Passes over children that ask nothing of a timetable.
    pub fn ignore(&self, names: &[&str]) {
        names.iter().for_each(|name| drop(self.all(name)));
    }

    pub fn optional(&self, name: &str) -> Result<Option<Element<'a>>> {
        match self.all(name)[..] {
            [_, second, ..] => {
                Err(second.error(format!("<{}> has <{name}> twice", self.element.name())))
            }
            ref all => Ok(all.first().copied()),
        }
    }

    pub fn required(&self, name: &str) -> Result<Element<'a>> {
        self.optional(name)?
            .ok_or_else(|| self.element.error(format!("<{}> has no <{name}>", self.element.name())))
    }

    pub fn number(&self, name: &str) -> Result<u32> {
        self.required(name)?.number(0..=limits::AMOUNT)
    }

    pub fn number_or(&self, name: &str, usual: u32) -> Result<u32> {
        self.optional(name)?.map_or(Ok(usual), |it| it.number(0..=limits::AMOUNT))
    }

    pub fn flag_or(&self, name: &str, usual: bool) -> Result<bool> {
        self.optional(name)?.map_or(Ok(usual), |it| it.keyword(TRUTHS))
    }

    /// The numbers and flags, and a single room or time, among the children, in words: `max gaps 2`.
    pub fn settings(&self) -> Vec<String> {
        let is_setting = |name: &str| {
            ["Max", "Min", "Allow", "Circular", "Consecutive", "Interval"]
                .iter()
                .any(|it| name.starts_with(it))
                || ["Room", "Day", "Hour"].contains(&name)
        };
        let setting = |field: &Field<'_>| {
            Some(format!("{} {}", in_words(field.name), field.element.text().ok()?))
        };
        self.children.iter().filter(|field| is_setting(field.name)).filter_map(setting).collect()
    }

    pub fn finish(&self) -> Result<()> {
        self.children.iter().find(|field| !field.is_read.get()).map_or(
            Ok(()),
            |Field { element, .. }| {
                Err(element.error(format!(
                    "<{}> is not known in <{}>",
                    element.name(),
                    self.element.name()
                )))
            },
        )
    }
}

/// `MinDays` and `Min_Days` as `min days`.
pub fn in_words(name: &str) -> String {
    let mut words = String::new();
    for letter in name.chars() {
        if (letter == '_' || letter.is_uppercase()) && !words.is_empty() && !words.ends_with(' ') {
            words.push(' ');
        }
        words.extend(letter.to_lowercase().filter(|&letter| letter != '_'));
    }
    words
}
