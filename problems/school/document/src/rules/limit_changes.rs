//! A person should seldom change buildings, rooms or kinds of lesson in a day, or should have time to do so.
//! [`Changes`] says what a change is. Only the events that the person is preassigned to count.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use slotwright_common::count;

use super::kind::{Breach, RuleKind, Verdict};
use crate::catalogue::{
    Catalogue, EventGroupId, EventId, ResourceId, TimeGroupId, TimeId, into_set,
};
use crate::dice::Dice;
use crate::fits::{Fits, is_set};
use crate::point::{Point, Points};
use crate::primitives::{
    ChangeLimit, Changes, Itinerary, Primitive, Tolerance, Whereabouts, members,
};
use crate::timetable::Piece;
use crate::view::View;
use crate::words::Outline;

/// Charges for changes of building, room or kind of lesson.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LimitChanges {
    /// The people, each of whom is a point of application.
    pub resources: Vec<ResourceId>,
    /// The days.
    pub days: Vec<TimeGroupId>,
    /// What a lesson's sites are.
    pub sites: Sites,
    /// What people call a site: `building`.
    pub noun: String,
    /// What is asked of the changes.
    pub limit: ChangeLimit,
}

/// What a lesson's sites are.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Sites {
    /// The site of the resource in the slot with this role. The list has the resources with a site, ascending.
    OfHolders(String, Vec<(ResourceId, u32)>),
    /// Those of these groups that its event is in.
    Groups(Vec<EventGroupId>),
}

/// One change: the time at which the person arrives, and the times of the day that lay between the two sites.
struct Change {
    arrival: TimeId,
    between: usize,
}

impl RuleKind for LimitChanges {
    type Point = ResourceId;

    const MEANING: &str = "changes of building, room or kind of lesson";

    fn points(&mut self) -> &mut dyn Points {
        &mut self.resources
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        let events = view.school.events_of(&self.resources);
        for &resource in &self.resources {
            let days = self.changes(&events[&resource], view);
            let deviation = match self.limit {
                ChangeLimit::Number(tolerance) => {
                    tolerance.deviation(days.iter().map(|day| day.len() as i64))
                }
                ChangeLimit::Travel(least) => days
                    .iter()
                    .flatten()
                    .map(|it| (i64::from(least) - it.between as i64).max(0))
                    .sum(),
            };
            verdict(Point::Resource(resource), &[deviation]);
        }
    }

    fn lower<'a>(&'a self, school: &'a Catalogue) -> Vec<Primitive<'a>> {
        let events = school.events_of(&self.resources);
        let stops = |&event: &EventId| -> Itinerary {
            match &self.sites {
                Sites::OfHolders(role, _) => school.events[event]
                    .slot(role)
                    .map(|slot| (event, Whereabouts::Holder(slot)))
                    .into_iter()
                    .collect(),
                Sites::Groups(groups) => {
                    let has = |(_, group): &(u32, &EventGroupId)| {
                        school.event_groups[**group].members.binary_search(&event).is_ok()
                    };
                    (0..)
                        .zip(groups)
                        .filter(has)
                        .map(|(site, _)| (event, Whereabouts::Site(site)))
                        .collect()
                }
            }
        };
        let sites = if let Sites::OfHolders(_, sites) = &self.sites { &sites[..] } else { &[] };
        vec![Primitive::Changes {
            points: self
                .resources
                .iter()
                .map(|it| events[it].iter().flat_map(stops).collect())
                .collect(),
            changes: Changes {
                days: members(&school.time_groups, &self.days),
                sites,
                limit: self.limit,
            },
        }]
    }

    fn demand(&self, _: ResourceId, outline: &Outline<'_>) -> String {
        let (_, within) = outline.groups(&self.days);
        format!("changes the {}{within} {}", self.noun, self.allowed())
    }

