//! What a campaign knows: its solutions and its bound, and who found them when.
//!
//! A worker's claim about a cost is never believed: every solution is scored with the plain
//! evaluator before it is kept, and every certificate is verified. The bound never exceeds the incumbent's cost.

use std::sync::Arc;
use std::time::Duration;

use slotwright_common::{Certificate, Cost, Instance, Solution, Strategy, clip};

use super::Statistics;
use super::history::{History, Moment};
use super::pool::{Pool, Scored};

pub struct Knowledge {
    pub instance: Arc<dyn Instance>,
    pub pool: Pool,
    /// The best solution seen. It may come from a task whose outcome is not yet in the pool.
    pub incumbent: Scored,
    /// No solution costs less, if the workers are to be trusted.
    pub bound: Option<Cost>,
    /// The certificate of the highest bound that has been verified. [`Self::bound`] may be higher.
    pub certificate: Option<Certificate>,
    pub statistics: Statistics,
    pub history: History,
    /// The time that the campaign has run.
    pub now: Duration,
    /// The campaign's time at which its cost or bound last improved.
    pub last_gain: Duration,
}

impl Knowledge {
    /// Scores a worker's solution, and makes it the incumbent if it is better. Returns `None` if
    /// the solution is malformed.
    pub fn offer_as_incumbent(&mut self, finder: &Strategy, solution: Solution) -> Option<Scored> {
        let score = self.instance.score(&solution);
        let score = score.inspect_err(|fault| self.statistics.fault(fault.to_string())).ok()?;
        let scored = Scored { solution, cost: score.cost };
        if scored.cost < self.incumbent.cost {
            self.incumbent = scored.clone();
            self.statistics.member(finder).improvements += 1;
            let bound = self.bound;
            self.bound = bound.filter(|&bound| self.check_bound(bound));
            self.certificate.take_if(|certificate| certificate.claimed > scored.cost);
            if scored.cost.is_feasible() {
                self.statistics.first_feasible.get_or_insert(self.now);
            }
            self.record_gain();
        }
        Some(scored)
    }

    /// Offers a solution to the pool, and returns whether it costs less than all that were there.
    pub fn offer_to_pool(&mut self, scored: Scored, wins_ties: bool) -> bool {
        let is_best = scored.cost < self.pool.best().cost;
        self.pool.offer(scored, wins_ties, |a, b| self.instance.distance(a, b));
        is_best
    }

    /// Adopts a bound that is higher than the known one, and returns whether it did.
    pub fn offer_bound(&mut self, finder: &Strategy, bound: Cost) -> bool {
        let is_news = self.check_bound(bound) && Some(bound) > self.bound;
        if is_news {
            self.bound = Some(bound);
            self.statistics.member(finder).bounds += 1;
            self.record_gain();
        }
        is_news
    }

    /// Verifies a certificate that claims more than the known one, and keeps it if it holds. Returns whether
    /// that has raised the bound.
    pub fn offer_certificate(&mut self, finder: &Strategy, certificate: Certificate) -> bool {
        let known = self.certificate.as_ref().map(|known| known.claimed);
        if Some(certificate.claimed) <= known {
            return false;
        }
        let checker = self.instance.certifying().ok_or("this problem has none".into());
        match checker.and_then(|checker| checker.verify(&certificate.text)) {
            Ok(bound) if Some(bound) > known && self.check_bound(bound) => {
                self.certificate = Some(Certificate { claimed: bound, ..certificate });
                self.offer_bound(finder, bound)
            }
            Ok(_) => false,
            Err(cause) => {
                tracing::error!(member = %finder, "a certificate was refused: {cause}");
                self.statistics
                    .fault(format!("a certificate of {finder} was refused: {}", clip(&cause)));
                false
            }
        }
    }

    /// Returns whether a bound is consistent with the incumbent, and records a fault if it is not.
    /// A bound without a certificate cannot be verified, but a cheaper solution refutes it.
    fn check_bound(&mut self, bound: Cost) -> bool {
        let cost = self.incumbent.cost;
        if bound > cost {
            tracing::error!(%bound, %cost, "a bound was dropped, because a solution costs less");
            self.statistics
                .fault(format!("the bound {bound} was dropped, because a solution costs {cost}"));
        }
        bound <= cost
    }

    fn record_gain(&mut self) {
        self.last_gain = self.now;
        self.history.push(Moment { at: self.now, cost: self.incumbent.cost, bound: self.bound });
    }
}
