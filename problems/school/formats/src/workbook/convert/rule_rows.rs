//! Writes the requests as the sheet Rules. Those that ask the same of different people or lessons share a row.

use std::collections::{BTreeMap, HashMap, HashSet};

use school_document::{EventId, into_set};
use slotwright_common::{Column, fold, some_of};

use super::Converter;
use super::merging::Rows;
use super::names::subject;
use super::request::Request;
use crate::workbook::Template;
use crate::workbook::rules::HEAVIEST;

/// A longer list of lessons gets a tag.
const MOST_NAMES: usize = 6;
/// The most people in one row, so that their names fit a cell.
const MOST_PEOPLE: usize = 100;

/// Gives lists of lessons their cells.
struct Lists<'a> {
    rows: &'a Rows,
    /// The rows of each subject, by its folded name, and the subject of each row.
    subjects: HashMap<String, usize>,
    of_rows: Vec<String>,
    names: HashSet<String>,
    /// The tag of each list that has one.
    tags: BTreeMap<Vec<usize>, String>,
}

/// Returns the tags of each row of Lessons.
pub fn add(converter: &Converter<'_>, rows: &Rows, book: &mut Template) -> Vec<Vec<String>> {
    let (mut lists, constraints) = (Lists::new(converter, rows), &converter.school.constraints);
    let heaviest =
        constraints.iter().filter(|it| !it.required).map(|it| it.weight).max().unwrap_or(0);
    let importance = |request: &Request| match &constraints[request.constraint] {
        constraint if constraint.required => "must".into(),
        constraint => constraint.weight.div_ceil(heaviest.div_ceil(HEAVIEST)).to_string(),
    };
    book.0
        .tables
        .iter_mut()
        .filter(|it| it.name == "Rules")
        .for_each(|it| it.columns.push(Column { name: "Notes".into(), ..Column::default() }));
    for (request, sources) in gathered(converter, rows, importance) {
        let [least, most] = request.limits.map(|it| it.map_or(String::new(), |it| it.to_string()));
        let needs_when = ["unavailable", "preferred times", "avoided times", "preferred starts"]
            .contains(&request.rule);
        let when = request
            .when
            .as_ref()
            .filter(|it| needs_when || it.len() < converter.school.times.len());
        let per = if request.is_on_set {
            "school"
        } else if takes_per(request.rule) {
            "lesson"
        } else {
            ""
        };
        let mut cells = vec![
            ("Rule", request.rule.into()),
            ("When", when.map_or(String::new(), |times| converter.times.text(times))),
            ("At least", least),
            ("At most", most),
            ("Importance", importance(&request)),
            ("Per", per.into()),
            ("Rooms", converter.names.list(&request.rooms, "; ")),
            ("Notes", some_of(&sources)),
        ];
        cells.extend(request.other.iter().map(|(column, lessons)| (*column, lists.cell(lessons))));
        let whom: Vec<String> = match converter.names.people(&into_set(request.people.clone())) {
            _ if request.people.is_empty() => vec![lists.cell(&request.lessons)],
            text if text.matches("; ").count() < MOST_PEOPLE => vec![text],
            _ => request
                .people
                .chunks(MOST_PEOPLE)
                .map(|it| converter.names.list(it, "; "))
                .collect(),
        };
        for whom in &whom {
            book.add(
                "Rules",
                &cells
                    .iter()
                    .map(|(column, text)| (*column, &**text))
                    .chain([("For", &**whom)])
                    .collect::<Vec<_>>(),
            );
        }
    }
    let mut tags = vec![Vec::new(); rows.all.len()];
    lists
        .tags
        .iter()
        .for_each(|(list, tag)| list.iter().for_each(|&row| tags[row].push(tag.clone())));
    tags
}

/// The rules on a set that mean the same for a set of one row.
fn takes_per(rule: &str) -> bool {
    ["spread", "days apart", "side by side", "same room"].contains(&rule)
}

