//! The tunable numbers of the search for a league.

slotwright_common::settings! {
    /// All of them.
    pub struct Settings {
        /// The ranges of the two coolings: the one to a valid timetable, and the one to the best.
        temperature: TemperatureSettings {
            /// The first temperature, as a multiple of the typical soft penalty.
            hot: f64 = 2.0, 0.001..=100.0;
            /// The last temperature, as a multiple of the typical soft penalty.
            cold: f64 = 0.17, 0.001..=100.0;
            /// The first temperature of the search for a valid timetable, where hard terms weigh 1.
            hot_while_invalid: f64 = 0.28, 0.001..=100.0;
            /// The last temperature of the search for a valid timetable.
            cold_while_invalid: f64 = 0.13, 0.001..=100.0;
        }
        /// What the later stages of judging a move are likely to gain at most.
        pruning: PruningSettings {
            /// What a move's later stages may gain back, in typical soft penalties.
            soft_gain: f64 = 2.5, 0.0..=1000.0;
            /// What a move's later stages may gain back, in weights of broken hard terms.
            hard_gain: f64 = 2.0, 0.0..=1000.0;
        }
        /// How often each kind of move is made. The rest are partial swaps of teams.
        mix: MixSettings {
            /// The share of the moves that begin at a broken hard term, while there is one.
            focus: f64 = 0.3, 0.0..=1.0;
            /// The share of the moves that swap the venues of a pair's two games.
            homes: f64 = 0.15, 0.0..=1.0;
            /// The share of the moves that swap two whole teams.
            teams: f64 = 0.01, 0.0..=1.0;
            /// The share of the moves that swap two whole slots.
            slots: f64 = 0.005, 0.0..=1.0;
            /// The share of the moves that swap some of the games of two slots.
            partial_slots: f64 = 0.3, 0.0..=1.0;
        }
        /// The shape of a partial swap.
        swap: SwapSettings {
            /// In a phased league, the share of the swaps that may cross between the halves.
            crossing: f64 = 0.2, 0.0..=1.0;
            /// The share of the partial swaps of teams in which every opponent keeps its venues.
            /// It applies to the swaps that need not keep the phases.
            same_venue: f64 = 0.7, 0.0..=1.0;
            /// The most teams in a partial swap of slots. Larger swaps hardly ever pass.
            most_teams: u32 = 12, 2..=64;
            /// The most slots in a partial swap of teams. Larger swaps hardly ever pass.
            most_slots: u32 = 7, 2..=64;
        }
        /// The weights of the hard terms.
        weights: WeightSettings {
            /// How many more hard terms should be broken at the start of a task than at its end.
            broken: f64 = 1.0, 0.0..=1000.0;
            /// The least weight of a hard term beside soft ones, in temperatures.
            least: f64 = 2.0, 0.01..=10.0;
            /// The greatest weight of a hard term that is not urgent, in temperatures.
            most: f64 = 30.0, 10.0..=10000.0;
            /// What a broken term's urgency grows by in each adjustment.
            growth: f64 = 0.01, 0.0..=10.0;
            /// The share of every term's urgency that fades in each adjustment.
            fade: f64 = 0.001, 0.0..=1.0;
        }
    }
}
