//! A resource should be free at these times. The deviation is the number of them at which it is busy.

use serde::{Deserialize, Serialize};
use slotwright_common::count;

use super::kind::{Breach, RuleKind, Verdict};
use crate::catalogue::{Catalogue, ResourceId, TimeId};
use crate::dice::Dice;
use crate::fits::{Fits, is_set};
use crate::point::{Point, Points};
use crate::primitives::{List, Primitive};
use crate::view::View;
use crate::words::Outline;

/// Charges for lessons at times that should be free.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AvoidUnavailableTimes {
    /// The resources, each of which is a point of application.
    pub resources: Vec<ResourceId>,
    /// The times at which they should be free, ascending.
    pub times: Vec<TimeId>,
}

impl RuleKind for AvoidUnavailableTimes {
    type Point = ResourceId;

    const MEANING: &str = "lessons at times that should be free";

    fn points(&mut self) -> &mut dyn Points {
        &mut self.resources
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for &resource in &self.resources {
            verdict(Point::Resource(resource), &[view.busy_count(resource, &self.times)]);
        }
    }

    fn lower<'a>(&'a self, _: &'a Catalogue) -> Vec<Primitive<'a>> {
        let Self { resources, times } = self;
        vec![Primitive::Unavailable { resources: List::from(resources), times: List::from(times) }]
    }

    fn demand(&self, _: ResourceId, outline: &Outline<'_>) -> String {
        format!("is not available {}", outline.at(self.times.iter().copied()))
    }

    fn breach(&self, resource: ResourceId, view: &View<'_>, outline: &Outline<'_>) -> Breach {
        let times = view.busy_times(resource, &self.times);
        let (periods, at) = (count(times.len(), "period"), outline.at(times.clone()));
        Breach { words: format!("has {periods} {at}, which should be free"), times }
    }

    fn fits(&self, school: &Catalogue) -> bool {
        self.resources.fits(school) && is_set(&self.times, school)
    }

    fn arbitrary(dice: &mut Dice<'_>) -> Self {
        Self { resources: dice.resources(0.5), times: dice.times(0.15) }
    }
}
