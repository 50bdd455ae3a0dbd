//! The interpolation between two temperatures.
//!
//! What a search does depends on the ratio of a move's delta to the temperature, so temperatures
//! are interpolated geometrically: equal steps multiply the temperature by equal factors.

/// The temperatures from a first one to a last one. Both are positive.
///
/// A problem gives its range from cold to hot. A share of that range is called *heat*: 0 is cold,
/// and 1 is hot.
#[derive(Clone, Copy, Debug)]
pub struct TemperatureRange {
    first: f64,
    /// The last temperature, divided by the first.
    ratio: f64,
}

impl TemperatureRange {
    /// The range from `first` to `last`, either of which may be the higher.
    pub fn between(first: f64, last: f64) -> Self {
        debug_assert!(first > 0.0 && last > 0.0, "temperatures are positive: {first}, {last}");
        Self { first, ratio: last / first }
    }

    /// The same range, with every temperature multiplied by `unit`.
    pub fn in_units_of(self, unit: f64) -> Self {
        Self { first: self.first * unit, ..self }
    }

    /// The temperature at a share of the way, from the first (0) to the last (1).
    pub fn at(self, share: f64) -> f64 {
        self.first * self.ratio.powf(share)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn half_way_lies_the_geometric_mean_in_either_direction() {
        let steps = |range: TemperatureRange| [0.0, 0.5, 1.0].map(|share| range.at(share));
        assert_eq!(steps(TemperatureRange::between(0.5, 8.0)), [0.5, 2.0, 8.0]);
        assert_eq!(steps(TemperatureRange::between(8.0, 0.5).in_units_of(3.0)), [24.0, 6.0, 1.5]);
    }
}
