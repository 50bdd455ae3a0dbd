//! The relaxation of a school, as the bounding engine sees it.

use num_integer::gcd;
use school_document::School;
use school_exact::{Domains, Partial};
use slotwright_bound::{Cheapest, Column, Decomposition, NEVER, Query, Rigour, Row};

use crate::layout::{Layout, Tally};
use crate::lessons::Lessons;
use crate::pricing::{self, Multipliers};

/// The largest school that is relaxed, by [`estimated_size`]. It takes about 500 MB.
const LARGEST: usize = 10_000_000;
/// The most times of a school that is relaxed. A week's search grows with their square.
const MOST_TIMES: usize = 512;
/// The most [terms](crate::week::Week::terms) of a week, which keeps its costs far below [`NEVER`].
const MOST_TERMS: usize = 1 << 22;

/// A school in blocks: first its weeks, and then its tallies.
pub struct Relaxation {
    pub(crate) lessons: Lessons,
    pub(crate) layout: Layout,
    step: i64,
}

/// About how many entries the placements of a school's weeks have, or `None` if the school is too large to relax.
pub fn estimated_size(school: &School) -> Option<usize> {
    let entries = |event: &school_document::Event| {
        event.duration as usize * (1 + event.preassigned.len() + event.open.len())
    };
    let size = school.events.iter().map(entries).sum::<usize>() * school.times.len();
    (size <= LARGEST && (1..=MOST_TIMES).contains(&school.times.len())).then_some(size)
}

impl Relaxation {
    /// Relaxes a school, unless it is too large.
    pub fn new(school: &School) -> Option<Self> {
        estimated_size(school)?;
        let (lowered, whole) = (school.lower(), Partial::whole(school, true));
        let domains = Domains::new(&lowered, &whole);
        let lessons = Lessons::new(&domains);
        let layout = Layout::new(&domains, &lessons);
        let soft = lowered.constraints.iter().filter(|constraint| !constraint.required);
        let step = soft.fold(0, |step, constraint| gcd(step, constraint.weight.into())).max(1);
        layout.weeks.iter().all(|week| week.terms() <= MOST_TERMS).then_some(Self {
            lessons,
            layout,
            step,
        })
    }
}

impl Decomposition for Relaxation {
    type Memory = Multipliers;

    fn rows(&self) -> &[Row] {
        &self.layout.rows
    }

    fn blocks(&self) -> usize {
        self.layout.weeks.len() + self.layout.tallies.len()
    }

    fn step(&self) -> i64 {
        self.step
    }

    fn cheapest(&self, query: Query<'_>, rigour: Rigour, memory: &mut Multipliers) -> Cheapest {
        let Layout { weeks, tallies, .. } = &self.layout;
        match weeks.get(query.block) {
            Some(week) => pricing::cheapest(week, query, rigour, self.step, memory),
            None => cheapest_count(&tallies[query.block - weeks.len()], query),
        }
    }

    fn least(&self, query: Query<'_>, multipliers: &[i64]) -> i64 {
        let Layout { weeks, tallies, .. } = &self.layout;
        match weeks.get(query.block) {
            Some(week) => pricing::least(week, query, multipliers),
            None => cheapest_count(&tallies[query.block - weeks.len()], query).least,
        }
    }
}

fn cheapest_count(tally: &Tally, Query { prices, below, .. }: Query<'_>) -> Cheapest {
    let counts = tally.costs.iter().zip(0..).filter(|&(&cost, _)| cost < NEVER);
    let priced = counts
        .map(|(&cost, count)| (cost - i64::from(count) * prices[tally.row as usize], cost, count));
    let best = priced.min().filter(|&(priced, ..)| priced < below);
    let column = |(_, cost, count): (i64, i64, i32)| {
        let entries = (count > 0).then_some((tally.row, -count)).into_iter().collect();
        Column { cost, entries, parts: Vec::new() }
    };
    let (least, effort) = (best.map_or(below, |best| best.0), 1e-7);
    Cheapest {
        least,
        columns: best.into_iter().map(column).collect(),
        multipliers: Vec::new(),
        effort,
    }
}
