//! The sets that a pupil is put in should clash neither with each other nor with the pupil's other lessons. Each time
//! has a deviation of its own. [`Enrolment`] says how a timetable puts a pupil in a set.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::kind::{Breach, RuleKind, Verdict};
use crate::catalogue::{Catalogue, EventId, ResourceId, TimeId, into_set};
use crate::dice::Dice;
use crate::fits::{Fits, is_set};
use crate::point::{Entry, Point, Points};
use crate::primitives::{Enrolment, Primitive, set_of};
use crate::timetable::covered;
use crate::view::View;
use crate::words::{Outline, and};

/// Charges for a pupil's sets that are held at the same time.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AvoidSetClashes {
    /// The pupils, each of whom is a point of application.
    pub pupils: Vec<Chooser>,
    /// The role of the open slot that each choice has.
    pub role: String,
}

/// A pupil who has to be put in sets.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Chooser {
    /// The pupil, who is sure to attend the events that it is preassigned to.
    pub pupil: ResourceId,
    /// The event of each choice, with its [sets](crate::primitives::Sets).
    pub choices: Vec<(EventId, Vec<(ResourceId, EventId)>)>,
}

impl RuleKind for AvoidSetClashes {
    type Point = ResourceId;

    const MEANING: &str = "pupils whose options are held at the same time";

    fn points(&mut self) -> &mut dyn Points {
        &mut self.pupils
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        let certain = self.certain(view.school);
        for chooser in &self.pupils {
            let mut lessons = vec![0; view.school.times.len()];
            let own = covered(certain[&chooser.pupil].iter().flat_map(|&it| view.pieces(it)));
            let sets = self.sets(chooser, view).flat_map(|set| covered(view.pieces(set)));
            own.into_iter().chain(sets).for_each(|time| lessons[time.index()] += 1);
            let clashes: Vec<i64> = lessons.into_iter().map(|it: i64| (it - 1).max(0)).collect();
            verdict(Point::Resource(chooser.pupil), &clashes);
        }
    }

    fn lower<'a>(&'a self, school: &'a Catalogue) -> Vec<Primitive<'a>> {
        let certain = self.certain(school);
        let enrolment = |Chooser { pupil, choices }: &'a Chooser| {
            let choices = choices.iter().filter_map(|(event, sets)| {
                Some(((*event, school.events[*event].open_slot(&self.role)?), &sets[..]))
            });
            Enrolment { pupil: *pupil, certain: certain[pupil].clone(), choices: choices.collect() }
        };
        vec![Primitive::Enrolments { points: self.pupils.iter().map(enrolment).collect() }]
    }

    fn demand(&self, _: ResourceId, _: &Outline<'_>) -> String {
        "is in sets that clash with no other lesson".into()
    }

    fn breach(&self, pupil: ResourceId, view: &View<'_>, outline: &Outline<'_>) -> Breach {
        let (mut times, mut names) = (Vec::new(), Vec::new());
        let certain = &view.school.events_of(&[pupil])[&pupil];
        for chooser in self.pupils.iter().filter(|it| it.pupil == pupil) {
            let sets: Vec<EventId> = self.sets(chooser, view).collect();
            let at = |events: &[EventId], time: TimeId| -> Vec<EventId> {
                let runs = |&event: &EventId| covered(view.pieces(event)).contains(&time);
                events.iter().copied().filter(runs).collect()
            };
            for time in covered(sets.iter().flat_map(|&set| view.pieces(set))) {
                let all = [at(&sets, time), at(certain, time)].concat();
                if all.len() > 1 {
                    times.push(time);
                    names.extend(all.iter().map(|&event| outline.lessons[event].name.clone()));
                }
            }
        }
        let (at, names) = (outline.at(times.iter().copied()), and(&into_set(names)));
        Breach { words: format!("has several lessons at once {at}: {names}"), times }
    }

    fn fits(&self, school: &Catalogue) -> bool {
        let is_choice = |(event, sets): &(EventId, Vec<(ResourceId, EventId)>)| {
            let (holders, lessons): (Vec<_>, Vec<_>) = sets.iter().copied().unzip();
            event.fits(school)
                && self.is_choice(*event, school)
                && is_set(&holders, school)
                && lessons.fits(school)
        };
        self.pupils.iter().all(|it| it.pupil.fits(school) && it.choices.iter().all(is_choice))
    }

    fn arbitrary(dice: &mut Dice<'_>) -> Self {
        let mut rule = Self { pupils: Vec::new(), role: Dice::COMMON_ROLE.into() };
        for pupil in dice.resources(0.25) {
            let mut events = dice.events(0.8);
            events.retain(|&event| rule.is_choice(event, dice.school));
            let choices = events.into_iter().map(|event| {
                let holders = into_set(dice.resources(0.8));
                (event, holders.into_iter().map(|holder| (holder, dice.event())).collect())
            });
            rule.pupils.push(Chooser { pupil, choices: choices.collect() });
        }
        rule
    }
}

impl AvoidSetClashes {
    fn is_choice(&self, event: EventId, school: &Catalogue) -> bool {
        school.events[event].duration == 1 && school.have_open_slot(&[event], &self.role)
    }

    fn certain(&self, school: &Catalogue) -> BTreeMap<ResourceId, Vec<EventId>> {
        school.events_of(&self.pupils.iter().map(|it| it.pupil).collect::<Vec<_>>())
    }

    /// The events of the sets that a pupil has been put in.
    fn sets(&self, chooser: &Chooser, view: &View<'_>) -> impl Iterator<Item = EventId> {
        chooser.choices.iter().filter_map(|(event, sets)| {
            let slot = view.school.events[*event].open_slot(&self.role)?;
            set_of(sets, view.pieces(*event)[0].resources[slot]?)
        })
    }
}

impl Entry for Chooser {
    fn point(&self) -> Point {
        Point::Resource(self.pupil)
    }

    fn events_mut(&mut self) -> Vec<&mut EventId> {
        let mut events = Vec::new();
        for (choice, sets) in &mut self.choices {
            events.push(choice);
            events.extend(sets.iter_mut().map(|(_, lessons)| lessons));
        }
        events
    }
}
