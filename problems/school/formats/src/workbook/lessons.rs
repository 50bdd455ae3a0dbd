//! The sheet Lessons. Each row becomes one lesson, whose names are resolved against the week and the
//! people. Rows with the same word under Together become a block.

use std::collections::{BTreeMap, HashMap};

use school_document::{EventGroupId, EventId};
use slotwright_common::{count, fold, tidy};
use slotwright_input::sheets::{Cell, Findings, Row};
use slotwright_input::{AND, OR};

use super::lengths::Lengths;
use super::lesson::Lesson;
use super::people::{People, Pupils, amount, names_in, says_none};
use super::rooms;
use super::seats::drop_small_rooms;
use super::week::Week;

/// Lessons that run at the same times.
pub struct Block {
    pub name: String,
    pub lessons: Vec<usize>,
    /// Its event group in the school.
    pub group: EventGroupId,
}

pub struct Lessons<'a> {
    pub all: Vec<Lesson<'a>>,
    pub blocks: Vec<Block>,
}

impl Block {
    /// The Id of the block's event group.
    pub fn id(&self) -> String {
        format!("together:{}", self.name)
    }
}

impl<'a> Lessons<'a> {
    /// A row with faults is kept as far as it goes, so that rules can still name it.
    pub fn read(
        rows: &'a [Row<'a>],
        week: &Week,
        people: &People,
        findings: &mut Findings,
    ) -> Self {
        let all = rows
            .iter()
            .enumerate()
            .map(|(event, row)| lesson(EventId::new(event), row, week, people, findings))
            .collect();
        let mut lessons = Self { all, blocks: Vec::new() };
        if let Some(row) = rows
            .first()
            .filter(|it| week.cycle.is_stated && fold(it.header("Periods")).contains("week"))
        {
            let cause = format!(
                "this counts the periods of all {} weeks together: call the column Periods",
                week.cycle.weeks.len()
            );
            findings.error(row.cell("Periods").says(cause));
        }
        lessons.unify_subjects(findings);
        lessons.name_apart(findings);
        lessons.find_blocks(findings);
        for lesson in lessons.all.iter_mut().filter(|lesson| lesson.row.cell("Together").is_empty())
        {
            if lesson.row.cell("Room").text.is_empty() && lesson.places.is_none() {
                lesson.rooms.extend(lesson.pupils.iter().find_map(|pupils| pupils.home));
            }
        }
        for block in &lessons.blocks {
            share_out(block, &mut lessons.all, findings);
        }
        lessons.all.iter_mut().for_each(|lesson| drop_small_rooms(lesson, people, findings));
        lessons
    }

    /// A subject is spelt as in its first row.
    fn unify_subjects(&mut self, findings: &mut Findings) {
        let mut spellings: HashMap<String, String> = HashMap::new();
        for lesson in &mut self.all {
            let first =
                spellings.entry(fold(&lesson.subject)).or_insert_with(|| lesson.subject.clone());
            lesson.subject.clone_from(first);
            lesson.name = format!("{first} {}", lesson.name).trim().into();
        }
        for lesson in &self.all {
            let bare = lesson.subject.strip_suffix(['.', ',', ';', ':']).map(fold);
            if let Some(other) = bare.and_then(|bare| spellings.get(&bare)) {
                let cause = format!(
                    "{:?} is another subject than {other:?}, and has none of its rules",
                    lesson.subject
                );
                findings.warn(lesson.row.cell("Subject").says(cause));
            }
        }
    }

    /// The second `Maths 7A` becomes `Maths 7A (2)`. The user's own names have to differ already.
    fn name_apart(&mut self, findings: &mut Findings) {
        let mut uses: HashMap<String, usize> = HashMap::new();
        let (named, others): (Vec<_>, Vec<_>) =
            self.all.iter_mut().partition(|it| !it.row.cell("Name").is_empty());
        for lesson in named {
            let cell = lesson.row.cell("Name");
            lesson.name = findings.take(cell.name("the name")).unwrap_or_default();
            if uses.insert(fold(&lesson.name), 1).is_some() {
                findings
                    .error(cell.says(format!("another lesson is called {:?} too", lesson.name)));
            }
        }
        for lesson in others {
            let plain = lesson.name.clone();
            while uses.contains_key(&fold(&lesson.name)) {
                let number =
                    uses.entry(fold(&plain)).and_modify(|number| *number += 1).or_default();
                lesson.name = format!("{plain} ({number})");
            }
            uses.insert(fold(&lesson.name), 1);
        }
    }

    fn find_blocks(&mut self, findings: &mut Findings) {
        let mut places: BTreeMap<String, usize> = BTreeMap::new();
        for (index, lesson) in self.all.iter().enumerate() {
            let cell = lesson.row.cell("Together");
            if !cell.is_empty() {
                let place = *places.entry(fold(cell.text)).or_insert(self.blocks.len());
                if place == self.blocks.len() {
                    let (name, group) = (tidy(cell.text), EventGroupId::new(0));
                    self.blocks.push(Block { name, lessons: Vec::new(), group });
                }
                self.blocks[place].lessons.push(index);
            }
        }
        // The blocks' groups follow the lessons' own, in the order of their names.
        let mut by_name: Vec<&mut Block> = self.blocks.iter_mut().collect();
        by_name.sort_by(|a, b| a.name.cmp(&b.name));
        (self.all.len()..).zip(by_name).for_each(|(id, block)| block.group = EventGroupId::new(id));
        for block in self.blocks.iter().filter(|block| block.lessons.len() == 1) {
            let cause = format!(
                "no other lesson has {:?}: give all that run together the same word",
                block.name
            );
            findings.warn(self.all[block.lessons[0]].row.cell("Together").says(cause));
        }
    }
}

