//! The tunable numbers of the search for exams.

slotwright_common::settings! {
    /// All of them.
    pub struct Settings {
        /// The range of a cooling.
        temperature: TemperatureSettings {
            /// The first temperature, as a multiple of the most students that an exam shares.
            /// That number is a mean over the exams.
            hot: f64 = 2.0, 0.001..=100.0;
            /// The last temperature, as a multiple of the fewest students that two exams share.
            cold: f64 = 0.6, 0.001..=100.0;
        }
        /// How often each kind of move is made. The rest are Kempe chains.
        mix: MixSettings {
            /// The share of the draws that place an unplaced exam, while there is one.
            insertion: f64 = 0.2, 0.0..=1.0;
            /// The share of the work that goes to reordering whole periods.
            reordering: f64 = 0.04, 0.0..=1.0;
        }
        /// When a Kempe chain is given up.
        kempe: KempeSettings {
            /// By how many temperatures a chain's first step may pass the threshold.
            first_credit: f64 = 1.0, 0.0..=1000.0;
            /// By how many temperatures an unfinished chain may pass the threshold.
            later_credit: f64 = 12.0, 0.0..=1000.0;
        }
        /// How unplaced exams get in.
        insertion: InsertionSettings {
            /// The share of a task after which it settles for the fewest unplaced exams so far.
            /// The rest of the task then cools undisturbed.
            persistence: f64 = 0.6, 0.0..=1.0;
        }
    }
}
