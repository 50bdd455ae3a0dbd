//! What one constraint asks at one point, in words.

use slotwright_common::count;

use super::Outline;
use super::breaches::slot_in;
use super::phrases::{and, length_name, on, range};
use crate::catalogue::{EventId, ResourceId};
use crate::point::Point;
use crate::rules::{ClusterBusyTimes, LimitBusyTimes, LimitIdleTimes, Rule, TimeGroupLimit};
use crate::timetable::Piece;

impl Outline<'_> {
    /// Whom the required rules allow in a slot.
    fn choices(&self, event: EventId, slot: usize) -> Vec<ResourceId> {
        let school = self.school;
        let mut choices =
            school.resource_types[school.events[event].open[slot].kind].members.clone();
        for constraint in school.constraints.iter().filter(|it| it.required && it.weight > 0) {
            if let Rule::PreferResources(rule) = &constraint.rule
                && rule.slots.contains(&(event, slot))
            {
                choices.retain(|resource| rule.preferred.contains(resource));
            }
        }
        choices
    }

    /// What follows the name of the person or lesson.
    pub fn demand(&self, rule: &Rule, point: Point) -> String {
        let (school, week) = (self.school, self.school.times.len());
        let event = point.events(school).first().copied().unwrap_or(EventId::new(0));
        let in_groups = |TimeGroupLimit { groups, bounds, .. }: &TimeGroupLimit, noun: &str| {
            (range(*bounds, week, noun), self.groups(groups))
        };
        match rule {
            Rule::AssignTime(_) => {
                let own = &school.events[event];
                let with = self.names(own.attendees(&[]));
                let periods = count(own.duration, "period");
                if with.is_empty() {
                    format!("needs {periods}")
                } else {
                    format!("needs {periods} ({with})")
                }
            }
            Rule::AssignResource(rule) => {
                let slot = slot_in(&rule.slots, event);
                format!(
                    "needs a {}: {}",
                    self.noun(event, slot),
                    self.names(self.choices(event, slot))
                )
            }
            Rule::PreferResources(rule) => {
                format!("can only have {}", self.names(rule.preferred.iter().copied()))
            }
            Rule::PreferTimes(rule) => {
                let what = rule.duration.map_or("lesson".into(), length_name);
                format!("starts a {what} only {}", self.at(rule.preferred.iter().copied()))
            }
            Rule::SplitEvents(rule) => {
                format!(
                    "is held as {} of {}",
                    range(rule.amount, week, "lesson"),
                    range(rule.duration, week, "period")
                )
            }
            Rule::DistributeSplitEvents(rule) => {
                format!("has {}", range(rule.amount, week, &length_name(rule.duration)))
            }
            Rule::AvoidSplitAssignments(_) => "keeps one teacher or room throughout".into(),
            Rule::SpreadEvents(rule) => {
                let alike = rule.limits.chunk_by(|a, b| a.1 == b.1).map(|alike| {
                    let (noun, within) =
                        self.groups(&alike.iter().map(|it| it.0).collect::<Vec<_>>());
                    format!("{} a {noun}{within}", range(alike[0].1, week, "lesson"))
                });
                format!("has {}", and(&alike.collect::<Vec<_>>()))
            }
            Rule::LinkEvents(_) => {
                let names: Vec<String> =
                    point.events(school).iter().map(|&it| self.lessons[it].name.clone()).collect();
                format!("runs together: {}", and(&names))
            }
            Rule::OrderEvents(rule) => {
                let later = rule.pairs.iter().filter(|pair| pair.first == event);
                format!(
                    "comes before {}",
                    and(&later.map(|it| self.lessons[it.second].name.clone()).collect::<Vec<_>>())
                )
            }
            Rule::AvoidClashes(_) => "is in one lesson at a time".into(),
            Rule::AvoidUnavailableTimes(rule) => {
                format!("is not available {}", self.at(rule.times.iter().copied()))
            }
            Rule::LimitIdleTimes(LimitIdleTimes(rule)) => {
                let (gaps, (_, within)) = in_groups(rule, "gap");
                format!("has {gaps}{within}")
            }
            Rule::ClusterBusyTimes(ClusterBusyTimes(rule)) => {
                let (noun, within) = self.groups(&rule.groups);
                format!(
                    "has lessons{within} {} {}",
                    on(noun),
                    range(rule.bounds, rule.groups.len(), noun)
                )
            }
            Rule::LimitBusyTimes(LimitBusyTimes(rule)) => {
                let (periods, (noun, within)) = in_groups(rule, "period");
                format!("has {periods} a {noun}{within}, or none")
            }
            Rule::LimitWorkload(rule) => {
                format!("has a workload of {}", range(rule.bounds, usize::MAX >> 1, "unit"))
            }
            Rule::KeepPieces(rule) => {
                let pieces = rule.events.iter().filter(|it| it.0 == event).flat_map(|it| &it.1);
                let with =
                    self.names(pieces.clone().flat_map(Piece::holders).map(|(_, held)| held));
                let stays = format!("stays {}", self.at(pieces.flat_map(Piece::times)));
                if with.is_empty() { stays } else { format!("{stays} ({with})") }
            }
        }
    }
}
