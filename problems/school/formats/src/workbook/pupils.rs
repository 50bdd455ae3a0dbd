//! The sheet Pupils: who is in which class, and has chosen which options.

use std::collections::{BTreeMap, HashMap};

use slotwright_common::{fold, some_of};
use slotwright_input::sheets::{Cell, Findings, Place, Row};
use slotwright_input::{AND, Directory};

use super::lesson::Lesson;
use super::people::People;
use super::sheets::CHOICES;

pub struct Pupil<'a> {
    pub row: &'a Row<'a>,
    pub name: String,
    /// The resources of the pupil's class that the pupil may be one of. There are several if a group is not given.
    pub members: Vec<usize>,
    /// For each choice, its cell and the sets that the pupil may be put in, as places among the lessons.
    pub choices: Vec<(Place, Vec<usize>)>,
}

/// The options, by the names of their subjects and by their own.
struct Options<'a> {
    lessons: &'a [Lesson<'a>],
    names: Directory<Vec<usize>>,
}

pub fn read<'a>(
    rows: &'a [Row<'a>],
    people: &People,
    lessons: &[Lesson<'_>],
    findings: &mut Findings,
) -> Vec<Pupil<'a>> {
    let (options, mut listed, mut pupils) = (Options::new(lessons), HashMap::new(), Vec::new());
    for row in rows {
        let cell = row.cell("Pupil");
        let Some(name) = findings.take(cell.name("the pupil")) else { continue };
        if let Some(first) = listed.insert(fold(&name), cell.place.clone()) {
            findings.error(cell.says(format!(
                "{name:?} is listed twice, also in {first}: add an initial or a number to one"
            )));
        }
        let members = members(&row.cell("Class"), people, findings);
        let choices = options.chosen(row, &members, findings);
        pupils.push(Pupil { row, name, members, choices });
    }
    let mut is_offered = vec![false; lessons.len()];
    pupils
        .iter()
        .flat_map(|it| &it.choices)
        .flat_map(|it| &it.1)
        .for_each(|&set| is_offered[set] = true);
    for (lesson, _) in
        lessons.iter().zip(is_offered).filter(|(it, is_offered)| it.places.is_some() && !is_offered)
    {
        findings.warn(
            lesson
                .row
                .cell("Places")
                .says("this is an option, and nobody on the sheet Pupils has chosen it"),
        );
    }
    pupils
}

/// The cell names a class, or one of its groups from each split.
fn members(cell: &Cell<'_>, people: &People, findings: &mut Findings) -> Vec<usize> {
    let (faults, _) = (findings.errors(), findings.take(cell.name("the pupil's class")));
    let mut each =
        cell.list(&people.classes, AND, findings).into_iter().map(|it| people.members(&[it]));
    let mut members = each.next().unwrap_or_default();
    each.for_each(|others| members.retain(|it| others.contains(it)));
    let class = |&member: &usize| &people.resources[member].class;
    let is_one_class =
        members.first().is_some_and(|first| members.iter().all(|it| class(it) == class(first)));
    if !is_one_class && findings.errors() == faults {
        findings
            .error(cell.says("a pupil is in one class, and in one of its groups from each split"));
    }
    members
}

impl<'a> Options<'a> {
    fn new(lessons: &'a [Lesson<'a>]) -> Self {
        let (mut names, mut own) = (Directory::new("subject"), Directory::new("set"));
        let mut subjects: BTreeMap<&str, Vec<usize>> = BTreeMap::new();
        for (place, lesson) in lessons.iter().enumerate() {
            subjects.entry(&lesson.subject).or_default().push(place);
            own.add("set", &lesson.name, vec![place]);
        }
        subjects.into_iter().for_each(|(name, sets)| names.add("subject", name, sets));
        names.add_others(&own, |sets| sets);
        Self { lessons, names }
    }

    /// A pupil's choices, each with the sets that are open to the pupil's class.
    fn chosen(
        &self,
        row: &Row<'_>,
        members: &[usize],
        findings: &mut Findings,
    ) -> Vec<(Place, Vec<usize>)> {
        let mut choices: Vec<(Place, Vec<usize>)> = Vec::new();
        for cell in CHOICES.iter().map(|column| row.cell(column.name)) {
            for mut sets in cell.list(&self.names, AND, findings) {
                let subject = &self.lessons[sets[0]].subject;
                sets.retain(|&set| self.lessons[set].places.is_some());
                let offered: Vec<&String> =
                    sets.iter().map(|&set| &self.lessons[set].name).collect();
                let is_open = |classes: &[usize]| {
                    classes.is_empty() || members.iter().all(|it| classes.binary_search(it).is_ok())
                };
                sets.retain(|&set| is_open(&self.lessons[set].classes));
                let is_repeat =
                    choices.iter().any(|(_, others)| self.lessons[others[0]].subject == *subject);
                let cause = match (&offered[..], &sets[..]) {
                    ([], _) => format!(
                        "{subject} is no option: give its rows on the sheet Lessons a number of Places"
                    ),
                    (_, []) => format!(
                        "no set of {subject} is for this class: there are {}",
                        some_of(&offered)
                    ),
                    _ if is_repeat => format!("{subject} is chosen twice"),
                    _ => {
                        choices.push((cell.place.clone(), sets));
                        continue;
                    }
                };
                findings.error(cell.says(cause));
            }
        }
        choices
    }
}
