//! Which kind of move to make next.
//!
//! Moves come in batches of one kind and one manner, because the processor can then predict the
//! branches on them. Each kind gets a share of the work that follows what it has lately earned:
//! accepted moves that changed the cost.

use slotwright_common::Random;

use super::kempe::Reach;
use crate::search::model::Model;
use crate::search::settings::Settings;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Kempe { reach: Reach, longest: usize },
    /// With so many ejections after the first.
    Eject(usize),
    Unplace,
    Recut,
    Reassign,
    Handover,
}

struct Arm {
    kind: Kind,
    /// Its share of the work while nothing is known, relative to the others.
    prior: f64,
    /// Recent sums, which fade.
    batches: f64,
    ticks: f64,
    earnings: f64,
    /// Its probability, added to those of the arms before it.
    cumulative: f64,
}

pub struct Mix {
    arms: Vec<Arm>,
    current: usize,
    /// The work done when the current batch began.
    began: u64,
    batches: u32,
}

/// Batches between two updates of the shares.
const PERIOD: u32 = 64;

impl Mix {
    pub fn new<const W: usize>(model: &Model<W>, settings: &Settings) -> Self {
        let flexible = model.has_flexible;
        let particular = model.blocks.iter().flat_map(|block| &block.slots).any(|slot| slot.particular);
        let when = |condition: bool, prior: f64| if condition { prior } else { 0.0 };
        let kempe = |reach, longest| Kind::Kempe { reach, longest };
        let priors = [
            (kempe(Reach::Anywhere, settings.short_chain), 1.0),
            (kempe(Reach::Anywhere, settings.longest_chain), settings.p_long),
            (kempe(Reach::Nearby, settings.longest_chain), settings.p_nearby),
            (kempe(Reach::Rotation, settings.longest_chain), settings.p_rotate),
            (kempe(Reach::Sibling, settings.longest_chain), when(flexible, settings.p_gather)),
            (Kind::Eject(0), settings.p_eject),
            (Kind::Eject(settings.deepest_ejection), settings.p_deep),
            (Kind::Unplace, 0.005),
            (Kind::Recut, when(flexible, 0.02)),
            (Kind::Reassign, when(model.has_slots, if particular { settings.p_reassign } else { 0.01 })),
            (Kind::Handover, when(particular, settings.p_handover)),
        ];
        let arm = |(kind, prior)| Arm { kind, prior, batches: 0.0, ticks: 0.0, earnings: 0.0, cumulative: 0.0 };
        let arms = priors.into_iter().filter(|&(_, prior)| prior > 0.0).map(arm).collect();
        Self { arms, current: 0, began: 0, batches: 0 }
    }

    /// Ends a batch, and draws the kind of the next. `ticks` is all the work done so far.
    pub fn next(&mut self, ticks: u64, settings: &Settings, random: &mut Random) -> Kind {
        let arm = &mut self.arms[self.current];
        arm.batches += 1.0;
        arm.ticks += (ticks - std::mem::replace(&mut self.began, ticks)) as f64;
        if self.batches.is_multiple_of(PERIOD) {
            self.reweigh(settings);
        }
        self.batches = self.batches.wrapping_add(1);
        let draw = random.unit() * self.arms[self.arms.len() - 1].cumulative;
        self.current = self.arms.iter().filter(|arm| arm.cumulative < draw).count();
        self.arms[self.current].kind
    }

    /// Credits the current kind with an accepted move that changed the cost.
    #[inline(always)]
    pub fn reward(&mut self) {
        self.arms[self.current].earnings += 1.0;
    }

    fn reweigh(&mut self, settings: &Settings) {
        let sum = |value: fn(&Arm) -> f64| self.arms.iter().map(value).sum::<f64>() + 1.0;
        let (mean_yield, mean_ticks) = (sum(|arm| arm.earnings) / sum(|arm| arm.ticks), sum(|arm| arm.ticks) / sum(|arm| arm.batches));
        let mut cumulative = 0.0;
        for arm in &mut self.arms {
            // One made-up earning and one made-up batch pull scarce figures towards the mean.
            let merit = (arm.earnings + 1.0) / (arm.ticks * mean_yield + 1.0);
            let share = arm.prior * merit.powf(settings.greed).clamp(1.0 / settings.most_merit, settings.most_merit);
            cumulative += share * (arm.batches + 1.0) / (arm.ticks + mean_ticks);
            arm.cumulative = cumulative;
            for figure in [&mut arm.batches, &mut arm.ticks, &mut arm.earnings] {
                *figure *= settings.memory;
            }
        }
    }
    pub fn dump(&self) -> String { let t: f64 = self.arms.iter().map(|a| a.ticks).sum(); self.arms.iter().map(|a| format!("{:.0}:{:.0} ", 100.0*a.ticks/t, a.earnings)).collect() }
}
