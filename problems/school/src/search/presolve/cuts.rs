//! The ways in which a block can be cut into pieces.

use std::collections::BTreeMap;
use std::ops::Range;

use slotwright_common::Cost;

use super::index::RuleIndex;
use crate::model::{EventId, School};
use crate::search::costs::{CutRule, Price};
use crate::search::model::Mode;

/// How many pieces are looked at in listing one block's cuts. Past that it counts as flexible.
const PATIENCE: usize = 20_000;
/// Nor are cuts into more pieces than this listed, which bounds the recursion.
const MOST_PIECES: usize = 64;

#[derive(Clone)]
pub struct Cuts {
    /// The cheapest that was seen; of equals, the one with most pieces, as those are easy to place.
    pub first: Vec<usize>,
    pub breaks_hard_rules: bool,
    /// Whether any other cut is worth trying.
    pub flexible: bool,
    /// The lengths that a piece may have.
    pub lengths: Range<usize>,
}

type Rules = Vec<(CutRule, Price)>;

/// Most blocks have their duration and rules in common with others, and share the answer.
pub struct Cutter<'a> {
    index: &'a RuleIndex,
    known: BTreeMap<(usize, Rules), Cuts>,
}

impl<'a> Cutter<'a> {
    pub fn new(index: &'a RuleIndex) -> Self {
        Self { index, known: BTreeMap::new() }
    }

    /// For events of one duration that are cut alike.
    pub fn cuts(&mut self, school: &School, events: &[EventId]) -> Cuts {
        let event = &school.events[events[0]];
        let duration = event.duration as usize;
        if event.time.is_some() {
            let lengths = duration..duration + 1;
            return Cuts {
                first: vec![duration],
                breaks_hard_rules: false,
                flexible: false,
                lengths,
            };
        }
        let mut rules: Rules =
            events.iter().flat_map(|&event| &self.index.events[event].cuts).copied().collect();
        rules.sort_unstable();
        rules.dedup();
        let mode = self.index.mode;
        self.known
            .entry((duration, rules))
            .or_insert_with_key(|(_, rules)| explore(duration, rules, mode))
            .clone()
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
    let confined = mode == Mode::Strict && cost.is_feasible();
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
    let flexible = duration > 1 && (!confined || exhausted || survey.lawful > 1);
    Cuts { first, breaks_hard_rules: !cost.is_feasible(), flexible, lengths }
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