/// Lessons that run together may name the same class, whose pupils then choose. Each gets a home room
/// of its own.
fn share_out(block: &Block, lessons: &mut [Lesson<'_>], findings: &mut Findings) {
    let (first, periods) =
        (lessons[block.lessons[0]].name.clone(), lessons[block.lessons[0]].periods);
    let single =
        block.lessons.iter().map(|&it| &lessons[it].rooms).filter(|rooms| rooms.len() == 1);
    let mut taken: Vec<usize> = single.flatten().copied().collect();
    for &index in &block.lessons {
        let lesson = &mut lessons[index];
        if lesson.periods != periods && lesson.periods.min(periods) > 0 {
            let cause =
                format!("this runs together with {first}, which has {}", count(periods, "period"));
            findings.error(lesson.row.cell("Periods").says(cause));
        }
        lesson.own_classes.retain(|class| !taken.contains(class));
        let homes: Vec<usize> = lesson.pupils.iter().filter_map(|pupils| pupils.home).collect();
        if lesson.row.cell("Room").text.is_empty() && !homes.is_empty() && lesson.places.is_none() {
            lesson.rooms.extend(homes.iter().find(|home| !taken.contains(home)));
            if lesson.rooms.is_empty() {
                let cause = "a lesson that runs with this one has the home room: name a Room, or write none";
                findings.error(lesson.row.cell("Together").says(cause));
            }
            taken.extend(&lesson.rooms);
        }
        taken.extend(&lesson.own_classes);
    }
}

/// Reads one row. The lesson's name has only its pupils so far: the subject is put before it once
/// all rows have been read.
fn lesson<'a>(
    event: EventId,
    row: &'a Row<'a>,
    week: &Week,
    people: &People,
    findings: &mut Findings,
) -> Lesson<'a> {
    let subject = findings.take(row.cell("Subject").name("the subject")).unwrap_or_default();
    let mut parties = parties(&row.cell("Classes"), people, findings);
    let places = findings.take(amount(&row.cell("Places"))).flatten();
    if places.is_some() && row.cell("Room").text.is_empty() && !people.rooms.is_empty() {
        findings.warn(
            row.cell("Places").says("an option has no home room: name a Room, or write none there"),
        );
    }
    if row.cell("Classes").text.is_empty() && places.is_none() {
        findings.warn(
            row.cell("Classes").says("this lesson has no class: if that is right, write none"),
        );
    }
    parties.sort_unstable();
    let mut pupils: Vec<Pupils> =
        parties.iter().flat_map(|&it| people.parties[it].pupils.clone()).collect();
    pupils.dedup();
    let short = |&party: &usize| match &people.parties[party].pupils[..] {
        [only] if only.group.as_ref().is_some_and(|group| fold(group) == fold(&subject)) => {
            &*only.class
        }
        _ => &*people.parties[party].name,
    };
    let name = parties.iter().map(short).collect::<Vec<&str>>().join("+");
    let (teachers, teacher_choices) = teachers(row, people, findings);
    let (periods, lengths) = Lengths::read(row, week, findings);
    let fixed = findings.take(week.when(&row.cell("Fixed at"))).flatten();
    if let Some(fixed) =
        fixed.as_ref().filter(|fixed| periods > 0 && fixed.len() > periods as usize)
    {
        let cause = format!(
            "these are {} periods, but the lesson has {periods}: to allow a choice, use the rule \"preferred times\"",
            fixed.len()
        );
        findings.error(row.cell("Fixed at").says(cause));
    }
    let mut more_rooms = rooms::needs(&row.cell("Room"), people, findings);
    let rooms = more_rooms.remove(0);
    let classes = people.members(&parties);
    let own_classes = if places.is_some() { Vec::new() } else { classes.clone() };
    let lesson = Lesson {
        row,
        event,
        name,
        subject,
        tags: names_in(&row.cell("Tags")),
        pupils,
        classes,
        own_classes,
        places,
        teachers,
        teacher_choices,
        rooms,
        more_rooms,
        size: 0,
        periods,
        lengths,
        fixed,
    };
    if !lesson.fits_fixed_pieces(week) {
        findings.error(row.cell("Fixed at").says(
            "each time here starts a lesson, and neighbouring times are one lesson, which the row's \
             lengths do not allow: write both periods of a double, or fix all periods",
        ));
    }
    lesson
}