/// The rows to write, each with where its constraints stand. A set that has become one row is now a rule on each lesson.
fn gathered(
    converter: &Converter<'_>,
    rows: &Rows,
    importance: impl Fn(&Request) -> String,
) -> Vec<(Request, Vec<String>)> {
    let (mut all, mut places, mut named) =
        (Vec::<(Request, Vec<String>)>::new(), HashMap::new(), HashSet::new());
    for mut request in converter.requests.iter().cloned() {
        let own = into_set(request.lessons.iter().map(|&it| rows.places[it]).collect());
        request.is_on_set &= own.len() > 1 || !takes_per(request.rule);
        let is_alone = request.is_on_set
            || request.other.is_some()
            || ["never in parallel", "start together"].contains(&request.rule);
        let key = (
            request.rule,
            request.when.clone(),
            request.limits,
            request.rooms.clone(),
            importance(&request),
        );
        // A wish that two constraints have for one lesson or person costs twice, and so needs two rows.
        let whom = request
            .lessons
            .iter()
            .map(|it| (0, it.index()))
            .chain(request.people.iter().map(|it| (1, it.index())));
        let is_new = |&place: &usize| {
            key.4 == "must" || whom.clone().all(|it| !named.contains(&(place, it)))
        };
        let place =
            places.get(&key).copied().filter(|_| !is_alone).filter(is_new).unwrap_or(all.len());
        named.extend(whom.map(|it| (place, it)));
        places.extend((!is_alone).then_some((key, place)));
        let source = converter.source(request.constraint);
        match all.get_mut(place) {
            Some((row, sources)) => {
                row.lessons.extend(request.lessons);
                row.people.extend(request.people);
                sources.extend((sources.last() != Some(&source)).then_some(source));
            }
            None => all.push((request, vec![source])),
        }
    }
    all
}

impl<'a> Lists<'a> {
    fn new(converter: &Converter<'_>, rows: &'a Rows) -> Self {
        let of_rows: Vec<String> =
            rows.all.iter().map(|row| subject(converter.outline, row.events[0])).collect();
        let mut subjects = HashMap::new();
        of_rows.iter().for_each(|subject| *subjects.entry(fold(subject)).or_default() += 1);
        Self {
            rows,
            subjects,
            of_rows,
            names: rows.all.iter().map(|row| fold(&row.name)).collect(),
            tags: BTreeMap::new(),
        }
    }

    /// The shortest way to name some lessons: all of them, their subjects, their own names or a tag.
    fn cell(&mut self, events: &[EventId]) -> String {
        let rows = into_set(events.iter().map(|&it| self.rows.places[it]).collect());
        let subjects: BTreeMap<String, &String> =
            rows.iter().map(|&it| (fold(&self.of_rows[it]), &self.of_rows[it])).collect();
        let are_whole = subjects.keys().map(|it| self.subjects[it]).sum::<usize>() == rows.len()
            && !subjects.contains_key("");
        let with_kind = |kind: &str, name: &String, is_shared: bool| {
            if is_shared { format!("{kind}: {name}") } else { name.clone() }
        };
        let names: Vec<String> = if rows.len() == self.rows.all.len() && rows.len() > 2 {
            vec!["all lessons".into()]
        } else if are_whole && subjects.len() < rows.len().min(MOST_NAMES) {
            subjects
                .iter()
                .map(|(folded, name)| with_kind("subject", name, self.names.contains(folded)))
                .collect()
        } else if rows.len() <= MOST_NAMES {
            let names = rows.iter().map(|&row| &self.rows.all[row].name);
            names
                .map(|name| with_kind("lesson", name, self.subjects.contains_key(&fold(name))))
                .collect()
        } else {
            let next = format!("List {}", self.tags.len() + 1);
            vec![format!("tag: {}", self.tags.entry(rows).or_insert(next))]
        };
        names.join("; ")
    }
}
