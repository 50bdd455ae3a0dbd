//! How a problem wants a campaign's budget spent.

/// A way to search: an engine with its settings. Only the problem knows what the name means.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Strategy {
    /// The engine, under which its work is reported.
    pub engine: String,
    /// Which of the problem's strategies this is.
    pub name: String,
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
}

/// One member of a portfolio.
#[derive(Clone, Debug)]
pub struct Member {
    /// How it searches.
    pub strategy: Strategy,
    /// Where it begins.
    pub start: Start,
    /// Whether it changes so little that its changes may also suit a newer incumbent.
    pub patches: bool,
}

/// A part of a campaign, in which each lane runs one task. Lanes take the members in turn.
#[derive(Clone, Debug)]
pub struct Stage {
    /// Its share of the budget, relative to the other stages.
    pub share: f64,
    /// The members, once the incumbent is feasible. Never empty.
    pub feasible: Vec<Member>,
    /// The members while the incumbent breaks hard rules. Never empty.
    pub infeasible: Vec<Member>,
}
