//! A constraint is a rule with its price.

use std::collections::HashSet;

use serde::{Deserialize, Serialize};
use slotwright_common::ConstraintCost;

use crate::catalogue::{Catalogue, Label};
use crate::cost_function::CostFunction;
use crate::point::Point;
use crate::primitives::LoweredConstraint;
use crate::rules::Rule;
use crate::view::View;

/// At each point of its rule, a constraint costs its weight times a function of the deviations there.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Constraint {
    /// What it is called.
    pub label: Label,
    /// Whether its cost is hard. A constraint that is not required is a wish.
    pub required: bool,
    /// The factor of its cost. A constraint of weight 0 has no effect, even if it is required.
    pub weight: u32,
    /// How the deviations at a point become a cost.
    pub function: CostFunction,
    /// What it asks for.
    pub rule: Rule,
    /// The Id of the user's rule that it is a part of. One row of a workbook may make several
    /// constraints, and explanations speak of those as one.
    pub family: String,
    /// Why the school has it.
    pub purpose: Purpose,
}

/// Why a school has a constraint. This tells an explanation what the user could give up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Purpose {
    /// The user states it as a rule.
    Rule,
    /// The user states it as a rule, though it may be of a kind that an explanation otherwise takes as given: it keeps
    /// further lessons from clashing, or leaves a lesson fewer rooms.
    Restriction,
    /// The user states it as a rule, and the periods that it keeps free are shown as lunch.
    Lunch,
    /// It follows from how the lessons are described, such as their periods and rooms.
    Lesson,
    /// It links lessons that pupils of one class choose between. Only the first of those has the
    /// class as a resource, so the school means something else without it.
    SharedPupils,
    /// It holds what `--pin` names.
    Pin,
    /// It charges for moved lessons under `--stay`.
    Stay,
}

impl Constraint {
    /// A rule of the user's own, whose cost is in proportion to its deviation. Without a `weight` it
    /// is required.
    pub fn linear(label: Label, weight: Option<u32>, rule: Rule) -> Self {
        Self {
            family: label.id.clone(),
            label,
            required: weight.is_none(),
            weight: weight.unwrap_or(1),
            function: CostFunction::Linear,
            rule,
            purpose: Purpose::Rule,
        }
    }

    /// The points at which the constraint costs something, with their costs. A point that the rule
    /// lists twice is charged twice.
    pub fn charges(&self, view: &View<'_>) -> Vec<(Point, i128)> {
        let mut charges = Vec::new();
        self.rule.judge(view, &mut |point, deviations| {
            let cost = self.function.apply(deviations).saturating_mul(self.weight.into());
            if cost > 0 {
                charges.push((point, cost));
            }
        });
        charges
    }

    /// The constraint as the engines see it.
    pub fn lower<'a>(&'a self, school: &'a Catalogue) -> LoweredConstraint<'a> {
        let Self { required, weight, function, .. } = *self;
        let is_anchor = self.purpose == Purpose::Stay;
        LoweredConstraint {
            required,
            weight,
            function,
            is_anchor,
            primitives: self.rule.lower(school),
        }
    }

    /// The constraint's line in a score, or `None` if its cost does not fit 64 bits.
    pub(crate) fn cost(&self, view: &View<'_>) -> Option<ConstraintCost> {
        let mut line = ConstraintCost::default();
        line.id = self.label.id.clone();
        line.name = self.label.name.clone();
        line.kind = self.rule.kind().into();
        line.meaning = self.rule.meaning().into();
        line.required = self.required;
        let mut seen = HashSet::new();
        for (point, cost) in self.charges(view) {
            line.cost = line.cost.checked_add(cost.try_into().ok()?)?;
            if seen.insert(point) {
                line.points.push(point.label(view.school).name.clone());
            }
        }
        Some(line)
    }
}
