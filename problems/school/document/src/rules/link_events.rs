//! The events of a group should run at the same times. The deviation is the number of times at which
//! some of them run, but not all.

use serde::{Deserialize, Serialize};

use super::kind::{Breach, RuleKind, Verdict};
use crate::catalogue::{Catalogue, EventGroupId, TimeId};
use crate::dice::Dice;
use crate::fits::Fits;
use crate::point::{Point, Points};
use crate::primitives::{Primitive, members};
use crate::timetable::covered;
use crate::view::View;
use crate::words::{Outline, and};

/// Charges for lessons that should run together but do not.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LinkEvents {
    /// The groups of events, each of which is a point of application.
    pub groups: Vec<EventGroupId>,
}

impl RuleKind for LinkEvents {
    type Point = EventGroupId;

    const MEANING: &str = "lessons that should run together but do not";

    fn points(&mut self) -> &mut dyn Points {
        &mut self.groups
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for &group in &self.groups {
            verdict(Point::EventGroup(group), &[unlinked_times(group, view).len() as i64]);
        }
    }

    fn lower<'a>(&'a self, school: &'a Catalogue) -> Vec<Primitive<'a>> {
        vec![Primitive::Link { groups: members(&school.event_groups, &self.groups) }]
    }

    fn demand(&self, group: EventGroupId, outline: &Outline<'_>) -> String {
        let events = outline.school.event_groups[group].members.iter();
        let names: Vec<String> = events.map(|&event| outline.lessons[event].name.clone()).collect();
        format!("runs together: {}", and(&names))
    }

    fn breach(&self, group: EventGroupId, view: &View<'_>, outline: &Outline<'_>) -> Breach {
        let times = unlinked_times(group, view);
        Breach { words: format!("does not run together {}", outline.at(times.clone())), times }
    }

    fn fits(&self, school: &Catalogue) -> bool {
        self.groups.fits(school)
    }

    fn arbitrary(dice: &mut Dice<'_>) -> Self {
        Self { groups: dice.event_groups() }
    }
}

/// The times at which some of the group's events run, but not all.
fn unlinked_times(group: EventGroupId, view: &View<'_>) -> Vec<TimeId> {
    let events = view.school.event_groups[group].members.iter();
    let each: Vec<Vec<TimeId>> = events.map(|&event| covered(view.pieces(event))).collect();
    let mut times = covered(view.pieces_of_group(group));
    times.retain(|time| each.iter().any(|own| own.binary_search(time).is_err()));
    times
}
