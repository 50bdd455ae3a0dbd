//! How a problem wants a campaign's budget spent.
//!
//! A plan is a portfolio laid out in time. Its stages follow each other, and the members of a stage share
//! that stage's lanes. All shares are relative, so the coordinator can fit a plan to any budget.

use serde::{Deserialize, Serialize};

use crate::strategy::Strategy;

/// A line of a portfolio, as users see it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Share {
    /// The member. For annealing it stands for all of the problem's annealers.
    pub strategy: Strategy,
    /// Its part of the budget, relative to the other lines.
    pub share: f64,
}

/// A portfolio, laid out in time for one instance.
#[derive(Clone, Debug, Default)]
pub struct Plan {
    /// The stages, in the order in which they run. There is at least one.
    pub stages: Vec<Stage>,
    /// A sentence on each engine that was left out, and why.
    pub notes: Vec<String>,
    /// How its lanes share a cooling.
    pub cooperation: CooperationSettings,
    /// A cooling has at least so many walkers, if it has the lanes. Up to that number they stay independent.
    pub independent_walkers: usize,
}

crate::settings! {
    /// How lanes share a cooling.
    pub struct CooperationSettings in cooperation {
        /// The rounds into which a cooling is cut, unless they would be too short or too long.
        rounds: f64 = 100.0, 1.0..=100000.0;
        /// How strongly better walkers are preferred between rounds; 0 keeps them all.
        /// The best walker is copied e to this power times as often as the worst.
        selection: f64 = 4.0, 0.0..=100.0;
        /// The most lanes that walk as one crew, unless the problem has a lower limit.
        largest_crew: usize = 64, 1..=4096;
        /// The most work that a crew's lane may spend on replaying, for each unit of drawing.
        /// Beyond that, two crews and a choice between them gain more.
        most_replaying: f64 = 2.0, 0.0..=1000.0;
        /// Lanes walk apart while more than this share of a lane's work goes into accepted moves.
        /// Above it, even a crew of two is worth less than the better of two lone lanes.
        most_accepting: f64 = 0.27, 0.0..=1.0;
    }
}

/// A part of a campaign, whose lanes its members share.
#[derive(Clone, Debug)]
pub struct Stage {
    /// Its share of the budget, relative to the other stages.
    pub share: f64,
    /// Of members that are equally far behind their share, the first goes first.
    pub members: Vec<Member>,
}

/// A strategy's part in a stage.
#[derive(Clone, Debug)]
pub struct Member {
    /// How it searches.
    pub strategy: Strategy,
    /// Its share of the stage, relative to the other members.
    pub share: f64,
    /// Where it begins.
    pub start: Start,
    /// How long its tasks are.
    pub span: Span,
    /// If set, it begins only while the incumbent is feasible, or only while it is not.
    pub while_feasible: Option<bool>,
}

impl Member {
    /// A member that runs whatever the incumbent is.
    pub fn new(strategy: Strategy, share: f64, start: Start, span: Span) -> Self {
        Self { strategy, share, start, span, while_feasible: None }
    }
}

/// Where a task begins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Start {
    /// From nothing, or from the user's solution if they gave one.
    Fresh,
    /// From the incumbent.
    Best,
    /// From a solution of the pool; different lanes get different ones.
    Pool,
    /// From the incumbent, with another solution of the pool to compare it with. The task changes
    /// so little that its changes may also suit a newer incumbent.
    Patch,
}

/// How long a member's tasks are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Span {
    /// To the end of the stage: it paces itself to its budget, and gains from every second.
    Stage,
    /// To the end of the stage, as one cooling that all its lanes share and that is cut into
    /// [legs](crate::Leg).
    Legs,
    /// The same, but of the members that differ only in their preset just one runs: the first, unless
    /// another's last cooling has clearly beaten it.
    Contest,
    /// Its whole share at once, because it would have to start again after a break.
    Share,
    /// The same, but the lanes that a worker gives to it at once work on one task. Only a worker with the ability
    /// [`Certificates`](crate::Ability::Certificates) runs it.
    Crew,
    /// About a second. Its share follows what it earns.
    Batch,
}

impl Span {
    /// Whether the member's tasks are legs.
    pub fn has_legs(self) -> bool {
        matches!(self, Self::Legs | Self::Contest)
    }
}
