//! The primitive on a fair share.
//!
//! A member deviates once for each level that somebody in the team is below, and that the member is above by the margin.

use school_document::ResourceId;
use school_document::primitives::{Load, Share};
use slotwright_maxsat::Lit;

use super::pricing::Pricer;
use super::resource_points::{busy_at, idle_times};
use super::variables::{Points, Variables};

impl Points<'_, '_> {
    pub fn shares(&mut self, resources: &[ResourceId], share: &Share<'_>) {
        let (variables, pricer) = (self.variables, &mut *self.pricer);
        let levels = |&member: &ResourceId| {
            let cases = cases(member, &share.load, variables, pricer)?;
            Some(pricer.levels(&cases))
        };
        let Some(team) = share.team.iter().map(levels).collect::<Option<Vec<Vec<Lit>>>>() else {
            return;
        };
        let reaches = |levels: &Vec<Lit>, level| levels.get(level).copied().unwrap_or(Lit::FALSE);
        let is_missed: Vec<Lit> = (0..team.iter().map(Vec::len).max().unwrap_or(0))
            .map(|level| pricer.formula.any(team.iter().map(|it| !reaches(it, level))))
            .collect();
        for place in resources.iter().filter_map(|member| share.team.binary_search(member).ok()) {
            pricer.point(|pricer| {
                let above = team[place].iter().skip(share.margin as usize).zip(&is_missed);
                above.map(|(&above, &missed)| (pricer.formula.all([above, missed]), 1)).collect()
            });
        }
    }
}

/// A literal for each case that may count for a member, or `None` if nothing open can change the team's counts.
fn cases(
    member: ResourceId,
    load: &Load<'_>,
    variables: &Variables<'_>,
    pricer: &mut Pricer<'_>,
) -> Option<Vec<Lit>> {
    let attendance = variables.resources[member].as_ref()?;
    Some(match load {
        Load::UsedGroups(groups) => {
            groups.iter().map(|times| pricer.formula.any(busy_at(attendance, times))).collect()
        }
        Load::IdleTimes(days) => {
            days.iter().flat_map(|day| idle_times(pricer, &busy_at(attendance, day))).collect()
        }
        Load::Seats(slots) => {
            let seats = slots.iter().flat_map(|&(event, slot)| {
                variables.events[event].pieces.iter().flat_map(move |piece| &piece.seats[slot])
            });
            seats.filter(|it| it.0 == member).map(|it| it.1).collect()
        }
    })
}
