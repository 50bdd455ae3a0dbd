//! The packed form of an instance that is being replanned.
//!
//! A problem's own format cannot say what `--pin` and `--stay` add. So workers and the store get the instance as
//! it was given, with the earlier solution and the request, and add the rules again themselves.

use serde::{Deserialize, Serialize};
use slotwright_common::{InvalidSolution, Replan, Solution};

/// The first bytes of the packed form, with its version. No file of a problem begins so.
const MARK: &[u8] = b"\0slotwright replanned 1\n";

/// All that it takes to make a replanned instance again.
#[derive(Serialize, Deserialize)]
pub struct Replanned {
    /// The packed instance, as it was given.
    pub given: String,
    /// The bytes of the earlier solution.
    pub earlier: Vec<u8>,
    pub request: Replan,
}

impl Replanned {
    pub fn pack(&self) -> Vec<u8> {
        [MARK, Solution::pack(self).bytes()].concat()
    }

    /// Reads a file in this form. Returns `None` for any other file.
    pub fn unpack(file: &[u8]) -> Option<Result<Self, InvalidSolution>> {
        Some(Solution::from_bytes(file.strip_prefix(MARK)?.into()).unpack())
    }
}
