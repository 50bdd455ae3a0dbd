//! The tunable numbers of the maxSAT strategies. The SAT solvers keep their own defaults.

slotwright_common::settings! {
    /// How long the strategies persist. Work is measured in the solver's conflicts.
    pub struct MaxsatSettings in maxsat {
        /// The share of its budget that core-boosted search spends on cores.
        boost: f64 = 0.25, 0.0..=1.0;
        /// The conflicts after which a strategy looks for news of better solutions.
        patience: u64 = 20000, 10..=100000000;
        /// The conflicts that the search for cores may spend on one topic at first.
        topic_patience: u64 = 2000, 1..=100000000;
        /// The conflicts that may go into showing that a core does not need one of its literals.
        shrinking: u64 = 200, 1..=1000000;
        /// The most literals in a core that is shrunk.
        largest_shrunk: usize = 200, 0..=1000000;
    }
}
