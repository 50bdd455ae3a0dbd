//! Single pupils in the school. Each is a resource that attends the lessons of its class, and each option that has only
//! one set for it. Any other choice becomes an event that needs no time, whose slot holds the pupil's set.

use std::collections::{BTreeMap, HashMap, HashSet};

use school_document::rules::{AssignResource, AvoidSetClashes, Chooser, PreferResources};
use school_document::*;
use slotwright_common::{count, fold, some_of};
use slotwright_input::sheets::{Findings, Place};

use super::draft::{Body, Draft, Family};
use super::lesson::{Lesson, Limits};
use super::needs::{self, family};
use super::people::{ANY, People};
use super::pupils::Pupil;

/// The type and the role of the resources that stand for sets.
const SET: &str = "Set";

struct Enrolment<'a> {
    draft: &'a mut Draft,
    lessons: &'a [Lesson<'a>],
    /// The type of the resources that stand for sets, once there are any, and the resource of each set by its place
    /// among the lessons.
    kind: Option<ResourceTypeId>,
    sets: BTreeMap<usize, ResourceId>,
    /// The events of the choices, by their sets.
    choices: BTreeMap<&'a [usize], Vec<EventId>>,
    /// The folded names of all events.
    names: HashSet<String>,
}

pub fn add(
    pupils: &[Pupil<'_>],
    lessons: &[Lesson<'_>],
    people: &People,
    draft: &mut Draft,
    findings: &mut Findings,
) {
    if pupils.is_empty() {
        return;
    }
    let kind = draft.school.resource_types.push(Group::empty(Label::new("Pupil".into())));
    draft.school.appearance.pupils = Some(kind);
    let names = draft.school.events.iter().map(|event| fold(&event.label.name)).collect();
    let mut enrolment = Enrolment {
        draft,
        lessons,
        kind: None,
        sets: BTreeMap::new(),
        choices: BTreeMap::new(),
        names,
    };
    let (mut choosers, mut of_class, mut classes) =
        (Vec::new(), HashMap::new(), BTreeMap::<_, Vec<_>>::new());
    for pupil in pupils {
        let label = Label { id: format!("pupil:{}", pupil.name), name: pupil.name.clone() };
        let id = enrolment.draft.school.add_resource(label, kind);
        let own = of_class
            .entry(&pupil.members)
            .or_insert_with(|| lessons_of_class(pupil, lessons, findings));
        own.iter().for_each(|&lesson| enrolment.attend(id, lesson, &pupil.members));
        choosers.push(enrolment.choose(id, pupil));
        let class = pupil.members.first().and_then(|&it| people.resources[it].class.as_ref());
        class.into_iter().for_each(|class| classes.entry(class).or_default().push(id));
    }
    enrolment.limit_sets(pupils, findings);
    enrolment.ask_for_sets();
    let all: Vec<ResourceId> = choosers.iter().map(|it| it.pupil).collect();
    draft.add(
        &needs::clashes(),
        Body::AvoidClashes,
        &all.iter().copied().map(Point::Resource).collect::<Vec<_>>(),
    );
    choosers.retain(|it| !it.choices.is_empty());
    let rule = AvoidSetClashes { pupils: choosers, role: SET.into() };
    draft.add_whole(&options(), rule);
    let sets = classes.into_iter().map(|(class, members)| (format!("pupils of {class}"), members));
    let sets = sets.chain([("all pupils".into(), all)]);
    draft.school.sets.extend(sets.map(|(name, members)| ResourceSet {
        kind: "set".into(),
        name,
        members,
    }));
}

fn options() -> Family {
    family("options", "No pupil's options are held at the same time")
}

/// The lessons that are for all whom a pupil may be one of.
fn lessons_of_class<'a>(
    pupil: &Pupil<'_>,
    lessons: &'a [Lesson<'a>],
    findings: &mut Findings,
) -> Vec<&'a Lesson<'a>> {
    let having = |lesson: &Lesson<'_>| {
        pupil.members.iter().filter(|it| lesson.whole_classes().contains(it)).count()
    };
    let (sure, unsure): (Vec<_>, Vec<_>) = lessons
        .iter()
        .filter(|it| having(it) > 0)
        .partition(|it| having(it) == pupil.members.len());
    if !unsure.is_empty() {
        let names = some_of(&unsure.iter().map(|it| &it.name).collect::<Vec<_>>());
        findings.error(pupil.row.cell("Class").says(format!(
            "it is not known whether the pupil has {names}: name the pupil's groups here, separated by commas"
        )));
    }
    sure
}

impl<'a> Enrolment<'a> {
    fn attend(&mut self, pupil: ResourceId, lesson: &Lesson<'_>, members: &[usize]) {
        let school = &mut self.draft.school;
        if members.iter().all(|it| lesson.own_classes.contains(it)) {
            school.events[lesson.event].preassigned.push(PreassignedSlot {
                resource: pupil,
                role: None,
                workload: 0,
            });
        } else {
            school.appearance.onlookers.push((lesson.event, pupil));
        }
    }

