//! A resource should not be busy and free at certain times together, such as busy both late on Monday and early on
//! Tuesday. The deviation is the number of those combinations in its week, beyond the ones that are tolerated.

use serde::{Deserialize, Serialize};
use slotwright_common::count;

use super::kind::{Breach, RuleKind, Verdict};
use crate::catalogue::{Catalogue, ResourceId, TimeId, into_set};
use crate::dice::Dice;
use crate::fits::Fits;
use crate::point::{Point, Points};
use crate::primitives::{List, Motif, Primitive, Tolerance};
use crate::view::View;
use crate::words::{Outline, and};

/// Charges for lessons at times that do not go together.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AvoidCombinations {
    /// The resources, each of which is a point of application.
    pub resources: Vec<ResourceId>,
    /// The combinations.
    pub combinations: Vec<Motif>,
    /// How many of them a week may have.
    pub most: u32,
}

impl RuleKind for AvoidCombinations {
    type Point = ResourceId;

    const MEANING: &str = "lessons at times that do not go together";

    fn points(&mut self) -> &mut dyn Points {
        &mut self.resources
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for &resource in &self.resources {
            let excess = self.shown(resource, view).count().saturating_sub(self.most as usize);
            verdict(Point::Resource(resource), &[excess as i64]);
        }
    }

    fn lower<'a>(&'a self, _: &'a Catalogue) -> Vec<Primitive<'a>> {
        vec![Primitive::Motifs {
            resources: List::from(&self.resources),
            groups: self.combinations.chunks(1).map(List::from).collect(),
            tolerance: Tolerance::in_all(self.most),
        }]
    }

    fn demand(&self, _: ResourceId, outline: &Outline<'_>) -> String {
        let all = self.combinations.iter().map(|it| describe(&it.busy, &it.free, outline));
        let all = and(&all.collect::<Vec<_>>());
        match self.most {
            0 => format!("has none of these: {all}"),
            most => format!("has at most {most} of these: {all}"),
        }
    }

    fn breach(&self, resource: ResourceId, view: &View<'_>, outline: &Outline<'_>) -> Breach {
        let busy = |it: &Motif| -> Vec<Vec<TimeId>> {
            it.busy.iter().map(|times| view.busy_times(resource, times)).collect()
        };
        let mut shown: Vec<String> =
            self.shown(resource, view).map(|it| describe(&busy(it), &it.free, outline)).collect();
        let limit = match self.most {
            0 => ", which do not go together".into(),
            most => format!(
                "; {} allowed",
                count(most, "such case") + if most == 1 { " is" } else { " are" }
            ),
        };
        shown.dedup();
        let times = into_set(self.shown(resource, view).flat_map(busy).flatten().collect());
        Breach { words: format!("has {}{limit}", and(&shown)), times }
    }

    fn fits(&self, school: &Catalogue) -> bool {
        self.resources.fits(school) && self.combinations.iter().all(|it| it.fits(school))
    }

    fn arbitrary(dice: &mut Dice<'_>) -> Self {
        let motif = |_| Motif {
            busy: (0..=dice.random.below(2)).map(|_| dice.few_times()).collect(),
            free: if dice.random.chance(0.5) { dice.few_times() } else { Vec::new() },
        };
        let combinations = (0..3).map(motif).collect();
        Self { resources: dice.resources(0.3), combinations, most: dice.random.below(2) as u32 }
    }
}

impl AvoidCombinations {
    /// The combinations that a resource's week has.
    fn shown(&self, resource: ResourceId, view: &View<'_>) -> impl Iterator<Item = &Motif> {
        self.combinations.iter().filter(move |Motif { busy, free }| {
            busy.iter().all(|times| view.busy_count(resource, times) > 0)
                && view.busy_count(resource, free) == 0
        })
    }
}

/// `lessons on Monday 7 with lessons on Tuesday 1`, `lessons on Monday 1 and 3 with none on Monday 2`.
fn describe(busy: &[Vec<TimeId>], free: &[TimeId], outline: &Outline<'_>) -> String {
    let at = |times: &[TimeId]| outline.at(times.iter().copied());
    let lessons = busy.iter().map(|times| format!("lessons {}", at(times)));
    let none = (!free.is_empty()).then(|| format!("none {}", at(free)));
    lessons.chain(none).collect::<Vec<_>>().join(" with ")
}
