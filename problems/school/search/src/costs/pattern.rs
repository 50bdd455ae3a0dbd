//! The rules that look only at a resource's busy times, in one form: measure something in each
//! of some groups of times, add up, and price the sum's distance from its limits.

use std::sync::Arc;

use school_document::{Bounds, CostFunction};
use slotwright_common::Cost;

use super::motif::Motif;
use super::price::{Price, shape};
use crate::mask::Mask;

/// One rule on one resource's busy times.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Pattern<const W: usize> {
    pub counter: Counter<W>,
    pub bounds: Bounds,
    pub price: Price,
}

/// What a pattern adds up: a measure, over some groups of times.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Counter<const W: usize> {
    pub measure: Measure,
    pub groups: Arc<[Mask<W>]>,
    /// For [`Measure::Motifs`], the motifs within each group.
    pub motifs: Vec<Arc<[Motif<W>]>>,
}

/// What is measured in one group of times. Each measure is 0 in a group without a busy time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Measure {
    /// The busy times.
    Busy,
    /// The free times between the first and the last busy one.
    Idle,
    /// 1 if any time is busy.
    Used,
    /// A cost function of how far the number of busy times is outside the limits.
    Outside(Bounds, CostFunction),
    /// The group's motifs that show, beyond so many.
    Motifs(u32),
}

/// A limit on the days, or other groups of times, on which a resource is busy.
#[derive(Clone, Debug)]
pub struct Cluster<const W: usize> {
    pub days: Arc<[Mask<W>]>,
    pub most: usize,
    /// The cost of one day too many.
    pub least: Cost,
}

impl<const W: usize> Cluster<W> {
    #[inline(always)]
    pub fn is_kept(&self, busy: Mask<W>) -> bool {
        self.days.iter().filter(|day| day.meets(busy)).count() <= self.most
    }
}

/// A hard or firm demand that a resource be busy on so many days.
#[derive(Clone, Debug)]
pub struct Quota<const W: usize> {
    days: Arc<[Mask<W>]>,
    fewest: usize,
    /// The most that the resource's other patterns charge for a day that is hardly used.
    opening: Cost,
}

impl<const W: usize> Quota<W> {
    /// The quota of a resource with these patterns, or `None` if no hard rule demands a number of
    /// days.
    pub fn of(patterns: &[Pattern<W>]) -> Option<Self> {
        let hard = || patterns.iter().filter(|it| it.price.required);
        let demand = (hard().filter(|it| it.counter.measure == Measure::Used && it.bounds.min > 0))
            .max_by_key(|it| it.bounds.min)?;
        let opening = |pattern: &Pattern<W>| match pattern.counter.measure {
            Measure::Outside(bounds, each) => pattern.price.cost(shape(each, bounds.min)),
            _ => Cost::ZERO,
        };
        Some(Self {
            days: demand.counter.groups.clone(),
            fewest: (demand.bounds.min as usize).min(demand.counter.groups.len()),
            opening: hard().map(opening).sum(),
        })
    }

    /// What the days that are still missing may cost once they have a lesson. An empty day keeps
    /// every daily minimum and a day with one lesson does not, so a search that is not charged this
    /// in advance never opens the day.
    pub fn debt(&self, busy: Mask<W>) -> Cost {
        let used = self.days.iter().filter(|day| day.meets(busy)).count();
        self.opening * self.fewest.saturating_sub(used) as i64
    }
}

impl<const W: usize> Counter<W> {
    /// A counter without motifs.
    pub fn new(measure: Measure, groups: impl Iterator<Item = Mask<W>>) -> Self {
        Self { measure, groups: groups.collect(), motifs: Vec::new() }
    }

    /// A counter of the motifs in each list, beyond so many.
    pub fn of_motifs(lists: impl Iterator<Item = Arc<[Motif<W>]>>, tolerated: u32) -> Self {
        let motifs: Vec<_> = lists.filter(|motifs| motifs.len() > tolerated as usize).collect();
        let times =
            |motifs: &Arc<[Motif<W>]>| motifs.iter().fold(Mask::EMPTY, |all, it| all | it.times());
        Self {
            measure: Measure::Motifs(tolerated),
            groups: motifs.iter().map(times).collect(),
            motifs,
        }
    }

