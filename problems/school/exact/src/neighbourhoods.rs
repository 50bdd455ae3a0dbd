//! A school's neighbourhoods, for large neighbourhood search.
//!
//! The [`Selector`] frees some pieces of the timetable, mostly around a point that costs something. In their
//! formula, the required constraints that hold are clauses, and the broken ones outweigh all soft cost.

use school_document::{Lowered, Point, ResourceId, School, Timetable, View};
use slotwright_common::{Cost, Limit, Random, Solution};
use slotwright_lns::{Encoded, Repairable, Repairer, Request, Upkeep};
use slotwright_maxsat::{Assignment, Encodings};

use super::MEMORY;
use super::encode::{Decoder, encode};
use super::partial::{Hopeless, Partial};
use super::pools::Pools;
use super::selection::{Focus, Selector};

/// The total duration that the first neighbourhoods free.
const FIRST_SIZE: f64 = 20.0;
/// The upkeep for each period of the school's events.
const UPKEEP_PER_PERIOD: Upkeep = Upkeep { opening: 1e-6, adopting: 5e-6 };
/// Opening a neighbourhood of even the smallest school costs as much as this many periods.
const OPENING_PERIODS: usize = 100;

/// What a campaign knows that helps to choose and narrow neighbourhoods.
#[derive(Default)]
pub struct Hints {
    /// Another good timetable. One kind of neighbourhood frees the pieces in which the two differ.
    pub other: Option<Timetable>,
    /// Resources whose weeks lose against the bound, each with the amount. One kind frees those weeks.
    pub regrets: Vec<(ResourceId, f64)>,
    /// Pieces that no valid timetable has that is as good as the start, which then has to be valid.
    pub hopeless: Option<Hopeless>,
}

/// A neighbourhood search that begins at `start`.
pub fn repairer(
    school: &School,
    start: Timetable,
    hints: Hints,
) -> Result<Repairer<impl Repairable>, String> {
    let (current, cost) = Current::new(school, start)?;
    let lowered = school.lower();
    let selector = Selector::new(school, &lowered, hints.other, hints.regrets);
    // What holds now is enforced from here on, so the pools stay as they are.
    let pools = Pools::new(&lowered, &current.enforced);
    let neighbourhoods =
        Neighbourhoods { school, lowered, selector, pools, hopeless: hints.hopeless };
    Ok(Repairer::new(neighbourhoods, current, cost))
}

struct Neighbourhoods<'a> {
    school: &'a School,
    lowered: Lowered<'a>,
    selector: Selector<'a>,
    pools: Pools,
    hopeless: Option<Hopeless>,
}

/// A timetable, with what its evaluation says about where to look.
struct Current {
    timetable: Timetable,
    /// For each constraint, whether it is required and holds. A neighbourhood keeps it so.
    enforced: Vec<bool>,
    /// The points that cost something, and how much: only those with hard cost, if there are any.
    violated: Vec<(Point, f64)>,
}

impl Current {
    /// Evaluates a timetable, and also returns its cost.
    fn new(school: &School, timetable: Timetable) -> Result<(Self, Cost), String> {
        let view = View::new(school, &timetable).map_err(|fault| fault.0)?;
        let (mut enforced, mut points, mut costs) =
            (Vec::new(), [Vec::new(), Vec::new()], [0i64; 2]);
        for constraint in &school.constraints {
            let (charges, level) = (constraint.charges(&view), usize::from(!constraint.required));
            enforced.push(constraint.required && constraint.weight > 0 && charges.is_empty());
            for (point, cost) in charges {
                points[level].push((point, cost as f64));
                costs[level] = costs[level].saturating_add(cost.try_into().unwrap_or(i64::MAX));
            }
        }
        let [hard, soft] = points;
        let violated = if hard.is_empty() { soft } else { hard };
        Ok((Self { timetable, enforced, violated }, Cost::new(costs[0], costs[1])))
    }

    /// A violated point at random, in proportion to its cost.
    fn violation(&self, random: &mut Random) -> Option<Point> {
        let mut draw = random.unit() * self.violated.iter().map(|&(_, cost)| cost).sum::<f64>();
        self.violated.iter().find_map(|&(point, cost)| {
            draw -= cost;
            (draw <= 0.0).then_some(point)
        })
    }
}

impl Repairable for Neighbourhoods<'_> {
    type Current = Current;
    type Decoder = Decoder;

    fn kinds(&self) -> Vec<String> {
        self.selector.names()
    }

    fn first_difficulty(&self) -> f64 {
        (FIRST_SIZE / self.selector.total_duration.max(1) as f64).min(0.5)
    }

    fn lists_parts(&self) -> bool {
        true
    }

    fn upkeep(&self) -> Upkeep {
        let periods = self.selector.total_duration;
        Upkeep {
            opening: UPKEEP_PER_PERIOD.opening * (OPENING_PERIODS + periods) as f64,
            adopting: UPKEEP_PER_PERIOD.adopting * periods as f64,
        }
    }

    fn encode(
        &self,
        current: &Current,
        Request { kind, aim, difficulty }: Request,
        limit: &mut Limit,
        random: &mut Random,
    ) -> Option<Encoded<Decoder>> {
        let focus = Focus { point: current.violation(random), is_needed: aim.is_strict() };
        let (partial, events) =
            self.selector.select(kind, difficulty, &current.timetable, focus, random);
        let (hopeless, pools) = (self.hopeless.as_ref(), Some(&self.pools));
        let partial = Partial { enforced: current.enforced.clone(), hopeless, pools, ..partial };
        let encoded = encode(&self.lowered, &partial, Encodings::AUTO, MEMORY, limit).ok()?;
        let (formula, decoder) = (encoded.formula, encoded.decoder);
        let (current, signature) = decoder.assign(&current.timetable);
        let parts = events.into_iter().map(|event| decoder.variables(event)).collect();
        Some(Encoded { formula, decoder, current, signature, parts, breaches: Vec::new() })
    }

    fn decode(
        &self,
        current: &Current,
        decoder: &Decoder,
        model: &Assignment,
    ) -> Option<(Current, Cost)> {
        Current::new(self.school, decoder.decode_near(model, Some(&current.timetable))).ok()
    }

    fn pack(current: &Current) -> Solution {
        Solution::pack(&current.timetable)
    }
}
