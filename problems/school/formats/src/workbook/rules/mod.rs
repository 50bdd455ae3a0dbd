//! The sheet Rules. Each family of rules has a file, with a [`Kind`] and a function for each of its rules.

mod between;
mod kind;
mod lessons;
mod others;
mod people;
mod reading;
mod sets;
mod shares;
mod sites;
mod spreading;
mod targets;
mod terms;
mod weeks;
mod wording;

use school_document::Purpose;
use slotwright_input::Directory;
use slotwright_input::sheets::{Findings, Row};

use self::kind::Kind;
use self::reading::Reading;
pub use self::sets::PERS;
pub use self::shares::FAIR_DUTIES;
use self::targets::Targets;
pub use self::terms::HEAVIEST;
use self::terms::{Importance, Terms, check_columns, importance};
use super::draft::{Draft, Family};
use super::duties::Duty;
use super::lesson::Lesson;
use super::people::People;
use super::week::Week;
use crate::xhstt::ids;

/// The most points of all constraints together.
const MOST_POINTS: usize = 2_000_000;

/// All rules, in the order of the help.
pub fn kinds() -> impl Iterator<Item = &'static Kind> {
    [
        people::KINDS,
        sites::KINDS,
        shares::KINDS,
        lessons::KINDS,
        spreading::KINDS,
        between::KINDS,
        weeks::KINDS,
    ]
    .into_iter()
    .flatten()
}

pub struct Rules<'a> {
    week: &'a Week,
    people: &'a People,
    lessons: &'a [Lesson<'a>],
    duties: &'a [Duty<'a>],
    rows: &'a [Row<'a>],
    targets: Targets<'a>,
    /// The place of each rule among the [`kinds`], by its names.
    names: Directory<usize>,
}

impl<'a> Rules<'a> {
    pub fn new(
        week: &'a Week,
        people: &'a People,
        lessons: &'a [Lesson<'a>],
        duties: &'a [Duty<'a>],
        rows: &'a [Row<'a>],
    ) -> Self {
        let mut names = Directory::new("rule");
        for (place, kind) in kinds().enumerate() {
            kind.names.iter().for_each(|name| names.add("rule", name, place));
        }
        Self { week, people, lessons, duties, rows, names, targets: Targets::new(people, lessons) }
    }

    /// Whether some row has this rule, even if it is off.
    pub fn has(&self, rule: &str) -> bool {
        let place = |name: &str| self.names.knows(name).then(|| self.names.find(name));
        self.rows.iter().any(|row| place(row.cell("Rule").text) == place(rule))
    }

    pub fn add(&self, draft: &mut Draft, findings: &mut Findings) {
        for (number, row) in (1..).zip(self.rows) {
            self.add_row(number, row, draft, findings);
            if draft.size > MOST_POINTS {
                let cause = format!(
                    "this takes the rules past the limit of {MOST_POINTS} people and lessons in all"
                );
                return findings.error(row.cell("For").says(cause));
            }
        }
    }

    fn add_row(
        &self,
        number: usize,
        row: &Row<'_>,
        draft: &mut Draft,
        findings: &mut Findings,
    ) -> Option<()> {
        let (cell, faults) = (row.cell("Rule"), findings.errors());
        let place = cell
            .name("the rule")
            .and_then(|name| self.names.find(&name).map_err(|it| cell.says(it)));
        let (place, importance) =
            (findings.take(place), findings.take(importance(&row.cell("Importance"))));
        let (terms, kind) = (Terms::read(row, self.week, findings), kinds().nth(place?)?);
        check_columns(kind, row, findings);
        let (terms, week, purpose) = (&terms.or_usual(kind), self.week, Purpose::Rule);
        let mut reading =
            Reading { rules: self, week, row, terms, draft, findings, purpose, asked: Vec::new() };
        (kind.read)(&mut reading);
        let Reading { asked, purpose, .. } = reading;
        if findings.errors() == faults && asked.iter().all(|(_, points)| points.is_empty()) {
            findings.warn(cell.says("this rule can never be broken, and so has no effect"));
        }
        let (name, text) = wording::wording(kind, row, terms);
        let weight = match importance? {
            Importance::Off => return None,
            Importance::Must => None,
            Importance::Wish(weight) => Some(weight),
        };
        let family = Family { id: format!("{}{number}", ids::RULE), name, weight, purpose };
        draft.cite(&family, None, &cell.place, text);
        asked.into_iter().for_each(|(body, points)| draft.add(&family, body, &points));
        Some(())
    }
}
