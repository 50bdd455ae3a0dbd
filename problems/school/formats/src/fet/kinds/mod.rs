//! FET's kinds of constraint. Each file has a table of the kinds of one family, with the function that reads each.
//!
//! The kinds on people and rooms are named by whom they bind, and then by what they limit: `Teacher` or `Teachers`, and
//! `MaxGapsPerDay`. Their table has only the second part.

mod between;
mod counts;
mod people;
mod placing;
mod rooms;
mod shapes;
mod subjects;

use slotwright_common::did_you_mean;
use slotwright_input::xml::Element;

use self::subjects::{Subject, Subjects};
use super::Result;
use super::builder::{Builder, Heading};
use super::fields::{Fields, in_words};
use super::reading::Reading;
use super::rooming;
use super::weight::Weight;

/// Reads the fields of one kind, and adds its rules.
type Read = fn(&mut Reading<'_, '_>) -> Result<()>;

/// A table of kinds by their names, without the leading `Constraint`.
type Table = &'static [(&'static str, Read)];

/// The kinds that close times or give rooms, on which others depend.
const FIRST: &[Table] = &[placing::CLOSING, rooms::PREFERRING];
const OTHERS: &[Table] = &[placing::KINDS, between::KINDS, counts::KINDS, rooms::KINDS];

/// The kinds of which FET reads only the first, each with the field that may tell several apart.
const SINGLE: &[(&str, Option<&str>)] = &[
    ("ConstraintBreakTimes", None),
    ("ConstraintTeacherNotAvailableTimes", Some("Teacher")),
    ("ConstraintStudentsSetNotAvailableTimes", Some("Students")),
];

#[derive(Clone, Copy)]
enum Kind {
    First(Read),
    Other(Read),
    OfSubjects(Subject, subjects::Read),
}

/// The names of all kinds that are read, as they stand in a file.
pub fn names() -> Vec<String> {
    let whole = FIRST.iter().chain(OTHERS).flat_map(|table| table.iter().map(|it| it.0.to_owned()));
    whole.chain(people::names()).map(|name| format!("Constraint{name}")).collect()
}

/// Adds the rules of all active constraints.
pub fn read_all(root: Element<'_>, builder: &mut Builder<'_>) -> Result<()> {
    let lists = root.all("Time_Constraints_List").chain(root.all("Space_Constraints_List"));
    let (mut later, mut known) = (Vec::new(), std::collections::HashMap::new());
    for element in lists.flat_map(Element::children) {
        let kind = known
            .entry(element.name())
            .or_insert_with(|| find(element.name(), builder.data.week.has_old_halves));
        match kind.ok_or_else(|| unknown(element))? {
            kind @ Kind::First(_) => read(element, kind, builder)?,
            kind => later.push((element, kind)),
        }
    }
    rooming::add_slots(builder);
    later.into_iter().try_for_each(|(element, kind)| read(element, kind, builder))
}

fn find(tag: &str, has_old_halves: bool) -> Option<Kind> {
    let name = tag.strip_prefix("Constraint")?;
    let among =
        |tables: &[Table]| tables.iter().copied().flatten().find(|it| it.0 == name).map(|it| it.1);
    let of_subjects = || {
        people::find(name, has_old_halves).map(|(subject, read)| Kind::OfSubjects(subject, read))
    };
    among(FIRST).map(Kind::First).or(among(OTHERS).map(Kind::Other)).or_else(of_subjects)
}

fn unknown(element: Element<'_>) -> slotwright_common::InputError {
    let hint = did_you_mean(element.name(), names().iter().map(String::as_str));
    element.error(format!(
        "<{}> is no kind of constraint that FET 5 to 7.12 has{hint}",
        element.name()
    ))
}

fn read(element: Element<'_>, kind: Kind, builder: &mut Builder<'_>) -> Result<()> {
    let fields = &Fields::of(element);
    let weight = Weight::read(fields.required("Weight_Percentage")?)?;
    let is_surplus = is_surplus(fields, builder)?;
    if !fields.flag_or("Active", true)? {
        return Ok(());
    }
    let name = in_words(&element.name()["Constraint".len()..]);
    if is_surplus {
        let cause = format!(
            "this \"{name}\" is left out, as FET leaves it out: put its times in the earlier constraint of that kind"
        );
        builder.warnings.push((element.line(), cause));
        return Ok(());
    }
    let mut heading = Heading::stated(element.line(), &name, weight, &fields.settings());
    // Several constraints share a line in a file without line breaks.
    if !builder.seen.insert(heading.family.clone()) {
        heading.family += &format!(", constraint {}", builder.seen.len());
        builder.seen.insert(heading.family.clone());
    }
    let mut reading = Reading { fields, data: builder.data, heading, builder };
    match kind {
        Kind::First(read) | Kind::Other(read) => read(&mut reading)?,
        Kind::OfSubjects(subject, read) => read(&mut Subjects::new(subject, reading)?)?,
    }
    fields.finish()
}

/// Whether an earlier constraint, active or not, has taken the only place that FET has for this one.
fn is_surplus(fields: &Fields<'_>, builder: &mut Builder<'_>) -> Result<bool> {
    let Some((kind, field)) = SINGLE.iter().find(|it| it.0 == fields.element.name()) else {
        return Ok(false);
    };
    let whom = field.map(|field| fields.required(field)?.verbatim()).transpose()?;
    Ok(!builder.seen.insert(format!("{kind} {whom:?}")))
}
