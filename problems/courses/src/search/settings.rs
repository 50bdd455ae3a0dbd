//! The tunable numbers of the search for courses.

slotwright_common::settings! {
    /// All of them.
    pub struct Settings {
        /// The range of a cooling.
        temperature: TemperatureSettings {
            /// The first temperature, as a multiple of an event's mean number of students.
            /// It is at least twice the last temperature.
            hot: f64 = 0.35, 0.001..=100.0;
            /// The last temperature, in points of soft cost.
            cold: f64 = 0.3, 0.001..=100.0;
        }
        /// How often each kind of move is made. The rest are exchanges.
        mix: MixSettings {
            /// The share of the draws that place an unplaced event, while there is one.
            focus: f64 = 0.5, 0.0..=1.0;
            /// The share of the draws in which a placed event ejects others.
            ejection: f64 = 0.05, 0.0..=1.0;
        }
        /// How far an exchange between two slots may grow.
        exchange: ExchangeSettings {
            /// The most events in an exchange between two slots.
            longest: u32 = 8, 1..=128;
            /// How often an exchange may take in another event, for want of a room.
            evictions: usize = 2, 0..=64;
        }
        /// The energy of an unplaced event.
        prices: PriceSettings {
            /// The share of the events that should be unplaced at the start of a task.
            waiting: f64 = 0.02, 0.0..=1.0;
            /// The share of the mean size that is added to each event's size, in its price.
            base: f64 = 0.5, 0.0..=100.0;
            /// What an unplaced event's urgency grows by in each adjustment.
            growth: f64 = 0.03, 0.0..=10.0;
            /// The share of every event's urgency that fades in each adjustment.
            fade: f64 = 0.003, 0.0..=1.0;
            /// The least price of an unplaced event, for each of its students.
            least: f64 = 0.001, 0.000001..=1.0;
            /// The greatest price of an unplaced event that is not urgent, for each student.
            most: f64 = 10.0, 1.0..=10000.0;
        }
    }
}
