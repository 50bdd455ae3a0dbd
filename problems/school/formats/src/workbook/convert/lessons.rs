//! What the required rules say of each event, as the cells of a row of Lessons.

use std::collections::HashMap;

use index_vec::{IndexVec, index_vec};
use school_document::rules::Rule;
use school_document::{Bounds, EventId, ResourceId, School};

use super::cuts::{CutRule, Cuts};
use super::merging::Rows;
use super::names::Names;
use super::times::Times;
use super::{Converter, Outcome};
use crate::workbook::people::ResourceKind;
use crate::workbook::{Template, week};

#[derive(Clone, Default)]
pub struct Lesson {
    pub cuts: Cuts,
    /// The open slots that the row fills, each with its role, its kind and its choices.
    pub slots: Vec<(String, ResourceKind, Vec<ResourceId>)>,
    /// The event by which the lessons are known that run together with it.
    pub block: Option<EventId>,
    pub fixed: Option<week::Times>,
}

pub struct Lessons {
    pub all: IndexVec<EventId, Lesson>,
    /// What has become of each constraint, as far as these cells say it.
    pub outcomes: Vec<Outcome>,
}

fn required(school: &School) -> impl Iterator<Item = (usize, &Rule)> {
    let constraints = school.constraints.iter().enumerate();
    constraints.filter(|(_, it)| it.required && it.weight > 0).map(|(place, it)| (place, &it.rule))
}

impl Lessons {
    pub fn new(school: &School, times: &Times, names: &Names) -> Self {
        let all = index_vec![Lesson::default(); school.events.len()];
        let mut lessons = Self { all, outcomes: vec![Outcome::Said; school.constraints.len()] };
        lessons.cut(school, times);
        lessons.fill(school, names);
        lessons.link(school);
        lessons
    }

    fn record(&mut self, place: usize, outcome: Outcome) {
        self.outcomes[place] = self.outcomes[place].max(outcome);
    }

    /// The choices for an event's open slot, if its row fills that.
    pub fn choices(&self, event: EventId, role: &str) -> Option<&[ResourceId]> {
        self.all[event].slots.iter().find(|slot| slot.0 == role).map(|slot| &slot.2[..])
    }

    pub fn fills(&self, event: EventId, role: &str) -> bool {
        self.choices(event, role).is_some()
    }

    fn cut(&mut self, school: &School, times: &Times) {
        let mut rules: IndexVec<EventId, Vec<(usize, CutRule)>> =
            index_vec![Vec::new(); self.all.len()];
        for (place, rule) in required(school) {
            let (events, own) = match rule {
                Rule::SplitEvents(rule) => {
                    let [shorter, longer] =
                        [(0, rule.duration.min - 1), (rule.duration.max + 1, i64::MAX)];
                    let wrong =
                        [shorter, longer].map(|(min, max)| (Bounds { min, max }, Bounds::NONE));
                    (&rule.events, [&wrong[..], &[(Bounds::ANY, rule.amount)]].concat())
                }
                Rule::DistributeSplitEvents(rule) => {
                    let length = Bounds { min: rule.duration.into(), max: rule.duration.into() };
                    (&rule.events, vec![(length, rule.amount)])
                }
                _ => continue,
            };
            events.iter().for_each(|&event| rules[event].extend(own.iter().map(|&it| (place, it))));
        }
        let all = times.all();
        let longest =
            (1..).take_while(|&it| !times.week.starts(&all, it).is_empty()).count() as u32;
        let mut known = HashMap::new();
        for (id, event) in school.events.iter_enumerated() {
            let mut own: Vec<CutRule> = rules[id].iter().map(|it| it.1).collect();
            own.extend(event.time.map(|_| (Bounds::ANY, Bounds { min: 1, max: 1 })));
            let cuts = known
                .entry((event.duration, own))
                .or_insert_with_key(|(duration, own)| Cuts::new(*duration, longest, own));
            let outcome = cuts.as_ref().map_or(Outcome::Lost, |it| {
                if it.is_exact { Outcome::Said } else { Outcome::Stricter }
            });
            self.all[id].cuts = cuts.clone().unwrap_or_default();
            self.all[id].fixed = event.time.map(|_| event.preassigned_times().collect());
            rules[id].iter().for_each(|&(place, _)| self.record(place, outcome));
        }
    }

