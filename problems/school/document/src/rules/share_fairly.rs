//! The members of a team should have something unwelcome about equally often: first periods, gaps or duties. A member
//! deviates by as much as its count is above the lowest in the team, beyond a margin.

use serde::{Deserialize, Serialize};
use slotwright_common::{count, plural};

use super::kind::{Breach, RuleKind, Verdict};
use crate::catalogue::{Catalogue, EventGroupId, ResourceId, TimeGroupId, TimeId, into_set};
use crate::dice::Dice;
use crate::fits::{Fits, is_set};
use crate::point::{Point, Points};
use crate::primitives::{Load, Primitive, Share, members};
use crate::view::View;
use crate::words::Outline;

/// Charges for an unfair share.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ShareFairly {
    /// The members who are judged, each of whom is a point of application.
    pub resources: Vec<ResourceId>,
    /// All members, ascending.
    pub team: Vec<ResourceId>,
    /// What is shared.
    pub burden: Burden,
    /// By how much a count may be above the lowest.
    pub margin: u32,
}

/// What is counted for each member.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Burden {
    /// The time groups in which the member has a lesson.
    Days(Vec<TimeGroupId>),
    /// The gaps in these days.
    Gaps(Vec<TimeGroupId>),
    /// The pieces of these events in which the open slot with this role holds the member.
    Duties(EventGroupId, String),
}

impl RuleKind for ShareFairly {
    type Point = ResourceId;

    const MEANING: &str = "unfair shares of early or late lessons, gaps or duties";

    fn points(&mut self) -> &mut dyn Points {
        &mut self.resources
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        let number = |member: ResourceId| self.cases(member, view).len() as i64;
        let lowest = self.team.iter().map(|&member| number(member)).min().unwrap_or(0);
        for &member in &self.resources {
            let excess = number(member) - lowest - i64::from(self.margin);
            verdict(Point::Resource(member), &[excess.max(0)]);
        }
    }

    fn lower<'a>(&'a self, school: &'a Catalogue) -> Vec<Primitive<'a>> {
        let load = match &self.burden {
            Burden::Days(groups) => Load::UsedGroups(members(&school.time_groups, groups)),
            Burden::Gaps(days) => Load::IdleTimes(members(&school.time_groups, days)),
            Burden::Duties(group, role) => {
                Load::Seats(school.open_slots(&school.event_groups[*group].members, role))
            }
        };
        let share = Share { team: &self.team, load, margin: self.margin };
        vec![Primitive::Shares { resources: &self.resources, share }]
    }

    fn demand(&self, _: ResourceId, outline: &Outline<'_>) -> String {
        let ((noun, rest), team) = (self.words(outline), outline.names(self.team.iter().copied()));
        format!("has at most {} more {}{rest} than any of {team}", self.margin, plural(noun))
    }

    fn breach(&self, member: ResourceId, view: &View<'_>, outline: &Outline<'_>) -> Breach {
        let (cases, (noun, rest)) = (self.cases(member, view), self.words(outline));
        let others = self.team.iter().map(|&other| (self.cases(other, view).len(), other));
        let (lowest, other) = others.min().unwrap_or((0, member));
        let words = format!(
            "has {}{rest}, and {} has {lowest}; the difference should be at most {}",
            count(cases.len(), noun),
            outline.subject(Point::Resource(other)),
            self.margin
        );
        Breach { words, times: into_set(cases.concat()) }
    }

    fn fits(&self, school: &Catalogue) -> bool {
        is_set(&self.team, school)
            && self.resources.iter().all(|member| self.team.binary_search(member).is_ok())
            && self.margin <= crate::limits::AMOUNT
            && match &self.burden {
                Burden::Days(groups) | Burden::Gaps(groups) => groups.fits(school),
                Burden::Duties(group, _) => group.fits(school),
            }
    }

    fn arbitrary(dice: &mut Dice<'_>) -> Self {
        let team = into_set(dice.resources(0.5));
        let burden = match dice.random.below(3) {
            0 => Burden::Days(dice.time_groups()),
            1 => Burden::Gaps(dice.time_groups()),
            _ => Burden::Duties(EventGroupId::new(0), Dice::COMMON_ROLE.into()),
        };
        let resources = team.iter().copied().filter(|_| dice.random.chance(0.8)).collect();
        Self { resources, team, burden, margin: dice.random.below(2) as u32 }
    }
}

impl ShareFairly {
    /// The times of each case that is counted for a member.
    fn cases(&self, member: ResourceId, view: &View<'_>) -> Vec<Vec<TimeId>> {
        let school = view.school;
        let times = |&group: &TimeGroupId| &school.time_groups[group].members;
        match &self.burden {
            Burden::Days(groups) => {
                let busy = groups.iter().map(|group| view.busy_times(member, times(group)));
                busy.filter(|busy| !busy.is_empty()).collect()
            }
            Burden::Gaps(days) => {
                let gaps = days.iter().flat_map(|day| view.idle_times(member, times(day)));
                gaps.map(|gap| vec![gap]).collect()
            }
            Burden::Duties(group, role) => {
                let slots = school.open_slots(&school.event_groups[*group].members, role);
                let held = slots.into_iter().flat_map(|(event, slot)| {
                    view.pieces(event).iter().filter(move |it| it.resources[slot] == Some(member))
                });
                held.map(|piece| piece.times().collect()).collect()
            }
        }
    }

    /// The noun for one case, and the words that follow it.
    fn words(&self, outline: &Outline<'_>) -> (&'static str, String) {
        match &self.burden {
            Burden::Days(groups) => {
                let (noun, within) = outline.groups(groups);
                (noun, format!(" with lessons{within}"))
            }
            Burden::Gaps(days) => ("gap", outline.groups(days).1),
            Burden::Duties(..) => ("duty", String::new()),
        }
    }
}
