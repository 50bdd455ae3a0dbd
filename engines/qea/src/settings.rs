//! The tunable numbers of quantum-inspired evolution. The first four defaults are Han and Kim's.

slotwright_common::settings! {
    /// The size of an island, and how fast it learns.
    pub struct QeaSettings in qea {
        /// The individuals on an island.
        population: usize = 10, 1..=200;
        /// How many neighbours share their best sample in every generation.
        neighbours: usize = 2, 1..=200;
        /// The generations after which all individuals share their best sample.
        migration_period: usize = 100, 1..=1000000;
        /// The angle by which the rotation gate turns a Q-bit, as a share of pi.
        turn: f64 = 0.01, 0.0..=0.5;
        /// The chance that a Q-bit keeps to read the other way, so that none freezes.
        /// In a long string it is less: one in the string's length.
        most_doubt: f64 = 0.01, 0.0..=0.25;
        /// The share of a task that goes to the times, where rooms are evolved after them.
        times: f64 = 0.85, 0.0..=1.0;
    }
}
