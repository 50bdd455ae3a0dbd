//! The sheet Rules.

use std::collections::{BTreeMap, BTreeSet};

use slotwright_common::{fold, tidy};
use slotwright_input::sheets::{Cell, Finding, Findings, Row};
use slotwright_input::{AND, Directory};

use super::draft::{Body, Draft, Family};
use super::lessons::{Lesson, Limits};
use super::people::{Kind, People};
use super::rule_kinds::{COLUMNS, KINDS, Rule, RuleKind};
use super::targets::Targets;
use super::week::{Times, Week};
use crate::{ids, limits};

/// XHSTT's largest weight.
const HEAVIEST: u32 = 1000;
/// Stands for no maximum.
const UNLIMITED: u32 = 100_000;
/// The most points of all constraints together.
const MOST_POINTS: usize = 2_000_000;

pub struct Rules<'a> {
    week: &'a Week,
    people: &'a People,
    kinds: Directory<usize>,
    targets: Targets<'a>,
}

/// The cells of a row that say what is asked.
struct Terms {
    /// The whole week if none are given.
    times: Times,
    least: Option<u32>,
    most: Option<u32>,
}

/// Constraints, each with the Ids of its points.
type Asked = Vec<(Body, Vec<String>)>;

impl<'a> Rules<'a> {
    pub fn new(week: &'a Week, people: &'a People, lessons: &'a [Lesson<'a>]) -> Self {
        let mut kinds = Directory::new("rule");
        for (place, kind) in KINDS.iter().enumerate() {
            kind.names.iter().for_each(|name| kinds.add("rule", name, place));
        }
        Self { week, people, kinds, targets: Targets::new(people, lessons) }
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
        let is_short = |day: &Times| self.lunch_periods(&terms.times, day) < terms.limits().0;
        if matches!(kind.rule, Rule::Lunch) && self.week.by_day(&terms.times).iter().any(is_short) {
            findings.error(row.cell("At least").says("When has fewer periods in a day than this"));
        }
        let asked = if kind.is_for_lessons {
            self.for_lessons(kind.rule, row, &terms, findings)
        } else {
            let parties = row.cell("For").list(&self.people.everyone, AND, findings);
            let points = self.people.ids(&self.people.members(&parties));
            self.for_people(kind.rule, &terms)
                .into_iter()
                .map(|body| (body, points.clone()))
                .collect()
        };
        if findings.errors() == faults && asked.iter().all(|(_, points)| points.is_empty()) {
            findings.warn(cell.says("this rule can never be broken, and so has no effect"));
        }
        let (name, text) = wording(kind, row, &terms);
        let family = Family { id: format!("{}{number}", ids::RULE), name, weight: importance?? };
        draft.origins.insert(&family, None, cell.place, text);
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

    fn for_people(&self, rule: Rule, terms: &Terms) -> Vec<Body> {
        let (week, limits) = (self.week, terms.limits());
        let days = week.by_day(&terms.times);
        match rule {
            Rule::Unavailable => vec![Body::AvoidUnavailableTimes(terms.times.clone())],
            Rule::OnlyAvailable => vec![Body::AvoidUnavailableTimes(week.except(&terms.times))],
            Rule::DaysAWeek => vec![Body::ClusterBusyTimes(days, limits)],
            Rule::LessonsADay => vec![Body::LimitBusyTimes(days, limits)],
            Rule::GapsADay => {
                days.into_iter().map(|day| Body::LimitIdleTimes(vec![day], limits)).collect()
            }
            Rule::GapsAWeek => vec![Body::LimitIdleTimes(days, limits)],
            Rule::InARow => {
                let windows =
                    week.rows(&terms.times).flat_map(|row| row.windows(limits.1 as usize + 1));
                let windows: Vec<Times> = windows.map(Vec::from).collect();
                Vec::from_iter(
                    (!windows.is_empty()).then_some(Body::LimitBusyTimes(windows, (0, limits.1))),
                )
            }
            Rule::Lunch => {
                let mut alike: BTreeMap<u32, Vec<Times>> = BTreeMap::new();
                for day in days {
                    let most = self.lunch_periods(&terms.times, &day).saturating_sub(limits.0);
                    alike.entry(most).or_default().push(day);
                }
                alike
                    .into_iter()
                    .map(|(most, days)| Body::LimitBusyTimes(days, (0, most)))
                    .collect()
            }
            _ => vec![Body::LimitWorkload(limits)],
        }
    }

    /// How many periods one day has for lunch. One that the day lacks counts, since it is free.
    fn lunch_periods(&self, times: &[usize], day: &[usize]) -> u32 {
        let slots = &self.week.slots;
        let mut lacking: BTreeSet<usize> = times.iter().map(|&time| slots[time].period).collect();
        for slot in slots.iter().filter(|slot| slot.day == slots[day[0]].day) {
            lacking.remove(&slot.period);
        }
        (day.len() + lacking.len()) as u32
    }

    fn for_lessons(
        &self,
        rule: Rule,
        row: &Row<'_>,
        terms: &Terms,
        findings: &mut Findings,
    ) -> Asked {
        let (week, lessons) = (self.week, self.targets.lessons(&row.cell("For"), findings));
        let those = |test: &dyn Fn(&Lesson<'_>) -> bool| -> Vec<String> {
            lessons.iter().filter(|lesson| test(lesson)).map(|lesson| lesson.name.clone()).collect()
        };
        let courses = |names: Vec<String>| names.iter().map(|name| ids::course(name)).collect();
        let within = |times: &[usize]| {
            let of_length = |length| {
                (
                    Body::PreferTimes(length, week.starts(times, length)),
                    those(&|it| it.longest() >= length),
                )
            };
            (1..=3).map(of_length).collect()
        };
        match rule {
            Rule::Spread => vec![(
                Body::SpreadEvents(week.by_day(&terms.times), terms.limits()),
                courses(those(&|_| true)),
            )],
            Rule::Preferred => within(&terms.times),
            Rule::Avoided => within(&week.except(&terms.times)),
            Rule::Doubles => {
                vec![(Body::DistributeSplitEvents(2, terms.limits()), those(&|_| true))]
            }
            Rule::SameRoom => vec![(
                Body::AvoidSplitAssignments(Kind::Room),
                courses(those(&|it| it.rooms.len() > 1)),
            )],
            _ => {
                let pairs = self.targets.pairs(&lessons, row, findings);
                let firsts = pairs.iter().map(|(first, _)| first.clone()).collect();
                vec![(Body::OrderEvents(pairs), firsts)]
            }
        }
    }
}