    fn breach(&self, resource: ResourceId, view: &View<'_>, outline: &Outline<'_>) -> Breach {
        let mut days = self.changes(&view.school.events_of(&[resource])[&resource], view);
        match self.limit {
            ChangeLimit::Number(tolerance) => {
                days.retain(|day| day.len() > tolerance.each as usize)
            }
            ChangeLimit::Travel(least) => {
                days.iter_mut().for_each(|day| day.retain(|it| it.between < least as usize))
            }
        }
        let times: Vec<TimeId> = days.iter().flatten().map(|change| change.arrival).collect();
        let at = outline.at(times.iter().copied());
        Breach {
            words: format!("changes the {} {at}, but may do so {}", self.noun, self.allowed()),
            times,
        }
    }

    fn fits(&self, school: &Catalogue) -> bool {
        self.resources.fits(school)
            && self.days.fits(school)
            && !matches!(self.limit, ChangeLimit::Travel(least) if least > crate::limits::TIMES)
            && match &self.sites {
                Sites::OfHolders(_, sites) => {
                    is_set(&sites.iter().map(|it| it.0).collect::<Vec<_>>(), school)
                }
                Sites::Groups(groups) => groups.fits(school),
            }
    }

    fn arbitrary(dice: &mut Dice<'_>) -> Self {
        let sites = if dice.random.chance(0.6) {
            let holders = into_set(dice.resources(0.8)).into_iter();
            Sites::OfHolders(
                Dice::COMMON_ROLE.into(),
                holders.map(|it| (it, dice.random.below(3) as u32)).collect(),
            )
        } else {
            Sites::Groups(dice.some(dice.school.event_groups.len(), 0.8))
        };
        let limits = [ChangeLimit::Number(dice.tolerance()), ChangeLimit::Travel(dice.duration())];
        Self {
            resources: dice.resources(0.4),
            days: dice.time_groups(),
            sites,
            noun: "site".into(),
            limit: dice.one_of(&limits),
        }
    }
}

impl LimitChanges {
    fn sites(&self, event: EventId, piece: &Piece, school: &Catalogue) -> Vec<u32> {
        match &self.sites {
            Sites::OfHolders(role, sites) => {
                let holder = school.events[event].slot(role).and_then(|slot| slot.holder(piece));
                sites.iter().filter(|it| Some(it.0) == holder).map(|it| it.1).collect()
            }
            Sites::Groups(groups) => {
                let own = groups
                    .iter()
                    .filter(|&&it| school.event_groups[it].members.binary_search(&event).is_ok());
                own.map(|group| group.raw()).collect()
            }
        }
    }

    /// The changes on each day, for a person with these events.
    fn changes(&self, events: &[EventId], view: &View<'_>) -> Vec<Vec<Change>> {
        let mut sites: BTreeMap<TimeId, BTreeSet<u32>> = BTreeMap::new();
        for &event in events {
            for piece in view.pieces(event) {
                for site in self.sites(event, piece, view.school) {
                    piece.times().for_each(|time| _ = sites.entry(time).or_default().insert(site));
                }
            }
        }
        let of_day = |&day: &TimeGroupId| {
            let times = view.school.time_groups[day].members.iter().enumerate();
            let stops: Vec<_> =
                times.filter_map(|(hour, time)| Some((hour, *time, sites.get(time)?))).collect();
            let changes = stops.windows(2).filter(|pair| pair[0].2.is_disjoint(pair[1].2));
            changes
                .map(|pair| Change { arrival: pair[1].1, between: pair[1].0 - pair[0].0 - 1 })
                .collect()
        };
        self.days.iter().map(of_day).collect()
    }

    /// What follows "changes the building".
    fn allowed(&self) -> String {
        let times = |number: u32| if number == 1 { "once".into() } else { count(number, "time") };
        match self.limit {
            ChangeLimit::Travel(least) => {
                format!("only with {} in between", count(least, "period"))
            }
            ChangeLimit::Number(Tolerance { each: 0, spare: 0 }) => "on no day".into(),
            ChangeLimit::Number(Tolerance { each: 0, spare }) => {
                format!("at most {} in all", times(spare))
            }
            ChangeLimit::Number(Tolerance { each, spare: 0 }) => {
                format!("at most {} a day", times(each))
            }
            ChangeLimit::Number(Tolerance { each, spare }) => {
                format!("at most {} a day, and {} more in all", times(each), times(spare))
            }
        }
    }
}