/// The classes, groups and years under Classes.
fn parties(cell: &Cell<'_>, people: &People, findings: &mut Findings) -> Vec<usize> {
    if says_none(cell, &people.classes) {
        Vec::new()
    } else {
        cell.list(&people.classes, AND, findings)
    }
}

fn teachers(row: &Row<'_>, people: &People, findings: &mut Findings) -> (Vec<usize>, Vec<usize>) {
    let (cell, choice, directory) =
        (row.cell("Teacher"), row.cell("Choice of teachers"), &people.teachers);
    let all_known = |separators| {
        directory.split(cell.text, separators).iter().all(|name| directory.knows(name))
    };
    if !cell.is_empty() && !all_known(AND) && all_known(OR) {
        findings.error(cell.says(
            "all teachers here take part: put those to choose from under Choice of teachers",
        ));
        return Default::default();
    }
    if cell.text.is_empty() && choice.text.is_empty() && !people.teachers.is_empty() {
        let place = if row.has("Teacher") { cell.place.clone() } else { row.cell("Subject").place };
        findings.warn(place.says("this lesson has no teacher: if that is right, write none"));
    }
    let teachers = people.listed(&cell, directory, AND, findings);
    let mut choices = people.listed(&choice, directory, OR, findings);
    let has_choices = !choices.is_empty();
    choices.retain(|other| !teachers.contains(other));
    if has_choices && choices.is_empty() {
        findings
            .error(choice.says("all of these are under Teacher already, and so take part anyway"));
    }
    (teachers, choices)
}
