//! Writes a workbook's school as an XHSTT instance.

use std::collections::BTreeMap;

use slotwright_input::xml::Writer;

use super::draft::{Body, Draft, Family};
use super::lessons::{Lesson, Lessons, Limits};
use super::people::{Kind, People};
use super::week::{Times, Week};
use crate::xhstt::ids;

pub struct Parts<'a> {
    pub week: &'a Week,
    pub people: &'a People,
    pub lessons: &'a Lessons<'a>,
    pub draft: &'a Draft,
}

/// The Id of each set of times that a constraint needs as a group.
type Groups<'a> = BTreeMap<&'a Times, String>;

/// The credits have no date, so that one workbook always gives the same file.
pub fn credit(xml: &mut Writer) {
    xml.leaf("Contributor", "slotwright");
    xml.leaf("Date", "None");
}

fn define(xml: &mut Writer, tag: &str, id: &str, name: &str, content: impl FnOnce(&mut Writer)) {
    xml.element(tag, &[("Id", id)], |xml| {
        xml.leaf("Name", name);
        content(xml);
    });
}

fn limits(xml: &mut Writer, (least, most): Limits) {
    xml.leaf("Minimum", least);
    xml.leaf("Maximum", most);
}

impl Parts<'_> {
    pub fn write(&self, xml: &mut Writer, id: &str) {
        let sets = self.draft.constraints.keys().flat_map(|(body, _)| body.time_groups());
        let mut groups: Groups<'_> = sets.map(|times| (times, String::new())).collect();
        (1..).zip(groups.values_mut()).for_each(|(number, id)| *id = format!("times:{number}"));
        xml.element("Instance", &[("Id", id)], |xml| {
            xml.element("MetaData", &[], |xml| {
                xml.leaf("Name", id);
                credit(xml);
                xml.leaf("Country", "None");
                xml.leaf("Description", "Made from a workbook");
            });
            xml.element("Times", &[], |xml| self.times(xml, &groups));
            xml.element("Resources", &[], |xml| self.resources(xml));
            xml.element("Events", &[], |xml| self.events(xml));
            xml.element("Constraints", &[], |xml| {
                let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
                for ((body, family), points) in &self.draft.constraints {
                    let number =
                        counts.entry(&family.id).and_modify(|count| *count += 1).or_insert(1);
                    self.constraint(xml, (body, family, *number), points, &groups);
                }
            });
        });
    }

    fn time_id(&self, time: usize) -> String {
        let slot = self.week.slots[time];
        ids::time(&self.week.days[slot.day], &self.week.periods[slot.period].name)
    }

    fn times(&self, xml: &mut Writer, groups: &Groups<'_>) {
        let week = self.week;
        let mut named: Vec<(String, &str, Times)> = Vec::new();
        for (place, period) in week.periods.iter().enumerate() {
            let times = week.times(|slot| slot.period == place);
            named.push((format!("{}{}", ids::PERIOD, period.name), &period.name, times.clone()));
            named.extend(
                period
                    .pause
                    .as_deref()
                    .map(|name| (format!("{}{}", ids::BREAK, period.name), name, times)),
            );
        }
        named.extend(groups.iter().map(|(&times, id)| (id.clone(), id.as_str(), times.clone())));
        let mut memberships = vec![Vec::new(); week.slots.len()];
        xml.element("TimeGroups", &[], |xml| {
            week.days.iter().for_each(|day| define(xml, "Day", &format!("day:{day}"), day, |_| {}));
            for (id, name, times) in &named {
                define(xml, "TimeGroup", id, name, |_| {});
                times.iter().for_each(|&time| memberships[time].push(id));
            }
        });
        for (time, (slot, groups)) in week.slots.iter().zip(memberships).enumerate() {
            let id = self.time_id(time);
            let name = slot.clock.map_or_else(|| id.clone(), |clock| format!("{id} ({clock})"));
            define(xml, "Time", &id, &name, |xml| {
                xml.reference("Day", &format!("day:{}", week.days[slot.day]));
                xml.references("TimeGroup", groups);
            });
        }
    }

    fn resources(&self, xml: &mut Writer) {
        let (own, markers) = (&self.people.resources, &self.draft.markers);
        let kinds =
            Kind::ALL.map(Kind::name).into_iter().chain(markers.first().map(|_| ids::MARKER));
        xml.list("ResourceTypes", kinds, |xml, kind| {
            define(xml, "ResourceType", kind, kind, |_| {})
        });
        let own = own.iter().map(|it| (&it.id, &it.name, it.kind.name()));
        for (id, name, kind) in own.chain(markers.iter().map(|it| (&it.id, &it.name, ids::MARKER)))
        {
            define(xml, "Resource", id, name, |xml| xml.reference("ResourceType", kind));
        }
    }

    fn events(&self, xml: &mut Writer) {
        let Lessons { all, blocks } = self.lessons;
        let of_lesson = |lesson: &Lesson<'_>| {
            let pupils = lesson.pupils.iter().map(|pupils| (pupils.id(), pupils.name()));
            pupils
                .chain([(format!("{}{}", ids::SUBJECT, lesson.subject), lesson.subject.clone())])
                .collect()
        };
        let mut groups: Vec<Vec<(String, String)>> = all.iter().map(of_lesson).collect();
        for block in blocks {
            block
                .lessons
                .iter()
                .for_each(|&lesson| groups[lesson].push((block.id(), block.name.clone())));
        }
        xml.element("EventGroups", &[], |xml| {
            all.iter().for_each(|lesson| {
                define(xml, "Course", &ids::course(&lesson.name), &lesson.name, |_| {})
            });
            let distinct: BTreeMap<_, _> =
                groups.iter().flatten().map(|(id, name)| (id, name)).collect();
            distinct.into_iter().for_each(|(id, name)| define(xml, "EventGroup", id, name, |_| {}));
        });
        let mut markers: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
        for marker in &self.draft.markers {
            marker
                .lessons
                .iter()
                .for_each(|name| markers.entry(name).or_default().push(&marker.id));
        }
        for (lesson, groups) in all.iter().zip(&groups) {
            define(xml, "Event", &lesson.name, &lesson.name, |xml| {
                xml.leaf("Duration", lesson.periods);
                xml.reference("Course", &ids::course(&lesson.name));
                xml.element("Resources", &[], |xml| {
                    self.slots(xml, lesson);
                    markers
                        .get(&*lesson.name)
                        .into_iter()
                        .flatten()
                        .for_each(|id| xml.reference("Resource", id));
                });
                xml.references("EventGroup", groups.iter().map(|(id, _)| id));
            });
        }
    }

    fn slots(&self, xml: &mut Writer, lesson: &Lesson<'_>) {
        let room = lesson.rooms.iter().filter(|_| lesson.rooms.len() == 1);
        for &resource in lesson.own_classes.iter().chain(&lesson.teachers).chain(room) {
            xml.reference("Resource", &self.people.resources[resource].id);
        }
        let open = [
            (Kind::Teacher, !lesson.teacher_choices.is_empty()),
            (Kind::Room, lesson.rooms.len() > 1),
        ];
        for (kind, _) in open.into_iter().filter(|&(_, is_open)| is_open) {
            xml.element("Resource", &[], |xml| {
                xml.leaf("Role", kind.name());
                xml.reference("ResourceType", kind.name());
            });
        }
    }

    fn constraint(
        &self,
        xml: &mut Writer,
        (body, family, number): (&Body, &Family, usize),
        points: &[String],
        groups: &Groups<'_>,
    ) {
        let (kind, tag) = body.tags();
        define(
            xml,
            &format!("{kind}Constraint"),
            &format!("{}#{number}", family.id),
            &family.name,
            |xml| {
                xml.leaf("Required", family.weight.is_none());
                xml.leaf("Weight", family.weight.unwrap_or(1));
                xml.leaf("CostFunction", "Linear");
                xml.element("AppliesTo", &[], |xml| match body {
                    Body::OrderEvents(pairs) => {
                        xml.list("EventPairs", pairs, |xml, (first, second)| {
                            xml.element(tag, &[], |xml| {
                                xml.reference("FirstEvent", first);
                                xml.reference("SecondEvent", second);
                            });
                        })
                    }
                    _ => xml.references(tag, points),
                });
                self.children(xml, body, groups);
            },
        );
    }

    fn children(&self, xml: &mut Writer, body: &Body, groups: &Groups<'_>) {
        let times = |xml: &mut Writer, times: &Times| {
            xml.references("Time", times.iter().map(|&it| self.time_id(it)))
        };
        match body {
            Body::AssignTime | Body::LinkEvents | Body::OrderEvents(_) | Body::AvoidClashes => {}
            Body::AssignResource(kind) | Body::AvoidSplitAssignments(kind) => {
                xml.leaf("Role", kind.name())
            }
            Body::SplitEvents(longest) => {
                xml.leaf("MinimumDuration", 1);
                xml.leaf("MaximumDuration", longest);
                xml.leaf("MinimumAmount", 1);
                xml.leaf("MaximumAmount", school_document::limits::TIMES);
            }
            Body::DistributeSplitEvents(length, amount) => {
                xml.leaf("Duration", length);
                limits(xml, *amount);
            }
            Body::PreferResources(kind, resources) => {
                xml.references("Resource", self.people.ids(resources));
                xml.leaf("Role", kind.name());
            }
            Body::PreferTimes(length, starts) => {
                times(xml, starts);
                xml.leaf("Duration", length);
            }
            Body::SpreadEvents(sets, amount) => xml.element("TimeGroups", &[], |xml| {
                for set in sets {
                    xml.element("TimeGroup", &[("Reference", &groups[set])], |xml| {
                        limits(xml, *amount)
                    });
                }
            }),
            Body::AvoidUnavailableTimes(set) => times(xml, set),
            Body::LimitIdleTimes(sets, amount)
            | Body::ClusterBusyTimes(sets, amount)
            | Body::LimitBusyTimes(sets, amount) => {
                xml.references("TimeGroup", sets.iter().map(|set| &groups[set]));
                limits(xml, *amount);
            }
            Body::LimitWorkload(amount) => limits(xml, *amount),
        }
    }
}

