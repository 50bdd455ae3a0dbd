//! The column Per, which says which of a rule's lessons are counted together.

use std::collections::{BTreeMap, HashSet};

use school_document::{EventGroupId, Point, ResourceId};
use slotwright_common::{fold, some_of};
use slotwright_input::Directory;

use super::reading::Reading;
use super::wording::text;
use crate::workbook::lesson::Lesson;

#[derive(Clone, Copy, PartialEq)]
pub enum Per {
    /// Each row of Lessons alone.
    Lesson,
    /// All rows of one subject that the same pupils attend.
    Subject,
    /// All rows that the same pupils attend.
    Class,
    Teacher,
    /// All the rows together.
    School,
}

pub const PERS: [(&str, Per); 5] = [
    ("lesson", Per::Lesson),
    ("subject", Per::Subject),
    ("class", Per::Class),
    ("teacher", Per::Teacher),
    ("school", Per::School),
];

/// Lessons that a rule counts together.
pub struct LessonSet<'a> {
    /// What a sentence about them begins with.
    pub name: String,
    /// In the order of their rows.
    pub lessons: Vec<&'a Lesson<'a>>,
}

/// Keeps only the first of the lessons that run together, since they take one place in the week.
pub fn one_of_each_block(lessons: &mut Vec<&Lesson<'_>>) {
    let mut blocks = HashSet::new();
    lessons.retain(|lesson| {
        let cell = lesson.row.cell("Together");
        cell.is_empty() || blocks.insert(fold(cell.text))
    });
}

/// Drops each set that lies within another. That suits only a rule which holds for the parts of a set whenever it holds
/// for the whole, such as a limit from above. The parts would be charged for the same breach again.
pub fn without_parts(mut sets: Vec<LessonSet<'_>>) -> Vec<LessonSet<'_>> {
    let mut having: BTreeMap<_, Vec<usize>> = BTreeMap::new();
    for (place, set) in sets.iter().enumerate() {
        set.lessons.iter().for_each(|it| having.entry(it.event).or_default().push(place));
    }
    let is_part = |set: &LessonSet<'_>| {
        having[&set.lessons[0].event].iter().any(|&it| set.is_within(&sets[it]))
    };
    let mut are_parts = sets.iter().map(is_part).collect::<Vec<_>>().into_iter();
    sets.retain(|_| are_parts.next() == Some(false));
    sets
}

impl<'a> LessonSet<'a> {
    pub fn of(lessons: Vec<&'a Lesson<'a>>) -> Self {
        let name = match lessons[..] {
            [only] => only.name.clone(),
            _ => format!(
                "The set of {}",
                some_of(&lessons.iter().map(|it| &it.name).collect::<Vec<_>>())
            ),
        };
        Self { name, lessons }
    }

    /// Each lesson with each later one.
    pub fn pairs(&self) -> impl Iterator<Item = [&'a Lesson<'a>; 2]> {
        let all = &self.lessons;
        (0..all.len()).flat_map(move |at| all[at + 1..].iter().map(move |&later| [all[at], later]))
    }

    fn is_within(&self, other: &Self) -> bool {
        let has = |own: &&Lesson<'_>| {
            other.lessons.binary_search_by_key(&own.event, |it| it.event).is_ok()
        };
        self.lessons.len() < other.lessons.len() && self.lessons.iter().all(has)
    }
}

