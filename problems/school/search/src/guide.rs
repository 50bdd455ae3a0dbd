//! A slope towards free days.
//!
//! A teacher who should come on three days costs the same with one lesson on a fourth day as with
//! six, so no single move gains anything. The guide picks the days to clear, its *aim*, and charges
//! energy for each lesson on them. When they do not get emptier it picks others, because the
//! emptiest day may hold a lesson that cannot go.
//!
//! The charge is energy only: it never enters the cost. It is zero for a resource that keeps its
//! limit.

use index_vec::IndexVec;
use school_document::ResourceId;
use slotwright_anneal::Memory;
use slotwright_common::Cost;

use super::accounts::Accounts;
use super::costs::Cluster;
use super::mask::Mask;
use super::model::Model;
use super::part::Part;
use super::settings::GuideSettings;
use super::state::State;

/// The slopes of all resources that have a limit on their days.
pub struct Guide<const W: usize> {
    slopes: IndexVec<ResourceId, Option<Box<Slope<W>>>>,
    guided: Vec<ResourceId>,
    settings: GuideSettings,
}

/// The guidance of one resource.
struct Slope<const W: usize> {
    /// The times of the days to clear.
    aim: Mask<W>,
    /// The energy of each lesson in the aim.
    charge: f64,
    cluster: Cluster<W>,
    /// The fewest lessons that the aim has held.
    fewest: usize,
    /// The adjustments since the aim last got emptier.
    waited: u32,
    /// How often each day has been aimed at in vain.
    failures: Vec<usize>,
}

impl<const W: usize> Guide<W> {
    pub fn new(model: &Model<W>, without: Option<Part>, settings: GuideSettings) -> Self {
        let slope = |cluster| Box::new(Slope::new(cluster));
        let clusters = model.resources.iter().map(|resource| {
            resource.profile.cluster.as_ref().filter(|_| without != Some(Part::Guide))
        });
        let slopes: IndexVec<ResourceId, _> = clusters.map(|cluster| cluster.map(slope)).collect();
        Self {
            guided: slopes.indices().filter(|&id| slopes[id].is_some()).collect(),
            slopes,
            settings,
        }
    }

    /// The resources that have a slope.
    pub fn guided(&self) -> &[ResourceId] {
        &self.guided
    }

    /// The energy that the guide adds for a resource with these busy times, which have this cost.
    #[inline(always)]
    pub fn energy(&self, id: ResourceId, busy: Mask<W>, cost: Cost) -> f64 {
        let slope = self.slopes[id].as_ref().filter(|slope| cost >= slope.cluster.least);
        slope.map_or(0.0, |slope| slope.energy(busy))
    }

    /// Packs or unpacks each slope's aim and failures.
    pub fn recall(&mut self, memory: &mut Memory) {
        for slope in self.slopes.iter_mut().flatten() {
            let mut aim = Mask::EMPTY;
            for (&day, failures) in slope.cluster.days.iter().zip(&mut slope.failures) {
                let mut is_aimed_at = u32::from(!day.meets(!slope.aim));
                memory.word(&mut is_aimed_at);
                memory.count(failures);
                if is_aimed_at != 0 {
                    aim |= day;
                }
            }
            slope.aim = aim;
            memory.count(&mut slope.fewest);
            memory.word(&mut slope.waited);
        }
    }

    /// Brings each slope's charge up to date with the temperature and the weights, and its aim with
    /// the busy times.
    pub fn adjust(
        &mut self,
        state: &State<'_, W>,
        accounts: &Accounts<ResourceId>,
        temperature: f64,
        progress: f64,
    ) {
        let settings = self.settings;
        let (from, to) = (settings.fading_start, settings.fading_start + settings.fading_length);
        let strength = ((to - progress) / (to - from)).clamp(0.0, 1.0);
        for &id in &self.guided {
            let Some(slope) = &mut self.slopes[id] else { continue };
            let copies = state.model.resources[id].profile.copies;
            let day = accounts.energy_of(id, slope.cluster.least * copies);
            slope.charge = (settings.temperatures * temperature).max(settings.share * day).min(day);
            if slope.cluster.least.is_feasible() {
                slope.charge *= strength;
            }
            slope.follow(state.occupancy.busy(id), settings.patience);
        }
    }
}

impl<const W: usize> Slope<W> {
    fn new(cluster: &Cluster<W>) -> Self {
        let (cluster, failures) = (cluster.clone(), vec![0; cluster.days.len()]);
        Self { aim: Mask::EMPTY, charge: 0.0, cluster, fewest: 0, waited: 0, failures }
    }

    #[inline(always)]
    fn energy(&self, busy: Mask<W>) -> f64 {
        if self.cluster.is_kept(busy) {
            0.0
        } else {
            self.charge * (busy & self.aim).count() as f64
        }
    }

    /// Notes whether the aim has got emptier, and picks another if it has not for too long.
    fn follow(&mut self, busy: Mask<W>, patience: u32) {
        let lessons = (busy & self.aim).count();
        if self.cluster.is_kept(busy) {
            self.failures.fill(0);
            if lessons > 0 || self.aim.is_empty() {
                self.take_aim(busy);
            }
            (self.fewest, self.waited) = (usize::MAX, 0);
        } else if lessons < self.fewest {
            (self.fewest, self.waited) = (lessons, 0);
        } else if self.aim.is_empty() || self.waited >= patience {
            for (&day, failures) in self.cluster.days.iter().zip(&mut self.failures) {
                *failures += usize::from((day & self.aim).meets(busy));
            }
            self.take_aim(busy);
        } else {
            self.waited += 1;
        }
    }

    /// Aims at the days with the fewest lessons and failures.
    fn take_aim(&mut self, busy: Mask<W>) {
        let ranked = self.cluster.days.iter().zip(&self.failures);
        let mut days: Vec<_> =
            ranked.map(|(&day, failures)| ((day & busy).count() + failures, day)).collect();
        days.sort_unstable();
        debug_assert!(self.cluster.most < days.len(), "the limit can be broken");
        let spare = days.len() - self.cluster.most;
        self.aim = days[..spare].iter().fold(Mask::EMPTY, |aim, &(_, day)| aim | day);
        (self.fewest, self.waited) = ((busy & self.aim).count(), 0);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_aim_is_the_emptiest_day_until_that_has_failed() {
        let days = [0..4, 4..8, 8..12].map(Mask::<1>::from_bits);
        let cluster = Cluster { days: days.into(), most: 2, least: Cost::new(0, 9) };
        let mut slope = Slope { charge: 3.0, ..Slope::new(&cluster) };
        let busy = Mask::from_bits([0, 1, 2, 3, 4, 8, 9]);
        let mut aims = Vec::new();
        let patience = 20;
        for _ in 0..3 * patience {
            slope.follow(busy, patience);
            aims.push((slope.aim, slope.energy(busy)));
        }
        aims.dedup();
        assert_eq!(aims, [(days[1], 3.0), (days[2], 6.0)]);
        assert_eq!(slope.energy(busy & !days[1]), 0.0);
    }
}
