//! What a campaign knows: its solutions and its bound, and who found them.

use std::sync::Arc;
use std::time::Duration;

use slotwright_common::{Cost, Instance, InvalidSolution, Solution, Strategy};

use crate::Statistics;
use crate::pool::{Pool, Scored};

pub(crate) struct Knowledge {
    pub instance: Arc<dyn Instance>,
    pub pool: Pool,
    /// The best seen. It may come from a task whose outcome is not yet in the pool.
    pub incumbent: Scored,
    /// No solution costs less, if the workers are to be trusted.
    pub bound: Option<Cost>,
    pub statistics: Statistics,
}

impl Knowledge {
    pub fn new(
        instance: Arc<dyn Instance>,
        first: Solution,
        pool_size: usize,
    ) -> Result<Self, InvalidSolution> {
        let incumbent = Scored { cost: instance.score(&first)?.cost, solution: first };
        let first_feasible = incumbent.cost.is_feasible().then_some(Duration::ZERO);
        Ok(Self {
            instance,
            pool: Pool::new(incumbent.clone(), pool_size),
            incumbent,
            bound: None,
            statistics: Statistics { first_feasible, ..Statistics::default() },
        })
    }

    /// Scores a worker's solution, and makes it the incumbent if it is better.
    pub fn show(&mut self, now: Duration, finder: &Strategy, solution: Solution) -> Option<Scored> {
        let score = self.instance.score(&solution);
        let score = score.inspect_err(|fault| self.statistics.fault(fault.to_string())).ok()?;
        let scored = Scored { solution, cost: score.cost };
        if scored.cost < self.incumbent.cost {
            self.incumbent = scored.clone();
            self.statistics.member(finder).improvements += 1;
            let bound = self.bound;
            self.bound = bound.filter(|&bound| self.admits(bound));
            if scored.cost.is_feasible() {
                self.statistics.first_feasible.get_or_insert(now);
            }
        }
        Some(scored)
    }

    /// Offers a solution to the pool. Whether it costs less than all there.
    pub fn keep(&mut self, scored: Scored, wins_ties: bool) -> bool {
        let is_best = scored.cost < self.pool.best().cost;
        self.pool.offer(scored, wins_ties, |a, b| self.instance.distance(a, b));
        is_best
    }

    /// Whether the bound is news.
    pub fn prove(&mut self, finder: &Strategy, bound: Cost) -> bool {
        let is_news = self.admits(bound) && Some(bound) > self.bound;
        if is_news {
            self.bound = Some(bound);
            self.statistics.member(finder).bounds += 1;
        }
        is_news
    }

    /// A bound cannot be checked as a solution can, but a solution can contradict it.
    fn admits(&mut self, bound: Cost) -> bool {
        let cost = self.incumbent.cost;
        if bound > cost {
            self.statistics
                .fault(format!("the bound {bound} was dropped, because a solution costs {cost}"));
        }
        bound <= cost
    }
}
