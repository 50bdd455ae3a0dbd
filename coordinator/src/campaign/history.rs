//! A campaign's cost and bound over time, for its chart.
//!
//! The history takes bounded space. When it is full, the moment that lasted the shortest is
//! dropped, which changes the chart least. The first and the last moment are always kept.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use slotwright_common::Cost;

const MOST_MOMENTS: usize = 300;

/// A change of the cost or the bound.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Moment {
    /// The campaign's time.
    pub at: Duration,
    /// The incumbent's cost from then on.
    pub cost: Cost,
    /// The bound from then on.
    pub bound: Option<Cost>,
}

/// The moments of a campaign, in the order of time.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct History(Vec<Moment>);

impl History {
    pub(crate) fn push(&mut self, moment: Moment) {
        let Self(moments) = self;
        moments.push(moment);
        if moments.len() > MOST_MOMENTS {
            let lasted = |&index: &usize| moments[index + 1].at.saturating_sub(moments[index].at);
            moments.remove((1..moments.len() - 1).min_by_key(lasted).unwrap_or(1));
        }
    }

    /// Returns the moments, the earliest first.
    pub fn moments(&self) -> &[Moment] {
        &self.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_history_keeps_its_ends_and_its_long_plateaus() {
        let mut history = History::default();
        for step in 0..5000 {
            let at = Duration::from_secs(step + if step > 77 { 9999 } else { 0 });
            history.push(Moment { at, cost: Cost::new(0, 5000 - step as i64), bound: None });
        }
        let costs: Vec<i64> = history.moments().iter().map(|moment| moment.cost.soft).collect();
        assert_eq!((costs.len(), costs[0], costs[MOST_MOMENTS - 1]), (MOST_MOMENTS, 5000, 1));
        assert!(costs.contains(&(5000 - 77)));
    }
}
