//! A solution from before the instance changed.

use slotwright_common::{Booking, Change, changes};

use crate::Solution;

/// A stored solution, read as far as it still fits its instance.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Earlier {
    /// What fits. New lessons have no time in it.
    pub solution: Solution,
    /// What does not, with its place in the file. Show these to the user.
    pub misfits: Vec<String>,
    /// What the reader had to assume, or did not read. Show these too.
    pub warnings: Vec<String>,
    /// All lessons that the file holds, fitting or not.
    pub bookings: Vec<Booking>,
}

impl Earlier {
    /// What has changed from it to these lessons, such as [`Solution::bookings`].
    pub fn changes(&self, later: &[Booking]) -> Vec<Change> {
        changes(&self.bookings, later)
    }
}
