//! The sheet Rules: reading its rows, and naming what they ask.

use school_document::{Point, Purpose, limits};
use slotwright_common::{fold, tidy};
use slotwright_input::Directory;
use slotwright_input::sheets::{Cell, Finding, Findings, Row};

use super::draft::{Body, Draft, Family};
use super::lesson::{Lesson, Limits};
use super::people::People;
use super::rule_kinds::{COLUMNS, KINDS, LessonRule, PeopleRule, RuleEntry, SheetRule};
use super::targets::Targets;
use super::week::{Times, Week};
use crate::xhstt::ids;

/// XHSTT's largest weight.
const HEAVIEST: u32 = 1000;
/// The maximum of a rule that gives none.
const UNLIMITED: u32 = 100_000;
/// The most points of all constraints together.
const MOST_POINTS: usize = 2_000_000;

pub struct Rules<'a> {
    pub(super) week: &'a Week,
    pub(super) people: &'a People,
    pub(super) lessons: &'a [Lesson<'a>],
    pub(super) targets: Targets<'a>,
    kinds: Directory<usize>,
}

/// The cells of a row that say what is asked.
pub struct Terms {
    /// The times under When, or the whole week if there are none.
    pub times: Times,
    least: Option<u32>,
    most: Option<u32>,
}

/// What a row asks for: constraints, each with its points.
pub type Asked = Vec<(Body, Vec<Point>)>;

