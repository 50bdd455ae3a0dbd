//! The tunable numbers of QAOA. The shape of a circuit is part of its member's name.

slotwright_common::settings! {
    /// How long angles are tuned, and how often circuits are measured.
    pub struct Tuning in qaoa {
        /// The most evaluations in which the angles of one depth are tuned.
        /// This default and the next two are Pires's.
        evaluations: usize = 100, 1..=100000;
        /// The depth from which a circuit counts as deep.
        deep: usize = 8, 1..=100;
        /// The most evaluations in which the angles of a deep circuit are tuned.
        deep_evaluations: usize = 50, 1..=100000;
        /// The measurements of each tuned circuit.
        shots: usize = 10000, 1..=100000;
        /// The most evaluations in which the angles of a neighbourhood's circuit are tuned.
        lns_evaluations: usize = 12, 1..=1000;
        /// The measurements in each evaluation of a neighbourhood's circuit.
        lns_shots: usize = 100, 1..=10000;
    }
}
