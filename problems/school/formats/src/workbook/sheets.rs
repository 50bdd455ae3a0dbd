//! The sheets of a school's workbook, and their columns.

use slotwright_common::{Agenda, Book, some_of};
use slotwright_input::did_you_mean;
use slotwright_input::sheets::{Findings, Heading, Row, Sheet, Workbook, added, needed, optional};

pub struct Layout {
    /// Its name, and what else people call it.
    pub names: &'static [&'static str],
    pub headings: &'static [Heading<'static>],
    presence: Presence,
}

#[derive(PartialEq)]
enum Presence {
    Needed,
    Optional,
    /// The first release did not read it. A workbook of that release may have a sheet of its own by such a name, so the
    /// sheet is read only if it has its needed columns, and one of the others if there are any.
    Added,
}

const CODE: Heading<'static> = added("Code", &["Initials", "Abbreviation", "Short name"]);

const DAYS: Layout = Layout {
    names: &["Days", "Day"],
    headings: &[
        needed("Day", &["Days", "Name"]),
        optional("Weekday", &["Weekdays", "Day of the week", "Day of week"]),
        added("Week", &[]),
    ],
    presence: Presence::Needed,
};
const PERIODS: Layout = Layout {
    names: &["Periods", "Period", "Bells"],
    headings: &[
        needed("Period", &["Periods", "Name"]),
        optional("Starts", &["Start", "From", "Begins", "Start time"]),
        optional("Ends", &["End", "To", "Until", "End time"]),
        optional("Break", &["Is break"]),
        optional("Only on", &["Days"]),
        optional("Afternoon", &[]),
    ],
    presence: Presence::Needed,
};
const TEACHERS: Layout = Layout {
    names: &["Teachers", "Teacher", "Staff"],
    headings: &[
        needed("Teacher", &["Teachers", "Name"]),
        optional("Teams", &["Team", "Department"]),
        CODE,
    ],
    presence: Presence::Optional,
};
const CLASSES: Layout = Layout {
    names: &["Classes", "Class"],
    headings: &[
        needed("Class", &["Classes", "Name"]),
        optional("Year", &["Grade"]),
        optional("Home room", &["Room"]),
        optional("Groups", &["Group"]),
        optional("Size", &["Students", "Pupils"]),
        CODE,
        added("Bands", &["Band"]),
    ],
    presence: Presence::Needed,
};
const ROOMS: Layout = Layout {
    names: &["Rooms", "Room"],
    headings: &[
        needed("Room", &["Rooms", "Name"]),
        optional("Kind", &["Kinds", "Type"]),
        optional("Seats", &["Capacity", "Size"]),
        added("Building", &["Site", "Campus"]),
        added("At once", &["Lessons at once"]),
        CODE,
    ],
    presence: Presence::Optional,
};
pub const LESSONS: Layout = Layout {
    names: &["Lessons", "Lesson"],
    headings: &[
        needed("Subject", &[]),
        needed("Classes", &["Class"]),
        optional("Teacher", &["Teachers"]),
        optional("Choice of teachers", &["Choice of teacher", "Choice"]),
        needed("Periods", &["Periods a week", "Periods per week", "Hours"]),
        optional("Doubles", &["Double"]),
        optional("Triples", &["Triple"]),
        optional("Room", &["Rooms", "Room kind", "Room or kind"]),
        optional("Together", &["Block"]),
        optional("Fixed at", &["Fixed"]),
        optional("Name", &["Lesson"]),
        optional("Size", &[]),
        added("Lengths", &["Length", "Split"]),
        added("Tags", &["Tag"]),
        added("Places", &[]),
    ],
    presence: Presence::Needed,
};
const RULES: Layout = Layout {
    names: &["Rules", "Rule"],
    headings: &[
        needed("Rule", &["Rules"]),
        needed("For", &["Who"]),
        optional("When", &["Times"]),
        optional("At least", &["Min", "Minimum"]),
        optional("At most", &["Max", "Maximum"]),
        optional("Before", &[]),
        needed("Importance", &["Weight"]),
        added("After", &[]),
        added("Per", &[]),
        added("Counting", &[]),
        added("Rooms", &["Room"]),
    ],
    presence: Presence::Optional,
};
const SUBJECTS: Layout = Layout {
    names: &["Subjects", "Subject"],
    headings: &[needed("Subject", &["Subjects", "Name"]), added("Tags", &["Tag"]), CODE],
    presence: Presence::Added,
};
const DUTIES: Layout = Layout {
    names: &["Duties", "Duty"],
    headings: &[
        needed("Duty", &["Duties", "Name"]),
        needed("When", &["Times"]),
        needed("Teachers", &["Teacher", "Choice of teachers", "Who"]),
        optional("People", &["How many", "Number"]),
    ],
    presence: Presence::Added,
};
const PUPILS: Layout = Layout {
    names: &["Pupils", "Pupil", "Students"],
    headings: &[
        needed("Pupil", &["Pupils", "Student", "Name"]),
        needed("Class", &["Classes", "Form"]),
        optional("Choices", &["Choice", "Options", "Subjects"]),
        optional("Choice 1", &["Option 1", "Subject 1"]),
        optional("Choice 2", &["Option 2", "Subject 2"]),
        optional("Choice 3", &["Option 3", "Subject 3"]),
        optional("Choice 4", &["Option 4", "Subject 4"]),
        optional("Choice 5", &["Option 5", "Subject 5"]),
        optional("Choice 6", &["Option 6", "Subject 6"]),
        optional("Choice 7", &["Option 7", "Subject 7"]),
        optional("Choice 8", &["Option 8", "Subject 8"]),
        optional("Choice 9", &["Option 9", "Subject 9"]),
        optional("Choice 10", &["Option 10", "Subject 10"]),
        optional("Choice 11", &["Option 11", "Subject 11"]),
        optional("Choice 12", &["Option 12", "Subject 12"]),
    ],
    presence: Presence::Added,
};
/// The columns of Pupils that hold choices. An empty workbook has only the first.
pub const CHOICES: &[Heading<'static>] = PUPILS.headings.split_at(2).1;
const WORDING: Layout = Layout {
    names: &["Wording", "Headings"],
    headings: &[
        needed("Word", &["Usual word", "English"]),
        needed("Your word", &["Own word", "Yours", "Ours"]),
    ],
    presence: Presence::Added,
};
pub const ALL: [&Layout; 11] = [
    &DAYS, &PERIODS, &TEACHERS, &CLASSES, &ROOMS, &LESSONS, &RULES, &SUBJECTS, &DUTIES, &PUPILS,
    &WORDING,
];

/// The rows of each sheet.
pub struct Sheets<'a> {
    pub days: Vec<Row<'a>>,
    pub periods: Vec<Row<'a>>,
    pub teachers: Vec<Row<'a>>,
    pub classes: Vec<Row<'a>>,
    pub rooms: Vec<Row<'a>>,
    pub lessons: Vec<Row<'a>>,
    pub rules: Vec<Row<'a>>,
    pub subjects: Vec<Row<'a>>,
    pub duties: Vec<Row<'a>>,
    pub pupils: Vec<Row<'a>>,
    pub wording: Vec<Row<'a>>,
}