impl Terms {
    fn with_defaults(self, rule: Rule) -> Self {
        match (rule, self.least, self.most) {
            (Rule::Spread, None, None) => Self { most: Some(1), ..self },
            (Rule::Lunch, None, _) => Self { least: Some(1), ..self },
            _ => self,
        }
    }

    fn limits(&self) -> Limits {
        (self.least.unwrap_or(0), self.most.unwrap_or(UNLIMITED))
    }
}

/// Nothing if the rule is switched off, and otherwise its weight, if it is a wish.
fn importance(cell: &Cell<'_>) -> Result<Option<Option<u32>>, Finding> {
    let text = fold(cell.text);
    let weight = Cell { text: text.trim_start_matches("wish").trim(), place: cell.place.clone() }
        .number(0..=HEAVIEST);
    match (text.as_str(), weight) {
        ("must" | "required" | "hard", _) => Ok(Some(None)),
        ("off", _) | (_, Ok(Some(0))) => Ok(None),
        ("wish", _) => Ok(Some(Some(1))),
        (_, Ok(Some(weight))) => Ok(Some(Some(weight))),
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

fn check_columns(kind: &RuleKind, row: &Row<'_>, findings: &mut Findings) {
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
fn wording(kind: &RuleKind, row: &Row<'_>, terms: &Terms) -> (String, String) {
    let [whom, when, other] =
        ["For", "When", "Before"].map(|column| tidy(&row.cell(column).text.replace('\n', "; ")));
    let limits = match (terms.least, terms.most) {
        (Some(least), Some(most)) if least == most => least.to_string(),
        (Some(least), Some(most)) => format!("{least} to {most}"),
        (Some(least), None) => format!("at least {least}"),
        (None, Some(most)) => format!("at most {most}"),
        (None, None) => String::new(),
    };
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