impl<'a> Reading<'_, 'a> {
    /// What the column Per says, if it is filled.
    pub fn per(&mut self) -> Option<Per> {
        let (cell, mut words) = (self.row.cell("Per"), Directory::new("such word under Per as"));
        PERS.iter()
            .chain(&[("row", Per::Lesson)])
            .for_each(|&(word, per)| words.add("per", word, per));
        let found = (!cell.is_empty()).then(|| words.find(cell.text))?;
        let advice = ": write lesson, subject, class, teacher or school";
        self.findings.take(found.map_err(|cause| cell.says(cause + advice)))
    }

    /// The lessons under For, in the sets that the column Per asks for, or else the `usual` ones. Lessons that run
    /// together count as one.
    pub fn sets(&mut self, usual: Per) -> Vec<LessonSet<'a>> {
        let mut sets = self.whole_sets(usual);
        sets.iter_mut().for_each(|set| one_of_each_block(&mut set.lessons));
        sets
    }

    /// The same sets with all their lessons. Two lessons that have no class in common are still one set, unless Per
    /// says otherwise.
    pub fn whole_sets(&mut self, usual: Per) -> Vec<LessonSet<'a>> {
        let (lessons, per) = (self.lessons(), self.per());
        let sets = self.divide(&lessons, per.unwrap_or(usual));
        let is_unsure =
            |it: &&Lesson<'_>| per == Some(Per::Teacher) && !it.teacher_choices.is_empty();
        self.warn_of_choices(
            &lessons.iter().copied().filter(is_unsure).collect::<Vec<_>>(),
            "teacher who",
        );
        if (per, usual, lessons.len()) == (None, Per::Class, 2)
            && sets.iter().all(|set| set.lessons.len() == 1)
        {
            return vec![LessonSet::of(lessons)];
        }
        sets
    }

    pub fn divide(&self, lessons: &[&'a Lesson<'a>], per: Per) -> Vec<LessonSet<'a>> {
        if per == Per::School {
            return Vec::from_iter((!lessons.is_empty()).then(|| LessonSet::of(lessons.into())));
        }
        let (mut sets, mut shared) = (Vec::new(), BTreeMap::<_, Vec<_>>::new());
        for &lesson in lessons {
            let members: &[usize] = match per {
                Per::Teacher => &lesson.teachers,
                Per::Subject | Per::Class => lesson.whole_classes(),
                Per::Lesson | Per::School => &[],
            };
            let subject = (per == Per::Subject).then_some(&*lesson.subject);
            members.iter().for_each(|&it| shared.entry((it, subject)).or_default().push(lesson));
            sets.extend(members.is_empty().then(|| LessonSet::of(vec![lesson])));
        }
        let mut seen = HashSet::new();
        for ((member, subject), lessons) in shared {
            let owner = self.rules.people.resources[member].owner();
            let what = subject.map_or_else(|| text(self.row, "For"), String::from);
            if seen.insert(lessons.iter().map(|it| it.event).collect::<Vec<_>>()) {
                sets.push(match lessons.len() {
                    1 => LessonSet::of(lessons),
                    _ => LessonSet { name: format!("{owner} (in {what})"), lessons },
                });
            }
        }
        sets
    }

    /// Warns that the rule misses whoever is chosen for some lessons.
    pub fn warn_of_choices(&mut self, unsure: &[&Lesson<'_>], what: &str) {
        if !unsure.is_empty() {
            let names = some_of(&unsure.iter().map(|it| &it.name).collect::<Vec<_>>());
            self.findings.warn(
                self.row
                    .cell("For")
                    .says(format!("this does not bind the {what} is chosen for {names}")),
            );
        }
    }

    /// The group of a set's events, as the point of a rule.
    pub fn group(&mut self, set: &LessonSet<'_>) -> EventGroupId {
        match set.lessons[..] {
            [only] => only.course(),
            _ => self.draft.group(set.name.clone(), set.lessons.iter().map(|it| it.event)),
        }
    }

    pub fn groups(&mut self, sets: &[LessonSet<'_>]) -> Vec<Point> {
        sets.iter().map(|set| Point::EventGroup(self.group(set))).collect()
    }

    /// A marker for each set that has several periods.
    pub fn markers(&mut self, sets: &[LessonSet<'_>]) -> Vec<ResourceId> {
        let sets =
            sets.iter().filter(|set| set.lessons.iter().map(|it| it.periods).sum::<u32>() > 1);
        sets.map(|set| self.draft.mark(set.name.clone(), &set.lessons)).collect()
    }
}
