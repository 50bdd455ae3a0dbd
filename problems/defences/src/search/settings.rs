//! The tunable numbers of the search for thesis defences.

slotwright_common::settings! {
    /// All of them.
    pub struct Settings {
        /// The range of a cooling.
        temperature: TemperatureSettings {
            /// The first temperature, in points of soft cost.
            hot: f64 = 0.6, 0.001..=100.0;
            /// The last temperature, in points of soft cost.
            cold: f64 = 0.19, 0.001..=100.0;
        }
        /// The price of breaking the limits on places and committees.
        limits: LimitSettings {
            /// By how much each session should break its limits at the start of a task.
            broken: f64 = 0.5, 0.0..=100.0;
            /// The price of a unit by which a limit is broken, at the start of a task.
            first_price: f64 = 2.0, 0.001..=1000.0;
            /// The least price of a unit by which a limit is broken.
            least_price: f64 = 0.1, 0.001..=3.0;
            /// The greatest price of a unit by which a limit is broken.
            most_price: f64 = 1000.0, 3.0..=1000000.0;
        }
        /// How often each kind of move is made. The rest bring a newcomer to a session.
        mix: MixSettings {
            /// The share of the moves that begin in a session that has a cost.
            focus: f64 = 0.95, 0.0..=1.0;
            /// The share of the moves that take a member off a committee.
            dismissing: f64 = 0.05, 0.0..=1.0;
            /// The share of the moves that send one candidate to another session.
            splitting: f64 = 0.1, 0.0..=1.0;
            /// The share of the moves that send a supervisor to another session, with candidates.
            visiting: f64 = 0.3, 0.0..=1.0;
            /// The share of the moves that send any member of a committee to another session.
            leaving: f64 = 0.15, 0.0..=1.0;
        }
        /// The shape of a move.
        moves: MoveSettings {
            /// The share of the newcomers to a session who can oppose the chosen candidate.
            opposing: f64 = 0.7, 0.0..=1.0;
            /// The share of the newcomers to a session who leave another one for it.
            transferring: f64 = 0.8, 0.0..=1.0;
            /// The share of the moves in which somebody makes way for the one who comes.
            exchanging: f64 = 0.7, 0.0..=1.0;
            /// The share of the vacated seats that are filled again.
            filling: f64 = 0.3, 0.0..=1.0;
            /// What a change of sessions may gain apart from opponents, when it is estimated.
            /// Most changes are given up on that estimate.
            likely_gain: f64 = 1.5, 0.0..=1000.0;
        }
    }
}
