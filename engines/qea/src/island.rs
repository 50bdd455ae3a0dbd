//! A population, with the migration within it.

use slotwright_common::{Cost, Random};

use crate::qbits::{QBits, Sample};
use crate::repair::Repair;
use crate::settings::QeaSettings;
use crate::{Board, Rotation};

/// The effort of a sample, whatever its size.
const SAMPLE_EFFORT: f64 = 2e-7;
/// The further effort for each of its bits.
const BIT_EFFORT: f64 = 3e-9;
/// The effort of the repair's look at one choice.
const LOOK_EFFORT: f64 = 5e-9;

pub struct Island {
    individuals: Vec<Individual>,
    rotation: Rotation,
    settings: QeaSettings,
    repair: Repair,
    sample: Sample,
    /// How many there have been.
    samples: usize,
}

#[derive(Clone)]
struct Individual {
    qbits: QBits,
    best: Best,
}

#[derive(Clone)]
struct Best {
    fitness: Cost,
    sample: Sample,
}

impl Island {
    /// What the board holds is every individual's best. An island does not outlive its task, so its Q-bits
    /// begin where a few hundred generations with that best would have left them.
    pub fn new(board: &dyn Board, rotation: Rotation, settings: QeaSettings) -> Self {
        let (repair, mut qbits) = (Repair::new(board), QBits::new(&board.choices(), &settings));
        let best = Best { fitness: board.fitness(), sample: repair.held().clone() };
        qbits.converge(&best.sample);
        let individuals = vec![Individual { qbits, best }; settings.population];
        Self { individuals, rotation, settings, repair, sample: Sample::new(), samples: 0 }
    }

    /// Gives the next individual its turn, and leaves its sample on the board. Returns its fitness, and the effort.
    pub fn sample(&mut self, board: &mut dyn Board, random: &mut Random) -> (Cost, f64) {
        let QeaSettings { population, neighbours, migration_period, .. } = self.settings;
        let Individual { qbits, best } = &mut self.individuals[self.samples % population];
        qbits.observe(&mut self.sample, random);
        self.repair.apply(board, &mut self.sample, random);
        let fitness = board.fitness();
        if fitness <= best.fitness {
            best.fitness = fitness;
            best.sample.clone_from(&self.sample);
        } else if self.rotation == Rotation::On {
            qbits.rotate(&self.sample, &best.sample);
        }
        let looks = std::mem::take(&mut self.repair.looks);
        let effort =
            SAMPLE_EFFORT + BIT_EFFORT * qbits.length() as f64 + LOOK_EFFORT * looks as f64;

        self.samples += 1;
        if self.samples.is_multiple_of(population * migration_period) {
            migrate(&mut self.individuals);
        } else if self.samples.is_multiple_of(population) {
            self.individuals.chunks_mut(neighbours).for_each(migrate);
        }
        (fitness, effort + board.effort())
    }
}

/// Gives all the fittest of their best samples. Q-bits do not travel.
fn migrate(group: &mut [Individual]) {
    let bests = group.iter().map(|individual| &individual.best);
    if let Some(fittest) = bests.min_by_key(|best| best.fitness).cloned() {
        group.iter_mut().for_each(|individual| individual.best.clone_from(&fittest));
    }
}
