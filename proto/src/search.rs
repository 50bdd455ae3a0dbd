//! Conversions of what the two services share. What comes in is brought into range.

use std::time::Duration;

use slotwright_common::{Cost, Measurement, NeighbourhoodRecord, Work, clip};

use crate::v1;

/// More than any task takes, and little enough for sums to stay finite.
const MOST_SECONDS: f64 = 1e12;
/// Further figures of a measurement are dropped.
const MOST_FIGURES: usize = 16;

/// A number of seconds; 0 if it is negative or no number.
pub fn duration(seconds: f64) -> Duration {
    Duration::from_secs_f64(within(seconds, MOST_SECONDS))
}

pub(crate) fn within(value: f64, most: f64) -> f64 {
    if value > 0.0 { value.min(most) } else { 0.0 }
}

impl From<Cost> for v1::Cost {
    fn from(Cost { hard, soft }: Cost) -> Self {
        Self { hard, soft }
    }
}

impl From<v1::Cost> for Cost {
    fn from(v1::Cost { hard, soft }: v1::Cost) -> Self {
        Self { hard: hard.max(0), soft: soft.max(0) }
    }
}

impl From<Work> for v1::Work {
    fn from(Work { time, moves, conflicts }: Work) -> Self {
        Self { seconds: time.as_secs_f64(), moves, conflicts }
    }
}

impl From<v1::Work> for Work {
    fn from(v1::Work { seconds, moves, conflicts }: v1::Work) -> Self {
        Self { time: duration(seconds), moves, conflicts }
    }
}

impl From<NeighbourhoodRecord> for v1::Neighbourhood {
    fn from(kind: NeighbourhoodRecord) -> Self {
        let NeighbourhoodRecord { calls, solved, improved, gain, effort, difficulty } = kind;
        Self { calls, solved, improved, gain, effort, difficulty }
    }
}

impl From<v1::Neighbourhood> for NeighbourhoodRecord {
    fn from(kind: v1::Neighbourhood) -> Self {
        let v1::Neighbourhood { calls, solved, improved, gain, effort, difficulty } = kind;
        let (effort, difficulty) = (within(effort, MOST_SECONDS), within(difficulty, 1.0));
        Self { calls, solved, improved, gain, effort, difficulty }
    }
}

impl From<Measurement> for v1::Measurement {
    fn from(Measurement { member, figures }: Measurement) -> Self {
        let figures = figures.into_iter().map(|(name, value)| v1::Figure { name, value });
        Self { member, figures: figures.collect() }
    }
}

impl From<v1::Measurement> for Measurement {
    fn from(v1::Measurement { member, figures }: v1::Measurement) -> Self {
        let figures = figures.iter().filter(|it| it.value.is_finite()).take(MOST_FIGURES);
        Self {
            member: clip(&member),
            figures: figures.map(|it| (clip(&it.name), it.value)).collect(),
        }
    }
}
