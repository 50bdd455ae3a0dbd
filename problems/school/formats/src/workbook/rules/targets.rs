//! Which lessons a rule is for. A cell may name lessons, subjects, tags, or those who take part in them.

use std::collections::{BTreeMap, BTreeSet};

use slotwright_common::{fold, some_of};
use slotwright_input::sheets::{Cell, Findings};
use slotwright_input::{AND, Directory};

use crate::workbook::exceptions;
use crate::workbook::lesson::Lesson;
use crate::workbook::people::People;

/// The most pairs of lessons that one rule may put in order.
pub const MOST_PAIRS: usize = 200_000;

/// What a name stands for.
#[derive(Clone, PartialEq)]
enum Target {
    Lessons(Vec<usize>),
    /// The lessons in which it takes part.
    Party(usize),
}

pub struct Targets<'a> {
    people: &'a People,
    lessons: &'a [Lesson<'a>],
    names: Directory<Target>,
}

impl<'a> Targets<'a> {
    pub fn new(people: &'a People, lessons: &'a [Lesson<'a>]) -> Self {
        let mut names = Directory::new("lesson, subject, class or teacher");
        let mut subjects: BTreeMap<&str, Vec<usize>> = BTreeMap::new();
        for (index, lesson) in lessons.iter().enumerate() {
            names.add("lesson", &lesson.name, Target::Lessons(vec![index]));
            subjects.entry(&lesson.subject).or_default().push(index);
        }
        for (name, all) in subjects {
            names.add("subject", name, Target::Lessons(all));
        }
        let mut tags: BTreeMap<String, (&str, Vec<usize>)> = BTreeMap::new();
        for (index, lesson) in lessons.iter().enumerate() {
            for tag in &lesson.tags {
                tags.entry(fold(tag)).or_insert((tag, Vec::new())).1.push(index);
            }
        }
        let mut tagged = Directory::new("tag");
        tags.into_values().for_each(|(name, all)| tagged.add("tag", name, all));
        names.add_others(&tagged, Target::Lessons);
        names.add("set", "all lessons", Target::Lessons((0..lessons.len()).collect()));
        names.add_others(&people.everyone, Target::Party);
        Self { people, lessons, names }
    }

    /// The lessons that the cell names, and those that are sure to have someone whom it names.
    pub fn lessons(&self, cell: &Cell<'_>, findings: &mut Findings) -> Vec<&'a Lesson<'a>> {
        let [named, excepted] = exceptions::list(cell, &self.names, AND, findings);
        let mut lessons = self.of(named, cell, findings);
        if !excepted.is_empty() {
            let excepted = self.of(excepted, cell, findings);
            lessons.retain(|it| excepted.binary_search_by_key(&it.event, |it| it.event).is_err());
        }
        lessons
    }

    fn of(
        &self,
        targets: Vec<Target>,
        cell: &Cell<'_>,
        findings: &mut Findings,
    ) -> Vec<&'a Lesson<'a>> {
        let (mut named, mut parties) = (BTreeSet::new(), Vec::new());
        for target in targets {
            match target {
                Target::Lessons(lessons) => named.extend(lessons),
                Target::Party(party) => parties.push(party),
            }
        }
        let members = self.people.members(&parties);
        let is_member = |resource: &usize| members.binary_search(resource).is_ok();
        let (mut sure, mut unsure) = (Vec::new(), Vec::new());
        for (index, lesson) in self.lessons.iter().enumerate() {
            let choices = [&lesson.teacher_choices, &lesson.rooms];
            if named.contains(&index)
                || lesson.classes.iter().chain(&lesson.teachers).any(is_member)
                || choices.iter().any(|it| !it.is_empty() && it.iter().all(is_member))
            {
                sure.push(lesson);
            } else if choices.into_iter().flatten().any(is_member) {
                unsure.push(&lesson.name);
            }
        }
        if !unsure.is_empty() {
            findings.warn(cell.says(format!(
                "this leaves out {}, which may get another teacher or room: the rules \"unavailable\" \
                 and \"only available\" hold whoever is chosen",
                some_of(&unsure)
            )));
        }
        sure
    }

    /// Pairs each of these with the lessons in a cell. Of several, those of one class are paired.
    pub fn pairs(
        &self,
        earlier: &[&'a Lesson<'a>],
        cell: &Cell<'_>,
        findings: &mut Findings,
    ) -> Vec<[&'a Lesson<'a>; 2]> {
        let (later, mut pairs, mut alone) = (self.lessons(cell, findings), Vec::new(), Vec::new());
        for first in earlier.iter().filter(|_| !later.is_empty()) {
            let is_paired = |second: &&&Lesson<'_>| {
                let shares = first.classes.iter().any(|class| second.classes.contains(class));
                first.name != second.name && (shares || (earlier.len(), later.len()) == (1, 1))
            };
            let known = pairs.len();
            pairs.extend(later.iter().filter(is_paired).map(|&second| [*first, second]));
            alone.extend((pairs.len() == known).then_some(&first.name));
            if pairs.len() > MOST_PAIRS {
                findings.error(
                    cell.says(format!("this orders more than {MOST_PAIRS} pairs of lessons")),
                );
                return Vec::new();
            }
        }
        if !alone.is_empty() {
            let cause =
                format!("no other lesson here has a class in common with {}", some_of(&alone));
            if pairs.is_empty() {
                findings.error(cell.says(cause))
            } else {
                findings.warn(cell.says(cause))
            }
        }
        pairs
    }
}
