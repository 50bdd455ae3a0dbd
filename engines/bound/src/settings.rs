//! The tunable numbers of the bounding engine.

slotwright_common::settings! {
    /// How the prices move.
    pub struct BoundSettings in bound {
        /// How far a price moves at first for each unit of excess, in steps of the cost.
        stiffness: f64 = 0.06, 0.001..=1000.0;
        /// The sweeps over all blocks in which the master improves its mixture in each round.
        sweeps: usize = 10, 1..=1000;
        /// The rounds from one careful search of the blocks, which gives a bound, to the next.
        careful_every: usize = 8, 1..=1000;
    }
}
