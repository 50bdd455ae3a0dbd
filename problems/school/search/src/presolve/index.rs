//! The constraints that shape the model, looked up by what they apply to.

use index_vec::{IndexVec, index_vec};
use school_document::rules::Rule;
use school_document::{Constraint, EventId, ResourceId, School};

use crate::costs::{CutRule, Price};
use crate::model::Mode;

/// The constraints that can cost something, with their places in the school's list.
pub fn weighted(school: &School) -> impl Iterator<Item = (usize, &Constraint)> {
    school.constraints.iter().enumerate().filter(|(_, constraint)| constraint.weight > 0)
}

/// Whether a constraint is built into the choices on offer, where its kind allows that.
pub fn is_built_in(constraint: &Constraint, mode: Mode) -> bool {
    constraint.required && mode != Mode::Relaxed
}

/// The events that a rule on cutting applies to, and the rule.
pub fn cut_rule(rule: &Rule) -> Option<(&[EventId], CutRule)> {
    match rule {
        Rule::SplitEvents(r) => {
            Some((&r.events, CutRule::Split { duration: r.duration, amount: r.amount }))
        }
        Rule::DistributeSplitEvents(r) => Some((
            &r.events,
            CutRule::Distribute { duration: r.duration as usize, amount: r.amount },
        )),
        _ => None,
    }
}

/// Numbers are places in the school's list of constraints.
#[derive(Clone, Default)]
pub struct EventRules {
    pub cuts: Vec<(CutRule, Price)>,
    pub built_in_starts: Vec<usize>,
    /// PreferResources, for each open slot.
    pub preferences: Vec<Vec<usize>>,
}

pub struct RuleIndex {
    pub mode: Mode,
    pub events: IndexVec<EventId, EventRules>,
    /// AvoidClashes and AvoidUnavailableTimes.
    pub resources: IndexVec<ResourceId, Vec<usize>>,
}

impl RuleIndex {
    pub fn new(school: &School, mode: Mode) -> Self {
        let blank =
            |slots| EventRules { preferences: vec![Vec::new(); slots], ..EventRules::default() };
        let mut events: IndexVec<EventId, _> =
            school.events.iter().map(|event| blank(event.open.len())).collect();
        let mut resources: IndexVec<ResourceId, _> = index_vec![Vec::new(); school.resources.len()];
        for (place, constraint) in weighted(school) {
            if let Some((points, rule)) = cut_rule(&constraint.rule) {
                points
                    .iter()
                    .for_each(|&event| events[event].cuts.push((rule, Price::of(constraint))));
            }
            match &constraint.rule {
                Rule::PreferTimes(rule) if is_built_in(constraint, mode) => {
                    rule.events.iter().for_each(|&event| events[event].built_in_starts.push(place));
                }
                Rule::PreferResources(rule) => {
                    rule.slots
                        .iter()
                        .for_each(|&(event, slot)| events[event].preferences[slot].push(place));
                }
                Rule::AvoidClashes(rule) => {
                    rule.resources.iter().for_each(|&id| resources[id].push(place))
                }
                Rule::AvoidUnavailableTimes(rule) => {
                    rule.resources.iter().for_each(|&id| resources[id].push(place));
                }
                _ => {}
            }
        }
        Self { mode, events, resources }
    }
}
