//! The annealer's own tunable numbers. Temperatures and moves are each problem's.

slotwright_common::settings! {
    /// The shape of a cooling.
    pub struct CoolingSettings in cooling {
        /// The power of the time with which the logarithm of the temperature falls.
        /// The large and heavy parts of a solution freeze first and are the slowest to settle, so
        /// the cooling is slowest at the start.
        lingering: f64 = 1.4, 0.1..=10.0;
    }
}

slotwright_common::settings! {
    /// The feedback loop of a [`SteeredWeight`](crate::SteeredWeight).
    pub struct SteeringSettings in steering {
        /// The share of a task after which only the least amount of hard rules should be broken.
        settled: f64 = 0.8, 0.01..=1.0;
        /// The mean amount of hard rules that should be broken at the end of a task.
        least_broken: f64 = 0.5, 0.001..=100.0;
        /// The largest share by which the weight of hard rules changes in one adjustment.
        step: f64 = 0.002, 0.0..=0.5;
    }
}
