//! A resource should carry so much work in all. Each piece, with or without a time, brings its share
//! of its slot's workload. Only the deviation is rounded, upwards.

use serde::{Deserialize, Serialize};
use slotwright_common::count;

use super::kind::{Breach, RuleKind, Verdict};
use crate::catalogue::{Catalogue, ResourceId};
use crate::cost_function::Bounds;
use crate::dice::Dice;
use crate::fits::Fits;
use crate::point::{Point, Points};
use crate::primitives::{List, Primitive};
use crate::view::View;
use crate::words::{NO_LIMIT, Outline, limit, range};

/// Charges for too much or too little work.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LimitWorkload {
    /// The resources, each of which is a point of application.
    pub resources: Vec<ResourceId>,
    /// The limits on the workload of each.
    pub bounds: Bounds,
}

impl RuleKind for LimitWorkload {
    type Point = ResourceId;

    const MEANING: &str = "too much or too little work";

    fn points(&mut self) -> &mut dyn Points {
        &mut self.resources
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for &resource in &self.resources {
            let (load, parts) = (view.workload(resource), view.school.workload_parts);
            verdict(Point::Resource(resource), &[self.bounds.fractional_deviation(load, parts)]);
        }
    }

    fn lower<'a>(&'a self, _: &'a Catalogue) -> Vec<Primitive<'a>> {
        vec![Primitive::Workload { resources: List::from(&self.resources), bounds: self.bounds }]
    }

    fn demand(&self, _: ResourceId, _: &Outline<'_>) -> String {
        format!("has a workload of {}", range(self.bounds, NO_LIMIT, "unit"))
    }

    fn breach(&self, resource: ResourceId, view: &View<'_>, outline: &Outline<'_>) -> Breach {
        let load = view.workload(resource) as f64 / view.school.workload_parts as f64;
        if outline.choices.values().any(|choice| choice.sets.iter().any(|it| it.0 == resource)) {
            let excess = count(self.bounds.deviation(load as i64), "pupil");
            return Breach { words: format!("has {excess} too many"), times: Vec::new() };
        }
        let (shown, limit) = ((load * 100.0).round() / 100.0, limit(self.bounds, &[load as i64]));
        Breach { words: format!("has a workload of {shown}; {limit}"), times: Vec::new() }
    }

    fn fits(&self, school: &Catalogue) -> bool {
        self.resources.fits(school) && self.bounds.fits(school)
    }

    fn arbitrary(dice: &mut Dice<'_>) -> Self {
        Self { resources: dice.resources(0.5), bounds: dice.bounds() }
    }
}
