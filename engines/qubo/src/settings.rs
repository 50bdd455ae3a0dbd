//! The sampler's tunable numbers.

slotwright_common::settings! {
    /// How the sampler cools and moves.
    pub struct SamplerSettings in qubo {
        /// The temperature at which a cooling starts, as a multiple of the model's scale.
        hot: f64 = 2.0, 0.001..=100.0;
        /// The temperature at which a cooling ends, as a multiple of the model's scale.
        cold: f64 = 0.02, 0.0001..=10.0;
        /// The moves of the first cooling, for each bit.
        first_cooling: f64 = 20.0, 1.0..=100000.0;
        /// The factor by which each cooling is longer than the one before.
        cooling_growth: f64 = 1.1, 1.0..=10.0;
        /// The most groups of bits that change in one move.
        longest_chain: usize = 10, 1..=1000;
        /// The noise in the choice of a group's best other bit, in temperatures.
        blur: f64 = 4.0, 0.0..=100.0;
    }
}