    #[inline(always)]
    pub fn total(&self, busy: Mask<W>, below: &[Mask<W>]) -> i64 {
        let mut total = 0;
        for (place, &group) in self.groups.iter().enumerate() {
            let busy = busy & group;
            let (Some(first), Some(last)) = (busy.first(), busy.last()) else { continue };
            total += match self.measure {
                Measure::Busy => busy.count() as i64,
                Measure::Idle => ((below[last] ^ below[first]) & group & !busy).count() as i64,
                Measure::Used => 1,
                Measure::Outside(bounds, function) => {
                    shape(function, bounds.deviation(busy.count() as i64))
                }
                Measure::Motifs(tolerated) => {
                    shown(&self.motifs[place], busy).saturating_sub(tolerated).into()
                }
            };
        }
        total
    }

    /// A number that no total exceeds.
    pub fn ceiling(&self) -> i64 {
        let most = |(place, group): (usize, &Mask<W>)| match self.measure {
            Measure::Busy | Measure::Idle => group.count() as i64,
            Measure::Used => 1,
            Measure::Outside(bounds, function) => {
                shape(function, bounds.min.max(group.count() as i64))
            }
            Measure::Motifs(_) => self.motifs[place].len() as i64,
        };
        self.groups.iter().enumerate().map(most).sum()
    }

    /// The counter of the groups at these places, so many times earlier.
    pub fn part(&self, places: &[usize], lowering: usize) -> Self {
        let lowered =
            |motifs: &Arc<[Motif<W>]>| motifs.iter().map(|it| it.lowered_by(lowering)).collect();
        Self {
            measure: self.measure,
            groups: places.iter().map(|&place| self.groups[place].lowered_by(lowering)).collect(),
            motifs: places
                .iter()
                .filter_map(|&place| self.motifs.get(place))
                .map(lowered)
                .collect(),
        }
    }
}

#[inline(never)]
fn shown<const W: usize>(motifs: &[Motif<W>], busy: Mask<W>) -> u32 {
    motifs.iter().map(|motif| u32::from(motif.shows_in(busy))).sum()
}

impl<const W: usize> Pattern<W> {
    #[inline(always)]
    pub fn cost_of_total(&self, total: i64) -> Cost {
        self.price.cost(self.bounds.deviation(total))
    }

    #[inline(always)]
    pub fn cost(&self, busy: Mask<W>, below: &[Mask<W>]) -> Cost {
        self.cost_of_total(self.counter.total(busy, below))
    }

    /// A cost that the pattern never exceeds.
    pub fn ceiling(&self) -> Cost {
        self.price.cost(self.bounds.min.max(self.counter.ceiling()))
    }

    /// The pattern as a limit on days, if it is one that a busy resource can both keep and break.
    pub fn cluster(&self) -> Option<Cluster<W>> {
        let Counter { measure, groups, .. } = &self.counter;
        let most = usize::try_from(self.bounds.max).ok()?;
        (*measure == Measure::Used && (1..groups.len()).contains(&most)).then(|| Cluster {
            days: groups.clone(),
            most,
            least: self.price.cost(1),
        })
    }

    /// The times at which the pattern wants its resource free, if it is firm. Otherwise there are
    /// none.
    pub fn shunned(&self) -> Mask<W> {
        let applies = self.price.worth > 0 && self.counter.measure == Measure::Busy;
        self.counter.groups.iter().filter(|_| applies).fold(Mask::EMPTY, |all, &times| all | times)
    }

    /// Whether the pattern's cost is the sum of its groups' costs.
    pub fn is_additive(&self) -> bool {
        self.price.function == CostFunction::Linear && self.bounds == Bounds::NONE
    }
}
