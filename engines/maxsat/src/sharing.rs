//! What a formula has built already, so that it is not built twice (structural hashing).

use rustc_hash::{FxHashMap, FxHashSet};

use crate::Lit;

/// The keys' literals are ascending.
#[derive(Clone, Debug, Default)]
pub(crate) struct Shared {
    pub gates: FxHashMap<Vec<Lit>, Lit>,
    /// By the literals and the limit.
    pub counters: FxHashMap<(Vec<Lit>, usize), Vec<Lit>>,
    /// The literals, the minimum and the maximum.
    pub requirements: FxHashSet<(Vec<Lit>, i64, i64)>,
}
