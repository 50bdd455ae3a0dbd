//! What large neighbourhood search asks of a problem.

use slotwright_common::{Cost, Limit, Random, Solution};
use slotwright_maxsat::{Assignment, Formula, Lit};

use crate::aim::Aim;

/// An instance in whose solutions a part can be freed and encoded as a formula.
pub trait Repairable {
    /// A solution, with whatever the problem keeps of its evaluation.
    type Current;
    /// What the variables of one neighbourhood's formula stand for.
    type Decoder;

    /// The names of the kinds of neighbourhood. There is at least one.
    fn kinds(&self) -> Vec<String>;

    /// The difficulty with which a kind begins.
    fn first_difficulty(&self) -> f64;

    /// Whether its neighbourhoods list their [parts](Encoded::parts), which [`Aim::Warm`] needs.
    fn lists_parts(&self) -> bool {
        false
    }

    /// The effort of the steps whose work grows with the whole instance.
    fn upkeep(&self) -> Upkeep;

    /// Frees a random part of a solution and encodes it. Returns `None` if the limit is reached or the
    /// formula is too large.
    fn encode(
        &self,
        current: &Self::Current,
        request: Request,
        limit: &mut Limit,
        random: &mut Random,
    ) -> Option<Encoded<Self::Decoder>>;

    /// The solution that a model of a neighbourhood of `current` stands for, and its cost by the plain evaluator.
    fn decode(
        &self,
        current: &Self::Current,
        decoder: &Self::Decoder,
        model: &Assignment,
    ) -> Option<(Self::Current, Cost)>;

    /// Packs a solution for the coordinator.
    fn pack(current: &Self::Current) -> Solution;
}

/// Which neighbourhood to open.
#[derive(Clone, Copy, Debug)]
pub struct Request {
    /// Its place among the [`Repairable::kinds`].
    pub kind: usize,
    /// What will be asked of it. If it [is strict](Aim::is_strict), something in it has to cost.
    pub aim: Aim,
    /// About what share of the solution to free, from 0 to 1.
    pub difficulty: f64,
}

/// Effort that counts against a task's budget, but not against the allowance of one neighbourhood.
#[derive(Clone, Copy, Debug)]
pub struct Upkeep {
    /// For choosing a neighbourhood, which looks at every decision.
    pub opening: f64,
    /// For going over to another solution, which takes a plain evaluation.
    pub adopting: f64,
}

/// A freed part as a formula, in which all that is fixed has folded away.
pub struct Encoded<D> {
    /// Its models are the ways to fill in the part, the current one included.
    pub formula: Formula,
    /// What its variables stand for.
    pub decoder: D,
    /// The open decisions, as they are in the current solution.
    pub current: Assignment,
    /// Literals that are all true for the current solution, and for no other.
    pub signature: Vec<Lit>,
    /// The open decisions in small parts, with related parts next to each other.
    pub parts: Vec<Vec<Lit>>,
    /// For each hard rule that the formula neither enforces nor prices, a literal that says it is broken.
    pub breaches: Vec<Lit>,
}
