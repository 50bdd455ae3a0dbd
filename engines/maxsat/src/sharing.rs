//! What a formula has built already, so that it is not built twice (structural hashing).

use rustc_hash::{FxHashMap, FxHashSet};

use crate::{Formula, Lit};

/// The keys' literals are ascending.
#[derive(Clone, Debug, Default)]
pub(crate) struct Shared {
    pub gates: FxHashMap<Vec<Lit>, Lit>,
    /// By the literals and the limit.
    pub counters: FxHashMap<(Vec<Lit>, usize), Vec<Lit>>,
    /// The literals, the minimum and the maximum.
    pub requirements: FxHashSet<(Vec<Lit>, i64, i64)>,
}

impl Formula {
    /// From now on, equal gates and counters are built once. That pays where most inputs are
    /// constant, so that much comes out alike. The lazy strategy can then leave nothing out.
    pub fn share(&mut self) {
        self.shared.get_or_insert_default();
    }

    /// The literals as a key, if it shares.
    pub(crate) fn key(&self, literals: &[Lit]) -> Option<Vec<Lit>> {
        let mut key = self.shared.as_ref().map(|_| literals.to_vec())?;
        key.sort_unstable();
        Some(key)
    }
}
