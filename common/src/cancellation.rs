//! A request to stop, which can be watched from anywhere, a SAT solver's inner loop included.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// All clones share one flag.
#[derive(Clone, Debug, Default)]
pub struct Cancellation(Arc<AtomicBool>);

impl Cancellation {
    /// Asks for the best so far, now.
    pub fn request(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Whether that has been asked.
    #[inline]
    pub fn is_requested(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}
