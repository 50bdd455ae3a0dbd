//! The tunable numbers of neighbourhood search.

slotwright_common::settings! {
    /// How large neighbourhoods are, and how long each is searched.
    pub struct LnsSettings in lns {
        /// The effort that a neighbourhood gets at first, if the solver may trade costs in it.
        trade_effort: f64 = 0.02, 0.0001..=100.0;
        /// The effort that a neighbourhood gets at first, if it may break nothing that holds.
        strict_effort: f64 = 0.05, 0.0001..=100.0;
        /// The most effort that a neighbourhood ever gets.
        most_effort: f64 = 0.5, 0.0001..=1000.0;
        /// How many times larger the first strict neighbourhoods are than the others.
        strict_reach: f64 = 3.0, 0.1..=100.0;
        /// The calls of a kind of neighbourhood after which the steps in its size stop shrinking.
        /// What is hard changes with the solution, so the size must never freeze.
        settled: u64 = 100, 0..=1000000;
    }
}

slotwright_common::settings! {
    /// The same for the neighbourhoods that are searched window by window. Only some problems have those.
    pub struct WarmSettings in warm_lns {
        /// The effort that a neighbourhood gets at first, if it is searched window by window.
        effort: f64 = 0.15, 0.0001..=100.0;
        /// How many times larger the first of those neighbourhoods are than plain ones.
        reach: f64 = 6.0, 0.1..=100.0;
    }
}
