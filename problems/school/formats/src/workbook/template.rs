//! An empty workbook, with its drop-downs and its help.

use slotwright_common::{Book, Choices, Column, HouseStyle, Table};

use super::help::HELP;
use super::rules::{PERS, kinds};
use super::sheets::{ALL, CHOICES, Layout};

/// A workbook that is being filled.
pub struct Template(pub Book);

impl Default for Template {
    /// A workbook with its help and headings, and no rows.
    fn default() -> Self {
        let own = HELP.iter().chain([&("The rules", "")]);
        let mut help: Vec<_> = own.map(|&(topic, text)| (topic.into(), text.into())).collect();
        help.extend(
            kinds().map(|it| (it.names[0].into(), format!("For {}. {}", it.whom, it.help))),
        );
        Self(Book { tables: ALL.map(table).into(), help })
    }
}

impl Template {
    /// Adds a row that has these cells, in the order of the sheet's columns.
    pub fn add_row(&mut self, sheet: &str, cells: &[&str]) {
        for table in self.0.tables.iter_mut().filter(|table| table.name == sheet) {
            let texts = cells.iter().chain(std::iter::repeat(&"")).take(table.columns.len());
            table.rows.push(texts.map(|&text| text.into()).collect());
        }
    }

    /// Adds the days, and the periods with their clock times. One whose name is no number is a break.
    pub fn add_week(&mut self, days: &[&str], bells: &[(&str, &str, &str)]) {
        days.iter().for_each(|day| self.add_row("Days", &[day]));
        for &(name, starts, ends) in bells {
            self.add_row(
                "Periods",
                &[name, starts, ends, if name.parse::<u8>().is_ok() { "" } else { "yes" }],
            );
        }
    }

    /// Adds a row with these cells, each a column's name and a text.
    pub fn add(&mut self, sheet: &str, cells: &[(&str, &str)]) {
        for table in self.0.tables.iter_mut().filter(|table| table.name == sheet) {
            let text = |column: &Column| {
                cells.iter().find(|(name, _)| *name == column.name).map_or("", |it| it.1).into()
            };
            table.rows.push(table.columns.iter().map(text).collect());
        }
    }
}

fn table(layout: &Layout) -> Table {
    let sheet = layout.names[0];
    let words = |words: &[&str]| Choices::Words(words.iter().map(|&word| word.into()).collect());
    let choices = |column| match (sheet, column) {
        ("Days", "Weekday") => {
            words(&["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"])
        }
        ("Periods", "Break" | "Afternoon") => words(&["yes", "no"]),
        ("Periods", "Only on") | ("Rules" | "Duties", "When") => Choices::Sheet("Days"),
        ("Classes", "Home room") | ("Lessons", "Room") | ("Rules", "Rooms") => {
            Choices::Sheet("Rooms")
        }
        ("Lessons", "Classes") | ("Pupils", "Class") => Choices::Sheet("Classes"),
        ("Lessons", "Teacher") | ("Rules", "For") | ("Duties", "Teachers") => {
            Choices::Sheet("Teachers")
        }
        ("Rules", "Rule") => Choices::Topics(HELP.len() + 1..HELP.len() + 1 + kinds().count()),
        ("Rules", "Importance") => words(&["must", "1", "3", "10", "30", "100", "off"]),
        ("Rules", "Per") => words(&PERS.map(|(word, _)| word)),
        ("Rules", "Before" | "After" | "Counting")
        | ("Subjects", "Subject")
        | ("Pupils", "Choices") => Choices::Sheet("Lessons"),
        ("Rooms", "At once") => words(&["1", "2", "3", "any"]),
        ("Days", "Week") => words(&["A", "B"]),
        ("Wording", "Word") => words(HouseStyle::WORDS),
        _ => Choices::None,
    };
    let columns = layout
        .headings
        .iter()
        .filter(|it| CHOICES[1..].iter().all(|further| further.name != it.name))
        .map(|it| Column { name: it.name.into(), choices: choices(it.name) });
    Table { name: sheet.into(), columns: columns.collect(), rows: Vec::new() }
}
