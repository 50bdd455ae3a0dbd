//! Any school as a workbook to edit.
//!
//! ```text
//! School ─▶ times, names ─▶ lessons ─▶ requests ─▶ merged lessons ─▶ sheets
//! ```
//!
//! A constraint becomes cells only if its shape is one that the reader makes of those cells. Any other is listed as a
//! loss. So a timetable that keeps the workbook's required rules keeps all of the school's that are not listed.

mod cuts;
mod lessons;
mod merging;
mod names;
mod on_lessons;
mod on_people;
mod request;
mod rule_rows;
mod times;

use school_document::rules::Rule;
use school_document::{Constraint, Outline, School};
use slotwright_common::{Conversion, Loss, Table, tidy};
use slotwright_input::sheets::Workbook;

use self::lessons::Lessons;
use self::names::Names;
use self::request::Request;
use self::times::Times;
use super::{Template, read_school};

/// The sheet that lists the losses. The reader warns that it does not read it.
const LOSSES: &str = "Not converted";

/// What has become of one constraint.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    Said,
    Stricter,
    Lost,
}

struct Converter<'a> {
    school: &'a School,
    outline: &'a Outline<'a>,
    times: Times,
    names: Names,
    lessons: Lessons,
    requests: Vec<Request>,
    /// The place of the constraint at hand.
    current: usize,
}

/// The workbook, with what it does not say, or why there can be none.
pub fn convert(school: &School) -> Result<Conversion, String> {
    let (outline, mut book) = (&Outline::new(school), Template::default());
    let (times, names) = (Times::add(outline, &mut book)?, Names::new(school, outline));
    let lessons = Lessons::new(school, &times, &names);
    let mut converter =
        Converter { school, outline, times, names, lessons, requests: Vec::new(), current: 0 };
    let mut losses: Vec<Loss> = Vec::new();
    for (place, constraint) in school.constraints.iter().enumerate().filter(|(_, it)| it.weight > 0)
    {
        converter.current = place;
        let outcome = converter.convert(constraint).max(converter.lessons.outcomes[place]);
        let rule = tidy(&constraint.label.name);
        let loss = Loss::new(
            converter.source(place),
            rule,
            constraint.required,
            outcome == Outcome::Stricter,
        );
        losses
            .extend(Some(loss).filter(|it| outcome != Outcome::Said && losses.last() != Some(it)));
    }
    converter.names.add(school, &mut book);
    let rows = merging::rows(&converter);
    let tags = rule_rows::add(&converter, &rows, &mut book);
    converter.add_lessons(&rows, &tags, &mut book);
    read_school(&Workbook::of("the workbook", &book.0), &school.id)
        .map_err(|fault| format!("a workbook cannot hold this school: {}", fault.cause))?;
    let listed =
        losses.iter().map(|it| vec![it.source.clone(), it.rule.clone(), it.outcome().into()]);
    let table = Table::new(LOSSES, &["Source", "Rule", "Outcome"], listed.collect());
    book.0.tables.extend(Some(table).filter(|table| !table.rows.is_empty()));
    Ok(Conversion { book: book.0, losses })
}

impl Converter<'_> {
    /// Where a constraint stands in the school's file, or else its Id.
    fn source(&self, place: usize) -> String {
        let constraint = &self.school.constraints[place];
        let origin = self.school.origins.of_family(&constraint.family);
        origin.map_or_else(|| tidy(&constraint.family), |origin| origin.place.clone())
    }

    /// A constraint that cannot be said at all of its points is still said at the others.
    fn convert(&mut self, constraint: &Constraint) -> Outcome {
        let is_said = match &constraint.rule {
            Rule::AssignTime(_) if !constraint.required => return Outcome::Stricter,
            Rule::AssignTime(_) => true,
            Rule::SplitEvents(_) | Rule::DistributeSplitEvents(_) | Rule::LinkEvents(_)
                if constraint.required =>
            {
                true
            }
            Rule::AssignResource(rule) => {
                rule.events.iter().all(|&it| self.lessons.fills(it, &rule.role))
            }
            Rule::AvoidClashes(rule) => return self.clashes(&rule.resources),
            rule => self.on_people(rule).or_else(|| self.on_lessons(rule)).unwrap_or(false),
        };
        if is_said { Outcome::Said } else { Outcome::Lost }
    }

    fn constraint(&self) -> &Constraint {
        &self.school.constraints[self.current]
    }

    /// Asks for a row of Rules, as a part of the constraint at hand. It always returns true.
    fn ask(&mut self, request: Request) -> bool {
        self.requests.push(Request { constraint: self.current, ..request });
        true
    }
}
