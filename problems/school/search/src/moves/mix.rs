//! The choice of the next batch's kind of move.
//!
//! The kinds are the arms of a bandit. Each gets a share of the work that follows what it has
//! lately *earned*: accepted moves that changed the cost. A share stays within a fixed factor of
//! its prior, so no kind dies out.

use slotwright_anneal::Memory;
use slotwright_common::Random;

use super::kempe::{Reach, Shape};
use crate::model::Model;
use crate::part::Part;
use crate::settings::{MixSettings, Settings};

/// The kinds of move.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MoveKind {
    Kempe(Shape),
    /// An ejection chain in which `depth` ejected pieces may eject others in turn.
    Ejection {
        depth: usize,
    },
    Unplace,
    Recut,
    Reassign,
    Handover,
}

impl MoveKind {
    fn part(self) -> Option<Part> {
        match self {
            Self::Kempe(_) => Some(Part::Kempe),
            Self::Ejection { .. } => Some(Part::Ejection),
            Self::Reassign | Self::Handover => Some(Part::Reassignment),
            Self::Unplace | Self::Recut => None,
        }
    }

    /// Whether one seed has so many moves of this kind that several draws seldom repeat one.
    #[inline(always)]
    pub fn has_many_ends(self) -> bool {
        matches!(self, Self::Kempe(Shape { reach: Reach::Anywhere, .. }) | Self::Ejection { .. })
    }
}

/// The place of a kind of move among the arms.
#[derive(Clone, Copy, Default)]
pub struct ArmId(u8);

/// A kind of move, with its recent record.
struct Arm {
    kind: MoveKind,
    /// The kind's share of the work while nothing is known, relative to the others.
    prior: f64,
    /// This and the next two are sums in which the past fades.
    batches: f64,
    ticks: f64,
    earnings: f64,
    /// The odds of drawing this arm, added to those of the arms before it.
    cumulative: f64,
}

/// The bandit that draws the kinds of move.
pub struct Mix {
    settings: MixSettings,
    arms: Vec<Arm>,
    current: usize,
    /// The work done when the current batch began.
    began: u64,
    batches: u32,
}

impl Mix {
    pub fn new<const W: usize>(
        model: &Model<W>,
        without: Option<Part>,
        settings: &Settings,
    ) -> Self {
        let (prior, short, long) = (&settings.prior, settings.kempe.short, settings.kempe.long);
        let flexible = model.has_flexible;
        let particular = model.has_particular;
        let when = |condition: bool, prior: f64| if condition { prior } else { 0.0 };
        let kempe = |reach, longest| MoveKind::Kempe(Shape { reach, longest });
        let reassign = if particular { prior.reassign } else { prior.reassign_alike };
        let priors = [
            (kempe(Reach::Anywhere, short), prior.short_kempe),
            (kempe(Reach::Anywhere, long), prior.long_kempe),
            (kempe(Reach::Nearby, long), prior.nearby_kempe),
            (kempe(Reach::Rotation, long), prior.rotation),
            (
                kempe(Reach::Sibling, long),
                when(flexible || model.has_companions, prior.sibling_kempe),
            ),
            (MoveKind::Ejection { depth: 0 }, prior.shallow_ejection),
            (MoveKind::Ejection { depth: settings.ejection.depth }, prior.deep_ejection),
            (MoveKind::Unplace, prior.unplace),
            (MoveKind::Recut, when(flexible, prior.recut)),
            (MoveKind::Reassign, when(model.has_slots, reassign)),
            (MoveKind::Handover, when(particular, prior.handover)),
        ];
        let arm = |(kind, prior)| Arm {
            kind,
            prior,
            batches: 0.0,
            ticks: 0.0,
            earnings: 0.0,
            cumulative: 0.0,
        };
        let is_used = |&(kind, prior): &(MoveKind, f64)| {
            prior > 0.0 && without.is_none_or(|part| kind.part() != Some(part))
        };
        let arms = priors.into_iter().filter(is_used).map(arm).collect();
        Self { settings: settings.mix, arms, current: 0, began: 0, batches: 0 }
    }

    /// Ends a batch, and draws the kind of the next. `ticks` is all the work done so far.
    pub fn next(&mut self, ticks: u64, random: &mut Random) -> ArmId {
        let arm = &mut self.arms[self.current];
        arm.batches += 1.0;
        arm.ticks += (ticks - std::mem::replace(&mut self.began, ticks)) as f64;
        if self.batches.is_multiple_of(self.settings.period) {
            self.reweigh();
        }
        self.batches = self.batches.wrapping_add(1);
        let draw = random.unit() * self.arms[self.arms.len() - 1].cumulative;
        self.current = self.arms.iter().filter(|arm| arm.cumulative < draw).count();
        ArmId(self.current as u8)
    }

    #[inline(always)]
    pub fn kind(&self, ArmId(arm): ArmId) -> MoveKind {
        self.arms[usize::from(arm)].kind
    }

    /// Packs or unpacks each kind's record.
    pub fn recall(&mut self, memory: &mut Memory) {
        for Arm { batches, ticks, earnings, .. } in &mut self.arms {
            [batches, ticks, earnings].into_iter().for_each(|figure| memory.amount(figure));
        }
    }

    /// Credits a kind with an accepted move that changed the cost.
    #[inline(always)]
    pub fn reward(&mut self, ArmId(arm): ArmId) {
        self.arms[usize::from(arm)].earnings += 1.0;
    }

    /// Works out each arm's odds, so that its share of the work follows its earnings for each tick.
    fn reweigh(&mut self) {
        let sum = |value: fn(&Arm) -> f64| self.arms.iter().map(value).sum::<f64>() + 1.0;
        let (mean_yield, mean_ticks) = (
            sum(|arm| arm.earnings) / sum(|arm| arm.ticks),
            sum(|arm| arm.ticks) / sum(|arm| arm.batches),
        );
        let MixSettings { greed, most_merit, memory, .. } = self.settings;
        let mut cumulative = 0.0;
        for arm in &mut self.arms {
            // One made-up earning and one made-up batch pull scarce figures towards the mean.
            let merit = (arm.earnings + 1.0) / (arm.ticks * mean_yield + 1.0);
            let share = arm.prior * merit.powf(greed).clamp(1.0 / most_merit, most_merit);
            cumulative += share * (arm.batches + 1.0) / (arm.ticks + mean_ticks);
            arm.cumulative = cumulative;
            for figure in [&mut arm.batches, &mut arm.ticks, &mut arm.earnings] {
                *figure *= memory;
            }
        }
    }
}
