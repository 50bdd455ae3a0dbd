//! The primitives that shape the model, looked up by what they apply to.

use index_vec::{IndexVec, index_vec};
use school_document::primitives::Starts;
use school_document::{EventId, Lowered, LoweredConstraint, Primitive, ResourceId, TimeId};

use crate::costs::{CutRule, Price};
use crate::model::Mode;

/// Whether a constraint is built into the choices on offer, where its primitives allow that.
pub fn is_built_in(constraint: &LoweredConstraint<'_>, mode: Mode) -> bool {
    constraint.required && mode != Mode::Relaxed
}

/// The events and the rule, if a primitive depends only on how events are cut into pieces.
pub fn cut_rule<'a>(primitive: &'a Primitive<'_>) -> Option<(&'a [EventId], CutRule)> {
    if let Primitive::Cut { events, duration, amount } = primitive {
        return Some((events, CutRule::Split { duration: *duration, amount: *amount }));
    }
    let Primitive::Count { events, tallies } = primitive else { return None };
    let [tally] = &tallies[..] else { return None };
    let rule = CutRule::Distribute { duration: tally.duration as usize, amount: tally.bounds };
    tally.is_by_length_alone().then_some((events, rule))
}

/// The primitives on one event.
#[derive(Clone, Default)]
pub struct EventRules<'a> {
    pub cuts: Vec<(CutRule, Price)>,
    pub built_in_starts: Vec<&'a Starts<'a>>,
    /// For each open slot, places in [`RuleIndex::preferences`].
    pub preferences: Vec<Vec<usize>>,
}

/// The resources that suit some slots.
pub struct Preference<'a> {
    pub suitable: &'a [ResourceId],
    pub is_built_in: bool,
}

/// The primitives on one resource.
#[derive(Clone, Default)]
pub struct ResourceRules<'a> {
    /// Whether any constraint charges for its clashes.
    pub minds_clashes: bool,
    /// Whether one of those constraints is built in.
    pub bans_clashes: bool,
    pub built_in_unavailable: Vec<&'a [TimeId]>,
}

pub struct RuleIndex<'a> {
    pub mode: Mode,
    pub events: IndexVec<EventId, EventRules<'a>>,
    pub resources: IndexVec<ResourceId, ResourceRules<'a>>,
    pub preferences: Vec<Preference<'a>>,
}

impl<'a> RuleIndex<'a> {
    pub fn new(school: &'a Lowered<'a>, mode: Mode) -> Self {
        let blank =
            |slots| EventRules { preferences: vec![Vec::new(); slots], ..EventRules::default() };
        let mut index = Self {
            mode,
            events: school.events.iter().map(|event| blank(event.open.len())).collect(),
            resources: index_vec![ResourceRules::default(); school.resources.len()],
            preferences: Vec::new(),
        };
        school.weighted().for_each(|(constraint, primitive)| index.add(constraint, primitive));
        index
    }

    fn add(&mut self, constraint: &LoweredConstraint<'_>, primitive: &'a Primitive<'a>) {
        let is_built_in = is_built_in(constraint, self.mode);
        match primitive {
            Primitive::Cut { .. } | Primitive::Count { .. } => {
                let Some((events, rule)) = cut_rule(primitive) else { return };
                for &event in events {
                    self.events[event].cuts.push((rule, Price::of(constraint)));
                }
            }
            Primitive::Misplaced { events, starts } => {
                for &event in events.iter().filter(|_| is_built_in) {
                    self.events[event].built_in_starts.push(starts);
                }
            }
            Primitive::Unsuitable { slots, suitable } => {
                for &(event, slot) in slots {
                    self.events[event].preferences[slot].push(self.preferences.len());
                }
                self.preferences.push(Preference { suitable, is_built_in });
            }
            Primitive::Clashes { resources } => {
                for &resource in resources.iter() {
                    self.resources[resource].minds_clashes = true;
                    self.resources[resource].bans_clashes |= is_built_in;
                }
            }
            Primitive::Unavailable { resources, times } => {
                for &resource in resources.iter().filter(|_| is_built_in) {
                    self.resources[resource].built_in_unavailable.push(times);
                }
            }
            // These narrow no choice of a single start, length or resource.
            Primitive::Untimed { .. }
            | Primitive::Empty { .. }
            | Primitive::Holders { .. }
            | Primitive::Spread { .. }
            | Primitive::Link { .. }
            | Primitive::Order { .. }
            | Primitive::Pattern { .. }
            | Primitive::Workload { .. }
            | Primitive::Motifs { .. }
            | Primitive::Pairs { .. }
            | Primitive::Census { .. }
            | Primitive::Changes { .. }
            | Primitive::Mismatched { .. }
            | Primitive::Positions { .. }
            | Primitive::Shares { .. }
            | Primitive::Enrolments { .. } => {}
        }
    }
}