impl<'a> Sheets<'a> {
    /// Finds the sheets. It gives up if one cannot be read at all, since every name that it defines would be a fault too.
    pub fn find(workbook: &'a Workbook, findings: &mut Findings) -> Option<Self> {
        if workbook.named(LESSONS.names).is_empty() && !workbook.named(&[Agenda::SHEET]).is_empty()
        {
            findings.error("is a timetable, not a school: name the school's file first".to_owned());
            return None;
        }
        report_others(workbook, findings);
        let [
            days,
            periods,
            teachers,
            classes,
            rooms,
            lessons,
            rules,
            subjects,
            duties,
            pupils,
            wording,
        ] = ALL.map(|layout| layout.rows(workbook, findings));
        Some(Self {
            days: days?,
            periods: periods?,
            teachers: teachers?,
            classes: classes?,
            rooms: rooms?,
            lessons: lessons?,
            rules: rules.unwrap_or_default(),
            subjects: subjects.unwrap_or_default(),
            duties: duties.unwrap_or_default(),
            pupils: pupils.unwrap_or_default(),
            wording: wording.unwrap_or_default(),
        })
    }
}

/// The rows of the sheets Days and Periods alone.
pub fn week_sheets<'a>(
    workbook: &'a Workbook,
    findings: &mut Findings,
) -> (Vec<Row<'a>>, Vec<Row<'a>>) {
    let [days, periods] = [DAYS, PERIODS].map(|it| it.rows(workbook, findings).unwrap_or_default());
    (days, periods)
}

impl Layout {
    fn rows<'a>(&self, workbook: &'a Workbook, findings: &mut Findings) -> Option<Vec<Row<'a>>> {
        let (name, sheets) = (self.names[0], workbook.optional(self.names, findings));
        let cause = match sheets[..] {
            [] if self.presence != Presence::Needed => return Some(Vec::new()),
            [sheet] if self.presence == Presence::Added && !self.heads(sheet) => {
                let columns = some_of(&self.headings.iter().map(|it| it.name).collect::<Vec<_>>());
                findings.warn(format!(
                    "the sheet {:?} is not read: its columns would be {columns}",
                    sheet.name
                ));
                return Some(Vec::new());
            }
            [] => format!("the sheet {name} is missing or empty"),
            [sheet] => match sheet.rows(self.headings, findings)? {
                rows if rows.is_empty() && self.presence == Presence::Needed => {
                    format!("the sheet {name} has no rows")
                }
                rows => return Some(rows),
            },
            [a, b, ..] => format!("both {:?} and {:?} could be the sheet {name}", a.name, b.name),
        };
        findings.error(cause);
        None
    }

    /// Whether a sheet has the needed columns, and one of the others unless those are enough to know it by.
    fn heads(&self, sheet: &Sheet) -> bool {
        let (needed, others): (Vec<Heading<'_>>, Vec<_>) =
            self.headings.iter().partition(|it| it.required);
        let has = |other: &Heading<'_>| sheet.has_header(&[&needed[..], &[*other]].concat());
        if needed.len() > 2 || others.is_empty() {
            sheet.has_header(&needed)
        } else {
            others.iter().any(has)
        }
    }
}

fn report_others(workbook: &Workbook, findings: &mut Findings) {
    let known = ALL.iter().flat_map(|layout| workbook.named(layout.names));
    let known: Vec<_> =
        known.chain(workbook.named(&[Book::HELP])).map(|sheet| &sheet.name).collect();
    let missing = ALL.iter().filter(|layout| workbook.named(layout.names).is_empty());
    for sheet in workbook.sheets.iter().filter(|it| !it.is_empty() && !known.contains(&&it.name)) {
        let name = &sheet.name;
        let hint = |is_added: bool| {
            let layouts = missing.clone().filter(|it| (it.presence == Presence::Added) == is_added);
            did_you_mean(name, layouts.map(|layout| layout.names[0]))
        };
        match hint(false).as_str() {
            "" => findings.warn(format!("the sheet {name:?} is not read{}", hint(true))),
            hint => findings.error(format!("the sheet {name:?} is not known{hint}")),
        }
    }
}
