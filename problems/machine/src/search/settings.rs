//! The tunable numbers of the search for one machine.

slotwright_common::settings! {
    /// All of them.
    pub struct Settings {
        /// The range of a cooling.
        temperature: TemperatureSettings {
            /// The first temperature, as a multiple of the jobs' mean duration.
            hot: f64 = 0.12, 0.0001..=100.0;
            /// The last temperature, as a multiple of the jobs' mean duration.
            cold: f64 = 0.003, 0.0001..=100.0;
        }
        /// The price of running past the closing of a track.
        overrun: OverrunSettings {
            /// The time by which each track should overrun at the start of a task.
            wanted: f64 = 0.3, 0.0..=1000.0;
            /// The least price of a unit of time by which a track overruns.
            least_price: f64 = 0.1, 0.0001..=1.0;
            /// The greatest price of a unit of time by which a track overruns.
            most_price: f64 = 1e9, 1.0..=1e9;
        }
        /// How often each kind of move is made. The rest exchange a few jobs between two tracks.
        mix: MixSettings {
            /// The share of the draws that exchange jobs for one of the same duration.
            equal: f64 = 0.1, 0.0..=1.0;
            /// The share of the draws that stay within one track.
            within: f64 = 0.15, 0.0..=1.0;
            /// The share of the draws that exchange the ends of two tracks.
            ends: f64 = 0.15, 0.0..=1.0;
        }
        /// Where a job's partner in a move is looked for. The rest run at about the job's own time.
        partner: PartnerSettings {
            /// The share of a job's partners that are looked for at any time.
            anywhere: f64 = 0.1, 0.0..=1.0;
            /// The share of a job's partners that are looked for at its due time.
            at_due_time: f64 = 0.1, 0.0..=1.0;
        }
    }
}
