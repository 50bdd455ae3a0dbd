//! What a rule applies to, for those who take a school apart.

use super::{ClusterBusyTimes, LimitBusyTimes, LimitIdleTimes, Rule};
use crate::catalogue::EventId;
use crate::point::Point;

impl Rule {
    /// With repeats.
    pub fn points(&self) -> Vec<Point> {
        let mut points = Vec::new();
        self.clone().retain(|point| {
            points.push(point);
            true
        });
        points
    }

    /// Makes it apply only to the points that pass a test.
    pub fn retain(&mut self, mut keep: impl FnMut(Point) -> bool) {
        let resources = match self {
            Self::AvoidClashes(rule) => &mut rule.resources,
            Self::AvoidUnavailableTimes(rule) => &mut rule.resources,
            Self::LimitWorkload(rule) => &mut rule.resources,
            Self::LimitIdleTimes(LimitIdleTimes(rule))
            | Self::ClusterBusyTimes(ClusterBusyTimes(rule))
            | Self::LimitBusyTimes(LimitBusyTimes(rule)) => &mut rule.resources,
            Self::AssignTime(rule) => return rule.events.retain(|&it| keep(Point::Event(it))),
            Self::SplitEvents(rule) => return rule.events.retain(|&it| keep(Point::Event(it))),
            Self::DistributeSplitEvents(rule) => {
                return rule.events.retain(|&it| keep(Point::Event(it)));
            }
            Self::PreferTimes(rule) => return rule.events.retain(|&it| keep(Point::Event(it))),
            Self::AssignResource(rule) => return rule.slots.retain(|it| keep(Point::Event(it.0))),
            Self::PreferResources(rule) => return rule.slots.retain(|it| keep(Point::Event(it.0))),
            Self::KeepPieces(rule) => return rule.events.retain(|it| keep(Point::Event(it.0))),
            Self::OrderEvents(rule) => return rule.pairs.retain(|it| keep(Point::Event(it.first))),
            Self::AvoidSplitAssignments(rule) => {
                return rule.groups.retain(|it| keep(Point::EventGroup(it.0)));
            }
            Self::SpreadEvents(rule) => {
                return rule.groups.retain(|&it| keep(Point::EventGroup(it)));
            }
            Self::LinkEvents(rule) => return rule.groups.retain(|&it| keep(Point::EventGroup(it))),
        };
        resources.retain(|&resource| keep(Point::Resource(resource)));
    }

    /// The events that it names itself, and not by a group.
    pub fn events_mut(&mut self) -> Vec<&mut EventId> {
        match self {
            Self::AssignTime(rule) => rule.events.iter_mut().collect(),
            Self::SplitEvents(rule) => rule.events.iter_mut().collect(),
            Self::DistributeSplitEvents(rule) => rule.events.iter_mut().collect(),
            Self::PreferTimes(rule) => rule.events.iter_mut().collect(),
            Self::AssignResource(rule) => rule.slots.iter_mut().map(|it| &mut it.0).collect(),
            Self::PreferResources(rule) => rule.slots.iter_mut().map(|it| &mut it.0).collect(),
            Self::KeepPieces(rule) => rule.events.iter_mut().map(|it| &mut it.0).collect(),
            Self::OrderEvents(rule) => {
                rule.pairs.iter_mut().flat_map(|it| [&mut it.first, &mut it.second]).collect()
            }
            Self::AvoidSplitAssignments(rule) => {
                rule.groups.iter_mut().flat_map(|(_, slots)| slots).map(|it| &mut it.0).collect()
            }
            _ => Vec::new(),
        }
    }
}