impl Body {
    fn time_groups(&self) -> &[Times] {
        match self {
            Self::SpreadEvents(sets, _)
            | Self::LimitIdleTimes(sets, _)
            | Self::ClusterBusyTimes(sets, _)
            | Self::LimitBusyTimes(sets, _) => sets,
            _ => &[],
        }
    }

    /// Of its kind, and of its points.
    fn tags(&self) -> (&'static str, &'static str) {
        match self {
            Self::AssignResource(_) => ("AssignResource", "Event"),
            Self::AssignTime => ("AssignTime", "Event"),
            Self::SplitEvents(_) => ("SplitEvents", "Event"),
            Self::DistributeSplitEvents(..) => ("DistributeSplitEvents", "Event"),
            Self::PreferResources(..) => ("PreferResources", "Event"),
            Self::PreferTimes(..) => ("PreferTimes", "Event"),
            Self::AvoidSplitAssignments(_) => ("AvoidSplitAssignments", "EventGroup"),
            Self::SpreadEvents(..) => ("SpreadEvents", "EventGroup"),
            Self::LinkEvents => ("LinkEvents", "EventGroup"),
            Self::OrderEvents(_) => ("OrderEvents", "EventPair"),
            Self::AvoidClashes => ("AvoidClashes", "Resource"),
            Self::AvoidUnavailableTimes(_) => ("AvoidUnavailableTimes", "Resource"),
            Self::LimitIdleTimes(..) => ("LimitIdleTimes", "Resource"),
            Self::ClusterBusyTimes(..) => ("ClusterBusyTimes", "Resource"),
            Self::LimitBusyTimes(..) => ("LimitBusyTimes", "Resource"),
            Self::LimitWorkload(_) => ("LimitWorkload", "Resource"),
        }
    }
}