    /// A row fills the slots for rooms, and one for a teacher, that the school requires to be filled.
    fn fill(&mut self, school: &School, names: &Names) {
        let mut slots: IndexVec<EventId, Vec<(bool, Vec<ResourceId>)>> = (school.events.iter())
            .map(|event| {
                event
                    .open
                    .iter()
                    .map(|it| (false, school.resource_types[it.kind].members.clone()))
                    .collect()
            })
            .collect();
        for (_, rule) in required(school) {
            if let Rule::AssignResource(rule) = rule {
                school
                    .open_slots(&rule.events, &rule.role)
                    .into_iter()
                    .for_each(|(event, slot)| slots[event][slot].0 = true);
            } else if let Rule::PreferResources(rule) = rule {
                for (event, slot) in school.open_slots(&rule.events, &rule.role) {
                    slots[event][slot].1.retain(|it| rule.preferred.binary_search(it).is_ok());
                }
            }
        }
        for ((lesson, event), slots) in self.all.iter_mut().zip(&school.events).zip(slots) {
            for (slot, (_, mut choices)) in event.open.iter().zip(slots).filter(|it| it.1.0) {
                choices.retain(|&it| event.attendees(&[]).all(|other| other != it));
                let has_teacher = lesson.slots.iter().any(|it| it.1 == ResourceKind::Teacher);
                match choices.first().and_then(|&first| names.kind(first)) {
                    Some(ResourceKind::Class) | None => {}
                    Some(ResourceKind::Teacher) if has_teacher => {}
                    Some(kind) => lesson.slots.push((slot.role.clone(), kind, choices)),
                }
            }
        }
    }

    fn link(&mut self, school: &School) {
        for (place, rule) in required(school) {
            let Rule::LinkEvents(rule) = rule else { continue };
            for pair in
                rule.groups.iter().flat_map(|&it| school.event_groups[it].members.windows(2))
            {
                if school.events[pair[0]].duration != school.events[pair[1]].duration {
                    self.record(place, Outcome::Lost);
                    continue;
                }
                let [kept, joining] =
                    [pair[0], pair[1]].map(|it| *self.all[it].block.get_or_insert(it));
                self.all
                    .iter_mut()
                    .filter(|it| it.block == Some(joining))
                    .for_each(|it| it.block = Some(kept));
            }
        }
    }
}

impl Converter<'_> {
    /// The cells of an event's row, but for its name and its periods.
    pub(super) fn cells(&self, id: EventId) -> Vec<(&'static str, String)> {
        let (event, lesson, names) = (&self.school.events[id], &self.lessons.all[id], &self.names);
        let chosen = |kind| {
            lesson.slots.iter().filter(move |it| it.1 == kind).map(|it| names.list(&it.2, "; "))
        };
        let own = names
            .attending(event, ResourceKind::Room)
            .into_iter()
            .map(|room| names.list(&[room], ""));
        let rooms = own.chain(chosen(ResourceKind::Room)).collect::<Vec<_>>().join(" + ");
        let or_none = |text: String| if text.is_empty() { "none".into() } else { text };
        vec![
            ("Subject", or_none(super::names::subject(self.outline, id))),
            ("Classes", names.classes(event)),
            ("Teacher", or_none(names.list(&names.attending(event, ResourceKind::Teacher), "; "))),
            ("Choice of teachers", chosen(ResourceKind::Teacher).collect()),
            ("Room", or_none(rooms)),
            (
                "Together",
                lesson.block.map_or(String::new(), |it| format!("Block {}", it.index() + 1)),
            ),
            (
                "Fixed at",
                lesson.fixed.as_ref().map_or(String::new(), |times| self.times.text(times)),
            ),
        ]
    }

    pub(super) fn add_lessons(&self, rows: &Rows, tags: &[Vec<String>], book: &mut Template) {
        for (row, tags) in rows.all.iter().zip(tags) {
            let (mut cells, first) =
                (self.cells(row.events[0]), &self.lessons.all[row.events[0]].cuts);
            let mut cut: Vec<u32> = row
                .events
                .iter()
                .flat_map(|&it| self.lessons.all[it].cuts.only.clone())
                .flatten()
                .collect();
            cut.sort_unstable_by(|a, b| b.cmp(a));
            let lengths =
                cut.iter().filter(|_| cut[0] > 1).map(u32::to_string).collect::<Vec<_>>().join("+");
            let periods: u32 = row.events.iter().map(|&it| self.school.events[it].duration).sum();
            let [doubles, triples] = first.long.map(|limits| match limits {
                (_, 0) => String::new(),
                (least, most) => format!("{least} to {most}"),
            });
            cells.extend([
                ("Periods", periods.to_string()),
                ("Lengths", lengths),
                ("Doubles", doubles),
                ("Triples", triples),
            ]);
            cells.extend([("Name", row.name.clone()), ("Tags", tags.join(", "))]);
            book.add(
                "Lessons",
                &cells.iter().map(|(column, text)| (*column, &**text)).collect::<Vec<_>>(),
            );
        }
    }
}