    fn choose(&mut self, id: ResourceId, pupil: &'a Pupil<'_>) -> Chooser {
        let mut chooser = Chooser { pupil: id, choices: Vec::new() };
        for (cell, sets) in &pupil.choices {
            if let [only] = sets[..] {
                self.attend(id, &self.lessons[only], &[]);
                continue;
            }
            let offered = sets.iter().map(|&set| (self.set(set), self.lessons[set].event));
            let offered = into_set(offered.collect());
            let event = self.choice(id, &pupil.name, cell, sets);
            chooser.choices.push((event, offered));
            let text = "is in sets that clash with no other lesson".into();
            self.draft.cite(&options(), Some(&format!("pupil:{}", pupil.name)), cell, text);
        }
        chooser
    }

    fn kind(&mut self) -> ResourceTypeId {
        *self.kind.get_or_insert_with(|| {
            self.draft.school.resource_types.push(Group::empty(Label::new(SET.into())))
        })
    }

    /// The resource that stands for a set.
    fn set(&mut self, place: usize) -> ResourceId {
        let (kind, name) = (self.kind(), &self.lessons[place].name);
        let label = || Label { id: format!("set:{name}"), name: name.clone() };
        *self.sets.entry(place).or_insert_with(|| self.draft.school.add_resource(label(), kind))
    }

    /// Adds the event of a choice: `Physics for Ada`.
    fn choice(
        &mut self,
        pupil: ResourceId,
        name: &str,
        cell: &Place,
        sets: &'a [usize],
    ) -> EventId {
        let subject = self.lessons[sets[0]].subject.clone();
        let mut name = format!("{subject} for {name}");
        while !self.names.insert(fold(&name)) {
            name += " (set)";
        }
        self.draft.cite(
            &choosing(),
            Some(&name),
            cell,
            "needs a place in one of the subject's sets".into(),
        );
        let event = Event {
            subject: Some(subject),
            preassigned: vec![PreassignedSlot { resource: pupil, role: None, workload: 0 }],
            open: vec![OpenSlot { kind: self.kind(), role: SET.into(), workload: 1 }],
            ..Event::new(Label::new(name), 1)
        };
        let event = self.draft.school.events.push(event);
        self.choices.entry(sets).or_default().push(event);
        event
    }

    /// A set's places are its resource's workload, less those of the pupils who have no other set.
    fn limit_sets(&mut self, pupils: &[Pupil<'_>], findings: &mut Findings) {
        let mut takers: BTreeMap<&[usize], u32> = BTreeMap::new();
        pupils
            .iter()
            .flat_map(|it| &it.choices)
            .for_each(|(_, sets)| *takers.entry(sets).or_default() += 1);
        let places = |&set: &usize| self.lessons[set].places.unwrap_or(ANY);
        for &sets in takers.keys() {
            let within =
                takers.iter().filter(|(others, _)| others.iter().all(|it| sets.contains(it)));
            let (needed, offered): (u32, u64) =
                (within.map(|it| it.1).sum(), sets.iter().map(|it| u64::from(places(it))).sum());
            if u64::from(needed) > offered {
                let names =
                    some_of(&sets.iter().map(|&set| &self.lessons[set].name).collect::<Vec<_>>());
                let cause = format!(
                    "{} can only be in {names}, with {} in all",
                    count(needed, "pupil"),
                    count(offered, "place")
                );
                findings.error(self.lessons[sets[0]].row.cell("Places").says(cause));
            }
        }
        let family = family("places", "A set has only so many places");
        for (set, &resource) in self.sets.iter().filter(|(set, _)| places(set) != ANY) {
            let left = places(set).saturating_sub(takers.get(&[*set][..]).copied().unwrap_or(0));
            let (cell, id) =
                (self.lessons[*set].row.cell("Places"), format!("set:{}", self.lessons[*set].name));
            self.draft.cite(
                &family,
                Some(&id),
                &cell.place,
                format!("has {}", count(places(set), "place")),
            );
            self.draft.add(
                &family,
                Body::LimitWorkload(Limits::up_to(left)),
                &[Point::Resource(resource)],
            );
        }
    }

    fn ask_for_sets(self) {
        for (sets, events) in self.choices {
            let points: Vec<Point> = events.iter().copied().map(Point::Event).collect();
            let preferred = into_set(sets.iter().map(|set| self.sets[set]).collect());
            self.draft.add(&choosing(), Body::PreferTimes(1, Vec::new()), &points);
            self.draft.add_whole(
                &choosing(),
                AssignResource { events: events.clone(), role: SET.into() },
            );
            self.draft
                .add_whole(&choosing(), PreferResources { events, role: SET.into(), preferred });
        }
    }
}

fn choosing() -> Family {
    family("sets", "Every pupil has a set for each choice")
}
