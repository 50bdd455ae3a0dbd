//! Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983), cooled over the whole budget.

use slotwright_common::Random;

use crate::{CoolingSettings, TemperatureRange};

/// A falling temperature.
#[derive(Clone, Copy, Debug)]
pub struct Cooling {
    /// From the first temperature of the cooling to its last.
    range: TemperatureRange,
}

impl Cooling {
    /// Cools between two positive temperatures.
    pub fn new(from: f64, to: f64) -> Self {
        Self { range: TemperatureRange::between(from, to) }
    }

    /// Cools from `heat`, which is a share of a problem's range from cold (0) to hot (1), down to
    /// the cold end.
    pub fn from_heat(cold_to_hot: TemperatureRange, heat: f64) -> Self {
        Self::new(cold_to_hot.at(heat), cold_to_hot.at(0.0))
    }

    /// The temperature at a progress from 0 to 1.
    pub(crate) fn at(self, progress: f64, settings: CoolingSettings) -> f64 {
        debug_assert!((0.0..=1.0).contains(&progress));
        self.range.at(progress.powf(settings.lingering))
    }
}

/// Draws the largest delta that the Metropolis rule allows the next move. It is never negative.
#[inline(always)]
pub(crate) fn draw_threshold(temperature: f64, random: &mut Random) -> f64 {
    temperature * minus_ln(random.unit())
}

/// Approximates `-ln(x)` for `x` in `(0, 1]` to within 0.006, without a call into the maths
/// library. The exponent gives the whole part of the binary logarithm, and a parabola the rest.
#[inline(always)]
fn minus_ln(x: f64) -> f64 {
    let bits = x.to_bits();
    let exponent = (bits >> 52) as i64 - 1023;
    let fraction = f64::from_bits(bits & ((1 << 52) - 1) | 1f64.to_bits()) - 1.0;
    -(exponent as f64 + fraction * (1.3466 - 0.3466 * fraction)) * std::f64::consts::LN_2
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn deltas_are_accepted_as_often_as_metropolis_says() {
        let (cooling, mut random) = (Cooling::new(8.0, 0.5), Random::new(1));
        let settings = CoolingSettings { lingering: 2.0 };
        assert!((cooling.at(0.5f64.sqrt(), settings) - 2.0).abs() < 1e-9);
        let thresholds: Vec<f64> = (0..100_000).map(|_| draw_threshold(2.0, &mut random)).collect();
        for delta in [0.0, 1.0, 3.0, 9.0] {
            let share =
                thresholds.iter().filter(|&&threshold| threshold >= delta).count() as f64 / 1e5;
            assert!((share - (-delta / 2.0f64).exp()).abs() < 0.01, "{delta}: {share}");
        }
    }
}
