//! A school as a workbook. The sheets are read into the week, the people and the lessons. What the
//! lessons need and the rules ask goes into a draft, and all of that becomes the `School`.

mod breaks;
mod catalogue;
mod constraints;
mod convert;
mod days;
mod draft;
mod duties;
mod enrolment;
mod exceptions;
mod halves;
mod help;
mod house_style;
mod lengths;
mod lesson;
mod lessons;
mod needs;
mod people;
mod pupils;
mod rooms;
mod rules;
mod seats;
mod sheets;
mod subjects;
mod template;
mod week;
mod when;

use school_document::School;
use slotwright_common::{InputError, Source};
use slotwright_input::sheets::{Findings, Workbook, is_workbook};

pub use self::convert::convert;
use self::draft::Draft;
use self::lessons::Lessons;
use self::people::People;
use self::rules::Rules;
use self::sheets::Sheets;
pub use self::template::Template;
use self::week::Week;

/// Whether the source is a workbook with the sheet that only a school has.
pub fn has_lessons(source: &Source) -> bool {
    let has_sheet = |workbook: &Workbook| !workbook.named(sheets::LESSONS.names).is_empty();
    is_workbook(source) && Workbook::open(source).is_ok_and(has_sheet)
}

/// Reads a workbook into a school with this Id. The texts warn of what looks like a slip.
pub fn read_school(workbook: &Workbook, id: &str) -> Result<(School, Vec<String>), InputError> {
    let mut findings = Findings::default();
    let Some(sheets) = Sheets::find(workbook, &mut findings) else {
        return Err(findings.into_error(&workbook.path));
    };
    let mut week = Week::read(&sheets.days, &sheets.periods, &mut findings);
    if week.slots.is_empty() {
        findings.error("the week has no periods".to_owned());
        return Err(findings.into_error(&workbook.path));
    }
    let people = People::read(&sheets, &mut findings);
    let mut duties = duties::read(&sheets.duties, &mut week, &people, &mut findings);
    let mut lessons = Lessons::read(&sheets.lessons, &week, &people, &mut findings);
    subjects::add(&sheets.subjects, &mut lessons.all, &mut findings);
    let mut draft = Draft::new(catalogue::catalogue(id, &week, &people, &lessons));
    needs::add(&mut draft, &lessons, &week, &people);
    rooms::add_halls(&mut draft, &sheets.rooms, &lessons.all, &week, &people);
    duties::add(&mut duties, &mut draft, &week);
    duties::keep_days_off(&duties, &lessons.all, &mut draft, &week);
    let pupils = pupils::read(&sheets.pupils, &people, &lessons.all, &mut findings);
    enrolment::add(&pupils, &lessons.all, &people, &mut draft, &mut findings);
    let rules = Rules::new(&week, &people, &lessons.all, &duties, &sheets.rules);
    rules.add(&mut draft, &mut findings);
    if !rules.has(rules::FAIR_DUTIES) {
        duties::share_out(&duties, &mut draft);
    }
    house_style::add(&sheets, &people, &lessons.all, &mut draft.school.appearance, &mut findings);
    week.check_halves(&mut findings);
    let warnings = [workbook.warnings.clone(), findings.finish(&workbook.path)?].concat();

    let constraints = constraints::constraints(&mut draft);
    let description = "Made from a workbook".into();
    let school =
        School { description, catalogue: draft.school, constraints, origins: draft.origins };
    Ok((school.checked().map_err(|cause| InputError::new(&workbook.path, cause))?, warnings))
}
