//! The ways in which a block can be cut into pieces.

use std::collections::BTreeMap;
use std::ops::Range;

use school_document::Event;
use slotwright_common::Cost;

use crate::costs::{CutRule, Price};
use crate::model::Mode;

/// How many pieces are looked at in listing one block's cuts. Past that it counts as flexible.
const PATIENCE: usize = 20_000;
/// Nor are cuts into more pieces than this listed, which bounds the recursion.
const MOST_PIECES: usize = 64;

#[derive(Clone)]
pub struct Cuts {
    /// The cheapest that was seen; of equals, the one with most pieces, as those are easy to place.
    pub first: Vec<usize>,
    /// Of the first cut, if there is any choice.
    pub cost: Cost,
    /// Whether any other cut is worth trying.
    pub flexible: bool,
    /// The lengths that a piece may have.
    pub lengths: Range<usize>,
}

/// Rules with their prices, sorted, and with the weights of repeats added up.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct CutRules(Vec<(CutRule, Price)>);

impl CutRules {
    pub fn and(&self, other: &Self) -> Self {
        self.0.iter().chain(&other.0).copied().collect()
    }
}

impl FromIterator<(CutRule, Price)> for CutRules {
    fn from_iter<I: IntoIterator<Item = (CutRule, Price)>>(rules: I) -> Self {
        let mut weights = BTreeMap::new();
        for (rule, price) in rules {
            *weights.entry((rule, Price { weight: 0, ..price })).or_default() += price.weight;
        }
        Self(
            weights
                .into_iter()
                .map(|((rule, price), weight)| (rule, Price { weight, ..price }))
                .collect(),
        )
    }
}

type Rules = [(CutRule, Price)];

/// Most blocks have their duration and rules in common with others, and share the answer.
pub struct Cutter {
    mode: Mode,
    known: BTreeMap<(usize, CutRules), Cuts>,
}

impl Cutter {
    pub fn new(mode: Mode) -> Self {
        Self { mode, known: BTreeMap::new() }
    }

    /// For events with this one's duration and preassigned time.
    pub fn cuts(&mut self, event: &Event, rules: &CutRules) -> Cuts {
        let duration = event.duration as usize;
        if event.time.is_some() || duration == 1 {
            let lengths = duration..duration + 1;
            return Cuts { first: vec![duration], cost: Cost::ZERO, flexible: false, lengths };
        }
        let known = self.known.entry((duration, rules.clone()));
        known.or_insert_with(|| explore(duration, &rules.0, self.mode)).clone()
    }
}

fn explore(duration: usize, rules: &Rules, mode: Mode) -> Cuts {
    let mut survey =
        Survey { rules, patience: PATIENCE, best: None, lawful: 0, shortest: duration, longest: 1 };
    survey.complete(&mut Vec::new(), duration, 1);
    let exhausted = survey.patience == 0;
    if exhausted {
        for count in (1..=duration).rev() {
            survey
                .consider(&(0..count).map(|place| (duration + place) / count).collect::<Vec<_>>());
        }
    }
    let (cost, first) = survey.best.unwrap_or_default();
    let confined = mode != Mode::Relaxed && cost.is_feasible();
    let lengths = match (confined, exhausted) {
        (false, _) => 1..duration + 1,
        (true, false) => survey.shortest..survey.longest + 1,
        (true, true) => rules.iter().fold(1..duration + 1, |lengths, (rule, price)| match rule {
            CutRule::Split { duration, .. } if price.required => {
                lengths.start.max(duration.min as usize)
                    ..lengths.end.min((duration.max as usize).saturating_add(1))
            }
            _ => lengths,
        }),
    };
    let flexible = !confined || exhausted || survey.lawful > 1;
    Cuts { first, cost, flexible, lengths }
}

struct Survey<'a> {
    rules: &'a Rules,
    patience: usize,
    best: Option<(Cost, Vec<usize>)>,
    /// How many cuts break no hard rule, and the shortest and the longest piece in those.
    lawful: usize,
    shortest: usize,
    longest: usize,
}

impl Survey<'_> {
    /// Considers every way to go on from `cut` with pieces that are no shorter than `least`.
    fn complete(&mut self, cut: &mut Vec<usize>, left: usize, least: usize) {
        if left == 0 {
            self.patience = self.patience.saturating_sub(cut.len());
            return self.consider(cut);
        }
        for length in (least..=left / 2).chain([left]) {
            if self.patience == 0 || cut.len() == MOST_PIECES {
                self.patience = 0;
                return;
            }
            cut.push(length);
            self.complete(cut, left - length, length);
            cut.pop();
        }
    }

    /// The lengths are ascending.
    fn consider(&mut self, cut: &[usize]) {
        let cost: Cost = self
            .rules
            .iter()
            .map(|(rule, price)| price.cost(rule.deviation(cut.iter().copied())))
            .sum();
        if cost.is_feasible() {
            self.lawful += 1;
            self.shortest = self.shortest.min(cut[0]);
            self.longest = self.longest.max(cut[cut.len() - 1]);
        }
        if self.best.as_ref().is_none_or(|(best, first)| (cost, first.len()) < (*best, cut.len())) {
            self.best = Some((cost, cut.to_vec()));
        }
    }
}