impl<'a> Rules<'a> {
    pub fn new(week: &'a Week, people: &'a People, lessons: &'a [Lesson<'a>]) -> Self {
        let mut kinds = Directory::new("rule");
        for (place, kind) in KINDS.iter().enumerate() {
            kind.names.iter().for_each(|name| kinds.add("rule", name, place));
        }
        Self { week, people, lessons, kinds, targets: Targets::new(people, lessons) }
    }

    pub fn add(&self, rows: &[Row<'_>], draft: &mut Draft, findings: &mut Findings) {
        for (number, row) in (1..).zip(rows) {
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
        let kind = cell
            .name("the rule")
            .and_then(|name| self.kinds.find(&name).map_err(|it| cell.says(it)));
        let (kind, importance) =
            (findings.take(kind), findings.take(importance(&row.cell("Importance"))));
        let terms = self.terms(row, findings);
        let kind = &KINDS[kind?];
        check_columns(kind, row, findings);
        let terms = terms.with_defaults(kind.rule);
        let asked = match kind.rule {
            SheetRule::People(rule) => self.for_people(rule, (row, &terms), draft, findings),
            SheetRule::Lessons(rule) => self.for_lessons(rule, (row, &terms), draft, findings),
        };
        if findings.errors() == faults && asked.iter().all(|(_, points)| points.is_empty()) {
            findings.warn(cell.says("this rule can never be broken, and so has no effect"));
        }
        let (name, text) = wording(kind, row, &terms);
        let id = format!("{}{number}", ids::RULE);
        let weight = match importance? {
            Importance::Off => return None,
            Importance::Must => None,
            Importance::Wish(weight) => Some(weight),
        };
        let family = Family { id, name, weight, purpose: Purpose::Rule };
        draft.cite(&family, None, &cell.place, text);
        asked.into_iter().for_each(|(body, points)| draft.add(&family, body, &points));
        Some(())
    }

    fn terms(&self, row: &Row<'_>, findings: &mut Findings) -> Terms {
        let times = findings.take(self.week.when(&row.cell("When"))).flatten();
        let [least, most] = ["At least", "At most"]
            .map(|it| findings.take(row.cell(it).number(0..=limits::TIMES)).flatten());
        if let Some((least, most)) = least.zip(most).filter(|(least, most)| least > most) {
            findings.error(
                row.cell("At least").says(format!("{least} is above At most, which is {most}")),
            );
        }
        Terms { times: times.unwrap_or_else(|| self.week.times(|_| true)), least, most }
    }
}

impl Terms {
    fn with_defaults(self, rule: SheetRule) -> Self {
        match (rule, self.least, self.most) {
            (SheetRule::Lessons(LessonRule::Spread), None, None)
            | (SheetRule::People(PeopleRule::Rest), ..) => Self { most: Some(1), ..self },
            (SheetRule::People(PeopleRule::Lunch), None, _) => Self { least: Some(1), ..self },
            _ => self,
        }
    }

    pub fn limits(&self) -> Limits {
        Limits { least: self.least.unwrap_or(0), most: self.most.unwrap_or(UNLIMITED) }
    }
}

/// What the column Importance says of a rule.
enum Importance {
    Off,
    Must,
    Wish(u32),
}

fn importance(cell: &Cell<'_>) -> Result<Importance, Finding> {
    let text = fold(cell.text);
    let weight = Cell { text: text.trim_start_matches("wish").trim(), place: cell.place.clone() }
        .number(0..=HEAVIEST);
    match (text.as_str(), weight) {
        ("must" | "required" | "hard", _) => Ok(Importance::Must),
        ("off", _) | (_, Ok(Some(0))) => Ok(Importance::Off),
        ("wish", _) => Ok(Importance::Wish(1)),
        (_, Ok(Some(weight))) => Ok(Importance::Wish(weight)),
        _ => {
            let found = if cell.is_empty() {
                "is missing".into()
            } else {
                format!("{:?} is not known", cell.text)
            };
            Err(cell.says(format!(
                "the importance {found}: write must, off, or a wish's weight from 1 to {HEAVIEST}"
            )))
        }
    }
}

fn check_columns(kind: &RuleEntry, row: &Row<'_>, findings: &mut Findings) {
    let (name, is_filled) = (kind.names[0], |column: &&str| !row.cell(column).is_empty());
    for column in
        COLUMNS.into_iter().filter(|column| is_filled(column) && !kind.uses.contains(column))
    {
        findings.error(
            row.cell(column)
                .says(format!("the rule {name:?} does not use {column}: leave it empty")),
        );
    }
    for needs in
        [&["For"], kind.needs].into_iter().filter(|it| !it.is_empty() && !it.iter().any(is_filled))
    {
        findings.error(
            row.cell(needs[0]).says(format!("the rule {name:?} needs {}", needs.join(" or "))),
        );
    }
}

/// The rule's name, and what it says of someone.
fn wording(kind: &RuleEntry, row: &Row<'_>, terms: &Terms) -> (String, String) {
    let [whom, when, other] =
        ["For", "When", "Before"].map(|column| tidy(&row.cell(column).text.replace('\n', "; ")));
    let limits = match (terms.least, terms.most) {
        (Some(least), Some(most)) if least == most => least.to_string(),
        (Some(least), Some(most)) => format!("{least} to {most}"),
        (Some(least), None) => format!("at least {least}"),
        (None, Some(most)) => format!("at most {most}"),
        (None, None) => String::new(),
    };
    let limits = if kind.says.contains("{limits}") { limits } else { String::new() };
    let parts =
        [&when, &limits, &other].into_iter().filter(|part| !["", "-"].contains(&part.as_str()));
    let name =
        parts.fold(format!("{whom}: {}", kind.names[0]), |name, part| format!("{name}, {part}"));
    let mut text = kind.says.replace("{limits}", &limits);
    for noun in
        ["period", "gap", "double"].into_iter().filter(|_| terms.most.or(terms.least) == Some(1))
    {
        text = text.replace(&format!("1 {noun}s"), &format!("1 {noun}"));
    }
    let text = text.replace("{other}", &other);
    (
        name,
        if row.cell("When").is_empty() {
            text
        } else {
            format!(
                "{text}: {}{when}",
                if when.starts_with(|c: char| c.is_ascii_digit()) && !when.contains(':') {
                    "period "
                } else {
                    ""
                }
            )
        },
    )
}
