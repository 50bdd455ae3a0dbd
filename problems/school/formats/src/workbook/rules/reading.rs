//! One row of Rules while it is read: whom it names, and what it has asked for so far.

use std::collections::HashSet;

use school_document::rules::Rule;
use school_document::{Point, Purpose, ResourceId};
use slotwright_input::sheets::{Findings, Row};

use super::Rules;
use super::terms::Terms;
use super::wording::text;
use crate::workbook::draft::{Body, Draft, resources};
use crate::workbook::lesson::Lesson;
use crate::workbook::week::{Times, Week};

pub struct Reading<'r, 'a> {
    pub rules: &'r Rules<'a>,
    pub week: &'a Week,
    pub row: &'r Row<'r>,
    pub terms: &'r Terms,
    pub draft: &'r mut Draft,
    pub findings: &'r mut Findings,
    pub purpose: Purpose,
    /// The constraints so far, each with its points.
    pub asked: Vec<(Body, Vec<Point>)>,
}

/// Gives the days of a rule, in lists that are each counted alone.
pub type Lists<'r, 'a> = fn(&mut Reading<'r, 'a>) -> Vec<Vec<Times>>;

/// All the days under When, as one list.
pub fn all_days(it: &mut Reading<'_, '_>) -> Vec<Vec<Times>> {
    vec![it.days()]
}

impl<'a> Reading<'_, 'a> {
    pub fn ask(&mut self, body: Body, points: impl IntoIterator<Item = Point>) {
        self.asked.push((body, points.into_iter().collect()));
    }

    /// Asks the same of some teachers, classes, rooms or markers.
    pub fn ask_of(&mut self, whom: &[ResourceId], bodies: impl IntoIterator<Item = Body>) {
        bodies.into_iter().for_each(|it| self.ask(it, whom.iter().copied().map(Point::Resource)));
    }

    pub fn ask_whole(&mut self, rule: impl Into<Rule>) {
        let whole = self.draft.whole(rule);
        self.asked.push(whole);
    }

    /// Reports a fault in one of the row's cells.
    pub fn refuse(&mut self, column: &str, cause: impl Into<String>) {
        self.findings.error(self.row.cell(column).says(cause));
    }

    /// The times under When, for each day that has any.
    pub fn days(&self) -> Vec<Times> {
        self.week.by_day(&self.terms.times)
    }

    /// The days under When, for each week that the rule holds for.
    pub fn weeks(&mut self) -> Vec<Vec<Times>> {
        let (week, weeks) = (self.week, self.week.by_week(&self.terms.times));
        if week.cycle.is_stated {
            return weeks.iter().map(|times| week.by_day(times)).collect();
        }
        if weeks.len() > 1 {
            self.findings.warn(self.row.cell("Rule").says(format!(
                "this counts all {} days as one week: to make it hold for each week, fill in a column Week on the \
                 sheet Days",
                week.days.len()
            )));
        }
        vec![self.days()]
    }

    /// The teachers, classes and rooms under For.
    pub fn members(&mut self) -> Vec<usize> {
        self.rules.check_general_limit(self.row, self.terms, self.findings);
        self.rules.members(self.row, self.findings)
    }

    /// The resources whose busy times the rule looks at. If it counts only some lessons, each has a marker in its place.
    pub fn people(&mut self) -> Vec<ResourceId> {
        let (members, cell) = (self.members(), self.row.cell("Counting"));
        if cell.is_empty() {
            return resources(&members);
        }
        let (counted, mut seen) =
            (self.rules.targets.lessons(&cell, self.findings), HashSet::new());
        let is_unsure = |lesson: &&Lesson<'_>| {
            let mut choices = lesson.teacher_choices.iter().chain(&lesson.rooms);
            choices.any(|it| members.binary_search(it).is_ok() && !lesson.is_sure_to_have(*it))
        };
        self.warn_of_choices(
            &counted.iter().copied().filter(is_unsure).collect::<Vec<_>>(),
            "teacher or room that",
        );
        let marker = |member: usize| {
            let own: Vec<&Lesson<'_>> =
                counted.iter().copied().filter(|it| it.is_sure_to_have(member)).collect();
            let owner = self.rules.people.resources[member].owner();
            let is_new =
                seen.insert((owner.clone(), own.iter().map(|it| it.event).collect::<Vec<_>>()));
            let name = format!("{owner} (in {})", text(self.row, "Counting"));
            (is_new && !own.is_empty()).then(|| self.draft.mark(name, &own))
        };
        members.into_iter().filter_map(marker).collect()
    }

    /// The lessons under For.
    pub fn lessons(&mut self) -> Vec<&'a Lesson<'a>> {
        self.rules.targets.lessons(&self.row.cell("For"), self.findings)
    }
}
