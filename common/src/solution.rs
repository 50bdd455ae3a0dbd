//! Solutions as they travel between problem, worker and coordinator.

use std::sync::Arc;

use serde::Serialize;
use serde::de::DeserializeOwned;

/// A problem's solution, packed. It is cheap to clone, and only its problem can look inside.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution(Arc<[u8]>);

/// Why a solution has no cost at all.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct InvalidSolution(pub String);

impl Solution {
    /// Packs a problem's own solution type.
    pub fn pack(value: &impl Serialize) -> Self {
        Self(postcard::to_stdvec(value).expect("plain data can be serialised").into())
    }

    /// Its bytes, for storing and sending.
    pub fn bytes(&self) -> &[u8] {
        &self.0
    }

    /// The reverse of [`Solution::bytes`].
    pub fn from_bytes(bytes: Vec<u8>) -> Self {
        Self(bytes.into())
    }

    /// The reverse of [`Solution::pack`]. The problem still has to check what it gets.
    pub fn unpack<T: DeserializeOwned>(&self) -> Result<T, InvalidSolution> {
        postcard::from_bytes(&self.0)
            .map_err(|cause| InvalidSolution(format!("the solution is damaged: {cause}")))
    }
}
