//! A school as a workbook. It is compiled to XHSTT, and read from there like any other school.

mod draft;
mod lesson_rules;
mod lessons;
mod needs;
mod people;
mod people_rules;
mod rule_kinds;
mod rules;
mod seats;
mod sheets;
mod targets;
mod template;
#[cfg(test)]
mod tests;
mod week;
mod when;
mod xhstt;

use slotwright_common::{InputError, Source};
use slotwright_input::sheets::{Findings, Workbook, is_workbook};
use slotwright_input::xml::Writer;

use self::draft::Draft;

pub use self::draft::{Origin, Origins};
use self::lessons::Lessons;
use self::people::People;
use self::rules::Rules;
use self::sheets::Sheets;
pub use self::template::Template;
use self::week::Week;
pub use self::xhstt::credit;

/// Whether the source is a workbook with the sheet that only a school has.
pub fn has_lessons(source: &Source) -> bool {
    let has_sheet = |workbook: Workbook| !workbook.named(sheets::LESSONS.names).is_empty();
    is_workbook(source) && Workbook::open(source).is_ok_and(has_sheet)
}
use crate::archive::ROOT;

pub struct Compiled {
    /// An archive with the one instance.
    pub xhstt: String,
    pub origins: Origins,
    pub warnings: Vec<String>,
}

/// `solutions` may write more of the archive.
pub fn compile(
    workbook: &Workbook,
    id: &str,
    solutions: impl FnOnce(&mut Writer),
) -> Result<Compiled, InputError> {
    let mut findings = Findings::default();
    let Some(sheets) = Sheets::find(workbook, &mut findings) else {
        return Err(findings.into_error(&workbook.path));
    };
    let week = Week::read(&sheets, &mut findings);
    if week.slots.is_empty() {
        findings.error("the week has no periods".to_owned());
        return Err(findings.into_error(&workbook.path));
    }
    let people = People::read(&sheets, &mut findings);
    let lessons = Lessons::read(&sheets.lessons, &week, &people, &mut findings);
    let mut draft = Draft::default();
    needs::add(&mut draft, &lessons, &week, &people);
    Rules::new(&week, &people, &lessons.all).add(&sheets.rules, &mut draft, &mut findings);
    let warnings = [workbook.warnings.clone(), findings.finish(&workbook.path)?].concat();

    let mut xml = Writer::default();
    xml.element(ROOT, &[], |xml| {
        let parts = xhstt::Parts { week: &week, people: &people, lessons: &lessons, draft: &draft };
        xml.element("Instances", &[], |xml| parts.write(xml, id));
        solutions(xml);
    });
    Ok(Compiled { xhstt: xml.finish(), origins: draft.origins, warnings })
}
